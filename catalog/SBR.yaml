# Open pillow blocks, for supported rails.
series: SBR
maker: null
style: open_block
seals: 2
rating_basis_km: null
source: >-
  Catalogue of the distributor FYC; size 35, which has no rating, from a public OpenSCAD parts library.
  Masses from the catalogue of NBS, page 86.
checked: >-
  Dimensions agree with a parts library, except the opening (0.5 to 2 mm narrower there) and size 50. Ratings have one
  source.
notes:
  - >-
    The source names neither the maker nor the distance that the dynamic rating is for.
  - >-
    The ratings are those of a closed bushing and do not hold for a load toward the opening.
  - >-
    The outline between the tabulated dimensions is simplified, and threads are drawn as plain holes.
parts:
  - {name: SBR16UU, bore_mm: 16, length_mm: 45, mass_g: 150, dynamic_rating_N: 770, static_rating_N: 1170,
     flange_thickness_mm: 9, centre_height_mm: 20, width_mm: 45, height_mm: 33, hole_pitch_x_mm: 32,
     hole_pitch_z_mm: 30, thread: M5, thread_depth_mm: 12, opening_width_mm: 11, opening_angle_deg: 80}
  - {name: SBR20UU, bore_mm: 20, length_mm: 50, mass_g: 200, dynamic_rating_N: 860, static_rating_N: 1370,
     flange_thickness_mm: 11, centre_height_mm: 23, width_mm: 48, height_mm: 39, hole_pitch_x_mm: 35,
     hole_pitch_z_mm: 35, thread: M6, thread_depth_mm: 12, opening_width_mm: 11, opening_angle_deg: 60}
  - {name: SBR25UU, bore_mm: 25, length_mm: 65, mass_g: 450, dynamic_rating_N: 980, static_rating_N: 1560,
     flange_thickness_mm: 14, centre_height_mm: 27, width_mm: 60, height_mm: 47, hole_pitch_x_mm: 40,
     hole_pitch_z_mm: 40, thread: M6, thread_depth_mm: 12, opening_width_mm: 12, opening_angle_deg: 50}
  - {name: SBR30UU, bore_mm: 30, length_mm: 70, mass_g: 630, dynamic_rating_N: 1560, static_rating_N: 2740,
     flange_thickness_mm: 15, centre_height_mm: 33, width_mm: 70, height_mm: 56, hole_pitch_x_mm: 50,
     hole_pitch_z_mm: 50, thread: M8, thread_depth_mm: 18, opening_width_mm: 15, opening_angle_deg: 50}
  - {name: SBR35UU, bore_mm: 35, length_mm: 80, flange_thickness_mm: 18, centre_height_mm: 37, width_mm: 80,
     height_mm: 63, hole_pitch_x_mm: 55, hole_pitch_z_mm: 55, thread: M8, thread_depth_mm: 18, opening_width_mm: 16,
     opening_angle_deg: 50}
  - {name: SBR40UU, bore_mm: 40, length_mm: 90, mass_g: 1330, dynamic_rating_N: 2150, static_rating_N: 4010,
     flange_thickness_mm: 20, centre_height_mm: 42, width_mm: 90, height_mm: 72, hole_pitch_x_mm: 65,
     hole_pitch_z_mm: 65, thread: M10, thread_depth_mm: 20, opening_width_mm: 20, opening_angle_deg: 50}
  - {name: SBR50UU, bore_mm: 50, length_mm: 110, mass_g: 3000, dynamic_rating_N: 3820, static_rating_N: 7930,
     flange_thickness_mm: 25, centre_height_mm: 53, width_mm: 120, height_mm: 91, hole_pitch_x_mm: 94,
     hole_pitch_z_mm: 80, thread: M10, thread_depth_mm: 20, opening_width_mm: 25, opening_angle_deg: 50, notes: ["A
     second source has this block 120 mm long and 92 mm high: measure yours."]}
