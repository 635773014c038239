# Slotted aluminium extrusions. A name does not fix the section, so a bare name is the lightest section for which a
# torsion constant is known. Documents store these names, so they never change.
# The second moments are about the weak and the strong axis; the width is the smaller side.
sources:
  Bosch: Bosch Rexroth, MGE 14.0 (2019), pages 2-3 to 2-29, from a third party's transcription
  item: item's product data sheets (2025), from a third party's transcription
  V-Slot: computed from the outlines in OpenBuilds' drawings, the torsion constant by a warping solution
sections:
  - {name: "2020", width_mm: 20, height_mm: 20, area_mm2: 160, weak_mm4: 7000, strong_mm4: 7000, torsion_mm4: 800, source: Bosch}
  - {name: "2040", width_mm: 20, height_mm: 40, area_mm2: 290, weak_mm4: 12000, strong_mm4: 46000, torsion_mm4: 6800, source: Bosch}
  - {name: "2060", width_mm: 20, height_mm: 60, area_mm2: 429.7, weak_mm4: 17630, strong_mm4: 149600, torsion_mm4: 14900, source: V-Slot}
  - {name: "2080", width_mm: 20, height_mm: 80, area_mm2: 558.5, weak_mm4: 22940, strong_mm4: 336900, torsion_mm4: 22000, source: V-Slot}
  - {name: "3030", width_mm: 30, height_mm: 30, area_mm2: 310, weak_mm4: 28000, strong_mm4: 28000, torsion_mm4: 2900, source: Bosch}
  - {name: "3060", width_mm: 30, height_mm: 60, area_mm2: 550, weak_mm4: 51000, strong_mm4: 196000, torsion_mm4: 26000, source: Bosch}
  - {name: "4040", width_mm: 40, height_mm: 40, area_mm2: 560, weak_mm4: 91000, strong_mm4: 91000, torsion_mm4: 13000, source: Bosch}
  - {name: "4080", width_mm: 40, height_mm: 80, area_mm2: 990, weak_mm4: 173000, strong_mm4: 634000, torsion_mm4: 80200, source: Bosch}
  - {name: 4040 heavy, width_mm: 40, height_mm: 40, area_mm2: 916, weak_mm4: 139600, strong_mm4: 139600, torsion_mm4: 18800, source: item}
  - {name: 4080 heavy, width_mm: 40, height_mm: 80, area_mm2: 1676, weak_mm4: 268700, strong_mm4: 1011900, torsion_mm4: 188300, source: item}
  - {name: V-Slot 2020, width_mm: 20, height_mm: 20, area_mm2: 171.8, weak_mm4: 6989, strong_mm4: 6989, torsion_mm4: 792, source: V-Slot}
  - {name: V-Slot 2040, width_mm: 20, height_mm: 40, area_mm2: 300.7, weak_mm4: 12310, strong_mm4: 48240, torsion_mm4: 7700, source: V-Slot}
  - {name: V-Slot 4040, width_mm: 40, height_mm: 40, area_mm2: 460.1, weak_mm4: 81560, strong_mm4: 81570, torsion_mm4: 47500, source: V-Slot}
  - {name: C-Beam, width_mm: 40, height_mm: 80, area_mm2: 800.4, weak_mm4: 117900, strong_mm4: 566400, torsion_mm4: 42100, source: V-Slot}
