# Open ball bushings, for supported rails.
series: LM-OP
maker: THK
style: sleeve
seals: 2
rating_basis_km: 50
max_temperature_C: 80
source: >-
  Opening from THK catalogue 504E. Closed bushing: THK's tables as transcribed in
  github.com/oysteinkrog/thing_libutils (ae08c98, LM.csv). Ratings are for one ball row under the load. Temperature
  limit from THK catalogue 504E.
checked: >-
  The opening width agrees with a distributor. THK lists the open and the closed type in one row of its table.
moment_factor_source: "THK, equivalent factor of the closed LM bushing"
moment_factor_estimated: true
notes:
  - >-
    Envelope, grooves and ratings are those of the closed LM bushing, whose row of THK's table it shares. One ball
    row fewer is assumed, and the mass is unknown. The ratings do not hold for a load toward the opening.
parts:
  - {name: LM12UU-OP, bore_mm: 12, outer_diameter_mm: 21, length_mm: 30, dynamic_rating_N: 412, static_rating_N: 598,
     ball_rows: 3, groove_span_mm: 23, groove_width_mm: 1.3, groove_diameter_mm: 20, opening_width_mm: 8,
     opening_angle_deg: 80, moment_factor_per_mm: 0.389, moment_factor_pair_per_mm: 0.097}
  - {name: LM13UU-OP, bore_mm: 13, outer_diameter_mm: 23, length_mm: 32, dynamic_rating_N: 510, static_rating_N: 775,
     ball_rows: 3, groove_span_mm: 23, groove_width_mm: 1.3, groove_diameter_mm: 22, opening_width_mm: 9,
     opening_angle_deg: 80, moment_factor_per_mm: 0.343, moment_factor_pair_per_mm: 0.093}
  - {name: LM16UU-OP, bore_mm: 16, outer_diameter_mm: 28, length_mm: 37, dynamic_rating_N: 775,
     static_rating_N: 1180, ball_rows: 4, groove_span_mm: 26.5, groove_width_mm: 1.6, groove_diameter_mm: 27,
     opening_width_mm: 11, opening_angle_deg: 60, moment_factor_per_mm: 0.279, moment_factor_pair_per_mm: 0.084,
     notes: ["THK gives an opening of 60 degrees, a distributor 80."]}
  - {name: LM20UU-OP, bore_mm: 20, outer_diameter_mm: 32, length_mm: 42, dynamic_rating_N: 863,
     static_rating_N: 1370, ball_rows: 4, groove_span_mm: 30.5, groove_width_mm: 1.6, groove_diameter_mm: 30.5,
     opening_width_mm: 11, opening_angle_deg: 60, moment_factor_per_mm: 0.257, moment_factor_pair_per_mm: 0.071}
  - {name: LM25UU-OP, bore_mm: 25, outer_diameter_mm: 40, length_mm: 59, dynamic_rating_N: 980,
     static_rating_N: 1570, ball_rows: 5, groove_span_mm: 41, groove_width_mm: 1.85, groove_diameter_mm: 38,
     opening_width_mm: 12, opening_angle_deg: 50, moment_factor_per_mm: 0.163, moment_factor_pair_per_mm: 0.054}
  - {name: LM30UU-OP, bore_mm: 30, outer_diameter_mm: 45, length_mm: 64, dynamic_rating_N: 1570,
     static_rating_N: 2750, ball_rows: 5, groove_span_mm: 44.5, groove_width_mm: 1.85, groove_diameter_mm: 43,
     opening_width_mm: 15, opening_angle_deg: 50, moment_factor_per_mm: 0.153, moment_factor_pair_per_mm: 0.049}
  - {name: LM35UU-OP, bore_mm: 35, outer_diameter_mm: 52, length_mm: 70, dynamic_rating_N: 1670,
     static_rating_N: 3140, ball_rows: 5, groove_span_mm: 49.5, groove_width_mm: 2.1, groove_diameter_mm: 49,
     opening_width_mm: 17, opening_angle_deg: 50, moment_factor_per_mm: 0.143, moment_factor_pair_per_mm: 0.045}
  - {name: LM40UU-OP, bore_mm: 40, outer_diameter_mm: 60, length_mm: 80, dynamic_rating_N: 2160,
     static_rating_N: 4020, ball_rows: 5, groove_span_mm: 60.5, groove_width_mm: 2.1, groove_diameter_mm: 57,
     opening_width_mm: 20, opening_angle_deg: 50, moment_factor_per_mm: 0.117, moment_factor_pair_per_mm: 0.04}
  - {name: LM50UU-OP, bore_mm: 50, outer_diameter_mm: 80, length_mm: 100, dynamic_rating_N: 3820,
     static_rating_N: 7940, ball_rows: 5, groove_span_mm: 74, groove_width_mm: 2.6, groove_diameter_mm: 76.5,
     opening_width_mm: 25, opening_angle_deg: 50, moment_factor_per_mm: 0.096, moment_factor_pair_per_mm: 0.032}
  - {name: LM60UU-OP, bore_mm: 60, outer_diameter_mm: 90, length_mm: 110, dynamic_rating_N: 4710,
     static_rating_N: 10000, ball_rows: 5, groove_span_mm: 85, groove_width_mm: 3.15, groove_diameter_mm: 86.5,
     opening_width_mm: 30, opening_angle_deg: 50, moment_factor_per_mm: 0.093, moment_factor_pair_per_mm: 0.028,
     notes: ["The opening angle is a distributor's; THK's was not found."]}
