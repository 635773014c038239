"""After each recompute: check again the axes that a change has reached, and bring labels and BOM up to date.

FreeCAD's dependencies cannot do this alone. A new support, a moved container or a bracket slid onto a shaft is no
dependency of the axis, and FreeCAD skips an axis whose bushing is in error, which would leave its old figures up.
"""

from __future__ import annotations

from contextlib import contextmanager
from functools import lru_cache
from typing import Iterator

import FreeCAD as App

from ... import kinds
from ...axes.drive import carriers_in_world
from ...axes.obstacles import swept_box
from ...axes.outdated_scan import scanned_region
from ...axes.reader import AxisReading
from ...axes.stacking import axes_of, riders_of
from ...calc.result import AxisResult
from ...calc.sizing.search import Progress
from ...freecad_types import Document, DocumentObject
from ...scene.bodies import whole_key
from ...scene.changes import Change
from ...scene.copies import original_of
from ...scene.roles import PART_KINDS
from ...scene.scene import Scene, scene_of
from ...shapes.boxes import Box
from ..axis import Axis, require_axis
from ..base.face_references import mend_references
from ..base.properties import READ_ONLY
from ..bom.after_undo import evaluate_sheets
from ..bom.sheet import update_sheets
from ..labels.annotations import labels_by_axis, remove, update_labels
from .expressions import recompute_dependents
from .geometry import follow_redrawn_guides, follow_references, measure_carriages

_MOST_ROUNDS = 5


class _RecomputeObserver:
    def __init__(self) -> None:
        self.shown: dict[str, dict[str, int]] = {}  # document: the serial of the reading that each axis shows
        self.shared: dict[str, object] = {}  # document: what its axes know of each other, as last checked
        self.is_busy = False

    def slotBeforeRecomputeDocument(self, doc: Document) -> None:
        if doc.Name not in self.shown:  # its first, and the files that it links to may have changed meanwhile
            for other in doc.getDependentDocuments():
                for obj in other.findObjects("Part::FeaturePython") if other is not doc else ():
                    if kinds.kind_of(obj) in PART_KINDS:
                        mend_references(obj)

    def slotRecomputedDocument(self, doc: Document) -> None:
        if not doc.Restoring:
            refresh(doc)

    def slotDeletedDocument(self, doc: Document) -> None:
        self.shown.pop(doc.Name, None)
        self.shared.pop(doc.Name, None)

    def slotUndoDocument(self, doc: Document) -> None:
        """Forget the last checks.

        The document now shows what it did before, which need not be what was last read.
        """
        for axis in _live_axes(doc):
            axis.Proxy.reading = None
        evaluate_sheets(doc)

    slotRedoDocument = slotUndoDocument


@lru_cache(maxsize=None)
def start() -> _RecomputeObserver:
    """Start following recomputes, and return the observer. Later calls return the same one."""
    observer = _RecomputeObserver()
    App.addDocumentObserver(observer)
    return observer


start()


def _live_axes(doc: Document) -> list[DocumentObject]:
    return [axis for axis in axes_of(doc) if isinstance(axis.Proxy, Axis)]


@contextmanager
def checked_once(doc: Document, progress: Progress | None = None) -> Iterator[None]:
    """Delay the checks while several changes are made in a `with` block, and run them once at its end."""
    observer = start()
    was_busy, observer.is_busy = observer.is_busy, True
    try:
        yield
    finally:
        observer.is_busy = was_busy
    refresh(doc, progress)


def refresh(doc: Document, progress: Progress | None = None) -> None:
    """Check again the axes that a change has reached, and bring their labels and the BOM up to date."""
    observer = start()
    if observer.is_busy:
        return
    observer.is_busy = True
    try:
        if progress is not None:
            measure_carriages(_live_axes(doc), progress)
        # An expression may change a shaft or a mass from the results. The limit on rounds ends such a loop.
        for _ in range(_MOST_ROUNDS):
            if not recompute_dependents(_bring_up_to_date(doc, observer, progress)):
                break
    finally:
        observer.is_busy = False


def _bring_up_to_date(doc: Document, observer: _RecomputeObserver, progress: Progress | None) -> list[DocumentObject]:
    """Return the axes and sheets whose figures have changed."""
    axes = _live_axes(doc)
    sheets = [sheet for sheet in doc.findObjects("Spreadsheet::Sheet") if kinds.kind_of(sheet) == kinds.BOM]
    before = {obj: _quotable(obj) for obj in (*axes, *sheets) if obj.InList}
    shown = observer.shown.get(doc.Name, {})
    if axes:
        follow_redrawn_guides(doc)
    shared, observer.shared[doc.Name] = observer.shared.get(doc.Name), _shared_by(axes)
    has_news = shared is not None and shared != observer.shared[doc.Name]
    # An axis that carries others comes after them, or it would be checked twice.
    stale = [axis for axis in axes if has_news or _is_stale(axis)]
    _check_again(sorted(stale, key=lambda axis: len(riders_of(axis))) if len(stale) > 1 else stale, progress)
    if _serials(axes) != shown:
        _follow_riders(axes)
        follow_references(axes)
    _show(doc, axes, shown)
    observer.shown[doc.Name] = _serials(axes)
    return [obj for obj, figures in before.items() if _quotable(obj) != figures]


def _shared_by(axes: list[DocumentObject]) -> object:
    """Return what one axis's findings take from the others of its machine, with no dependency that FreeCAD knows of."""
    scanned = [axis for axis in axes if getattr(axis, "ScanRecord", "")]
    return (
        {tuple(axis.Gravity) for axis in axes},
        [len(axis.Loads) for axis in axes],
        [(axis.UseToolPoint and tuple(axis.ToolPoint), len(axis.Carriage)) for axis in scanned],
    )


def _quotable(obj: DocumentObject) -> str:
    if kinds.kind_of(obj) == kinds.BOM:
        return str(obj.Digest)
    return repr([getattr(obj, prop.name) for prop in Axis.PROPERTIES if prop.is_output and prop.mode == READ_ONLY])


def current_results(doc: Document) -> list[AxisResult]:
    """Return the axes' results as of the last recompute, without checking again those that it left alone."""
    refresh(doc)
    return [axis.Proxy.reading.result for axis in _live_axes(doc)]


def annotate(axis: DocumentObject) -> list[DocumentObject]:
    """Put labels with the axis's results on the model, and keep them up to date from now on.

    Args:
        axis: The axis.

    Returns:
        The labels, with that of the axis itself first.

    Raises:
        InputError: If `axis` is not an axis.
    """
    doc = require_axis(axis).Document
    if not isinstance(axis.Proxy, Axis):
        Axis.install(axis)
    axis.Annotated = True
    axis.Proxy.reading = None
    refresh(doc)
    return labels_by_axis(doc)[axis.Name]


def _serials(axes: list[DocumentObject]) -> dict[str, int]:
    return {axis.Name: axis.Proxy.reading.serial for axis in axes}


def _check_again(axes: list[DocumentObject], progress: Progress | None = None) -> None:
    for done, axis in enumerate(axes):
        if progress is not None:
            progress(done, len(axes))
        axis.recompute()
        axis.purgeTouched()


def _is_stale(axis: DocumentObject) -> bool:
    try:
        return _has_been_reached(axis)
    except Exception:
        # FreeCAD swallows what an observer raises. Checking again is always safe, and reports any real fault.
        return True


def _has_been_reached(axis: DocumentObject) -> bool:
    reading: AxisReading | None = axis.Proxy.reading
    if reading is None or "Touched" in axis.State or reading.result.name != axis.Label:
        return True
    if original_of(axis) is not None or reading.carriers != carriers_in_world(axis):
        return True
    scene = scene_of(axis.Document)
    if reading.revision == scene.revision:
        return False
    changes = scene.changes_since(reading.revision)
    if changes is None or not reading.result.has_figures:
        return True
    keys, regions = _keys_that_matter(scene, axis, reading), _regions_that_matter(axis, reading)
    if any(_matters(scene, change, keys, regions) for change in changes):
        return True
    reading.revision = scene.revision
    return False


def _keys_that_matter(scene: Scene, axis: DocumentObject, reading: AxisReading) -> set[str]:
    """Return the keys of the parts that move with the axis or lie beside its shafts, now or at the last check."""
    beside_shafts = {key for track in reading.guideway.tracks for key in track.near(scene)}
    moving = {i.key for obj, subs in axis.Carriage for sub in subs or ("",) for i in scene.under(obj, sub)}
    return beside_shafts.union(map(whole_key, (*moving, *reading.keys)))


def _regions_that_matter(axis: DocumentObject, reading: AxisReading) -> list[Box]:
    """Return the boxes in which a change to any part may change the axis's result."""
    # Whether a part of the user's supports a shaft also depends on what it touches.
    regions = [part.box.grown(1.0) for part in reading.guideway.supports if part.kind is None]
    # Anything in the carriage's path may end its travel.
    regions += filter(None, [swept_box(reading.guideway, reading.result.model)] if reading.result.model else ())
    regions += scanned_region(axis, reading.guideway)
    regions += reading.surroundings.regions if reading.surroundings else ()
    return regions


def _matters(scene: Scene, change: Change, keys: set[str], regions: list[Box]) -> bool:
    boxes = [box for box in (change.old_box, change.new_box) if box is not None]
    if not boxes:  # a problem with no place, such as a missing file
        return True
    now = scene.by_key.get(change.key)
    is_ours = now is not None and bool(now.kind)
    return is_ours or change.key in keys or any(box.overlaps(region) for box in boxes for region in regions)


def _follow_riders(axes: list[DocumentObject]) -> None:
    """Check each axis again after the axes that it carries, and whenever another axis of its machine has changed."""
    by_name = {axis.Name: axis for axis in axes}

    def is_behind(axis: DocumentObject) -> bool:
        reading = axis.Proxy.reading
        if reading.surroundings and reading.surroundings.is_outdated(
            axis, lambda name: by_name[name].Proxy.reading.own_model if name in by_name else None
        ):
            return True
        if any(rider.Name not in reading.riders for rider in riders_of(axis)):
            return bool(reading.keys)
        return any(n not in by_name or by_name[n].Proxy.reading.serial > reading.serial for n in reading.riders)

    # Each round settles one level of the stack. The count also ends it for two axes that list each other.
    for _ in axes:
        behind = sorted(filter(is_behind, axes), key=lambda axis: len(axis.Proxy.reading.riders))
        if not behind:
            break
        _check_again(behind)


def _show(doc: Document, axes: list[DocumentObject], shown: dict[str, int]) -> None:
    labels = labels_by_axis(doc)
    remove(labels.pop("", []))
    for axis in axes:
        reading, present = axis.Proxy.reading, labels.get(axis.Name, [])
        wanted = 1 + len(reading.result.bushings) + len(reading.result.shafts)
        if not axis.Annotated:
            remove(present)
        elif shown.get(axis.Name) != reading.serial or len(present) > wanted:
            update_labels(axis, reading.result, present)
    update_sheets(doc, [axis.Proxy.reading.result for axis in axes])
