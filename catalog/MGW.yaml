# Miniature guide blocks for wide rails.
series: MGW
maker: HIWIN
edition: "2018"
style: guide_block
rules: HIWIN MG
seals: 2
rating_basis_km: 50
source: >-
  HIWIN, Linear Guideway Technical Information G99TE20-1808, pages 85 and 86.
checked: >-
  Dimensions and masses agree with HIWIN's edition of 2007, and ratings within 0.5 %, except C0 of MGW15H (13,830 N
  there).
notes:
  - >-
    These are HIWIN's ratings. Nothing is known of what a copy carries.
  - >-
    The block is drawn as a plain outline without its grease nipple, and threads as plain holes.
parts:
  - {name: MGW7C, rail: MGWR7, rail_width_mm: 14, rail_height_mm: 5.2, total_height_mm: 9, gap_mm: 1.9, width_mm: 25,
     length_mm: 31.2, body_length_mm: 21, hole_pitch_x_mm: 19, hole_pitch_z_mm: 10, thread: M3, thread_depth_mm: 3,
     dynamic_rating_N: 1370, static_rating_N: 2060, static_roll_moment_Nm: 15.7, static_pitch_moment_Nm: 7.14,
     static_yaw_moment_Nm: 7.14, mass_g: 20}
  - {name: MGW7H, rail: MGWR7, rail_width_mm: 14, rail_height_mm: 5.2, total_height_mm: 9, gap_mm: 1.9, width_mm: 25,
     length_mm: 41, body_length_mm: 30.8, hole_pitch_x_mm: 19, hole_pitch_z_mm: 19, thread: M3, thread_depth_mm: 3,
     dynamic_rating_N: 1770, static_rating_N: 3140, static_roll_moment_Nm: 23.45, static_pitch_moment_Nm: 15.53,
     static_yaw_moment_Nm: 15.53, mass_g: 29}
  - {name: MGW9C, rail: MGWR9, rail_width_mm: 18, rail_height_mm: 7, total_height_mm: 12, gap_mm: 2.9, width_mm: 30,
     length_mm: 39.3, body_length_mm: 27.5, hole_pitch_x_mm: 21, hole_pitch_z_mm: 12, thread: M3, thread_depth_mm: 3,
     dynamic_rating_N: 2750, static_rating_N: 4120, static_roll_moment_Nm: 40.12, static_pitch_moment_Nm: 18.96,
     static_yaw_moment_Nm: 18.96, mass_g: 40}
  - {name: MGW9H, rail: MGWR9, rail_width_mm: 18, rail_height_mm: 7, total_height_mm: 12, gap_mm: 2.9, width_mm: 30,
     length_mm: 50.7, body_length_mm: 38.5, hole_pitch_x_mm: 23, hole_pitch_z_mm: 24, thread: M3, thread_depth_mm: 3,
     dynamic_rating_N: 3430, static_rating_N: 5890, static_roll_moment_Nm: 54.54, static_pitch_moment_Nm: 34,
     static_yaw_moment_Nm: 34, mass_g: 57}
  - {name: MGW12C, rail: MGWR12, rail_width_mm: 24, rail_height_mm: 8.5, total_height_mm: 14, gap_mm: 3.4,
     width_mm: 40, length_mm: 46.1, body_length_mm: 31.3, hole_pitch_x_mm: 28, hole_pitch_z_mm: 15, thread: M3,
     thread_depth_mm: 3.6, dynamic_rating_N: 3920, static_rating_N: 5590, static_roll_moment_Nm: 70.34,
     static_pitch_moment_Nm: 27.8, static_yaw_moment_Nm: 27.8, mass_g: 71}
  - {name: MGW12H, rail: MGWR12, rail_width_mm: 24, rail_height_mm: 8.5, total_height_mm: 14, gap_mm: 3.4,
     width_mm: 40, length_mm: 60.4, body_length_mm: 45.6, hole_pitch_x_mm: 28, hole_pitch_z_mm: 28, thread: M3,
     thread_depth_mm: 3.6, dynamic_rating_N: 5100, static_rating_N: 8240, static_roll_moment_Nm: 102.7,
     static_pitch_moment_Nm: 57.37, static_yaw_moment_Nm: 57.37, mass_g: 103}
  - {name: MGW15C, rail: MGWR15, rail_width_mm: 42, rail_height_mm: 9.5, total_height_mm: 16, gap_mm: 3.4,
     width_mm: 60, length_mm: 54.8, body_length_mm: 38, hole_pitch_x_mm: 45, hole_pitch_z_mm: 20, thread: M4,
     thread_depth_mm: 4.2, dynamic_rating_N: 6770, static_rating_N: 9220, static_roll_moment_Nm: 199.34,
     static_pitch_moment_Nm: 56.66, static_yaw_moment_Nm: 56.66, mass_g: 143}
  - {name: MGW15H, rail: MGWR15, rail_width_mm: 42, rail_height_mm: 9.5, total_height_mm: 16, gap_mm: 3.4,
     width_mm: 60, length_mm: 73.8, body_length_mm: 57, hole_pitch_x_mm: 45, hole_pitch_z_mm: 35, thread: M4,
     thread_depth_mm: 4.2, dynamic_rating_N: 8930, static_rating_N: 13380, static_roll_moment_Nm: 299.01,
     static_pitch_moment_Nm: 122.6, static_yaw_moment_Nm: 122.6, mass_g: 215}
