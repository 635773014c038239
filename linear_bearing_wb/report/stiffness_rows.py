"""Tool movement, natural frequencies and the machine's error in words, for the panel and both reports."""

from __future__ import annotations

import math

from ..calc.model.coordinates import Vec
from ..calc.result import AxisResult
from ..calc.rounding import rounded_down
from ..calc.structure.error_map import ErrorMap
from ..calc.structure.figures import Mode, ToolMovement
from ..calc.structure.modes import LISTED_MODES
from .part_names import machine_part_names
from .wording import converted, number, quantity, shown_unit

ALONG_AN_AXIS = 0.999  # a cosine
LEAST_SHARE = 0.005
MOST_ROWS = 12


def frequency(value: float | None) -> str:
    """Write a natural frequency that is given in Hz, rounded down."""
    return "unknown" if value is None else quantity(rounded_down(value), "Hz")


def stiffness(value: float | None) -> str:
    """Write a stiffness that is given in N/µm. None means that nothing deflects."""
    if value is None:
        return "taken as rigid"
    return quantity(1000 * value, "N/mm") if value < 10 else quantity(value, "N/µm")


def percent(share: float) -> str:
    """Write a share from 0 to 1 as a whole percentage."""
    return f"{round(100 * share)} %"


def direction_names(result: AxisResult) -> tuple[str, ...]:
    """Return words for the three directions in which the tool's stiffness is given."""
    if result.model is None:
        return ()
    frame, gravity = result.model.frame, result.model.gravity
    names = ["along the travel"]
    for direction, down in ((frame.y, gravity[1]), (frame.z, gravity[2])):
        world = next((f"along {letter}" for letter, part in zip("XYZ", direction) if abs(part) > ALONG_AN_AXIS), None)
        is_upright = abs(down) > ALONG_AN_AXIS * math.hypot(*gravity)
        names.append("up and down" if is_upright else world or f"along ({', '.join(number(c, 2) for c in direction)})")
    return tuple(names)


def softest_direction(tool: ToolMovement) -> int:
    """Return the index of the direction in which the tool deflects most under a push."""
    return min(range(3), key=lambda i: tool.stiffnesses[i] or math.inf)


def tool_rows(result: AxisResult) -> list[tuple[str, str]]:
    """Return the causes of the tool's movement and its stiffness in each direction, as titles and texts."""
    if result.stiffness is None:
        return []
    tool = result.stiffness.tool
    if tool is None:
        return [("Tool movement", "unknown: the stiffness of the blocks is not known")]
    remarks = [
        "at most" * (not result.stiffness.is_blocks_alone),
        "from the blocks alone, with no bed under the rails" * result.stiffness.is_blocks_alone,
        "because a steady force cancels some of the sag" * ((tool.sag or 0.0) > 1.01 * tool.total),
        "without the deflection of the bushings themselves" * (not result.displacement_includes_bushings),
    ]
    rows = [
        ("Tool movement", f"{quantity(tool.total, 'mm')} {', '.join(filter(None, remarks))}"),
        ("Sag of the tool under the weights", quantity(tool.sag, "mm")),
        ("Change of its height over the stroke", quantity(tool.sag_change, "mm")),
        ("Change of its horizontal position", quantity(tool.sideways_change, "mm")),
    ]
    if tool.give is not None:
        rows.append(("Deflection under the working force", quantity(tool.give, "mm")))
    if tool.swing is not None:
        rows.append(("Deflection under the acceleration", f"±{quantity(tool.swing, 'mm')}"))
        rows.append(("Overshoot after a sudden acceleration", quantity(tool.overshoot, "mm")))
    rows.append(("Play", quantity(tool.play, "mm") if tool.play else "none set"))
    rows += [(f"Stiffness {name}", stiffness(k)) for name, k in zip(direction_names(result), tool.stiffnesses)]
    return rows


def advice_rows(result: AxisResult) -> list[tuple[str, str]]:
    """Return the row that says which part to stiffen, if any part deflects."""
    advice = result.stiffness.advice if result.stiffness else ""
    return [("What to stiffen", advice)] if advice else []


def mode_text(mode: Mode) -> str:
    """Return a mode in words, with its frequency and whether the axis's drive excites it."""
    return f"{frequency(mode.frequency)}: the carriage {mode.description}" + "; the drive excites it" * mode.is_excited


def ringing_rows(result: AxisResult) -> list[tuple[str, str]]:
    """Return the lowest modes and the frequencies across and along the travel, as titles and texts."""
    if result.stiffness is None:
        return []
    ringing = result.stiffness.ringing
    if ringing.mode is None:
        return [("Modes", "unknown: nothing is known to deflect, or the carriage has no mass")]
    rows = [
        (f"Mode {i}" if i <= LISTED_MODES else "A higher mode", mode_text(m)) for i, m in enumerate(ringing.modes, 1)
    ]
    rows.append(("The frequency is lowest at", f"{quantity(ringing.mode.position, 'mm')} into the stroke"))
    if ringing.excited is not None:
        rows.append(("Excited most by the drive", frequency(ringing.excited)))
    if ringing.along is not None and ringing.drive_stiffness and result.model:
        drive = quantity(ringing.drive_stiffness, "N/mm") + ("" if result.model.drive_stiffness else " (an estimate)")
        rows.append(("With a rigid drive", frequency(ringing.across)))
        rows.append(("On the drive alone", f"{frequency(ringing.along)}, with a drive of {drive}"))
    return rows


def share_table(result: AxisResult) -> tuple[tuple[str, ...], list[tuple[str, ...]]]:
    """Return each part's share of the tool's deflection under a push in each direction, as a header and rows."""
    tool = result.stiffness.tool if result.stiffness else None
    if tool is None:
        return (), []
    names = machine_part_names(result)
    shown = [i for i in range(3) if any(share.by_direction[i] for share in tool.shares)]
    largest = sorted(tool.shares, key=lambda share: -max(share.by_direction))[:MOST_ROWS]
    rows = [
        (
            names.get(share.key, share.name) if share.key else share.name,
            *(percent(share.by_direction[i]) for i in shown),
        )
        for share in tool.shares
        if share in largest and max(share.by_direction) >= LEAST_SHARE
    ]
    return ("Share of the deflection", *(direction_names(result)[i] for i in shown)), rows


def member_table(result: AxisResult) -> tuple[tuple[str, ...], list[tuple[str, ...]]]:
    """Return the members with the largest shares of the deflection as the model took them, as a header and rows."""
    tool = result.stiffness.tool if result.stiffness else None
    if tool is None or result.stiffness is None:
        return (), []
    shares = {share.key: max(share.by_direction) for share in tool.shares}
    members = sorted(result.stiffness.members, key=lambda member: -shares.get(member.key, 0.0))[:MOST_ROWS]
    rows: list[tuple[str, ...]] = [
        (
            member.name,
            f"{member.form}, {' × '.join(number(converted(side, 'mm'), 4) for side in member.size)} {shown_unit('mm')}",
            member.material + " (a guess)" * member.is_guessed,
            ", ".join(map(number, member.second_moments or ())),
            "" if member.torsion_constant is None else number(member.torsion_constant),
        )
        for member in members
        if shares.get(member.key, 0.0) >= LEAST_SHARE
    ]
    return ("Member", "Modelled as", "Material", "I (mm⁴)", "J (mm⁴)") if rows else (), rows


def _triple(vector: Vec, digits: int = 3, whole: float = 0.0) -> str:
    """Write a vector in mm. A component that is lost in the rounding of the largest, or of `whole`, reads as 0."""
    least = 0.5 * 10**-digits * max(whole, *map(abs, vector))
    parts = (number(converted(value, "mm"), digits) if abs(value) > least else "0" for value in vector)
    return f"({'; '.join(parts)}) {shown_unit('mm')}"


def map_rows(errors: ErrorMap) -> list[tuple[str, str]]:
    """Return the worst error of the tool over the working area, and its causes, as titles and texts."""
    over = f", more than the {quantity(errors.limit, 'mm')} set on {errors.tool}"
    is_over = errors.limit is not None and errors.worst + errors.play / 2 > errors.limit
    with_play = ", with the play" if errors.limit is not None and errors.worst <= errors.limit else ""
    without = f"; the guides of {', '.join(errors.unknown)} are left out, as their stiffness is not known"
    rows = [
        ("Worst error", quantity(errors.worst, "mm") + (with_play + over) * is_over + without * bool(errors.unknown)),
        ("Along X, Y and Z", _triple(errors.worst_vector)),
        ("At", _triple(errors.worst_point, 4)),
        (
            "Position in each stroke",
            ", ".join(f"{n}: {quantity(mm, 'mm')}" for n, mm in errors.worst_positions.items()),
        ),
        *((f"From {name}", _triple(vector, whole=errors.worst)) for name, vector in errors.worst_parts.items()),
        ("Error under the weights alone", quantity(errors.sag, "mm")),
        (f"Change of height over {' and '.join(errors.plane)}", quantity(errors.sag_change, "mm")),
        ("Play, in addition to the error", quantity(errors.play, "mm") if errors.play else "none set"),
        *((f"Stiffness along {letter}", stiffness(value)) for letter, value in zip("XYZ", errors.stiffnesses)),
    ]
    shares = sorted(errors.shares.items(), key=lambda pair: -pair[1])
    if shares:
        rows.append(("Share of the deflection", ", ".join(f"{name}: {percent(share)}" for name, share in shares)))
    return rows
