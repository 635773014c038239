"""Machines of bonded boxes on profile rails, in plain numbers. Both a document and a solid mesh are built from them.

A box is (x0, x1, y0, y1, z0, z1). Every carriage is drawn in the middle of its rails.
"""

from dataclasses import dataclass, field

import FreeCAD as App
import numpy as np
import Part

from linear_bearing_wb import api

V = App.Vector
X, Y, Z = np.eye(3)
# MPa, Poisson's ratio and kg/m3, as the manual's table of materials has them
MATERIALS = {"aluminium": (69_000, 0.3, 2700), "unhardened steel": (210_000, 0.3, 7800)}
ROUTER_CELL = 50  # mm, of the mesh that the router is tested and timed against


@dataclass(frozen=True)
class Piece:
    name: str
    boxes: list
    material: str = "aluminium"


@dataclass(frozen=True)
class RailAxis:
    name: str
    block: str
    travel: np.ndarray
    normal: np.ndarray  # from the rail's foot to its top
    feet: list  # the middle of each rail's foot
    length: float
    offsets: tuple  # of the blocks along each rail
    n_per_mm: float
    pieces: list = field(default_factory=list)  # of its carriage, if that carries the next axis
    has_two_screws: bool = False

    @property
    def part(self):
        return api.find_part(self.block)

    @property
    def rail_centres(self):
        return [np.add(foot, self.normal * self.part.dimensions["rail_height_mm"] / 2) for foot in self.feet]


@dataclass(frozen=True)
class SolidMachine:
    frame: list  # it stands on z = 0
    axes: list  # each on the one before
    kg: float
    mass_at: tuple
    tool_at: tuple


def tube(x, y, z, wall):
    """Along its longest side."""
    sides = np.array([x, y, z], dtype=float)
    boxes = []
    for across in np.argsort(np.ptp(sides, axis=1))[:2]:
        for face in ((sides[across, 0], sides[across, 0] + wall), (sides[across, 1] - wall, sides[across, 1])):
            box = sides.copy()
            box[across] = face
            boxes.append(tuple(box.ravel()))
    return boxes


def slotted_2020(x, y, z):
    """Along X, about (y, z): a core, and four corners with their lips, each on a stepped rib."""
    quarter = [(0, 4, 0, 4), (3, 5, 3, 5), (4, 6, 4, 6), (5, 7, 5, 7), (6, 10, 6, 10), (3, 6, 8, 10), (8, 10, 3, 6)]
    return [
        (*x, *sorted((y + a * y0, y + a * y1)), *sorted((z + b * z0, z + b * z1)))
        for y0, y1, z0, z1 in quarter
        for a in (-1, 1)
        for b in (-1, 1)
    ]


def _posts(span, half_width, height):
    ends = ((-span / 2 - 40, -span / 2), (span / 2, span / 2 + 40))
    return [Piece("Post", [(*x, -half_width, half_width, 0, height)], "unhardened steel") for x in ends]


def slotted_extrusion():
    frame = [Piece("Beam", slotted_2020((-200, 200), 0, 90)), *_posts(400, 20, 100)]
    axis = RailAxis("X", "MGN12H", X, Z, [(0, 0, 100)], 380, (0,), 63_000)
    return SolidMachine(frame, [axis], 0.5, (0, -35, 100), (0, -35, 50))


def channel():
    boxes = [(-300, 300, -20, -16, 120, 200), (-300, 300, -20, 20, 120, 124), (-300, 300, -20, 20, 196, 200)]
    axis = RailAxis("X", "MGN15H", X, -Y, [(0, -20, 132), (0, -20, 188)], 580, (0,), 87_000)
    return SolidMachine([Piece("Channel", boxes), *_posts(600, 30, 200)], [axis], 3.0, (0, -70, 160), (0, -70, 70))


def twelve_bars():
    """A cube of square tubes, standing on the ends of its four posts."""
    sides, inner = ((-220, -200), (200, 220)), (-200, 200)
    frame = [Piece("Post", tube(x, y, (0, 440), 2)) for x in sides for y in sides]
    for z in ((40, 60), (420, 440)):
        frame += [Piece("Bar", tube(inner, y, z, 2)) for y in sides]
        frame += [Piece("Bar", tube(x, inner, z, 2)) for x in sides]
    axis = RailAxis("X", "MGN12H", X, Z, [(0, -210, 440), (0, 210, 440)], 380, (0,), 63_000, has_two_screws=True)
    return SolidMachine(frame, [axis], 1.5, (0, 0, 460), (0, 0, 400))


def router():
    """Y rails on two tubes that stand on feet, a gantry of two side plates and a tube, and a Z plate."""
    steel, frame, gantry = "unhardened steel", [], []
    for side in (-1, 1):
        x = sorted((side * 330, side * 370))
        frame.append(Piece("Side beam", tube(x, (-350, 350), (40, 100), 4), steel))
        frame += [Piece("Foot", [(*x, *y, 0, 40)], steel) for y in ((-350, -300), (300, 350))]
        gantry.append(Piece("Saddle", [(*sorted((side * 325, side * 375)), -90, 90, 130, 150)]))
        gantry.append(Piece("Side plate", [(*sorted((side * 340, side * 356)), -70, 70, 150, 380)]))
    gantry.append(Piece("X beam", tube((-340, 340), (0, 60), (260, 380), 5)))
    plate = Piece("Z plate", [(-75, 75, -43, -28, 220, 440)])
    y = RailAxis("Y", "HGH20CA", Y, Z, [(-350, 0, 100), (350, 0, 100)], 680, (-50, 50), 232_000, gantry, True)
    x = RailAxis("X", "HGH15CA", X, -Y, [(0, 0, 272.5), (0, 0, 367.5)], 660, (-42, 42), 196_000, [plate])
    z = RailAxis("Z", "HGH15CA", Z, -Y, [(-50, -43, 330), (50, -43, 330)], 220, (-40, 40), 196_000)
    return SolidMachine(frame, [y, x, z], 6.0, (0, -130, 320), (0, -130, 170))


def shape_of(piece):
    first, *rest = (Part.makeBox(x1 - x0, y1 - y0, z1 - z0, V(x0, y0, z0)) for x0, x1, y0, y1, z0, z1 in piece.boxes)
    return first.fuse(rest).removeSplitter() if rest else first


def add_piece(doc, piece, pose=None):
    solid = doc.addObject("Part::Feature", "Solid")
    solid.Label, solid.Shape = piece.name, shape_of(piece)
    solid.Placement = pose or App.Placement()
    solid.purgeTouched()
    if piece.material:
        api.set_material(solid, piece.material)
    return solid


def add_rails(doc, axis, pose=None):
    """Returns the blocks."""
    turn = App.Rotation(V(*np.cross(axis.normal, axis.travel)), V(*axis.normal), V(*axis.travel), "ZYX")

    def at(point):
        return (pose or App.Placement()).multiply(App.Placement(V(*point), turn))

    for centre in axis.rail_centres:
        api.add_support(doc, axis.part.rail, at(centre), length=axis.length)
    centres = (centre + offset * axis.travel for centre in axis.rail_centres for offset in axis.offsets)
    return [api.add_bushing(doc, axis.block, at(centre)) for centre in centres]


def build(doc, machine, pose=None, **settings):
    """Returns the axes, the one that carries the tool last."""
    pose = pose or App.Placement()

    def point(at):
        return tuple(pose.multVec(V(*at)))

    for piece in machine.frame:
        add_piece(doc, piece, pose)
    parts = [(add_rails(doc, axis, pose), [add_piece(doc, p, pose) for p in axis.pieces]) for axis in machine.axes]
    settings = {"gravity": tuple(pose.Rotation.multVec(V(0, 0, -9.80665))), **settings}
    axes = []
    for axis, (blocks, carriage) in zip(machine.axes, parts):
        screws = {"drive_at": [point(centre) for centre in axis.rail_centres]} if axis.has_two_screws else {}
        axes.append(api.add_axis(doc, blocks, carriage, bushing_stiffness=axis.n_per_mm, **screws, **settings))
        axes[-1].Label = axis.name
    api.add_mass(axes[-1], machine.kg, point(machine.mass_at))
    api.set_axis(axes[-1], tool_at=point(machine.tool_at))
    return axes
