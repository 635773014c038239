"""The error map of a whole machine. Its figures are held against CalculiX in test_calculix.py."""

import json
import math
from xml.dom import minidom

import pytest
from pytest import approx
from support.bench import Bench, codes
from support.three_axis import MOVING_TABLE, STACKED, build

from linear_bearing_wb import api
from linear_bearing_wb.axes.work_side import tool_and_work
from linear_bearing_wb.report.map_plot import map_plot
from linear_bearing_wb.report.plots import frequency_plot, tool_plot
from linear_bearing_wb.report.text.stiffness import map_text, stiffness_text
from linear_bearing_wb.report.wording import in_units


def test_one_axis_maps_to_its_own_figures(doc):
    bench = Bench(doc).rails("LM12UU", span=500)
    axis = bench.axis([bench.plate()], force=(5, 20, -30), at=(10, 0, 80), gravity=(0, 0, -9.81), tool_at=(10, 0, 80))
    found, tool = api.error_map(axis), api.check(axis).stiffness.tool
    assert (found.worst, found.sag) == approx((tool.total, tool.sag), rel=0.01)
    assert found.stiffnesses == approx(tool.stiffnesses, rel=0.01)
    assert (len(found.errors), len(found.errors[0])) == (21, 1)
    assert "<circle" in map_plot(found) and "across" in map_text(found)


def test_a_moving_table_carries_the_work(doc):
    axes = build(doc, MOVING_TABLE)
    assert tool_and_work(doc) == (axes["Z"], axes["Y"])
    found = api.error_map(axes["Z"], axes["Y"])
    # The table goes one way, so the tool goes the other way over the work.
    assert found.points[0][0][:2] == approx((-150, 40 + 125))
    assert found.points[-1][-1][:2] == approx((150, 40 - 125))
    assert [sum(parts) for parts in zip(*found.worst_parts.values())] == approx(found.worst_vector)
    assert max(math.hypot(*error) for row in found.errors for error in row) == approx(found.worst)
    assert sum(found.shares.values()) == approx(1)
    assert any("joints" in note and "rigid" in note for note in found.notes)
    json.dumps(found.as_dict(), allow_nan=False)


def test_a_cut_that_does_not_reach_the_table_is_a_warning_until_it_does(doc):
    axes = build(doc, MOVING_TABLE)
    api.set_axis(axes["Z"], max_displacement=10)
    doc.recompute()
    assert {"work_not_loaded", "work_side_left_out"} <= set(codes(api.check(axes["Z"])))
    api.add_load(axes["Y"], [-force for force in MOVING_TABLE.force], MOVING_TABLE.tool)
    doc.recompute()
    assert "work_not_loaded" not in codes(axes["Z"].Proxy.reading.result)


def test_an_axis_that_carries_tool_and_work_adds_nothing(doc):
    axes = build(doc, STACKED)
    assert tool_and_work(doc) == (axes["Z"], None)
    api.set_axis(axes["Z"], rigid_frame=True)
    whole, above = api.error_map(axes["Z"]), api.error_map(axes["Z"], axes["X"])
    assert (list(whole.worst_parts), list(above.worst_parts)) == (["X", "Y", "Z"], ["Y", "Z"])
    with pytest.raises(api.InputError, match="never move apart"):
        api.error_map(axes["Z"], axes["Z"])
    api.set_axis(axes["Y"], cycles_per_minute=1000)
    with pytest.raises(api.InputError, match="until Y can be checked"):
        api.error_map(axes["Z"])


def test_the_words_and_pictures_follow_the_unit_and_keep_labels_as_text(doc):
    axes = build(doc, MOVING_TABLE)
    axes["X"].Label = "<b>X & co"
    api.set_axis(axes["Z"], max_displacement=0.3, min_frequency=40)
    found, result = api.error_map(axes["Z"], axes["Y"]), api.check(axes["Z"])
    assert "more than the 0.3 mm set on Z" in map_text(found)
    with in_units(True):
        pictures = map_plot(found), tool_plot(result), frequency_plot(result)
        assert " mm" not in stiffness_text(result) and f"{found.worst / 25.4:.3g} in" in map_text(found)
    for picture in pictures:
        assert "(in)" in picture and "(mm)" not in picture
        assert not minidom.parseString(picture).getElementsByTagName("b")


def test_the_report_has_the_map_of_a_whole_machine(doc, tmp_path):
    axes = build(doc, MOVING_TABLE)
    api.write_report(doc, tmp_path / "machine.html")
    _, found, part = (tmp_path / "machine.html").read_text("utf-8").partition("The tool against the work")
    assert found and f"The tool is on {axes['Z'].Label}, and the work on {axes['Y'].Label}." in part and "<svg" in part
