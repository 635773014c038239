# Ball bushings with a square flange, standard and long (W).
series: SMK
maker: NB
style: square_flange
seals: 0
rating_basis_km: 50
moment_factor_source: "NB, Table 1-12"
source: >-
  Catalogue GLF-1A of the distributor FLI, pages 63 and 67.
checked: >-
  Sizes 6 to 50, except 8S, have the dimensions of MISUMI's table. The ratings equal those of SM.
notes:
  - >-
    The distributor does not name the maker; it is taken to be NB from the type code.
parts:
  - {name: SMK6, bore_mm: 6, outer_diameter_mm: 12, length_mm: 19, dynamic_rating_N: 206, static_rating_N: 265,
     mass_g: 18, ball_rows: 4, flange_diameter_mm: 28, flange_width_mm: 22, flange_thickness_mm: 5,
     bolt_circle_mm: 20, hole_diameter_mm: 3.5, counterbore_diameter_mm: 6, counterbore_depth_mm: 3.1,
     moment_factor_per_mm: 0.729, moment_factor_pair_per_mm: 0.109}
  - {name: SMK8S, bore_mm: 8, outer_diameter_mm: 15, length_mm: 17, dynamic_rating_N: 176, static_rating_N: 216,
     mass_g: 24, ball_rows: 4, flange_diameter_mm: 32, flange_width_mm: 25, flange_thickness_mm: 5,
     bolt_circle_mm: 24, hole_diameter_mm: 3.5, counterbore_diameter_mm: 6, counterbore_depth_mm: 3.1,
     moment_factor_per_mm: 0.719, moment_factor_pair_per_mm: 0.12}
  - {name: SMK8, bore_mm: 8, outer_diameter_mm: 15, length_mm: 24, dynamic_rating_N: 274, static_rating_N: 392,
     mass_g: 29, ball_rows: 4, flange_diameter_mm: 32, flange_width_mm: 25, flange_thickness_mm: 5,
     bolt_circle_mm: 24, hole_diameter_mm: 3.5, counterbore_diameter_mm: 6, counterbore_depth_mm: 3.1,
     moment_factor_per_mm: 0.546, moment_factor_pair_per_mm: 0.0842}
  - {name: SMK10, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, dynamic_rating_N: 372, static_rating_N: 549,
     mass_g: 52, ball_rows: 4, flange_diameter_mm: 40, flange_width_mm: 30, flange_thickness_mm: 6,
     bolt_circle_mm: 29, hole_diameter_mm: 4.5, counterbore_diameter_mm: 7.5, counterbore_depth_mm: 4.1,
     moment_factor_per_mm: 0.455, moment_factor_pair_per_mm: 0.0702}
  - {name: SMK12, bore_mm: 12, outer_diameter_mm: 21, length_mm: 30, dynamic_rating_N: 510, static_rating_N: 784,
     mass_g: 57, ball_rows: 4, flange_diameter_mm: 42, flange_width_mm: 32, flange_thickness_mm: 6,
     bolt_circle_mm: 32, hole_diameter_mm: 4.5, counterbore_diameter_mm: 7.5, counterbore_depth_mm: 4.1,
     moment_factor_per_mm: 0.432, moment_factor_pair_per_mm: 0.0664}
  - {name: SMK13, bore_mm: 13, outer_diameter_mm: 23, length_mm: 32, dynamic_rating_N: 510, static_rating_N: 784,
     mass_g: 72, ball_rows: 4, flange_diameter_mm: 43, flange_width_mm: 34, flange_thickness_mm: 6,
     bolt_circle_mm: 33, hole_diameter_mm: 4.5, counterbore_diameter_mm: 7.5, counterbore_depth_mm: 4.1,
     moment_factor_per_mm: 0.406, moment_factor_pair_per_mm: 0.0621}
  - {name: SMK16, bore_mm: 16, outer_diameter_mm: 28, length_mm: 37, dynamic_rating_N: 774, static_rating_N: 1180,
     mass_g: 104, ball_rows: 4, flange_diameter_mm: 48, flange_width_mm: 37, flange_thickness_mm: 6,
     bolt_circle_mm: 38, hole_diameter_mm: 4.5, counterbore_diameter_mm: 7.5, counterbore_depth_mm: 4.1,
     moment_factor_per_mm: 0.359, moment_factor_pair_per_mm: 0.0546}
  - {name: SMK20, bore_mm: 20, outer_diameter_mm: 32, length_mm: 42, dynamic_rating_N: 882, static_rating_N: 1370,
     mass_g: 145, ball_rows: 5, flange_diameter_mm: 54, flange_width_mm: 42, flange_thickness_mm: 8,
     bolt_circle_mm: 43, hole_diameter_mm: 5.5, counterbore_diameter_mm: 9, counterbore_depth_mm: 5.1,
     moment_factor_per_mm: 0.307, moment_factor_pair_per_mm: 0.047}
  - {name: SMK25, bore_mm: 25, outer_diameter_mm: 40, length_mm: 59, dynamic_rating_N: 980, static_rating_N: 1570,
     mass_g: 300, ball_rows: 6, flange_diameter_mm: 62, flange_width_mm: 50, flange_thickness_mm: 8,
     bolt_circle_mm: 51, hole_diameter_mm: 5.5, counterbore_diameter_mm: 9, counterbore_depth_mm: 5.1,
     moment_factor_per_mm: 0.217, moment_factor_pair_per_mm: 0.0333}
  - {name: SMK30, bore_mm: 30, outer_diameter_mm: 45, length_mm: 64, dynamic_rating_N: 1570, static_rating_N: 2740,
     mass_g: 375, ball_rows: 6, flange_diameter_mm: 74, flange_width_mm: 58, flange_thickness_mm: 10,
     bolt_circle_mm: 60, hole_diameter_mm: 6.6, counterbore_diameter_mm: 11, counterbore_depth_mm: 6.1,
     moment_factor_per_mm: 0.199, moment_factor_pair_per_mm: 0.0307}
  - {name: SMK35, bore_mm: 35, outer_diameter_mm: 52, length_mm: 70, dynamic_rating_N: 1670, static_rating_N: 3140,
     mass_g: 560, ball_rows: 6, flange_diameter_mm: 82, flange_width_mm: 64, flange_thickness_mm: 10,
     bolt_circle_mm: 67, hole_diameter_mm: 6.6, counterbore_diameter_mm: 11, counterbore_depth_mm: 6.1,
     moment_factor_per_mm: 0.171, moment_factor_pair_per_mm: 0.027}
  - {name: SMK40, bore_mm: 40, outer_diameter_mm: 60, length_mm: 80, dynamic_rating_N: 2160, static_rating_N: 4020,
     mass_g: 880, ball_rows: 6, flange_diameter_mm: 96, flange_width_mm: 75, flange_thickness_mm: 13,
     bolt_circle_mm: 78, hole_diameter_mm: 9, counterbore_diameter_mm: 14, counterbore_depth_mm: 8.1,
     moment_factor_per_mm: 0.164, moment_factor_pair_per_mm: 0.0251}
  - {name: SMK50, bore_mm: 50, outer_diameter_mm: 80, length_mm: 100, dynamic_rating_N: 3820, static_rating_N: 7940,
     mass_g: 2000, ball_rows: 6, flange_diameter_mm: 116, flange_width_mm: 92, flange_thickness_mm: 13,
     bolt_circle_mm: 98, hole_diameter_mm: 9, counterbore_diameter_mm: 14, counterbore_depth_mm: 8.1,
     moment_factor_per_mm: 0.12, moment_factor_pair_per_mm: 0.0189}
  - {name: SMK60, bore_mm: 60, outer_diameter_mm: 90, length_mm: 110, dynamic_rating_N: 4700, static_rating_N: 10000,
     mass_g: 2560, ball_rows: 6, flange_diameter_mm: 134, flange_width_mm: 106, flange_thickness_mm: 18,
     bolt_circle_mm: 112, hole_diameter_mm: 11, counterbore_diameter_mm: 17, counterbore_depth_mm: 11.1,
     moment_factor_per_mm: 0.113, moment_factor_pair_per_mm: 0.0175}
  - {name: SMK80, bore_mm: 80, outer_diameter_mm: 120, length_mm: 140, dynamic_rating_N: 7350, static_rating_N: 16000,
     mass_g: 5300, ball_rows: 6, flange_diameter_mm: 164, flange_width_mm: 136, flange_thickness_mm: 18,
     bolt_circle_mm: 142, hole_diameter_mm: 11, counterbore_diameter_mm: 17, counterbore_depth_mm: 11.1,
     moment_factor_per_mm: 0.0818, moment_factor_pair_per_mm: 0.0136}
  - {name: SMK100, bore_mm: 100, outer_diameter_mm: 150, length_mm: 175, dynamic_rating_N: 14100,
     static_rating_N: 34800, mass_g: 9900, ball_rows: 6, flange_diameter_mm: 200, flange_width_mm: 170,
     flange_thickness_mm: 20, bolt_circle_mm: 175, hole_diameter_mm: 14, counterbore_diameter_mm: 20,
     counterbore_depth_mm: 13.1, moment_factor_per_mm: 0.0666, moment_factor_pair_per_mm: 0.0111}
  - {name: SMK6W, bore_mm: 6, outer_diameter_mm: 12, length_mm: 35, dynamic_rating_N: 323, static_rating_N: 530,
     static_pitch_moment_Nm: 2.18, static_yaw_moment_Nm: 2.18, mass_g: 25, ball_rows: 4, flange_diameter_mm: 28,
     flange_width_mm: 22, flange_thickness_mm: 5, bolt_circle_mm: 20, hole_diameter_mm: 3.5,
     counterbore_diameter_mm: 6, counterbore_depth_mm: 3.1, moment_factor_per_mm: 0.243, moment_factor_source: "C0
     over the static moment, as in the sizes that NB lists"}
  - {name: SMK8W, bore_mm: 8, outer_diameter_mm: 15, length_mm: 45, dynamic_rating_N: 431, static_rating_N: 784,
     static_pitch_moment_Nm: 4.31, static_yaw_moment_Nm: 4.31, mass_g: 43, ball_rows: 4, flange_diameter_mm: 32,
     flange_width_mm: 25, flange_thickness_mm: 5, bolt_circle_mm: 24, hole_diameter_mm: 3.5,
     counterbore_diameter_mm: 6, counterbore_depth_mm: 3.1, moment_factor_per_mm: 0.182}
  - {name: SMK10W, bore_mm: 10, outer_diameter_mm: 19, length_mm: 55, dynamic_rating_N: 588, static_rating_N: 1100,
     static_pitch_moment_Nm: 7.24, static_yaw_moment_Nm: 7.24, mass_g: 78, ball_rows: 4, flange_diameter_mm: 40,
     flange_width_mm: 30, flange_thickness_mm: 6, bolt_circle_mm: 29, hole_diameter_mm: 4.5,
     counterbore_diameter_mm: 7.5, counterbore_depth_mm: 4.1, moment_factor_per_mm: 0.152, moment_factor_source: "C0
     over the static moment, as in the sizes that NB lists"}
  - {name: SMK12W, bore_mm: 12, outer_diameter_mm: 21, length_mm: 57, dynamic_rating_N: 813, static_rating_N: 1570,
     static_pitch_moment_Nm: 10.9, static_yaw_moment_Nm: 10.9, mass_g: 90, ball_rows: 4, flange_diameter_mm: 42,
     flange_width_mm: 32, flange_thickness_mm: 6, bolt_circle_mm: 32, hole_diameter_mm: 4.5,
     counterbore_diameter_mm: 7.5, counterbore_depth_mm: 4.1, moment_factor_per_mm: 0.144, moment_factor_source: "C0
     over the static moment, as in the sizes that NB lists"}
  - {name: SMK13W, bore_mm: 13, outer_diameter_mm: 23, length_mm: 61, dynamic_rating_N: 813, static_rating_N: 1570,
     static_pitch_moment_Nm: 11.6, static_yaw_moment_Nm: 11.6, mass_g: 108, ball_rows: 4, flange_diameter_mm: 43,
     flange_width_mm: 34, flange_thickness_mm: 6, bolt_circle_mm: 33, hole_diameter_mm: 4.5,
     counterbore_diameter_mm: 7.5, counterbore_depth_mm: 4.1, moment_factor_per_mm: 0.135}
  - {name: SMK16W, bore_mm: 16, outer_diameter_mm: 28, length_mm: 70, dynamic_rating_N: 1230, static_rating_N: 2350,
     static_pitch_moment_Nm: 19.7, static_yaw_moment_Nm: 19.7, mass_g: 165, ball_rows: 4, flange_diameter_mm: 48,
     flange_width_mm: 37, flange_thickness_mm: 6, bolt_circle_mm: 38, hole_diameter_mm: 4.5,
     counterbore_diameter_mm: 7.5, counterbore_depth_mm: 4.1, moment_factor_per_mm: 0.119, notes: ["The table prints 5
     ball rows here and 4 for SM16W; the lower is taken."]}
  - {name: SMK20W, bore_mm: 20, outer_diameter_mm: 32, length_mm: 80, dynamic_rating_N: 1400, static_rating_N: 2740,
     static_pitch_moment_Nm: 26.8, static_yaw_moment_Nm: 26.8, mass_g: 225, ball_rows: 5, flange_diameter_mm: 54,
     flange_width_mm: 42, flange_thickness_mm: 8, bolt_circle_mm: 43, hole_diameter_mm: 5.5,
     counterbore_diameter_mm: 9, counterbore_depth_mm: 5.1, moment_factor_per_mm: 0.102}
  - {name: SMK25W, bore_mm: 25, outer_diameter_mm: 40, length_mm: 112, dynamic_rating_N: 1560, static_rating_N: 3140,
     static_pitch_moment_Nm: 43.4, static_yaw_moment_Nm: 43.4, mass_g: 500, ball_rows: 6, flange_diameter_mm: 62,
     flange_width_mm: 50, flange_thickness_mm: 8, bolt_circle_mm: 51, hole_diameter_mm: 5.5,
     counterbore_diameter_mm: 9, counterbore_depth_mm: 5.1, moment_factor_per_mm: 0.0724}
  - {name: SMK30W, bore_mm: 30, outer_diameter_mm: 45, length_mm: 123, dynamic_rating_N: 2490, static_rating_N: 5490,
     static_pitch_moment_Nm: 82.8, static_yaw_moment_Nm: 82.8, mass_g: 590, ball_rows: 6, flange_diameter_mm: 74,
     flange_width_mm: 58, flange_thickness_mm: 10, bolt_circle_mm: 60, hole_diameter_mm: 6.6,
     counterbore_diameter_mm: 11, counterbore_depth_mm: 6.1, moment_factor_per_mm: 0.0663}
  - {name: SMK35W, bore_mm: 35, outer_diameter_mm: 52, length_mm: 135, dynamic_rating_N: 2650, static_rating_N: 6270,
     static_pitch_moment_Nm: 110, static_yaw_moment_Nm: 110, mass_g: 930, ball_rows: 6, flange_diameter_mm: 82,
     flange_width_mm: 64, flange_thickness_mm: 10, bolt_circle_mm: 67, hole_diameter_mm: 6.6,
     counterbore_diameter_mm: 11, counterbore_depth_mm: 6.1, moment_factor_per_mm: 0.057}
  - {name: SMK40W, bore_mm: 40, outer_diameter_mm: 60, length_mm: 151, dynamic_rating_N: 3430, static_rating_N: 8040,
     static_pitch_moment_Nm: 147, static_yaw_moment_Nm: 147, mass_g: 1380, ball_rows: 6, flange_diameter_mm: 96,
     flange_width_mm: 75, flange_thickness_mm: 13, bolt_circle_mm: 78, hole_diameter_mm: 9,
     counterbore_diameter_mm: 14, counterbore_depth_mm: 8.1, moment_factor_per_mm: 0.0547}
  - {name: SMK50W, bore_mm: 50, outer_diameter_mm: 80, length_mm: 192, dynamic_rating_N: 6080, static_rating_N: 15900,
     static_pitch_moment_Nm: 397, static_yaw_moment_Nm: 397, mass_g: 3400, ball_rows: 6, flange_diameter_mm: 116,
     flange_width_mm: 92, flange_thickness_mm: 13, bolt_circle_mm: 98, hole_diameter_mm: 9,
     counterbore_diameter_mm: 14, counterbore_depth_mm: 8.1, moment_factor_per_mm: 0.0401}
  - {name: SMK60W, bore_mm: 60, outer_diameter_mm: 90, length_mm: 209, dynamic_rating_N: 7550, static_rating_N: 20000,
     static_pitch_moment_Nm: 530, static_yaw_moment_Nm: 530, mass_g: 4060, ball_rows: 6, flange_diameter_mm: 134,
     flange_width_mm: 106, flange_thickness_mm: 18, bolt_circle_mm: 112, hole_diameter_mm: 11,
     counterbore_diameter_mm: 17, counterbore_depth_mm: 11.1, moment_factor_per_mm: 0.0377}
