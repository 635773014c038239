# Self-aligning inch ball bushings. The number is the bore in sixteenths of an inch.
series: TW
maker: NB
style: sleeve
seals: 0
rating_basis_km: 50
self_alignment_deg: 0.5
source: >-
  Catalogue GLF-1A of the distributor FLI, page 83.
checked: >-
  One source only.
notes:
  - >-
    Its angle of self-alignment was not found; the 0.5 degrees of Automotion's Superball are borrowed.
  - >-
    The widths of the ring grooves are misprinted, so no grooves are drawn.
parts:
  - {name: TW3, bore_in: 0.1875, outer_diameter_in: 0.375, length_in: 0.562, dynamic_rating_lbf: 35,
     static_rating_lbf: 47, mass_lb: 0.004, ball_rows: 4}
  - {name: TW4, bore_in: 0.25, outer_diameter_in: 0.5, length_in: 0.75, dynamic_rating_lbf: 60, static_rating_lbf: 80,
     mass_lb: 0.009, ball_rows: 4}
  - {name: TW6, bore_in: 0.375, outer_diameter_in: 0.625, length_in: 0.875, dynamic_rating_lbf: 95,
     static_rating_lbf: 120, mass_lb: 0.014, ball_rows: 4}
  - {name: TW8, bore_in: 0.5, outer_diameter_in: 0.875, length_in: 1.25, dynamic_rating_lbf: 230,
     static_rating_lbf: 290, mass_lb: 0.043, ball_rows: 4}
  - {name: TW10, bore_in: 0.625, outer_diameter_in: 1.125, length_in: 1.5, dynamic_rating_lbf: 400,
     static_rating_lbf: 500, mass_lb: 0.103, ball_rows: 5}
  - {name: TW12, bore_in: 0.75, outer_diameter_in: 1.25, length_in: 1.625, dynamic_rating_lbf: 470,
     static_rating_lbf: 590, mass_lb: 0.123, ball_rows: 6}
  - {name: TW16, bore_in: 1, outer_diameter_in: 1.5625, length_in: 2.25, dynamic_rating_lbf: 850,
     static_rating_lbf: 1060, mass_lb: 0.265, ball_rows: 6}
  - {name: TW20, bore_in: 1.25, outer_diameter_in: 2, length_in: 2.625, dynamic_rating_lbf: 1230,
     static_rating_lbf: 1530, mass_lb: 0.485, ball_rows: 6}
  - {name: TW24, bore_in: 1.5, outer_diameter_in: 2.375, length_in: 3, dynamic_rating_lbf: 1480,
     static_rating_lbf: 1850, mass_lb: 0.75, ball_rows: 6}
  - {name: TW32, bore_in: 2, outer_diameter_in: 3, length_in: 4, dynamic_rating_lbf: 2430, static_rating_lbf: 3040,
     mass_lb: 1.411, ball_rows: 6}
