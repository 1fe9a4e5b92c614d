<?xml version="1.0" encoding="UTF-8"?>
<!-- Each kind of tab stop, and leaders. -->
<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage"
  xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<pkg:part pkg:name="/word/document.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"><pkg:xmlData>
<w:document><w:body>
  <w:p>
    <w:r><w:t>Default</w:t></w:r>
    <w:r><w:tab/></w:r>
    <w:r><w:t>stops</w:t></w:r>
    <w:r><w:tab/></w:r>
    <w:r><w:t>here</w:t></w:r>
  </w:p>
  <w:p><w:pPr><w:tabs><w:tab w:val="center" w:pos="2700"/><w:tab w:val="right" w:pos="5400"/></w:tabs></w:pPr>
    <w:r><w:t>Left</w:t></w:r>
    <w:r><w:tab/></w:r>
    <w:r><w:t>centre</w:t></w:r>
    <w:r><w:tab/></w:r>
    <w:r><w:t>right</w:t></w:r>
  </w:p>
  <w:p><w:pPr><w:tabs><w:tab w:val="decimal" w:leader="dot" w:pos="4000"/></w:tabs></w:pPr>
    <w:r><w:t>Dots</w:t></w:r>
    <w:r><w:tab/></w:r>
    <w:r><w:t>1.5</w:t></w:r>
  </w:p>
  <w:p><w:pPr><w:tabs><w:tab w:val="decimal" w:leader="underscore" w:pos="4000"/></w:tabs></w:pPr>
    <w:r><w:t>Line</w:t></w:r>
    <w:r><w:tab/></w:r>
    <w:r><w:t>230.75</w:t></w:r>
  </w:p>
  <w:sectPr><w:pgSz w:w="6000" w:h="4000"/><w:pgMar w:top="300" w:right="300" w:bottom="300" w:left="300" w:header="150" w:footer="150" w:gutter="0"/></w:sectPr>
</w:body></w:document>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/word/styles.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.styles+xml"><pkg:xmlData>
<w:styles>
  <w:docDefaults><w:rPrDefault><w:rPr>
    <w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/><w:sz w:val="22"/><w:lang w:val="en-GB"/>
  </w:rPr></w:rPrDefault><w:pPrDefault/></w:docDefaults>
</w:styles>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/word/_rels/document.xml.rels" pkg:contentType="application/vnd.openxmlformats-package.relationships+xml"><pkg:xmlData>
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
  <Relationship Id="styles" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/styles" Target="styles.xml"/>
</Relationships>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/_rels/.rels" pkg:contentType="application/vnd.openxmlformats-package.relationships+xml"><pkg:xmlData>
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
  <Relationship Id="document" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/>
</Relationships>
</pkg:xmlData></pkg:part>
</pkg:package>
