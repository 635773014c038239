# Closed pillow blocks with the bushing built in.
series: SC
maker: null
style: block
seals: 2
rating_basis_km: null
source: "A public OpenSCAD parts library."
checked: >-
  Sizes 6 to 16, except 13, agree with NopSCADlib; the cross-sections of 20, 25, 30, 40 and 50 with NB's FRA. Ratings
  and masses have one source.
moment_factor_source: >-
  THK, equivalent factor of the LM bushing, which THK applies to SC blocks
notes:
  - >-
    The source names neither the maker nor the distance that the dynamic rating is for.
  - >-
    The outline between the tabulated dimensions is simplified, and threads are drawn as plain holes.
parts:
  - {name: SC6UU, bore_mm: 6, length_mm: 25, dynamic_rating_N: 206, static_rating_N: 263, mass_g: 34,
     flange_thickness_mm: 6, hole_diameter_mm: 3.4, centre_height_mm: 9, width_mm: 30, height_mm: 18,
     side_height_mm: 15, hole_pitch_x_mm: 20, hole_pitch_z_mm: 18, thread: M4, thread_depth_mm: 8,
     moment_factor_per_mm: 0.553, moment_factor_pair_per_mm: 0.162,
     notes: ["NopSCADlib has the holes 15 mm apart along the shaft, not 18: measure yours."]}
  - {name: SC8UU, bore_mm: 8, length_mm: 30, dynamic_rating_N: 274, static_rating_N: 392, mass_g: 56,
     flange_thickness_mm: 6, hole_diameter_mm: 3.4, centre_height_mm: 11, width_mm: 34, height_mm: 22,
     side_height_mm: 18, hole_pitch_x_mm: 24, hole_pitch_z_mm: 18, thread: M4, thread_depth_mm: 8,
     moment_factor_per_mm: 0.442, moment_factor_pair_per_mm: 0.128}
  - {name: SC10UU, bore_mm: 10, length_mm: 35, dynamic_rating_N: 372, static_rating_N: 549, mass_g: 90,
     flange_thickness_mm: 8, hole_diameter_mm: 4.3, centre_height_mm: 13, width_mm: 40, height_mm: 26,
     side_height_mm: 21, hole_pitch_x_mm: 28, hole_pitch_z_mm: 21, thread: M5, thread_depth_mm: 12,
     moment_factor_per_mm: 0.389, moment_factor_pair_per_mm: 0.101}
  - {name: SC12UU, bore_mm: 12, length_mm: 36, dynamic_rating_N: 510, static_rating_N: 784, mass_g: 112,
     flange_thickness_mm: 8, hole_diameter_mm: 4.3, centre_height_mm: 15, width_mm: 42, height_mm: 28,
     side_height_mm: 24, hole_pitch_x_mm: 30.5, hole_pitch_z_mm: 26, thread: M5, thread_depth_mm: 12,
     moment_factor_per_mm: 0.389, moment_factor_pair_per_mm: 0.097,
     notes: ["THK rates the LM12 bushing at only C 412 N and C0 598 N, which gives about half this block's life."]}
  - {name: SC13UU, bore_mm: 13, length_mm: 39, dynamic_rating_N: 510, static_rating_N: 784, mass_g: 123,
     flange_thickness_mm: 8, hole_diameter_mm: 4.3, centre_height_mm: 15, width_mm: 44, height_mm: 30,
     side_height_mm: 24.5, hole_pitch_x_mm: 33, hole_pitch_z_mm: 26, thread: M5, thread_depth_mm: 12,
     moment_factor_per_mm: 0.343, moment_factor_pair_per_mm: 0.093}
  - {name: SC16UU, bore_mm: 16, length_mm: 44, dynamic_rating_N: 774, static_rating_N: 1180, mass_g: 189,
     flange_thickness_mm: 9, hole_diameter_mm: 4.3, centre_height_mm: 19, width_mm: 50, height_mm: 38.5,
     side_height_mm: 32.5, hole_pitch_x_mm: 36, hole_pitch_z_mm: 34, thread: M5, thread_depth_mm: 12,
     moment_factor_per_mm: 0.279, moment_factor_pair_per_mm: 0.084}
  - {name: SC20UU, bore_mm: 20, length_mm: 50, dynamic_rating_N: 882, static_rating_N: 1370, mass_g: 237,
     flange_thickness_mm: 11, hole_diameter_mm: 5.2, centre_height_mm: 21, width_mm: 54, height_mm: 41,
     side_height_mm: 35, hole_pitch_x_mm: 40, hole_pitch_z_mm: 40, thread: M6, thread_depth_mm: 12,
     moment_factor_per_mm: 0.257, moment_factor_pair_per_mm: 0.071}
  - {name: SC25UU, bore_mm: 25, length_mm: 67, dynamic_rating_N: 980, static_rating_N: 1570, mass_g: 555,
     flange_thickness_mm: 12, hole_diameter_mm: 7, centre_height_mm: 26, width_mm: 76, height_mm: 51.5,
     side_height_mm: 42, hole_pitch_x_mm: 54, hole_pitch_z_mm: 50, thread: M8, thread_depth_mm: 18,
     moment_factor_per_mm: 0.163, moment_factor_pair_per_mm: 0.054}
  - {name: SC30UU, bore_mm: 30, length_mm: 72, dynamic_rating_N: 1570, static_rating_N: 2740, mass_g: 685,
     flange_thickness_mm: 15, hole_diameter_mm: 7, centre_height_mm: 30, width_mm: 78, height_mm: 59.5,
     side_height_mm: 49, hole_pitch_x_mm: 58, hole_pitch_z_mm: 58, thread: M8, thread_depth_mm: 18,
     moment_factor_per_mm: 0.153, moment_factor_pair_per_mm: 0.049}
  - {name: SC35UU, bore_mm: 35, length_mm: 80, dynamic_rating_N: 1670, static_rating_N: 3140, mass_g: 1100,
     flange_thickness_mm: 18, hole_diameter_mm: 7, centre_height_mm: 34, width_mm: 90, height_mm: 68,
     side_height_mm: 54, hole_pitch_x_mm: 70, hole_pitch_z_mm: 60, thread: M8, thread_depth_mm: 18,
     moment_factor_per_mm: 0.143, moment_factor_pair_per_mm: 0.045}
  - {name: SC40UU, bore_mm: 40, length_mm: 90, dynamic_rating_N: 2160, static_rating_N: 4020, mass_g: 1600,
     flange_thickness_mm: 20, hole_diameter_mm: 8.7, centre_height_mm: 40, width_mm: 102, height_mm: 78,
     side_height_mm: 62, hole_pitch_x_mm: 80, hole_pitch_z_mm: 60, thread: M10, thread_depth_mm: 25,
     moment_factor_per_mm: 0.117, moment_factor_pair_per_mm: 0.04}
  - {name: SC50UU, bore_mm: 50, length_mm: 110, dynamic_rating_N: 3820, static_rating_N: 7940, mass_g: 3350,
     flange_thickness_mm: 25, hole_diameter_mm: 8.7, centre_height_mm: 52, width_mm: 122, height_mm: 102,
     side_height_mm: 80, hole_pitch_x_mm: 100, hole_pitch_z_mm: 80, thread: M10, thread_depth_mm: 25,
     moment_factor_per_mm: 0.096, moment_factor_pair_per_mm: 0.032}
