"""Read an axis from its document, and check it."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, field, replace

from ..calc.check import check
from ..calc.findings import FAIL, INVALID_INPUT, Finding, worst_first
from ..calc.model import AxisModel, Carrier
from ..calc.result import AxisResult
from ..calc.rules.geometry import blocking_findings
from ..calc.summary import without_figures
from ..errors import InputError
from ..freecad_types import DocumentObject
from ..scene.scene import scene_of
from ..scene.unloaded import unloaded
from .bare_model import model_without_loads
from .drive import carriers_in_world
from .estimates import with_estimates_judged, with_estimates_noted, without_negligible_faults
from .guideway import Guideway, catalogue_findings, guideway_of
from .obstacles import with_stops
from .payload import Payload
from .plausibility import doubtful_values
from .size_faults import size_findings, watched_by
from .structure.machine import Surroundings, surroundings_of
from .unreadable import require_loaded
from .work_side import work_side_findings

_serials = itertools.count()


@dataclass
class AxisReading:
    """This is a result, with what it was read from."""

    result: AxisResult
    guideway: Guideway
    revision: int  # of the scene
    keys: set[str] = field(default_factory=set)  # of the parts in it
    riders: list[str] = field(default_factory=list)  # the names of the axes that it carries
    carriers: list[Carrier] = field(default_factory=list)  # the axes that it rides on, in the world
    own_model: AxisModel | None = None  # as other axes of its machine read it
    surroundings: Surroundings | None = None  # the frame and the other axes that its stiffness was found with
    serial: int = field(default_factory=lambda: next(_serials))


def read_axis(axis: DocumentObject) -> AxisReading:
    """Read and check the axis, without changing the document. Bad input gives a result with findings and no figures."""
    guideway = guideway_of(axis)
    revision = scene_of(axis.Document).revision
    skeleton = None
    try:
        require_loaded(axis)
        skeleton = model_without_loads(axis, guideway)
        payload = Payload(axis, guideway, with_stops(axis, guideway, skeleton))
        doubts = [*doubtful_values(payload.model, guideway.carriage), *size_findings(axis, guideway, payload.model)]
        doubts += work_side_findings(axis, payload.model)
        model = replace(payload.model, findings=(*payload.model.findings, *doubts, *catalogue_findings(guideway)))
        model = with_estimates_noted(without_negligible_faults(model, scene_of(axis.Document)))
        is_blocked = any(finding.severity == FAIL for finding in guideway.findings)
        surroundings = (
            None if is_blocked or model.duty.rigid_frame else surroundings_of([axis], {axis.Name: payload.model})
        )
        model = replace(model, machine=surroundings.machine if surroundings else None)
        result = without_figures(model, list(blocking_findings(model))) if is_blocked else check(model)
        result = with_estimates_judged(result)
    except InputError as error:
        is_explained = not guideway.guides and guideway.findings and not unloaded(axis.Document)
        findings = [] if is_explained else [Finding(INVALID_INPUT, FAIL, axis.Label, str(error), axis.Name)]
        if skeleton is not None:
            return AxisReading(without_figures(skeleton, findings), guideway, revision)
        return AxisReading(
            AxisResult(axis.Label, axis.Name, axis.Method, worst_first(findings + guideway.findings)),
            guideway,
            revision,
        )
    keys = payload.keys | {solid.key for _, solid in watched_by(axis)}
    return AxisReading(
        result, guideway, revision, keys, payload.axes[1:], carriers_in_world(axis), payload.model, surroundings
    )


def failed_reading(axis: DocumentObject, error: Exception) -> AxisReading:
    """Return a failing result that reports an unexpected error."""
    message = f"The check stopped on an unexpected error, which is worth reporting: {error!r}"
    finding = Finding("internal_error", FAIL, axis.Label, message, axis.Name)
    return AxisReading(AxisResult(axis.Label, axis.Name, axis.Method, (finding,)), Guideway(), revision=0)
