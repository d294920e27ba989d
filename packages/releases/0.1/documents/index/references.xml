<Index xmlns:z="http://schemas.microsoft.com/2003/10/Serialization/" z:Id="i1">
  <byName>
    <Entry>
      <Key>first</Key>
      <Value xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" z:Id="i2" xsi:type="Disc" id="1">
        <radius>1e-7</radius>
      </Value>
    </Entry>
  </byName>
</Index>