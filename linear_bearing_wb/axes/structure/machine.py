"""The machine that an axis is part of: the axes below and above it, their carriages, and the frame."""

from __future__ import annotations

import pickle
from dataclasses import dataclass
from typing import Callable, Mapping, Sequence
from weakref import WeakKeyDictionary

import numpy as np

from ...calc.findings import FAIL
from ...calc.model import AxisModel
from ...calc.rules.geometry import blocking_findings
from ...calc.structure.frame.solids import DrawnLink, FrameDoubt
from ...calc.structure.machine import DrawnMachine, MachineAxis
from ...errors import InputError
from ...freecad_types import Document, DocumentObject
from ...scene.scene import Scene, scene_of
from ...shapes.boxes import Box
from ..bare_model import model_without_loads
from ..guideway import guideway_of
from ..obstacles import with_stops
from ..payload import Payload
from ..stacking import axes_of, riders_of
from .carriages import carriage_link, moving_rails_link
from .frame import NEARBY, FrameReader


class _Stacking:
    """Which axis of a document rides on which, and the links that have been read since the document last changed."""

    def __init__(self, doc: Document) -> None:
        self.scene, self.axes = scene_of(doc), {axis.Name: axis for axis in axes_of(doc)}
        self.guideways = {name: guideway_of(axis) for name, axis in self.axes.items()}
        self.carriers: dict[str, list[str]] = {name: [] for name in self.axes}
        for name, axis in self.axes.items() if len(self.axes) > 1 else ():
            for rider in riders_of(axis):
                self.carriers[rider.Name].append(name)
        self._frames: list[tuple[tuple[float, ...], list[str], DrawnLink | None]] = []
        self._links: dict[tuple[str, bool], DrawnLink | None] = {}

    def is_current(self, doc: Document) -> bool:
        guideways = {axis.Name: guideway_of(axis) for axis in axes_of(doc)}
        return guideways.keys() == self.guideways.keys() and all(
            guideway is self.guideways[name] for name, guideway in guideways.items()
        )

    def below(self, name: str) -> list[str]:
        """Return the axes under this one, the nearest first, for as long as each has just one carrier."""
        names = [name]
        while len(self.carriers[names[-1]]) == 1 and self.carriers[names[-1]][0] not in names:
            names += self.carriers[names[-1]]
        return names[1:]

    def above(self, name: str) -> list[str]:
        return [other for other in self.axes if name in self.below(other)]

    def frame(self, names: Sequence[str], down: tuple[float, ...]) -> tuple[list[str], DrawnLink | None]:
        """Return all the axes that stand on the frame under these, and that frame."""
        for way_down, found, link in self._frames:
            if way_down == down and set(names) <= set(found):
                return found, link
        standing = [guideway for name, guideway in self.guideways.items() if not self.carriers[name]]
        riding = [guideway for name, guideway in self.guideways.items() if self.carriers[name]]
        reader = FrameReader(self.scene, standing, riding, np.array(down))
        link = _as_before(reader.read([self.guideways[name] for name in names]))
        found = [
            name for name, guideway in self.guideways.items() if any(guideway is each for each in reader.guideways)
        ]
        self._frames += [(down, found, link)] * (len(names) == 1)
        return found, link

    def carriage(self, name: str) -> DrawnLink | None:
        if (name, True) not in self._links:
            above = [self.guideways[other] for other in self.above(name)]
            riders = [self.guideways[other] for other in self.above(name) if self.carriers[other] == [name]]
            self._links[name, True] = (
                _as_before(carriage_link(self.scene, self.guideways[name], riders, above)) if riders else None
            )
        return self._links[name, True]

    def moving_rails(self, name: str) -> DrawnLink | None:
        guideway = self.guideways[name]
        if (name, False) not in self._links:
            self._links[name, False] = (
                _as_before(moving_rails_link(self.scene, guideway)) if guideway.shafts_move and guideway.rails else None
            )
        return self._links[name, False]


def _as_before(link: DrawnLink | None) -> DrawnLink | None:
    """Return an equal link that was read lately, if there is one, because that has been solved already."""
    if link is None:
        return None
    content = pickle.dumps(link)
    _lately[content] = _lately.pop(content, link)
    if len(_lately) > _LINKS_KEPT:
        del _lately[next(iter(_lately))]
    return _lately[content]


_LINKS_KEPT = 24
_lately: dict[bytes, DrawnLink] = {}
_stackings: WeakKeyDictionary[Scene, _Stacking] = WeakKeyDictionary()


def _stacking_of(doc: Document) -> _Stacking:
    scene = scene_of(doc)
    if scene not in _stackings or not _stackings[scene].is_current(doc):
        _stackings[scene] = _Stacking(doc)
    return _stackings[scene]


@dataclass(frozen=True, eq=False)
class Surroundings:
    """A machine as it was read, with what it was read from."""

    machine: DrawnMachine
    models: Mapping[str, AxisModel | None]  # of the other axes, by name; None for one that cannot be checked
    regions: tuple[Box, ...]  # a change in any of these may change a link

    def is_outdated(self, axis: DocumentObject, model_of: Callable[[str], AxisModel | None]) -> bool:
        """Say whether another axis has since joined the machine, left it, or changed."""
        others = set(_related(_stacking_of(axis.Document), [axis])[0]) - {axis.Name}
        return others != set(self.models) or any(_if_sound(model_of(name)) != self.models[name] for name in others)


def _related(stacking: _Stacking, axes: Sequence[DocumentObject]) -> tuple[list[str], DrawnLink | None]:
    """Return the names of the axes that bear on these ones' stiffness, and the frame."""
    names = [name for axis in axes for name in (axis.Name, *stacking.below(axis.Name), *stacking.above(axis.Name))]
    gravity = np.array(tuple(axes[0].Gravity))
    down = gravity / np.linalg.norm(gravity) if gravity.any() else np.array([0.0, 0.0, -1.0])
    lowest = list(dict.fromkeys(name for name in names if not stacking.carriers[name]))
    standing, frame = stacking.frame(lowest, tuple(down.round(9).tolist()))
    return list(dict.fromkeys([*names, *(standing if frame and frame.members else ())])), frame


def surroundings_of(axes: Sequence[DocumentObject], known: Mapping[str, AxisModel | None]) -> Surroundings:
    """Return the machine of these axes. `known` has their own models, and any others that have been read already."""
    stacking = _stacking_of(axes[0].Document)
    names, frame = _related(stacking, axes)
    models = {name: known[name] if name in known else _model_of(stacking.axes[name]) for name in names}
    parts = {}
    for name, model in models.items():
        if model is not None:
            carrier = next(iter(stacking.below(name)), None)
            carrier = carrier if carrier and models.get(carrier) and name not in stacking.below(carrier) else None
            doubts = () if carrier or not stacking.carriers[name] else (_rigid_carrier(stacking, name),)
            parts[name] = MachineAxis(model, carrier, stacking.carriage(name), stacking.moving_rails(name), doubts)
    # An axis whose carrier is taken as rigid is on a floor of its own.
    is_grounded = all(not parts[(axis.Name, *_below(parts, axis.Name))[-1]].doubts for axis in axes)
    machine = DrawnMachine(frame if is_grounded else None, parts)
    others = {name: model for name, model in models.items() if name != axes[0].Name}
    standing = [part.box for name in names for part in stacking.guideways[name].standing]
    return Surroundings(machine, others, (*(box.grown(3.0) for box in standing), *_regions(machine)))


def _below(parts: Mapping[str, MachineAxis], name: str) -> list[str]:
    carrier = parts[name].carrier
    return [] if carrier is None else [carrier, *_below(parts, carrier)]


def _regions(machine: DrawnMachine) -> list[Box]:
    links = [machine.frame, *(axis.carriage for axis in machine.axes.values())]
    corners = (solid.box.corners for link in links if link for solid in (*link.solids, *link.attached))
    return [Box(*each.min(axis=0).tolist(), *each.max(axis=0).tolist()).grown(NEARBY) for each in corners]


def _model_of(axis: DocumentObject) -> AxisModel | None:
    guideway = guideway_of(axis)
    try:
        model = Payload(axis, guideway, with_stops(axis, guideway, model_without_loads(axis, guideway))).model
    except InputError:  # its own check says why
        return None
    return _if_sound(model)


def _if_sound(model: AxisModel | None) -> AxisModel | None:
    is_blocked = model is None or any(f.severity == FAIL for f in model.findings) or any(blocking_findings(model))
    return None if is_blocked else model


def _rigid_carrier(stacking: _Stacking, name: str) -> FrameDoubt:
    message = f"{_fault_in_carriers(stacking, name)} Until then, all that is below it is modelled as rigid."
    return FrameDoubt("carrier_is_rigid", stacking.axes[name].Label, name, message)


def _fault_in_carriers(stacking: _Stacking, name: str) -> str:
    label, carriers = stacking.axes[name].Label, [stacking.axes[other].Label for other in stacking.carriers[name]]
    if len(carriers) == 1:
        return f"{label} rides on {carriers[0]}, which cannot be checked. Mend that axis first."
    return (
        f"{label} rides on both {' and '.join(carriers)}, and nothing says how they share it. Put the bushings of "
        "both into one axis."
    )


def require_one_carrier(axis: DocumentObject) -> None:
    """Raise InputError if the axis, or one below it, rides on two axes side by side."""
    stacking = _stacking_of(axis.Document)
    for name in (axis.Name, *stacking.below(axis.Name)):
        if len(stacking.carriers[name]) > 1:
            raise InputError(_fault_in_carriers(stacking, name))
