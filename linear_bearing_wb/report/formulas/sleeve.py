"""The contact stress in a bushing's sleeve."""

from __future__ import annotations

from typing import Iterator

from ...calc.contact.hertz import CONTACT_MODULUS
from ...calc.result import AxisResult
from .formula import Formula, n


def sleeve_formulas(result: AxisResult, index: int) -> Iterator[Formula]:
    """Yield the formula of the contact stress between a ball and the sleeve. Only the elastic method has one."""
    if result.elastic is None:
        return
    detail, bore = result.elastic.bushings[index], result.bushings[index].part.bore
    ball = n(detail.balls.diameter)
    curvature = f"(2 / {ball} - 1 / ({n(bore)} + 2 × {ball}))"
    numbers = f"(6 × {n(detail.ball_load)} × ({n(CONTACT_MODULUS)} × {curvature})^2)^(1/3) / π"
    symbolic = "p0,s = (6 × Q × (E* × (2 / Dw - 1 / (d + 2 × Dw)))^2)^(1/3) / π"
    yield Formula("Contact stress in the sleeve", symbolic, numbers, detail.sleeve_stress, "MPa", "PRAX, formula (3)")
