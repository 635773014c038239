"""A housing's bulk by arithmetic, against the CAD kernel's measure of its solid."""

import numpy as np
import pytest

from linear_bearing_wb import api
from linear_bearing_wb.solids.housing import HousingSpec, housing_shape
from linear_bearing_wb.solids.housing_bulk import housing_bulk
from linear_bearing_wb.solids.seat import SeatSpec


@pytest.mark.parametrize(
    ("name", "spec"),
    [
        *((name, HousingSpec()) for name in ("LM8UU", "LM20UU-AJ", "LM16UU-OP", "LMK12UU", "LMH20UU")),
        ("LM12UU", HousingSpec(style="clamping", bushings=2, wall=6, centre_height=30, hole_pitch_z=0.0)),
        ("LM12UU", HousingSpec(style="open", seat=SeatSpec(clearance=0.3))),
        ("LM12UU", HousingSpec(seat=SeatSpec(ring_grooves=True))),
    ],
)
def test_it_is_that_of_the_solid(name, spec):
    part = api.find_part(name)
    shape, (volume, centre, inertia) = housing_shape(part, spec), housing_bulk(part, spec)
    measured = np.reshape(shape.MatrixOfInertia.A, (4, 4))[:3, :3]
    assert volume == pytest.approx(shape.Volume, rel=2e-6)
    assert centre == pytest.approx(tuple(shape.CenterOfMass), abs=1e-4)
    assert inertia == pytest.approx(measured, abs=1e-5 * measured.max())
