"""A finding advises only what would help."""

import pytest
from support.bench import Bench, message


@pytest.mark.parametrize(
    ("force", "at", "along", "across"),
    [
        ((0, 0, -900), (0, 0, 0), False, False),
        ((-900, 0, 0), (0, 0, 100), True, False),
        ((0, 300, 0), (0, 0, 400), False, True),
    ],
    ids=["a centred load", "a pitch moment", "a roll moment"],
)
def test_a_wider_spacing_is_advised_where_it_lowers_the_load(doc, force, at, along, across):
    bench = Bench(doc).rails("LM20UU", xs=(-40, 40), ys=(-50, 50), span=400)
    advice = message(bench.check(force=force, at=at, stroke=100, min_static_safety=10), "static_safety")
    assert ("apart along the travel" in advice, "guides further apart" in advice) == (along, across)


def test_a_shaft_that_is_held_at_one_end_has_an_overhang_and_no_span(doc):
    bench = Bench(doc)
    for y in (-50, 50):
        bench.shaft(12, -300, 100, y, supports=(-290,))
        for x in (-30, 30):
            bench.bushing("LM12UU", x, y)
    advice = message(bench.check(force=(0, 0, -50), max_deflection=0.1), "deflection")
    assert advice.endswith("Use a thicker shaft, or shorten the overhang.")


def test_longer_shafts_are_not_advised_where_other_parts_end_the_travel(doc):
    bench = Bench(doc).rails("LM12UU", xs=(0,), ys=(-50, 50))
    plate = bench.plate((100, 100, 10))
    for x in (-200, 200):
        bench.plate((20, 60, 60), (x, 0, 40))
    assert message(bench.check([plate], stroke=400), "stroke_beyond_travel").endswith("Move what is in the way.")
