<?xml version="1.0" encoding="UTF-8"?>
<!-- Alignment, indents, spacing, borders and shading. -->
<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage"
  xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<pkg:part pkg:name="/word/document.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"><pkg:xmlData>
<w:document><w:body>
  <w:p><w:pPr><w:jc w:val="center"/></w:pPr><w:r><w:t>Centred</w:t></w:r></w:p>
  <w:p><w:pPr><w:jc w:val="right"/></w:pPr><w:r><w:t>Right</w:t></w:r></w:p>
  <w:p><w:pPr><w:ind w:firstLine="400"/><w:jc w:val="both"/></w:pPr><w:r><w:t>The ferry leaves when the tide turns, and waits on the far bank until the last walker has come down from the ridge.</w:t></w:r></w:p>
  <w:p><w:pPr><w:spacing w:before="120" w:after="200" w:line="360" w:lineRule="auto"/><w:ind w:left="600" w:hanging="300"/></w:pPr>
    <w:r><w:t>The ferry leaves when the tide turns, and waits on the far bank until the last walker has come down from the ridge.</w:t></w:r>
  </w:p>
  <w:p><w:pPr><w:pBdr>
    <w:top w:val="single" w:sz="8" w:space="4" w:color="1F4E79"/>
    <w:left w:val="single" w:sz="8" w:space="4" w:color="1F4E79"/>
    <w:bottom w:val="single" w:sz="8" w:space="4" w:color="1F4E79"/>
    <w:right w:val="single" w:sz="8" w:space="4" w:color="1F4E79"/>
  </w:pBdr><w:shd w:val="clear" w:fill="DEEAF6"/></w:pPr>
    <w:r><w:t>Boxed and shaded</w:t></w:r>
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
