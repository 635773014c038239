import FreeCAD as App
from support.containers import assembly, at, box, container, link, names, recomputed
from support.workbenches import needs_assembly, workbench

from linear_bearing_wb import api
from linear_bearing_wb.scene.inventory import machine_parts, visible_templates


def counted(doc):
    return names(machine_parts(recomputed(doc)))


def labelled(obj, label):
    obj.Label = label
    return obj


def test_one_bushing_linked_four_times_is_four(doc):
    master = api.add_bushing(doc, "LM8UU")
    labelled(api.add_shaft(doc, 8, 300), "Shaft")  # starts at the origin too, so the master lies half on it
    for i in range(4):
        link(doc, master, f"B{i}", at(z=50 + 50 * i))
    assert counted(doc) == ["B0", "B1", "B2", "B3", "Shaft"]


def test_a_master_on_a_shaft_is_in_use_unless_a_link_takes_its_place(doc):
    master = labelled(api.add_bushing(doc, "LM8UU", at(z=50)), "Master")
    labelled(api.add_shaft(doc, 8, 300), "Shaft")
    copy = link(doc, master, "Copy", at(z=150))
    master.Visibility = False
    assert counted(doc) == ["Copy", "Master", "Shaft"]
    copy.Placement = master.Placement
    assert counted(doc) == ["Copy", "Shaft"]
    assert names(recomputed(doc).under(master)) == ["Copy"]


def test_masters_that_only_meet_each_other_count_unless_they_are_hidden(doc):
    shaft, bushing = api.add_shaft(doc, 8, 300), api.add_bushing(doc, "LM8UU", at(z=50))
    link(doc, shaft, "S", at(100, 0, 0)), link(doc, bushing, "B", at(100, 0, 50))
    assert counted(doc) == ["B", "Bushing (LM8UU)", "S", "Shaft"]
    shaft.Visibility = bushing.Visibility = False
    assert counted(doc) == ["B", "S"]


def test_a_master_that_lies_aside_while_its_copies_work_is_left_out_with_a_word(doc):
    master = labelled(api.add_bushing(doc, "LM8UU", at(y=-200)), "Master")
    labelled(api.add_shaft(doc, 8, 300), "Shaft")
    link(doc, master, "B", at(z=50))
    assert (counted(doc), names(visible_templates(recomputed(doc)))) == (["B", "Shaft"], ["Master"])
    master.Visibility = False
    assert visible_templates(recomputed(doc)) == []


def test_a_placed_shaft_counts_beside_its_link(doc):
    link(doc, labelled(api.add_shaft(doc, 8, 300, at(y=40)), "Shaft"), "Other", at(y=-40))
    assert counted(doc) == ["Other", "Shaft"]


def test_a_visible_side_counts_beside_its_mirror_image(doc):
    parts = api.add_shaft(doc, 8, 300, at(y=40)), api.add_support(doc, "SK8", at(y=40, z=10))
    link(doc, container(doc, [*parts, api.add_bushing(doc, "LM8UU", at(y=40, z=90))])).ScaleVector = App.Vector(
        1, -1, 1
    )
    doc.recompute()
    assert {row.part: row.quantity for row in api.bom(doc)} == {"LM8UU": 2, "SK8": 2, "Shaft": 2}


def test_a_master_shaft_that_carries_a_bushing_brings_its_supports_in(doc):
    shaft = labelled(api.add_shaft(doc, 8, 300), "Shaft")
    support = labelled(api.add_support(doc, "SK8", at(z=10)), "Support")
    link(doc, shaft, "S", at(100, 0, 0)), link(doc, support, "K", at(100, 0, 10))
    labelled(api.add_bushing(doc, "LM8UU", at(z=50)), "Bushing")
    assert counted(doc) == ["Bushing", "K", "S", "Shaft", "Support"]


def test_a_hidden_master_slide_counts_once_an_axis_uses_it(doc):
    bushing = labelled(api.add_bushing(doc, "LM8UU", at(z=50)), "Bushing")
    slide = container(doc, [labelled(api.add_shaft(doc, 8, 300), "Shaft"), bushing])
    link(doc, slide, "Right", at(100, 0, 0))
    slide.Visibility = False
    assert counted(doc) == ["Right/Bushing", "Right/Shaft"]
    api.add_axis(doc, [bushing])
    assert counted(doc) == ["Bushing", "Right/Bushing", "Right/Shaft", "Shaft"]


def test_a_shaft_used_as_a_cutting_tool_is_still_a_shaft(doc):
    cut = doc.addObject("Part::Cut")
    cut.Base, cut.Tool = box(doc), labelled(api.add_shaft(doc, 8, 300), "Shaft")
    assert counted(doc) == []
    labelled(api.add_bushing(doc, "LM8UU", at(z=50)), "Bushing")
    assert counted(doc) == ["Bushing", "Shaft"]


def test_a_hidden_source_of_clones_is_a_template_unless_it_is_picked(doc):
    source = box(doc, "Source")
    clone = labelled(workbench("Draft").make_clone(source), "Clone")
    part = container(doc, [source, clone])
    assert names(recomputed(doc).under(part)) == ["Clone"]  # on top of each other
    clone.Placement = at(50, 0, 0)
    assert names(recomputed(doc).under(part)) == ["Clone", "Source"]
    part.Visibility = False
    assert names(recomputed(doc).under(part)) == ["Clone", "Source"]
    part.Visibility, source.Visibility = True, False
    scene = recomputed(doc)
    assert names(scene.under(part)) == names(scene.instances) == ["Clone"]
    assert names(scene.templates_under(part)) == names(scene.under(source)) == ["Source"]


def test_hiding_a_compound_takes_no_original_out_of_it(doc):
    compound = doc.addObject("Part::Compound")
    compound.Links = [box(doc, "Source")]
    link(doc, doc.Source, placement=at(50, 0, 0))
    compound.Visibility = doc.Source.Visibility = False
    assert names(recomputed(doc).instances) == ["Link", "Source"]


def test_copies_that_stay_in_another_file_make_no_template(doc, tmp_path):
    other = App.newDocument()
    bushing = labelled(api.add_bushing(other, "LM8UU"), "Bushing")
    part = container(other, [bushing])
    link(other, bushing, placement=at(50, 0, 0))
    other.saveAs(str(tmp_path / "library.FCStd")), doc.saveAs(str(tmp_path / "machine.FCStd"))
    link(doc, part, "Left")
    assert counted(doc) == ["Left/Bushing"]


@needs_assembly
def test_sources_outside_an_assembly_are_not_in_the_machine(doc):
    sources = api.add_shaft(doc, 8, 300), api.add_bushing(doc, "LM8UU", at(z=50)), box(doc)
    assembly(doc, [link(doc, obj, name, at(z=z)) for obj, name, z in zip(sources, "SBP", (5, 150, 99))])
    assert names(recomputed(doc).instances) == ["B", "P", "S"]
