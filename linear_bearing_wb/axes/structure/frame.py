"""The frame of a machine: all that stands still and touches its guides, down to the floor."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator, Sequence

import FreeCAD as App
import numpy as np

from ... import kinds
from ...calc.arrays import Array
from ...calc.structure.frame.solids import BarForm, DrawnLink, FrameDoubt
from ...freecad_types import Vector
from ...scene.bodies import bodies_near, is_adopted, is_among
from ...scene.instances import Instance
from ...scene.scene import Scene
from ...shapes import tolerances as tol
from ...shapes.prisms import FLAT, SHORTEST_MEMBER
from ..flexible_bodies import is_flexible
from ..guideway import Guideway
from .bodies import box_of, guide_bodies, is_fastener, rail_body
from .floor import bottom_of, standing_on
from .joints import DRAWN_GAP, JointFinder, square_to
from .links import LinkBuilder

GAP = "member_gap"
NEARBY = 30.0  # mm: a part that ends this close to a lower one was probably meant to rest on it
CLEARLY_LOWER = 5.0  # mm
SLENDER_BED = 6.0  # its length over its larger side; a stouter one is a machine's base


class FrameReader:
    """Reads the frame under some axes, with every other axis that stands on it."""

    def __init__(self, scene: Scene, standing: Sequence[Guideway], riding: Sequence[Guideway], down: Array) -> None:
        """`standing` are all the document's axes that ride on no other, and `riding` are the rest."""
        self._scene, self._down, self._turn = scene, down, App.Placement()
        self._bodies = [(guideway, guide_bodies(guideway, is_moving=False)) for guideway in standing]
        self._guides = {body for _, bodies in self._bodies for body in bodies}
        self._rails = list(
            {rail_body(rail): 0 for guideway in standing if not guideway.shafts_move for rail in guideway.rails}
        )
        moving = [
            *(part for guideway in (*standing, *riding) for part in guideway.moving),
            *(p for guideway in riding for p in guideway.standing),
        ]
        self._others = {part.key for part in (*moving, *self._rails)}
        self._centres = [bushing.placement.Base for guideway in (*standing, *riding) for bushing in guideway.bushings]
        self._is_structural: dict[Instance, bool] = {}
        self.guideways: list[Guideway] = []  # of the axes that stand on the frame that was read

    def read(self, guideways: Sequence[Guideway]) -> DrawnLink | None:
        """Return the frame under these axes, or None if nothing is drawn there but their own supports and rails."""
        self.guideways = list(guideways)
        seeds = [body for guideway, bodies in self._bodies if _is_one_of(guideway, guideways) for body in bodies]
        if not seeds:
            return None
        self._turn = square_to(seeds[0])
        builder = LinkBuilder(JointFinder(self._turn), self._near)
        groups: list[list[Instance]] = []
        for seed in seeds:
            if seed not in builder.joints:
                groups.append(self._bridged(builder, builder.grow(seed), groups))
                for guideway, bodies in self._bodies:
                    if not _is_one_of(guideway, self.guideways) and not set(bodies).isdisjoint(groups[-1]):
                        self.guideways.append(guideway)
                        seeds += bodies
        groups = [group for group in groups if group]
        if all(body in self._guides and body.kind for group in groups for body in group):
            return None
        for group in groups:
            self._stand(builder, group, groups)
        return (
            _with_lone_beds_doubted(builder.link(self._guides, self.guideways, is_frame=True))
            if builder.joints
            else None
        )

    def _near(self, body: Instance, reach: float = tol.SCREW_PLAY) -> Iterator[Instance]:
        around = body.box.grown(reach)
        yield from (rail for rail in self._rails if rail is not body and rail.box.overlaps(around))
        for other in bodies_near(self._scene, body.box, reach):
            if other not in self._is_structural:
                self._is_structural[other] = other in self._guides or self._may_carry_load(other)
            if other is not body and self._is_structural[other]:
                yield other

    def _may_carry_load(self, body: Instance) -> bool:
        if body.host is not None or body.kind in (kinds.SHAFT, kinds.BUSHING) or is_among(body, self._others):
            return False
        if is_fastener(body) or is_adopted(self._scene, body) or self._is_an_envelope(body):
            return False
        return not is_flexible(self._scene, body, self._turn)

    def _is_an_envelope(self, body: Instance) -> bool:
        """A plain box with a bushing inside only shows a volume, such as the working area."""
        inside = [centre for centre in self._centres if _is_in(centre, body)]
        if not inside or body.geometry.shape.countElement("Face") != 6:
            return False
        box = box_of(body)
        return bool(
            (np.abs(box.local(np.array([tuple(centre) for centre in inside]))) < box.size / 2 - 1).all(axis=1).any()
        )

    def _bottom(self, group: Sequence[Instance]) -> float:
        return max(bottom_of(box_of(body), self._down) for body in group)

    def _bridged(self, builder: LinkBuilder, group: list[Instance], earlier: list[list[Instance]]) -> list[Instance]:
        """Return the group with what it faces across a slight gap, where that gap was surely meant as a joint.

        That is so at the end of a bar, and towards whatever reaches lower than the group itself.
        """
        bottom = self._bottom(group)
        passed: set[Instance] = set()
        for body in group:
            for other in self._near(body, DRAWN_GAP):
                is_end_on = _faces_its_end(body, other) or _faces_its_end(other, body)
                if other in builder.joints[body] or (not is_end_on and (other in group or other in passed)):
                    continue
                if not (patches := builder.finder.patches(body, other, across_a_gap=True)):
                    continue
                known = next((each for each in (group, *earlier) if other in each), None)
                found = known or builder.grow(other)
                if known is None and not is_end_on and self._bottom(found) <= bottom + tol.SCREW_PLAY:
                    builder.forget(found)
                    passed.update(found)
                    continue
                builder.join(body, other, patches)
                builder.doubts += [_gap_doubt(body, other)] * all(doubt.code != GAP for doubt in builder.doubts)
                if found is not group:
                    group += found
                    found.clear()
        return group

    def _stand(self, builder: LinkBuilder, group: list[Instance], groups: Sequence[list[Instance]]) -> None:
        """Hold a group of bodies where it is lowest. A rail that would stand by itself has no bed, and is left out."""
        patches = standing_on([box_of(body) for body in group], self._down)
        bare = [group[i] for i in patches if group[i] in self._rails and not self._lies_on_a_bed(builder, group[i])]
        if bare:
            builder.forget(group)
            return
        for index, patch in patches.items():
            builder.join(group[index], None, [patch])
        builder.doubts += self._doubts_if_floating(group, groups)

    def _doubts_if_floating(self, group: list[Instance], groups: Sequence[list[Instance]]) -> list[FrameDoubt]:
        """Return a doubt if the group ends in the air while some other part reaches lower, and else none."""
        large = list(filter(_is_large, group))
        bottom = self._bottom(group) + CLEARLY_LOWER
        around = (other for body in large for other in self._near(body, NEARBY) if other not in group)
        lower = (
            other for other in (*around, *(body for each in groups for body in each)) if self._bottom([other]) > bottom
        )
        # Where the user has drawn a frame lower down, even a small end piece that floats above it is in doubt.
        has_frame = any(_is_large(body) for each in groups if each is not group for body in each)
        floating = large or [body for body in group if body.kind is None and has_frame]
        if floating and (beneath := next(lower, None)):
            return [_floating_doubt(max(floating, key=lambda body: box_of(body).size.max()), beneath)]
        return []

    @staticmethod
    def _lies_on_a_bed(builder: LinkBuilder, rail: Instance) -> bool:
        patches = (patch for other, own in builder.joints[rail].items() if other is not None for patch in own)
        return any(2 * patch.size.max() >= box_of(rail).size.max() for patch in patches)


def _with_lone_beds_doubted(link: DrawnLink) -> DrawnLink:
    """Where nothing is drawn but a slender bar under each rail, nothing says that the bars really lie on the floor."""
    large = [solid for solid in link.solids if not solid.rail and solid.box.size.max() >= 2 * SHORTEST_MEMBER]
    beds = [
        s
        for s in large
        if s.is_on_floor and isinstance(s.drawn_form, BarForm) and s.box.size[0] > SLENDER_BED * s.box.size[1]
    ]
    if not beds or len(beds) < len(large) or len(beds) > sum(bool(solid.rail) for solid in link.solids):
        return link
    message = (
        f"Nothing is drawn under {beds[0].name}, so it is modelled as lying on the floor, where it cannot bend. If it "
        "spans between supports, draw them, or set the axis's bed span."
    )
    return replace(link, doubts=(*link.doubts, FrameDoubt("bed_on_floor", beds[0].name, beds[0].key, message)))


def _faces_its_end(bar: Instance, other: Instance) -> bool:
    """Say whether the middle of one end of a slender body is just short of another body."""
    box = box_of(bar)
    along = int(box.size.argmax())
    if box.size[along] < max(FLAT * np.sort(box.size)[1], 2 * SHORTEST_MEMBER) or bar.kind == kinds.SUPPORT:
        return False
    ends = box.centre + np.outer((-1, 1), box.axes[along] * (box.size[along] / 2 + DRAWN_GAP))
    return bool(box_of(other).distance(ends).min() < 1e-6)


def _is_large(body: Instance) -> bool:
    return body.kind not in (kinds.BUSHING, kinds.SUPPORT) and bool(box_of(body).size.max() >= 2 * SHORTEST_MEMBER)


def _is_one_of(guideway: Guideway, guideways: Sequence[Guideway]) -> bool:
    return any(guideway is each for each in guideways)


def _is_in(point: Vector, body: Instance) -> bool:
    return all(body.box[i] < value < body.box[i + 3] for i, value in enumerate(point))


def _gap_doubt(body: Instance, other: Instance) -> FrameDoubt:
    message = f"{body.name} does not quite touch {other.name}. Such parts are modelled as joined across the gap."
    return FrameDoubt(GAP, body.name, body.key, message, softest=1.0)


def _floating_doubt(body: Instance, beneath: Instance) -> FrameDoubt:
    message = (
        f"{body.name} touches nothing that reaches the floor, although {beneath.name} is lower. It is modelled as "
        "rigidly held where it is lowest, which is too stiff. Draw what joins it to the rest of the frame."
    )
    return FrameDoubt("member_not_joined", body.name, body.key, message)
