# Ball bushings of the Japanese metric sizes, standard and long (W).
series: SM
maker: NB
style: sleeve
seals: 0
rating_basis_km: 50
moment_factor_source: "NB, Table 1-12"
source: >-
  Catalogue GLF-1A of the distributor FLI, pages 57 and 61.
checked: >-
  Within 4.5 % of THK's ratings, except sizes 3, 12 and 12W. Masses, moments and the sizes above 60 have one source.
notes:
  - >-
    The distributor does not name the maker; it is taken to be NB from the type code.
parts:
  - {name: SM3, bore_mm: 3, outer_diameter_mm: 7, length_mm: 10, dynamic_rating_N: 69, static_rating_N: 105,
     mass_g: 1.4, ball_rows: 4, moment_factor_per_mm: 1.24, moment_factor_pair_per_mm: 0.213}
  - {name: SM4, bore_mm: 4, outer_diameter_mm: 8, length_mm: 12, dynamic_rating_N: 88, static_rating_N: 127,
     mass_g: 2, ball_rows: 4, moment_factor_per_mm: 1.21, moment_factor_pair_per_mm: 0.178}
  - {name: SM5, bore_mm: 5, outer_diameter_mm: 10, length_mm: 15, dynamic_rating_N: 167, static_rating_N: 206,
     mass_g: 4, ball_rows: 4, groove_span_mm: 10.2, groove_width_mm: 1.1, groove_diameter_mm: 9.6,
     moment_factor_per_mm: 0.896, moment_factor_pair_per_mm: 0.14}
  - {name: SM6, bore_mm: 6, outer_diameter_mm: 12, length_mm: 19, dynamic_rating_N: 206, static_rating_N: 265,
     mass_g: 8.5, ball_rows: 4, groove_span_mm: 13.5, groove_width_mm: 1.1, groove_diameter_mm: 11.5,
     moment_factor_per_mm: 0.729, moment_factor_pair_per_mm: 0.109}
  - {name: SM8S, bore_mm: 8, outer_diameter_mm: 15, length_mm: 17, dynamic_rating_N: 176, static_rating_N: 216,
     mass_g: 11, ball_rows: 4, groove_span_mm: 11.5, groove_width_mm: 1.1, groove_diameter_mm: 14.3,
     moment_factor_per_mm: 0.719, moment_factor_pair_per_mm: 0.12}
  - {name: SM8, bore_mm: 8, outer_diameter_mm: 15, length_mm: 24, dynamic_rating_N: 274, static_rating_N: 392,
     mass_g: 17, ball_rows: 4, groove_span_mm: 17.5, groove_width_mm: 1.1, groove_diameter_mm: 14.3,
     moment_factor_per_mm: 0.546, moment_factor_pair_per_mm: 0.0842}
  - {name: SM10, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, dynamic_rating_N: 372, static_rating_N: 549,
     mass_g: 36, ball_rows: 4, groove_span_mm: 22, groove_width_mm: 1.3, groove_diameter_mm: 18,
     moment_factor_per_mm: 0.455, moment_factor_pair_per_mm: 0.0702}
  - {name: SM12, bore_mm: 12, outer_diameter_mm: 21, length_mm: 30, dynamic_rating_N: 510, static_rating_N: 784,
     mass_g: 42, ball_rows: 4, groove_span_mm: 23, groove_width_mm: 1.3, groove_diameter_mm: 20,
     moment_factor_per_mm: 0.432, moment_factor_pair_per_mm: 0.0664}
  - {name: SM13, bore_mm: 13, outer_diameter_mm: 23, length_mm: 32, dynamic_rating_N: 510, static_rating_N: 784,
     mass_g: 49, ball_rows: 4, groove_span_mm: 23, groove_width_mm: 1.3, groove_diameter_mm: 22,
     moment_factor_per_mm: 0.406, moment_factor_pair_per_mm: 0.0621}
  - {name: SM16, bore_mm: 16, outer_diameter_mm: 28, length_mm: 37, dynamic_rating_N: 774, static_rating_N: 1180,
     mass_g: 76, ball_rows: 4, groove_span_mm: 26.5, groove_width_mm: 1.6, groove_diameter_mm: 27,
     moment_factor_per_mm: 0.359, moment_factor_pair_per_mm: 0.0546}
  - {name: SM20, bore_mm: 20, outer_diameter_mm: 32, length_mm: 42, dynamic_rating_N: 882, static_rating_N: 1370,
     mass_g: 100, ball_rows: 5, groove_span_mm: 30.5, groove_width_mm: 1.6, groove_diameter_mm: 30.5,
     moment_factor_per_mm: 0.307, moment_factor_pair_per_mm: 0.047}
  - {name: SM25, bore_mm: 25, outer_diameter_mm: 40, length_mm: 59, dynamic_rating_N: 980, static_rating_N: 1570,
     mass_g: 240, ball_rows: 6, groove_span_mm: 41, groove_width_mm: 1.85, groove_diameter_mm: 38,
     moment_factor_per_mm: 0.217, moment_factor_pair_per_mm: 0.0333}
  - {name: SM30, bore_mm: 30, outer_diameter_mm: 45, length_mm: 64, dynamic_rating_N: 1570, static_rating_N: 2740,
     mass_g: 270, ball_rows: 6, groove_span_mm: 44.5, groove_width_mm: 1.85, groove_diameter_mm: 43,
     moment_factor_per_mm: 0.199, moment_factor_pair_per_mm: 0.0307}
  - {name: SM35, bore_mm: 35, outer_diameter_mm: 52, length_mm: 70, dynamic_rating_N: 1670, static_rating_N: 3140,
     mass_g: 425, ball_rows: 6, groove_span_mm: 49.5, groove_width_mm: 2.1, groove_diameter_mm: 49,
     moment_factor_per_mm: 0.171, moment_factor_pair_per_mm: 0.027}
  - {name: SM40, bore_mm: 40, outer_diameter_mm: 60, length_mm: 80, dynamic_rating_N: 2160, static_rating_N: 4020,
     mass_g: 654, ball_rows: 6, groove_span_mm: 60.5, groove_width_mm: 2.1, groove_diameter_mm: 57,
     moment_factor_per_mm: 0.164, moment_factor_pair_per_mm: 0.0251}
  - {name: SM50, bore_mm: 50, outer_diameter_mm: 80, length_mm: 100, dynamic_rating_N: 3820, static_rating_N: 7940,
     mass_g: 1700, ball_rows: 6, groove_span_mm: 74, groove_width_mm: 2.6, groove_diameter_mm: 76.5,
     moment_factor_per_mm: 0.12, moment_factor_pair_per_mm: 0.0189}
  - {name: SM60, bore_mm: 60, outer_diameter_mm: 90, length_mm: 110, dynamic_rating_N: 4700, static_rating_N: 10000,
     mass_g: 2000, ball_rows: 6, groove_span_mm: 85, groove_width_mm: 3.15, groove_diameter_mm: 86.5,
     moment_factor_per_mm: 0.113, moment_factor_pair_per_mm: 0.0175}
  - {name: SM80, bore_mm: 80, outer_diameter_mm: 120, length_mm: 140, dynamic_rating_N: 7350, static_rating_N: 16000,
     mass_g: 4520, ball_rows: 6, groove_span_mm: 105.5, groove_width_mm: 4.15, groove_diameter_mm: 116,
     moment_factor_per_mm: 0.0818, moment_factor_pair_per_mm: 0.0136}
  - {name: SM100, bore_mm: 100, outer_diameter_mm: 150, length_mm: 175, dynamic_rating_N: 14100,
     static_rating_N: 34800, mass_g: 8600, ball_rows: 6, groove_span_mm: 125.5, groove_width_mm: 4.15,
     groove_diameter_mm: 145, moment_factor_per_mm: 0.0666, moment_factor_pair_per_mm: 0.0111}
  - {name: SM120, bore_mm: 120, outer_diameter_mm: 180, length_mm: 200, dynamic_rating_N: 16400,
     static_rating_N: 40000, mass_g: 15000, ball_rows: 8, groove_span_mm: 158.6, groove_width_mm: 4.15,
     groove_diameter_mm: 175, moment_factor_per_mm: 0.0563, moment_factor_pair_per_mm: 0.00938}
  - {name: SM150, bore_mm: 150, outer_diameter_mm: 210, length_mm: 240, dynamic_rating_N: 21100,
     static_rating_N: 54300, mass_g: 20250, ball_rows: 8, groove_span_mm: 170.6, groove_width_mm: 5.15,
     groove_diameter_mm: 204, moment_factor_per_mm: 0.0462, moment_factor_pair_per_mm: 0.00771}
  - {name: SM5W, bore_mm: 5, outer_diameter_mm: 10, length_mm: 28, dynamic_rating_N: 265, static_rating_N: 412,
     static_pitch_moment_Nm: 1.38, static_yaw_moment_Nm: 1.38, mass_g: 11, ball_rows: 4, groove_span_mm: 20.4,
     groove_width_mm: 1.1, groove_diameter_mm: 9.6, moment_factor_per_mm: 0.299, moment_factor_source: "C0 over the
     static moment, as in the sizes that NB lists"}
  - {name: SM6W, bore_mm: 6, outer_diameter_mm: 12, length_mm: 35, dynamic_rating_N: 323, static_rating_N: 530,
     static_pitch_moment_Nm: 2.18, static_yaw_moment_Nm: 2.18, mass_g: 16, ball_rows: 4, groove_span_mm: 27,
     groove_width_mm: 1.1, groove_diameter_mm: 11.5, moment_factor_per_mm: 0.243, moment_factor_source: "C0 over the
     static moment, as in the sizes that NB lists"}
  - {name: SM8W, bore_mm: 8, outer_diameter_mm: 15, length_mm: 45, dynamic_rating_N: 431, static_rating_N: 784,
     static_pitch_moment_Nm: 4.31, static_yaw_moment_Nm: 4.31, mass_g: 31, ball_rows: 4, groove_span_mm: 35,
     groove_width_mm: 1.1, groove_diameter_mm: 14.3, moment_factor_per_mm: 0.182}
  - {name: SM10W, bore_mm: 10, outer_diameter_mm: 19, length_mm: 55, dynamic_rating_N: 588, static_rating_N: 1100,
     static_pitch_moment_Nm: 7.24, static_yaw_moment_Nm: 7.24, mass_g: 62, ball_rows: 4, groove_span_mm: 44,
     groove_width_mm: 1.3, groove_diameter_mm: 18, moment_factor_per_mm: 0.152, moment_factor_source: "C0 over the
     static moment, as in the sizes that NB lists"}
  - {name: SM12W, bore_mm: 12, outer_diameter_mm: 21, length_mm: 57, dynamic_rating_N: 813, static_rating_N: 1570,
     static_pitch_moment_Nm: 10.9, static_yaw_moment_Nm: 10.9, mass_g: 80, ball_rows: 4, groove_span_mm: 46,
     groove_width_mm: 1.3, groove_diameter_mm: 20, moment_factor_per_mm: 0.144, moment_factor_source: "C0 over the
     static moment, as in the sizes that NB lists"}
  - {name: SM13W, bore_mm: 13, outer_diameter_mm: 23, length_mm: 61, dynamic_rating_N: 813, static_rating_N: 1570,
     static_pitch_moment_Nm: 11.6, static_yaw_moment_Nm: 11.6, mass_g: 90, ball_rows: 4, groove_span_mm: 46,
     groove_width_mm: 1.3, groove_diameter_mm: 22, moment_factor_per_mm: 0.135}
  - {name: SM16W, bore_mm: 16, outer_diameter_mm: 28, length_mm: 70, dynamic_rating_N: 1230, static_rating_N: 2350,
     static_pitch_moment_Nm: 19.7, static_yaw_moment_Nm: 19.7, mass_g: 145, ball_rows: 4, groove_span_mm: 53,
     groove_width_mm: 1.6, groove_diameter_mm: 27, moment_factor_per_mm: 0.119}
  - {name: SM20W, bore_mm: 20, outer_diameter_mm: 32, length_mm: 80, dynamic_rating_N: 1400, static_rating_N: 2740,
     static_pitch_moment_Nm: 26.8, static_yaw_moment_Nm: 26.8, mass_g: 180, ball_rows: 5, groove_span_mm: 61,
     groove_width_mm: 1.6, groove_diameter_mm: 30.5, moment_factor_per_mm: 0.102}
  - {name: SM25W, bore_mm: 25, outer_diameter_mm: 40, length_mm: 112, dynamic_rating_N: 1560, static_rating_N: 3140,
     static_pitch_moment_Nm: 43.4, static_yaw_moment_Nm: 43.4, mass_g: 440, ball_rows: 6, groove_span_mm: 82,
     groove_width_mm: 1.85, groove_diameter_mm: 38, moment_factor_per_mm: 0.0724}
  - {name: SM30W, bore_mm: 30, outer_diameter_mm: 45, length_mm: 123, dynamic_rating_N: 2490, static_rating_N: 5490,
     static_pitch_moment_Nm: 82.8, static_yaw_moment_Nm: 82.8, mass_g: 480, ball_rows: 6, groove_span_mm: 89,
     groove_width_mm: 1.85, groove_diameter_mm: 43, moment_factor_per_mm: 0.0663}
  - {name: SM35W, bore_mm: 35, outer_diameter_mm: 52, length_mm: 135, dynamic_rating_N: 2650, static_rating_N: 6270,
     static_pitch_moment_Nm: 110, static_yaw_moment_Nm: 110, mass_g: 795, ball_rows: 6, groove_span_mm: 99,
     groove_width_mm: 2.1, groove_diameter_mm: 49, moment_factor_per_mm: 0.057}
  - {name: SM40W, bore_mm: 40, outer_diameter_mm: 60, length_mm: 151, dynamic_rating_N: 3430, static_rating_N: 8040,
     static_pitch_moment_Nm: 147, static_yaw_moment_Nm: 147, mass_g: 1170, ball_rows: 6, groove_span_mm: 121,
     groove_width_mm: 2.1, groove_diameter_mm: 57, moment_factor_per_mm: 0.0547}
  - {name: SM50W, bore_mm: 50, outer_diameter_mm: 80, length_mm: 192, dynamic_rating_N: 6080, static_rating_N: 15900,
     static_pitch_moment_Nm: 397, static_yaw_moment_Nm: 397, mass_g: 3100, ball_rows: 6, groove_span_mm: 148,
     groove_width_mm: 2.6, groove_diameter_mm: 76.5, moment_factor_per_mm: 0.0401}
  - {name: SM60W, bore_mm: 60, outer_diameter_mm: 90, length_mm: 209, dynamic_rating_N: 7550, static_rating_N: 20000,
     static_pitch_moment_Nm: 530, static_yaw_moment_Nm: 530, mass_g: 3500, ball_rows: 6, groove_span_mm: 170,
     groove_width_mm: 3.15, groove_diameter_mm: 86.5, moment_factor_per_mm: 0.0377}
