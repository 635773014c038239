# Ball bushings with a two-flat flange, standard and long.
series: LMH
maker: THK
style: oval_flange
seals: 2
rating_basis_km: 50
max_temperature_C: 80
source: >-
  THK's tables as transcribed in github.com/oysteinkrog/thing_libutils (ae08c98, LMH.csv and LMH-L.csv). Ratings are
  for one ball row under the load. Temperature limit from THK catalogue 504E.
checked: >-
  Flanges agree with a distributor's table, except the notes. Envelope and ratings equal those of the plain bushing.
moment_factor_source: "THK, table of equivalent factors for linear bushings"
parts:
  - {name: LMH6UU, bore_mm: 6, outer_diameter_mm: 12, length_mm: 19, dynamic_rating_N: 206, static_rating_N: 265,
     mass_g: 18, ball_rows: 4, flange_diameter_mm: 28, flange_width_mm: 18, flange_thickness_mm: 5,
     hole_pitch_x_mm: 20, hole_diameter_mm: 3.4, counterbore_diameter_mm: 6.5, counterbore_depth_mm: 3.3,
     moment_factor_per_mm: 0.553, moment_factor_pair_per_mm: 0.162}
  - {name: LMH8UU, bore_mm: 8, outer_diameter_mm: 15, length_mm: 24, dynamic_rating_N: 265, static_rating_N: 402,
     mass_g: 28, ball_rows: 4, flange_diameter_mm: 32, flange_width_mm: 21, flange_thickness_mm: 5,
     hole_pitch_x_mm: 24, hole_diameter_mm: 3.4, counterbore_diameter_mm: 6.5, counterbore_depth_mm: 3.3,
     moment_factor_per_mm: 0.442, moment_factor_pair_per_mm: 0.128}
  - {name: LMH10UU, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, dynamic_rating_N: 373, static_rating_N: 549,
     mass_g: 50, ball_rows: 4, flange_diameter_mm: 39, flange_width_mm: 25, flange_thickness_mm: 6,
     hole_pitch_x_mm: 29, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4,
     moment_factor_per_mm: 0.389, moment_factor_pair_per_mm: 0.101,
     notes: ["A distributor gives a flange diameter of 40 mm, not 39."]}
  - {name: LMH12UU, bore_mm: 12, outer_diameter_mm: 21, length_mm: 30, dynamic_rating_N: 412, static_rating_N: 598,
     mass_g: 55, ball_rows: 4, flange_diameter_mm: 42, flange_width_mm: 27, flange_thickness_mm: 6,
     hole_pitch_x_mm: 32, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4,
     moment_factor_per_mm: 0.389, moment_factor_pair_per_mm: 0.097}
  - {name: LMH13UU, bore_mm: 13, outer_diameter_mm: 23, length_mm: 32, dynamic_rating_N: 510, static_rating_N: 775,
     mass_g: 70, ball_rows: 4, flange_diameter_mm: 43, flange_width_mm: 29, flange_thickness_mm: 6,
     hole_pitch_x_mm: 33, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4,
     moment_factor_per_mm: 0.343, moment_factor_pair_per_mm: 0.093}
  - {name: LMH16UU, bore_mm: 16, outer_diameter_mm: 28, length_mm: 37, dynamic_rating_N: 775, static_rating_N: 1180,
     mass_g: 95, ball_rows: 5, flange_diameter_mm: 48, flange_width_mm: 34, flange_thickness_mm: 6,
     hole_pitch_x_mm: 31, hole_pitch_y_mm: 22, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8,
     counterbore_depth_mm: 4.4, moment_factor_per_mm: 0.279, moment_factor_pair_per_mm: 0.084,
     notes: ["The transcribed table has a flange width of 347 mm, a slip corrected to 34 from a second source."]}
  - {name: LMH20UU, bore_mm: 20, outer_diameter_mm: 32, length_mm: 42, dynamic_rating_N: 863, static_rating_N: 1370,
     mass_g: 150, ball_rows: 5, flange_diameter_mm: 54, flange_width_mm: 38, flange_thickness_mm: 8,
     hole_pitch_x_mm: 36, hole_pitch_y_mm: 24, hole_diameter_mm: 5.5, counterbore_diameter_mm: 9.2,
     counterbore_depth_mm: 5.4, moment_factor_per_mm: 0.257, moment_factor_pair_per_mm: 0.071,
     notes: ["A distributor gives a counterbore of 9.5 mm, not 9.2."]}
  - {name: LMH25UU, bore_mm: 25, outer_diameter_mm: 40, length_mm: 59, dynamic_rating_N: 980, static_rating_N: 1570,
     mass_g: 275, ball_rows: 6, flange_diameter_mm: 62, flange_width_mm: 46, flange_thickness_mm: 8,
     hole_pitch_x_mm: 40, hole_pitch_y_mm: 32, hole_diameter_mm: 5.5, counterbore_diameter_mm: 9.2,
     counterbore_depth_mm: 5.4, moment_factor_per_mm: 0.163, moment_factor_pair_per_mm: 0.054,
     notes: ["A distributor gives a counterbore of 9.5 mm, not 9.2."]}
  - {name: LMH30UU, bore_mm: 30, outer_diameter_mm: 45, length_mm: 64, dynamic_rating_N: 1570, static_rating_N: 2750,
     mass_g: 350, ball_rows: 6, flange_diameter_mm: 74, flange_width_mm: 51, flange_thickness_mm: 10,
     hole_pitch_x_mm: 49, hole_pitch_y_mm: 35, hole_diameter_mm: 6.6, counterbore_diameter_mm: 11,
     counterbore_depth_mm: 6.5, moment_factor_per_mm: 0.153, moment_factor_pair_per_mm: 0.049}
  - {name: LMH6LUU, bore_mm: 6, outer_diameter_mm: 12, length_mm: 35, dynamic_rating_N: 324, static_rating_N: 529,
     mass_g: 28, ball_rows: 4, flange_diameter_mm: 28, flange_width_mm: 18, flange_thickness_mm: 5,
     hole_pitch_x_mm: 20, hole_diameter_mm: 3.4, counterbore_diameter_mm: 6.5, counterbore_depth_mm: 3.3,
     moment_factor_per_mm: 0.402}
  - {name: LMH8LUU, bore_mm: 8, outer_diameter_mm: 15, length_mm: 45, dynamic_rating_N: 431, static_rating_N: 784,
     mass_g: 40, ball_rows: 4, flange_diameter_mm: 32, flange_width_mm: 21, flange_thickness_mm: 5,
     hole_pitch_x_mm: 24, hole_diameter_mm: 3.4, counterbore_diameter_mm: 6.5, counterbore_depth_mm: 3.3,
     moment_factor_per_mm: 0.302}
  - {name: LMH10LUU, bore_mm: 10, outer_diameter_mm: 19, length_mm: 55, dynamic_rating_N: 588, static_rating_N: 1100,
     mass_g: 75, ball_rows: 4, flange_diameter_mm: 39, flange_width_mm: 25, flange_thickness_mm: 6,
     hole_pitch_x_mm: 29, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4,
     moment_factor_per_mm: 0.236,
     notes: ["A distributor gives a flange diameter of 40 mm, not 39."]}
  - {name: LMH12LUU, bore_mm: 12, outer_diameter_mm: 21, length_mm: 57, dynamic_rating_N: 657, static_rating_N: 1200,
     mass_g: 82, ball_rows: 4, flange_diameter_mm: 42, flange_width_mm: 27, flange_thickness_mm: 6,
     hole_pitch_x_mm: 32, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4,
     moment_factor_per_mm: 0.226}
  - {name: LMH13LUU, bore_mm: 13, outer_diameter_mm: 23, length_mm: 61, dynamic_rating_N: 814, static_rating_N: 1570,
     mass_g: 107, ball_rows: 4, flange_diameter_mm: 43, flange_width_mm: 29, flange_thickness_mm: 6,
     hole_pitch_x_mm: 33, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4,
     moment_factor_per_mm: 0.214}
  - {name: LMH16LUU, bore_mm: 16, outer_diameter_mm: 28, length_mm: 70, dynamic_rating_N: 1230,
     static_rating_N: 2350, mass_g: 143, ball_rows: 5, flange_diameter_mm: 48, flange_width_mm: 34,
     flange_thickness_mm: 6, hole_pitch_x_mm: 31, hole_pitch_y_mm: 22, hole_diameter_mm: 4.5,
     counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4, moment_factor_per_mm: 0.192}
  - {name: LMH20LUU, bore_mm: 20, outer_diameter_mm: 32, length_mm: 80, dynamic_rating_N: 1400,
     static_rating_N: 2750, mass_g: 225, ball_rows: 5, flange_diameter_mm: 54, flange_width_mm: 38,
     flange_thickness_mm: 8, hole_pitch_x_mm: 36, hole_pitch_y_mm: 24, hole_diameter_mm: 5.5,
     counterbore_diameter_mm: 9.2, counterbore_depth_mm: 5.4, moment_factor_per_mm: 0.164,
     notes: ["A distributor gives a counterbore of 9.5 mm, not 9.2."]}
  - {name: LMH25LUU, bore_mm: 25, outer_diameter_mm: 40, length_mm: 112, dynamic_rating_N: 1560,
     static_rating_N: 3140, mass_g: 450, ball_rows: 6, flange_diameter_mm: 62, flange_width_mm: 46,
     flange_thickness_mm: 8, hole_pitch_x_mm: 40, hole_pitch_y_mm: 32, hole_diameter_mm: 5.5,
     counterbore_diameter_mm: 9.2, counterbore_depth_mm: 5.4, moment_factor_per_mm: 0.12,
     notes: ["A distributor gives a counterbore of 9.5 mm, not 9.2."]}
  - {name: LMH30LUU, bore_mm: 30, outer_diameter_mm: 45, length_mm: 123, dynamic_rating_N: 2490,
     static_rating_N: 5490, mass_g: 575, ball_rows: 6, flange_diameter_mm: 74, flange_width_mm: 51,
     flange_thickness_mm: 10, hole_pitch_x_mm: 49, hole_pitch_y_mm: 35, hole_diameter_mm: 6.6,
     counterbore_diameter_mm: 11, counterbore_depth_mm: 6.5, moment_factor_per_mm: 0.106}
