# Inch ball bushings. The number is the bore in sixteenths of an inch.
series: SW
maker: NB
style: sleeve
seals: 0
rating_basis_km: 50
moment_factor_source: "NB, Table 1-15"
source: >-
  Catalogue GLF-1A of the distributor FLI, page 75.
checked: >-
  From SW4 up the dimensions agree with IKO's LMB. The ratings have one source.
notes:
  - >-
    The distributor does not name the maker; it is taken to be NB from the type code.
parts:
  - {name: SW2, bore_mm: 3.175, outer_diameter_mm: 7.938, length_mm: 12.7, dynamic_rating_N: 59, static_rating_N: 76,
     mass_g: 2.8, ball_rows: 4, groove_span_mm: 9.35, groove_width_mm: 0.71, groove_diameter_mm: 7.37,
     moment_factor_per_mm: 0.89, moment_factor_pair_per_mm: 0.148}
  - {name: SW3, bore_mm: 4.763, outer_diameter_mm: 9.525, length_mm: 14.275, dynamic_rating_N: 91,
     static_rating_N: 110, mass_g: 3.6, ball_rows: 4, groove_span_mm: 10.95, groove_width_mm: 0.71,
     groove_diameter_mm: 8.94, moment_factor_per_mm: 0.801, moment_factor_pair_per_mm: 0.133}
  - {name: SW4, bore_mm: 6.35, outer_diameter_mm: 12.7, length_mm: 19.05, dynamic_rating_N: 206, static_rating_N: 265,
     mass_g: 9.5, ball_rows: 4, groove_span_mm: 12.98, groove_width_mm: 0.992, groove_diameter_mm: 11.906,
     moment_factor_per_mm: 0.795, moment_factor_pair_per_mm: 0.105}
  - {name: SW6, bore_mm: 9.525, outer_diameter_mm: 15.875, length_mm: 22.225, dynamic_rating_N: 225,
     static_rating_N: 314, mass_g: 15, ball_rows: 4, groove_span_mm: 16.15, groove_width_mm: 0.992,
     groove_diameter_mm: 14.935, moment_factor_per_mm: 0.698, moment_factor_pair_per_mm: 0.0975}
  - {name: SW8, bore_mm: 12.7, outer_diameter_mm: 22.225, length_mm: 31.75, dynamic_rating_N: 510,
     static_rating_N: 784, mass_g: 42, ball_rows: 4, groove_span_mm: 24.46, groove_width_mm: 1.168,
     groove_diameter_mm: 20.853, moment_factor_per_mm: 0.409, moment_factor_pair_per_mm: 0.0623}
  - {name: SW10, bore_mm: 15.875, outer_diameter_mm: 28.575, length_mm: 38.1, dynamic_rating_N: 774,
     static_rating_N: 1180, mass_g: 85, ball_rows: 4, groove_span_mm: 28.04, groove_width_mm: 1.422,
     groove_diameter_mm: 26.899, moment_factor_per_mm: 0.354, moment_factor_pair_per_mm: 0.0533}
  - {name: SW12, bore_mm: 19.05, outer_diameter_mm: 31.75, length_mm: 41.275, dynamic_rating_N: 862,
     static_rating_N: 1370, mass_g: 104, ball_rows: 5, groove_span_mm: 29.61, groove_width_mm: 1.422,
     groove_diameter_mm: 29.87, moment_factor_per_mm: 0.31, moment_factor_pair_per_mm: 0.0476}
  - {name: SW16, bore_mm: 25.4, outer_diameter_mm: 39.688, length_mm: 57.15, dynamic_rating_N: 980,
     static_rating_N: 1570, mass_g: 220, ball_rows: 6, groove_span_mm: 44.57, groove_width_mm: 1.727,
     groove_diameter_mm: 37.306, moment_factor_per_mm: 0.229, moment_factor_pair_per_mm: 0.034}
  - {name: SW20, bore_mm: 31.75, outer_diameter_mm: 50.8, length_mm: 66.675, dynamic_rating_N: 1570,
     static_rating_N: 2740, mass_g: 465, ball_rows: 6, groove_span_mm: 50.92, groove_width_mm: 1.727,
     groove_diameter_mm: 47.904, moment_factor_per_mm: 0.194, moment_factor_pair_per_mm: 0.0301}
  - {name: SW24, bore_mm: 38.1, outer_diameter_mm: 60.325, length_mm: 76.2, dynamic_rating_N: 2180,
     static_rating_N: 4020, mass_g: 720, ball_rows: 6, groove_span_mm: 61.26, groove_width_mm: 2.184,
     groove_diameter_mm: 56.87, moment_factor_per_mm: 0.169, moment_factor_pair_per_mm: 0.0259}
  - {name: SW32, bore_mm: 50.8, outer_diameter_mm: 76.2, length_mm: 101.6, dynamic_rating_N: 3820,
     static_rating_N: 7940, mass_g: 1310, ball_rows: 6, groove_span_mm: 81.07, groove_width_mm: 2.616,
     groove_diameter_mm: 72.085, moment_factor_per_mm: 0.119, moment_factor_pair_per_mm: 0.0187}
  - {name: SW40, bore_mm: 63.5, outer_diameter_mm: 95.25, length_mm: 127, dynamic_rating_N: 4700,
     static_rating_N: 10000, mass_g: 2600, ball_rows: 6, groove_span_mm: 100.99, groove_width_mm: 3.048,
     groove_diameter_mm: 90.22, moment_factor_per_mm: 0.0923, moment_factor_pair_per_mm: 0.0154}
  - {name: SW48, bore_mm: 76.2, outer_diameter_mm: 114.3, length_mm: 152.4, dynamic_rating_N: 7350,
     static_rating_N: 16000, mass_g: 4380, ball_rows: 6, groove_span_mm: 120.04, groove_width_mm: 3.048,
     groove_diameter_mm: 109.474, moment_factor_per_mm: 0.0784, moment_factor_pair_per_mm: 0.0131}
  - {name: SW64, bore_mm: 101.6, outer_diameter_mm: 152.4, length_mm: 203.2, dynamic_rating_N: 14100,
     static_rating_N: 34800, mass_g: 10200, ball_rows: 6, groove_span_mm: 158.95, groove_width_mm: 3.53,
     groove_diameter_mm: 145.923, moment_factor_per_mm: 0.0547, moment_factor_pair_per_mm: 0.00911}
