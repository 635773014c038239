# Solid polymer bushes of the European metric sizes.
series: RJM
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
  - {name: RJM-01-08, bore_mm: 8, outer_diameter_mm: 16, length_mm: 25}
  - {name: RJM-01-10, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29}
  - {name: RJM-01-12, bore_mm: 12, outer_diameter_mm: 22, length_mm: 32}
