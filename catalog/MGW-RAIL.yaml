# Profile rails for MGW blocks, cut to length.
series: MGW-RAIL
maker: HIWIN
edition: "2018"
style: guide_rail
source: >-
  HIWIN, Linear Guideway Technical Information G99TE20-1808, dimension tables and tables of rail lengths.
checked: >-
  Agrees with HIWIN's edition of 2007, which lacks the longest lengths.
notes:
  - >-
    No table gives the shape of the raceways, so they are drawn as plain grooves.
parts:
  - {name: MGWR7, rail_width_mm: 14, rail_height_mm: 5.2, hole_pitch_z_mm: 30, end_distance_mm: 10,
     hole_diameter_mm: 3.5, counterbore_diameter_mm: 6, counterbore_depth_mm: 3.2, bolt: M3x6, max_length_mm: 600,
     mass_per_length_kg_m: 0.51, notes: ["The longest rail is of stainless steel; in carbon steel it is 2000 mm."]}
  - {name: MGWR9, rail_width_mm: 18, rail_height_mm: 7, hole_pitch_z_mm: 30, end_distance_mm: 10,
     hole_diameter_mm: 3.5, counterbore_diameter_mm: 6, counterbore_depth_mm: 4.5, bolt: M3x8, max_length_mm: 2000,
     mass_per_length_kg_m: 0.91}
  - {name: MGWR12, rail_width_mm: 24, rail_height_mm: 8.5, hole_pitch_z_mm: 40, end_distance_mm: 15,
     hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.5, bolt: M4x8, max_length_mm: 2000,
     mass_per_length_kg_m: 1.49}
  - {name: MGWR15, rail_width_mm: 42, rail_height_mm: 9.5, hole_pitch_z_mm: 40, hole_pitch_x_mm: 23,
     end_distance_mm: 15, hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.5, bolt: M4x10,
     max_length_mm: 2000, mass_per_length_kg_m: 2.86}
