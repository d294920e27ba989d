<?xml version="1.0" encoding="utf-8"?>
<Sample xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema" contractVersion="2">
  <text> &lt;a&gt; &amp; "é😀"&#xD;
\</text>
  <char>120</char>
  <flag>true</flag>
  <small>-128</small>
  <float>0.5</float>
  <big>-9223372036854775808</big>
  <price>12.50</price>
  <guid>0f8fad5b-d9cb-469f-a165-70867728950e</guid>
  <bytes>AP8=</bytes>
  <date>2024-01-31T10:00:00.12Z</date>
  <time>2024-01-31T10:00:00.123Z</time>
  <offset>2024-01-31T10:00:00+05:30</offset>
  <day>2024-02-29</day>
  <span>P1DT2M4.5S</span>
  <url>https://example.org/?a=1&amp;b=2</url>
  <colour>green</colour>
  <rights>Read Write</rights>
  <nothing xsi:nil="true" />
  <set>
    <string>a</string>
    <string />
  </set>
  <grid>
    <ArrayOfUnsignedByte>
      <unsignedByte>1</unsignedByte>
      <unsignedByte>2</unsignedByte>
    </ArrayOfUnsignedByte>
    <ArrayOfUnsignedByte />
  </grid>
  <flat>1</flat>
  <flat>2</flat>
  <shapes>
    <Shape xsi:type="Disc" id="1">
      <radius>1E-07</radius>
    </Shape>
    <Shape id="2" />
    <Shape xsi:type="Disc" id="1">
      <radius>1E-07</radius>
    </Shape>
  </shapes>
  <label lang="en">hi</label>
  <any xsi:type="xsd:string">free</any>
</Sample>
