"""The tool's movement by the elastic method, with all that lies between the balls and the floor."""

from __future__ import annotations

import numpy as np

from ..structure.ball_statics import BallStructure
from .detail import ToolDetail
from .run import Run


def tool_on_the_machine(run: Run) -> ToolDetail:
    """Return the same displacement and stiffness as the result has: with play, overshoot, the drive and the frame."""
    structure, positions = BallStructure(run), run.cycle.positions
    vectors = structure.steady_vectors.reshape(-1, 3)
    x, y, z = vectors[np.linalg.norm(vectors, axis=1).argmax()].tolist()
    peaks = structure.peak_sizes.reshape(-1, len(structure.places)).max(axis=0) + structure.added_play / 2
    model, frame = run.model, run.model.frame
    return ToolDetail(
        point=frame.world_point(model.tool_at or model.centroid),
        test_force=run.tool.test_force,
        directions=(frame.x, frame.y, frame.z),
        displacement_vector=frame.world_vector((x, y, z)),
        displacements=tuple(np.interp(positions, positions[structure.places], peaks).tolist()),
        stiffnesses=structure.tool_stiffnesses(),
    )
