# Profile rails for SSR blocks, cut to length.
series: SSR-RAIL
maker: THK
edition: "511RU"
style: guide_rail
source: >-
  THK, general catalogue 511RU, pages A1-108 and 109.
checked: >-
  Agrees with THK's catalogue of 2006.
notes:
  - >-
    No table gives the shape of the raceways, so they are drawn as plain grooves.
parts:
  - {name: SSR15X, rail_width_mm: 15, rail_height_mm: 12.5, hole_pitch_z_mm: 60, hole_diameter_mm: 4.5,
     counterbore_diameter_mm: 7.5, counterbore_depth_mm: 5.3, mass_per_length_kg_m: 1.2}
  - {name: SSR20X, rail_width_mm: 20, rail_height_mm: 15.5, hole_pitch_z_mm: 60, hole_diameter_mm: 6,
     counterbore_diameter_mm: 9.5, counterbore_depth_mm: 8.5, mass_per_length_kg_m: 2.1}
  - {name: SSR25X, rail_width_mm: 23, rail_height_mm: 18, hole_pitch_z_mm: 60, hole_diameter_mm: 7,
     counterbore_diameter_mm: 11, counterbore_depth_mm: 9, mass_per_length_kg_m: 2.7}
  - {name: SSR30X, rail_width_mm: 28, rail_height_mm: 23, hole_pitch_z_mm: 80, hole_diameter_mm: 7,
     counterbore_diameter_mm: 11, counterbore_depth_mm: 9, mass_per_length_kg_m: 4.3}
  - {name: SSR35X, rail_width_mm: 34, rail_height_mm: 27.5, hole_pitch_z_mm: 80, hole_diameter_mm: 9,
     counterbore_diameter_mm: 14, counterbore_depth_mm: 12, mass_per_length_kg_m: 6.4}
