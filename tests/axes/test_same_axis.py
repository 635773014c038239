"""One axis, built in every way that FreeCAD offers, gives the same figures and the same bill of materials."""

import math

import FreeCAD as App
import Part
import pytest
from support.bench import ALONG_X, G
from support.containers import V, assembly, at, box, container, feature, ground, join, link, link_array
from support.workbenches import needs_assembly, workbench

from linear_bearing_wb import api
from linear_bearing_wb.objects.joining import add_slider

DUTY = {"cycles_per_minute": 10, "speed": 0.5, "acceleration": 2}
STROKE = 200
PLATE_KG = 200 * 160 * 20 * 2700e-9


def along(x, y):
    return App.Placement(V(x, y, 0), ALONG_X)


SHAFTS = [along(-260, y) for y in (-60, 60)]
SUPPORTS = [along(x, y) for x in (-250, 250) for y in (-60, 60)]
BUSHINGS = [along(x, y) for x in (-50, 50) for y in (-60, 60)]
MAKERS = [
    (lambda doc, placement=None: api.add_shaft(doc, 12, 520, placement), SHAFTS),
    (lambda doc, placement=None: api.add_support(doc, "SK12", placement), SUPPORTS),
    (lambda doc, placement=None: api.add_bushing(doc, "LM12UU", placement), BUSHINGS),
]


def plate(doc, frame=None):
    """Its centre is at (20, 10, 40), off the middle of the bushings."""
    obj = box(doc, "Plate", (frame or at()).inverse() * at(-80, -70, 30), (200, 160, 20))
    api.set_density(obj, 2700)
    return obj


def parts(doc, frame=None):
    return [[make(doc, (frame or at()).inverse() * each) for each in places] for make, places in MAKERS]


def flat(doc, _):
    return parts(doc)[2], [plate(doc)]


def nested(doc, _):
    outer, inner = at(7, -30, 12, turn=(20, 35, -60)), at(-40, 5, 90, turn=(110, 10, 5))
    shafts, supports, bushings = parts(doc, outer * inner)
    carriage = container(doc, [*bushings, plate(doc, outer * inner)], "Carriage", inner)
    container(doc, [carriage, container(doc, [*shafts, *supports], "Frame", inner)], "Machine", outer)
    return bushings, [carriage]


def linked_parts(doc):
    masters = [make(doc) for make, _ in MAKERS]
    links = [[link(doc, master, placement=each) for each in places] for master, (_, places) in zip(masters, MAKERS)]
    return (*links, link(doc, plate(doc, at(z=-500)), placement=at(-80, -70, 30)))


def links(doc, _):
    _, _, bushings, carriage = linked_parts(doc)
    return bushings, [carriage]


def originals_and_links(doc, _):
    for make, places in MAKERS:
        original = make(doc, places[0])
        last = [original, *(link(doc, original, placement=each) for each in places[1:])]
    return last, [plate(doc)]


def link_arrays(doc, _):
    arrays = [link_array(doc, make(doc), places, show_elements=places is SUPPORTS) for make, places in MAKERS]
    return arrays[2:], [plate(doc)]


def draft_arrays(doc, _, use_link=True):
    App.setActiveDocument(doc.Name)  # Draft works in the active one
    arrays = []
    for make, places in MAKERS:
        steps = V(places[-1].Base.x - places[0].Base.x, 0, 0), V(0, 120, 0), V(0, 0, 1)
        array = workbench("Draft").make_ortho_array(make(doc, places[0]), *steps, len(places) // 2, 2, 1, use_link)
        arrays.append(array)
    return arrays[2:], [plate(doc)]


def plain_draft_arrays(doc, _):
    return draft_arrays(doc, _, use_link=False)


def other_file(doc, folder):
    other = App.newDocument("slide")
    frame = at(0, 40, -10, turn=(45, 0, 30))
    shafts, supports, bushings = parts(other, frame)
    slide = container(other, [*shafts, *supports, *bushings, plate(other, frame)], "Slide", at(900, 0, 0))
    other.recompute()
    other.saveAs(str(folder / "slide.FCStd")), doc.saveAs(str(folder / "machine.FCStd"))
    copy = link(doc, slide, placement=frame)
    return [(copy, f"{each.Name}.") for each in bushings], [(copy, "Plate.")]


def jointed(doc, _):
    """Neither the carriage nor the stroke is given: the joints say both."""
    shafts, supports, bushings, carriage = linked_parts(doc)
    parent = assembly(doc, [*shafts, *supports, *bushings, carriage])
    doc.recompute()
    for each in (*shafts, *supports):
        ground(parent, each)
    for each in bushings:
        join(parent, "Fixed", each, carriage)
    slider = add_slider(parent, bushings[0], shafts[0])
    slider.EnableLengthMin = slider.EnableLengthMax = True
    slider.LengthMin, slider.LengthMax = 110, 110 + STROKE
    return bushings, None


def sub_assembly(doc, _):
    jointed(doc, _)
    source = doc.Assembly
    copy = assembly(doc, [], "Machine").newObject("Assembly::AssemblyLink", "Slide")
    copy.LinkedObject = source
    source.Placement = at(0, 700, 0)
    doc.recompute()
    return [each for each in copy.Group if getattr(each, "PartNumber", "") == "LM12UU"], None


def axis_of(doc, build, folder=None):
    bushings, carriage = build(doc, folder)
    doc.recompute()
    axis = api.add_axis(doc, bushings, carriage or (), stroke=carriage and STROKE, **DUTY)
    doc.recompute()
    return axis


def figures(axis):
    result = api.check(axis).as_dict()
    rows = [[result[key] for key in ("moving_mass_kg", "stroke_mm", "life_km", "life_h", "static_safety")]]
    for each in sorted(result["bushings"], key=lambda each: [round(value) for value in each["center_mm"]]):
        rows.append([*each["center_mm"], each["mean_load_N"], each["peak_load_N"], each["life_km"]])
    for each in sorted(result["shafts"], key=lambda each: each["center_mm"][1]):
        rows.append([*each["center_mm"], *each["spans_mm"], each["max_deflection_mm"], each["max_slope_rad"]])
    return [value for row in rows for value in row], sorted(each["code"] for each in result["findings"])


def test_the_flat_axis_agrees_with_statics(doc):
    bushings, carriage = flat(doc, None)
    doc.recompute()
    result = api.check(api.add_axis(doc, bushings, carriage, stroke=STROKE)).as_dict()
    own = api.find_part("LM12UU").mass_kg
    assert result["moving_mass_kg"] == pytest.approx(PLATE_KG + 4 * own)
    for each in result["bushings"]:
        x, y, _ = each["center_mm"]
        share = 1 / 4 + math.copysign(20 / (2 * 100), x) + math.copysign(10 / (2 * 120), y)
        assert each["peak_load_N"] == pytest.approx((PLATE_KG * share + own) * G)


@pytest.mark.parametrize(
    "build",
    [
        nested,
        links,
        originals_and_links,
        link_arrays,
        draft_arrays,
        plain_draft_arrays,
        other_file,
        pytest.param(jointed, marks=needs_assembly),
        pytest.param(sub_assembly, marks=needs_assembly),
    ],
)
def test_the_same_figures_and_quantities(doc, tmp_path, build):
    expected, expected_findings = figures(axis_of(App.newDocument(), flat))
    found, findings = figures(axis_of(doc, build, tmp_path))
    assert findings == expected_findings
    assert found == pytest.approx(expected, rel=1e-5, abs=1e-6)
    rows = api.bom(doc)
    assert sorted(row.quantity for row in rows) == [2, 4, 4]
    assert {row.part: row.quantity for row in rows}.items() >= {"LM12UU": 4, "SK12": 4}.items()


def assert_named(axis, *words):
    result = api.check(axis).as_dict()
    assert result["verdict"] != "pass"
    assert any(all(word in each["message"] for word in words) for each in result["findings"])


def test_an_open_mesh_and_an_invalid_shape_in_the_carriage_are_findings(doc):
    bushings, carriage = flat(doc, None)
    mesh = doc.addObject("Mesh::Feature", "Spindle")
    mesh.Mesh = workbench("Mesh").Mesh([[V(0, 0, 0), V(10, 0, 0), V(0, 10, 0)]])
    leaky = feature(doc, Part.Solid(Part.Shell(Part.makeBox(40, 40, 40, V(0, 0, 60)).Faces[:5])), "Bracket")
    part = container(doc, [*carriage, mesh, leaky])
    api.set_density(part, 2700)
    doc.recompute()
    axis = api.add_axis(doc, bushings, [part], stroke=STROKE, **DUTY)
    assert_named(axis, "Spindle", "mesh")
    assert_named(axis, "Bracket", "invalid")


def test_a_missing_file_in_the_carriage_is_a_finding(doc, tmp_path):
    other = App.newDocument("tool")
    tool = plate(other)
    other.recompute()
    other.saveAs(str(tmp_path / "tool.FCStd")), doc.saveAs(str(tmp_path / "machine.FCStd"))
    name = axis_of(doc, lambda doc, _: (parts(doc)[2], [link(doc, tool, "Spindle", at(z=50))])).Name
    doc.save()
    for each in doc, other:
        App.closeDocument(each.Name)
    (tmp_path / "tool.FCStd").unlink()
    assert_named(App.openDocument(str(tmp_path / "machine.FCStd")).getObject(name), "Spindle", "tool.FCStd")
