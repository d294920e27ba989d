<?xml version="1.0" encoding="utf-8"?>
<!-- Beats are fractions, so a triplet is exact. -->
<Chart Difficulty="Hard">
  <Title>Salt &amp; Sparks</Title>
  <Bpm>174.50</Bpm>
  <LeadIn>PT1.5S</LeadIn>
  <Notes>
    <Tap Lane="1" Beat="0/1"/>
    <Tap Lane="2" Beat="1/3"/>
    <Tap Lane="3" Beat="2/3"/>
    <Hold Lane="4" Beat="1/1" Length="3/2"/>
    <Tap Lane="1" Beat="10/4"/>
  </Notes>
</Chart>
