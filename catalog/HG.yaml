# Heavy guide blocks: square (HGH) and flanged (HGW).
series: HG
maker: HIWIN
edition: "2018"
style: guide_block
rules: HIWIN HG
seals: 2
rating_basis_km: 50
source: >-
  HIWIN, Linear Guideway Technical Information G99TE20-1808, pages 36 to 40.
checked: >-
  Dimensions and masses agree with HIWIN's editions of 2007 (HGH) and 2024 (HGW..C); HGW..A has one source. C and C0
  are the same in 2024.
notes:
  - >-
    HIWIN has changed these ratings between editions, C by up to 54 %, with no change of dimensions.
  - >-
    The block is drawn as a plain outline without its grease nipple, and threads as plain holes.
parts:
  - {name: HGH15CA, rail: HGR15, rail_width_mm: 15, rail_height_mm: 15, total_height_mm: 28, gap_mm: 4.3,
     width_mm: 34, length_mm: 61.4, body_length_mm: 39.4, hole_pitch_x_mm: 26, hole_pitch_z_mm: 26, thread: M4,
     thread_depth_mm: 5, dynamic_rating_N: 14700, static_rating_N: 23470, static_roll_moment_Nm: 120,
     static_pitch_moment_Nm: 100, static_yaw_moment_Nm: 100, mass_g: 180}
  - {name: HGH20CA, rail: HGR20, rail_width_mm: 20, rail_height_mm: 17.5, total_height_mm: 30, gap_mm: 4.6,
     width_mm: 44, length_mm: 77.5, body_length_mm: 50.5, hole_pitch_x_mm: 32, hole_pitch_z_mm: 36, thread: M5,
     thread_depth_mm: 6, dynamic_rating_N: 27100, static_rating_N: 36680, static_roll_moment_Nm: 270,
     static_pitch_moment_Nm: 200, static_yaw_moment_Nm: 200, mass_g: 300}
  - {name: HGH20HA, rail: HGR20, rail_width_mm: 20, rail_height_mm: 17.5, total_height_mm: 30, gap_mm: 4.6,
     width_mm: 44, length_mm: 92.2, body_length_mm: 65.2, hole_pitch_x_mm: 32, hole_pitch_z_mm: 50, thread: M5,
     thread_depth_mm: 6, dynamic_rating_N: 32700, static_rating_N: 47960, static_roll_moment_Nm: 350,
     static_pitch_moment_Nm: 350, static_yaw_moment_Nm: 350, mass_g: 390}
  - {name: HGH25CA, rail: HGR25, rail_width_mm: 23, rail_height_mm: 22, total_height_mm: 40, gap_mm: 5.5,
     width_mm: 48, length_mm: 84, body_length_mm: 58, hole_pitch_x_mm: 35, hole_pitch_z_mm: 35, thread: M6,
     thread_depth_mm: 8, dynamic_rating_N: 34900, static_rating_N: 52820, static_roll_moment_Nm: 420,
     static_pitch_moment_Nm: 330, static_yaw_moment_Nm: 330, mass_g: 510}
  - {name: HGH25HA, rail: HGR25, rail_width_mm: 23, rail_height_mm: 22, total_height_mm: 40, gap_mm: 5.5,
     width_mm: 48, length_mm: 104.6, body_length_mm: 78.6, hole_pitch_x_mm: 35, hole_pitch_z_mm: 50, thread: M6,
     thread_depth_mm: 8, dynamic_rating_N: 42200, static_rating_N: 69070, static_roll_moment_Nm: 560,
     static_pitch_moment_Nm: 570, static_yaw_moment_Nm: 570, mass_g: 690}
  - {name: HGH30CA, rail: HGR30, rail_width_mm: 28, rail_height_mm: 26, total_height_mm: 45, gap_mm: 6, width_mm: 60,
     length_mm: 97.4, body_length_mm: 70, hole_pitch_x_mm: 40, hole_pitch_z_mm: 40, thread: M8, thread_depth_mm: 10,
     dynamic_rating_N: 48500, static_rating_N: 71870, static_roll_moment_Nm: 660, static_pitch_moment_Nm: 530,
     static_yaw_moment_Nm: 530, mass_g: 880}
  - {name: HGH30HA, rail: HGR30, rail_width_mm: 28, rail_height_mm: 26, total_height_mm: 45, gap_mm: 6, width_mm: 60,
     length_mm: 120.4, body_length_mm: 93, hole_pitch_x_mm: 40, hole_pitch_z_mm: 60, thread: M8, thread_depth_mm: 10,
     dynamic_rating_N: 58600, static_rating_N: 93990, static_roll_moment_Nm: 880, static_pitch_moment_Nm: 920,
     static_yaw_moment_Nm: 920, mass_g: 1160}
  - {name: HGH35CA, rail: HGR35, rail_width_mm: 34, rail_height_mm: 29, total_height_mm: 55, gap_mm: 7.5,
     width_mm: 70, length_mm: 112.4, body_length_mm: 80, hole_pitch_x_mm: 50, hole_pitch_z_mm: 50, thread: M8,
     thread_depth_mm: 12, dynamic_rating_N: 64600, static_rating_N: 93880, static_roll_moment_Nm: 1160,
     static_pitch_moment_Nm: 810, static_yaw_moment_Nm: 810, mass_g: 1450}
  - {name: HGH35HA, rail: HGR35, rail_width_mm: 34, rail_height_mm: 29, total_height_mm: 55, gap_mm: 7.5,
     width_mm: 70, length_mm: 138.2, body_length_mm: 105.8, hole_pitch_x_mm: 50, hole_pitch_z_mm: 72, thread: M8,
     thread_depth_mm: 12, dynamic_rating_N: 77900, static_rating_N: 122770, static_roll_moment_Nm: 1540,
     static_pitch_moment_Nm: 1400, static_yaw_moment_Nm: 1400, mass_g: 1920}
  - {name: HGW15CA, rail: HGR15, rail_width_mm: 15, rail_height_mm: 15, total_height_mm: 24, gap_mm: 4.3,
     width_mm: 47, length_mm: 61.4, body_length_mm: 39.4, hole_pitch_x_mm: 38, hole_pitch_z_mm: 30, thread: M5,
     dynamic_rating_N: 14700, static_rating_N: 23470, static_roll_moment_Nm: 120, static_pitch_moment_Nm: 100,
     static_yaw_moment_Nm: 100, mass_g: 170}
  - {name: HGW20CA, rail: HGR20, rail_width_mm: 20, rail_height_mm: 17.5, total_height_mm: 30, gap_mm: 4.6,
     width_mm: 63, length_mm: 77.5, body_length_mm: 50.5, hole_pitch_x_mm: 53, hole_pitch_z_mm: 40, thread: M6,
     dynamic_rating_N: 27100, static_rating_N: 36680, static_roll_moment_Nm: 270, static_pitch_moment_Nm: 200,
     static_yaw_moment_Nm: 200, mass_g: 400}
  - {name: HGW20HA, rail: HGR20, rail_width_mm: 20, rail_height_mm: 17.5, total_height_mm: 30, gap_mm: 4.6,
     width_mm: 63, length_mm: 92.2, body_length_mm: 65.2, hole_pitch_x_mm: 53, hole_pitch_z_mm: 40, thread: M6,
     dynamic_rating_N: 32700, static_rating_N: 47960, static_roll_moment_Nm: 350, static_pitch_moment_Nm: 350,
     static_yaw_moment_Nm: 350, mass_g: 520}
  - {name: HGW25CA, rail: HGR25, rail_width_mm: 23, rail_height_mm: 22, total_height_mm: 36, gap_mm: 5.5,
     width_mm: 70, length_mm: 84, body_length_mm: 58, hole_pitch_x_mm: 57, hole_pitch_z_mm: 45, thread: M8,
     dynamic_rating_N: 34900, static_rating_N: 52820, static_roll_moment_Nm: 420, static_pitch_moment_Nm: 330,
     static_yaw_moment_Nm: 330, mass_g: 590}
  - {name: HGW25HA, rail: HGR25, rail_width_mm: 23, rail_height_mm: 22, total_height_mm: 36, gap_mm: 5.5,
     width_mm: 70, length_mm: 104.6, body_length_mm: 78.6, hole_pitch_x_mm: 57, hole_pitch_z_mm: 45, thread: M8,
     dynamic_rating_N: 42200, static_rating_N: 69070, static_roll_moment_Nm: 560, static_pitch_moment_Nm: 570,
     static_yaw_moment_Nm: 570, mass_g: 800}
  - {name: HGW30CA, rail: HGR30, rail_width_mm: 28, rail_height_mm: 26, total_height_mm: 42, gap_mm: 6, width_mm: 90,
     length_mm: 97.4, body_length_mm: 70, hole_pitch_x_mm: 72, hole_pitch_z_mm: 52, thread: M10,
     dynamic_rating_N: 48500, static_rating_N: 71870, static_roll_moment_Nm: 660, static_pitch_moment_Nm: 530,
     static_yaw_moment_Nm: 530, mass_g: 1090}
  - {name: HGW30HA, rail: HGR30, rail_width_mm: 28, rail_height_mm: 26, total_height_mm: 42, gap_mm: 6, width_mm: 90,
     length_mm: 120.4, body_length_mm: 93, hole_pitch_x_mm: 72, hole_pitch_z_mm: 52, thread: M10,
     dynamic_rating_N: 58600, static_rating_N: 93990, static_roll_moment_Nm: 880, static_pitch_moment_Nm: 920,
     static_yaw_moment_Nm: 920, mass_g: 1440}
  - {name: HGW35CA, rail: HGR35, rail_width_mm: 34, rail_height_mm: 29, total_height_mm: 48, gap_mm: 7.5,
     width_mm: 100, length_mm: 112.4, body_length_mm: 80, hole_pitch_x_mm: 82, hole_pitch_z_mm: 62, thread: M10,
     dynamic_rating_N: 64600, static_rating_N: 93880, static_roll_moment_Nm: 1160, static_pitch_moment_Nm: 810,
     static_yaw_moment_Nm: 810, mass_g: 1560}
  - {name: HGW35HA, rail: HGR35, rail_width_mm: 34, rail_height_mm: 29, total_height_mm: 48, gap_mm: 7.5,
     width_mm: 100, length_mm: 138.2, body_length_mm: 105.8, hole_pitch_x_mm: 82, hole_pitch_z_mm: 62, thread: M10,
     dynamic_rating_N: 77900, static_rating_N: 122770, static_roll_moment_Nm: 1540, static_pitch_moment_Nm: 1400,
     static_yaw_moment_Nm: 1400, mass_g: 2060}
  - {name: HGW15CC, rail: HGR15, rail_width_mm: 15, rail_height_mm: 15, total_height_mm: 24, gap_mm: 4.3,
     width_mm: 47, length_mm: 61.4, body_length_mm: 39.4, hole_pitch_x_mm: 38, hole_pitch_z_mm: 30, thread: M5,
     dynamic_rating_N: 14700, static_rating_N: 23470, static_roll_moment_Nm: 120, static_pitch_moment_Nm: 100,
     static_yaw_moment_Nm: 100, mass_g: 170}
  - {name: HGW20CC, rail: HGR20, rail_width_mm: 20, rail_height_mm: 17.5, total_height_mm: 30, gap_mm: 4.6,
     width_mm: 63, length_mm: 77.5, body_length_mm: 50.5, hole_pitch_x_mm: 53, hole_pitch_z_mm: 40, thread: M6,
     dynamic_rating_N: 27100, static_rating_N: 36680, static_roll_moment_Nm: 270, static_pitch_moment_Nm: 200,
     static_yaw_moment_Nm: 200, mass_g: 400}
  - {name: HGW20HC, rail: HGR20, rail_width_mm: 20, rail_height_mm: 17.5, total_height_mm: 30, gap_mm: 4.6,
     width_mm: 63, length_mm: 92.2, body_length_mm: 65.2, hole_pitch_x_mm: 53, hole_pitch_z_mm: 40, thread: M6,
     dynamic_rating_N: 32700, static_rating_N: 47960, static_roll_moment_Nm: 350, static_pitch_moment_Nm: 350,
     static_yaw_moment_Nm: 350, mass_g: 520}
  - {name: HGW25CC, rail: HGR25, rail_width_mm: 23, rail_height_mm: 22, total_height_mm: 36, gap_mm: 5.5,
     width_mm: 70, length_mm: 84, body_length_mm: 58, hole_pitch_x_mm: 57, hole_pitch_z_mm: 45, thread: M8,
     dynamic_rating_N: 34900, static_rating_N: 52820, static_roll_moment_Nm: 420, static_pitch_moment_Nm: 330,
     static_yaw_moment_Nm: 330, mass_g: 590}
  - {name: HGW25HC, rail: HGR25, rail_width_mm: 23, rail_height_mm: 22, total_height_mm: 36, gap_mm: 5.5,
     width_mm: 70, length_mm: 104.6, body_length_mm: 78.6, hole_pitch_x_mm: 57, hole_pitch_z_mm: 45, thread: M8,
     dynamic_rating_N: 42200, static_rating_N: 69070, static_roll_moment_Nm: 560, static_pitch_moment_Nm: 570,
     static_yaw_moment_Nm: 570, mass_g: 800}
  - {name: HGW30CC, rail: HGR30, rail_width_mm: 28, rail_height_mm: 26, total_height_mm: 42, gap_mm: 6, width_mm: 90,
     length_mm: 97.4, body_length_mm: 70, hole_pitch_x_mm: 72, hole_pitch_z_mm: 52, thread: M10,
     dynamic_rating_N: 48500, static_rating_N: 71870, static_roll_moment_Nm: 660, static_pitch_moment_Nm: 530,
     static_yaw_moment_Nm: 530, mass_g: 1090}
  - {name: HGW30HC, rail: HGR30, rail_width_mm: 28, rail_height_mm: 26, total_height_mm: 42, gap_mm: 6, width_mm: 90,
     length_mm: 120.4, body_length_mm: 93, hole_pitch_x_mm: 72, hole_pitch_z_mm: 52, thread: M10,
     dynamic_rating_N: 58600, static_rating_N: 93990, static_roll_moment_Nm: 880, static_pitch_moment_Nm: 920,
     static_yaw_moment_Nm: 920, mass_g: 1440}
  - {name: HGW35CC, rail: HGR35, rail_width_mm: 34, rail_height_mm: 29, total_height_mm: 48, gap_mm: 7.5,
     width_mm: 100, length_mm: 112.4, body_length_mm: 80, hole_pitch_x_mm: 82, hole_pitch_z_mm: 62, thread: M10,
     dynamic_rating_N: 64600, static_rating_N: 93880, static_roll_moment_Nm: 1160, static_pitch_moment_Nm: 810,
     static_yaw_moment_Nm: 810, mass_g: 1560}
  - {name: HGW35HC, rail: HGR35, rail_width_mm: 34, rail_height_mm: 29, total_height_mm: 48, gap_mm: 7.5,
     width_mm: 100, length_mm: 138.2, body_length_mm: 105.8, hole_pitch_x_mm: 82, hole_pitch_z_mm: 62, thread: M10,
     dynamic_rating_N: 77900, static_rating_N: 122770, static_roll_moment_Nm: 1540, static_pitch_moment_Nm: 1400,
     static_yaw_moment_Nm: 1400, mass_g: 2060}
