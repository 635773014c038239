# Ball bushings of the Japanese metric sizes.
series: LM
maker: THK
style: sleeve
seals: 2
rating_basis_km: 50
max_temperature_C: 80
source: >-
  THK's tables as transcribed in github.com/oysteinkrog/thing_libutils (ae08c98, LM.csv). Ratings are for one ball
  row under the load. Temperature limit from THK catalogue 504E.
checked: >-
  Envelope and ratings agree with a THK distributor in every row; grooves and ball rows with THK catalogue 504E.
moment_factor_source: "THK, table of equivalent factors for linear bushings"
parts:
  - {name: LM3UU, bore_mm: 3, outer_diameter_mm: 7, length_mm: 10, dynamic_rating_N: 88.2, static_rating_N: 108,
     mass_g: 1.4, ball_rows: 4, moment_factor_per_mm: 1.566, moment_factor_pair_per_mm: 0.26}
  - {name: LM4UU, bore_mm: 4, outer_diameter_mm: 8, length_mm: 12, dynamic_rating_N: 88.2, static_rating_N: 127,
     mass_g: 1.9, ball_rows: 4, moment_factor_per_mm: 1.566, moment_factor_pair_per_mm: 0.21}
  - {name: LM5UU, bore_mm: 5, outer_diameter_mm: 10, length_mm: 15, dynamic_rating_N: 167, static_rating_N: 206,
     mass_g: 4, ball_rows: 4, groove_span_mm: 10.2, groove_width_mm: 1.1, groove_diameter_mm: 9.6,
     moment_factor_per_mm: 1.253, moment_factor_pair_per_mm: 0.178}
  - {name: LM6UU, bore_mm: 6, outer_diameter_mm: 12, length_mm: 19, dynamic_rating_N: 206, static_rating_N: 265,
     mass_g: 8, ball_rows: 4, groove_span_mm: 13.5, groove_width_mm: 1.1, groove_diameter_mm: 11.5,
     moment_factor_per_mm: 0.553, moment_factor_pair_per_mm: 0.162}
  - {name: LM8SUU, bore_mm: 8, outer_diameter_mm: 15, length_mm: 17, dynamic_rating_N: 176, static_rating_N: 225,
     mass_g: 11, ball_rows: 4, groove_span_mm: 11.5, groove_width_mm: 1.1, groove_diameter_mm: 14.3,
     moment_factor_per_mm: 0.708, moment_factor_pair_per_mm: 0.166}
  - {name: LM8UU, bore_mm: 8, outer_diameter_mm: 15, length_mm: 24, dynamic_rating_N: 265, static_rating_N: 402,
     mass_g: 16, ball_rows: 4, groove_span_mm: 17.5, groove_width_mm: 1.1, groove_diameter_mm: 14.3,
     moment_factor_per_mm: 0.442, moment_factor_pair_per_mm: 0.128}
  - {name: LM10UU, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, dynamic_rating_N: 373, static_rating_N: 549,
     mass_g: 30, ball_rows: 4, groove_span_mm: 22, groove_width_mm: 1.3, groove_diameter_mm: 18,
     moment_factor_per_mm: 0.389, moment_factor_pair_per_mm: 0.101}
  - {name: LM12UU, bore_mm: 12, outer_diameter_mm: 21, length_mm: 30, dynamic_rating_N: 412, static_rating_N: 598,
     mass_g: 31.5, ball_rows: 4, groove_span_mm: 23, groove_width_mm: 1.3, groove_diameter_mm: 20,
     moment_factor_per_mm: 0.389, moment_factor_pair_per_mm: 0.097}
  - {name: LM13UU, bore_mm: 13, outer_diameter_mm: 23, length_mm: 32, dynamic_rating_N: 510, static_rating_N: 775,
     mass_g: 43, ball_rows: 4, groove_span_mm: 23, groove_width_mm: 1.3, groove_diameter_mm: 22,
     moment_factor_per_mm: 0.343, moment_factor_pair_per_mm: 0.093}
  - {name: LM16UU, bore_mm: 16, outer_diameter_mm: 28, length_mm: 37, dynamic_rating_N: 775, static_rating_N: 1180,
     mass_g: 69, ball_rows: 5, groove_span_mm: 26.5, groove_width_mm: 1.6, groove_diameter_mm: 27,
     moment_factor_per_mm: 0.279, moment_factor_pair_per_mm: 0.084}
  - {name: LM20UU, bore_mm: 20, outer_diameter_mm: 32, length_mm: 42, dynamic_rating_N: 863, static_rating_N: 1370,
     mass_g: 87, ball_rows: 5, groove_span_mm: 30.5, groove_width_mm: 1.6, groove_diameter_mm: 30.5,
     moment_factor_per_mm: 0.257, moment_factor_pair_per_mm: 0.071}
  - {name: LM25UU, bore_mm: 25, outer_diameter_mm: 40, length_mm: 59, dynamic_rating_N: 980, static_rating_N: 1570,
     mass_g: 220, ball_rows: 6, groove_span_mm: 41, groove_width_mm: 1.85, groove_diameter_mm: 38,
     moment_factor_per_mm: 0.163, moment_factor_pair_per_mm: 0.054}
  - {name: LM30UU, bore_mm: 30, outer_diameter_mm: 45, length_mm: 64, dynamic_rating_N: 1570, static_rating_N: 2750,
     mass_g: 250, ball_rows: 6, groove_span_mm: 44.5, groove_width_mm: 1.85, groove_diameter_mm: 43,
     moment_factor_per_mm: 0.153, moment_factor_pair_per_mm: 0.049}
  - {name: LM35UU, bore_mm: 35, outer_diameter_mm: 52, length_mm: 70, dynamic_rating_N: 1670, static_rating_N: 3140,
     mass_g: 390, ball_rows: 6, groove_span_mm: 49.5, groove_width_mm: 2.1, groove_diameter_mm: 49,
     moment_factor_per_mm: 0.143, moment_factor_pair_per_mm: 0.045}
  - {name: LM40UU, bore_mm: 40, outer_diameter_mm: 60, length_mm: 80, dynamic_rating_N: 2160, static_rating_N: 4020,
     mass_g: 585, ball_rows: 6, groove_span_mm: 60.5, groove_width_mm: 2.1, groove_diameter_mm: 57,
     moment_factor_per_mm: 0.117, moment_factor_pair_per_mm: 0.04}
  - {name: LM50UU, bore_mm: 50, outer_diameter_mm: 80, length_mm: 100, dynamic_rating_N: 3820, static_rating_N: 7940,
     mass_g: 1580, ball_rows: 6, groove_span_mm: 74, groove_width_mm: 2.6, groove_diameter_mm: 76.5,
     moment_factor_per_mm: 0.096, moment_factor_pair_per_mm: 0.032}
  - {name: LM60UU, bore_mm: 60, outer_diameter_mm: 90, length_mm: 110, dynamic_rating_N: 4710,
     static_rating_N: 10000, mass_g: 2000, ball_rows: 6, groove_span_mm: 85, groove_width_mm: 3.15,
     groove_diameter_mm: 86.5, moment_factor_per_mm: 0.093, moment_factor_pair_per_mm: 0.028}
  - {name: LM80UU, bore_mm: 80, outer_diameter_mm: 120, length_mm: 140, groove_span_mm: 105.5, groove_width_mm: 4.15,
     groove_diameter_mm: 116, moment_factor_per_mm: 0.077, moment_factor_pair_per_mm: 0.022, rating_basis_km: null,
     source: "github.com/royasutton/omdl (17bc90f), which gives no rating or mass.", checked: "Envelope and groove
     positions agree with THK catalogue 507E."}
  - {name: LM100UU, bore_mm: 100, outer_diameter_mm: 150, length_mm: 175, groove_span_mm: 125.5,
     groove_width_mm: 4.15, groove_diameter_mm: 145, moment_factor_per_mm: 0.065, moment_factor_pair_per_mm: 0.017,
     rating_basis_km: null, source: "github.com/royasutton/omdl (17bc90f), which gives no rating or mass.",
     checked: "Envelope and groove positions agree with THK catalogue 507E."}
  - {name: LM120UU, bore_mm: 120, outer_diameter_mm: 180, length_mm: 200, groove_span_mm: 158.5,
     groove_width_mm: 4.15, groove_diameter_mm: 175, moment_factor_per_mm: 0.051, moment_factor_pair_per_mm: 0.015,
     rating_basis_km: null, source: "github.com/royasutton/omdl (17bc90f), which gives no rating or mass.",
     checked: "Envelope and groove positions agree with THK catalogue 507E, which has a groove span of 158.6 mm."}
  - {name: LM150UU, bore_mm: 150, outer_diameter_mm: 210, length_mm: 240, groove_span_mm: 170.6,
     groove_width_mm: 5.15, groove_diameter_mm: 204, maker: null, max_temperature_C: null, rating_basis_km: null,
     source: "github.com/royasutton/omdl (17bc90f), which gives no rating or mass.", checked: "One source only."}
