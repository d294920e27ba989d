<library xmlns="urn:library" xmlns:o="urn:other" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" state="shut" floors="1 2" o:wing="east">
  <opened>1901-05-04</opened>
  <tags><tag>old</tag><tag>quiet</tag></tags>
  <work id="9007199254740993" shelf="7"><title xsi:nil="true"/></work>
  <work id="2" xsi:type="Film"><title>Rain &amp; wind</title><shown>2024-01-31T10:00:00.1234567+02:00</shown><poster>00FF</poster></work>
  <fine currency="EUR">1.50</fine>
  <loan>P14D</loan>
  <notice>Please be <b>quiet</b>.</notice>
  <setting xsi:type="xs:int">5</setting>
  <o:map scale="2">Hall</o:map>
</library>
