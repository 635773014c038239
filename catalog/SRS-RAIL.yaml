# Profile rails for SRS blocks, cut to length.
series: SRS-RAIL
maker: THK
edition: "511RU"
style: guide_rail
source: >-
  THK, general catalogue 511RU, pages A1-152 to 159.
checked: >-
  Agrees with THK's catalogue of 2006, which has no SRS9X.
notes:
  - >-
    No table gives the shape of the raceways, so they are drawn as plain grooves.
parts:
  - {name: SRS7, rail_width_mm: 7, rail_height_mm: 4.7, hole_pitch_z_mm: 15, hole_diameter_mm: 2.4,
     counterbore_diameter_mm: 4.2, counterbore_depth_mm: 2.3, mass_per_length_kg_m: 0.25}
  - {name: SRS9X, rail_width_mm: 9, rail_height_mm: 5.5, hole_pitch_z_mm: 20, hole_diameter_mm: 3.5,
     counterbore_diameter_mm: 6, counterbore_depth_mm: 3.3, mass_per_length_kg_m: 0.36}
  - {name: SRS12, rail_width_mm: 12, rail_height_mm: 7.5, hole_pitch_z_mm: 25, hole_diameter_mm: 3.5,
     counterbore_diameter_mm: 6, counterbore_depth_mm: 4.5, mass_per_length_kg_m: 0.65}
  - {name: SRS15, rail_width_mm: 15, rail_height_mm: 9.5, hole_pitch_z_mm: 40, hole_diameter_mm: 3.5,
     counterbore_diameter_mm: 6, counterbore_depth_mm: 4.5, mass_per_length_kg_m: 0.96}
  - {name: SRS20, rail_width_mm: 20, rail_height_mm: 11, hole_pitch_z_mm: 60, hole_diameter_mm: 6,
     counterbore_diameter_mm: 9.5, counterbore_depth_mm: 8, mass_per_length_kg_m: 1.68}
  - {name: SRS25, rail_width_mm: 23, rail_height_mm: 15, hole_pitch_z_mm: 60, hole_diameter_mm: 7,
     counterbore_diameter_mm: 11, counterbore_depth_mm: 9, mass_per_length_kg_m: 2.6}
  - {name: SRS7W, rail_width_mm: 14, rail_height_mm: 5.2, hole_pitch_z_mm: 30, hole_diameter_mm: 3.5,
     counterbore_diameter_mm: 6, counterbore_depth_mm: 3.2, mass_per_length_kg_m: 0.56}
  - {name: SRS9W, rail_width_mm: 18, rail_height_mm: 7.5, hole_pitch_z_mm: 30, hole_diameter_mm: 3.5,
     counterbore_diameter_mm: 6, counterbore_depth_mm: 4.5, mass_per_length_kg_m: 1.01}
  - {name: SRS12W, rail_width_mm: 24, rail_height_mm: 8.5, hole_pitch_z_mm: 40, hole_diameter_mm: 4.5,
     counterbore_diameter_mm: 8, counterbore_depth_mm: 4.5, mass_per_length_kg_m: 1.52}
  - {name: SRS15W, rail_width_mm: 42, rail_height_mm: 9.5, hole_pitch_z_mm: 40, hole_pitch_x_mm: 23,
     hole_diameter_mm: 4.5, counterbore_diameter_mm: 8, counterbore_depth_mm: 4.5, mass_per_length_kg_m: 2.87}
