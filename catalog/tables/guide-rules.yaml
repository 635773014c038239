# The makers' rules for profile rails. A block names its entry in `rules`.
# HIWIN: Linear Guideway Technical Information G99TE20-1808, sections 1-3 to 1-7 and the tables of each series.
# THK: general catalogue of 2006, pages A-75 to 77, A-145, A-163 and A-176.
#
# smaller_share  how much of the smaller of the radial and the lateral load counts beside the larger
# reverse        C and C0 for a pull off the rail, as shares of the table's
# lateral        likewise for a sideways load
# as_reverse     X and Y of the equivalent load, where the pull is the larger
# as_lateral     and where the sideways load is
# preloads       the top of each class, as a share of C. Z0 is 0 to 0.02 on HG and EG; HIWIN's example counts none
# play_um        the largest clearance of a class that has any
# borrowed       the rules that the maker's pages do not give, and whose are used
rules:
  HIWIN MG:
    source: HIWIN
    smaller_share: 0.5
    preloads: {ZF: 0, Z0: 0, Z1: 0.02}
    play_um: {ZF: 10}
    mounting: MG
    borrowed: {moments: THK, seal drag: HIWIN's EG15}
  HIWIN HG:
    source: HIWIN
    preloads: {Z0: 0, ZA: 0.07, ZB: 0.12}
    mounting: HG
    borrowed: {moments: THK}
  HIWIN EG:
    source: HIWIN
    preloads: {Z0: 0, ZA: 0.05, ZB: 0.08}
    mounting: EG
    borrowed: {moments: THK}
  THK HSR:
    source: THK
    mounting: HG
    borrowed: {equivalent load: HIWIN, load factor: HIWIN, friction: HIWIN, seal drag: HIWIN, mounting tolerances: HIWIN}
  THK SSR:
    source: THK
    reverse: [0.5, 0.5]
    lateral: [0.53, 0.43]
    as_reverse: [1, 1.155]
    as_lateral: [0.866, 1]
    mounting: EG
    borrowed: {load factor: HIWIN, friction: HIWIN, seal drag: HIWIN, mounting tolerances: HIWIN}
  THK SRS 7, 9, 20:
    source: THK
    lateral: [1.19, 1.19]
    as_reverse: [1, 0.839]
    as_lateral: [1.192, 1]
    mounting: MG
    borrowed: {load factor: HIWIN, friction: HIWIN, seal drag: HIWIN, mounting tolerances: HIWIN}
  THK SRS 12, 15, 25:
    source: THK
    mounting: MG
    borrowed: {load factor: HIWIN, friction: HIWIN, seal drag: HIWIN, mounting tolerances: HIWIN}
  general:
    source: HIWIN
    mounting: HG
    borrowed:
      {equivalent load: HIWIN, moments: THK, load factor: HIWIN, friction: HIWIN, seal drag: HIWIN,
       mounting tolerances: HIWIN}

# HIWIN, in micrometres. by_class: the parallelism of two rails, and their difference in height at spacing_mm.
# flatness is of the bed over 200 mm. seal_drag_N is the most for one end seal.
mounting:
  MG:
    spacing_mm: 200
    wide: {14: 7, 18: 9, 24: 12, 42: 15}  # the width of a wide rail, and that of the narrow one of its size
    sizes:
      7: {rail_width: 7, flatness: 25, by_class: {ZF: [3, 25], Z0: [3, 25], Z1: [3, 3]}}
      9: {rail_width: 9, flatness: 35, by_class: {ZF: [4, 35], Z0: [4, 35], Z1: [3, 6]}}
      12: {rail_width: 12, flatness: 50, by_class: {ZF: [9, 50], Z0: [9, 50], Z1: [5, 12]}}
      15: {rail_width: 15, flatness: 60, by_class: {ZF: [10, 60], Z0: [10, 60], Z1: [6, 20]}}
  HG:
    spacing_mm: 500
    sizes:
      15: {rail_width: 15, seal_drag_N: 1.18, by_class: {Z0: [25, 130], ZA: [18, 85], ZB: [13, 35]}}
      20: {rail_width: 20, seal_drag_N: 1.57, by_class: {Z0: [25, 130], ZA: [20, 85], ZB: [18, 50]}}
      25: {rail_width: 23, seal_drag_N: 1.96, by_class: {Z0: [30, 130], ZA: [22, 85], ZB: [20, 70]}}
      30: {rail_width: 28, seal_drag_N: 2.65, by_class: {Z0: [40, 170], ZA: [30, 110], ZB: [27, 90]}}
      35: {rail_width: 34, seal_drag_N: 3.04, by_class: {Z0: [50, 210], ZA: [35, 150], ZB: [30, 120]}}
  EG:
    spacing_mm: 500
    sizes:
      15: {rail_width: 15, seal_drag_N: 0.98, by_class: {Z0: [25, 130], ZA: [18, 85]}}
      20: {rail_width: 20, seal_drag_N: 0.98, by_class: {Z0: [25, 130], ZA: [20, 85], ZB: [18, 50]}}
      25: {rail_width: 23, seal_drag_N: 0.98, by_class: {Z0: [30, 130], ZA: [22, 85], ZB: [20, 70]}}
      30: {rail_width: 28, seal_drag_N: 1.47, by_class: {Z0: [40, 170], ZA: [30, 110], ZB: [27, 90]}}
      35: {rail_width: 34, seal_drag_N: 1.96, by_class: {Z0: [50, 210], ZA: [35, 150], ZB: [30, 120]}}
