<?xml version="1.0" encoding="UTF-8"?>
<!-- A gradient, a translucent fill with a dashed outline, and text in a shape. -->
<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage"
  xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
  xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
  xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
  xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">
<pkg:part pkg:name="/word/document.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"><pkg:xmlData>
<w:document><w:body>
  <w:p>
    <w:r><w:drawing><wp:inline><wp:extent cx="1016000" cy="1016000"/><wp:docPr id="4" name="Drawing" descr="A disc"/>
      <a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">
        <wps:wsp><wps:cNvSpPr/>
          <wps:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="1016000" cy="1016000"/></a:xfrm><a:prstGeom prst="ellipse"/>
            <a:gradFill><a:gsLst><a:gs pos="0"><a:srgbClr val="F4B183"/></a:gs><a:gs pos="100000"><a:srgbClr val="2E75B6"/></a:gs></a:gsLst><a:lin ang="2700000"/></a:gradFill>
          </wps:spPr>
        <wps:bodyPr anchor="ctr"/></wps:wsp>
      </a:graphicData></a:graphic>
    </wp:inline></w:drawing></w:r>
    <w:r><w:drawing><wp:inline><wp:extent cx="1016000" cy="1016000"/><wp:docPr id="5" name="Drawing" descr="A star"/>
      <a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">
        <wps:wsp><wps:cNvSpPr/>
          <wps:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="1016000" cy="1016000"/></a:xfrm><a:prstGeom prst="star5"/>
            <a:solidFill><a:srgbClr val="FFC000"><a:alpha val="50000"/></a:srgbClr></a:solidFill>
            <a:ln w="19050"><a:solidFill><a:srgbClr val="7F6000"/></a:solidFill><a:prstDash val="dash"/></a:ln>
          </wps:spPr>
        <wps:bodyPr anchor="ctr"/></wps:wsp>
      </a:graphicData></a:graphic>
    </wp:inline></w:drawing></w:r>
    <w:r><w:drawing><wp:inline><wp:extent cx="1270000" cy="762000"/><wp:docPr id="6" name="Drawing" descr="A label"/>
      <a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">
        <wps:wsp><wps:cNvSpPr/>
          <wps:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="1270000" cy="762000"/></a:xfrm><a:prstGeom prst="roundRect"/>
            <a:solidFill><a:srgbClr val="C5E0B4"/></a:solidFill>
          </wps:spPr>
          <wps:txbx><w:txbxContent>
            <w:p><w:pPr><w:jc w:val="center"/></w:pPr><w:r><w:t>Inside</w:t></w:r></w:p>
          </w:txbxContent></wps:txbx>
        <wps:bodyPr anchor="ctr"/></wps:wsp>
      </a:graphicData></a:graphic>
    </wp:inline></w:drawing></w:r>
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
