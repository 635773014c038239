# Ball bushings of the European metric sizes, standard and long (W).
series: KB
maker: NB
style: sleeve
seals: 0
rating_basis_km: 50
moment_factor_source: "NB, Table 1-14"
source: >-
  Catalogue GLF-1A of the distributor FLI, pages 41 and 49.
checked: >-
  Sizes 5 to 60 have the dimensions of THK's LME, and its ratings within 4.5 %, except size 16. The long type has one
  source.
notes:
  - >-
    The distributor does not name the maker; it is taken to be NB from the type code.
parts:
  - {name: KB3, bore_mm: 3, outer_diameter_mm: 7, length_mm: 10, dynamic_rating_N: 69, static_rating_N: 105,
     mass_g: 1.4, ball_rows: 4, moment_factor_per_mm: 1.28, moment_factor_pair_per_mm: 0.213}
  - {name: KB4, bore_mm: 4, outer_diameter_mm: 8, length_mm: 12, dynamic_rating_N: 88, static_rating_N: 127,
     mass_g: 2, ball_rows: 4, moment_factor_per_mm: 1.05, moment_factor_pair_per_mm: 0.175}
  - {name: KB5, bore_mm: 5, outer_diameter_mm: 12, length_mm: 22, dynamic_rating_N: 206, static_rating_N: 265,
     mass_g: 11, ball_rows: 4, groove_span_mm: 14.5, groove_width_mm: 1.1, groove_diameter_mm: 11.5,
     moment_factor_per_mm: 0.54, moment_factor_pair_per_mm: 0.09}
  - {name: KB8, bore_mm: 8, outer_diameter_mm: 16, length_mm: 25, dynamic_rating_N: 265, static_rating_N: 402,
     mass_g: 22, ball_rows: 4, groove_span_mm: 16.5, groove_width_mm: 1.1, groove_diameter_mm: 15.2,
     moment_factor_per_mm: 0.561}
  - {name: KB10, bore_mm: 10, outer_diameter_mm: 19, length_mm: 29, dynamic_rating_N: 372, static_rating_N: 549,
     mass_g: 36, ball_rows: 4, groove_span_mm: 22, groove_width_mm: 1.3, groove_diameter_mm: 18,
     moment_factor_per_mm: 0.421, moment_factor_pair_per_mm: 0.0702}
  - {name: KB12, bore_mm: 12, outer_diameter_mm: 22, length_mm: 32, dynamic_rating_N: 510, static_rating_N: 784,
     mass_g: 45, ball_rows: 4, groove_span_mm: 22.9, groove_width_mm: 1.3, groove_diameter_mm: 21,
     moment_factor_per_mm: 0.402, moment_factor_pair_per_mm: 0.062}
  - {name: KB16, bore_mm: 16, outer_diameter_mm: 26, length_mm: 36, dynamic_rating_N: 578, static_rating_N: 892,
     mass_g: 60, ball_rows: 4, groove_span_mm: 24.9, groove_width_mm: 1.3, groove_diameter_mm: 24.9,
     moment_factor_per_mm: 0.377, moment_factor_pair_per_mm: 0.0573}
  - {name: KB20, bore_mm: 20, outer_diameter_mm: 32, length_mm: 45, dynamic_rating_N: 862, static_rating_N: 1370,
     mass_g: 102, ball_rows: 5, groove_span_mm: 31.5, groove_width_mm: 1.6, groove_diameter_mm: 30.3,
     moment_factor_per_mm: 0.329, moment_factor_pair_per_mm: 0.0449}
  - {name: KB25, bore_mm: 25, outer_diameter_mm: 40, length_mm: 58, dynamic_rating_N: 980, static_rating_N: 1570,
     mass_g: 235, ball_rows: 6, groove_span_mm: 44.1, groove_width_mm: 1.85, groove_diameter_mm: 37.5,
     moment_factor_per_mm: 0.214, moment_factor_pair_per_mm: 0.0337}
  - {name: KB30, bore_mm: 30, outer_diameter_mm: 47, length_mm: 68, dynamic_rating_N: 1570, static_rating_N: 2740,
     mass_g: 360, ball_rows: 6, groove_span_mm: 52.1, groove_width_mm: 1.85, groove_diameter_mm: 44.5,
     moment_factor_per_mm: 0.208, moment_factor_pair_per_mm: 0.0296}
  - {name: KB40, bore_mm: 40, outer_diameter_mm: 62, length_mm: 80, dynamic_rating_N: 2160, static_rating_N: 4020,
     mass_g: 770, ball_rows: 6, groove_span_mm: 60.6, groove_width_mm: 2.15, groove_diameter_mm: 59,
     moment_factor_per_mm: 0.164, moment_factor_pair_per_mm: 0.0251}
  - {name: KB50, bore_mm: 50, outer_diameter_mm: 75, length_mm: 100, dynamic_rating_N: 3820, static_rating_N: 7940,
     mass_g: 1250, ball_rows: 6, groove_span_mm: 77.6, groove_width_mm: 2.65, groove_diameter_mm: 72,
     moment_factor_per_mm: 0.12, moment_factor_pair_per_mm: 0.0189}
  - {name: KB60, bore_mm: 60, outer_diameter_mm: 90, length_mm: 125, dynamic_rating_N: 4700, static_rating_N: 9800,
     mass_g: 2220, ball_rows: 6, groove_span_mm: 101.7, groove_width_mm: 3.15, groove_diameter_mm: 86.5,
     moment_factor_per_mm: 0.121, moment_factor_pair_per_mm: 0.0155}
  - {name: KB80, bore_mm: 80, outer_diameter_mm: 120, length_mm: 165, dynamic_rating_N: 7350, static_rating_N: 16000,
     mass_g: 5140, ball_rows: 6, groove_span_mm: 133.7, groove_width_mm: 4.15, groove_diameter_mm: 116,
     moment_factor_per_mm: 0.0734, moment_factor_pair_per_mm: 0.0122}
  - {name: KB8W, bore_mm: 8, outer_diameter_mm: 16, length_mm: 46, dynamic_rating_N: 421, static_rating_N: 804,
     static_pitch_moment_Nm: 4.3, static_yaw_moment_Nm: 4.3, mass_g: 40, ball_rows: 4, groove_span_mm: 33,
     groove_width_mm: 1.1, groove_diameter_mm: 15.2, moment_factor_per_mm: 0.187}
  - {name: KB12W, bore_mm: 12, outer_diameter_mm: 22, length_mm: 61, dynamic_rating_N: 813, static_rating_N: 1570,
     static_pitch_moment_Nm: 11.7, static_yaw_moment_Nm: 11.7, mass_g: 80, ball_rows: 4, groove_span_mm: 45.8,
     groove_width_mm: 1.3, groove_diameter_mm: 21, moment_factor_per_mm: 0.134}
  - {name: KB16W, bore_mm: 16, outer_diameter_mm: 26, length_mm: 68, dynamic_rating_N: 921, static_rating_N: 1780,
     static_pitch_moment_Nm: 14.2, static_yaw_moment_Nm: 14.2, mass_g: 115, ball_rows: 4, groove_span_mm: 49.8,
     groove_width_mm: 1.3, groove_diameter_mm: 24.9, moment_factor_per_mm: 0.125}
  - {name: KB20W, bore_mm: 20, outer_diameter_mm: 32, length_mm: 80, dynamic_rating_N: 1370, static_rating_N: 2740,
     static_pitch_moment_Nm: 25, static_yaw_moment_Nm: 25, mass_g: 180, ball_rows: 5, groove_span_mm: 61,
     groove_width_mm: 1.6, groove_diameter_mm: 30.5, moment_factor_per_mm: 0.11}
  - {name: KB25W, bore_mm: 25, outer_diameter_mm: 40, length_mm: 112, dynamic_rating_N: 1570, static_rating_N: 3140,
     static_pitch_moment_Nm: 44, static_yaw_moment_Nm: 44, mass_g: 430, ball_rows: 6, groove_span_mm: 82,
     groove_width_mm: 1.85, groove_diameter_mm: 38, moment_factor_per_mm: 0.0714}
  - {name: KB30W, bore_mm: 30, outer_diameter_mm: 47, length_mm: 123, dynamic_rating_N: 2500, static_rating_N: 5490,
     static_pitch_moment_Nm: 78.9, static_yaw_moment_Nm: 78.9, mass_g: 615, ball_rows: 6, groove_span_mm: 104.2,
     groove_width_mm: 1.85, groove_diameter_mm: 44.5, moment_factor_per_mm: 0.0696}
  - {name: KB40W, bore_mm: 40, outer_diameter_mm: 62, length_mm: 151, dynamic_rating_N: 3430, static_rating_N: 8040,
     static_pitch_moment_Nm: 147, static_yaw_moment_Nm: 147, mass_g: 1400, ball_rows: 6, groove_span_mm: 121.2,
     groove_width_mm: 2.15, groove_diameter_mm: 59, moment_factor_per_mm: 0.0547}
  - {name: KB50W, bore_mm: 50, outer_diameter_mm: 75, length_mm: 192, dynamic_rating_N: 6080, static_rating_N: 15900,
     static_pitch_moment_Nm: 396, static_yaw_moment_Nm: 396, mass_g: 2320, ball_rows: 6, groove_span_mm: 155.2,
     groove_width_mm: 2.65, groove_diameter_mm: 72, moment_factor_per_mm: 0.0402}
  - {name: KB60W, bore_mm: 60, outer_diameter_mm: 90, length_mm: 209, dynamic_rating_N: 7550, static_rating_N: 20000,
     static_pitch_moment_Nm: 487, static_yaw_moment_Nm: 487, mass_g: 3920, ball_rows: 6, groove_span_mm: 170,
     groove_width_mm: 3.15, groove_diameter_mm: 86.5, moment_factor_per_mm: 0.0411}
