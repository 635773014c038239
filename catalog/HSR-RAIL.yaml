# Profile rails for HSR blocks, cut to length.
series: HSR-RAIL
maker: THK
edition: "511RU"
style: guide_rail
source: >-
  THK, general catalogue 511RU, pages A1-184 to 191.
checked: >-
  Agrees with THK's catalogue of 2006.
notes:
  - >-
    No table gives the shape of the raceways, so they are drawn as plain grooves.
parts:
  - {name: HSR15, rail_width_mm: 15, rail_height_mm: 15, hole_pitch_z_mm: 60, hole_diameter_mm: 4.5,
     counterbore_diameter_mm: 7.5, counterbore_depth_mm: 5.3, mass_per_length_kg_m: 1.5}
  - {name: HSR20, rail_width_mm: 20, rail_height_mm: 18, hole_pitch_z_mm: 60, hole_diameter_mm: 6,
     counterbore_diameter_mm: 9.5, counterbore_depth_mm: 8.5, mass_per_length_kg_m: 2.3}
  - {name: HSR25, rail_width_mm: 23, rail_height_mm: 22, hole_pitch_z_mm: 60, hole_diameter_mm: 7,
     counterbore_diameter_mm: 11, counterbore_depth_mm: 9, mass_per_length_kg_m: 3.3}
  - {name: HSR30, rail_width_mm: 28, rail_height_mm: 26, hole_pitch_z_mm: 80, hole_diameter_mm: 9,
     counterbore_diameter_mm: 14, counterbore_depth_mm: 12, mass_per_length_kg_m: 4.8}
