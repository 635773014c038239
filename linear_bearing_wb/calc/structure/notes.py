"""What the structural model took as rigid, left out or guessed, in sentences, and its members as figures."""

from __future__ import annotations

from typing import Iterable, Iterator

import numpy as np

from ..families import family_of
from ..model.choices import CATALOGUE
from ..rounding import figure
from .assembly import Assembly
from .bearings import ESTIMATES, MAKERS, UNKNOWN, YOURS
from .constraints import is_free_to_roll, needs_tilt
from .figures import MemberFigures
from .frame.sections import Region, section_of
from .frame.solids import BarForm, FrameDoubt, Solid
from .guided_axis import GuidedAxis
from .play import play_of
from .rail_beds import has_bed
from .statics import AxisStructure

MOST_NAMES = 4


def listed(names: Iterable[str]) -> str:
    """Return some names as a phrase, such as "A, B and C" or "A, B, C, D and 5 more"."""
    *first, last = unique = list(dict.fromkeys(names))
    if len(unique) > MOST_NAMES + 1:
        first, last = unique[:MOST_NAMES], f"{len(unique) - MOST_NAMES} more"
    return f"{', '.join(first)} and {last}" if first else last


def parts_with(axis: GuidedAxis, source: str) -> str:
    """Return the part numbers of an axis's bearings whose stiffness has this source."""
    return ", ".join(dict.fromkeys(spring.bushing.part.name for spring in axis.springs if spring.source == source))


def axes_without_bed(assembly: Assembly) -> list[GuidedAxis]:
    """Return the axes that have a block on a rail with nothing known behind it."""
    return [
        axis
        for k, axis in enumerate(assembly.axes)
        if not axis.model.duty.rigid_frame
        and any(
            b.shaft is None
            and (b.rail is None or not has_bed(assembly.drawn[assembly.link_with_guides(k)], axis.model.rails[b.rail]))
            for b in axis.model.bushings
        )
    ]


def members_in(assembly: Assembly) -> list[Solid]:
    """Return the solids that bend."""
    return [solid for link in assembly.drawn if link for solid in link.members if not solid.is_shaft]


def rigid_in(assembly: Assembly) -> tuple[str, ...]:
    """Return the names of the solids that carry load and are rigid, the largest first. The floor holds the others."""
    named = [solid for link in assembly.drawn if link for solid in link.solids if solid.name]
    rigid = [solid for solid in named if solid.form is None and not (solid.is_on_floor or solid.is_bearing)]
    solids = [solid for solid in rigid if not (solid.rail and solid.drawn_form)]  # these lie on something rigid
    return tuple(dict.fromkeys(solid.name for solid in sorted(solids, key=lambda s: -round(s.box.size.max(), 3))))


def doubts_in(assembly: Assembly) -> list[FrameDoubt]:
    """Return what could not be read or had to be guessed about the links and the way that the axes are stacked."""
    of_axes = (doubt for axis in assembly.axes for doubt in assembly.machine.axes[axis.model.key].doubts)
    named = {solid.key for solid in members_in(assembly) if solid.bed_of is not None}
    return [*of_axes, *(doubt for link in assembly.drawn if link for doubt in link.doubts if doubt.key not in named)]


def member_figures(assembly: Assembly) -> tuple[MemberFigures, ...]:
    """Return each member as the model took it."""
    return tuple(map(_figures_of, members_in(assembly)))


def _figures_of(solid: Solid) -> MemberFigures:
    length, width, thickness = solid.box.size.round(6).tolist()
    material, form = solid.material, "rail" if solid.rail else "beam" if isinstance(solid.form, BarForm) else "plate"
    common = solid.name, solid.key, form, (length, width, thickness), material.name, material.modulus, bool(solid.guess)
    if not isinstance(solid.form, BarForm):
        return MemberFigures(*common)
    section = section_of((Region(solid.form.outline, material, solid.form.listed),))
    weak, strong = (np.linalg.eigvalsh(section.bending) / material.modulus).tolist()
    return MemberFigures(*common, section.area, (weak, strong), section.torsion / material.shear_modulus)


def notes_on(structure: AxisStructure) -> tuple[str, ...]:
    """Return all that the tool's movement and the frequencies of one axis rest on."""
    model, assembly = structure.model, structure.assembly
    rigid = ["the carriage"] + ["the drive"] * (structure.axis.drive.stiffness is None)
    if structure.stands_alone:
        rigid = ["the frame", "the supports" if model.shafts else "the rails", *rigid]
    else:
        rigid = ["all joints", *rigid]
    rigid += ["the axes that it carries"] * bool(model.riders and not structure.machine.above(model.key))
    rigid += ["the axes that carry it"] * bool(model.carriers and not structure.index)
    first = (
        f"Tool movement and natural frequency are a best case, because {', '.join(rigid[:-1])} and {rigid[-1]} are "
        "modelled as rigid. A real machine deflects more and has a lower natural frequency."
    )
    notes = [first, *frame_notes(assembly), *bearing_notes(structure.axis), *layout_notes(structure.axis)]
    if model.tool_at is None:
        notes.insert(1, "With no tool point set, the tool's movement is that of the centre of the bushings or blocks.")
    if structure.machine.above(model.key):
        notes.append("The axes that it carries deflect in its natural frequencies, but not in its tool movement.")
    for axis in assembly.axes[:-1]:
        notes += bearing_notes(axis)
    return tuple(dict.fromkeys(notes))


def frame_notes(assembly: Assembly) -> Iterator[str]:
    """Yield what holds the machine, what is rigid in it, and what is guessed about its members."""
    for axis in axes_without_bed(assembly):
        yield (
            f"No bed is drawn or named under the rails of {axis.model.name}, so its figures are those of the blocks "
            "alone. The beam under a rail usually deflects far more. Draw it, or set the axis's bed."
        )
    members, frame = members_in(assembly), assembly.drawn[0]
    yield from _bed_notes(assembly, members)
    if held := [solid.name for solid in frame.solids if solid.is_on_floor and solid.name] if frame else []:
        yield f"The machine is taken to stand on {listed(held)}, which the floor holds rigidly wherever it touches."
    if members and (rigid := rigid_in(assembly)):
        yield f"These solids carry load, and are modelled as rigid: {listed(rigid)}."
    for guess in dict.fromkeys(solid.guess for solid in members if solid.guess):
        names = listed(solid.name for solid in members if solid.guess == guess)
        yield f"It is a guess that {names} can be taken as {guess}. Set the material if that is wrong."


def _bed_notes(assembly: Assembly, members: list[Solid]) -> Iterator[str]:
    for model in (axis.model for axis in assembly.axes if axis.model.rails and not axis.model.duty.rigid_frame):
        if model.duty.bed is not None and not any(solid.bed_of == model.key for solid in members):
            yield f"The rails of {model.name} lie on drawn solids, so its bed setting, {model.duty.bed}, is not used."
    for span in dict.fromkeys(solid.held_span for solid in members if solid.held_span):
        yield (
            f"The model clamps {listed(solid.name for solid in members if solid.held_span == span)} at two points, "
            f"{figure(span, 4)} mm apart. On supports that let it turn, a bed bends up to four times as much."
        )


def bearing_notes(axis: GuidedAxis) -> Iterator[str]:
    """Yield where the stiffness of an axis's bearings comes from, if that is not its maker."""
    model = axis.model
    if model.method == CATALOGUE:
        if unknown := parts_with(axis, UNKNOWN):
            yield f"The stiffness of {unknown} is not known, so it is modelled as rigid."
        for source in ESTIMATES:
            if estimated := parts_with(axis, source):
                yield f"The stiffness of {estimated} is an estimate, from {source}."
        has_blocks = any(bushing.shaft is None for bushing in model.bushings)
        if (known := parts_with(axis, YOURS) or parts_with(axis, MAKERS)) and (has_blocks or needs_tilt(model)):
            yield f"The stiffness of {known} against turning is an estimate, from its radial stiffness and its size."
    if loose := ", ".join(
        dict.fromkeys(b.part.name for b in model.bushings if b.part.is_plain and not play_of(model, b))
    ):
        yield f"The play of {loose} is not known, and is left out. Set the bushes' clearance."
    if any(play_of(model, bushing) for bushing in model.bushings):
        yield "The natural frequencies hold once the play is taken up. Within the play, the carriage rattles."


def layout_notes(axis: GuidedAxis) -> Iterator[str]:
    """Yield what the model leaves out of an axis's layout and its drive."""
    model = axis.model
    if is_free_to_roll(model):
        yield "The carriage is modelled as held against turning about its lone shaft."
    if needs_tilt(model) and all(bushing.part.self_alignment for bushing in model.bushings):
        yield "Tool movement and natural frequency leave out that the carriage can rock on its self-aligning bushings."
    if any(family_of(bushing.part).has_torque_life for bushing in model.bushings):
        yield "Tool movement and natural frequency leave out the twist of the spline's shaft."
    yield from axis.drive.notes
