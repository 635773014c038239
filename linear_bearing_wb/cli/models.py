"""The commands that read a model. They work on the document in memory, and never save it."""

from __future__ import annotations

import argparse
import os
from dataclasses import replace
from typing import Sequence

import FreeCAD as App

from .. import api
from ..axes.scan_record import unchecked_in
from ..axes.stacking import axes_of
from ..axes.work_side import tool_and_work
from ..calc.findings import FAIL, INVALID_INPUT
from ..calc.result import AxisResult
from ..errors import InputError
from ..freecad_types import Document, DocumentObject, Json
from ..objects.loads import set_missing_densities
from ..report.bom.table import bom_text
from ..report.text.check import machine_text
from ..report.text.comparison import comparison_text
from ..report.text.plain import bullets, paragraphs, printable
from ..report.text.scan import scan_text
from ..report.text.short_answer import short_answer
from ..report.text.sizing import sizing_text
from ..report.text.stiffness import map_text
from ..report.view.answer import UNCHECKED
from ..scene.loading import open_document
from .machine_answers import apply_machine_flags
from .outcome import FAILED, OK, UNUSABLE, Outcome
from .setting_flags import given_settings

_NO_VERDICT = (INVALID_INPUT, "not_loaded", "internal_error")


def run(arguments: argparse.Namespace) -> Outcome:
    """Open the command's file, run the command on it, and close the file again without saving."""
    for output in (getattr(arguments, "csv", None), getattr(arguments, "output", None)):
        if output and all(map(os.path.exists, (output, arguments.file))) and os.path.samefile(output, arguments.file):
            raise InputError(f"{output} is the input file, which is never changed. Choose another name.")
    already_open = set(App.listDocuments())
    try:
        return _answer(open_document(arguments.file), arguments)
    finally:
        for name in set(App.listDocuments()) - already_open:
            App.closeDocument(name)


def _answer(doc: Document, arguments: argparse.Namespace) -> Outcome:
    """Run the command. A file with no axis is scanned first.

    The output also lists what the scan found but could not make an axis of, because that may be a whole axis.
    """
    command = _COMMANDS[arguments.command]
    if command is _scan:
        return command(doc, arguments)
    seen = unchecked_in(doc)
    if not axes_of(doc):
        found = api.scan(doc)
        seen = list(found.problems)
        if not api.adopt(doc, found) and command is not _bom:
            listed = "".join(f"\n- {printable(problem)}" for problem in seen)
            raise InputError(f"{arguments.file} has no axis, and no bushing on a shaft was found in it.{listed}")
    outcome = command(doc, arguments)
    if arguments.json:
        complaints = (f"{UNCHECKED}: {printable(problem)}" for problem in seen)
        return replace(outcome, complaints=(*outcome.complaints, *complaints))
    is_told = command is _check and not arguments.details
    return outcome if is_told else replace(outcome, text=paragraphs(outcome.text, bullets(UNCHECKED, seen)))


def _axes(doc: Document, arguments: argparse.Namespace) -> list[DocumentObject]:
    """Return the axes to work on, with the flags applied. A setting's own flag overrides the values from --kind."""
    apply_machine_flags(doc, arguments, _named)
    axes = axes_of(doc)
    for axis in axes:
        api.set_axis(axis, **given_settings(arguments))
    if arguments.density is not None:
        set_missing_densities(axes, arguments.density)
    name = getattr(arguments, "axis", None)
    return list(axes) if name is None else _named(axes, name)


def _named(axes: Sequence[DocumentObject], name: str) -> list[DocumentObject]:
    """Return the axes with this label or internal name. The first word of a label is enough: X for "X axis"."""
    for kind_of_name in range(3):
        if chosen := [axis for axis in axes if (axis.Label, axis.Name, axis.Label.split(" ")[0])[kind_of_name] == name]:
            return chosen
    raise InputError(f"There is no axis named {name!r}. The axes are {', '.join(a.Label for a in axes)}.")


def _judged(results: Sequence[AxisResult], data: Json, text: str) -> Outcome:
    causes = (next((f.message for f in result.findings if f.code in _NO_VERDICT), "") for result in results)
    unusable = tuple(dict.fromkeys(filter(None, causes)))
    failed = any(result.verdict == FAIL for result in results)
    return Outcome(data, text, UNUSABLE if unusable else FAILED if failed else OK, unusable)


def _check(doc: Document, arguments: argparse.Namespace) -> Outcome:
    results = [api.check(axis) for axis in _axes(doc, arguments)]
    if arguments.json:
        return _judged(results, [result.as_dict() for result in results], "")
    text = machine_text(results) if arguments.details else short_answer(results, unchecked_in(doc))
    return _judged(results, None, text)


def _bom(doc: Document, arguments: argparse.Namespace) -> Outcome:
    results = [api.check(axis) for axis in _axes(doc, arguments)]
    rows = api.bom(doc)
    if not rows:
        raise InputError(f"No bushing, shaft or support was found in {arguments.file}.")
    if arguments.csv:
        api.write_bom_csv(doc, arguments.csv, imperial=arguments.inches)
    assumed = dict.fromkeys(text for result in results if result.model for text in result.model.assumptions)
    text = paragraphs(bom_text(rows), bullets("Assumed", assumed))
    return _judged(results, [row.as_dict() for row in rows], text)


def _scan(doc: Document, arguments: argparse.Namespace) -> Outcome:
    found = api.scan(doc).as_dict(axes=True)
    return Outcome(found, scan_text(found))


def _size(doc: Document, arguments: argparse.Namespace) -> Outcome:
    sizings = [api.size(axis, arguments.series) for axis in _axes(doc, arguments)]
    text = "\n\n\n".join(map(sizing_text, sizings))
    return Outcome([sizing.as_dict() for sizing in sizings], text, OK if all(sizings) else FAILED)


def _compare(doc: Document, arguments: argparse.Namespace) -> Outcome:
    axes = _axes(doc, arguments)
    comparisons = [api.compare(axis) for axis in axes]
    text = "\n\n\n".join(map(comparison_text, comparisons))
    return _judged([api.check(axis) for axis in axes], [comparison.as_dict() for comparison in comparisons], text)


def _map(doc: Document, arguments: argparse.Namespace) -> Outcome:
    axes = _axes(doc, arguments)
    likely = tool_and_work(doc) or ((axes[0], None) if len(axes) == 1 else None)
    if arguments.tool:
        likely = _named(axes, arguments.tool)[0], None
    if likely is None:
        raise InputError(f"Say with --tool which axis carries the tool: {', '.join(a.Label for a in axes)}.")
    errors = api.error_map(likely[0], _named(axes, arguments.work)[0] if arguments.work else likely[1])
    is_missed = errors.limit is not None and errors.worst + errors.play / 2 > errors.limit
    return Outcome(errors.as_dict(), map_text(errors), FAILED if is_missed else OK)


def _report(doc: Document, arguments: argparse.Namespace) -> Outcome:
    results = [api.check(axis) for axis in _axes(doc, arguments)]
    api.write_report(doc, arguments.output, imperial=arguments.inches)
    return _judged(results, {"report": arguments.output}, f"Wrote {arguments.output}")


_COMMANDS = {
    "check": _check,
    "bom": _bom,
    "scan": _scan,
    "size": _size,
    "compare": _compare,
    "map": _map,
    "report": _report,
}
