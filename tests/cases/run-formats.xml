<?xml version="1.0" encoding="UTF-8"?>
<!-- What a run can look like. -->
<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage"
  xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<pkg:part pkg:name="/word/document.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"><pkg:xmlData>
<w:document><w:body>
  <w:p>
    <w:r><w:rPr><w:b/></w:rPr><w:t xml:space="preserve">Bold </w:t></w:r>
    <w:r><w:rPr><w:i/></w:rPr><w:t xml:space="preserve">italic </w:t></w:r>
    <w:r><w:rPr><w:color w:val="C00000"/></w:rPr><w:t xml:space="preserve">red </w:t></w:r>
    <w:r><w:rPr><w:sz w:val="36"/></w:rPr><w:t>large</w:t></w:r>
  </w:p>
  <w:p>
    <w:r><w:rPr><w:u w:val="single"/></w:rPr><w:t>Single</w:t></w:r>
    <w:r><w:t xml:space="preserve"> </w:t></w:r>
    <w:r><w:rPr><w:u w:val="double"/></w:rPr><w:t>double</w:t></w:r>
    <w:r><w:t xml:space="preserve"> </w:t></w:r>
    <w:r><w:rPr><w:strike/></w:rPr><w:t>struck</w:t></w:r>
    <w:r><w:t xml:space="preserve"> </w:t></w:r>
    <w:r><w:rPr><w:highlight w:val="yellow"/></w:rPr><w:t>highlighted</w:t></w:r>
    <w:r><w:t xml:space="preserve"> </w:t></w:r>
    <w:r><w:rPr><w:shd w:val="clear" w:fill="BDD7EE"/></w:rPr><w:t>shaded</w:t></w:r>
  </w:p>
  <w:p>
    <w:r><w:t>H</w:t></w:r>
    <w:r><w:rPr><w:vertAlign w:val="subscript"/></w:rPr><w:t>2</w:t></w:r>
    <w:r><w:t>O, x</w:t></w:r>
    <w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>2</w:t></w:r>
    <w:r><w:rPr><w:caps/></w:rPr><w:t xml:space="preserve"> capitals</w:t></w:r>
    <w:r><w:rPr><w:smallCaps/></w:rPr><w:t xml:space="preserve"> Small Capitals</w:t></w:r>
    <w:r><w:rPr><w:vanish/></w:rPr><w:t xml:space="preserve"> hidden</w:t></w:r>
  </w:p>
  <w:p>
    <w:r><w:rPr><w:spacing w:val="40"/></w:rPr><w:t xml:space="preserve">Spaced out </w:t></w:r>
    <w:r><w:rPr><w:w w:val="150"/></w:rPr><w:t xml:space="preserve">wide </w:t></w:r>
    <w:r><w:rPr><w:position w:val="8"/></w:rPr><w:t>raised</w:t></w:r>
  </w:p>
  <w:p><w:r><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/><w:sz w:val="24"/></w:rPr><w:t>Calibri</w:t></w:r></w:p>
  <w:p><w:r><w:rPr><w:rFonts w:ascii="Cambria" w:hAnsi="Cambria"/><w:sz w:val="24"/></w:rPr><w:t>Cambria</w:t></w:r></w:p>
  <w:p><w:r><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial"/><w:sz w:val="24"/></w:rPr><w:t>Arial</w:t></w:r></w:p>
  <w:p><w:r><w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:sz w:val="24"/></w:rPr><w:t>Courier New</w:t></w:r></w:p>
  <w:p><w:r><w:rPr><w:rFonts w:ascii="Aptos" w:hAnsi="Aptos"/><w:sz w:val="24"/></w:rPr><w:t>Aptos</w:t></w:r></w:p>
  <w:p><w:r><w:rPr><w:rFonts w:ascii="Georgia" w:hAnsi="Georgia"/><w:sz w:val="24"/></w:rPr><w:t>Georgia</w:t></w:r></w:p>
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
