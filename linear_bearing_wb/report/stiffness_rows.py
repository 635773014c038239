"""Tool movement, ringing and the machine's error in words, for the panel and both reports."""

from __future__ import annotations

import math

from ..calc.frame import Vec
from ..calc.machine.error_map import ErrorMap
from ..calc.result import AxisResult
from ..calc.rounding import figure, rounded_down
from .part_names import part_names
from .wording import converted, quantity, shown_unit

ALONG_AN_AXIS = 0.999  # a cosine
LEAST_SHARE = 0.005


def frequency(value: float | None) -> str:
    return "unknown" if value is None else quantity(rounded_down(value), "Hz")


def stiffness(value: float | None) -> str:
    """`value` is in N/um."""
    if value is None:
        return "taken as rigid"
    return quantity(1000 * value, "N/mm") if value < 10 else quantity(value, "N/µm")


def percent(share: float) -> str:
    return f"{round(100 * share)} %"


def direction_names(result: AxisResult) -> tuple[str, ...]:
    """For the tool's three directions."""
    if result.model is None:
        return ()
    frame, gravity = result.model.frame, result.model.gravity
    names = ["along the travel"]
    for direction, down in ((frame.y, gravity[1]), (frame.z, gravity[2])):
        world = next((f"along {letter}" for letter, part in zip("XYZ", direction) if abs(part) > ALONG_AN_AXIS), None)
        is_upright = abs(down) > ALONG_AN_AXIS * math.hypot(*gravity)
        names.append("up and down" if is_upright else world or f"along ({', '.join(figure(c, 2) for c in direction)})")
    return tuple(names)


def tool_rows(result: AxisResult) -> list[tuple[str, str]]:
    if result.stiffness is None:
        return []
    tool = result.stiffness.tool
    if tool is None:
        return [("Tool movement", "unknown: the rails are rigid, and the blocks' stiffness is not known")]
    left_out = "" if result.displacement_includes_bushings else ", without the bushings' own give"
    lifted = ", as a steady force takes up some of the sag" if (tool.sag or 0.0) > 1.01 * tool.total else ""
    rows = [
        ("Tool movement", f"{quantity(tool.total, 'mm')} at most{lifted}{left_out}"),
        ("Sag", quantity(tool.sag, "mm")),
        ("Change of sag over the stroke", quantity(tool.sag_change, "mm")),
    ]
    if tool.give is not None:
        rows.append(("Give under the working force", quantity(tool.give, "mm")))
    if tool.swing is not None:
        rows.append(("Swing from the acceleration", f"±{quantity(tool.swing, 'mm')}"))
    rows.append(("Play", quantity(tool.play, "mm") if tool.play else "none set"))
    for name, value in zip(direction_names(result), tool.stiffnesses):
        rows.append((f"Stiffness {name}", stiffness(value)))
    return rows


def ringing_rows(result: AxisResult) -> list[tuple[str, str]]:
    if result.stiffness is None:
        return []
    ringing, rows = result.stiffness.ringing, []
    mode = ringing.mode_across
    if mode is None:
        rows.append(("Natural frequency", "unknown across the travel: nothing there is known to give"))
    else:
        where = f"the carriage {mode.description}, {quantity(mode.position, 'mm')} into the stroke"
        rows.append(("Natural frequency", f"{frequency(ringing.across)}: {where}"))
    if ringing.along is not None and ringing.drive_stiffness and result.model:
        drive = quantity(ringing.drive_stiffness, "N/mm") + ("" if result.model.drive_stiffness else " (an estimate)")
        rows.append(("Along the travel", f"{frequency(ringing.along)}, on a drive of {drive}"))
        if mode is not None and ringing.mode is not None:
            rows.append(("Guides and drive together", f"{frequency(ringing.lowest)}: it {ringing.mode.description}"))
    return rows


def share_table(result: AxisResult) -> tuple[tuple[str, ...], list[tuple[str, ...]]]:
    """Each part's share of the tool's give under a push in each direction: what to stiffen first."""
    tool = result.stiffness.tool if result.stiffness else None
    if tool is None:
        return (), []
    names = part_names(result)
    shown = [i for i in range(3) if any(share.by_direction[i] for share in tool.shares)]
    rows = [
        (
            names.get(share.key, share.name) if share.key else share.name,
            *(percent(share.by_direction[i]) for i in shown),
        )
        for share in tool.shares
        if max(share.by_direction) >= LEAST_SHARE
    ]
    return ("Share of the give", *(direction_names(result)[i] for i in shown)), rows


def _triple(vector: Vec, digits: int = 3, whole: float = 0.0) -> str:
    """What is lost in the rounding of the largest figure, or of the `whole` that this is a part of, reads as 0."""
    least = 0.5 * 10**-digits * max(whole, *map(abs, vector))
    parts = (figure(converted(value, "mm"), digits) if abs(value) > least else "0" for value in vector)
    return f"({'; '.join(parts)}) {shown_unit('mm')}"


def map_rows(errors: ErrorMap) -> list[tuple[str, str]]:
    over = f", more than the {quantity(errors.limit, 'mm')} set on {errors.tool}"
    is_over = errors.limit is not None and errors.worst + errors.play / 2 > errors.limit
    with_play = ", with the play" if errors.limit is not None and errors.worst <= errors.limit else ""
    without = f"; the guides of {', '.join(errors.unknown)} are left out, as their stiffness is not known"
    rows = [
        ("Worst error", quantity(errors.worst, "mm") + (with_play + over) * is_over + without * bool(errors.unknown)),
        ("Along X, Y and Z", _triple(errors.worst_vector)),
        ("At", _triple(errors.worst_point, 4)),
        ("Into each stroke", ", ".join(f"{n}: {quantity(mm, 'mm')}" for n, mm in errors.worst_positions.items())),
        *((f"From {name}", _triple(vector, whole=errors.worst)) for name, vector in errors.worst_parts.items()),
        ("Sag", quantity(errors.sag, "mm")),
        (f"Change of height over {' and '.join(errors.plane)}", quantity(errors.sag_change, "mm")),
        ("Play, on top of the error", quantity(errors.play, "mm") if errors.play else "none set"),
        *((f"Stiffness along {letter}", stiffness(value)) for letter, value in zip("XYZ", errors.stiffnesses)),
    ]
    shares = sorted(errors.shares.items(), key=lambda pair: -pair[1])
    if shares:
        rows.append(("Share of the give", ", ".join(f"{name}: {percent(share)}" for name, share in shares)))
    return rows
