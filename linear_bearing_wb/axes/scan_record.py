"""What the last scan saw around an axis, and what the user corrected. The axis keeps it as JSON in `ScanRecord`.

The check compares the model with it to notice edits, and the next scan takes the corrections from it. A body is
recognised by its shape and place or, once it has been redrawn or moved, by its object. Pasting, merging and importing
again give new objects, but keep the shapes.
"""

from __future__ import annotations

import json
import math
from dataclasses import dataclass, field, fields
from functools import cached_property, lru_cache
from typing import Iterable, NamedTuple, Sequence
from weakref import WeakKeyDictionary

import FreeCAD as App

from .. import kinds
from ..freecad_types import Document, DocumentObject, Json, Placement
from ..scene.bodies import whole_of
from ..scene.instances import Instance
from ..scene.members import Reference
from ..scene.roles import Form
from ..scene.scene import Scene
from ..shapes.fingerprint import SAME_WITHIN, fingerprint_of

MOVING, DRIVING, STANDING = "moving", "drive", "standing"  # what a body is to the axis
MARKED, DECLINED = "marked as a bushing", "not wanted as a bushing"  # corrections, beside the names of the scan's links


class RecordedBody(NamedTuple):
    """This is one body as the scan saw it, in the world coordinates of that time."""

    identity: str
    role: str
    fingerprint: Sequence[float]
    box: Sequence[float]
    name: str = ""  # only of a body that moves or drives
    gap: float = 0.0  # mm: the widest gap that lay between a moving body and the guides
    listed_as: str = ""  # the entry of the axis's carriage that the scan made for it
    correction: str = ""  # where the user put it, or MARKED or DECLINED


class RecordedGuide(NamedTuple):
    """This is a bushing, shaft or rail of the axis, with its centre in the world coordinates of that time."""

    name: str  # the internal name of its marker, or the key of a catalogue part
    is_bushing: bool
    centre: Sequence[float]
    length: float = 0.0  # of a shaft or rail, in mm
    is_on_rail: bool = False


class RecordedDoubt(NamedTuple):
    """This is a doubt that the scan raised, whether or not it has been answered since."""

    code: str
    message: str
    identities: Sequence[str]


@dataclass(frozen=True)
class ScanRecord:
    """This is all that an axis stores of its last scan."""

    axis_id: int  # differs from the axis's own once that has been pasted or merged
    machine: int  # the same for all the axes of one machine
    direction: Sequence[float]  # of the travel
    carriage_placement: Sequence[float]
    base_placement: Sequence[float]
    shafts_move: bool
    side_is_given: bool  # the user has said which side moves
    settings: dict[str, Json] = field(default_factory=dict)  # those that the scan chose, as the axis stores them
    assumptions: Sequence[str] = ()
    unchecked: Sequence[str] = ()  # what the scan saw in the document, but made no axis of
    bodies: Sequence[RecordedBody] = ()
    guides: Sequence[RecordedGuide] = ()
    doubts: Sequence[RecordedDoubt] = ()

    def as_text(self) -> str:
        """Return the JSON that the axis stores."""
        return json.dumps({each.name: getattr(self, each.name) for each in fields(self)}, separators=(",", ":"))

    def unchanged(self, body: Instance, movements: Iterable[Placement]) -> RecordedBody | None:
        """Return the entry that has this body's shape and place, after any one of these movements."""
        known = self._matches.setdefault(body, {})
        for movement in movements:
            key = (*movement.Base, *movement.Rotation.Q)
            if key not in known:
                known[key] = self._entry_like(fingerprint_of(body, movement.inverse().multiply(body.placement)))
            if known[key] is not None:
                return known[key]
        return None

    @cached_property
    def by_identity(self) -> dict[str, RecordedBody]:
        """Return the entries, by `identity_of` their bodies."""
        return {entry.identity: entry for entry in self.bodies}

    @cached_property
    def _matches(self) -> WeakKeyDictionary[Instance, dict[tuple[float, ...], RecordedBody | None]]:
        """Return the cache of `unchanged`. An instance stays the same object until its body changes."""
        return WeakKeyDictionary()

    @cached_property
    def _by_place(self) -> dict[int, list[RecordedBody]]:
        found: dict[int, list[RecordedBody]] = {}
        for entry in self.bodies:
            found.setdefault(round(sum(entry.fingerprint)), []).append(entry)
        return found

    def _entry_like(self, fingerprint: Sequence[float]) -> RecordedBody | None:
        place = round(sum(fingerprint))
        near = (entry for step in (0, -1, 1) for entry in self._by_place.get(place + step, ()))
        return next((entry for entry in near if math.dist(entry.fingerprint, fingerprint) <= SAME_WITHIN), None)


def record_of(axis: DocumentObject) -> ScanRecord | None:
    """Return the axis's record. An axis that was made by hand, or scanned by an earlier release, has none."""
    text = getattr(axis, "ScanRecord", "")
    return _parsed(text) if text else None


def unchecked_in(doc: Document) -> list[str]:
    """Return a sentence for each thing that the document's last scan saw, but could not make an axis of."""
    records = filter(None, map(record_of, kinds.objects_of_kind(doc, kinds.AXIS)))
    return list(dict.fromkeys(line for record in records for line in record.unchecked))


@lru_cache(maxsize=64)
def _parsed(text: str) -> ScanRecord | None:
    try:
        values = json.loads(text)
        for name, kind in (("bodies", RecordedBody), ("guides", RecordedGuide), ("doubts", RecordedDoubt)):
            values[name] = [kind(*entry) for entry in values[name]]
        return ScanRecord(**values)
    except (ValueError, TypeError, KeyError):
        return None


def identity_of(scene: Scene, body: Instance) -> str:
    """Return a name for the body that survives redrawing, renaming and moving it into a container."""
    whole = whole_of(body)
    nodes = (node for node in scene.tree.leaves[whole.key].ancestry() if node.form not in (Form.FOLDER, Form.FRAME))
    steps = (f"{node.obj.ID}:{node.obj.Name}:{node.branch.element}".replace(":None", "") for node in nodes)
    return " ".join(steps) + body.key[len(whole.key) :]


def reference_name(reference: Reference) -> str:
    """Return a name for an entry of an axis's lists."""
    return f"{reference[0].ID}:{reference[0].Name}:{reference[1]}"


def as_numbers(placement: Placement) -> list[float]:
    """Return the placement as its position and its quaternion."""
    return [round(value, 10) + 0.0 for value in (*placement.Base, *placement.Rotation.Q)]


def movement_since(then: Sequence[float], now: Placement) -> Placement:
    """Return the movement from a placement that `as_numbers` recorded to the present one."""
    return now.multiply(App.Placement(App.Vector(*then[:3]), App.Rotation(*then[3:])).inverse())
