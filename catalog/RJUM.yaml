# Polymer bushes.
series: RJUM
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
  - {name: RJUM-01-10, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, groove_span_mm: 21.6, groove_width_mm: 1.3,
     groove_diameter_mm: 17.5}
  - {name: RJUM-01-12, bore_mm: 12, outer_diameter_mm: 22, length_mm: 32}
  - {name: RJUM-02-10, bore_mm: 10, outer_diameter_mm: 17, length_mm: 26}
  - {name: RJUM-02-12, bore_mm: 12, outer_diameter_mm: 19, length_mm: 28}
