# Small polymer bushes.
series: RJZM
maker: igus
style: sleeve
family: plain_bush
material: polymer
seals: 0
sliding_friction: 0.25
source: >-
  Hobbyists' transcriptions of igus's drylin R dimensions. The friction is the static 0.25 of igus's design rule for
  drylin R.
checked: >-
  One transcription for most rows.
notes:
  - >-
    No load rating, bore tolerance or mass was found. The dimensions are not from igus's own table: measure yours.
parts:
  - {name: RJZM-01-06, bore_mm: 6, outer_diameter_mm: 12, length_mm: 22}
  - {name: RJZM-01-08, bore_mm: 8, outer_diameter_mm: 16, length_mm: 25}
  - {name: RJZM-02-06, bore_mm: 6, outer_diameter_mm: 12, length_mm: 22}
  - {name: RJZM-02-08, bore_mm: 8, outer_diameter_mm: 15, length_mm: 24}
