# Open pillow blocks with a wide flange, for supported rails.
series: TBR
maker: null
style: open_block
seals: 2
rating_basis_km: 50
source: >-
  Catalogue of the distributor FYC; masses and the rating basis from the catalogue of NBS, pages 61 and 87.
checked: >-
  Width, length, holes and ratings agree with NBS, whose heights differ by up to 0.5 mm and whose openings are up to 1
  mm narrower.
notes:
  - >-
    The source names no maker. Both sources rate TBR16 well below SBR16, and TBR25 well above SBR25, without a reason.
  - >-
    The ratings do not hold for a load toward the opening.
  - >-
    The body under the flange is narrower than drawn, by an unknown amount. No table of TBR's own rail was found.
parts:
  - {name: TBR16UU, bore_mm: 16, length_mm: 42, dynamic_rating_N: 392, static_rating_N: 490, mass_g: 180,
     flange_thickness_mm: 8, centre_height_mm: 18, width_mm: 62, height_mm: 26, hole_pitch_x_mm: 50,
     hole_pitch_z_mm: 30, thread: M5, opening_width_mm: 11, opening_angle_deg: 80}
  - {name: TBR20UU, bore_mm: 20, length_mm: 51, dynamic_rating_N: 784, static_rating_N: 1176, mass_g: 300,
     flange_thickness_mm: 10, centre_height_mm: 21, width_mm: 68, height_mm: 31, hole_pitch_x_mm: 54,
     hole_pitch_z_mm: 37, thread: M6, opening_width_mm: 11, opening_angle_deg: 60}
  - {name: TBR25UU, bore_mm: 25, length_mm: 65, dynamic_rating_N: 1568, static_rating_N: 2352, mass_g: 600,
     flange_thickness_mm: 12, centre_height_mm: 28, width_mm: 82, height_mm: 41, hole_pitch_x_mm: 65,
     hole_pitch_z_mm: 50, thread: M8, opening_width_mm: 12, opening_angle_deg: 50}
  - {name: TBR30UU, bore_mm: 30, length_mm: 75, dynamic_rating_N: 1764, static_rating_N: 2940, mass_g: 900,
     flange_thickness_mm: 12, centre_height_mm: 34, width_mm: 91, height_mm: 48, hole_pitch_x_mm: 75,
     hole_pitch_z_mm: 60, thread: M8, opening_width_mm: 15, opening_angle_deg: 50}
