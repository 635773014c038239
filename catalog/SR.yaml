# Sealed stroke bushes: a limited stroke, with rotation.
series: SR
maker: NB
style: sleeve
family: stroke_bush
seals: 2
source: >-
  Catalogue GLF-1A of the distributor FLI, page 87.
checked: >-
  One source only.
notes:
  - >-
    The distributor does not name the maker; it is taken to be NB from the type code.
parts:
  - {name: SR8UU, bore_mm: 8, outer_diameter_mm: 15, length_mm: 24, dynamic_rating_N: 343, static_rating_N: 245,
     mass_g: 16, ball_rows: 3, max_stroke_mm: 14}
  - {name: SR10UU, bore_mm: 10, outer_diameter_mm: 19, length_mm: 30, dynamic_rating_N: 637, static_rating_N: 461,
     mass_g: 29, ball_rows: 3, max_stroke_mm: 16}
  - {name: SR12UU, bore_mm: 12, outer_diameter_mm: 23, length_mm: 32, dynamic_rating_N: 1070, static_rating_N: 813,
     mass_g: 42, ball_rows: 3, max_stroke_mm: 18}
  - {name: SR16UU, bore_mm: 16, outer_diameter_mm: 28, length_mm: 37, dynamic_rating_N: 1180, static_rating_N: 990,
     mass_g: 71, ball_rows: 3, max_stroke_mm: 26}
  - {name: SR20UU, bore_mm: 20, outer_diameter_mm: 32, length_mm: 45, dynamic_rating_N: 1260, static_rating_N: 1170,
     mass_g: 99, ball_rows: 3, max_stroke_mm: 36}
  - {name: SR25UU, bore_mm: 25, outer_diameter_mm: 37, length_mm: 45, dynamic_rating_N: 1330, static_rating_N: 1330,
     mass_g: 117, ball_rows: 3, max_stroke_mm: 36}
  - {name: SR30UU, bore_mm: 30, outer_diameter_mm: 45, length_mm: 65, dynamic_rating_N: 2990, static_rating_N: 3140,
     mass_g: 205, ball_rows: 3, max_stroke_mm: 68}
  - {name: SR35UU, bore_mm: 35, outer_diameter_mm: 52, length_mm: 70, dynamic_rating_N: 3140, static_rating_N: 3530,
     mass_g: 329, ball_rows: 3, max_stroke_mm: 76}
  - {name: SR40UU, bore_mm: 40, outer_diameter_mm: 60, length_mm: 80, dynamic_rating_N: 4120, static_rating_N: 4800,
     mass_g: 516, ball_rows: 3, max_stroke_mm: 91}
  - {name: SR50UU, bore_mm: 50, outer_diameter_mm: 72, length_mm: 100, dynamic_rating_N: 5540, static_rating_N: 6910,
     mass_g: 827, ball_rows: 3, max_stroke_mm: 116}
  - {name: SR60UU, bore_mm: 60, outer_diameter_mm: 85, length_mm: 100, dynamic_rating_N: 5980, static_rating_N: 8230,
     mass_g: 1240, ball_rows: 3, max_stroke_mm: 117}
  - {name: SR80UU, bore_mm: 80, outer_diameter_mm: 110, length_mm: 100, dynamic_rating_N: 7840,
     static_rating_N: 12200, mass_g: 2050, ball_rows: 3, max_stroke_mm: 110}
  - {name: SR100UU, bore_mm: 100, outer_diameter_mm: 130, length_mm: 100, dynamic_rating_N: 8430,
     static_rating_N: 14700, mass_g: 2440, ball_rows: 3, max_stroke_mm: 110}
