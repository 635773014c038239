# Ball screws, lead screws and their end bearings. Documents store these names, so they never change.
# Sizes are in mm. C (for a million revolutions) and C0 are in N. K is the nut's theoretical stiffness in N/um, at an axial
# load of `reference_load` times C. `speed_factor` is the most that pitch diameter times rpm may be (THK: 50,000 for rolled
# screws, 70,000 for ground ones and large leads). A figure that no source gives is left out.
ball:
- series: SFU
  # The basis of K is not stated; the larger of the two in use is taken, which gives the softer nut.
  source: "the common SFU table, from a transcription that names no maker"
  reference_load: 0.3
  speed_factor: 50000
  screws:
  - {name: SFU1204, diameter: 12, lead: 4, ball: 2.5, turns: 4, C: 8846, C0: 18480, K: 255}
  - {name: SFU1604, diameter: 16, lead: 4, ball: 2.381, turns: 4, C: 9542, C0: 23590, K: 314}
  - {name: SFU1605, diameter: 16, lead: 5, ball: 3.175, turns: 4, C: 13530, C0: 29930, K: 314}
  - {name: SFU1610, diameter: 16, lead: 10, ball: 3.175, turns: 3, C: 10820, C0: 23550, K: 255}
  - {name: SFU2004, diameter: 20, lead: 4, ball: 2.381, turns: 4, C: 10450, C0: 29290, K: 373}
  - {name: SFU2005, diameter: 20, lead: 5, ball: 3.175, turns: 4, C: 15210, C0: 38000, K: 382}
  - {name: SFU2505, diameter: 25, lead: 5, ball: 3.175, turns: 4, C: 16910, C0: 48090, K: 441}
  - {name: SFU2510, diameter: 25, lead: 10, ball: 4.762, turns: 4, C: 28970, C0: 71540, K: 490}
- series: FSI
  # K of 16-5T3 and 16-5T4 looks misprinted (half that of 16-6T4, which has the same balls), and is left out.
  maker: HIWIN
  source: "HIWIN's Ballscrews Technical Information (S99TE16-1003 and S99TE20-1610)"
  reference_load: 0.3
  speed_factor: 70000
  screws:
  - {name: 8-2.5T3, diameter: 8, lead: 2.5, pitch: 8.2, root: 6.652, turns: 3, C: 1667, C0: 2618, K: 78}
  - {name: 14-4T3, diameter: 14, lead: 4, pitch: 14.2, root: 12.136, turns: 3, C: 3324, C0: 6423, K: 118}
  - {name: 16-5T3, diameter: 16, lead: 5, pitch: 16.6, root: 13.324, turns: 3, C: 7169, C0: 13050}
  - {name: 16-5T4, diameter: 16, lead: 5, pitch: 16.6, root: 13.324, turns: 4, C: 9179, C0: 17410}
  - {name: 16-6T4, diameter: 16, lead: 6, pitch: 16.6, root: 13.324, turns: 4, C: 9179, C0: 17410, K: 206}
  - {name: 20-5T3, diameter: 20, lead: 5, pitch: 20.6, root: 17.324, turns: 3, C: 8355, C0: 17330, K: 196}
  - {name: 20-5T4, diameter: 20, lead: 5, pitch: 20.6, root: 17.324, turns: 4, C: 10700, C0: 23100, K: 265}
  - {name: 20-10T3, diameter: 20, lead: 10, pitch: 20.8, root: 16.744, turns: 3, C: 10700, C0: 20400, K: 196}
  - {name: 25-5T4, diameter: 25, lead: 5, pitch: 25.6, root: 22.324, turns: 4, C: 12280, C0: 30250, K: 363}
  - {name: 25-10T4, diameter: 25, lead: 10, pitch: 26, root: 21.132, turns: 4, C: 19990, C0: 42320, K: 324}
  - {name: 32-5T4, diameter: 32, lead: 5, pitch: 32.6, root: 29.324, turns: 4, C: 14030, C0: 40290, K: 412}
  - {name: 32-10T4, diameter: 32, lead: 10, pitch: 33.4, root: 26.91, turns: 4, C: 31890, C0: 69650, K: 471}
- series: DIN
  maker: HIWIN
  source: "HIWIN's Compact catalogue, page 34"
  speed_factor: 50000
  screws:
  - {name: R16-05T3, diameter: 16, lead: 5, root: 12.8, turns: 3, C: 7320, C0: 12470}
  - {name: R16-10T3, diameter: 16, lead: 10, root: 12.8, turns: 3, C: 6230, C0: 11000}
  - {name: R20-05T4, diameter: 20, lead: 5, root: 16.9, turns: 4, C: 11560, C0: 24000}
  - {name: R20-10K3, diameter: 20, lead: 10, root: 17.3, turns: 3, C: 10000, C0: 23500}
  - {name: R25-05T4, diameter: 25, lead: 5, root: 22.3, turns: 4, C: 12400, C0: 32960}
  - {name: R25-10T3, diameter: 25, lead: 10, root: 21.2, turns: 3, C: 16500, C0: 32700}
- series: VFI
  maker: NBS
  source: "NBS's catalogue, page 127"
  reference_load: 0.28
  speed_factor: 50000
  screws:
  - {name: VFI1605, diameter: 16, lead: 5, ball: 3.175, turns: 4, C: 7800, C0: 17900, K: 200}
  - {name: VFI1610, diameter: 16, lead: 10, ball: 3.175, turns: 3, C: 8330, C0: 12490, K: 150}
  - {name: VFI2005, diameter: 20, lead: 5, ball: 3.175, turns: 4, C: 11300, C0: 23800, K: 250}
  - {name: VFI2505, diameter: 25, lead: 5, ball: 3.175, turns: 4, C: 12800, C0: 31100, K: 350}
- series: BTK
  maker: THK
  source: "THK's general catalogue (2006), from page B-738"
  reference_load: 0.3
  speed_factor: 50000
  screws:
  - {name: MTF0802-3.7, diameter: 8, lead: 2, pitch: 8.3, root: 6.6, turns: 3.7, C: 2100, C0: 3800, K: 90}
  - {name: MTF1002-3.7, diameter: 10, lead: 2, pitch: 10.3, root: 8.6, turns: 3.7, C: 2300, C0: 4800, K: 110}
  - {name: MTF1202-3.7, diameter: 12, lead: 2, pitch: 12.3, root: 10.6, turns: 3.7, C: 2500, C0: 5800, K: 130}
  - {name: BTK1208-2.6, diameter: 12, lead: 8, pitch: 12.65, root: 9.7, turns: 2.65, C: 3800, C0: 6800, K: 108}
  - {name: BTK1404-3.6, diameter: 14, lead: 4, pitch: 14.4, root: 11.5, turns: 3.65, C: 5500, C0: 11500, K: 150}
  - {name: BTK1605-2.6, diameter: 16, lead: 5, pitch: 16.75, root: 13.5, turns: 2.65, C: 5400, C0: 13300, K: 130}
  - {name: BTK2005-2.6, diameter: 20, lead: 5, pitch: 20.5, root: 17.2, turns: 2.65, C: 6000, C0: 16500, K: 150}
  - {name: BTK2010-2.6, diameter: 20, lead: 10, pitch: 21.25, root: 16.4, turns: 2.65, C: 10600, C0: 25100, K: 160}
  - {name: BTK2505-2.6, diameter: 25, lead: 5, pitch: 25.5, root: 22.2, turns: 2.65, C: 6700, C0: 20800, K: 180}
- series: WTF
  maker: THK
  source: "the worked example in THK's general catalogue (2006), pages A-722 to A-735"
  speed_factor: 70000
  screws:
  - {name: WTF2040-2, diameter: 20, lead: 40, pitch: 20.75, root: 17.5, C: 5400, C0: 13600}

# Other trapezoidal screws, such as T8x8, follow from their name by the formulas of ISO 2904.
# `thrust` is the permissible thrust of THK's DCM nut in N, and does not hold for other nuts.
lead:
- series: CS
  maker: THK
  source: "THK's general catalogue (2006), pages B-787 and A-835"
  screws:
  - {name: CS12, nut: DCM12, diameter: 12, lead: 2, pitch: 11, root: 9.5, thrust: 3920}
  - {name: CS14, nut: DCM14, diameter: 14, lead: 3, pitch: 12.5, root: 10.5, thrust: 4900}
  - {name: CS16, nut: DCM16, diameter: 16, lead: 3, pitch: 14.5, root: 12.5, thrust: 6670}
  - {name: CS18, nut: DCM18, diameter: 18, lead: 4, pitch: 16, root: 13.5, thrust: 8730}
  - {name: CS20, nut: DCM20, diameter: 20, lead: 4, pitch: 18, root: 15.5, thrust: 9800}
  - {name: CS25, nut: DCM25, diameter: 25, lead: 5, pitch: 22.5, root: 19.5, thrust: 14200}
  - {name: CS32, nut: DCM32, diameter: 32, lead: 6, pitch: 29, thrust: 21100}

# The bearing units at the fixed end, from THK's general catalogue (2006), page A-806: the permissible axial load in N, and
# the axial stiffness in N/um. No figures were found for low-cost copies.
supports:
- {names: [EK4, FK4], load: 1100, stiffness: 27}
- {names: [EK5, FK5], load: 1240, stiffness: 29}
- {names: [EK6, FK6], load: 1760, stiffness: 35}
- {names: [EK8, FK8], load: 2150, stiffness: 49}
- {names: [EK10, FK10, BK10], load: 3100, stiffness: 65}
- {names: [EK12, FK12, BK12], load: 3250, stiffness: 88}
- {names: [EK15, FK15, BK15], load: 4000, stiffness: 100}
- {names: [BK17], load: 5850, stiffness: 125}
- {names: [EK20, FK20], load: 9500, stiffness: 170}
- {names: [BK20], load: 7550, stiffness: 140}
- {names: [FK25, BK25], load: 11500, stiffness: 190}
- {names: [FK30, BK30], load: 16300, stiffness: 195}
