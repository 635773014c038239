# Solid polymer bushes of the European metric sizes, precision type.
series: RJMP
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
  Sizes 8 to 12 have the same envelope in two transcriptions.
notes:
  - >-
    No load rating, bore tolerance or mass was found. The dimensions are not from igus's own table: measure yours.
parts:
  - {name: RJMP-01-06, bore_mm: 6, outer_diameter_mm: 12, length_mm: 19, groove_span_mm: 13.5, groove_width_mm: 1.1,
     groove_diameter_mm: 11.5}
  - {name: RJMP-01-08, bore_mm: 8, outer_diameter_mm: 16, length_mm: 25, groove_span_mm: 16.2, groove_width_mm: 1.1,
     groove_diameter_mm: 15.2}
  - {name: RJMP-01-10, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, groove_span_mm: 21.6, groove_width_mm: 1.3,
     groove_diameter_mm: 17.5}
  - {name: RJMP-01-12, bore_mm: 12, outer_diameter_mm: 22, length_mm: 32, groove_span_mm: 22.6, groove_width_mm: 1.3,
     groove_diameter_mm: 20.5}
  - {name: RJMP-01-16, bore_mm: 16, outer_diameter_mm: 26, length_mm: 36, groove_span_mm: 24.6, groove_width_mm: 1.3,
     groove_diameter_mm: 24.2}
  - {name: RJMP-01-20, bore_mm: 20, outer_diameter_mm: 32, length_mm: 45, groove_span_mm: 31.2, groove_width_mm: 1.6,
     groove_diameter_mm: 29.6}
  - {name: RJMP-01-25, bore_mm: 25, outer_diameter_mm: 40, length_mm: 58, groove_span_mm: 43.7, groove_width_mm: 1.85,
     groove_diameter_mm: 36.5}
  - {name: RJMP-01-30, bore_mm: 30, outer_diameter_mm: 47, length_mm: 68, groove_span_mm: 51.7, groove_width_mm: 1.85,
     groove_diameter_mm: 43.5}
