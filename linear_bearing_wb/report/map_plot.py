"""The tool's error over the working area, as a coloured map in SVG."""

from __future__ import annotations

import math

from ..calc.structure.error_map import ErrorMap
from .chart import LIGHT, Style, in_shown_unit, picture, round_ticks, text_at
from .colour_scale import colour_of, ink_on
from .view.formatter import is_noise
from .wording import number

_LEFT, _TOP, _BELOW, _LEGEND = 44, 38, 38, 78
_BAR_STEPS = 24
_LONGEST_NAME = 24


def error_colour(errors: ErrorMap, size: float) -> str:
    """Return the colour of an error in mm: blue to yellow within the tool's limit, and red beyond it."""
    if is_noise(errors.worst, "mm"):
        return colour_of(0.0)
    least, most = _least(errors), min(errors.worst, errors.limit or math.inf)
    if size > most * (1 + 1e-9):
        first = max(most, least / 1.001)
        return colour_of(size / first, errors.worst / first)
    return colour_of(min((size - least) / (most - least), 1.0) if most > 1.001 * least else 0.0)


def _least(errors: ErrorMap) -> float:
    return min(math.hypot(*error) for row in errors.errors for error in row)


def map_plot(errors: ErrorMap, style: Style = LIGHT) -> str:
    """Return the error map as SVG, with a ring at the worst point and a bar of colours."""
    sizes = [[math.hypot(*error) for error in row] for row in errors.errors]
    columns, rows = len(sizes), len(sizes[0])
    height = style.height + 40 if rows > 1 else style.height // 2 + 40
    wide, high = (style.width - _LEFT - _LEGEND) / columns, (height - _TOP - _BELOW) / rows
    bottom, least = height - _BELOW, _least(errors)
    title, per_mm = in_shown_unit("Tool error, with a ring at the worst point (mm)")
    parts = [text_at(2, 13, title, style)]
    for i, row in enumerate(sizes):
        for j, size in enumerate(row):
            parts.append(_box(_LEFT + i * wide, bottom - (j + 1) * high, wide, high, error_colour(errors, size)))
    i, j = divmod(max(range(columns * rows), key=lambda k: sizes[k // rows][k % rows]), rows)
    ring = f'r="5" fill="none" stroke="{ink_on(error_colour(errors, errors.worst))}" stroke-width="2"'
    parts.append(f'<circle cx="{_LEFT + (i + 0.5) * wide:.1f}" cy="{bottom - (j + 0.5) * high:.1f}" {ring}/>')

    names = [in_shown_unit(f"{name[:_LONGEST_NAME]}, into its stroke (mm)")[0] for name in errors.plane]
    parts.append(text_at(_LEFT + columns * wide / 2, bottom + 32, names[0], style, "middle"))
    for share, label in _scale(errors.positions[0][-1] * per_mm):
        parts.append(text_at(_LEFT + (0.5 + share * (columns - 1)) * wide, bottom + 15, label, style, "middle"))
    if rows > 1:
        parts.append(text_at(2, _TOP - 7, names[1], style))
        for share, label in _scale(errors.positions[1][-1] * per_mm):
            parts.append(text_at(_LEFT - 5, bottom + 4 - (0.5 + share * (rows - 1)) * high, label, style, "end"))

    x, step = style.width - _LEGEND + 10, (bottom - _TOP) / _BAR_STEPS
    for k in range(_BAR_STEPS):
        size = least + (errors.worst - least) * k / (_BAR_STEPS - 1)
        parts.append(_box(x, bottom - (k + 1) * step, 12, step, error_colour(errors, size)))
    for share in (0.0, 0.5, 1.0):
        size = least + share * (errors.worst - least)
        label = number(0.0 if is_noise(size, "mm") else size * per_mm)
        parts.append(text_at(x + 16, bottom - share * (bottom - _TOP - 9), label, style))
    return picture(title, parts, height, style)


def _scale(stroke: float) -> list[tuple[float, str]]:
    """Return round numbers along a stroke, each with its share of the stroke."""
    return [(tick / stroke, number(tick, 6)) for tick in round_ticks(0.0, stroke, 6) if tick <= stroke * (1 + 1e-9)]


def _box(x: float, y: float, width: float, height: float, colour: str) -> str:
    """Return a rectangle that is a little too large, so that no background shows between neighbours."""
    return f'<rect x="{x:.1f}" y="{y:.1f}" width="{width + 0.6:.1f}" height="{height + 0.6:.1f}" fill="{colour}"/>'
