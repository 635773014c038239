# Slide rotary bushes in a block. Options follow the size, as in FRA30UU-2-300.
series: FRA
maker: NB
style: block
family: slide_rotary
seals: 0
min_temperature_C: -20
max_temperature_C: 80
max_speed_m_min: 40
source: >-
  NB, slide rotary bush catalogue, FRA table. The dynamic rating is for a million rotations.
checked: >-
  Machine-read from the maker's catalogue; some merged cells are not legible. The ratings of FR and FRA agree.
notes:
  - >-
    Supplied as a set with its own shaft. The balls fall out when the shaft is withdrawn.
  - >-
    The outline between the tabulated dimensions is simplified, and threads are drawn as plain holes.
anti_rotation_tab: true
parts:
  - {name: FRA20, bore_mm: 20, centre_height_mm: 21, width_mm: 54, length_mm: 40, height_mm: 41, side_height_mm: 35,
     flange_thickness_mm: 11, hole_pitch_x_mm: 40, hole_pitch_z_mm: 25, mass_g: 170, dynamic_rating_N: 1910,
     static_rating_N: 3010, max_rpm: 2000, thread: M6, thread_depth_mm: 12, hole_diameter_mm: 5.2}
  - {name: FRA25, bore_mm: 25, centre_height_mm: 26, width_mm: 76, length_mm: 50, height_mm: 51.5,
     side_height_mm: 42, flange_thickness_mm: 12, hole_pitch_x_mm: 54, hole_pitch_z_mm: 30, mass_g: 360,
     dynamic_rating_N: 3130, static_rating_N: 4780, max_rpm: 1500, thread: M8, thread_depth_mm: 18,
     hole_diameter_mm: 7,
     notes: ["The speed limit is legible for size 20 only; 40 m/min is also where the maker's load factors end for
              every size."]}
  - {name: FRA30, bore_mm: 30, centre_height_mm: 30, width_mm: 78, length_mm: 50, height_mm: 59.5,
     side_height_mm: 49, flange_thickness_mm: 15, hole_pitch_x_mm: 58, hole_pitch_z_mm: 30, dynamic_rating_N: 3570,
     static_rating_N: 5750, max_rpm: 1000, assumed: {hole_diameter_mm: 7},
     notes: ["The speed limit is legible for size 20 only; 40 m/min is also where the maker's load factors end for
              every size.",
             "The thread and hole size are not legible in the table; the holes are drawn as on SC30UU, which has the
              same cross-section.",
             "The mass is not legible in the table."]}
  - {name: FRA40, bore_mm: 40, centre_height_mm: 40, width_mm: 102, length_mm: 65, height_mm: 78, side_height_mm: 62,
     flange_thickness_mm: 20, hole_pitch_x_mm: 80, hole_pitch_z_mm: 40, mass_g: 950, dynamic_rating_N: 6970,
     static_rating_N: 10600, max_rpm: 800, assumed: {hole_diameter_mm: 8.7},
     notes: ["The speed limit is legible for size 20 only; 40 m/min is also where the maker's load factors end for
              every size.",
             "The thread and hole size are not legible in the table; the holes are drawn as on SC40UU, which has the
              same cross-section."]}
  - {name: FRA50, bore_mm: 50, centre_height_mm: 52, width_mm: 122, length_mm: 84, height_mm: 102,
     side_height_mm: 80, flange_thickness_mm: 25, hole_pitch_x_mm: 100, hole_pitch_z_mm: 50, mass_g: 2120,
     dynamic_rating_N: 13500, static_rating_N: 18800, assumed: {hole_diameter_mm: 8.7},
     notes: ["The speed limit is legible for size 20 only; 40 m/min is also where the maker's load factors end for
              every size.",
             "The thread and hole size are not legible in the table; the holes are drawn as on SC50UU, which has the
              same cross-section.",
             "The rpm limit is not legible in the table."]}
