<?xml version="1.0" encoding="UTF-8"?>
<!-- Equations, and the EQ and BARCODE fields. -->
<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage"
  xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
  xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"
  xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml">
<pkg:part pkg:name="/word/document.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"><pkg:xmlData>
<w:document><w:body>
  <w:p><m:oMathPara>
    <m:oMath>
      <m:nary><m:sub><m:r><m:t xml:space="preserve">-∞</m:t></m:r></m:sub><m:sup><m:r><m:t xml:space="preserve">∞</m:t></m:r></m:sup><m:e><m:sSup><m:e><m:r><m:t xml:space="preserve">e</m:t></m:r></m:e><m:sup><m:r><m:t xml:space="preserve">-</m:t></m:r><m:sSup><m:e><m:r><m:t xml:space="preserve">x</m:t></m:r></m:e><m:sup><m:r><m:t xml:space="preserve">2</m:t></m:r></m:sup></m:sSup></m:sup></m:sSup><m:r><m:t xml:space="preserve">dx</m:t></m:r></m:e></m:nary>
      <m:r><m:t xml:space="preserve">=</m:t></m:r>
      <m:rad><m:deg></m:deg><m:e><m:r><m:t xml:space="preserve">π</m:t></m:r></m:e></m:rad>
      <m:r><m:t xml:space="preserve">,  </m:t></m:r>
      <m:nary><m:naryPr><m:chr m:val="∑"/></m:naryPr><m:sub><m:r><m:t xml:space="preserve">n=1</m:t></m:r></m:sub><m:sup><m:r><m:t xml:space="preserve">∞</m:t></m:r></m:sup><m:e><m:f><m:num><m:r><m:t xml:space="preserve">1</m:t></m:r></m:num><m:den><m:sSup><m:e><m:r><m:t xml:space="preserve">n</m:t></m:r></m:e><m:sup><m:r><m:t xml:space="preserve">2</m:t></m:r></m:sup></m:sSup></m:den></m:f></m:e></m:nary>
      <m:r><m:t xml:space="preserve">=</m:t></m:r>
      <m:f><m:num><m:sSup><m:e><m:r><m:t xml:space="preserve">π</m:t></m:r></m:e><m:sup><m:r><m:t xml:space="preserve">2</m:t></m:r></m:sup></m:sSup></m:num><m:den><m:r><m:t xml:space="preserve">6</m:t></m:r></m:den></m:f>
      <m:r><m:t xml:space="preserve">,  </m:t></m:r>
      <m:func><m:fName><m:limLow><m:e><m:r><m:rPr><m:sty m:val="p"/></m:rPr><m:t xml:space="preserve">lim</m:t></m:r></m:e><m:lim><m:r><m:t xml:space="preserve">x→0</m:t></m:r></m:lim></m:limLow></m:fName><m:e><m:f><m:num><m:func><m:fName><m:r><m:rPr><m:sty m:val="p"/></m:rPr><m:t xml:space="preserve">sin</m:t></m:r></m:fName><m:e><m:r><m:t xml:space="preserve">x</m:t></m:r></m:e></m:func></m:num><m:den><m:r><m:t xml:space="preserve">x</m:t></m:r></m:den></m:f></m:e></m:func>
    </m:oMath>
  </m:oMathPara></w:p>
  <w:p><m:oMathPara>
    <m:oMath>
      <m:d><m:e><m:f><m:fPr><m:type m:val="noBar"/></m:fPr><m:num><m:r><m:t xml:space="preserve">n</m:t></m:r></m:num><m:den><m:r><m:t xml:space="preserve">k</m:t></m:r></m:den></m:f></m:e></m:d>
      <m:d><m:dPr><m:begChr m:val="["/><m:endChr m:val="]"/></m:dPr><m:e><m:m><m:mr><m:e><m:r><m:t xml:space="preserve">a</m:t></m:r></m:e><m:e><m:r><m:t xml:space="preserve">b</m:t></m:r></m:e></m:mr><m:mr><m:e><m:r><m:t xml:space="preserve">c</m:t></m:r></m:e><m:e><m:r><m:t xml:space="preserve">d</m:t></m:r></m:e></m:mr></m:m></m:e></m:d>
      <m:sPre><m:sub><m:r><m:t xml:space="preserve">6</m:t></m:r></m:sub><m:sup><m:r><m:t xml:space="preserve">14</m:t></m:r></m:sup><m:e><m:r><m:rPr><m:sty m:val="p"/></m:rPr><m:t xml:space="preserve">C</m:t></m:r></m:e></m:sPre>
      <m:limLow><m:e><m:groupChr><m:e><m:r><m:t xml:space="preserve">a+b+c</m:t></m:r></m:e></m:groupChr></m:e><m:lim><m:r><m:t xml:space="preserve">3</m:t></m:r></m:lim></m:limLow>
      <m:acc><m:accPr><m:chr m:val="&#x20D7;"/></m:accPr><m:e><m:r><m:t xml:space="preserve">v</m:t></m:r></m:e></m:acc>
      <m:acc><m:e><m:r><m:t xml:space="preserve">xyz</m:t></m:r></m:e></m:acc>
      <m:bar><m:barPr><m:pos m:val="top"/></m:barPr><m:e><m:r><m:t xml:space="preserve">AB</m:t></m:r></m:e></m:bar>
      <m:borderBox><m:e><m:r><m:rPr><m:scr m:val="double-struck"/></m:rPr><m:t xml:space="preserve">R</m:t></m:r></m:e></m:borderBox>
      <m:rad><m:deg><m:r><m:t xml:space="preserve">3</m:t></m:r></m:deg><m:e><m:f><m:fPr><m:type m:val="skw"/></m:fPr><m:num><m:r><m:t xml:space="preserve">p</m:t></m:r></m:num><m:den><m:r><m:t xml:space="preserve">q</m:t></m:r></m:den></m:f></m:e></m:rad>
    </m:oMath>
  </m:oMathPara></w:p>
  <w:p><m:oMathPara>
    <m:oMath>
      <m:sSup><m:e><m:d><m:e><m:r><m:t xml:space="preserve">a+b</m:t></m:r></m:e></m:d></m:e><m:sup><m:r><m:t xml:space="preserve">2</m:t></m:r></m:sup></m:sSup>
      <m:r><m:rPr><m:aln/></m:rPr><m:t xml:space="preserve">=</m:t></m:r>
      <m:r><m:t xml:space="preserve">(a+b)(a+b)</m:t></m:r>
    </m:oMath>
    <m:oMath>
      <m:r><m:rPr><m:aln/></m:rPr><m:t xml:space="preserve">=</m:t></m:r>
      <m:sSup><m:e><m:r><m:t xml:space="preserve">a</m:t></m:r></m:e><m:sup><m:r><m:t xml:space="preserve">2</m:t></m:r></m:sup></m:sSup>
      <m:r><m:t xml:space="preserve">+2ab+</m:t></m:r>
      <m:sSup><m:e><m:r><m:t xml:space="preserve">b</m:t></m:r></m:e><m:sup><m:r><m:t xml:space="preserve">2</m:t></m:r></m:sup></m:sSup>
    </m:oMath>
  </m:oMathPara></w:p>
  <w:p><m:oMathPara>
    <m:oMath>
      <m:eqArr><m:e><m:r><m:t xml:space="preserve">E=m</m:t></m:r><m:sSup><m:e><m:r><m:t xml:space="preserve">c</m:t></m:r></m:e><m:sup><m:r><m:t xml:space="preserve">2</m:t></m:r></m:sup></m:sSup><m:r><m:t xml:space="preserve">#</m:t></m:r><m:d><m:e><m:r><m:t xml:space="preserve">1</m:t></m:r></m:e></m:d></m:e></m:eqArr>
    </m:oMath>
  </m:oMathPara></w:p>
  <w:p>
    <w:fldSimple w:instr="EQ \f(1,32)"/><w:r><w:t xml:space="preserve">  </w:t></w:r>
    <w:fldSimple w:instr="EQ \r(3,x)"/><w:r><w:t xml:space="preserve">  </w:t></w:r>
    <w:fldSimple w:instr="EQ \i\su(0,10,x)"/><w:r><w:t xml:space="preserve">  </w:t></w:r>
    <w:fldSimple w:instr="EQ \b\bc\[(\a\co2\hs6(1,20,A,B))"/><w:r><w:t xml:space="preserve">  </w:t></w:r>
    <w:fldSimple w:instr="EQ \o(0,/)"/><w:r><w:t xml:space="preserve">  </w:t></w:r>
    <w:fldSimple w:instr="EQ x\s\up4(2)"/><w:r><w:t xml:space="preserve">  </w:t></w:r>
    <w:fldSimple w:instr="EQ \x(box)"/><w:r><w:t xml:space="preserve">  </w:t></w:r>
    <w:fldSimple w:instr="BARCODE 20191"/>
  </w:p>
  <w:sectPr><w:pgSz w:w="6400" w:h="4400"/><w:pgMar w:top="240" w:right="240" w:bottom="0" w:left="400"/></w:sectPr>
</w:body></w:document>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/word/_rels/document.xml.rels" pkg:contentType="application/vnd.openxmlformats-package.relationships+xml"><pkg:xmlData>
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
  <Relationship Id="styles" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/styles" Target="styles.xml"/>
</Relationships>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/word/styles.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.styles+xml"><pkg:xmlData>
<w:styles><w:docDefaults>
  <w:rPrDefault><w:rPr><w:rFonts w:ascii="Cambria" w:hAnsi="Cambria"/><w:sz w:val="22"/></w:rPr></w:rPrDefault>
  <w:pPrDefault><w:pPr><w:spacing w:after="160"/></w:pPr></w:pPrDefault>
</w:docDefaults></w:styles>
</pkg:xmlData></pkg:part>
</pkg:package>
