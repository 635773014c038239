"""The check of the limits that are each defined by one row of `axes/setting_rows.py`."""

from __future__ import annotations

from dataclasses import replace

from .findings import FAIL, WARNING, Finding, worst_first
from .limit import Limit
from .model import AxisModel
from .result import AxisResult
from .rounding import against
from .utilisation import with_limits


def with_required_limits(model: AxisModel, result: AxisResult) -> AxisResult:
    """Return the result with these limits, a failure for each that is missed, and a warning for each unknown figure."""
    if not (model.requirements.limits and result.has_figures):
        return result
    limits, findings = [], list(result.findings)
    for row in model.requirements.limits:
        value, subject = row.figure(result), f"The {row.title[0].lower()}{row.title[1:]}"
        if value is None:
            message = f"{subject} is not known for this axis, so its limit is not checked."
            findings.append(Finding("limit_not_checked", WARNING, model.name, message, model.key))
            continue
        limits.append(Limit(row.keyword, row.title, value, row.limit, row.unit, model.name, model.key, row.is_minimum))
        if limits[-1].ratio > 1:
            found, allowed = (f"{text} {row.unit}".rstrip() for text in against(value, row.limit))
            message = f"{subject} is {found}; it must be at {'least' if row.is_minimum else 'most'} {allowed}."
            findings.append(Finding(row.keyword, FAIL, model.name, f"{message} {row.remedy}".rstrip(), model.key))
    return with_limits(replace(result, findings=worst_first(findings)), limits)
