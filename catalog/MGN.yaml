# Miniature guide blocks.
series: MGN
maker: HIWIN
edition: "2018"
style: guide_block
rules: HIWIN MG
seals: 2
rating_basis_km: 50
source: >-
  HIWIN, Linear Guideway Technical Information G99TE20-1808, pages 85 and 86.
checked: >-
  Dimensions and masses agree with HIWIN's edition of 2007, and ratings within 0.5 %.
notes:
  - >-
    These are HIWIN's ratings. Nothing is known of what a copy carries.
  - >-
    The block is drawn as a plain outline without its grease nipple, and threads as plain holes.
parts:
  - {name: MGN7C, rail: MGNR7, rail_width_mm: 7, rail_height_mm: 4.8, total_height_mm: 8, gap_mm: 1.5, width_mm: 17,
     length_mm: 22.5, body_length_mm: 13.5, hole_pitch_x_mm: 12, hole_pitch_z_mm: 8, thread: M2, thread_depth_mm: 2.5,
     dynamic_rating_N: 980, static_rating_N: 1240, static_roll_moment_Nm: 4.7, static_pitch_moment_Nm: 2.84,
     static_yaw_moment_Nm: 2.84, mass_g: 10}
  - {name: MGN7H, rail: MGNR7, rail_width_mm: 7, rail_height_mm: 4.8, total_height_mm: 8, gap_mm: 1.5, width_mm: 17,
     length_mm: 30.8, body_length_mm: 21.8, hole_pitch_x_mm: 12, hole_pitch_z_mm: 13, thread: M2,
     thread_depth_mm: 2.5, dynamic_rating_N: 1370, static_rating_N: 1960, static_roll_moment_Nm: 7.64,
     static_pitch_moment_Nm: 4.8, static_yaw_moment_Nm: 4.8, mass_g: 15}
  - {name: MGN9C, rail: MGNR9, rail_width_mm: 9, rail_height_mm: 6.5, total_height_mm: 10, gap_mm: 2, width_mm: 20,
     length_mm: 28.9, body_length_mm: 18.9, hole_pitch_x_mm: 15, hole_pitch_z_mm: 10, thread: M3, thread_depth_mm: 3,
     dynamic_rating_N: 1860, static_rating_N: 2550, static_roll_moment_Nm: 11.76, static_pitch_moment_Nm: 7.35,
     static_yaw_moment_Nm: 7.35, mass_g: 16}
  - {name: MGN9H, rail: MGNR9, rail_width_mm: 9, rail_height_mm: 6.5, total_height_mm: 10, gap_mm: 2, width_mm: 20,
     length_mm: 39.9, body_length_mm: 29.9, hole_pitch_x_mm: 15, hole_pitch_z_mm: 16, thread: M3, thread_depth_mm: 3,
     dynamic_rating_N: 2550, static_rating_N: 4020, static_roll_moment_Nm: 19.6, static_pitch_moment_Nm: 18.62,
     static_yaw_moment_Nm: 18.62, mass_g: 26}
  - {name: MGN12C, rail: MGNR12, rail_width_mm: 12, rail_height_mm: 8, total_height_mm: 13, gap_mm: 3, width_mm: 27,
     length_mm: 34.7, body_length_mm: 21.7, hole_pitch_x_mm: 20, hole_pitch_z_mm: 15, thread: M3,
     thread_depth_mm: 3.5, dynamic_rating_N: 2840, static_rating_N: 3920, static_roll_moment_Nm: 25.48,
     static_pitch_moment_Nm: 13.72, static_yaw_moment_Nm: 13.72, mass_g: 34}
  - {name: MGN12H, rail: MGNR12, rail_width_mm: 12, rail_height_mm: 8, total_height_mm: 13, gap_mm: 3, width_mm: 27,
     length_mm: 45.4, body_length_mm: 32.4, hole_pitch_x_mm: 20, hole_pitch_z_mm: 20, thread: M3,
     thread_depth_mm: 3.5, dynamic_rating_N: 3720, static_rating_N: 5880, static_roll_moment_Nm: 38.22,
     static_pitch_moment_Nm: 36.26, static_yaw_moment_Nm: 36.26, mass_g: 54}
  - {name: MGN15C, rail: MGNR15, rail_width_mm: 15, rail_height_mm: 10, total_height_mm: 16, gap_mm: 4, width_mm: 32,
     length_mm: 42.1, body_length_mm: 26.7, hole_pitch_x_mm: 25, hole_pitch_z_mm: 20, thread: M3, thread_depth_mm: 4,
     dynamic_rating_N: 4610, static_rating_N: 5590, static_roll_moment_Nm: 45.08, static_pitch_moment_Nm: 21.56,
     static_yaw_moment_Nm: 21.56, mass_g: 59}
  - {name: MGN15H, rail: MGNR15, rail_width_mm: 15, rail_height_mm: 10, total_height_mm: 16, gap_mm: 4, width_mm: 32,
     length_mm: 58.8, body_length_mm: 43.4, hole_pitch_x_mm: 25, hole_pitch_z_mm: 25, thread: M3, thread_depth_mm: 4,
     dynamic_rating_N: 6370, static_rating_N: 9110, static_roll_moment_Nm: 73.5, static_pitch_moment_Nm: 57.82,
     static_yaw_moment_Nm: 57.82, mass_g: 92}
