# Long ball bushings.
series: LM-L
maker: THK
style: sleeve
seals: 2
rating_basis_km: 50
max_temperature_C: 80
source: >-
  THK's tables as transcribed in github.com/oysteinkrog/thing_libutils (ae08c98, LM-L.csv). Ratings are for one ball
  row under the load. Temperature limit from THK catalogue 504E.
checked: >-
  Ratings and masses have one source. Dimensions up to size 16, except 13, agree with NopSCADlib.
moment_factor_source: "THK, table of equivalent factors for linear bushings"
parts:
  - {name: LM3LUU, bore_mm: 3, outer_diameter_mm: 7, length_mm: 19, dynamic_rating_N: 139, static_rating_N: 216,
     mass_g: 3, ball_rows: 4, moment_factor_per_mm: 0.654}
  - {name: LM4LUU, bore_mm: 4, outer_diameter_mm: 8, length_mm: 23, dynamic_rating_N: 139, static_rating_N: 254,
     mass_g: 4, ball_rows: 4, moment_factor_per_mm: 0.578}
  - {name: LM5LUU, bore_mm: 5, outer_diameter_mm: 10, length_mm: 29, dynamic_rating_N: 263, static_rating_N: 412,
     mass_g: 8, ball_rows: 4, groove_span_mm: 20, groove_width_mm: 1.1, groove_diameter_mm: 9.6,
     moment_factor_per_mm: 0.446,
     notes: ["NopSCADlib has this size 28 mm long, not 29: measure yours."]}
  - {name: LM6LUU, bore_mm: 6, outer_diameter_mm: 12, length_mm: 35, dynamic_rating_N: 324, static_rating_N: 529,
     mass_g: 16, ball_rows: 4, groove_span_mm: 27, groove_width_mm: 1.1, groove_diameter_mm: 11.5,
     moment_factor_per_mm: 0.402}
  - {name: LM8LUU, bore_mm: 8, outer_diameter_mm: 15, length_mm: 45, dynamic_rating_N: 431, static_rating_N: 784,
     mass_g: 31, ball_rows: 4, groove_span_mm: 35, groove_width_mm: 1.1, groove_diameter_mm: 14.3,
     moment_factor_per_mm: 0.302}
  - {name: LM10LUU, bore_mm: 10, outer_diameter_mm: 19, length_mm: 55, dynamic_rating_N: 588, static_rating_N: 1100,
     mass_g: 62, ball_rows: 4, groove_span_mm: 44, groove_width_mm: 1.3, groove_diameter_mm: 18,
     moment_factor_per_mm: 0.236}
  - {name: LM12LUU, bore_mm: 12, outer_diameter_mm: 21, length_mm: 57, dynamic_rating_N: 657, static_rating_N: 1200,
     mass_g: 80, ball_rows: 4, groove_span_mm: 46, groove_width_mm: 1.3, groove_diameter_mm: 20,
     moment_factor_per_mm: 0.226}
  - {name: LM13LUU, bore_mm: 13, outer_diameter_mm: 23, length_mm: 61, dynamic_rating_N: 814, static_rating_N: 1570,
     mass_g: 90, ball_rows: 4, groove_span_mm: 46, groove_width_mm: 1.3, groove_diameter_mm: 22,
     moment_factor_per_mm: 0.214}
  - {name: LM16LUU, bore_mm: 16, outer_diameter_mm: 28, length_mm: 70, dynamic_rating_N: 1230, static_rating_N: 2350,
     mass_g: 145, ball_rows: 5, groove_span_mm: 53, groove_width_mm: 1.6, groove_diameter_mm: 27,
     moment_factor_per_mm: 0.192}
  - {name: LM20LUU, bore_mm: 20, outer_diameter_mm: 32, length_mm: 80, dynamic_rating_N: 1400, static_rating_N: 2750,
     mass_g: 180, ball_rows: 5, groove_span_mm: 61, groove_width_mm: 1.6, groove_diameter_mm: 30.5,
     moment_factor_per_mm: 0.164}
  - {name: LM25LUU, bore_mm: 25, outer_diameter_mm: 40, length_mm: 112, dynamic_rating_N: 1560,
     static_rating_N: 3140, mass_g: 440, ball_rows: 6, groove_span_mm: 82, groove_width_mm: 1.85,
     groove_diameter_mm: 38, moment_factor_per_mm: 0.12}
  - {name: LM30LUU, bore_mm: 30, outer_diameter_mm: 45, length_mm: 123, dynamic_rating_N: 2490,
     static_rating_N: 5490, mass_g: 580, ball_rows: 6, groove_span_mm: 89, groove_width_mm: 1.85,
     groove_diameter_mm: 43, moment_factor_per_mm: 0.106}
  - {name: LM35LUU, bore_mm: 35, outer_diameter_mm: 52, length_mm: 135, dynamic_rating_N: 2650,
     static_rating_N: 6270, mass_g: 795, ball_rows: 6, groove_span_mm: 99, groove_width_mm: 2.1,
     groove_diameter_mm: 49, moment_factor_per_mm: 0.1}
  - {name: LM40LUU, bore_mm: 40, outer_diameter_mm: 60, length_mm: 154, dynamic_rating_N: 3430,
     static_rating_N: 8040, mass_g: 1170, ball_rows: 6, groove_span_mm: 121, groove_width_mm: 2.1,
     groove_diameter_mm: 57, moment_factor_per_mm: 0.086}
  - {name: LM50LUU, bore_mm: 50, outer_diameter_mm: 80, length_mm: 192, dynamic_rating_N: 6080,
     static_rating_N: 15900, mass_g: 3100, ball_rows: 6, groove_span_mm: 148, groove_width_mm: 2.6,
     groove_diameter_mm: 76.5, moment_factor_per_mm: 0.068}
  - {name: LM60LUU, bore_mm: 60, outer_diameter_mm: 90, length_mm: 211, dynamic_rating_N: 7650,
     static_rating_N: 20000, mass_g: 3500, ball_rows: 6, groove_span_mm: 170, groove_width_mm: 3.15,
     groove_diameter_mm: 86.5, moment_factor_per_mm: 0.062}
