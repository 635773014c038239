"""Reports the parts of an axis that cannot be read, whose mass would otherwise be left out unnoticed."""

from __future__ import annotations

from typing import Iterator

from .. import kinds
from ..calc.findings import WARNING, Finding
from ..errors import InputError
from ..freecad_types import DocumentObject
from ..scene.bodies import whole_of
from ..scene.copies import original_of
from ..scene.instances import MISSING_LINK, OBJECT_IN_ERROR, Instance, SceneProblem
from ..scene.joints import broken_joints
from ..scene.masses import DENSITY_PROPERTY
from ..scene.members import references_in
from ..scene.scene import Scene, scene_of
from ..scene.unloaded import lost_material, unloaded
from .doubts import doubt_findings, is_scanned
from .guideway import Guideway
from .outdated_scan import out_of_date_findings


def require_loaded(axis: DocumentObject) -> None:
    """Refuse an axis of a file that did not load whole: what is missing may have been most of its mass."""
    for doc in (axis.Document, *scene_of(axis.Document).documents):
        missing = unloaded(doc)
        if missing is not None:
            raise InputError(missing)
    if getattr(axis, "NotLoaded", ""):
        raise InputError(
            f"{axis.Label} was saved while a part of its file was missing. Go back to the earlier file, or restore "
            f"what was lost and clear the axis's Not Loaded. ({axis.NotLoaded})"
        )
    if scene_of(axis.Document).has_unread_joints:
        raise InputError(
            f"{axis.Document.Label} holds joints that did not load whole, so parts of the carriage may be missing. Use "
            "the original file in FreeCAD 1.0 or later, or delete the joints and list the carriage's parts."
        )


def require_materials(guideway: Guideway) -> None:
    """Raise InputError if a part's material was set in a later FreeCAD, and this one cannot read it."""
    for part in (*guideway.carriage, *guideway.shafts):
        lost = lost_material((part.host or part).source)
        if lost is not None and not _has_its_own_material(part):
            remedy = "choose the shaft's material" if part.kind == kinds.SHAFT else "set its density"
            raise InputError(f"{lost} Open the file in the FreeCAD that saved it, or {remedy}.")


def _has_its_own_material(part: Instance) -> bool:
    if part.kind == kinds.SHAFT:
        return bool(getattr(part.source, "CardTaken", ()))
    return any(hasattr(obj, DENSITY_PROPERTY) for obj in part.path)


def gaps_in(axis: DocumentObject, guideway: Guideway) -> list[Finding]:
    """Return a warning for each thing that may be missing from the axis, and for each open doubt of its scan."""
    scene = scene_of(axis.Document)
    picks = [pick for pick in references_in([*axis.Bushings, *axis.Carriage]) if pick[0] not in guideway.carried_axes]
    problems = (*scene.problems_under(picks, guideway.carriage), *_problems_elsewhere(scene, guideway))
    findings = [_unreadable(problem.name, problem.message, problem.key) for problem in problems]
    for obj, subname in picks:
        findings += _not_weighed(scene, obj, subname)
    for joint in broken_joints(scene, guideway.shafts if guideway.shafts_move else guideway.bushings):
        message = (
            f"The joint {joint.Label} is in error or has lost a part, so what it joins to the carriage is left out. "
            "Repair the joint, or list that part."
        )
        findings.append(_unreadable(joint.Label, message, joint.Name))
    if is_scanned(axis) and not (guideway.carriage or guideway.carried_axes or axis.Loads or original_of(axis)):
        message = f"No carriage was found on the bearings of {axis.Label}. List its parts, or add its mass."
        findings.append(Finding("no_carriage", WARNING, axis.Label, message, axis.Name))
    return [*findings, *doubt_findings(axis), *out_of_date_findings(axis, guideway)]


def _unreadable(name: str, message: str, key: str) -> Finding:
    return Finding("unreadable_part", WARNING, name, message, key)


def _problems_elsewhere(scene: Scene, guideway: Guideway) -> list[SceneProblem]:
    """Return the problems outside the axis's own lists that can still change its figures."""
    # A missing file may have contained a support, or a part of the carriage.
    missing = [problem for problem in scene.problems if problem.code == MISSING_LINK]
    # A rod or a support that failed to recompute still has its old shape.
    standing = {
        whole_of(part.host or part).key for part in (*guideway.shafts, *guideway.supports) if part.host or not part.kind
    }
    return missing + [each for each in scene.problems if each.code == OBJECT_IN_ERROR and each.key in standing]


def _not_weighed(scene: Scene, obj: DocumentObject, subname: str) -> Iterator[Finding]:
    """Yield a warning if a listed object has no solid, and one for each original in it that is not counted."""
    if not scene.under(obj, subname) and not scene.problems_under([(obj, subname)]):
        yield _unreadable(obj.Label, f"{obj.Label} holds no solid, so it adds no mass. Pick the solid.", obj.Name)
    for part in scene.templates_under(obj, subname):
        if part.kind is None:
            message = f"{part.name} is taken as the original of links, and not weighed. If it moves, list it."
            yield _unreadable(part.name, message, part.key)
