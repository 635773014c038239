# Flanged shaft supports.
series: SHF
maker: null
kind: support
style: flange_support
checked: "Not checked: one source a row."
source: Catalogue GLF-1A of the distributor FLI, page 22.
notes:
  - >-
    The outline of the flange and clamp is simplified, and the clamp screw is not drawn.
parts:
  - {name: SHF8, bore_mm: 8, length_mm: 10, flange_thickness_mm: 5, hole_diameter_mm: 5.5, width_mm: 43,
     height_mm: 24, boss_width_mm: 20, hole_pitch_x_mm: 32, clamp_screw: M4, source: github.com/sethfischer/rover
     (fc3b919)., notes: ["The dimensions come from a hobby CAD model, not from a maker: measure yours."]}
  - {name: SHF10, bore_mm: 10, length_mm: 10, flange_thickness_mm: 5, hole_diameter_mm: 5.5, width_mm: 43,
     height_mm: 24, boss_width_mm: 20, hole_pitch_x_mm: 32, clamp_screw: M4, source: A public OpenSCAD parts library.,
     notes: ["The dimensions come from a hobby CAD model, not from a maker: measure yours."]}
  - {name: SHF12, bore_mm: 12, length_mm: 13, mass_g: 25, flange_thickness_mm: 7, hole_diameter_mm: 5.5, width_mm: 47,
     height_mm: 28, boss_width_mm: 25, hole_pitch_x_mm: 36, clamp_screw: M4}
  - {name: SHF16, bore_mm: 16, length_mm: 16, mass_g: 34, flange_thickness_mm: 8, hole_diameter_mm: 5.5, width_mm: 50,
     height_mm: 31, boss_width_mm: 28, hole_pitch_x_mm: 40, clamp_screw: M4}
  - {name: SHF20, bore_mm: 20, length_mm: 20, flange_thickness_mm: 7.5, hole_diameter_mm: 7, width_mm: 60,
     boss_width_mm: 34, hole_pitch_x_mm: 48, source: github.com/jenny5-robot/jenny5-CAD (890ade3).,
     assumed: {height_mm: 40.8}, notes: ["The dimensions come from a hobby CAD model, not from a maker: measure
     yours.", "The height is not known; it is drawn in SHF10's proportion to the boss.", "The mass is from FLI's
     catalogue, which has a height of 37 mm and a flange of 8 mm."], mass_g: 54}
  - {name: SHF25, bore_mm: 25, length_mm: 25, mass_g: 83, flange_thickness_mm: 10, hole_diameter_mm: 7, width_mm: 70,
     height_mm: 42, boss_width_mm: 40, hole_pitch_x_mm: 56, clamp_screw: M6}
  - {name: SHF30, bore_mm: 30, length_mm: 30, mass_g: 124, flange_thickness_mm: 12, hole_diameter_mm: 9, width_mm: 80,
     height_mm: 50, boss_width_mm: 46, hole_pitch_x_mm: 64, clamp_screw: M6}
  - {name: SHF35, bore_mm: 35, length_mm: 35, mass_g: 194, flange_thickness_mm: 14, hole_diameter_mm: 12,
     width_mm: 92, height_mm: 58, boss_width_mm: 50, hole_pitch_x_mm: 72, clamp_screw: M8}
  - {name: SHF40, bore_mm: 40, length_mm: 40, mass_g: 266, flange_thickness_mm: 16, hole_diameter_mm: 12,
     width_mm: 102, height_mm: 67, boss_width_mm: 56, hole_pitch_x_mm: 80, clamp_screw: M10}
  - {name: SHF50, bore_mm: 50, length_mm: 50, mass_g: 491, flange_thickness_mm: 19, hole_diameter_mm: 14,
     width_mm: 122, height_mm: 83, boss_width_mm: 70, hole_pitch_x_mm: 96, clamp_screw: M12}
