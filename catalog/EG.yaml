# Low guide blocks.
series: EG
maker: HIWIN
edition: "2018"
style: guide_block
rules: HIWIN EG
seals: 2
rating_basis_km: 50
source: >-
  HIWIN, Linear Guideway Technical Information G99TE20-1808, page 55.
checked: >-
  Sizes 15 to 30 agree in every figure with HIWIN's edition of 2007. The ratings of size 35 have one source.
notes:
  - >-
    The block is drawn as a plain outline without its grease nipple, and threads as plain holes.
parts:
  - {name: EGH15SA, rail: EGR15, rail_width_mm: 15, rail_height_mm: 12.5, total_height_mm: 24, gap_mm: 4.5,
     width_mm: 34, length_mm: 40.1, body_length_mm: 23.1, hole_pitch_x_mm: 26, thread: M4, thread_depth_mm: 6,
     dynamic_rating_N: 5350, static_rating_N: 9400, static_roll_moment_Nm: 80, static_pitch_moment_Nm: 40,
     static_yaw_moment_Nm: 40, mass_g: 90}
  - {name: EGH15CA, rail: EGR15, rail_width_mm: 15, rail_height_mm: 12.5, total_height_mm: 24, gap_mm: 4.5,
     width_mm: 34, length_mm: 56.8, body_length_mm: 39.8, hole_pitch_x_mm: 26, hole_pitch_z_mm: 26, thread: M4,
     thread_depth_mm: 6, dynamic_rating_N: 7830, static_rating_N: 16190, static_roll_moment_Nm: 130,
     static_pitch_moment_Nm: 100, static_yaw_moment_Nm: 100, mass_g: 150}
  - {name: EGH20SA, rail: EGR20, rail_width_mm: 20, rail_height_mm: 15.5, total_height_mm: 28, gap_mm: 6,
     width_mm: 42, length_mm: 50, body_length_mm: 29, hole_pitch_x_mm: 32, thread: M5, thread_depth_mm: 7,
     dynamic_rating_N: 7230, static_rating_N: 12740, static_roll_moment_Nm: 130, static_pitch_moment_Nm: 60,
     static_yaw_moment_Nm: 60, mass_g: 150}
  - {name: EGH20CA, rail: EGR20, rail_width_mm: 20, rail_height_mm: 15.5, total_height_mm: 28, gap_mm: 6,
     width_mm: 42, length_mm: 69.1, body_length_mm: 48.1, hole_pitch_x_mm: 32, hole_pitch_z_mm: 32, thread: M5,
     thread_depth_mm: 7, dynamic_rating_N: 10310, static_rating_N: 21130, static_roll_moment_Nm: 220,
     static_pitch_moment_Nm: 160, static_yaw_moment_Nm: 160, mass_g: 240}
  - {name: EGH25SA, rail: EGR25, rail_width_mm: 23, rail_height_mm: 18, total_height_mm: 33, gap_mm: 7, width_mm: 48,
     length_mm: 59.1, body_length_mm: 35.5, hole_pitch_x_mm: 35, thread: M6, thread_depth_mm: 9,
     dynamic_rating_N: 11400, static_rating_N: 19500, static_roll_moment_Nm: 230, static_pitch_moment_Nm: 120,
     static_yaw_moment_Nm: 120, mass_g: 250}
  - {name: EGH25CA, rail: EGR25, rail_width_mm: 23, rail_height_mm: 18, total_height_mm: 33, gap_mm: 7, width_mm: 48,
     length_mm: 82.6, body_length_mm: 59, hole_pitch_x_mm: 35, hole_pitch_z_mm: 35, thread: M6, thread_depth_mm: 9,
     dynamic_rating_N: 16270, static_rating_N: 32400, static_roll_moment_Nm: 380, static_pitch_moment_Nm: 320,
     static_yaw_moment_Nm: 320, mass_g: 410}
  - {name: EGH30SA, rail: EGR30, rail_width_mm: 28, rail_height_mm: 23, total_height_mm: 42, gap_mm: 10, width_mm: 60,
     length_mm: 69.5, body_length_mm: 41.5, hole_pitch_x_mm: 40, thread: M8, thread_depth_mm: 12,
     dynamic_rating_N: 16420, static_rating_N: 28100, static_roll_moment_Nm: 400, static_pitch_moment_Nm: 210,
     static_yaw_moment_Nm: 210, mass_g: 450}
  - {name: EGH30CA, rail: EGR30, rail_width_mm: 28, rail_height_mm: 23, total_height_mm: 42, gap_mm: 10, width_mm: 60,
     length_mm: 98.1, body_length_mm: 70.1, hole_pitch_x_mm: 40, hole_pitch_z_mm: 40, thread: M8, thread_depth_mm: 12,
     dynamic_rating_N: 23700, static_rating_N: 47460, static_roll_moment_Nm: 680, static_pitch_moment_Nm: 550,
     static_yaw_moment_Nm: 550, mass_g: 760}
  - {name: EGH35SA, rail: EGR35, rail_width_mm: 34, rail_height_mm: 27.5, total_height_mm: 48, gap_mm: 11,
     width_mm: 70, length_mm: 75, body_length_mm: 45, hole_pitch_x_mm: 50, thread: M8, thread_depth_mm: 12,
     dynamic_rating_N: 22660, static_rating_N: 37380, static_roll_moment_Nm: 560, static_pitch_moment_Nm: 310,
     static_yaw_moment_Nm: 310, mass_g: 660}
  - {name: EGH35CA, rail: EGR35, rail_width_mm: 34, rail_height_mm: 27.5, total_height_mm: 48, gap_mm: 11,
     width_mm: 70, length_mm: 108, body_length_mm: 78, hole_pitch_x_mm: 50, hole_pitch_z_mm: 50, thread: M8,
     thread_depth_mm: 12, dynamic_rating_N: 33350, static_rating_N: 64840, static_roll_moment_Nm: 980,
     static_pitch_moment_Nm: 690, static_yaw_moment_Nm: 690, mass_g: 1130}
