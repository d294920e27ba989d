<route name="Coast" code="007">
  <stop km="0.5" at="2024-01-31T10:00:00Z">Pier</stop>
  <stop km="12">Dunes</stop>
  <open>true</open>
</route>
