"""Holders that go round the shaft or lie under it: bores that fit, loose clamps, cradles and rails."""

from __future__ import annotations

from ...calc.rounding import figure
from ...scene.instances import Instance
from ...shapes import tolerances as tol
from ...shapes.around_shaft import OVERSIZE, Grip, fits, has_bolt_holes, is_meant_for, is_ring, passes_near, probe
from ...shapes.cylinders import Cylinder, cylinders_of
from ...shapes.oriented_box import upright
from ...shapes.outlines import points_at
from .holder import Holder, ShaftInBody, SupportedShaft

_PROBE_STEP = 10.0  # degrees by which the probe may fall short of how far a solid goes round
_OPEN = 270.0  # degrees: a groove that a shaft is laid into goes less far round, and a clamp further


def supports_in(body: Instance, rod: SupportedShaft, near: list[Instance]) -> list[Holder]:
    """Return the places where the body supports the shaft. `near` are all the bodies beside the shaft.

    A shallow cradle is included, because several of them may form a support rail.
    """
    seen = ShaftInBody(body, rod)
    bores = seen.bores()
    if _seats_a_bushing(bores, rod):
        return []
    grips = [grip for bore, offset, grip in bores if fits(bore, offset, rod.diameter)]
    if not bores and _is_reached(body, rod):
        grips = [seen.on_rod(grip) for grip in body.geometry.measure(probe, seen.key, rod.diameter)]
    found = [
        Holder(body, grip.start, grip.end, _is_rail(grip, rod), coverage=grip.coverage)
        for grip in _joined(grips, rod)
        if _counts(body, grip, rod)
    ]
    found = found or (_loose_holders(seen, rod, near) if bores else [])
    return found if found and not is_collar(seen, rod) else []


def _seats_a_bushing(bores: list[tuple[Cylinder, float, Grip]], rod: SupportedShaft) -> bool:
    """Return whether one of the bores is the seat of a bushing.

    Whatever seats a bushing moves with it, however closely its lips follow the shaft.
    """
    seats = [grip for bore, off, grip in bores if not (_is_rail(grip, rod) and fits(bore, off, rod.diameter))]
    return any(seat.start <= at <= seat.end for seat in seats for at in rod.bushings)


def _counts(body: Instance, grip: Grip, rod: SupportedShaft) -> bool:
    is_at_a_bushing = grip.coverage >= tol.CRADLE and any(grip.start <= at <= grip.end for at in rod.bushings)
    return (_is_rail(grip, rod) or not is_at_a_bushing) and (not grip.is_embedded or _is_end_plate(body, grip, rod))


def _loose_holders(seen: ShaftInBody, rod: SupportedShaft, near: list[Instance]) -> list[Holder]:
    play = {grip: 2 * bore.radius - rod.diameter for bore, off, grip in seen.bores() if is_meant_for(off, rod.diameter)}
    loose = {grip: over for grip, over in play.items() if 0 < over <= tol.LOOSE_BORE and grip.coverage >= tol.CRADLE}
    return [_loose(seen, grip, min(loose.values()), rod, near) for grip in _joined(list(loose), rod)]


def is_collar(seen: ShaftInBody, rod: SupportedShaft) -> bool:
    """Return whether the body is a nut, collar, spacer, coupler or bearing. These do not support the shaft."""
    is_bolted = has_bolt_holes(cylinders_of(seen.body), seen.line.origin, seen.line.direction)
    return not is_bolted and seen.body.geometry.measure(is_ring, seen.key, rod.diameter)


def _is_rail(grip: Grip, rod: SupportedShaft) -> bool:
    return min(grip.end, rod.length) - max(grip.start, 0.0) >= tol.RAIL_SHARE * rod.length and grip.coverage < _OPEN


def _loose(seen: ShaftInBody, grip: Grip, oversize: float, rod: SupportedShaft, near: list[Instance]) -> Holder:
    """Return an oversize bore as a support, which is in doubt unless it is a clamp.

    Near the shaft's end a hole for a set screw, or a slit, makes it a clamp. Elsewhere the screw must be drawn.
    """
    is_clamp = any(_is_set_screw(other, grip, rod) for other in near if other is not seen.body)
    if not is_clamp and rod.from_an_end(grip) <= tol.CLAMP_END_SHARE * rod.length:
        holes = (hole for hole in cylinders_of(seen.body) if hole.inner and points_at(hole, seen.line))
        is_clamp = _OPEN < grip.coverage < tol.SLIT_BELOW or any(
            grip.start < seen.along(h.center) < grip.end for h in holes
        )
    doubt = f"is bored {figure(oversize, 2)} mm wider than the shaft, with no set screw"
    return Holder(seen.body, grip.start, grip.end, doubt="" if is_clamp else doubt, coverage=grip.coverage)


def _is_set_screw(body: Instance, grip: Grip, rod: SupportedShaft) -> bool:
    if body.geometry.bounds.DiagonalLength > tol.LARGE_MEMBER * rod.diameter:
        return False
    seen = ShaftInBody(body, rod)
    return any(
        not shank.inner
        and points_at(shank, seen.line)
        and grip.start < seen.along(shank.center) < grip.end
        and seen.line.offset(shank.center) - shank.length / 2 <= rod.diameter / 2 + tol.LOOSE_BORE
        for shank in cylinders_of(body)
    )


def _is_reached(body: Instance, rod: SupportedShaft) -> bool:
    stood = upright(body)
    inverse = stood.placement.inverse()
    origin, direction = inverse.multVec(rod.line.origin), inverse.Rotation.multVec(rod.line.direction)
    return passes_near(stood.bounds, origin, direction, rod.diameter / 2 + OVERSIZE)


def _is_end_plate(body: Instance, grip: Grip, rod: SupportedShaft) -> bool:
    """Return whether the shaft ends inside a solid that has no hole. Elsewhere, such an overlap is no support."""
    is_at_an_end = rod.from_an_end(grip) <= rod.diameter
    return (
        body.visible
        and is_at_an_end
        and grip.coverage >= tol.HALF_CIRCLE - _PROBE_STEP
        and grip.end - grip.start < tol.END_SHARE * rod.length
    )


def _joined(grips: list[Grip], rod: SupportedShaft) -> list[Grip]:
    """Return the grips cut to the shaft's length, and joined across slits, grooves and screw holes."""
    cut = (grip._replace(start=max(grip.start, 0.0), end=min(grip.end, rod.length)) for grip in grips)
    joined: list[Grip] = []
    for grip in sorted((grip for grip in cut if grip.end - grip.start > 1e-3), key=lambda g: (g.is_embedded, g.start)):
        last = joined[-1] if joined else None
        if last and last.is_embedded == grip.is_embedded and grip.start <= last.end + rod.diameter / 2:
            longer = max(last, grip, key=lambda each: each.end - each.start)
            joined[-1] = last._replace(end=max(last.end, grip.end), coverage=longer.coverage)
        else:
            joined.append(grip)
    return [grip for grip in joined if grip.end - grip.start >= tol.TOUCHING]
