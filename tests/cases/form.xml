<?xml version="1.0" encoding="UTF-8"?>
<!-- Content controls and legacy form fields of each kind. Two have one name, and one of those is empty. -->
<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage"
  xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
  xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml">
<pkg:part pkg:name="/word/document.xml" pkg:contentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"><pkg:xmlData>
<w:document><w:body>
  <w:p>
    <w:r><w:t xml:space="preserve">Name: </w:t></w:r>
    <w:sdt><w:sdtPr><w:alias w:val="Full name"/><w:tag w:val="name"/><w:text/></w:sdtPr>
      <w:sdtContent><w:r><w:t xml:space="preserve">Zoë Example</w:t></w:r></w:sdtContent></w:sdt>
  </w:p>
  <w:p>
    <w:r><w:t xml:space="preserve">Town: </w:t></w:r>
    <w:sdt><w:sdtPr><w:tag w:val="address.town"/><w:showingPlcHdr/><w:text/></w:sdtPr>
      <w:sdtContent><w:r><w:rPr><w:color w:val="808080"/></w:rPr><w:t xml:space="preserve">Enter a town.</w:t></w:r></w:sdtContent></w:sdt>
  </w:p>
  <w:p>
    <w:r><w:t xml:space="preserve">Size: </w:t></w:r>
    <w:sdt><w:sdtPr><w:tag w:val="size"/><w:dropDownList><w:listItem w:displayText="Small" w:value="S"/><w:listItem w:displayText="Large" w:value="L"/></w:dropDownList></w:sdtPr>
      <w:sdtContent><w:r><w:t xml:space="preserve">Large</w:t></w:r></w:sdtContent></w:sdt>
    <w:r><w:t xml:space="preserve">, since </w:t></w:r>
    <w:sdt><w:sdtPr><w:alias w:val="Since"/><w:lock w:val="contentLocked"/><w:date/></w:sdtPr>
      <w:sdtContent><w:r><w:t xml:space="preserve">1 May 2020</w:t></w:r></w:sdtContent></w:sdt>
  </w:p>
  <w:p>
    <w:sdt><w:sdtPr><w:tag w:val="post"/><w14:checkbox><w14:checked w14:val="1"/></w14:checkbox></w:sdtPr>
      <w:sdtContent><w:r><w:rPr><w:rFonts w:ascii="MS Gothic" w:hAnsi="MS Gothic" w:eastAsia="MS Gothic" w:hint="eastAsia"/></w:rPr><w:t xml:space="preserve">☒</w:t></w:r></w:sdtContent></w:sdt>
    <w:r><w:t xml:space="preserve"> By post </w:t></w:r>
    <w:sdt><w:sdtPr><w:tag w:val="mail"/><w14:checkbox><w14:checked w14:val="0"/></w14:checkbox></w:sdtPr>
      <w:sdtContent><w:r><w:rPr><w:rFonts w:ascii="MS Gothic" w:hAnsi="MS Gothic" w:eastAsia="MS Gothic" w:hint="eastAsia"/></w:rPr><w:t xml:space="preserve">☐</w:t></w:r></w:sdtContent></w:sdt>
    <w:r><w:t xml:space="preserve"> By e-mail</w:t></w:r>
  </w:p>
  <w:p>
    <w:r><w:t xml:space="preserve">Code: </w:t></w:r>
    <w:r><w:fldChar w:fldCharType="begin"><w:ffData><w:name w:val="code"/><w:statusText w:val="Six digits"/><w:textInput><w:maxLength w:val="6"/></w:textInput></w:ffData></w:fldChar></w:r>
    <w:r><w:instrText>FORMTEXT</w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r><w:r><w:t xml:space="preserve">&#x2002;&#x2002;&#x2002;&#x2002;&#x2002;</w:t></w:r><w:r><w:fldChar w:fldCharType="end"/></w:r>
    <w:r><w:t xml:space="preserve"> Agreed: </w:t></w:r>
    <w:r><w:fldChar w:fldCharType="begin"><w:ffData><w:name w:val="agreed"/><w:checkBox><w:default w:val="1"/></w:checkBox></w:ffData></w:fldChar></w:r>
    <w:r><w:instrText>FORMCHECKBOX</w:instrText></w:r><w:r><w:fldChar w:fldCharType="end"/></w:r>
    <w:r><w:t xml:space="preserve"> Day: </w:t></w:r>
    <w:r><w:fldChar w:fldCharType="begin"><w:ffData><w:name w:val="day"/><w:ddList><w:result w:val="1"/><w:listEntry w:val="Monday"/><w:listEntry w:val="Friday"/></w:ddList></w:ffData></w:fldChar></w:r>
    <w:r><w:instrText>FORMDROPDOWN</w:instrText></w:r><w:r><w:fldChar w:fldCharType="end"/></w:r>
  </w:p>
  <w:sdt><w:sdtPr><w:alias w:val="Remarks"/></w:sdtPr>
      <w:sdtContent><w:p><w:r><w:t xml:space="preserve">Two lines</w:t></w:r></w:p><w:p><w:r><w:t xml:space="preserve">of remarks</w:t></w:r></w:p></w:sdtContent></w:sdt>
  <w:tbl>
    <w:tblPr><w:tblBorders>
      <w:top w:val="single" w:sz="4"/>
      <w:left w:val="single" w:sz="4"/>
      <w:bottom w:val="single" w:sz="4"/>
      <w:right w:val="single" w:sz="4"/>
      <w:insideV w:val="single" w:sz="4"/>
    </w:tblBorders><w:tblLayout w:type="fixed"/></w:tblPr>
    <w:tblGrid><w:gridCol w:w="2600"/><w:gridCol w:w="2600"/></w:tblGrid>
    <w:tr>
      <w:tc><w:p><w:sdt><w:sdtPr><w:tag w:val="name"/><w:text/></w:sdtPr>
      <w:sdtContent></w:sdtContent></w:sdt></w:p></w:tc>
      <w:sdt><w:sdtPr><w:tag w:val="sum"/><w:text/></w:sdtPr>
      <w:sdtContent><w:tc><w:p><w:pPr><w:jc w:val="right"/></w:pPr><w:r><w:t xml:space="preserve">12.50</w:t></w:r></w:p></w:tc></w:sdtContent></w:sdt>
    </w:tr>
  </w:tbl>
  <w:p>
    <w:sdt><w:sdtPr><w:tag w:val="cover"/><w:docPartObj/></w:sdtPr>
      <w:sdtContent><w:r><w:t xml:space="preserve">Not a field</w:t></w:r></w:sdtContent></w:sdt>
  </w:p>
  <w:sectPr><w:pgSz w:w="6000" w:h="5000"/><w:pgMar w:top="300" w:right="300" w:bottom="300" w:left="300" w:header="150" w:footer="150" w:gutter="0"/></w:sectPr>
</w:body></w:document>
</pkg:xmlData></pkg:part>
</pkg:package>
