"""Guides that are only half drawn, or of a size that no table has. The scan names them, and guesses nothing."""

from __future__ import annotations

from ...report.wording import counted
from ...scene.bodies import bodies_near
from ...scene.instances import Instance
from ...shapes import tolerances as tol
from ..found import FoundRail, FoundShaft
from .bare_rods import on_bare_rods
from .bushings import Search
from .incomplete_guides import NO_CARRIAGE, IncompleteGuide, incomplete_guide, listed
from .unmatched import blocks_without_rails, bushings_without_shafts, rails_without_blocks


def unchecked(
    search: Search, guides: list[FoundShaft], rods: list[FoundShaft], bodies: list[Instance]
) -> list[IncompleteGuide]:
    """Return the incomplete guides among `bodies`.

    `guides` are the shafts and rails that were recognised, and `rods` the other rods.
    """
    known = {body for guide in guides for each in (guide, *guide.bushings) for body in (each.body, *each.own_bodies)}
    left = [body for body in bodies if body.visible and body not in known]
    seen = on_bare_rods(search, guides, rods, known)
    named = {key for each in seen for key in each.keys}
    seen += bushings_without_shafts(search, [body for body in left if body.key not in named])
    seen += rails_without_blocks(search.scene, left)
    named = {key for each in seen for key in each.keys}
    seen += blocks_without_rails(search.scene, [body for body in left if body.key not in named], is_alone=not guides)
    return seen + _with_nothing_on_them(search, guides, known)


def _with_nothing_on_them(search: Search, guides: list[FoundShaft], known: set[Instance]) -> list[IncompleteGuide]:
    """Return an incomplete guide if the file has guides, but nothing for any of them to carry."""
    bearings = [bushing for guide in guides for bushing in guide.bushings]
    if not bearings or any(each.is_ours or not each.own_bodies for each in bearings):
        return []
    if any(
        body not in known for each in bearings for body in bodies_near(search.scene, each.instance.box, tol.NEAR / 3)
    ):
        return []
    bodies = list(dict.fromkeys(each.instance for each in bearings))
    parts = ", ".join(dict.fromkeys(each.part.name for each in bearings))
    kind = "rail" if isinstance(guides[0], FoundRail) else "shaft"
    message = (
        f"Nothing is drawn on {listed(bodies)} ({parts} on {counted(len(guides), kind)}), so there is no load to "
        "check. Draw the carriage, or add its mass to the axis."
    )
    return [incomplete_guide(NO_CARRIAGE, message, bodies)]
