"""Rails that are drawn out of true, against HIWIN's tolerances, and HIWIN blocks that touch."""

import math

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, V, codes, message, peaks

from linear_bearing_wb import api


def two_rails(doc, rise=0.0, spread=0.0, step=0.0, roll=0.0, first=False):
    """HGR20, 1,000 mm long and 1,000 mm apart: HIWIN allows 0.025 mm sideways, and 0.26 mm in height."""
    turn = App.Rotation(math.degrees(spread / 1000), math.degrees(rise / 1000), roll)
    bench = Bench(doc)
    for pose in (App.Placement(), App.Placement(V(0, 1000, step), turn))[:: -1 if first else 1]:
        bench.pose = pose
        api.add_support(doc, "HGR20", bench.placed(0), length=1000)
        for x in (-100, 100):
            bench.bushing("HGH20CA", x)
    bench.pose = App.Placement()
    return bench.check(force=(0, 0, -300), at=(0, 500, 150), stroke=300)


@pytest.mark.parametrize("first", [False, True])
@pytest.mark.parametrize(
    ("error", "severity", "words"),
    [
        ({"rise": 0.25}, None, ""),
        ({"rise": 0.3}, "warning", "in height"),
        ({"rise": 0.6}, "fail", "in height"),
        ({"spread": 0.024}, None, ""),
        ({"spread": 0.03}, "warning", "out of parallel"),
        ({"step": 0.25}, None, ""),
        ({"step": 0.3}, "warning", "in height"),
        ({"step": 20}, None, ""),
        ({"roll": 0.014}, None, ""),
        ({"roll": 0.3}, "warning", "rolled by 0.3°"),
        ({"roll": 90}, None, ""),
        ({"roll": 181}, "warning", "rolled by 1°"),
    ],
)
def test_each_error_is_held_to_its_own_tolerance(doc, error, severity, words, first):
    result = two_rails(doc, first=first, **error)
    assert codes(result).get("rails_not_parallel") == severity
    assert not severity or words in message(result, "rails_not_parallel")


@pytest.mark.parametrize("rise", [0.0, 0.2])
def test_what_is_drawn_and_what_is_allowed_are_two_figures(doc, rise):
    result = two_rails(doc, rise)
    rail = result.as_dict()["rails"][0]
    assert (rail["drawn_height_error_um"], rail["drawn_parallelism_um"]) == approx((1000 * rise, 0))
    assert (rail["height_error_um"], rail["parallelism_um"]) == approx((260, 25))
    assert all(f.title.startswith("Allowed") for f in result.rails[0].figures if f.source.startswith("HIWIN, "))


@pytest.mark.parametrize(("hiwin", "thk"), [("HGH20CA", "HSR20R"), ("MGN9H", "SRS9XN"), ("MGN15H", "SRS15N")])
def test_touching_hiwin_blocks_are_loaded_like_thk_s_of_the_same_size(doc, hiwin, thk):
    part, like, bench = api.find_part(hiwin), api.find_part(thk), Bench(doc)
    api.add_support(doc, part.rail, bench.placed(0), length=500)
    for side in (-1, 1):
        bench.bushing(hiwin, side * part.length / 2)
    result = bench.check(force=(100, 0, 0), at=(0, 0, 50), stroke=200)
    expected = 5000 * like.static_rating / like.static_pitch_moment_pair * like.length / part.length
    assert peaks(result) == approx([expected] * 2, rel=0.06)
    assert codes(result) == {"moment_estimated": "info"}
