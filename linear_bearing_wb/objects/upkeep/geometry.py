"""Keep markers and loads on the geometry that they stand for, also where FreeCAD's own recompute does not."""

from __future__ import annotations

from contextlib import suppress

from ... import kinds
from ...axes.applied import referenced_point
from ...axes.carriage_bodies import drawn_bodies
from ...axes.guideway import guideway_of
from ...calc.sizing.search import Progress
from ...errors import InputError
from ...freecad_types import Document, DocumentObject
from ...scene.masses import weigh
from ...scene.roles import BOUGHT_KINDS
from ...scene.scene import scene_of
from ..adopted import Marker
from ..base.axis_settings import into_carriage

_SAME_PLACE = 1e-6  # mm


def follow_redrawn_guides(doc: Document) -> None:
    """Measure again each adopted guide whose geometry has changed without its marker being recomputed.

    FreeCAD skips a marker when any feature has failed in the container through which it names its geometry.
    """
    scene = scene_of(doc)
    adopted = [part for kind in BOUGHT_KINDS for part in scene.of_kind(kind) if part.host is not None]
    for part in adopted:
        marker, proxy = part.source, part.source.Proxy
        if part.host and isinstance(proxy, Marker) and proxy.measured is not part.host.geometry:
            is_here = marker.Document == doc and not scene.tree.leaves[part.key].in_copy
            if is_here:
                proxy.measured = part.host.geometry
                if marker.recompute():
                    marker.purgeTouched()


def follow_references(axes: list[DocumentObject]) -> None:
    """Store where each load that is placed on a solid is now, so that it stays there if the solid is deleted."""
    for axis in axes:
        for load in axis.Loads:
            if kinds.kind_of(load) in (kinds.MASS, kinds.LOAD) and load.Reference and hasattr(load, "FollowsReference"):
                with suppress(InputError):  # the check reports a reference that cannot be read
                    _store_position(axis, load)


def _store_position(axis: DocumentObject, load: DocumentObject) -> None:
    position = into_carriage(axis).multVec(referenced_point(load))
    if (position - load.Position).Length > _SAME_PLACE or not load.FollowsReference:
        load.Position, load.FollowsReference = position, True
        load.purgeTouched()


def measure_carriages(axes: list[DocumentObject], progress: Progress) -> None:
    """Weigh and examine the moving bodies one by one. That is most of a first check, and its results are kept."""
    bodies = [(axis, body) for axis in axes for body in drawn_bodies(guideway_of(axis).carriage)]
    for done, (axis, body) in enumerate(bodies):
        progress(done, len(bodies))
        scene = scene_of(axis.Document)
        weigh(scene, body)
        scene.problems_under([], [body])
