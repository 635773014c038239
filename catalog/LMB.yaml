# Inch ball bushings with a steel retainer.
series: LMB
maker: IKO
style: sleeve
seals: 0
rating_basis_km: 50
moment_factor_source: "NB, Table 1-15, SW bush of the same envelope"
moment_factor_estimated: true
source: >-
  IKO, general catalogue, pages E-156 and 157. The ratings are for IKO's load direction A, the general case.
checked: >-
  The dimensions agree with NB's SW. The ratings come from one transcription that has no column headings. Each
  column is identified by its ratio to the others.
parts:
  - {name: LMB4812, bore_mm: 6.35, outer_diameter_mm: 12.7, length_mm: 19.05, dynamic_rating_N: 82.6,
     static_rating_N: 168, mass_g: 9.1, ball_rows: 3, groove_span_mm: 12.98, groove_width_mm: 0.992,
     groove_diameter_mm: 11.906, moment_factor_per_mm: 0.795, moment_factor_pair_per_mm: 0.105}
  - {name: LMB61014, notes: ["Its printed mass is more than that of a solid steel sleeve; NB's SW6 weighs 15 g."],
     bore_mm: 9.525, outer_diameter_mm: 15.875, length_mm: 22.225, dynamic_rating_N: 94.8,
     static_rating_N: 174, mass_g: 27.5, ball_rows: 4, groove_span_mm: 16.15, groove_width_mm: 0.992,
     groove_diameter_mm: 14.935, moment_factor_per_mm: 0.698, moment_factor_pair_per_mm: 0.0975}
  - {name: LMB81420, bore_mm: 12.7, outer_diameter_mm: 22.225, length_mm: 31.75, dynamic_rating_N: 264,
     static_rating_N: 505, mass_g: 44, ball_rows: 4, groove_span_mm: 24.46, groove_width_mm: 1.168,
     groove_diameter_mm: 20.853, moment_factor_per_mm: 0.409, moment_factor_pair_per_mm: 0.0623}
  - {name: LMB101824, bore_mm: 15.875, outer_diameter_mm: 28.575, length_mm: 38.1, dynamic_rating_N: 424,
     static_rating_N: 766, mass_g: 85, ball_rows: 4, groove_span_mm: 28.04, groove_width_mm: 1.422,
     groove_diameter_mm: 26.899, moment_factor_per_mm: 0.354, moment_factor_pair_per_mm: 0.0533}
  - {name: LMB122026, bore_mm: 19.05, outer_diameter_mm: 31.75, length_mm: 41.275, dynamic_rating_N: 554,
     static_rating_N: 1000, mass_g: 98, ball_rows: 5, groove_span_mm: 29.61, groove_width_mm: 1.422,
     groove_diameter_mm: 29.87, moment_factor_per_mm: 0.31, moment_factor_pair_per_mm: 0.0476}
  - {name: LMB162536, bore_mm: 25.4, outer_diameter_mm: 39.688, length_mm: 57.15, dynamic_rating_N: 923,
     static_rating_N: 1780, mass_g: 220, ball_rows: 6, groove_span_mm: 44.53, groove_width_mm: 1.727,
     groove_diameter_mm: 37.306, moment_factor_per_mm: 0.229, moment_factor_pair_per_mm: 0.034}
  - {name: LMB203242, bore_mm: 31.75, outer_diameter_mm: 50.8, length_mm: 66.675, dynamic_rating_N: 1370,
     static_rating_N: 2510, mass_g: 490, ball_rows: 6, groove_span_mm: 50.92, groove_width_mm: 1.727,
     groove_diameter_mm: 47.904, moment_factor_per_mm: 0.194, moment_factor_pair_per_mm: 0.0301}
  - {name: LMB243848, bore_mm: 38.1, outer_diameter_mm: 60.325, length_mm: 76.2, dynamic_rating_N: 2010,
     static_rating_N: 3610, mass_g: 730, ball_rows: 6, groove_span_mm: 61.26, groove_width_mm: 2.184,
     groove_diameter_mm: 56.87, moment_factor_per_mm: 0.169, moment_factor_pair_per_mm: 0.0259}
  - {name: LMB324864, bore_mm: 50.8, outer_diameter_mm: 76.2, length_mm: 101.6, dynamic_rating_N: 3960,
     static_rating_N: 7140, mass_g: 1530, ball_rows: 6, groove_span_mm: 81.07, groove_width_mm: 2.616,
     groove_diameter_mm: 72.085, moment_factor_per_mm: 0.119, moment_factor_pair_per_mm: 0.0187}
  - {name: LMB406080, bore_mm: 63.5, outer_diameter_mm: 95.25, length_mm: 127, dynamic_rating_N: 5190,
     static_rating_N: 9090, mass_g: 2400, ball_rows: 6, groove_span_mm: 100.99, groove_width_mm: 3.048,
     groove_diameter_mm: 90.22, moment_factor_per_mm: 0.0923, moment_factor_pair_per_mm: 0.0154}
  - {name: LMB487296, bore_mm: 76.2, outer_diameter_mm: 114.3, length_mm: 152.4, dynamic_rating_N: 8620,
     static_rating_N: 14500, mass_g: 4400, ball_rows: 6, groove_span_mm: 120.04, groove_width_mm: 3.048,
     groove_diameter_mm: 109.474, moment_factor_per_mm: 0.0784, moment_factor_pair_per_mm: 0.0131}
  - {name: LMB6496128, bore_mm: 101.6, outer_diameter_mm: 152.4, length_mm: 203.2, dynamic_rating_N: 17000,
     static_rating_N: 28600, mass_g: 11000, ball_rows: 6, groove_span_mm: 158.95, groove_width_mm: 3.53,
     groove_diameter_mm: 145.923, moment_factor_per_mm: 0.0547, moment_factor_pair_per_mm: 0.00911}
