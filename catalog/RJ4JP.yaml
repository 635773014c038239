# Solid polymer bushes of the Japanese metric sizes.
series: RJ4JP
maker: igus
style: sleeve
family: plain_bush
material: iglidur J4
seals: 0
sliding_friction: 0.25
source: >-
  Hobbyists' transcriptions of igus's drylin R dimensions. The friction is the static 0.25 of igus's design rule for
  drylin R.
checked: >-
  Sizes 8 to 20 have the same envelope in two or more transcriptions.
notes:
  - >-
    No load rating, bore tolerance or mass was found. The dimensions are not from igus's own table: measure yours.
parts:
  - {name: RJ4JP-01-08, bore_mm: 8, outer_diameter_mm: 15, length_mm: 24, groove_span_mm: 17.5, groove_width_mm: 1.1,
     groove_diameter_mm: 14.3}
  - {name: RJ4JP-01-10, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, groove_span_mm: 22, groove_width_mm: 1.3,
     groove_diameter_mm: 18}
  - {name: RJ4JP-01-12, bore_mm: 12, outer_diameter_mm: 21, length_mm: 30, groove_span_mm: 23, groove_width_mm: 1.3,
     groove_diameter_mm: 20}
  - {name: RJ4JP-01-16, bore_mm: 16, outer_diameter_mm: 28, length_mm: 37, groove_span_mm: 26.5, groove_width_mm: 1.6,
     groove_diameter_mm: 26.6}
  - {name: RJ4JP-01-20, bore_mm: 20, outer_diameter_mm: 32, length_mm: 42, groove_span_mm: 30.5, groove_width_mm: 1.6,
     groove_diameter_mm: 30.3}
  - {name: RJ4JP-01-25, bore_mm: 25, outer_diameter_mm: 40, length_mm: 59, groove_span_mm: 41.1,
     groove_width_mm: 1.85, groove_diameter_mm: 37.5}
  - {name: RJ4JP-01-30, bore_mm: 30, outer_diameter_mm: 45, length_mm: 64, groove_span_mm: 44.6,
     groove_width_mm: 1.85, groove_diameter_mm: 42.5}
