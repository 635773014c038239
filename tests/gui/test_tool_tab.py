"""The Tool tab on a router with a drawn frame: the bent machine, its modes, the materials and a stiffer beam."""

import numpy as np
import pytest
from support import solid_frames
from support.driving import cancel, choose, click, ok, panel, run, select, touched, type_into
from support.panels import enter, findings, text, turn_to, widget
from support.pointing import colour_at
from support.rendering import look, render, where
from support.window import settle, wait_until

from linear_bearing_wb import api, kinds
from linear_bearing_wb.gui.overlay import signs
from linear_bearing_wb.gui.overlay.deformed import BentMachine, ModeShape
from linear_bearing_wb.gui.overlay.stage import shows_in
from linear_bearing_wb.gui.panels import base


def labelled(doc, label):
    return doc.getObjectsByLabel(label)[0]


def open_the_tool_tab(doc, machine):
    axis = solid_frames.build(doc, machine)[-1]
    doc.recompute()
    look(doc)
    select(axis)
    run("Check")
    select()
    assert not panel().sketch.marks  # the tool point is marked only while the Duty tab is seen
    turn_to("Tool")
    return axis


def test_the_router_bends_and_vibrates_in_the_colours_of_its_shares(doc, screenshot):
    axis = open_the_tool_tab(doc, solid_frames.router())
    steps, bars = doc.UndoCount, widget("shares").bars
    assert bars[0].title == "X beam" and "the walls of X beam bending" in text("advice")
    assert bars[1].title.endswith("block of X")

    click(widget("bend"))
    screenshot("bent-router")
    (bent,) = shows_in(doc, BentMachine)
    deflection = 0.1 / api.check(axis).stiffness.tool.stiffnesses[2]
    assert bent.legend[0][1] == f"A push of 100 N along Y moves the tool of Z by {deflection:.3g} mm"
    assert bent.legend[3:] == [(bar.colour, f"{bar.text}  {bar.title}") for bar in bars]
    assert bent.amplitude > 20  # mm, on a machine of 740 mm
    pixels = render(doc)
    red, _, blue = colour_at(doc, pixels, (200, 30, 380))  # the top of the X beam
    assert red > blue + 80
    red, _, blue = colour_at(doc, pixels, (370, -250, 70))  # a side beam
    assert blue > red + 60
    assert where(pixels[150:], signs.FORCE).sum() > 100  # the arrow, below the legend

    click(widget("animate"))
    (shape,) = shows_in(doc, ModeShape)
    assert not widget("bend").isChecked() and not bent.legend
    modes = api.check(axis).stiffness.ringing.modes
    assert widget("whichMode").count() == len(modes) > 2
    for number, mode in enumerate(modes, 1):
        choose(widget("whichMode"), f"Mode {number}")
        settle(0.02)
        assert shape.mode.frequency == pytest.approx(mode.frequency) and mode.description in shape.legend[1][1]
        pictures = []
        for share in (-1, 1):
            shape.swing_to(share)
            pictures.append(render(doc, (700, 500)))
        assert np.any(pictures[0] != pictures[1], axis=-1).sum() > 3000
    screenshot("vibrating-router")
    # The modes are lowest with X at an end. The faint model's Z plate must have gone there too.
    assert abs(shape.mode.offset[0]) > 200
    look(doc, "Front")
    assert min(colour_at(doc, render(doc), (0, -43, 430))) > 250
    ok()
    assert (shows_in(doc, ModeShape), shows_in(doc, BentMachine), doc.UndoCount, touched(doc)) == ([], [], steps, [])


def test_a_bar_leads_to_its_parts_material_and_compare_to_a_stiffer_beam(doc, screenshot):
    axis = open_the_tool_tab(doc, solid_frames.channel())

    def compliance_of_the_beam():
        tool = api.check(axis).stiffness.tool
        return next(share.by_direction[1] for share in tool.shares if share.name == "Channel") / tool.stiffnesses[1]

    before = compliance_of_the_beam()
    click(widget("toMaterial"))
    assert "Select a beam" in text("problem")
    widget("shares").picked.emit(widget("shares").bars[0].key)
    click(widget("toMaterial"))
    wait_until(lambda: base.current() and base.current().title == "Set material")
    assert widget("material").currentText() == "Aluminium"
    enter(material="Unhardened steel")
    screenshot("material-panel")
    ok()
    beam = labelled(doc, "Channel")
    assert (beam.LinearBearingMaterial, beam.LinearBearingDensity) == ("unhardened steel", 7800)
    # Steel has 210 GPa to aluminium's 69. The steel rails on the beam stay as they were, so it gains a little less.
    assert 2 < before / compliance_of_the_beam() < 210 / 69

    select(axis)
    run("Compare")
    titles = [version.title for version in widget("variants").versions]
    row = next(i for i, title in enumerate(titles) if title.startswith("Stiffer beam"))
    widget("variants").selectRow(row)
    assert findings()[0].startswith("Redraw Channel") and not widget("applyChange").isEnabled()
    cancel()


def test_a_typed_density_keeps_the_material_and_a_material_without_one_drops_the_old(doc):
    solid = doc.addObject("Part::Box", "Beam")
    doc.recompute()
    select(solid)
    run("SetDensity")
    enter(material="Printed PLA")
    type_into(widget("density"), "600")
    ok()
    assert (solid.LinearBearingMaterial, solid.LinearBearingDensity) == ("printed PLA", 600)
    run("SetDensity")
    enter(material="Aluminium")
    widget("material").setCurrentIndex(widget("material").findText("POM"))
    ok()
    assert solid.LinearBearingMaterial == "POM" and not hasattr(solid, "LinearBearingDensity")
    run("SetDensity")
    enter(material="Glass")
    ok()
    assert (solid.LinearBearingMaterial, solid.LinearBearingDensity) == ("", 2520)


def test_an_axis_on_rails_starts_from_limits_on_the_tool(doc):
    machine = solid_frames.channel()
    for piece in machine.frame:
        solid_frames.add_piece(doc, piece)
    blocks = solid_frames.add_rails(doc, machine.axes[0])
    doc.recompute()
    select(*blocks)
    run("MakeAxis")
    (axis,) = kinds.objects_of_kind(doc, kinds.AXIS)
    assert (widget("limits").currentText(), widget("limits").isVisible()) == ("General machine", True)
    assert (axis.MaxDeflection.Value, axis.MaxDisplacement.Value) == (0, 0.5)
    enter(limits="Router")
    assert (axis.MaxDeflection.Value, axis.MaxDisplacement.Value, float(axis.MinFrequency)) == (0, 0.1, 40)
    assert not widget("max_deflection").isVisible() and "Router" in axis.Assumptions[0]
    ok()


def test_new_slide_swaps_the_limit_on_the_shafts_for_one_on_the_tool(doc):
    run("NewSlide")
    enter(kind="Miniature")
    assert (widget("max_displacement").value(), widget("limits").currentText()) == (0.2, "Positioning slide")
    enter(kind="Ball bushings on shafts")
    assert (widget("max_deflection").value(), widget("max_displacement").value()) == (0.2, None)
    cancel()
