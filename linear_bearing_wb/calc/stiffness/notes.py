"""What the stiffness figures leave out, or take from an estimate."""

from __future__ import annotations

from typing import Iterator

from ..choices import CATALOGUE
from ..drive.spring import drive_spring
from ..families import family_of
from .guides import Guides
from .holds import is_free_to_roll, needs_tilt
from .play import play_of
from .springs import ESTIMATED, UNKNOWN, YOURS


def parts_with(guides: Guides, source: str) -> str:
    """The names of the parts whose stiffness has this source."""
    return ", ".join(dict.fromkeys(spring.bushing.part.name for spring in guides.springs if spring.source == source))


def notes_on(guides: Guides) -> tuple[str, ...]:
    model = guides.model
    rigid = ["the frame", "the supports", "the carriage"] + ["the rails"] * any(b.shaft is None for b in model.bushings)
    rigid += ["the drive"] * (guides.drive is None)
    rigid += ["the axes that it carries"] * bool(model.riders) + ["the axes that carry it"] * bool(model.carriers)
    first = f"Tool movement and ringing take {', '.join(rigid[:-1])} and {rigid[-1]} as rigid."
    if model.tool_at is None:
        first += " With no tool point set, the movement is that of the bushings' centroid."
    return (first, *part_notes(guides), *layout_notes(guides))


def part_notes(guides: Guides) -> Iterator[str]:
    model = guides.model
    if model.method == CATALOGUE:
        if unknown := parts_with(guides, UNKNOWN):
            yield f"The stiffness of {unknown} is not known, so tool movement and ringing leave its own give out."
        if estimated := parts_with(guides, ESTIMATED):
            yield f"The stiffness of {estimated} is an estimate, from the size and number of balls that would fit."
        if parts_with(guides, YOURS) and (needs_tilt(model) or any(b.shaft is None for b in model.bushings)):
            yield "A bushing's stiffness against turning is an estimate, from your radial figure and its size."
    if loose := ", ".join(
        dict.fromkeys(b.part.name for b in model.bushings if b.part.is_plain and not play_of(model, b))
    ):
        yield f"The play of {loose} is not known, and is left out. Set the bushes' clearance."
    if guides.play:
        yield "Ringing is with the play taken up; within it the carriage rattles."


def layout_notes(guides: Guides) -> Iterator[str]:
    model = guides.model
    if is_free_to_roll(model):
        yield "Tool movement and ringing take the carriage as held against turning about its lone shaft."
    if needs_tilt(model) and all(bushing.part.self_alignment for bushing in model.bushings):
        yield "Tool movement and ringing leave out that the carriage can rock on its self-aligning bushings."
    if any(family_of(bushing.part).has_torque_life for bushing in model.bushings):
        yield "Tool movement and ringing leave out the twist of the spline's shaft."
    yield from drive_spring(model, guides.cycle.travel.stroke).notes
