# Low guide blocks for a load that presses them onto the rail.
series: SSR
maker: THK
edition: "511RU"
style: guide_block
rules: THK SSR
seals: 2
rating_basis_km: 50
source: >-
  THK, general catalogue 511RU, pages A1-108 and 109. The rating basis is from the catalogue of 2006.
checked: >-
  Every figure agrees with THK's catalogue of 2006.
notes:
  - >-
    Pulled off its rail or pushed sideways, this block has about half of its ratings.
  - >-
    The block is drawn as a plain outline without its grease nipple, and threads as plain holes.
parts:
  - {name: SSR15XW, rail: SSR15X, rail_width_mm: 15, rail_height_mm: 12.5, total_height_mm: 24, gap_mm: 4.5,
     width_mm: 34, length_mm: 56.9, body_length_mm: 39.9, hole_pitch_x_mm: 26, hole_pitch_z_mm: 26, thread: M4,
     thread_depth_mm: 7, dynamic_rating_N: 14700, static_rating_N: 16500, static_roll_moment_Nm: 96.2,
     static_pitch_moment_Nm: 79.2, static_yaw_moment_Nm: 48.6, static_pitch_moment_pair_Nm: 440,
     static_yaw_moment_pair_Nm: 274, mass_g: 150}
  - {name: SSR20XW, rail: SSR20X, rail_width_mm: 20, rail_height_mm: 15.5, total_height_mm: 28, gap_mm: 6,
     width_mm: 42, length_mm: 66.5, body_length_mm: 46.6, hole_pitch_x_mm: 32, hole_pitch_z_mm: 32, thread: M5,
     thread_depth_mm: 8, dynamic_rating_N: 19600, static_rating_N: 23400, static_roll_moment_Nm: 180,
     static_pitch_moment_Nm: 138, static_yaw_moment_Nm: 84.7, static_pitch_moment_pair_Nm: 723,
     static_yaw_moment_pair_Nm: 448, mass_g: 250}
  - {name: SSR25XW, rail: SSR25X, rail_width_mm: 23, rail_height_mm: 18, total_height_mm: 33, gap_mm: 6.8,
     width_mm: 48, length_mm: 83, body_length_mm: 59.8, hole_pitch_x_mm: 35, hole_pitch_z_mm: 35, thread: M6,
     thread_depth_mm: 9, dynamic_rating_N: 31500, static_rating_N: 36400, static_roll_moment_Nm: 330,
     static_pitch_moment_Nm: 258, static_yaw_moment_Nm: 158, static_pitch_moment_pair_Nm: 1420,
     static_yaw_moment_pair_Nm: 884, mass_g: 400}
  - {name: SSR30XW, rail: SSR30X, rail_width_mm: 28, rail_height_mm: 23, total_height_mm: 42, gap_mm: 9.5,
     width_mm: 60, length_mm: 97, body_length_mm: 70.7, hole_pitch_x_mm: 40, hole_pitch_z_mm: 40, thread: M8,
     thread_depth_mm: 12, dynamic_rating_N: 46500, static_rating_N: 52700, static_roll_moment_Nm: 571,
     static_pitch_moment_Nm: 446, static_yaw_moment_Nm: 274, static_pitch_moment_pair_Nm: 2400,
     static_yaw_moment_pair_Nm: 1490, mass_g: 800}
  - {name: SSR35XW, rail: SSR35X, rail_width_mm: 34, rail_height_mm: 27.5, total_height_mm: 48, gap_mm: 11.5,
     width_mm: 70, length_mm: 110.9, body_length_mm: 80.5, hole_pitch_x_mm: 50, hole_pitch_z_mm: 50, thread: M8,
     thread_depth_mm: 12, dynamic_rating_N: 64600, static_rating_N: 71600, static_roll_moment_Nm: 936,
     static_pitch_moment_Nm: 711, static_yaw_moment_Nm: 437, static_pitch_moment_pair_Nm: 3720,
     static_yaw_moment_pair_Nm: 2310, mass_g: 1100}
