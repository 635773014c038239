"""A closed mesh is a part like any other. Expected volumes are those of boxes and cylinders."""

import math

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support import drawn
from support.containers import V, at, feature, link, recomputed
from support.workbenches import workbench

from linear_bearing_wb import api
from linear_bearing_wb.scene.loading import open_document
from linear_bearing_wb.scene.masses import weigh


def meshed(doc, shape, name="Mesh", fineness=0.3):
    obj = doc.addObject("Mesh::Feature", name)
    obj.Mesh = workbench("MeshPart").meshFromShape(
        Shape=shape.copy(), LinearDeflection=0.05, AngularDeflection=fineness
    )
    return obj


def weights(doc):
    scene = recomputed(doc)
    return [weigh(scene, part) for part in scene.instances]


def test_a_mesh_is_weighed_where_it_is_placed_and_follows_an_edit(doc):
    mesh = meshed(doc, drawn.box((0, 10), (0, 20), (0, 30)))
    mesh.Placement = at(100, 0, 0, turn=(90, 0, 0))
    api.set_density(mesh, 1250)
    link(doc, mesh, placement=at(0, 0, 500))
    assert [(each.kg, *each.center) for each in weights(doc)] == [
        approx((0.0075, 90, 5, 15)),
        approx((0.0075, 5, 10, 515)),
    ]
    mesh.Mesh = workbench("Mesh").createBox(20, 20, 30)
    assert [each.kg for each in weights(doc)] == approx([0.015, 0.015])


@pytest.mark.parametrize("is_inside_out", [False, True])
def test_a_cavity_weighs_nothing_and_a_second_body_counts(doc, is_inside_out):
    hollow = drawn.box((0, 20), (0, 20), (0, 20)).cut(drawn.box((5, 15), (5, 15), (5, 15)))
    mesh = meshed(doc, Part.Compound([hollow, drawn.box((50, 60), (0, 10), (0, 10))]))
    if is_inside_out:
        flipped = mesh.Mesh.copy()
        flipped.flipNormals()
        mesh.Mesh = flipped
    assert weights(doc)[0].volume == approx(8000)


def test_a_fine_mesh_is_simplified_and_keeps_its_volume(doc):
    mesh = meshed(doc, Part.makeSphere(30), fineness=0.06)
    assert mesh.Mesh.CountFacets > 10_000
    assert weights(doc)[0].volume == approx(4 / 3 * math.pi * 30**3, rel=0.004)
    assert len(recomputed(doc).instances[0].local_shape.Faces) < mesh.Mesh.CountFacets / 2


def test_a_mesh_of_a_solid_in_its_place_is_not_weighed_again(doc):
    solid = feature(doc, drawn.tube(8, 15, 24), "Solid")
    mesh = meshed(doc, solid.Shape)
    scene = recomputed(doc)
    assert [part.source for part in (*scene.instances, *scene.under(mesh))] == [solid, solid]
    mesh.Placement = at(100, 0, 0)
    assert len(recomputed(doc).instances) == 2


@pytest.mark.parametrize("printed", [("Plate",), ("Block", "Plate"), ("Block", "Plate", "Bracket", "Base")])
def test_printed_parts_ride_on_what_they_touch_and_hold_the_shafts(doc, printed):
    for name, shapes in drawn.slide().items():
        for shape in shapes:
            api.set_density(meshed(doc, shape, name) if name in printed else feature(doc, shape, name), 1250)
    doc.recompute()
    found = api.scan(doc)
    (axis,) = api.adopt(doc, found)
    result = api.check(axis).as_dict()
    mm3 = 100 * 120 * 10 + 80 * (120 * 30 - 2 * math.pi * 10.6**2)
    bushings = 4 * api.find_part(result["bushings"][0]["part"]).mass_kg
    assert result["moving_mass_kg"] == approx(1250e-9 * mm3 + bushings, rel=0.003)
    assert [shaft["spans_mm"] for shaft in result["shafts"]] == [approx([380], abs=0.1)] * 2
    assert not found.problems and not found.axes[0].doubts


def test_an_open_mesh_is_named_and_still_joins_what_it_carries(doc):
    shapes = drawn.slide()
    plate = meshed(doc, shapes.pop("Plate")[0], "Plate")
    leaky = plate.Mesh.copy()
    leaky.removeFacets([next(facet.Index for facet in leaky.Facets if facet.Normal.x > 0.9)])
    plate.Mesh = leaky
    drawn.show_all(doc, {**shapes, "Vice": [drawn.box((-20, 20), (-20, 20), (25, 60))]})
    (axis,) = api.adopt(doc)
    result = api.check(axis)
    assert "Vice" in [mass["name"] for mass in result.as_dict()["masses"]]
    assert [each.message[:34] for each in result.findings if "Plate" in each.message] == [
        "Plate is a mesh that is not closed"
    ]


@pytest.mark.parametrize("name", ["part.stl", "part.ast", "part.3mf", "part.obj", "part.ply", "part.off"])
def test_a_mesh_file_is_called_a_mesh(tmp_path, name):
    if name.endswith("3mf") and App.Version()[0] == "0":
        pytest.skip("FreeCAD 0.20 writes no 3MF")
    workbench("Mesh").Mesh(workbench("Mesh").createBox(1, 2, 3)).write(str(tmp_path / name))
    with pytest.raises(api.InputError, match="is a mesh.*STEP.*import the mesh"):
        open_document(str(tmp_path / name))


@pytest.mark.parametrize(
    ("name", "codec"),
    [("Träger", "cp1252"), ("Каретка", "cp1251"), ("滑块", "gbk"), ("ソケット表", "cp932"), ("Träger 滑块", "utf-8")],
)
def test_a_name_in_a_step_file_is_read_in_its_code_page(doc, tmp_path, name, codec):
    solid = feature(doc, Part.makeBox(1, 2, 3, V()), "PLACEHOLDER")
    workbench("Import").export([solid], str(tmp_path / "m.step"))
    content = (tmp_path / "m.step").read_bytes().replace(b"PLACEHOLDER", name.encode(codec))
    (tmp_path / "m.step").write_bytes(content)
    assert [obj.Label for obj in open_document(str(tmp_path / "m.step")).Objects] == [name]
