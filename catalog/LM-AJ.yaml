# Slit ball bushings, whose clearance is set by a clamping housing.
series: LM-AJ
maker: THK
style: sleeve
seals: 2
rating_basis_km: 50
max_temperature_C: 80
source: >-
  Slit from THK catalogue 504E. Closed bushing: THK's tables as transcribed in github.com/oysteinkrog/thing_libutils
  (ae08c98, LM.csv). Ratings are for one ball row under the load. Temperature limit from THK catalogue 504E.
checked: >-
  The slit widths have one source, whose column was matched to the sizes by order.
moment_factor_source: "THK, table of equivalent factors for linear bushings"
notes:
  - >-
    Envelope, grooves, ratings and mass are those of the closed LM bushing, whose row of THK's table it shares.
parts:
  - {name: LM6UU-AJ, bore_mm: 6, outer_diameter_mm: 12, length_mm: 19, dynamic_rating_N: 206, static_rating_N: 265,
     mass_g: 8, ball_rows: 4, groove_span_mm: 13.5, groove_width_mm: 1.1, groove_diameter_mm: 11.5, slit_width_mm: 1,
     moment_factor_per_mm: 0.553, moment_factor_pair_per_mm: 0.162}
  - {name: LM8SUU-AJ, bore_mm: 8, outer_diameter_mm: 15, length_mm: 17, dynamic_rating_N: 176, static_rating_N: 225,
     mass_g: 11, ball_rows: 4, groove_span_mm: 11.5, groove_width_mm: 1.1, groove_diameter_mm: 14.3,
     slit_width_mm: 1, moment_factor_per_mm: 0.708, moment_factor_pair_per_mm: 0.166}
  - {name: LM8UU-AJ, bore_mm: 8, outer_diameter_mm: 15, length_mm: 24, dynamic_rating_N: 265, static_rating_N: 402,
     mass_g: 16, ball_rows: 4, groove_span_mm: 17.5, groove_width_mm: 1.1, groove_diameter_mm: 14.3,
     slit_width_mm: 1, moment_factor_per_mm: 0.442, moment_factor_pair_per_mm: 0.128}
  - {name: LM10UU-AJ, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, dynamic_rating_N: 373, static_rating_N: 549,
     mass_g: 30, ball_rows: 4, groove_span_mm: 22, groove_width_mm: 1.3, groove_diameter_mm: 18, slit_width_mm: 1,
     moment_factor_per_mm: 0.389, moment_factor_pair_per_mm: 0.101}
  - {name: LM12UU-AJ, bore_mm: 12, outer_diameter_mm: 21, length_mm: 30, dynamic_rating_N: 412, static_rating_N: 598,
     mass_g: 31.5, ball_rows: 4, groove_span_mm: 23, groove_width_mm: 1.3, groove_diameter_mm: 20,
     slit_width_mm: 1.5, moment_factor_per_mm: 0.389, moment_factor_pair_per_mm: 0.097}
  - {name: LM13UU-AJ, bore_mm: 13, outer_diameter_mm: 23, length_mm: 32, dynamic_rating_N: 510, static_rating_N: 775,
     mass_g: 43, ball_rows: 4, groove_span_mm: 23, groove_width_mm: 1.3, groove_diameter_mm: 22, slit_width_mm: 1.5,
     moment_factor_per_mm: 0.343, moment_factor_pair_per_mm: 0.093}
  - {name: LM16UU-AJ, bore_mm: 16, outer_diameter_mm: 28, length_mm: 37, dynamic_rating_N: 775,
     static_rating_N: 1180, mass_g: 69, ball_rows: 5, groove_span_mm: 26.5, groove_width_mm: 1.6,
     groove_diameter_mm: 27, slit_width_mm: 1.5, moment_factor_per_mm: 0.279, moment_factor_pair_per_mm: 0.084}
  - {name: LM20UU-AJ, bore_mm: 20, outer_diameter_mm: 32, length_mm: 42, dynamic_rating_N: 863,
     static_rating_N: 1370, mass_g: 87, ball_rows: 5, groove_span_mm: 30.5, groove_width_mm: 1.6,
     groove_diameter_mm: 30.5, slit_width_mm: 1.5, moment_factor_per_mm: 0.257, moment_factor_pair_per_mm: 0.071}
  - {name: LM25UU-AJ, bore_mm: 25, outer_diameter_mm: 40, length_mm: 59, dynamic_rating_N: 980,
     static_rating_N: 1570, mass_g: 220, ball_rows: 6, groove_span_mm: 41, groove_width_mm: 1.85,
     groove_diameter_mm: 38, slit_width_mm: 2, moment_factor_per_mm: 0.163, moment_factor_pair_per_mm: 0.054}
  - {name: LM30UU-AJ, bore_mm: 30, outer_diameter_mm: 45, length_mm: 64, dynamic_rating_N: 1570,
     static_rating_N: 2750, mass_g: 250, ball_rows: 6, groove_span_mm: 44.5, groove_width_mm: 1.85,
     groove_diameter_mm: 43, slit_width_mm: 2.5, moment_factor_per_mm: 0.153, moment_factor_pair_per_mm: 0.049}
  - {name: LM35UU-AJ, bore_mm: 35, outer_diameter_mm: 52, length_mm: 70, dynamic_rating_N: 1670,
     static_rating_N: 3140, mass_g: 390, ball_rows: 6, groove_span_mm: 49.5, groove_width_mm: 2.1,
     groove_diameter_mm: 49, slit_width_mm: 2.5, moment_factor_per_mm: 0.143, moment_factor_pair_per_mm: 0.045}
  - {name: LM40UU-AJ, bore_mm: 40, outer_diameter_mm: 60, length_mm: 80, dynamic_rating_N: 2160,
     static_rating_N: 4020, mass_g: 585, ball_rows: 6, groove_span_mm: 60.5, groove_width_mm: 2.1,
     groove_diameter_mm: 57, slit_width_mm: 3, moment_factor_per_mm: 0.117, moment_factor_pair_per_mm: 0.04}
  - {name: LM50UU-AJ, bore_mm: 50, outer_diameter_mm: 80, length_mm: 100, dynamic_rating_N: 3820,
     static_rating_N: 7940, mass_g: 1580, ball_rows: 6, groove_span_mm: 74, groove_width_mm: 2.6,
     groove_diameter_mm: 76.5, slit_width_mm: 3, moment_factor_per_mm: 0.096, moment_factor_pair_per_mm: 0.032}
