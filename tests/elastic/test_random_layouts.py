"""Seeded layouts of every kind converge and balance."""

import json

import numpy as np
import pytest
from support.elastic_axes import random_axis

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.loads.sharing import load_about_centroid


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(40))
def test_converges_and_balances(seed):
    model = random_axis(seed)
    result = check(model)
    assert result.has_figures, result.findings
    json.dumps(result.as_dict(), allow_nan=False)

    loads = result.solution.loads
    forces = np.concatenate([np.zeros((*loads.forces.shape[:-1], 1)), loads.forces], axis=-1)
    arms = np.array([bushing.center for bushing in model.bushings]) - model.centroid
    moment = (np.cross(arms, forces) + loads.moments).sum(axis=2)
    error = np.concatenate([loads.forces.sum(axis=2), moment], axis=-1) - load_about_centroid(model, result.cycle)
    if len(model.shafts) == 1:
        error[..., 2] = 0
    error[..., 2:] /= 100  # mm
    assert np.abs(error).max() <= 1e-4 * result.solution.static.max() + 1e-4
