# Upright shaft supports.
series: SK
maker: null
kind: support
style: upright_support
source: >-
  A public Python parts library; masses and clamp screws from the distributor Dynamic Systems; the masses of SK50
  and SK60 from FBJ.
checked: >-
  Up to size 40, centre height, width, thickness and holes agree in two or three sources. SK50 and SK60 agree with
  FBJ's catalogue.
notes:
  - >-
    The width of the clamp slit is assumed, and the clamp screw is not drawn.
parts:
  - {name: SK8, bore_mm: 8, length_mm: 14, mass_g: 24, hole_diameter_mm: 5.5, centre_height_mm: 20, width_mm: 42,
     height_mm: 32.8, base_thickness_mm: 6, boss_width_mm: 18, hole_pitch_x_mm: 32, clamp_screw: M4}
  - {name: SK10, bore_mm: 10, length_mm: 14, mass_g: 24, hole_diameter_mm: 5.5, centre_height_mm: 20, width_mm: 42,
     height_mm: 32.8, base_thickness_mm: 6, boss_width_mm: 18, hole_pitch_x_mm: 32, clamp_screw: M4}
  - {name: SK12, bore_mm: 12, length_mm: 14, mass_g: 30, hole_diameter_mm: 5.5, centre_height_mm: 23, width_mm: 42,
     height_mm: 37.5, base_thickness_mm: 6, boss_width_mm: 20, hole_pitch_x_mm: 32, clamp_screw: M4,
     notes: ["Another source gives a height of 38 mm."]}
  - {name: SK13, bore_mm: 13, length_mm: 14, mass_g: 30, hole_diameter_mm: 5.5, centre_height_mm: 23, width_mm: 42,
     height_mm: 37.5, base_thickness_mm: 6, boss_width_mm: 20, hole_pitch_x_mm: 32, clamp_screw: M4,
     notes: ["Another source gives a height of 38 mm."]}
  - {name: SK16, bore_mm: 16, length_mm: 16, mass_g: 40, hole_diameter_mm: 5.5, centre_height_mm: 27, width_mm: 48,
     height_mm: 44, base_thickness_mm: 8, boss_width_mm: 25, hole_pitch_x_mm: 38, clamp_screw: M4}
  - {name: SK20, bore_mm: 20, length_mm: 20, mass_g: 70, hole_diameter_mm: 6.6, centre_height_mm: 31, width_mm: 60,
     height_mm: 51, base_thickness_mm: 10, boss_width_mm: 30, hole_pitch_x_mm: 45, clamp_screw: M5}
  - {name: SK25, bore_mm: 25, length_mm: 24, mass_g: 130, hole_diameter_mm: 6.6, centre_height_mm: 35, width_mm: 70,
     height_mm: 60, base_thickness_mm: 12, boss_width_mm: 38, hole_pitch_x_mm: 56, clamp_screw: M6,
     notes: ["Another source gives an M5 clamp screw."]}
  - {name: SK30, bore_mm: 30, length_mm: 28, mass_g: 180, hole_diameter_mm: 9, centre_height_mm: 42, width_mm: 84,
     height_mm: 70, base_thickness_mm: 12, boss_width_mm: 44, hole_pitch_x_mm: 64, clamp_screw: M6}
  - {name: SK35, bore_mm: 35, length_mm: 32, mass_g: 270, hole_diameter_mm: 11, centre_height_mm: 50, width_mm: 98,
     height_mm: 82, base_thickness_mm: 15, boss_width_mm: 50, hole_pitch_x_mm: 74, clamp_screw: M8,
     notes: ["Another source gives a height of 85 mm."]}
  - {name: SK40, bore_mm: 40, length_mm: 36, mass_g: 420, hole_diameter_mm: 11, centre_height_mm: 60, width_mm: 114,
     height_mm: 95, base_thickness_mm: 16, boss_width_mm: 60, hole_pitch_x_mm: 90, clamp_screw: M8,
     notes: ["Another source gives a height of 96 mm and a base of 15 mm."]}
  - {name: SK50, bore_mm: 50, length_mm: 40, mass_g: 750, hole_diameter_mm: 14, centre_height_mm: 70, width_mm: 126,
     height_mm: 120, base_thickness_mm: 18, boss_width_mm: 74, hole_pitch_x_mm: 100, clamp_screw: M12}
  - {name: SK60, bore_mm: 60, length_mm: 45, mass_g: 1100, hole_diameter_mm: 14, centre_height_mm: 80, width_mm: 148,
     height_mm: 136, base_thickness_mm: 18, boss_width_mm: 90, hole_pitch_x_mm: 120, clamp_screw: M12}
