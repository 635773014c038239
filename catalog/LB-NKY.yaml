# Open ball bushings, for supported rails.
series: LB-NKY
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
  - >-
    The ratings are those of the closed bushing and do not hold for a load toward the opening.
parts:
  - {name: LB20NKY, bore_mm: 20, outer_diameter_mm: 32, length_mm: 42, opening_width_mm: 11, opening_angle_deg: 60,
     groove_gap_mm: 27, groove_width_mm: 1.65, groove_diameter_mm: 30.3, ball_rows: 4, mass_kg: 0.072,
     dynamic_rating_N: 610, static_rating_N: 1010, moment_factor_per_mm: 0.307, moment_factor_pair_per_mm: 0.047}
  - {name: LB25NKY, bore_mm: 25, outer_diameter_mm: 40, length_mm: 59, opening_width_mm: 13, opening_angle_deg: 50,
     groove_gap_mm: 37, groove_width_mm: 1.9, groove_diameter_mm: 38, ball_rows: 5, mass_kg: 0.22,
     dynamic_rating_N: 1000, static_rating_N: 1960, moment_factor_per_mm: 0.217, moment_factor_pair_per_mm: 0.0333}
  - {name: LB30NKY, bore_mm: 30, outer_diameter_mm: 45, length_mm: 64, opening_width_mm: 15, opening_angle_deg: 50,
     groove_gap_mm: 40, groove_width_mm: 1.9, groove_diameter_mm: 42.5, ball_rows: 5, mass_kg: 0.26,
     dynamic_rating_N: 1400, static_rating_N: 2500, moment_factor_per_mm: 0.199, moment_factor_pair_per_mm: 0.0307}
  - {name: LB35NKY, bore_mm: 35, outer_diameter_mm: 52, length_mm: 70, opening_width_mm: 17, opening_angle_deg: 50,
     groove_gap_mm: 45, groove_width_mm: 2.2, groove_diameter_mm: 49, ball_rows: 5, mass_kg: 0.37,
     dynamic_rating_N: 1510, static_rating_N: 2800, moment_factor_per_mm: 0.171, moment_factor_pair_per_mm: 0.027}
  - {name: LB40NKY, bore_mm: 40, outer_diameter_mm: 60, length_mm: 80, opening_width_mm: 20, opening_angle_deg: 50,
     groove_gap_mm: 56, groove_width_mm: 2.2, groove_diameter_mm: 57, ball_rows: 5, mass_kg: 0.44,
     dynamic_rating_N: 2230, static_rating_N: 4000, moment_factor_per_mm: 0.164, moment_factor_pair_per_mm: 0.0251}
  - {name: LB50NKY, bore_mm: 50, outer_diameter_mm: 80, length_mm: 100, opening_width_mm: 25, opening_angle_deg: 50,
     groove_gap_mm: 68, groove_width_mm: 2.7, groove_diameter_mm: 76.5, ball_rows: 5, mass_kg: 1.48,
     dynamic_rating_N: 4100, static_rating_N: 7100, moment_factor_per_mm: 0.12, moment_factor_pair_per_mm: 0.0189}
