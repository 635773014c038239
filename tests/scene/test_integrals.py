"""Volume, centre and inertia against closed forms."""

import math

import FreeCAD as App
import numpy as np
import Part
import pytest
from pytest import approx

from linear_bearing_wb.shapes.soundness import fault_of, measured_solids

V = App.Vector
POSE = App.Placement(V(30, -20, 10), App.Rotation(25, 40, -70))
TURN = np.reshape(POSE.toMatrix().A, (4, 4))[:3, :3]
FORMS = {
    "a solid": lambda solid: solid,
    "inside out": lambda solid: solid.reversed(),
    "a shell": lambda solid: solid.Shells[0],
    "a shell inside out": lambda solid: solid.Shells[0].reversed(),
}
SOLIDS = {
    "box": (lambda: Part.makeBox(10, 20, 60, V(-5, -10, -30)), 12000, (100 / 12, 400 / 12, 300)),
    "rod": (lambda: Part.makeCylinder(4, 60, V(0, 0, -30)), math.pi * 16 * 60, (4, 4, 300)),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", SOLIDS)
def test_however_it_is_drawn(name, form):
    make, volume, spread = SOLIDS[name]
    solid = make()
    solid.Placement = POSE
    (measured,) = measured_solids(Part.Compound([FORMS[form](solid)]))
    assert (measured.volume, tuple(measured.center)) == (approx(volume), approx(tuple(POSE.Base)))
    assert measured.spread == approx(TURN @ np.diag(spread) @ TURN.T, abs=1e-6)


def test_a_cavity():
    (measured,) = measured_solids(
        Part.makeBox(40, 40, 40, V(-20, -20, -20)).cut(Part.makeBox(10, 10, 10, V(5, -5, -5)))
    )
    x = -1000 * 10 / 63000
    assert (measured.volume, tuple(measured.center)) == (approx(63000), approx((x, 0, 0), abs=1e-9))
    assert measured.spread[0, 0] == approx((64000 * 1600 / 12 - 1000 * (100 / 12 + 100)) / 63000 - x**2)


def test_small_parts_of_splines_are_told_apart():
    def nut(height):
        corners = [V(5 * math.cos(i * math.pi / 3), 5 * math.sin(i * math.pi / 3), 0) for i in range(7)]
        return Part.Face(Part.makePolygon(corners)).extrude(V(0, 0, height)).toNurbs()

    assert [measured_solids(nut(height))[0].volume for height in (4, 5, 4)] == approx(
        [37.5 * 3**0.5 * h for h in (4, 5, 4)]
    )


def test_a_solid_of_many_faces_with_one_missing_is_no_sound_solid():
    holes = [Part.makeCylinder(1, 10, V(4 + 4 * i, 5, 0)) for i in range(20)]
    plate = Part.makeBox(100, 10, 10).cut(holes)
    assert fault_of(plate) is None
    assert fault_of(Part.Solid(Part.Shell(plate.Faces[1:])))[0] == "invalid_shape"
