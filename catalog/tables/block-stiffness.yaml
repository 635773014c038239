# The radial stiffness of one HIWIN block in N/um, by preload class, from third parties' transcriptions of HIWIN's tables.
# HIWIN's two editions differ by 1.5 to 2.25 times on the same MGN block, and these are the softer figures.
- source: HIWIN, Linear Guideway Technical Information G99TE24-2410, table 2-1-13
  blocks:
    - {names: [HGH15CA, HGW15CA, HGW15CC], Z0: 196, ZA: 365, ZB: 483}
    - {names: [HGH20CA, HGW20CA, HGW20CC], Z0: 232, ZA: 460, ZB: 678}
    - {names: [HGH25CA, HGW25CA, HGW25CC], Z0: 292, ZA: 539, ZB: 705}
    - {names: [HGH30CA, HGW30CA, HGW30CC], Z0: 354, ZA: 618, ZB: 823}
- source: HIWIN GmbH, catalogue GW-11-5-EN-2207-K, table 3.77
  blocks:
    - {names: [MGN7C], Z0: 26, Z1: 33}
    - {names: [MGN7H], Z0: 39, Z1: 51}
    - {names: [MGN9C], Z0: 37, Z1: 48}
    - {names: [MGN9H], Z0: 56, Z1: 73}
    - {names: [MGN12C], Z0: 44, Z1: 56}
    - {names: [MGN12H], Z0: 63, Z1: 81}
    - {names: [MGN15C], Z0: 57, Z1: 74}
    - {names: [MGN15H], Z0: 87, Z1: 113}
