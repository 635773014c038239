# Miniature guide blocks with caged balls, for narrow and wide rails.
series: SRS
maker: THK
edition: "511RU"
style: guide_block
seals: 2
rating_basis_km: 50
source: >-
  THK, general catalogue 511RU, pages A1-152 to 159. The rating basis is from the catalogue of 2006.
checked: >-
  The M and WM types, except SRS9XM, agree with THK's catalogue of 2006. The others have one source.
notes:
  - >-
    The ratings are for the caged type; SRS-G, without a cage, has a lower C.
  - >-
    The block is drawn as a plain outline without its grease nipple, and threads as plain holes.
parts:
  - {name: SRS7M, rail: SRS7, rules: "THK SRS 7, 9, 20", rail_width_mm: 7, rail_height_mm: 4.7, total_height_mm: 8,
     gap_mm: 1.3, width_mm: 17, length_mm: 23.4, body_length_mm: 13.4, hole_pitch_x_mm: 12, hole_pitch_z_mm: 8,
     thread: M2, thread_depth_mm: 2.3, dynamic_rating_N: 1510, static_rating_N: 1290, static_roll_moment_Nm: 5.02,
     static_pitch_moment_Nm: 3.09, static_yaw_moment_Nm: 3.69, static_pitch_moment_pair_Nm: 17.2,
     static_yaw_moment_pair_Nm: 17.3, mass_g: 9}
  - {name: SRS7N, rail: SRS7, rules: "THK SRS 7, 9, 20", rail_width_mm: 7, rail_height_mm: 4.7, total_height_mm: 8,
     gap_mm: 1.3, width_mm: 17, length_mm: 31, body_length_mm: 21, hole_pitch_x_mm: 12, hole_pitch_z_mm: 13,
     thread: M2, thread_depth_mm: 2.3, dynamic_rating_N: 2010, static_rating_N: 2310, static_roll_moment_Nm: 8.96,
     static_pitch_moment_Nm: 7.77, static_yaw_moment_Nm: 8.96, static_pitch_moment_pair_Nm: 43.2,
     static_yaw_moment_pair_Nm: 50, mass_g: 12}
  - {name: SRS9XM, rail: SRS9X, rules: "THK SRS 7, 9, 20", rail_width_mm: 9, rail_height_mm: 5.5, total_height_mm: 10,
     gap_mm: 1.5, width_mm: 20, length_mm: 30.8, body_length_mm: 19.8, hole_pitch_x_mm: 15, hole_pitch_z_mm: 10,
     thread: M3, thread_depth_mm: 2.8, dynamic_rating_N: 2690, static_rating_N: 2750, static_roll_moment_Nm: 12.7,
     static_pitch_moment_Nm: 9.31, static_yaw_moment_Nm: 10.7, static_pitch_moment_pair_Nm: 52.2,
     static_yaw_moment_pair_Nm: 60.3, mass_g: 16}
  - {name: SRS9XN, rail: SRS9X, rules: "THK SRS 7, 9, 20", rail_width_mm: 9, rail_height_mm: 5.5, total_height_mm: 10,
     gap_mm: 1.5, width_mm: 20, length_mm: 40.8, body_length_mm: 29.8, hole_pitch_x_mm: 15, hole_pitch_z_mm: 16,
     thread: M3, thread_depth_mm: 2.8, dynamic_rating_N: 3480, static_rating_N: 3980, static_roll_moment_Nm: 18.3,
     static_pitch_moment_Nm: 18.7, static_yaw_moment_Nm: 21.6, static_pitch_moment_pair_Nm: 96.5,
     static_yaw_moment_pair_Nm: 112, mass_g: 24}
  - {name: SRS12M, rail: SRS12, rules: "THK SRS 12, 15, 25", rail_width_mm: 12, rail_height_mm: 7.5,
     total_height_mm: 13, gap_mm: 2, width_mm: 27, length_mm: 34.4, body_length_mm: 20.6, hole_pitch_x_mm: 20,
     hole_pitch_z_mm: 15, thread: M3, thread_depth_mm: 3.2, dynamic_rating_N: 4000, static_rating_N: 3530,
     static_roll_moment_Nm: 23.1, static_pitch_moment_Nm: 12, static_yaw_moment_Nm: 12,
     static_pitch_moment_pair_Nm: 78.5, static_yaw_moment_pair_Nm: 78.5, mass_g: 27}
  - {name: SRS12N, rail: SRS12, rules: "THK SRS 12, 15, 25", rail_width_mm: 12, rail_height_mm: 7.5,
     total_height_mm: 13, gap_mm: 2, width_mm: 27, length_mm: 47.1, body_length_mm: 33.3, hole_pitch_x_mm: 20,
     hole_pitch_z_mm: 20, thread: M3, thread_depth_mm: 3.2, dynamic_rating_N: 5820, static_rating_N: 5300,
     static_roll_moment_Nm: 34.7, static_pitch_moment_Nm: 28.4, static_yaw_moment_Nm: 28.4,
     static_pitch_moment_pair_Nm: 151, static_yaw_moment_pair_Nm: 151, mass_g: 49}
  - {name: SRS15M, rail: SRS15, rules: "THK SRS 12, 15, 25", rail_width_mm: 15, rail_height_mm: 9.5,
     total_height_mm: 16, gap_mm: 2.7, width_mm: 32, length_mm: 43, body_length_mm: 25.7, hole_pitch_x_mm: 25,
     hole_pitch_z_mm: 20, thread: M3, thread_depth_mm: 3.5, dynamic_rating_N: 6660, static_rating_N: 5700,
     static_roll_moment_Nm: 40.4, static_pitch_moment_Nm: 26.2, static_yaw_moment_Nm: 26.2,
     static_pitch_moment_pair_Nm: 154, static_yaw_moment_pair_Nm: 154, mass_g: 47}
  - {name: SRS15N, rail: SRS15, rules: "THK SRS 12, 15, 25", rail_width_mm: 15, rail_height_mm: 9.5,
     total_height_mm: 16, gap_mm: 2.7, width_mm: 32, length_mm: 60.8, body_length_mm: 43.5, hole_pitch_x_mm: 25,
     hole_pitch_z_mm: 25, thread: M3, thread_depth_mm: 3.5, dynamic_rating_N: 9710, static_rating_N: 8550,
     static_roll_moment_Nm: 60.7, static_pitch_moment_Nm: 59.7, static_yaw_moment_Nm: 59.7,
     static_pitch_moment_pair_Nm: 312, static_yaw_moment_pair_Nm: 312, mass_g: 95}
  - {name: SRS20M, rail: SRS20, rules: "THK SRS 7, 9, 20", rail_width_mm: 20, rail_height_mm: 11, total_height_mm: 20,
     gap_mm: 3.4, width_mm: 40, length_mm: 50, body_length_mm: 34, hole_pitch_x_mm: 30, hole_pitch_z_mm: 25,
     thread: M4, thread_depth_mm: 6, dynamic_rating_N: 7750, static_rating_N: 9770, static_roll_moment_Nm: 104,
     static_pitch_moment_Nm: 54.3, static_yaw_moment_Nm: 62.4, static_pitch_moment_pair_Nm: 296,
     static_yaw_moment_pair_Nm: 341, mass_g: 110}
  - {name: SRS25M, rail: SRS25, rules: "THK SRS 12, 15, 25", rail_width_mm: 23, rail_height_mm: 15,
     total_height_mm: 25, gap_mm: 5, width_mm: 48, length_mm: 77, body_length_mm: 56, hole_pitch_x_mm: 35,
     hole_pitch_z_mm: 35, thread: M6, thread_depth_mm: 7, dynamic_rating_N: 16500, static_rating_N: 20200,
     static_roll_moment_Nm: 248, static_pitch_moment_Nm: 177, static_yaw_moment_Nm: 177,
     static_pitch_moment_pair_Nm: 932, static_yaw_moment_pair_Nm: 932, mass_g: 240}
  - {name: SRS7WM, rail: SRS7W, rules: "THK SRS 7, 9, 20", rail_width_mm: 14, rail_height_mm: 5.2, total_height_mm: 9,
     gap_mm: 1.8, width_mm: 25, length_mm: 31, body_length_mm: 20.4, hole_pitch_x_mm: 19, hole_pitch_z_mm: 10,
     thread: M3, thread_depth_mm: 2.8, dynamic_rating_N: 2010, static_rating_N: 1940, static_roll_moment_Nm: 14.33,
     static_pitch_moment_Nm: 6.47, static_yaw_moment_Nm: 7.71, static_pitch_moment_pair_Nm: 36.4,
     static_yaw_moment_pair_Nm: 42.3, mass_g: 18}
  - {name: SRS7WN, rail: SRS7W, rules: "THK SRS 7, 9, 20", rail_width_mm: 14, rail_height_mm: 5.2, total_height_mm: 9,
     gap_mm: 1.8, width_mm: 25, length_mm: 40.9, body_length_mm: 30.3, hole_pitch_x_mm: 19, hole_pitch_z_mm: 17,
     thread: M3, thread_depth_mm: 2.8, dynamic_rating_N: 2560, static_rating_N: 3280, static_roll_moment_Nm: 24.2,
     static_pitch_moment_Nm: 15, static_yaw_moment_Nm: 17.4, static_pitch_moment_pair_Nm: 78.9,
     static_yaw_moment_pair_Nm: 91.2, mass_g: 26}
  - {name: SRS9WM, rail: SRS9W, rules: "THK SRS 7, 9, 20", rail_width_mm: 18, rail_height_mm: 7.5,
     total_height_mm: 12, gap_mm: 2.9, width_mm: 30, length_mm: 39, body_length_mm: 27, hole_pitch_x_mm: 21,
     hole_pitch_z_mm: 12, thread: M3, thread_depth_mm: 2.8, dynamic_rating_N: 3290, static_rating_N: 3340,
     static_roll_moment_Nm: 31.5, static_pitch_moment_Nm: 14, static_yaw_moment_Nm: 16.2,
     static_pitch_moment_pair_Nm: 78.6, static_yaw_moment_pair_Nm: 91, mass_g: 31}
  - {name: SRS9WN, rail: SRS9W, rules: "THK SRS 7, 9, 20", rail_width_mm: 18, rail_height_mm: 7.5,
     total_height_mm: 12, gap_mm: 2.9, width_mm: 30, length_mm: 50.7, body_length_mm: 38.7, hole_pitch_x_mm: 23,
     hole_pitch_z_mm: 24, thread: M3, thread_depth_mm: 2.8, dynamic_rating_N: 4200, static_rating_N: 4370,
     static_roll_moment_Nm: 41.3, static_pitch_moment_Nm: 25.1, static_yaw_moment_Nm: 29.1,
     static_pitch_moment_pair_Nm: 130, static_yaw_moment_pair_Nm: 151, mass_g: 49}
  - {name: SRS12WM, rail: SRS12W, rules: "THK SRS 12, 15, 25", rail_width_mm: 24, rail_height_mm: 8.5,
     total_height_mm: 14, gap_mm: 3, width_mm: 40, length_mm: 44.5, body_length_mm: 30.9, hole_pitch_x_mm: 28,
     hole_pitch_z_mm: 15, thread: M3, thread_depth_mm: 3.5, dynamic_rating_N: 5480, static_rating_N: 5300,
     static_roll_moment_Nm: 66.5, static_pitch_moment_Nm: 26.4, static_yaw_moment_Nm: 26.4,
     static_pitch_moment_pair_Nm: 143, static_yaw_moment_pair_Nm: 143, mass_g: 55}
  - {name: SRS12WN, rail: SRS12W, rules: "THK SRS 12, 15, 25", rail_width_mm: 24, rail_height_mm: 8.5,
     total_height_mm: 14, gap_mm: 3, width_mm: 40, length_mm: 59.5, body_length_mm: 45.9, hole_pitch_x_mm: 28,
     hole_pitch_z_mm: 28, thread: M3, thread_depth_mm: 3.5, dynamic_rating_N: 7130, static_rating_N: 7070,
     static_roll_moment_Nm: 88.7, static_pitch_moment_Nm: 49.2, static_yaw_moment_Nm: 49.2,
     static_pitch_moment_pair_Nm: 249, static_yaw_moment_pair_Nm: 249, mass_g: 91}
  - {name: SRS15WM, rail: SRS15W, rules: "THK SRS 12, 15, 25", rail_width_mm: 42, rail_height_mm: 9.5,
     total_height_mm: 16, gap_mm: 2.7, width_mm: 60, length_mm: 55.5, body_length_mm: 38.9, hole_pitch_x_mm: 45,
     hole_pitch_z_mm: 20, thread: M4, thread_depth_mm: 4.5, dynamic_rating_N: 9120, static_rating_N: 8550,
     static_roll_moment_Nm: 176, static_pitch_moment_Nm: 51.2, static_yaw_moment_Nm: 51.2,
     static_pitch_moment_pair_Nm: 290, static_yaw_moment_pair_Nm: 290, mass_g: 130}
  - {name: SRS15WN, rail: SRS15W, rules: "THK SRS 12, 15, 25", rail_width_mm: 42, rail_height_mm: 9.5,
     total_height_mm: 16, gap_mm: 2.7, width_mm: 60, length_mm: 74.5, body_length_mm: 57.9, hole_pitch_x_mm: 45,
     hole_pitch_z_mm: 35, thread: M4, thread_depth_mm: 4.5, dynamic_rating_N: 12400, static_rating_N: 12100,
     static_roll_moment_Nm: 250, static_pitch_moment_Nm: 106, static_yaw_moment_Nm: 106,
     static_pitch_moment_pair_Nm: 532, static_yaw_moment_pair_Nm: 532, mass_g: 201}
