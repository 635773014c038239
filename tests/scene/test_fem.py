import FreeCAD as App
import pytest
from support.containers import at, body, box, container, link, link_array, recomputed
from support.workbenches import workbench

from linear_bearing_wb.errors import InputError
from linear_bearing_wb.scene.fem import face_normal, fem_forces, locate, read_force

TOP, RIGHT = "Face6", "Face2"  # of a Part::Box


def force_on(doc, references, newtons=120.0):
    workbench("Fem")
    constraint = doc.addObject("Fem::ConstraintForce", "Push")
    constraint.References = references
    constraint.Force = newtons if int(App.Version()[0]) < 1 else f"{newtons} N"
    return constraint


def read(constraint):
    return [(*force, *point) for force, point in read_force(recomputed(constraint.Document), constraint)]


def test_a_force_follows_its_face_through_a_container(doc):
    part = container(doc, [box(doc)], placement=at(0, 0, 100))
    constraint = force_on(doc, [(doc.Box, RIGHT)])
    assert fem_forces(doc) == [constraint]
    assert read(constraint) == [pytest.approx((120, 0, 0, 10, 5, 105))]
    part.Placement, constraint.Reversed = at(turn=(90, 0, 0)), True
    assert read(constraint) == [pytest.approx((0, -120, 0, -5, 10, 5))]


@pytest.mark.parametrize("is_reversed", [False, True])
@pytest.mark.parametrize("element", [None, "Edge1", "Edge2", "Edge9", "Face1", "Face2", "Face5"])
def test_the_direction_is_the_one_that_fem_shows(doc, element, is_reversed):
    solid = box(doc, placement=at(turn=(20, 30, 40)))
    doc.recompute()
    constraint = force_on(doc, [(solid, "Face3")], 1.0)
    doc.recompute()
    if element:
        constraint.Direction = solid, [element]
    constraint.Reversed = is_reversed
    assert read(constraint)[0][:3] == pytest.approx(tuple(constraint.DirectionVector))


def test_several_faces_share_the_force_by_area(doc):
    constraint = force_on(doc, [(box(doc, "A"), TOP), (box(doc, "B", at(50, 0, 0), (20, 10, 10)), TOP)])
    assert read(constraint) == [pytest.approx((0, 0, 40, 5, 5, 10)), pytest.approx((0, 0, 80, 60, 5, 10))]


def test_a_force_on_a_template_acts_on_its_one_copy(doc):
    constraint = force_on(doc, [(box(doc), TOP)])
    doc.Box.Visibility = False
    link(doc, doc.Box, placement=at(100, 0, 0))
    assert read(constraint) == [pytest.approx((0, 0, 120, 105, 5, 10))]
    link(doc, doc.Box, placement=at(200, 0, 0))
    with pytest.raises(InputError, match="Box is in the machine 2 times"):
        read(constraint)


def test_picked_places(doc):
    array = link_array(doc, box(doc), [at(20, 0, 0), at(40, 0, 0, turn=(90, 0, 0))])
    solid = body(doc)
    solid.Placement = at(0, 200, 0)
    part = container(doc, [array, solid], placement=at(0, 0, 100))
    scene = recomputed(doc)
    assert tuple(locate(scene, part, f"Array.1.{RIGHT}")) == pytest.approx((35, 10, 105))
    assert tuple(face_normal(scene, array, f"1.{RIGHT}")) == pytest.approx((0, 1, 0))
    assert tuple(locate(scene, array, "0.Vertex2")) == pytest.approx((20, 0, 100))
    assert tuple(locate(scene, doc.Box, "Edge1")) == pytest.approx((0, 0, 5))
    assert face_normal(scene, doc.Box, "Edge1") is None
    assert tuple(locate(scene, solid)) == tuple(locate(scene, doc.Step)) == pytest.approx((5, 205, 107.5))
    for pick in (doc.Cube, TOP), (part, f"Body.Cube.{TOP}"):
        assert tuple(locate(scene, *pick)) == pytest.approx((5, 205, 110))


def test_bad_picks_name_the_cause(doc):
    solid = box(doc)
    scene = recomputed(doc)
    with pytest.raises(InputError, match="Box has no Face7"):
        locate(scene, solid, "Face7")
    with pytest.raises(InputError, match="not an FEM force"):
        read_force(scene, solid)
    with pytest.raises(InputError, match="Push acts on nothing"):
        read(force_on(doc, []))
