# Long closed pillow blocks.
series: SC-L
maker: null
style: block
seals: 2
rating_basis_km: null
source: >-
  A public OpenSCAD parts library, which gives no rating or mass for the long block.
checked: >-
  Sizes 8 to 16, except 13, agree with NopSCADlib; the others have one source.
notes:
  - >-
    The outline between the tabulated dimensions is simplified, and threads are drawn as plain holes.
parts:
  - {name: SC6LUU, bore_mm: 6, length_mm: 48, flange_thickness_mm: 6, hole_diameter_mm: 3.4, centre_height_mm: 9,
     width_mm: 30, height_mm: 18, side_height_mm: 15, hole_pitch_x_mm: 20, hole_pitch_z_mm: 36, thread: M4,
     thread_depth_mm: 8}
  - {name: SC8LUU, bore_mm: 8, length_mm: 58, flange_thickness_mm: 6, hole_diameter_mm: 3.4, centre_height_mm: 11,
     width_mm: 34, height_mm: 22, side_height_mm: 18, hole_pitch_x_mm: 24, hole_pitch_z_mm: 42, thread: M4,
     thread_depth_mm: 8}
  - {name: SC10LUU, bore_mm: 10, length_mm: 68, flange_thickness_mm: 8, hole_diameter_mm: 4.3, centre_height_mm: 13,
     width_mm: 40, height_mm: 26, side_height_mm: 21, hole_pitch_x_mm: 28, hole_pitch_z_mm: 46, thread: M5,
     thread_depth_mm: 12,
     notes: ["NopSCADlib has the holes 45 mm apart along the shaft, not 46: measure yours."]}
  - {name: SC12LUU, bore_mm: 12, length_mm: 70, flange_thickness_mm: 8, hole_diameter_mm: 4.3, centre_height_mm: 15,
     width_mm: 42, height_mm: 28, side_height_mm: 24, hole_pitch_x_mm: 30.5, hole_pitch_z_mm: 50, thread: M5,
     thread_depth_mm: 12}
  - {name: SC13LUU, bore_mm: 13, length_mm: 75, flange_thickness_mm: 8, hole_diameter_mm: 4.3, centre_height_mm: 15,
     width_mm: 44, height_mm: 30, side_height_mm: 24.5, hole_pitch_x_mm: 33, hole_pitch_z_mm: 50, thread: M5,
     thread_depth_mm: 12}
  - {name: SC16LUU, bore_mm: 16, length_mm: 85, flange_thickness_mm: 9, hole_diameter_mm: 4.3, centre_height_mm: 19,
     width_mm: 50, height_mm: 38.5, side_height_mm: 32.5, hole_pitch_x_mm: 36, hole_pitch_z_mm: 60, thread: M5,
     thread_depth_mm: 12}
  - {name: SC20LUU, bore_mm: 20, length_mm: 96, flange_thickness_mm: 11, hole_diameter_mm: 5.2, centre_height_mm: 21,
     width_mm: 54, height_mm: 41, side_height_mm: 35, hole_pitch_x_mm: 40, hole_pitch_z_mm: 70, thread: M6,
     thread_depth_mm: 12}
  - {name: SC25LUU, bore_mm: 25, length_mm: 130, flange_thickness_mm: 12, hole_diameter_mm: 7, centre_height_mm: 26,
     width_mm: 76, height_mm: 51.5, side_height_mm: 42, hole_pitch_x_mm: 54, hole_pitch_z_mm: 100, thread: M8,
     thread_depth_mm: 18}
  - {name: SC30LUU, bore_mm: 30, length_mm: 140, flange_thickness_mm: 15, hole_diameter_mm: 7, centre_height_mm: 30,
     width_mm: 78, height_mm: 59.5, side_height_mm: 49, hole_pitch_x_mm: 58, hole_pitch_z_mm: 110, thread: M8,
     thread_depth_mm: 18}
  - {name: SC35LUU, bore_mm: 35, length_mm: 155, flange_thickness_mm: 18, hole_diameter_mm: 7, centre_height_mm: 34,
     width_mm: 90, height_mm: 68, side_height_mm: 54, hole_pitch_x_mm: 70, hole_pitch_z_mm: 120, thread: M8,
     thread_depth_mm: 18}
  - {name: SC40LUU, bore_mm: 40, length_mm: 175, flange_thickness_mm: 20, hole_diameter_mm: 8.7,
     centre_height_mm: 40, width_mm: 102, height_mm: 78, side_height_mm: 62, hole_pitch_x_mm: 80,
     hole_pitch_z_mm: 140, thread: M10, thread_depth_mm: 25}
  - {name: SC50LUU, bore_mm: 50, length_mm: 215, flange_thickness_mm: 25, hole_diameter_mm: 8.7,
     centre_height_mm: 52, width_mm: 122, height_mm: 102, side_height_mm: 80, hole_pitch_x_mm: 100,
     hole_pitch_z_mm: 160, thread: M10, thread_depth_mm: 25}
