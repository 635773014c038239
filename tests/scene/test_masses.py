import math

import FreeCAD as App
import Part
import pytest
from support.containers import V, at, body, box, container, feature, link, link_array, recomputed
from support.workbenches import needs_assembly, workbench

from linear_bearing_wb import api, kinds
from linear_bearing_wb.scene.masses import density_of, weigh


def weight_of(obj):
    scene = recomputed(obj.Document)
    (instance,) = scene.under(obj)
    return weigh(scene, instance)


def densities(obj):
    return [density_of(instance) for instance in recomputed(obj.Document).under(obj)]


def codes(obj):
    return [(each.code, each.name) for each in recomputed(obj.Document).problems_under([(obj, "")])]


def cube(size, x=0):
    return Part.makeBox(size, size, size, V(x, 0, 0))


def test_mass_and_centre_in_a_turned_container(doc):
    solid = box(doc, size=(100, 20, 10))
    container(doc, [solid], placement=at(0, 0, 50, turn=(90, 0, 0)))
    assert weight_of(solid).kg is None  # not FreeCAD's default material
    api.set_density(solid, 2700)
    kg, centre, volume = weight_of(solid)
    assert (kg, volume, *centre) == pytest.approx((0.054, 20000, -10, 50, 55))


def test_the_innermost_density_wins_but_a_link_beats_its_target(doc):
    inner = container(doc, [box(doc, "Own"), box(doc, "Bare", at(20, 0, 0))], "Inner")
    copy = link(doc, inner, placement=at(0, 50, 0))
    outer = container(doc, [copy], "Outer")
    api.set_density(doc.Own, 1000), api.set_density(outer, 3000)
    assert densities(outer) == [1000, 3000]
    api.set_density(inner, 2000)
    assert densities(outer) == [1000, 2000]
    api.set_density(copy, 4000)
    assert densities(outer) == [4000, 4000]
    assert densities(inner) == [1000, 2000]


def test_an_element_beats_its_array(doc):
    array = link_array(doc, box(doc), [at(20, 0, 0), at(40, 0, 0)], show_elements=True)
    api.set_density(array, 1000), api.set_density(array.ElementList[1], 2000)
    assert densities(array) == [1000, 2000]


def test_a_result_is_made_of_what_it_was_made_from(doc):
    cut, fusion = doc.addObject("Part::Cut"), doc.addObject("Part::MultiFuse")
    cut.Base, cut.Tool = box(doc, "Stock"), box(doc, "Tool", at(5, 0, 0))
    fusion.Shapes = [box(doc, "A"), box(doc, "B", at(5, 0, 0))]
    for obj, density in (doc.Stock, 2700), (doc.Tool, 1), (doc.A, 1000), (doc.B, 7850):
        api.set_density(obj, density)
    assert (densities(cut), densities(fusion)) == ([2700], [None])


@needs_assembly
def test_freecad_materials(doc):
    library = workbench("Materials").MaterialManager().Materials.values()
    solid = body(doc)
    solid.ShapeMaterial = next(each for each in library if each.Name == "Steel-Generic")
    copy = link(doc, solid, placement=at(50, 0, 0))
    assert densities(copy) == [pytest.approx(7900)]  # as on the card
    api.set_density(solid, 1234)
    assert densities(copy) == [1234]


@pytest.mark.skipif(int(App.Version()[0]) >= 1, reason="App::Part lost its map in 1.0")
def test_the_material_of_an_old_container(doc):
    card = doc.addObject("App::MaterialObject")
    part = container(doc, [box(doc)])
    part.Material = card
    for text, expected in ("2.7 g/cm^3", pytest.approx(2700)), ("heavy", None), ("5 mm", None):
        card.Material = {"Density": text}
        assert densities(part) == [expected]


@pytest.mark.parametrize(
    ("make", "volume", "x"),
    [
        (lambda: Part.Compound([cube(10), cube(20, 30)]), 9000, (5 + 8 * 40) / 9),
        (lambda: Part.Compound([cube(10), cube(10)]), 1000, 5),
        (lambda: cube(10).reversed(), 1000, 5),
        (lambda: Part.Compound([cube(10), cube(10, 20).reversed()]), 2000, 15),
        (lambda: Part.Solid(Part.Compound([cube(10).Shells[0], cube(10, 20).Shells[0]])), 2000, 15),
        (lambda: cube(20).cut(Part.makeBox(10, 10, 10, V(1, 1, 1))), 7000, (80 - 6) / 7),
        (lambda: cube(10).Shells[0], 1000, 5),
    ],
    ids=["compound", "duplicate", "inside out", "one inside out", "many shells", "cavity", "closed shell"],
)
def test_odd_shapes_weigh_truly(doc, make, volume, x):
    obj = feature(doc, make())
    weight = weight_of(obj)
    assert (weight.volume, weight.center.x) == pytest.approx((volume, x))
    assert codes(obj) == []


def test_what_cannot_be_weighed_is_named(doc):
    mesh = doc.addObject("Mesh::Feature", "Scan")
    mesh.Mesh = workbench("Mesh").Mesh([[(0, 0, 0), (1, 0, 0), (0, 1, 0)]])
    lidless = Part.Shell(cube(10).Faces[:5])
    members = [
        mesh,
        feature(doc, lidless, "Open"),
        feature(doc, Part.Solid(lidless), "Leaky"),
        feature(doc, Part.Compound([cube(10, 20), lidless]), "Partly"),
        doc.addObject("Part::Feature", "Empty"),
    ]
    box(doc, "Elsewhere")
    assert codes(container(doc, members)) == [
        ("mesh", "Scan"),
        ("not_a_solid", "Open"),
        ("invalid_shape", "Leaky"),
        ("not_a_solid", "Partly"),
        ("no_shape", "Empty"),
    ]
    assert codes(doc.Elsewhere) == []


def test_a_part_pasted_twice_is_named(doc):
    members = [box(doc, "First"), box(doc, "Second"), box(doc, "Beside", at(10, 0, 0))]
    assert codes(container(doc, members)) == [("duplicate_part", "Second")]


def test_an_adopted_part_follows_its_host_and_takes_its_solid(doc):
    host = feature(doc, Part.Compound([cube(10), Part.makeCylinder(4, 100, V(30, 0, 0))]), "Host")
    api.set_density(host, 1000)
    part = container(doc, [host])
    marker = doc.addObject("App::FeaturePython", "Rod")
    for type_id, name, value in [
        ("String", kinds.KIND_PROPERTY, kinds.SHAFT),
        ("XLinkSub", "Source", (part, ["Host."])),
        ("Placement", "SourcePlacement", at(30, 0, 0)),
        ("IntegerList", "SourceSolids", [1]),
    ]:
        marker.addProperty(f"App::Property{type_id}", name)
        setattr(marker, name, value)
    assert weight_of(host).volume == pytest.approx(1000)
    part.Placement = at(0, 7, 0)
    assert tuple(recomputed(doc).of_kind(kinds.SHAFT)[0].placement.Base) == pytest.approx((30, 7, 0))
    kg, centre, _ = weight_of(marker)
    assert (kg, *centre) == pytest.approx((math.pi * 16 * 100e-6, 30, 7, 50))
    doc.removeObject("Host")
    assert codes(marker) == [("adopted_source_gone", "Rod")]
