# Ball bushings of the European metric sizes.
series: LME
maker: THK
style: sleeve
seals: 2
rating_basis_km: 50
max_temperature_C: 80
source: >-
  THK's tables as transcribed in github.com/oysteinkrog/thing_libutils (ae08c98, LME.csv). Ratings are for one ball
  row under the load. Temperature limit from THK catalogue 504E.
checked: >-
  Ratings and masses have one source. Envelopes of sizes 8 to 50 agree with a second source.
moment_factor_source: "THK, table of equivalent factors for linear bushings"
parts:
  - {name: LME5UU, bore_mm: 5, outer_diameter_mm: 12, length_mm: 22, dynamic_rating_N: 206, static_rating_N: 265,
     mass_g: 11, ball_rows: 4, groove_span_mm: 14.5, groove_width_mm: 1.1, groove_diameter_mm: 11.5,
     moment_factor_per_mm: 0.669, moment_factor_pair_per_mm: 0.123}
  - {name: LME8UU, bore_mm: 8, outer_diameter_mm: 16, length_mm: 25, dynamic_rating_N: 265, static_rating_N: 402,
     mass_g: 20, ball_rows: 4, groove_span_mm: 16.5, groove_width_mm: 1.1, groove_diameter_mm: 15.2,
     moment_factor_per_mm: 0.514, moment_factor_pair_per_mm: 0.116}
  - {name: LME12UU, bore_mm: 12, outer_diameter_mm: 22, length_mm: 32, dynamic_rating_N: 510, static_rating_N: 775,
     mass_g: 41, ball_rows: 4, groove_span_mm: 22.9, groove_width_mm: 1.3, groove_diameter_mm: 21,
     moment_factor_per_mm: 0.389, moment_factor_pair_per_mm: 0.09}
  - {name: LME16UU, bore_mm: 16, outer_diameter_mm: 26, length_mm: 36, dynamic_rating_N: 775, static_rating_N: 1180,
     mass_g: 57, ball_rows: 5, groove_span_mm: 24.9, groove_width_mm: 1.3, groove_diameter_mm: 24.9,
     moment_factor_per_mm: 0.343, moment_factor_pair_per_mm: 0.081,
     notes: ["The ratings are the same as LM16's although this bushing is 2 mm thinner; no second source confirms
              them."]}
  - {name: LME20UU, bore_mm: 20, outer_diameter_mm: 32, length_mm: 45, dynamic_rating_N: 863, static_rating_N: 1370,
     mass_g: 91, ball_rows: 5, groove_span_mm: 31.5, groove_width_mm: 1.6, groove_diameter_mm: 30.3,
     moment_factor_per_mm: 0.291, moment_factor_pair_per_mm: 0.063}
  - {name: LME25UU, bore_mm: 25, outer_diameter_mm: 40, length_mm: 58, dynamic_rating_N: 980, static_rating_N: 1570,
     mass_g: 215, ball_rows: 6, groove_span_mm: 44.1, groove_width_mm: 1.85, groove_diameter_mm: 37.5,
     moment_factor_per_mm: 0.209, moment_factor_pair_per_mm: 0.052}
  - {name: LME30UU, bore_mm: 30, outer_diameter_mm: 47, length_mm: 68, dynamic_rating_N: 1570, static_rating_N: 2750,
     mass_g: 325, ball_rows: 6, groove_span_mm: 52.1, groove_width_mm: 1.85, groove_diameter_mm: 44.5,
     moment_factor_per_mm: 0.167, moment_factor_pair_per_mm: 0.045}
  - {name: LME40UU, bore_mm: 40, outer_diameter_mm: 62, length_mm: 80, dynamic_rating_N: 2160, static_rating_N: 4020,
     mass_g: 705, ball_rows: 6, groove_span_mm: 60.6, groove_width_mm: 2.15, groove_diameter_mm: 59,
     moment_factor_per_mm: 0.127, moment_factor_pair_per_mm: 0.039}
  - {name: LME50UU, bore_mm: 50, outer_diameter_mm: 75, length_mm: 100, dynamic_rating_N: 3820,
     static_rating_N: 7940, mass_g: 1130, ball_rows: 6, groove_span_mm: 77.6, groove_width_mm: 2.65,
     groove_diameter_mm: 72, moment_factor_per_mm: 0.105, moment_factor_pair_per_mm: 0.031}
  - {name: LME60UU, bore_mm: 60, outer_diameter_mm: 90, length_mm: 125, dynamic_rating_N: 4710,
     static_rating_N: 10000, mass_g: 2220, ball_rows: 6, groove_span_mm: 101.7, groove_width_mm: 3.15,
     groove_diameter_mm: 86.5, moment_factor_per_mm: 0.093, moment_factor_pair_per_mm: 0.024}
