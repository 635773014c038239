# What frames are made of, besides the shafts' materials. Documents store these names, so they never change.
# A printed material has the modulus of a solid test bar across its layers; a part with infill is softer.
# Where no source gives Poisson's ratio, 0.3 is taken. A missing density has to be set by the user.
- {name: aluminium extrusion, aliases: [extrusion, aluminum extrusion, EN AW-6060, "6060"], modulus_MPa: 70000, poisson: 0.34,
   density_kg_m3: 2700, source: "Bosch Rexroth, MGE 14.0, page 18-12"}
- {name: cast aluminium plate, aliases: [cast aluminium, cast aluminum plate, ATP-5], modulus_MPa: 70000, density_kg_m3: 2660,
   source: "Vista's data sheet for ATP-5"}
- {name: printed PLA, aliases: [PLA, PLA printed, printed], modulus_MPa: 2160, poisson: 0.36, density_kg_m3: 1260,
   source: "Bambu's data sheet for PLA Basic; Poisson's ratio from FreeCAD's card"}
- {name: printed PETG, aliases: [PETG, PETG printed], modulus_MPa: 1540, density_kg_m3: 1270,
   source: "Bambu's data sheet for PETG HF; the density from Prusa's filament settings"}
- {name: printed ABS, aliases: [ABS, ABS printed], modulus_MPa: 2081, poisson: 0.37, density_kg_m3: 1040,
   source: "Polymaker's data sheet for PolyLite; Poisson's ratio from FreeCAD's card"}
- {name: acrylic, aliases: [PMMA], modulus_MPa: 2550, poisson: 0.38, density_kg_m3: 1160, source: "FreeCAD's card"}
- {name: POM, aliases: [Delrin, acetal], modulus_MPa: 3100, source: "Trident's data sheet for Delrin 150"}
- {name: MDF, aliases: [], modulus_MPa: 4000, poisson: 0.25, density_kg_m3: 750, source: makeitfrom.com}
- {name: plywood, aliases: [], modulus_MPa: 6861, source: "the lowest of five laboratory plywoods in bending, woodj.org"}
