<?xml version="1.0" encoding="UTF-8"?>
<!-- The source of sample.docx: python3 tools/flat_to_docx.py examples/sample.xml examples/sample.docx -->
<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage"
  xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
  xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
  xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
  xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
  xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
  xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"
  xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties"
  xmlns:dc="http://purl.org/dc/elements/1.1/">
<pkg:part pkg:name="/word/document.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"><pkg:xmlData>
<w:document><w:body>
  <w:p><w:pPr><w:pStyle w:val="Title"/></w:pPr><w:r><w:t>The Estuary Ferry</w:t></w:r></w:p>
  <w:p><w:r><w:rPr><w:i/><w:color w:val="595959"/><w:sz w:val="26"/></w:rPr><w:t>A sample document, with a little of everything</w:t></w:r></w:p>
  <w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr><w:r><w:t>Crossing with the tide</w:t></w:r></w:p>
  <w:p><w:pPr><w:jc w:val="both"/></w:pPr>
    <w:r><w:drawing><wp:anchor distL="152400" distR="152400" distB="76200" simplePos="0" relativeHeight="1" behindDoc="0" locked="0" layoutInCell="1" allowOverlap="1">
      <wp:simplePos x="0" y="0"/>
      <wp:positionH relativeFrom="margin"><wp:align>right</wp:align></wp:positionH>
      <wp:positionV relativeFrom="paragraph"><wp:posOffset>25400</wp:posOffset></wp:positionV>
      <wp:extent cx="1905000" cy="1168400"/><wp:wrapSquare wrapText="bothSides"/><wp:docPr id="8" name="Drawing" descr="The crossing takes twelve minutes"/>
      <a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">
        <wps:wsp><wps:cNvSpPr/>
          <wps:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="1905000" cy="1168400"/></a:xfrm><a:prstGeom prst="roundRect"/>
            <a:gradFill><a:gsLst><a:gs pos="0"><a:srgbClr val="2E75B6"/></a:gs><a:gs pos="100000"><a:srgbClr val="1F3864"/></a:gs></a:gsLst><a:lin ang="2700000"/></a:gradFill>
          </wps:spPr>
          <wps:txbx><w:txbxContent>
            <w:p><w:pPr><w:spacing w:after="0"/><w:jc w:val="center"/></w:pPr><w:r><w:rPr><w:b/><w:color w:val="FFFFFF"/><w:sz w:val="40"/></w:rPr><w:t>12 minutes</w:t></w:r></w:p>
            <w:p><w:pPr><w:spacing w:after="0"/><w:jc w:val="center"/></w:pPr><w:r><w:rPr><w:color w:val="FFFFFF"/></w:rPr><w:t>from bank to bank</w:t></w:r></w:p>
          </w:txbxContent></wps:txbx>
        <wps:bodyPr anchor="ctr"/></wps:wsp>
      </a:graphicData></a:graphic>
    </wp:anchor></w:drawing></w:r>
    <w:r><w:t xml:space="preserve">The ferry has crossed the estuary for as long as there has been a path on either side. It leaves when the </w:t></w:r>
    <w:r><w:rPr><w:b/></w:rPr><w:t>tide turns</w:t></w:r>
    <w:r><w:t>, follows the withies that mark the channel, and waits on the far bank until the last walker has come down from the ridge.</w:t></w:r>
    <w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:footnoteReference w:id="1"/></w:r>
    <w:r><w:t xml:space="preserve"> In a westerly wind the skipper keeps </w:t></w:r>
    <w:r><w:rPr><w:i/></w:rPr><w:t>close to the marsh</w:t></w:r>
    <w:r><w:t xml:space="preserve">, where the water is calmer and the herons hardly look up. Bicycles and dogs travel free, and the </w:t></w:r>
    <w:hyperlink w:anchor="timetable"><w:r><w:rPr><w:color w:val="0563C1"/><w:u w:val="single"/></w:rPr><w:t>timetable</w:t></w:r></w:hyperlink>
    <w:r><w:t xml:space="preserve"> gives the first boat of the day from each landing.</w:t></w:r>
  </w:p>
  <w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr><w:r><w:t>Before you board</w:t></w:r></w:p>
  <w:p><w:pPr><w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr><w:contextualSpacing/></w:pPr>
    <w:r><w:t>Look up the time of high water.</w:t></w:r>
  </w:p>
  <w:p><w:pPr><w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr><w:contextualSpacing/></w:pPr>
    <w:r><w:t>Swing the white board out, so that the skipper can see it.</w:t></w:r>
  </w:p>
  <w:p><w:pPr><w:numPr><w:ilvl w:val="1"/><w:numId w:val="1"/></w:numPr><w:contextualSpacing/></w:pPr>
    <w:r><w:t>By day, leave it facing the water.</w:t></w:r>
  </w:p>
  <w:p><w:pPr><w:numPr><w:ilvl w:val="1"/><w:numId w:val="1"/></w:numPr><w:contextualSpacing/></w:pPr>
    <w:r><w:t>In fog, ring the bell three times instead.</w:t></w:r>
  </w:p>
  <w:p><w:pPr><w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr><w:contextualSpacing/></w:pPr>
    <w:r><w:t>Stand clear of the slipway until the ramp is down.</w:t></w:r>
  </w:p>
  <w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr>
    <w:bookmarkStart w:id="0" w:name="timetable"/>
    <w:r><w:t>Timetable</w:t></w:r>
    <w:bookmarkEnd w:id="0"/>
  </w:p>
  <w:tbl>
    <w:tblPr><w:tblW w:w="9026" w:type="dxa"/><w:tblBorders>
      <w:bottom w:val="single" w:sz="4" w:space="0" w:color="9DC3E6"/>
      <w:insideH w:val="single" w:sz="4" w:space="0" w:color="9DC3E6"/>
    </w:tblBorders><w:tblLayout w:type="fixed"/></w:tblPr>
    <w:tblGrid><w:gridCol w:w="2500"/><w:gridCol w:w="1800"/><w:gridCol w:w="1800"/><w:gridCol w:w="2926"/></w:tblGrid>
    <w:tr><w:trPr><w:tblHeader/></w:trPr>
      <w:tc><w:tcPr><w:shd w:val="clear" w:fill="1F3864"/></w:tcPr><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="left"/></w:pPr><w:r><w:rPr><w:b/><w:color w:val="FFFFFF"/></w:rPr><w:t>Landing</w:t></w:r></w:p></w:tc>
      <w:tc><w:tcPr><w:shd w:val="clear" w:fill="1F3864"/></w:tcPr><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="center"/></w:pPr><w:r><w:rPr><w:b/><w:color w:val="FFFFFF"/></w:rPr><w:t>First boat</w:t></w:r></w:p></w:tc>
      <w:tc><w:tcPr><w:shd w:val="clear" w:fill="1F3864"/></w:tcPr><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="center"/></w:pPr><w:r><w:rPr><w:b/><w:color w:val="FFFFFF"/></w:rPr><w:t>Depth (m)</w:t></w:r></w:p></w:tc>
      <w:tc><w:tcPr><w:shd w:val="clear" w:fill="1F3864"/></w:tcPr><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="left"/></w:pPr><w:r><w:rPr><w:b/><w:color w:val="FFFFFF"/></w:rPr><w:t>Service</w:t></w:r></w:p></w:tc>
    </w:tr>
    <w:tr>
      <w:tc><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="left"/></w:pPr><w:r><w:t>North quay</w:t></w:r></w:p></w:tc>
      <w:tc><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="center"/></w:pPr><w:r><w:t>06:40</w:t></w:r></w:p></w:tc>
      <w:tc><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="center"/></w:pPr><w:r><w:t>3.8</w:t></w:r></w:p></w:tc>
      <w:tc><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="left"/></w:pPr><w:r><w:t>Every 20 minutes</w:t></w:r></w:p></w:tc>
    </w:tr>
    <w:tr>
      <w:tc><w:tcPr><w:shd w:val="clear" w:fill="DEEAF6"/></w:tcPr><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="left"/></w:pPr><w:r><w:t>Salt marsh</w:t></w:r></w:p></w:tc>
      <w:tc><w:tcPr><w:shd w:val="clear" w:fill="DEEAF6"/></w:tcPr><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="center"/></w:pPr><w:r><w:t>07:05</w:t></w:r></w:p></w:tc>
      <w:tc><w:tcPr><w:shd w:val="clear" w:fill="DEEAF6"/></w:tcPr><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="center"/></w:pPr><w:r><w:t>2.1</w:t></w:r></w:p></w:tc>
      <w:tc><w:tcPr><w:shd w:val="clear" w:fill="DEEAF6"/></w:tcPr><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="left"/></w:pPr><w:r><w:t>At high water only</w:t></w:r></w:p></w:tc>
    </w:tr>
    <w:tr>
      <w:tc><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="left"/></w:pPr><w:r><w:t>Lighthouse</w:t></w:r></w:p></w:tc>
      <w:tc><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="center"/></w:pPr><w:r><w:t>07:30</w:t></w:r></w:p></w:tc>
      <w:tc><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="center"/></w:pPr><w:r><w:t>4.6</w:t></w:r></w:p></w:tc>
      <w:tc><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="left"/></w:pPr><w:r><w:t>On request</w:t></w:r></w:p></w:tc>
    </w:tr>
    <w:tr>
      <w:tc><w:tcPr><w:shd w:val="clear" w:fill="DEEAF6"/></w:tcPr><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="left"/></w:pPr><w:r><w:t>Old mill</w:t></w:r></w:p></w:tc>
      <w:tc><w:tcPr><w:shd w:val="clear" w:fill="DEEAF6"/></w:tcPr><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="center"/></w:pPr><w:r><w:t>08:15</w:t></w:r></w:p></w:tc>
      <w:tc><w:tcPr><w:shd w:val="clear" w:fill="DEEAF6"/></w:tcPr><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="center"/></w:pPr><w:r><w:t>1.4</w:t></w:r></w:p></w:tc>
      <w:tc><w:tcPr><w:shd w:val="clear" w:fill="DEEAF6"/></w:tcPr><w:p><w:pPr><w:spacing w:before="50" w:after="50"/><w:jc w:val="left"/></w:pPr><w:r><w:t>Summer weekends</w:t></w:r></w:p></w:tc>
    </w:tr>
  </w:tbl>
  <w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr><w:r><w:t>How deep is it?</w:t></w:r></w:p>
  <w:p><w:r><w:t>Between one high water and the next, the depth over the bar is close to</w:t></w:r></w:p>
  <w:p>
    <m:oMathPara><m:oMath><m:r><w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr><m:t>d=2.4+1.9</m:t></m:r>
      <m:func><m:fName><m:r><m:rPr><m:sty m:val="p"/></m:rPr><m:t>cos</m:t></m:r></m:fName>
      <m:e><m:d><m:e><m:f><m:num><m:r><w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr><m:t>2πt</m:t></m:r></m:num><m:den><m:r><w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr><m:t>12.42</m:t></m:r></m:den></m:f></m:e></m:d></m:e></m:func>
    </m:oMath></m:oMathPara>
  </w:p>
  <w:p>
    <w:r><w:t xml:space="preserve">The sign at the top of the slipway greets visitors in their own languages: Welcome, Καλώς ήρθατε, Добро пожаловать, </w:t></w:r>
    <w:r><w:rPr><w:rFonts w:eastAsia="MS Gothic"/><w:lang w:eastAsia="ja-JP"/></w:rPr><w:t>ようこそ</w:t></w:r>
    <w:r><w:t xml:space="preserve"> and </w:t></w:r>
    <w:r><w:rPr><w:rFonts w:cs="Arial"/><w:rtl/><w:lang w:bidi="ar-SA"/></w:rPr><w:t>أهلا وسهلا</w:t></w:r>
    <w:r><w:t>.</w:t></w:r>
  </w:p>
  <w:sectPr><w:footerReference w:type="default" r:id="footer"/>
    <w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="708" w:footer="708" w:gutter="0"/></w:sectPr>
</w:body></w:document>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/word/styles.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.styles+xml"><pkg:xmlData>
<w:styles>
  <w:docDefaults>
    <w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/><w:sz w:val="22"/><w:szCs w:val="22"/><w:lang w:val="en-GB"/></w:rPr></w:rPrDefault>
    <w:pPrDefault><w:pPr><w:spacing w:after="160" w:line="259" w:lineRule="auto"/></w:pPr></w:pPrDefault>
  </w:docDefaults>
  <w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/>
    <w:tblPr><w:tblCellMar><w:left w:w="108" w:type="dxa"/><w:right w:w="108" w:type="dxa"/></w:tblCellMar></w:tblPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Title"><w:name w:val="Title"/>
    <w:pPr><w:pBdr>
    <w:bottom w:val="single" w:sz="12" w:space="4" w:color="2E75B6"/>
  </w:pBdr></w:pPr>
    <w:rPr><w:rFonts w:ascii="Cambria" w:hAnsi="Cambria"/><w:color w:val="1F3864"/><w:sz w:val="60"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/>
    <w:pPr><w:keepNext/><w:spacing w:before="320" w:after="100"/><w:outlineLvl w:val="0"/></w:pPr>
    <w:rPr><w:rFonts w:ascii="Cambria" w:hAnsi="Cambria"/><w:b/><w:color w:val="2E75B6"/><w:sz w:val="30"/></w:rPr>
  </w:style>
</w:styles>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/word/numbering.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.numbering+xml"><pkg:xmlData>
<w:numbering>
  <w:abstractNum w:abstractNumId="0">
    <w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/><w:pPr><w:ind w:left="360" w:hanging="360"/></w:pPr></w:lvl>
    <w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/><w:pPr><w:ind w:left="720" w:hanging="360"/></w:pPr></w:lvl>
  </w:abstractNum>
  <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
</w:numbering>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/word/footnotes.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.footnotes+xml"><pkg:xmlData>
<w:footnotes>
  <w:footnote w:type="separator" w:id="-1"><w:p><w:r><w:separator/></w:r></w:p></w:footnote>
  <w:footnote w:id="1"><w:p>
    <w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:footnoteRef/></w:r>
    <w:r><w:rPr><w:sz w:val="18"/></w:rPr><w:t xml:space="preserve"> The estuary, its ferry and its timetable are all made up.</w:t></w:r>
  </w:p></w:footnote>
</w:footnotes>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/word/footer.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.footer+xml"><pkg:xmlData>
<w:ftr>
  <w:p><w:pPr><w:jc w:val="center"/></w:pPr>
    <w:r><w:rPr><w:sz w:val="18"/></w:rPr><w:t xml:space="preserve">Page </w:t></w:r>
    <w:fldSimple w:instr="PAGE"><w:r><w:rPr><w:sz w:val="18"/></w:rPr><w:t>1</w:t></w:r></w:fldSimple>
  </w:p>
</w:ftr>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/word/settings.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.settings+xml"><pkg:xmlData>
<w:settings>
  <w:footnotePr><w:footnote w:id="-1"/></w:footnotePr>
  <w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>
</w:settings>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/docProps/core.xml" pkg:contentType="application/vnd.openxmlformats-package.core-properties+xml"><pkg:xmlData>
<cp:coreProperties><dc:title>The Estuary Ferry</dc:title><dc:language>en-GB</dc:language></cp:coreProperties>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/word/_rels/document.xml.rels" pkg:contentType="application/vnd.openxmlformats-package.relationships+xml"><pkg:xmlData>
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
  <Relationship Id="styles" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/styles" Target="styles.xml"/>
  <Relationship Id="numbering" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/numbering" Target="numbering.xml"/>
  <Relationship Id="footnotes" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/footnotes" Target="footnotes.xml"/>
  <Relationship Id="footer" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/footer" Target="footer.xml"/>
  <Relationship Id="settings" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/settings" Target="settings.xml"/>
</Relationships>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/_rels/.rels" pkg:contentType="application/vnd.openxmlformats-package.relationships+xml"><pkg:xmlData>
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
  <Relationship Id="document" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/>
  <Relationship Id="core" Type="http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties" Target="docProps/core.xml"/>
</Relationships>
</pkg:xmlData></pkg:part>
</pkg:package>
