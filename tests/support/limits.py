"""Short questions to the scan, for trying a drawing just inside and just outside each of its tolerances."""

import FreeCAD as App

from linear_bearing_wb import api
from linear_bearing_wb.axes.contact import contact
from linear_bearing_wb.axes.supports import holders
from linear_bearing_wb.scan.graph.building import MachineGraph
from linear_bearing_wb.scan.graph.links import RigidLinks
from linear_bearing_wb.scan.graph.loose import loosen_arms
from linear_bearing_wb.scan.graph.parting import part
from linear_bearing_wb.scan.graph.tree import trees_of
from linear_bearing_wb.scan.recognition.rods import as_shaft, rods_in
from linear_bearing_wb.scan.recognition.screws import is_screw
from linear_bearing_wb.scene.bodies import bodies_in
from linear_bearing_wb.scene.materials import proposed_density
from linear_bearing_wb.scene.scene import scene_of

from .drawn import V, X, rod, show, show_all, slide
from .scanned import named


def drawn(*shapes, name="Solid"):
    """Return the scene of a new document with these shapes."""
    doc = App.newDocument()
    show(doc, *shapes, name=name)
    return scene_of(doc)


def document(shapes):
    doc = App.newDocument()
    show_all(doc, shapes)
    return doc


def scanned(shapes):
    return api.scan(document(shapes))


def placed(shape):
    (body,) = drawn(shape).instances
    return body.geometry, body.placement


def evidence(one, other):
    found = contact(*drawn(one, other).instances, App.Placement())
    return found and found.name


def bearings(*shapes, name="Solid"):
    found = scanned({name: shapes})
    return [bearing.part.name for guide in (*found.shafts, *found.rails) for bearing in guide.bushings]


def seen(*shapes):
    return " ".join(f"{each.code}: {each.message} {each.offer}" for each in scanned({"Solid": shapes}).sightings)


def rods(shape):
    return rods_in(*drawn(shape).instances)


def is_a_screw(diameter, fitting):
    """A rod from x = 0 to 300 with this part on it."""
    bar, other = drawn(rod(diameter, 0, 300), fitting).instances
    return is_screw(as_shaft(bar, rods_in(bar)[0]), [other])


def held(*shapes, length=300, bushings_at=()):
    """What holds an 8 mm shaft along X from the origin."""
    return holders(drawn(*shapes), V(), X, length, 8, bushings_at=bushings_at)


def material(*shapes, name="Solid"):
    scene = drawn(*shapes, name=name)
    return proposed_density(scene, bodies_in(scene.instances)[0])[1]


def on_the_slide(*things, **changed):
    """Say whether these parts are taken to move with the slide's carriage."""
    return "Thing" in named(scanned({**slide(), **changed, "Thing": things}).axes[0].carriage)


def doubted(shapes):
    return " ".join(doubt.message for doubt in scanned(shapes).doubts)


def checked_with(*obstacles):
    """The slide's result, with parts that are drawn in its way after the scan."""
    doc = document(slide())
    (axis,) = api.adopt(doc)
    show(doc, *obstacles)
    return api.check(axis)


def graph_of(doc):
    found = api.scan(doc)
    assert found.machine.axes
    return MachineGraph(scene_of(doc), [*found.shafts, *found.rails], lambda done, total: None)


def tree_of(doc):
    """The machine's links. The first of its `nodes` holds the shafts."""
    graph = graph_of(doc)
    loosen_arms(graph)
    part(graph)
    (tree,) = trees_of(RigidLinks(graph))
    return tree
