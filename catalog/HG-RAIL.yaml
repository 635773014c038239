# Profile rails for HG blocks, cut to length.
series: HG-RAIL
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
  - {name: HGR15, rail_width_mm: 15, rail_height_mm: 15, hole_pitch_z_mm: 60, end_distance_mm: 20,
     hole_diameter_mm: 4.5, counterbore_diameter_mm: 7.5, counterbore_depth_mm: 5.3, bolt: M4x16, max_length_mm: 4000,
     mass_per_length_kg_m: 1.45}
  - {name: HGR20, rail_width_mm: 20, rail_height_mm: 17.5, hole_pitch_z_mm: 60, end_distance_mm: 20,
     hole_diameter_mm: 6, counterbore_diameter_mm: 9.5, counterbore_depth_mm: 8.5, bolt: M5x16, max_length_mm: 4000,
     mass_per_length_kg_m: 2.21}
  - {name: HGR25, rail_width_mm: 23, rail_height_mm: 22, hole_pitch_z_mm: 60, end_distance_mm: 20,
     hole_diameter_mm: 7, counterbore_diameter_mm: 11, counterbore_depth_mm: 9, bolt: M6x20, max_length_mm: 4000,
     mass_per_length_kg_m: 3.21}
  - {name: HGR30, rail_width_mm: 28, rail_height_mm: 26, hole_pitch_z_mm: 80, end_distance_mm: 20,
     hole_diameter_mm: 9, counterbore_diameter_mm: 14, counterbore_depth_mm: 12, bolt: M8x25, max_length_mm: 4000,
     mass_per_length_kg_m: 4.47}
  - {name: HGR35, rail_width_mm: 34, rail_height_mm: 29, hole_pitch_z_mm: 80, end_distance_mm: 20,
     hole_diameter_mm: 9, counterbore_diameter_mm: 14, counterbore_depth_mm: 12, bolt: M8x25, max_length_mm: 4000,
     mass_per_length_kg_m: 6.3}
