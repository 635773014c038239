# Timing belts of 2 mm pitch with glass-fibre cords. Documents store these names, so they never change.
# axial_rigidity_N (EA) is an estimate: the mammoth-3D documentation's reading of table 6 of Gates' Light Power and
# Precision manual, not checked against it. That reading has no figure for other widths, or for GT3.
- {name: GT2 6 mm, axial_rigidity_N: 16900}
- {name: GT2 9 mm, axial_rigidity_N: 25400}
