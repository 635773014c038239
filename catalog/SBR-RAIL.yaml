# The continuous support under a shaft, cut to length. The shaft is a part of its own.
series: SBR-RAIL
maker: null
kind: rail
style: rail
source: >-
  A public OpenSCAD parts library; the hole pitch along SBR16 from NopSCADlib.
checked: >-
  The base of SBR16 agrees with NopSCADlib; the other sizes have one source.
notes:
  - >-
    The taper of the web is simplified.
parts:
  - {name: SBR16, bore_mm: 16, hole_diameter_mm: 5.5, centre_height_mm: 25, base_thickness_mm: 5, width_mm: 40,
     height_mm: 17.8, web_width_mm: 18.5, neck_width_mm: 8, web_height_mm: 11.7, hole_pitch_x_mm: 30,
     hole_pitch_z_mm: 150,
     notes: ["The holes are drawn centred on the length."]}
  - {name: SBR20, bore_mm: 20, hole_diameter_mm: 5.5, centre_height_mm: 27, base_thickness_mm: 5, width_mm: 45,
     height_mm: 17.7, web_width_mm: 19, neck_width_mm: 8, web_height_mm: 10, hole_pitch_x_mm: 30,
     notes: ["The hole pitch along the rail is not known, so no holes are drawn."]}
  - {name: SBR25, bore_mm: 25, hole_diameter_mm: 6.6, centre_height_mm: 33, base_thickness_mm: 6, width_mm: 55,
     height_mm: 21, web_width_mm: 21.5, neck_width_mm: 8, web_height_mm: 12, hole_pitch_x_mm: 35,
     notes: ["The hole pitch along the rail is not known, so no holes are drawn."]}
  - {name: SBR30, bore_mm: 30, hole_diameter_mm: 6.6, centre_height_mm: 37, base_thickness_mm: 7, width_mm: 60,
     height_mm: 22.8, web_width_mm: 26.5, neck_width_mm: 10.3, web_height_mm: 13, hole_pitch_x_mm: 40,
     notes: ["The hole pitch along the rail is not known, so no holes are drawn."]}
  - {name: SBR35, bore_mm: 35, hole_diameter_mm: 9, centre_height_mm: 43, base_thickness_mm: 8, width_mm: 65,
     height_mm: 26.5, web_width_mm: 28, neck_width_mm: 13, web_height_mm: 15.5, hole_pitch_x_mm: 45,
     notes: ["The hole pitch along the rail is not known, so no holes are drawn."]}
  - {name: SBR40, bore_mm: 40, hole_diameter_mm: 9, centre_height_mm: 48, base_thickness_mm: 9, width_mm: 75,
     height_mm: 29.5, web_width_mm: 38, neck_width_mm: 15.5, web_height_mm: 17, hole_pitch_x_mm: 55,
     notes: ["The hole pitch along the rail is not known, so no holes are drawn."]}
  - {name: SBR50, bore_mm: 50, hole_diameter_mm: 11, centre_height_mm: 62, base_thickness_mm: 11, width_mm: 95,
     height_mm: 38.8, web_width_mm: 45, neck_width_mm: 20, web_height_mm: 21, hole_pitch_x_mm: 70,
     notes: ["The hole pitch along the rail is not known, so no holes are drawn."]}
