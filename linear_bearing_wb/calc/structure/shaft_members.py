"""Guide shafts as members of their link: those that hold it together, and clamped ones, which stiffen it.

Such a member only resists the movement of its supports. The shaft's bending under the bushings, and its mass, are
those of `guide_shaft`, and the two add up by superposition.
"""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ...parts.frame_materials import FrameMaterial
from ..model import AxisModel, Shaft
from ..model.coordinates import Frame
from .frame.mesh import GuidePoint, solid_under
from .frame.outlines import circle
from .frame.solids import BarForm, DrawnLink, OrientedBox, RigidJoint, Solid, point_patch

NO_MASS = 1e-9  # kg


def with_shafts_of(link: DrawnLink | None, model: AxisModel) -> DrawnLink | None:
    """Return the link that holds an axis's shafts, with those shafts among its members as the model has them."""
    return _with_shafts(link, model.shafts, model.frame) if link and link.members and model.shafts else link


@lru_cache(maxsize=32)
def _with_shafts(link: DrawnLink, shafts: tuple[Shaft, ...], frame: Frame) -> DrawnLink:
    solids, joints = list(link.solids), list(link.joints)
    for shaft in shafts:
        form = BarForm(circle(shaft.diameter, shaft.bore))
        material = FrameMaterial(shaft.material, shaft.modulus, shaft.density)
        if (index := link.index_of(shaft.key)) is not None:
            solids[index] = replace(solids[index], form=form, material=material)
            continue
        clamps = _clamps_of(shaft, frame)
        holders = [solid_under(link, clamp) for clamp in clamps]
        if len(set(holders)) > 1:
            points = np.array([clamp.at for clamp in clamps])
            size = np.array([np.linalg.norm(points[-1] - points[0]), shaft.diameter, shaft.diameter])
            box = OrientedBox((points[0] + points[-1]) / 2, np.array([frame.x, frame.y, frame.z]), size)
            joints += [RigidJoint(len(solids), holder, point_patch(at)) for holder, at in zip(holders, points)]
            solids.append(Solid(shaft.name, shaft.key, box, material, NO_MASS, form, is_shaft=True))
    return link if solids == list(link.solids) else replace(link, solids=tuple(solids), joints=tuple(joints))


def _clamps_of(shaft: Shaft, frame: Frame) -> list[GuidePoint]:
    """Return the faces of a shaft's clamps, from the inner face of the first to the inner face of the last."""
    clamps = sorted((each for each in shaft.supports if each.clamped and not each.is_rail), key=lambda c: c.start)
    faces = [(clamp.key, x) for clamp in clamps for x in (clamp.start, clamp.end)][1:-1]
    if not faces or faces[-1][1] - faces[0][1] < shaft.diameter:
        return []
    return [GuidePoint(key, frame.world_point((x, shaft.y, shaft.z))) for key, x in faces]
