<Sample contractVersion="2" xmlns="http://schemas.datacontract.org/2004/07/" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">
  <any i:type="a:string" xmlns:a="http://www.w3.org/2001/XMLSchema">free</any>
  <big>-9223372036854775808</big>
  <bytes>AP8=</bytes>
  <char>120</char>
  <colour>green</colour>
  <date>2024-01-31T10:00:00.12Z</date>
  <day>2024-02-29</day>
  <flag>true</flag>
  <flat xmlns:a="http://schemas.microsoft.com/2003/10/Serialization/Arrays">
    <a:int>1</a:int>
    <a:int>2</a:int>
  </flat>
  <float>0.5</float>
  <grid xmlns:a="http://schemas.microsoft.com/2003/10/Serialization/Arrays">
    <a:ArrayOfunsignedByte>
      <a:unsignedByte>1</a:unsignedByte>
      <a:unsignedByte>2</a:unsignedByte>
    </a:ArrayOfunsignedByte>
    <a:ArrayOfunsignedByte/>
  </grid>
  <guid>0f8fad5b-d9cb-469f-a165-70867728950e</guid>
  <label xmlns:a="urn:label">
    <a:lang>en</a:lang>
    <a:text>hi</a:text>
  </label>
  <map xmlns:a="http://schemas.microsoft.com/2003/10/Serialization/Arrays">
    <a:KeyValueOfintstring>
      <a:Key>1</a:Key>
      <a:Value>one</a:Value>
    </a:KeyValueOfintstring>
  </map>
  <nothing i:nil="true"/>
  <offset xmlns:a="http://schemas.datacontract.org/2004/07/System">
    <a:DateTime>2024-01-31T04:30:00Z</a:DateTime>
    <a:OffsetMinutes>330</a:OffsetMinutes>
  </offset>
  <price>12.50</price>
  <rights>Read Write</rights>
  <set xmlns:a="http://schemas.microsoft.com/2003/10/Serialization/Arrays">
    <a:string>a</a:string>
    <a:string/>
  </set>
  <shapes>
    <Shape z:Id="i1" i:type="Disc" xmlns:z="http://schemas.microsoft.com/2003/10/Serialization/">
      <id>1</id>
      <radius>1E-07</radius>
    </Shape>
    <Shape z:Id="i2" xmlns:z="http://schemas.microsoft.com/2003/10/Serialization/">
      <id>2</id>
    </Shape>
    <Shape z:Ref="i1" xmlns:z="http://schemas.microsoft.com/2003/10/Serialization/"/>
  </shapes>
  <small>-128</small>
  <span>P1DT2M4.5S</span>
  <text> &lt;a&gt; &amp; "é😀"&#xD;
\</text>
  <time>2024-01-31T10:00:00.123Z</time>
  <url>https://example.org/?a=1&amp;b=2</url>
</Sample>
