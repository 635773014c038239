# What stepper motors weigh, for estimating a drawn one. length_mm is the body without its shaft.
# NEMA 23 Trinamic rows: the QSH5718 manual (2023), table 2.1. The other rows are third parties' readings of the makers'
# data sheets, checked only against each other: at one length, makers differ by up to a quarter.
# No figure was found for NEMA 14 or smaller.
- {nema: 17, length_mm: 20, mass_g: 120, maker: Leison, model: 17HS0410}
- {nema: 17, length_mm: 20, mass_g: 150, maker: StepperOnline, model: 17HS08-1004S}
- {nema: 17, length_mm: 25, mass_g: 150, maker: LDO, model: LDO-42STH25-0404}
- {nema: 17, length_mm: 28, mass_g: 150, maker: Leison, model: 17HS2408}
- {nema: 17, length_mm: 33.5, mass_g: 220, maker: Trinamic, model: QSH4218-35-10-027}
- {nema: 17, length_mm: 34, mass_g: 220, maker: Leison, model: 17HS3401}
- {nema: 17, length_mm: 34, mass_g: 200, maker: Lin, model: 4209S-01P}
- {nema: 17, length_mm: 34.3, mass_g: 210, maker: MOONS, model: MS17HD4P4100}
- {nema: 17, length_mm: 38, mass_g: 285, maker: Pololu, model: SY42STH38-1684A}
- {nema: 17, length_mm: 38, mass_g: 280, maker: Trinamic, model: QSH4218-41-10-035}
- {nema: 17, length_mm: 39.8, mass_g: 280, maker: MOONS, model: MS17HD2P4100}
- {nema: 17, length_mm: 39.9, mass_g: 254, maker: Lin, model: 4209M-01P}
- {nema: 17, length_mm: 40, mass_g: 280, maker: Leison, model: 17HS4401}
- {nema: 17, length_mm: 47, mass_g: 350, maker: Trinamic, model: QSH4218-51-10-049}
- {nema: 17, length_mm: 48, mass_g: 350, maker: Leison, model: 17HS8401}
- {nema: 17, length_mm: 48, mass_g: 350, maker: LDO, model: LDO-42STH48-2504AC}
- {nema: 17, length_mm: 48, mass_g: 318, maker: Lin, model: 4209L-01P}
- {nema: 17, length_mm: 48, mass_g: 400, maker: StepperOnline, model: 17HS19-2004S1}
- {nema: 17, length_mm: 48.3, mass_g: 360, maker: MOONS, model: MS17HD6P4100}
- {nema: 17, length_mm: 60, mass_g: 480, maker: Leison, model: 17HS9403}
- {nema: 17, length_mm: 60, mass_g: 500, maker: LDO, model: LDO-42STH60-1206}
- {nema: 17, length_mm: 62.8, mass_g: 600, maker: MOONS, model: MS17HDBP4100}
- {nema: 23, length_mm: 41, mass_g: 450, maker: Trinamic, model: QSH5718-41-28-055}
- {nema: 23, length_mm: 51, mass_g: 650, maker: Trinamic, model: QSH5718-51-28-101}
- {nema: 23, length_mm: 56, mass_g: 700, maker: Trinamic, model: QSH5718-56-28-126}
- {nema: 23, length_mm: 56, mass_g: 700, maker: StepperOnline, model: 23HS22-2804S}
- {nema: 23, length_mm: 56, mass_g: 700, maker: LDO, model: LDO-57STH56-2804AC}
- {nema: 23, length_mm: 76, mass_g: 1000, maker: Trinamic, model: QSH5718-76-28-189}
- {nema: 23, length_mm: 76.5, mass_g: 1100, maker: StepperOnline, model: 23HS30-2804S}
- {nema: 23, length_mm: 113, mass_g: 1600, maker: StepperOnline, model: 23HS45-4204S}
