# Heavy guide blocks: square (R) and flanged (A).
series: HSR
maker: THK
edition: "511RU"
style: guide_block
rules: THK HSR
seals: 2
rating_basis_km: 50
source: >-
  THK, general catalogue 511RU, pages A1-184 to 191. The rating basis is from the catalogue of 2006.
checked: >-
  Dimensions and masses agree with THK's catalogue of 2006, except the gap of size 15. Every rating is lower there.
notes:
  - >-
    The block is drawn as a plain outline without its grease nipple, and threads as plain holes.
parts:
  - {name: HSR15R, rail: HSR15, rail_width_mm: 15, rail_height_mm: 15, total_height_mm: 28, gap_mm: 4.7, width_mm: 34,
     length_mm: 56.6, body_length_mm: 38.8, hole_pitch_x_mm: 26, hole_pitch_z_mm: 26, thread: M4, thread_depth_mm: 5,
     dynamic_rating_N: 10900, static_rating_N: 15700, static_roll_moment_Nm: 99.8, static_pitch_moment_Nm: 94.5,
     static_yaw_moment_Nm: 94.5, static_pitch_moment_pair_Nm: 527, static_yaw_moment_pair_Nm: 527, mass_g: 180}
  - {name: HSR20R, rail: HSR20, rail_width_mm: 20, rail_height_mm: 18, total_height_mm: 30, gap_mm: 4, width_mm: 44,
     length_mm: 74, body_length_mm: 50.8, hole_pitch_x_mm: 32, hole_pitch_z_mm: 36, thread: M5, thread_depth_mm: 6,
     dynamic_rating_N: 19800, static_rating_N: 27400, static_roll_moment_Nm: 235, static_pitch_moment_Nm: 218,
     static_yaw_moment_Nm: 218, static_pitch_moment_pair_Nm: 1200, static_yaw_moment_pair_Nm: 1200, mass_g: 250}
  - {name: HSR20LR, rail: HSR20, rail_width_mm: 20, rail_height_mm: 18, total_height_mm: 30, gap_mm: 4, width_mm: 44,
     length_mm: 90, body_length_mm: 66.8, hole_pitch_x_mm: 32, hole_pitch_z_mm: 50, thread: M5, thread_depth_mm: 6,
     dynamic_rating_N: 23900, static_rating_N: 35800, static_roll_moment_Nm: 307, static_pitch_moment_Nm: 363,
     static_yaw_moment_Nm: 363, static_pitch_moment_pair_Nm: 1870, static_yaw_moment_pair_Nm: 1870, mass_g: 350}
  - {name: HSR25R, rail: HSR25, rail_width_mm: 23, rail_height_mm: 22, total_height_mm: 40, gap_mm: 5.5, width_mm: 48,
     length_mm: 83.1, body_length_mm: 59.5, hole_pitch_x_mm: 35, hole_pitch_z_mm: 35, thread: M6, thread_depth_mm: 8,
     dynamic_rating_N: 27600, static_rating_N: 36400, static_roll_moment_Nm: 366, static_pitch_moment_Nm: 324,
     static_yaw_moment_Nm: 324, static_pitch_moment_pair_Nm: 1800, static_yaw_moment_pair_Nm: 1800, mass_g: 540}
  - {name: HSR25LR, rail: HSR25, rail_width_mm: 23, rail_height_mm: 22, total_height_mm: 40, gap_mm: 5.5,
     width_mm: 48, length_mm: 102.2, body_length_mm: 78.6, hole_pitch_x_mm: 35, hole_pitch_z_mm: 50, thread: M6,
     thread_depth_mm: 8, dynamic_rating_N: 35200, static_rating_N: 51600, static_roll_moment_Nm: 518,
     static_pitch_moment_Nm: 627, static_yaw_moment_Nm: 627, static_pitch_moment_pair_Nm: 3040,
     static_yaw_moment_pair_Nm: 3040, mass_g: 670}
  - {name: HSR30R, rail: HSR30, rail_width_mm: 28, rail_height_mm: 26, total_height_mm: 45, gap_mm: 7, width_mm: 60,
     length_mm: 98, body_length_mm: 70.4, hole_pitch_x_mm: 40, hole_pitch_z_mm: 40, thread: M8, thread_depth_mm: 10,
     dynamic_rating_N: 40500, static_rating_N: 53700, static_roll_moment_Nm: 652, static_pitch_moment_Nm: 599,
     static_yaw_moment_Nm: 599, static_pitch_moment_pair_Nm: 3100, static_yaw_moment_pair_Nm: 3100, mass_g: 900}
  - {name: HSR30LR, rail: HSR30, rail_width_mm: 28, rail_height_mm: 26, total_height_mm: 45, gap_mm: 7, width_mm: 60,
     length_mm: 120.6, body_length_mm: 93, hole_pitch_x_mm: 40, hole_pitch_z_mm: 60, thread: M8, thread_depth_mm: 10,
     dynamic_rating_N: 48900, static_rating_N: 70200, static_roll_moment_Nm: 852, static_pitch_moment_Nm: 995,
     static_yaw_moment_Nm: 995, static_pitch_moment_pair_Nm: 4890, static_yaw_moment_pair_Nm: 4890, mass_g: 1100}
  - {name: HSR15A, rail: HSR15, rail_width_mm: 15, rail_height_mm: 15, total_height_mm: 24, gap_mm: 4.7, width_mm: 47,
     length_mm: 56.6, body_length_mm: 38.8, hole_pitch_x_mm: 38, hole_pitch_z_mm: 30, thread: M5,
     dynamic_rating_N: 10900, static_rating_N: 15700, static_roll_moment_Nm: 99.8, static_pitch_moment_Nm: 94.5,
     static_yaw_moment_Nm: 94.5, static_pitch_moment_pair_Nm: 527, static_yaw_moment_pair_Nm: 527, mass_g: 200}
  - {name: HSR20A, rail: HSR20, rail_width_mm: 20, rail_height_mm: 18, total_height_mm: 30, gap_mm: 4, width_mm: 63,
     length_mm: 74, body_length_mm: 50.8, hole_pitch_x_mm: 53, hole_pitch_z_mm: 40, thread: M6,
     dynamic_rating_N: 19800, static_rating_N: 27400, static_roll_moment_Nm: 235, static_pitch_moment_Nm: 218,
     static_yaw_moment_Nm: 218, static_pitch_moment_pair_Nm: 1200, static_yaw_moment_pair_Nm: 1200, mass_g: 350}
  - {name: HSR20LA, rail: HSR20, rail_width_mm: 20, rail_height_mm: 18, total_height_mm: 30, gap_mm: 4, width_mm: 63,
     length_mm: 90, body_length_mm: 66.8, hole_pitch_x_mm: 53, hole_pitch_z_mm: 40, thread: M6,
     dynamic_rating_N: 23900, static_rating_N: 35800, static_roll_moment_Nm: 307, static_pitch_moment_Nm: 363,
     static_yaw_moment_Nm: 363, static_pitch_moment_pair_Nm: 1870, static_yaw_moment_pair_Nm: 1870, mass_g: 470}
  - {name: HSR25A, rail: HSR25, rail_width_mm: 23, rail_height_mm: 22, total_height_mm: 36, gap_mm: 5.5, width_mm: 70,
     length_mm: 83.1, body_length_mm: 59.5, hole_pitch_x_mm: 57, hole_pitch_z_mm: 45, thread: M8,
     dynamic_rating_N: 27600, static_rating_N: 36400, static_roll_moment_Nm: 366, static_pitch_moment_Nm: 324,
     static_yaw_moment_Nm: 324, static_pitch_moment_pair_Nm: 1800, static_yaw_moment_pair_Nm: 1800, mass_g: 590}
  - {name: HSR25LA, rail: HSR25, rail_width_mm: 23, rail_height_mm: 22, total_height_mm: 36, gap_mm: 5.5,
     width_mm: 70, length_mm: 102.2, body_length_mm: 78.6, hole_pitch_x_mm: 57, hole_pitch_z_mm: 45, thread: M8,
     dynamic_rating_N: 35200, static_rating_N: 51600, static_roll_moment_Nm: 518, static_pitch_moment_Nm: 627,
     static_yaw_moment_Nm: 627, static_pitch_moment_pair_Nm: 3040, static_yaw_moment_pair_Nm: 3040, mass_g: 750}
  - {name: HSR30A, rail: HSR30, rail_width_mm: 28, rail_height_mm: 26, total_height_mm: 42, gap_mm: 7, width_mm: 90,
     length_mm: 98, body_length_mm: 70.4, hole_pitch_x_mm: 72, hole_pitch_z_mm: 52, thread: M10,
     dynamic_rating_N: 40500, static_rating_N: 53700, static_roll_moment_Nm: 652, static_pitch_moment_Nm: 599,
     static_yaw_moment_Nm: 599, static_pitch_moment_pair_Nm: 3100, static_yaw_moment_pair_Nm: 3100, mass_g: 1100}
  - {name: HSR30LA, rail: HSR30, rail_width_mm: 28, rail_height_mm: 26, total_height_mm: 42, gap_mm: 7, width_mm: 90,
     length_mm: 120.6, body_length_mm: 93, hole_pitch_x_mm: 72, hole_pitch_z_mm: 52, thread: M10,
     dynamic_rating_N: 48900, static_rating_N: 70200, static_roll_moment_Nm: 852, static_pitch_moment_Nm: 995,
     static_yaw_moment_Nm: 995, static_pitch_moment_pair_Nm: 4890, static_yaw_moment_pair_Nm: 4890, mass_g: 1300}
