# Ball bushings with a square flange, standard and long.
series: LMK
maker: THK
style: square_flange
seals: 2
rating_basis_km: 50
max_temperature_C: 80
source: >-
  THK's tables as transcribed in github.com/oysteinkrog/thing_libutils (ae08c98, LMK.csv and LMK-L.csv). Ratings are
  for one ball row under the load. Temperature limit from THK catalogue 504E.
checked: >-
  Flanges agree with a distributor's table, except the notes. Envelope and ratings equal those of the plain bushing.
moment_factor_source: "THK, table of equivalent factors for linear bushings"
parts:
  - {name: LMK6UU, bore_mm: 6, outer_diameter_mm: 12, length_mm: 19, dynamic_rating_N: 206, static_rating_N: 265,
     mass_g: 18.5, ball_rows: 4, flange_diameter_mm: 28, flange_width_mm: 22, flange_thickness_mm: 5,
     bolt_circle_mm: 20, hole_diameter_mm: 3.4, counterbore_diameter_mm: 6.5, counterbore_depth_mm: 3.3,
     moment_factor_per_mm: 0.553, moment_factor_pair_per_mm: 0.162}
  - {name: LMK8SUU, bore_mm: 8, outer_diameter_mm: 15, length_mm: 17, dynamic_rating_N: 176, static_rating_N: 225,
     mass_g: 23, ball_rows: 4, flange_diameter_mm: 32, flange_width_mm: 25, flange_thickness_mm: 5,
     bolt_circle_mm: 24, hole_diameter_mm: 3.4, counterbore_diameter_mm: 6.5, counterbore_depth_mm: 3.3,
     moment_factor_per_mm: 0.708, moment_factor_pair_per_mm: 0.166}
  - {name: LMK8UU, bore_mm: 8, outer_diameter_mm: 15, length_mm: 24, dynamic_rating_N: 265, static_rating_N: 402,
     mass_g: 29, ball_rows: 4, flange_diameter_mm: 32, flange_width_mm: 25, flange_thickness_mm: 5,
     bolt_circle_mm: 24, hole_diameter_mm: 3.4, counterbore_diameter_mm: 6.5, counterbore_depth_mm: 3.3,
     moment_factor_per_mm: 0.442, moment_factor_pair_per_mm: 0.128}
  - {name: LMK10UU, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, dynamic_rating_N: 373, static_rating_N: 549,
     mass_g: 61, ball_rows: 4, flange_diameter_mm: 39, flange_width_mm: 30, flange_thickness_mm: 6,
     bolt_circle_mm: 29, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4,
     moment_factor_per_mm: 0.389, moment_factor_pair_per_mm: 0.101,
     notes: ["A distributor gives a flange diameter of 40 mm, not 39."]}
  - {name: LMK12UU, bore_mm: 12, outer_diameter_mm: 21, length_mm: 30, dynamic_rating_N: 412, static_rating_N: 598,
     mass_g: 56, ball_rows: 4, flange_diameter_mm: 42, flange_width_mm: 32, flange_thickness_mm: 6,
     bolt_circle_mm: 32, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4,
     moment_factor_per_mm: 0.389, moment_factor_pair_per_mm: 0.097}
  - {name: LMK13UU, bore_mm: 13, outer_diameter_mm: 23, length_mm: 32, dynamic_rating_N: 510, static_rating_N: 775,
     mass_g: 75, ball_rows: 4, flange_diameter_mm: 43, flange_width_mm: 34, flange_thickness_mm: 6,
     bolt_circle_mm: 33, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4,
     moment_factor_per_mm: 0.343, moment_factor_pair_per_mm: 0.093}
  - {name: LMK16UU, bore_mm: 16, outer_diameter_mm: 28, length_mm: 37, dynamic_rating_N: 775, static_rating_N: 1180,
     mass_g: 104, ball_rows: 5, flange_diameter_mm: 48, flange_width_mm: 37, flange_thickness_mm: 6,
     bolt_circle_mm: 38, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4,
     moment_factor_per_mm: 0.279, moment_factor_pair_per_mm: 0.084}
  - {name: LMK20UU, bore_mm: 20, outer_diameter_mm: 32, length_mm: 42, dynamic_rating_N: 863, static_rating_N: 1370,
     mass_g: 145, ball_rows: 5, flange_diameter_mm: 54, flange_width_mm: 42, flange_thickness_mm: 8,
     bolt_circle_mm: 43, hole_diameter_mm: 5.5, counterbore_diameter_mm: 9.2, counterbore_depth_mm: 5.4,
     moment_factor_per_mm: 0.257, moment_factor_pair_per_mm: 0.071,
     notes: ["A distributor gives a counterbore of 9.5 mm, not 9.2."]}
  - {name: LMK25UU, bore_mm: 25, outer_diameter_mm: 40, length_mm: 59, dynamic_rating_N: 980, static_rating_N: 1570,
     mass_g: 300, ball_rows: 6, flange_diameter_mm: 62, flange_width_mm: 50, flange_thickness_mm: 8,
     bolt_circle_mm: 51, hole_diameter_mm: 5.5, counterbore_diameter_mm: 9.2, counterbore_depth_mm: 5.4,
     moment_factor_per_mm: 0.163, moment_factor_pair_per_mm: 0.054,
     notes: ["A distributor gives a counterbore of 9.5 mm, not 9.2."]}
  - {name: LMK30UU, bore_mm: 30, outer_diameter_mm: 45, length_mm: 64, dynamic_rating_N: 1570, static_rating_N: 2750,
     mass_g: 375, ball_rows: 6, flange_diameter_mm: 74, flange_width_mm: 58, flange_thickness_mm: 10,
     bolt_circle_mm: 60, hole_diameter_mm: 6.6, counterbore_diameter_mm: 11, counterbore_depth_mm: 6.5,
     moment_factor_per_mm: 0.153, moment_factor_pair_per_mm: 0.049}
  - {name: LMK35UU, bore_mm: 35, outer_diameter_mm: 52, length_mm: 70, dynamic_rating_N: 1670, static_rating_N: 3140,
     mass_g: 692, ball_rows: 6, flange_diameter_mm: 82, flange_width_mm: 64, flange_thickness_mm: 10,
     bolt_circle_mm: 67, hole_diameter_mm: 6.6, counterbore_diameter_mm: 11, counterbore_depth_mm: 6.5,
     moment_factor_per_mm: 0.143, moment_factor_pair_per_mm: 0.045}
  - {name: LMK40UU, bore_mm: 40, outer_diameter_mm: 60, length_mm: 80, dynamic_rating_N: 2160, static_rating_N: 4020,
     mass_g: 864, ball_rows: 6, flange_diameter_mm: 96, flange_width_mm: 75, flange_thickness_mm: 13,
     bolt_circle_mm: 78, hole_diameter_mm: 9, counterbore_diameter_mm: 14, counterbore_depth_mm: 8.6,
     moment_factor_per_mm: 0.117, moment_factor_pair_per_mm: 0.04,
     notes: ["The transcribed table has a bore of 45 mm, a slip corrected to 40 from a second source."]}
  - {name: LMK50UU, bore_mm: 50, outer_diameter_mm: 80, length_mm: 100, dynamic_rating_N: 3820,
     static_rating_N: 7940, mass_g: 2020, ball_rows: 6, flange_diameter_mm: 116, flange_width_mm: 92,
     flange_thickness_mm: 13, bolt_circle_mm: 98, hole_diameter_mm: 9, counterbore_diameter_mm: 14,
     counterbore_depth_mm: 8.6, moment_factor_per_mm: 0.096, moment_factor_pair_per_mm: 0.032}
  - {name: LMK60UU, bore_mm: 60, outer_diameter_mm: 90, length_mm: 110, dynamic_rating_N: 4710,
     static_rating_N: 10000, mass_g: 2520, ball_rows: 6, flange_diameter_mm: 134, flange_width_mm: 106,
     flange_thickness_mm: 18, bolt_circle_mm: 112, hole_diameter_mm: 11, counterbore_diameter_mm: 17.5,
     counterbore_depth_mm: 10.8, moment_factor_per_mm: 0.093, moment_factor_pair_per_mm: 0.028}
  - {name: LMK6LUU, bore_mm: 6, outer_diameter_mm: 12, length_mm: 35, dynamic_rating_N: 324, static_rating_N: 529,
     mass_g: 26, ball_rows: 4, flange_diameter_mm: 28, flange_width_mm: 22, flange_thickness_mm: 5,
     bolt_circle_mm: 20, hole_diameter_mm: 3.4, counterbore_diameter_mm: 6.5, counterbore_depth_mm: 3.3,
     moment_factor_per_mm: 0.402}
  - {name: LMK8LUU, bore_mm: 8, outer_diameter_mm: 15, length_mm: 45, dynamic_rating_N: 431, static_rating_N: 784,
     mass_g: 46, ball_rows: 4, flange_diameter_mm: 32, flange_width_mm: 25, flange_thickness_mm: 5,
     bolt_circle_mm: 24, hole_diameter_mm: 3.4, counterbore_diameter_mm: 6.5, counterbore_depth_mm: 3.3,
     moment_factor_per_mm: 0.302}
  - {name: LMK10LUU, bore_mm: 10, outer_diameter_mm: 19, length_mm: 55, dynamic_rating_N: 588, static_rating_N: 1100,
     mass_g: 88, ball_rows: 4, flange_diameter_mm: 39, flange_width_mm: 30, flange_thickness_mm: 6,
     bolt_circle_mm: 29, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4,
     moment_factor_per_mm: 0.236,
     notes: ["A distributor gives a flange diameter of 40 mm, not 39."]}
  - {name: LMK12LUU, bore_mm: 12, outer_diameter_mm: 21, length_mm: 57, dynamic_rating_N: 657, static_rating_N: 1200,
     mass_g: 82, ball_rows: 4, flange_diameter_mm: 42, flange_width_mm: 32, flange_thickness_mm: 6,
     bolt_circle_mm: 32, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4,
     moment_factor_per_mm: 0.226}
  - {name: LMK13LUU, bore_mm: 13, outer_diameter_mm: 23, length_mm: 61, dynamic_rating_N: 814, static_rating_N: 1570,
     mass_g: 108, ball_rows: 4, flange_diameter_mm: 43, flange_width_mm: 34, flange_thickness_mm: 6,
     bolt_circle_mm: 33, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.4,
     moment_factor_per_mm: 0.214}
  - {name: LMK16LUU, bore_mm: 16, outer_diameter_mm: 28, length_mm: 70, dynamic_rating_N: 1230,
     static_rating_N: 2350, mass_g: 160, ball_rows: 5, flange_diameter_mm: 48, flange_width_mm: 37,
     flange_thickness_mm: 6, bolt_circle_mm: 38, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8,
     counterbore_depth_mm: 4.4, moment_factor_per_mm: 0.192}
  - {name: LMK20LUU, bore_mm: 20, outer_diameter_mm: 32, length_mm: 80, dynamic_rating_N: 1400,
     static_rating_N: 2750, mass_g: 230, ball_rows: 5, flange_diameter_mm: 54, flange_width_mm: 42,
     flange_thickness_mm: 8, bolt_circle_mm: 43, hole_diameter_mm: 5.5, counterbore_diameter_mm: 9.2,
     counterbore_depth_mm: 5.4, moment_factor_per_mm: 0.164,
     notes: ["A distributor gives a counterbore of 9.5 mm, not 9.2."]}
  - {name: LMK25LUU, bore_mm: 25, outer_diameter_mm: 40, length_mm: 112, dynamic_rating_N: 1560,
     static_rating_N: 3140, mass_g: 475, ball_rows: 6, flange_diameter_mm: 62, flange_width_mm: 50,
     flange_thickness_mm: 8, bolt_circle_mm: 51, hole_diameter_mm: 5.5, counterbore_diameter_mm: 9.2,
     counterbore_depth_mm: 5.4, moment_factor_per_mm: 0.12,
     notes: ["A distributor gives a counterbore of 9.5 mm, not 9.2."]}
  - {name: LMK30LUU, bore_mm: 30, outer_diameter_mm: 45, length_mm: 123, dynamic_rating_N: 2490,
     static_rating_N: 5490, mass_g: 575, ball_rows: 6, flange_diameter_mm: 74, flange_width_mm: 58,
     flange_thickness_mm: 10, bolt_circle_mm: 60, hole_diameter_mm: 6.6, counterbore_diameter_mm: 11,
     counterbore_depth_mm: 6.5, moment_factor_per_mm: 0.106}
  - {name: LMK35LUU, bore_mm: 35, outer_diameter_mm: 52, length_mm: 135, dynamic_rating_N: 2650,
     static_rating_N: 6270, mass_g: 870, ball_rows: 6, flange_diameter_mm: 82, flange_width_mm: 64,
     flange_thickness_mm: 10, bolt_circle_mm: 67, hole_diameter_mm: 6.6, counterbore_diameter_mm: 11,
     counterbore_depth_mm: 6.5, moment_factor_per_mm: 0.1}
  - {name: LMK40LUU, bore_mm: 40, outer_diameter_mm: 60, length_mm: 154, dynamic_rating_N: 3430,
     static_rating_N: 8040, mass_g: 1380, ball_rows: 6, flange_diameter_mm: 96, flange_width_mm: 75,
     flange_thickness_mm: 13, bolt_circle_mm: 78, hole_diameter_mm: 9, counterbore_diameter_mm: 14,
     counterbore_depth_mm: 8.6, moment_factor_per_mm: 0.086,
     notes: ["The transcribed table has a bore of 45 mm, a slip corrected to 40 from a second source."]}
  - {name: LMK50LUU, bore_mm: 50, outer_diameter_mm: 80, length_mm: 192, dynamic_rating_N: 6080,
     static_rating_N: 15900, mass_g: 3300, ball_rows: 6, flange_diameter_mm: 116, flange_width_mm: 92,
     flange_thickness_mm: 13, bolt_circle_mm: 98, hole_diameter_mm: 9, counterbore_diameter_mm: 14,
     counterbore_depth_mm: 8.6, moment_factor_per_mm: 0.068}
  - {name: LMK60LUU, bore_mm: 60, outer_diameter_mm: 90, length_mm: 211, dynamic_rating_N: 7650,
     static_rating_N: 20000, mass_g: 4060, ball_rows: 6, flange_diameter_mm: 134, flange_width_mm: 106,
     flange_thickness_mm: 18, bolt_circle_mm: 112, hole_diameter_mm: 11, counterbore_diameter_mm: 17.5,
     counterbore_depth_mm: 10.8, moment_factor_per_mm: 0.062}
