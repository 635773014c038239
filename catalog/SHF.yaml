# Flanged shaft supports.
series: SHF
maker: null
kind: support
style: flange_support
checked: "Not checked: one source a row."
notes:
  - >-
    The dimensions come from hobby CAD models, not from a maker: measure yours.
  - >-
    The outline of the flange and clamp is simplified, and the clamp screw is not drawn.
parts:
  - {name: SHF8, bore_mm: 8, length_mm: 10, flange_thickness_mm: 5, hole_diameter_mm: 5.5, width_mm: 43,
     height_mm: 24, boss_width_mm: 20, hole_pitch_x_mm: 32, clamp_screw: M4, source: "github.com/sethfischer/rover
     (fc3b919)."}
  - {name: SHF10, bore_mm: 10, length_mm: 10, flange_thickness_mm: 5, hole_diameter_mm: 5.5, width_mm: 43,
     height_mm: 24, boss_width_mm: 20, hole_pitch_x_mm: 32, clamp_screw: M4, source: "A public OpenSCAD parts
     library."}
  - {name: SHF20, bore_mm: 20, length_mm: 20, flange_thickness_mm: 7.5, hole_diameter_mm: 7, width_mm: 60,
     boss_width_mm: 34, hole_pitch_x_mm: 48, source: "github.com/jenny5-robot/jenny5-CAD (890ade3).",
     assumed: {height_mm: 40.8},
     notes: ["The height is not known; it is drawn in SHF10's proportion to the boss."]}
