"""The kind of machine, the tool, the force and the masses, without which a scan's verdict is provisional."""

import pytest
from pytest import approx
from support.drawn import show, show_all, slide, upright_rod
from support.scanned import mill

from linear_bearing_wb import api
from linear_bearing_wb.objects.machine_setup import tool_point_of


@pytest.fixture
def axes(doc):
    """The table's axis, which runs along X, and the head's, which runs along Y."""
    show_all(doc, mill())
    return sorted(api.adopt(doc), key=lambda axis: axis.Label)


def test_each_answer_takes_one_reason_away_and_none_is_a_warning(doc, axes):
    def reasons():
        return [len(api.check(axis).provisional) for axis in axes]

    assert reasons() == [4, 4] and [axis.Verdict for axis in axes] == ["pass", "pass"]
    api.set_machine(doc, kind="general")
    assert reasons() == [3, 3] and "only proposed" in api.check(axes[0]).provisional[0]
    api.set_machine(doc, tool_at=(0, 0, 40))
    api.set_machine(doc, head_kg=0.4)
    assert "guessed" in api.check(axes[0]).provisional[0] and reasons()[0] == 1
    api.set_machine(doc, confirmed=True)
    assert reasons() == [0, 0]


def test_an_axis_made_by_hand_is_not_provisional(doc):
    assert api.check(api.add_slide(doc, stroke=100, payload_kg=1)).provisional == ()


def test_the_tool_is_proposed_under_the_head_and_the_table_takes_the_opposite_force(doc, axes):
    table, head = axes
    api.set_machine(doc, kind="router")
    assert not table.UseToolPoint and tuple(tool_point_of(head)) == approx((0, 0, 100))
    on_tool, on_work = (axis.Loads[0].Direction * axis.Loads[0].Force.getValueAs("N").Value for axis in (head, table))
    assert abs(on_tool.x) == approx(30) and tuple(on_tool + on_work) == approx((0, 0, 0))


def test_a_part_named_as_a_tool_gives_its_tip(doc):
    show_all(doc, mill())
    show(doc, upright_rod(6, 5, 10, 60, 100), name="Nozzle")
    api.adopt(doc)
    api.set_machine(doc, kind="printer")
    (axis,) = [obj for obj in doc.Objects if getattr(obj, "UseToolPoint", False)]
    assert tuple(tool_point_of(axis)) == approx((5, 10, 60))


def test_a_second_answer_replaces_the_first_and_the_loads_follow_the_tool(doc, axes):
    bare, count = axes[1].MovingMass, len(doc.Objects)
    api.set_machine(doc, head_kg=0.4, force=(0, 0, 20))
    api.set_machine(doc, head_kg=0.7, tool_at=(30, 0, 50))
    assert axes[1].MovingMass == approx(bare + 0.7)
    assert [tuple(load.Position) for load in axes[1].Loads] == [approx((30, 0, 105)), approx((30, 0, 50))]
    assert axes[1].Loads[1].Force.getValueAs("N") == approx(20)
    api.set_machine(doc, head_kg=0, force=0)
    assert (axes[1].MovingMass, len(doc.Objects)) == (approx(bare), count)


def test_a_printer_s_lift_runs_slowly(doc):
    show_all(doc, slide())
    found = api.scan(doc)
    found.set_up((1, 0, 0))
    (axis,) = api.adopt(doc, found)
    api.set_machine(doc, kind="printer")
    assert api.check(axis).speed == approx(0.005)


@pytest.mark.parametrize(
    ("answers", "words"),
    [
        ({"kind": "spaceship"}, "printer"),
        ({"kind": "router", "head_kg": -1}, "head's mass"),
        ({"kind": "router", "tool_at": (1, 2)}, "tool point"),
        ({"force": float("nan")}, "cutting force"),
        ({"tool_axis": "X"}, "An axis is needed"),
    ],
)
def test_a_bad_answer_is_named_and_changes_nothing(doc, axes, answers, words):
    with pytest.raises(api.InputError, match=words):
        api.set_machine(doc, **answers)
    assert not any(axis.MachineKind or axis.Loads or axis.UseToolPoint for axis in axes)
