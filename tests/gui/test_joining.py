import FreeCADGui as Gui
import pytest
from support.containers import assembly, at, ground
from support.window import settle
from support.workbenches import needs_assembly

from linear_bearing_wb import api
from linear_bearing_wb.objects.joining import active_assembly, add_slider, insert_into_assembly


@needs_assembly
def test_parts_go_into_the_assembly_being_edited_and_get_a_slider(doc, screenshot):
    Gui.activateWorkbench("AssemblyWorkbench")
    parent = assembly(doc, [])
    assert active_assembly(doc) is None
    Gui.getDocument(doc.Name).setEdit(parent)
    assert active_assembly(doc) is parent
    shaft, bushing = api.add_shaft(doc, 8, 120), api.add_bushing(doc, "SC8UU", at(z=70, turn=(30, 0, 0)))
    for obj in shaft, bushing:
        insert_into_assembly(parent, obj)
    ground(parent, shaft)
    joint = add_slider(parent, bushing, shaft)
    doc.recompute()
    settle()
    assert type(joint.ViewObject.Proxy).__name__ == "ViewProviderJoint"
    assert tuple(bushing.Placement.Base) == pytest.approx((0, 0, 70))
    view = Gui.getDocument(doc.Name).ActiveView
    view.viewIsometric(), view.fitAll()
    screenshot("slider-joint")
    Gui.getDocument(doc.Name).resetEdit()
