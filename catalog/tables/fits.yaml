# The tolerance classes that makers recommend, by family: [shaft, housing], the usual class first.
# `tight` is without clearance; on a stroke bush, for vertical or highly accurate use.
# `own` names the maker whose parts the advice is for. For any other's it is marked as general; `all` is never.
# An entry with `names` is for the part numbers that match it, without their punctuation, and comes first.
- family: ball_bushing
  names: L17(0[6-9]|[12]\d|3[0-3])(\d{3}1|1(\d{3})?)
  usual: [[f6, g6], [H7]]
  tight: [[h6], [J7]]
  source: Automotion, for L1706-1 to L1733-1
  own: all
- family: ball_bushing
  usual: [[h6], [H7]]
  tight: [[k6], [K6, J6]]
  source: Automotion's general advice for its ball bushings
- family: stroke_bush
  usual: [[k5, m5], [H6, H7]]
  tight: [[n5, p6], [J6, J7]]
  source: NB, Table E-1
  own: all
- family: slide_rotary
  usual: [[], [H7, H6]]
  tight: [[], [H7, H6]]
  source: NB, slide rotary bush FR, which comes with its own shaft
  own: NB
- family: plain_bush
  names: LPBR.*
  usual: [[], [J7, J6]]
  tight: [[], [J7, J6]]
  source: SKF, for LPBR
  own: SKF
- family: plain_bush
  usual: [[], [H7]]
  tight: [[], [K6, J6]]
  source: Automotion's advice for ball bushings, borrowed
