<Sample contractVersion="2">
  <text> &lt;a&gt; &amp; "é😀"&#xD;
\</text>
  <char>x</char>
  <flag>true</flag>
  <small>-128</small>
  <float>0.5</float>
  <big>-9223372036854775808</big>
  <price>12.50</price>
  <guid>0f8fad5b-d9cb-469f-a165-70867728950e</guid>
  <bytes>AP8=</bytes>
  <date>2024-01-31T10:00:00.120Z</date>
  <time>2024-01-31T10:00:00.123Z</time>
  <offset>2024-01-31T10:00:00+05:30</offset>
  <day>2024-02-29</day>
  <span>P1DT2M4.5S</span>
  <url>https://example.org/?a=1&amp;b=2</url>
  <colour>green</colour>
  <rights>Read Write</rights>
  <nothing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <set>
    <string>a</string>
    <string/>
  </set>
  <grid>
    <ArrayOfUnsignedByte>
      <unsignedByte>1</unsignedByte>
      <unsignedByte>2</unsignedByte>
    </ArrayOfUnsignedByte>
    <ArrayOfUnsignedByte/>
  </grid>
  <flat>1</flat>
  <flat>2</flat>
  <shapes>
    <Shape xmlns:z="http://schemas.microsoft.com/2003/10/Serialization/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" z:Id="i1" xsi:type="Disc" id="1">
      <radius>1e-7</radius>
    </Shape>
    <Shape xmlns:z="http://schemas.microsoft.com/2003/10/Serialization/" z:Id="i2" id="2"/>
    <Shape xmlns:z="http://schemas.microsoft.com/2003/10/Serialization/" z:Ref="i1"/>
  </shapes>
  <label lang="en">hi</label>
  <any xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="xsd:string">free</any>
  <map>
    <Entry>
      <Key>1</Key>
      <Value>one</Value>
    </Entry>
  </map>
  <left>1</left>
  <pairs>
    <Entry>
      <Key lang="de">x</Key>
      <Value xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="ArrayOfAnyType">
        <anyType xmlns:xsd="http://www.w3.org/2001/XMLSchema" xsi:type="xsd:long">1</anyType>
        <anyType xsi:type="ArrayOfEntry">
          <Entry>
            <Key>a</Key>
            <Value xsi:nil="true"/>
          </Entry>
        </anyType>
      </Value>
    </Entry>
  </pairs>
</Sample>
