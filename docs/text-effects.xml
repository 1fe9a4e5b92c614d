<?xml version="1.0" encoding="UTF-8"?>
<!-- Word's text effects. This is also the gallery in the README. -->
<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage"
  xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
  xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"
  xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml">
<pkg:part pkg:name="/word/document.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"><pkg:xmlData>
<w:document><w:body>
  <w:p>
    <w:r><w:rPr>
      <w:color w:val="FFFFFF"/>
      <w14:glow w14:rad="101600"><w14:srgbClr w14:val="0F9ED5"><w14:alpha w14:val="10000"/></w14:srgbClr></w14:glow>
    </w:rPr><w:t>Glow</w:t></w:r>
    <w:r><w:tab/></w:r>
    <w:r><w:rPr>
      <w:color w:val="E97132"/>
      <w14:shadow w14:blurRad="50800" w14:dist="44450" w14:dir="2700000" w14:sx="100000" w14:sy="100000" w14:algn="tl"><w14:srgbClr w14:val="000000"><w14:alpha w14:val="50000"/></w14:srgbClr></w14:shadow>
    </w:rPr><w:t>Shadow</w:t></w:r>
    <w:r><w:tab/></w:r>
    <w:r><w:rPr>
      <w:color w:val="156082"/>
      <w14:reflection w14:blurRad="6350" w14:stA="55000" w14:endA="300" w14:endPos="65000" w14:dist="12700" w14:dir="5400000" w14:fadeDir="5400000" w14:sx="100000" w14:sy="-100000" w14:algn="bl"/>
    </w:rPr><w:t>Mirror</w:t></w:r>
  </w:p>
  <w:p>
    <w:r><w:rPr>
      <w14:textOutline w14:w="12700"><w14:solidFill><w14:srgbClr w14:val="A02B93"></w14:srgbClr></w14:solidFill><w14:round/></w14:textOutline>
      <w14:textFill><w14:noFill/></w14:textFill>
    </w:rPr><w:t>Outline</w:t></w:r>
    <w:r><w:tab/></w:r>
    <w:r><w:rPr>
      <w14:textFill><w14:gradFill><w14:gsLst><w14:gs w14:pos="0"><w14:srgbClr w14:val="A02B93"></w14:srgbClr></w14:gs><w14:gs w14:pos="50000"><w14:srgbClr w14:val="E9463C"></w14:srgbClr></w14:gs><w14:gs w14:pos="100000"><w14:srgbClr w14:val="FFC000"></w14:srgbClr></w14:gs></w14:gsLst><w14:lin w14:ang="0"/></w14:gradFill></w14:textFill>
    </w:rPr><w:t>Gradient</w:t></w:r>
    <w:r><w:tab/></w:r>
    <w:r><w:rPr>
      <w:color w:val="196B24"/>
      <w14:shadow w14:blurRad="25400" w14:sx="100000" w14:sy="50000" w14:kx="-3000000" w14:algn="bl"><w14:srgbClr w14:val="000000"><w14:alpha w14:val="60000"/></w14:srgbClr></w14:shadow>
    </w:rPr><w:t>Slant</w:t></w:r>
  </w:p>
  <w:p>
    <w:r><w:rPr>
      <w:color w:val="F2B21B"/>
      <w14:scene3d><w14:camera w14:prst="orthographicFront"/><w14:lightRig w14:rig="threePt" w14:dir="tl"/></w14:scene3d>
      <w14:props3d w14:contourW="6350" w14:prstMaterial="metal"><w14:bevelT w14:w="25400" w14:h="38100"/><w14:contourClr><w14:srgbClr w14:val="7A5200"></w14:srgbClr></w14:contourClr></w14:props3d>
    </w:rPr><w:t>Bevel</w:t></w:r>
    <w:r><w:tab/></w:r>
    <w:r><w:rPr>
      <w:color w:val="4EB3E8"/>
      <w14:scene3d><w14:camera w14:prst="obliqueBottomRight"/><w14:lightRig w14:rig="threePt" w14:dir="t"/></w14:scene3d>
      <w14:props3d w14:extrusionH="114300"/>
    </w:rPr><w:t>Extruded</w:t></w:r>
    <w:r><w:tab/></w:r>
    <w:r><w:rPr>
      <w:outline/><w:shadow/>
    </w:rPr><w:t>Classic</w:t></w:r>
  </w:p>
  <w:sectPr><w:pgSz w:w="9000" w:h="4000"/><w:pgMar w:top="240" w:right="240" w:bottom="0" w:left="400"/></w:sectPr>
</w:body></w:document>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/word/_rels/document.xml.rels" pkg:contentType="application/vnd.openxmlformats-package.relationships+xml"><pkg:xmlData>
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
  <Relationship Id="styles" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/styles" Target="styles.xml"/>
</Relationships>
</pkg:xmlData></pkg:part>
<pkg:part pkg:name="/word/styles.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.styles+xml"><pkg:xmlData>
<w:styles><w:docDefaults>
  <w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/><w:b/><w:sz w:val="72"/></w:rPr></w:rPrDefault>
  <w:pPrDefault><w:pPr><w:tabs><w:tab w:val="left" w:pos="2700"/><w:tab w:val="left" w:pos="6000"/></w:tabs><w:spacing w:after="200"/></w:pPr></w:pPrDefault>
</w:docDefaults></w:styles>
</pkg:xmlData></pkg:part>
</pkg:package>
