# What shafts are made of. Documents store these names, so they never change.
# hardness_HRC is of the surface, and the bottom of the printed range; 0 is a material that is not hardened.
# A missing yield strength is in none of the sources, and leaves the bending stress unjudged.
- name: hardened steel
  aliases: [steel, Cf53, Ck55]
  modulus_GPa: 206
  density_kg_m3: 7850
  hardness_HRC: 60
  yield_MPa: 325
  source: FLI's catalogue GLF-1A (Ck55, 60 ±3 HRC, taken at its nominal); the core's yield strength from linear-bar.co.uk (Cf53)
- name: hardened stainless 440C
  aliases: [hardened stainless, stainless, 440C]
  modulus_GPa: 200
  density_kg_m3: 7650
  hardness_HRC: 56
  source: Qinghe Steels; 56 to 59 HRC from nickelalloys.in
- name: hardened stainless 440B
  aliases: [440B, X90CrMoV18]
  modulus_GPa: 200
  density_kg_m3: 7650
  hardness_HRC: 54
  source: FLI's catalogue GLF-1A (X90CrMoV18, 54 to 60 HRC)
  note: Its modulus and density are estimates, taken from 440C.
- name: hardened stainless X46Cr13
  aliases: [X46Cr13]
  modulus_GPa: 200
  density_kg_m3: 7650
  hardness_HRC: 52
  source: FLI's catalogue GLF-1A (52 to 58 HRC)
  note: Its modulus and density are estimates, taken from 440C.
- name: unhardened steel
  aliases: [soft steel, mild steel]
  modulus_GPa: 210
  density_kg_m3: 7800
  hardness_HRC: 0
  source: FreeCAD's card for C55E
- name: stainless 304
  aliases: ["304", X5CrNi18-10]
  modulus_GPa: 200
  density_kg_m3: 7800
  hardness_HRC: 0
  yield_MPa: 210
  source: FreeCAD's card for X5CrNi18-10
- name: aluminium
  aliases: [aluminum, "6061", 6061-T6]
  modulus_GPa: 69
  density_kg_m3: 2700
  hardness_HRC: 0
  source: FreeCAD's card for 6061-T6
- name: carbon fibre
  aliases: [carbon, carbon fiber]
  modulus_GPa: 127
  density_kg_m3: 1500
  hardness_HRC: 0
  source: Goodwinds' least bending modulus for tubes
  note: Its figures hold for fibres along the tube. Other lay-ups can be several times softer.
