"""The flags that say what a scan cannot see."""

import json

import FreeCAD as App
import pytest
from pytest import approx
from support.drawn import show_all, slide

from linear_bearing_wb.cli.program import main


@pytest.fixture
def check(tmp_path, capfd):
    doc = App.newDocument()
    show_all(doc, slide())
    doc.saveAs(str(tmp_path / "slide.FCStd"))
    App.closeDocument(doc.Name)

    def run(*flags):
        capfd.readouterr()
        status = main(["check", str(tmp_path / "slide.FCStd"), "--density", "2700", "--json", *flags])
        out = capfd.readouterr()
        return out.out + out.err if status == 2 else json.loads(out.out)[0]

    return run


def test_the_flags_end_a_provisional_verdict(check):
    bare = check()
    told = check("--kind", "printer", "--tool-at", "0", "0", "90", "--mass", "500g")
    assert len(bare["provisional"]) == 3 and told["provisional"] == []
    assert told["moving_mass_kg"] == approx(bare["moving_mass_kg"] + 0.5)


def test_a_force_is_shared_by_the_four_bushings(check):
    bare, pressed = check(), check("--tool-at", "0", "0", "90", "--force", "40", "--force-along", "0", "0", "-1")
    assert [b["peak_load_N"] for b in pressed["bushings"]] == approx([b["peak_load_N"] + 10 for b in bare["bushings"]])


def test_the_moving_side_takes_its_carriage_along(check):
    turned = check("--moving-side", "X=shafts")
    assert turned["shafts_move"] and turned["moving_mass_kg"] > 2700e-9 * 400 * 140 * 10  # the base moves now


def test_a_wrong_side_or_a_direction_with_no_force_is_refused(check):
    assert "bushings, blocks, shafts, rails" in check("--moving-side", "X=left")
    assert "--force" in check("--force-along", "1", "0", "0")
