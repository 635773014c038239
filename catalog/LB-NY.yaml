# Ball bushings without seals.
series: LB-NY
maker: NSK
style: sleeve
seals: 0
rating_basis_km: 50
min_temperature_C: -30
max_temperature_C: 80
max_speed_m_min: 120
source: >-
  NSK, linear rolling bushing catalogue, dimension tables of model LB. Ratings are for one ball row under the load.
checked: >-
  Machine-read from the maker's catalogue. Its tables of the plain, sealed, adjustable and open types agree with each
  other.
moment_factor_source: "NB, Table 1-12, SM bush of the same envelope"
moment_factor_estimated: true
notes:
  - >-
    Where there are ring grooves, NSK's groove distance is taken to lie between their inner edges, which puts them
    within 1 mm of the LM bushing's.
parts:
  - {name: LB3Y, bore_mm: 3, outer_diameter_mm: 7, length_mm: 10, stiffness_N_um: 3, ball_rows: 4, mass_kg: 0.0016,
     dynamic_rating_N: 20, static_rating_N: 39, moment_factor_per_mm: 1.24, moment_factor_pair_per_mm: 0.213}
  - {name: LB4Y, bore_mm: 4, outer_diameter_mm: 8, length_mm: 12, stiffness_N_um: 4.5, ball_rows: 4, mass_kg: 0.0022,
     dynamic_rating_N: 29, static_rating_N: 59, moment_factor_per_mm: 1.21, moment_factor_pair_per_mm: 0.178}
  - {name: LB6NY, bore_mm: 6, outer_diameter_mm: 12, length_mm: 19, groove_gap_mm: 11, groove_width_mm: 1.15,
     groove_diameter_mm: 11.5, stiffness_N_um: 7, ball_rows: 4, mass_kg: 0.0074, dynamic_rating_N: 74,
     static_rating_N: 147, moment_factor_per_mm: 0.729, moment_factor_pair_per_mm: 0.109}
  - {name: LB8ANY, bore_mm: 8, outer_diameter_mm: 15, length_mm: 17, groove_gap_mm: 9, groove_width_mm: 1.15,
     groove_diameter_mm: 14.3, stiffness_N_um: 5.5, ball_rows: 4, mass_kg: 0.0094, dynamic_rating_N: 78,
     static_rating_N: 118, moment_factor_per_mm: 0.719, moment_factor_pair_per_mm: 0.12}
  - {name: LB8NY, bore_mm: 8, outer_diameter_mm: 15, length_mm: 24, groove_gap_mm: 15, groove_width_mm: 1.15,
     groove_diameter_mm: 14.3, stiffness_N_um: 9.5, ball_rows: 4, mass_kg: 0.014, dynamic_rating_N: 118,
     static_rating_N: 226, moment_factor_per_mm: 0.546, moment_factor_pair_per_mm: 0.0842}
  - {name: LB10NY, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, groove_gap_mm: 19, groove_width_mm: 1.35,
     groove_diameter_mm: 18, stiffness_N_um: 12, ball_rows: 4, mass_kg: 0.025, dynamic_rating_N: 206,
     static_rating_N: 355, moment_factor_per_mm: 0.455, moment_factor_pair_per_mm: 0.0702}
  - {name: LB12NY, bore_mm: 12, outer_diameter_mm: 21, length_mm: 30, groove_gap_mm: 20, groove_width_mm: 1.35,
     groove_diameter_mm: 20, stiffness_N_um: 13, ball_rows: 4, mass_kg: 0.028, dynamic_rating_N: 265,
     static_rating_N: 500, moment_factor_per_mm: 0.432, moment_factor_pair_per_mm: 0.0664}
  - {name: LB13NY, bore_mm: 13, outer_diameter_mm: 23, length_mm: 32, groove_gap_mm: 20, groove_width_mm: 1.35,
     groove_diameter_mm: 22, stiffness_N_um: 13, ball_rows: 4, mass_kg: 0.04, dynamic_rating_N: 294,
     static_rating_N: 510, moment_factor_per_mm: 0.406, moment_factor_pair_per_mm: 0.0621}
  - {name: LB16NY, bore_mm: 16, outer_diameter_mm: 28, length_mm: 37, groove_gap_mm: 23, groove_width_mm: 1.65,
     groove_diameter_mm: 26.6, stiffness_N_um: 14, ball_rows: 4, mass_kg: 0.063, dynamic_rating_N: 440,
     static_rating_N: 635, moment_factor_per_mm: 0.359, moment_factor_pair_per_mm: 0.0546}
  - {name: LB20NY, bore_mm: 20, outer_diameter_mm: 32, length_mm: 42, groove_gap_mm: 27, groove_width_mm: 1.65,
     groove_diameter_mm: 30.3, stiffness_N_um: 19, ball_rows: 5, mass_kg: 0.088, dynamic_rating_N: 610,
     static_rating_N: 1010, moment_factor_per_mm: 0.307, moment_factor_pair_per_mm: 0.047}
  - {name: LB25NY, bore_mm: 25, outer_diameter_mm: 40, length_mm: 59, groove_gap_mm: 37, groove_width_mm: 1.9,
     groove_diameter_mm: 38, stiffness_N_um: 35, ball_rows: 6, mass_kg: 0.267, dynamic_rating_N: 1000,
     static_rating_N: 1960, moment_factor_per_mm: 0.217, moment_factor_pair_per_mm: 0.0333}
  - {name: LB30NY, bore_mm: 30, outer_diameter_mm: 45, length_mm: 64, groove_gap_mm: 40, groove_width_mm: 1.9,
     groove_diameter_mm: 42.5, stiffness_N_um: 41, ball_rows: 6, mass_kg: 0.305, dynamic_rating_N: 1400,
     static_rating_N: 2500, moment_factor_per_mm: 0.199, moment_factor_pair_per_mm: 0.0307}
  - {name: LB35NY, bore_mm: 35, outer_diameter_mm: 52, length_mm: 70, groove_gap_mm: 45, groove_width_mm: 2.2,
     groove_diameter_mm: 49, stiffness_N_um: 48, ball_rows: 6, mass_kg: 0.44, dynamic_rating_N: 1510,
     static_rating_N: 2800, moment_factor_per_mm: 0.171, moment_factor_pair_per_mm: 0.027}
  - {name: LB40NY, bore_mm: 40, outer_diameter_mm: 60, length_mm: 80, groove_gap_mm: 56, groove_width_mm: 2.2,
     groove_diameter_mm: 57, stiffness_N_um: 54, ball_rows: 6, mass_kg: 0.52, dynamic_rating_N: 2230,
     static_rating_N: 4000, moment_factor_per_mm: 0.164, moment_factor_pair_per_mm: 0.0251}
  - {name: LB50NY, bore_mm: 50, outer_diameter_mm: 80, length_mm: 100, groove_gap_mm: 68, groove_width_mm: 2.7,
     groove_diameter_mm: 76.5, stiffness_N_um: 69, ball_rows: 6, mass_kg: 1.77, dynamic_rating_N: 4100,
     static_rating_N: 7100, moment_factor_per_mm: 0.12, moment_factor_pair_per_mm: 0.0189}
