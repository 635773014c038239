# Profile rails for MGN blocks, cut to length.
series: MGN-RAIL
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
  - {name: MGNR7, rail_width_mm: 7, rail_height_mm: 4.8, hole_pitch_z_mm: 15, end_distance_mm: 5,
     hole_diameter_mm: 2.4, counterbore_diameter_mm: 4.2, counterbore_depth_mm: 2.3, bolt: M2x6, max_length_mm: 600,
     mass_per_length_kg_m: 0.22}
  - {name: MGNR9, rail_width_mm: 9, rail_height_mm: 6.5, hole_pitch_z_mm: 20, end_distance_mm: 7.5,
     hole_diameter_mm: 3.5, counterbore_diameter_mm: 6, counterbore_depth_mm: 3.5, bolt: M3x8, max_length_mm: 1200,
     mass_per_length_kg_m: 0.38, notes: ["The longest rail is of stainless steel; in carbon steel it is 1000 mm."]}
  - {name: MGNR12, rail_width_mm: 12, rail_height_mm: 8, hole_pitch_z_mm: 25, end_distance_mm: 10,
     hole_diameter_mm: 3.5, counterbore_diameter_mm: 6, counterbore_depth_mm: 4.5, bolt: M3x8, max_length_mm: 2000,
     mass_per_length_kg_m: 0.65}
  - {name: MGNR15, rail_width_mm: 15, rail_height_mm: 10, hole_pitch_z_mm: 40, end_distance_mm: 15,
     hole_diameter_mm: 3.5, counterbore_diameter_mm: 6, counterbore_depth_mm: 4.5, bolt: M3x10, max_length_mm: 2000,
     mass_per_length_kg_m: 1.06}
