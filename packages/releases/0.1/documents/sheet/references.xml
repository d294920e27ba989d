<Sheet xmlns:z="http://schemas.microsoft.com/2003/10/Serialization/" z:Id="i1">
  <text> &lt;a&gt; &amp; "é😀"&#xD;
\</text>
  <letter>x</letter>
  <flag>true</flag>
  <small>-128</small>
  <ratio>0.5</ratio>
  <big>-9223372036854775808</big>
  <price>12.50</price>
  <guid>0f8fad5b-d9cb-469f-a165-70867728950e</guid>
  <bytes>AP8=</bytes>
  <date>2024-01-31T10:00:00.120Z</date>
  <time>2024-01-31T10:00:00.123Z</time>
  <span>P1DT2M4.5S</span>
  <url>https://example.org/?a=1&amp;b=2</url>
  <colour>Green</colour>
  <nothing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <numbers>
    <unsignedInt>1</unsignedInt>
    <unsignedInt>300</unsignedInt>
  </numbers>
  <tags>
    <string>a</string>
    <string/>
  </tags>
  <shapes>
    <Shape xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" z:Id="i2" xsi:type="Disc" id="1">
      <radius>1e-7</radius>
    </Shape>
    <Shape z:Id="i3" id="2"/>
  </shapes>
</Sheet>