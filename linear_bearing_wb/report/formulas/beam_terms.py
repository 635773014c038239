"""A shaft's bending at one point, as a sum of the handbook's load cases for a span or an overhang.

Each term is the response to one load: a bending moment, or EI times a deflection or slope. What the rest of the
shaft does to that stretch enters as the moments at a span's ends, or as the slope at an overhang's root.
"""

from __future__ import annotations

from typing import Iterator, NamedTuple

from ...calc.arrays import Array
from ...calc.loads.beam import COUPLE, CURVATURE, FORCE, SAME_POINT, SLOPE, Beam
from .formula import ROUND_OFF, n

# By deflection, slope and moment. The point at x lies between the load and the end that x is measured from.
# Lengths: L the stretch, a from that end to the load, b from the load to the other end.
_SPAN_FORCE = ("b × x × (L^2 - b^2 - x^2) / (6 × L)", "b × (L^2 - b^2 - 3 × x^2) / (6 × L)", "b × x / L")
_SPAN_COUPLE = ("x × (3 × b^2 + x^2 - L^2) / (6 × L)", "(3 × b^2 + 3 × x^2 - L^2) / (6 × L)", "(-x) / L")
_SPAN_END = ("x × (L^2 - x^2) / (6 × L)", "(L^2 - 3 × x^2) / (6 × L)", "x / L")
_SPAN_WEIGHT = ("x × (L^3 - 2 × L × x^2 + x^3) / 24", "(L^3 - 6 × L × x^2 + 4 × x^3) / 24", "x × (L - x) / 2")
_OVERHANG_FORCE = ("x^2 × (3 × a - x) / 6", "x × (2 × a - x) / 2", "(x - a)")
_OVERHANG_COUPLE = ("x^2 / 2", "x", "(-1)")
_OVERHANG_WEIGHT = (
    "x^2 × (6 × L^2 - 4 × L × x + x^2) / 24",
    "x × (3 × L^2 - 3 × L × x + x^2) / 6",
    "(x - L) × (L - x) / 2",
)
_OVERHANG_ROOT = ("x", "1", "")
# The point lies beyond the load.
_PAST_FORCE = ("a^2 × (3 × x - a) / 6", "a^2 / 2", "")
_PAST_COUPLE = ("a × (2 × x - a) / 2", "a", "")


class Term(NamedTuple):
    """One term of a sum, in symbols and in numbers."""

    symbolic: str
    numbers: str


class PlaneLoads(NamedTuple):
    """The loads on a shaft in one plane."""

    force_x: Array
    forces: Array
    couple_x: Array
    couples: Array
    gravity: float


class Stretch:
    """The span or overhang that holds the point x; neither where a clamp holds it."""

    def __init__(self, beam: Beam, x: float) -> None:
        self.beam, self.x = beam, x
        before = [end for _, end, _ in beam.constraints if end <= x]
        after = [start for start, _, _ in beam.constraints if start > x]
        self.is_clamped = any(start <= x < end for start, end, _ in beam.constraints)
        self.is_span = bool(before and after)
        self.start, self.end = max(before, default=beam.shaft.start), min(after, default=beam.shaft.end)
        self._outward = 1 if before else -1

    @property
    def description(self) -> str:
        """A note that says where the point lies, and what the symbols mean."""
        if self.is_clamped:
            return "The point lies in a clamp or on a rail, which is taken as rigid."
        stretch = f"from {n(self.start - self.beam.shaft.start)} to {n(self.end - self.beam.shaft.start)} mm"
        if self.is_span:
            return (
                f"In the span {stretch} along the shaft, of length L. Each load lies b from one support and the "
                "point x from the other. Me is the moment that an overhang, a clamp or the next span puts on an end."
            )
        return (
            f"On the overhang {stretch} along the shaft, of length L. The point lies x and each load a from the "
            "support; EIθ0 is the slope there times EI."
        )

    def terms(self, loads: PlaneLoads, order: int) -> list[Term]:
        """Return each load's term of the deflection, the slope or the moment, as `order` chooses."""
        if self.is_clamped:
            return []
        found = self._span(loads) if self.is_span else self._overhang(loads)
        terms = []
        for symbol, size, patterns, sign, lengths in found:
            if abs(size) > ROUND_OFF and patterns[order]:
                lengths = {"L": self.end - self.start, **lengths}
                numbers = "".join(n(lengths[letter]) if letter in lengths else letter for letter in patterns[order])
                # Seen from the far end, a slope changes its sign.
                signed = size * sign if order == SLOPE else size
                terms.append(Term(f"{symbol} × {patterns[order]}".replace("×", "·"), f"{n(signed)} × {numbers}"))
        return terms

    def _span(self, loads: PlaneLoads) -> Iterator[tuple[str, float, tuple[str, ...], int, dict[str, float]]]:
        from_start, from_end = self.x - self.start, self.end - self.x
        for is_couple, at, size in self._inside(loads):
            sign = 1 if self.x <= at else -1
            lengths = {"x": from_start, "b": self.end - at} if sign > 0 else {"x": from_end, "b": at - self.start}
            if is_couple:
                yield "C", size * sign, _SPAN_COUPLE, sign, lengths
            else:
                yield "P", size, _SPAN_FORCE, sign, lengths
        yield "w", loads.gravity * self.beam.shaft.mass_per_length, _SPAN_WEIGHT, 1, {"x": from_start}
        inward = SAME_POINT * 1e-6
        for face, sign, x in ((self.start + inward, -1, from_end), (self.end - inward, 1, from_start)):
            moment = -self._times_rigidity(loads, face, CURVATURE)
            yield "Me", round(moment, 4), _SPAN_END, sign, {"x": x}

    def _overhang(self, loads: PlaneLoads) -> Iterator[tuple[str, float, tuple[str, ...], int, dict[str, float]]]:
        sign = self._outward
        root = self.start if sign > 0 else self.end
        x = abs(self.x - root)
        for is_couple, at, size in self._inside(loads):
            lengths = {"x": x, "a": abs(at - root)}
            is_past = x > lengths["a"]
            if is_couple:
                yield "C", size * sign, _PAST_COUPLE if is_past else _OVERHANG_COUPLE, sign, lengths
            else:
                yield "P", size, _PAST_FORCE if is_past else _OVERHANG_FORCE, sign, lengths
        yield "w", loads.gravity * self.beam.shaft.mass_per_length, _OVERHANG_WEIGHT, sign, {"x": x}
        yield "EIθ0", round(sign * self._times_rigidity(loads, root, SLOPE), 2), _OVERHANG_ROOT, sign, {"x": x}

    def _inside(self, loads: PlaneLoads) -> Iterator[tuple[bool, float, float]]:
        for is_couple, places, sizes in ((False, loads.force_x, loads.forces), (True, loads.couple_x, loads.couples)):
            yield from ((is_couple, at, size) for at, size in zip(places, sizes) if self.start < at < self.end)

    def _times_rigidity(self, loads: PlaneLoads, x: float, order: int) -> float:
        beam = self.beam
        response = beam.influence([x], loads.force_x, order, FORCE) @ loads.forces
        response += beam.influence([x], loads.couple_x, order, COUPLE) @ loads.couples
        response += beam.under_own_weight([x], order) * loads.gravity
        return float(response[0] * beam.rigidity)

    def value(self, loads: PlaneLoads, order: int) -> float:
        """Return what the terms add up to, from the beam's own solution."""
        return self._times_rigidity(loads, self.x, order) * (-1 if order == CURVATURE else 1)
