"""Line charts in SVG Tiny, which a browser and Qt both draw."""

from __future__ import annotations

import html
import math
from dataclasses import dataclass, replace
from typing import Sequence, Tuple

from .text.plain import printable
from .wording import converted, number, shown_unit

Point = Tuple[float, float]
LINE, DOTTED_LINE, SUPPORTS, BUSHINGS = "line", "line with dots", "supports", "bushings"

_FONT = 11
_CHARACTER = 6.4  # a generous mean width
_LINE_HEIGHT = 16
_SAMPLE = 22  # the width of a legend's sample
# Lines often coincide, and may be printed in grey: each is thinner than the one below it, with its own dashes.
_STROKES = ((3.0, ""), (2.2, "9,4"), (1.8, "3,4"), (1.3, "12,3,2,3"))


@dataclass(frozen=True)
class Style:
    """Sizes are pixels; the legend adds to the height. The series' colours are Okabe and Ito's, for all eyes."""

    width: int = 400
    height: int = 220
    text: str = "#222222"
    grid: str = "#dddddd"
    background: str | None = None
    series: tuple[str, ...] = ("#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#555555")


LIGHT = Style()
DARK = Style(
    text="#e6e6e6", grid="#555555", series=("#56b4e9", "#e69f00", "#2fd0a0", "#ff7f4d", "#e79bc5", "#f0e442", "#bbbbbb")
)


@dataclass(frozen=True)
class Series:
    """One named line, or set of symbols, in a chart."""

    name: str
    points: Sequence[Point]
    drawn_as: str = LINE


def chart(
    series: Sequence[Series], x_title: str, y_title: str, style: Style, divider: tuple[float, str, str] | None = None
) -> str:
    """Return a line chart as SVG. Each title ends with its metric unit in brackets.

    `divider` is a vertical line at some x, with a word for each side.
    """
    (x_title, per_x), (y_title, per_y) = in_shown_unit(x_title), in_shown_unit(y_title)
    series = [replace(each, points=[(x * per_x, y * per_y) for x, y in each.points]) for each in series]
    xs, ys = zip(*(point for each in series for point in each.points))
    y_ticks = round_ticks(min(0.0, *ys), max(0.0, *ys), style.height // 32)
    x_low, x_high = min(xs), max(max(xs), min(xs) + 1e-6)
    left = 12 + _CHARACTER * max(len(number(tick, 6)) for tick in y_ticks)
    right, top, bottom = style.width - 16, 26, style.height - 38

    def place(x: float, y: float) -> Point:
        across, up = (x - x_low) / (x_high - x_low), (y - y_ticks[0]) / (y_ticks[-1] - y_ticks[0])
        return left + across * (right - left), bottom - up * (bottom - top)

    parts = [text_at(2, 13, y_title, style), text_at((left + right) / 2, bottom + 32, x_title, style, "middle")]
    for tick in y_ticks:
        y = place(x_low, tick)[1]
        parts.append(_line([(left, y), (right, y)], style.grid if tick else style.text, 0.8))
        parts.append(text_at(left - 5, y + 4, number(tick, 6), style, "end"))
    for tick in round_ticks(x_low, x_high, style.width // 55):
        if x_low - 1e-9 <= tick <= x_high + 1e-9:
            x = place(tick, 0)[0]
            parts += [
                _line([(x, top), (x, bottom)], style.grid, 0.8),
                text_at(x, bottom + 16, number(tick, 6), style, "middle"),
            ]
    if divider is not None:
        x = place(divider[0] * per_x, 0)[0]
        parts.append(_line([(x, top - 10), (x, bottom)], style.text, 0.8, "2,3"))
        parts += [text_at(x - 5, top - 4, divider[1], style, "end"), text_at(x + 5, top - 4, divider[2], style)]
    parts += [_draw(each.drawn_as, [place(*p) for p in each.points], i, style) for i, each in enumerate(series)]
    legend, height = _legend(series, style)
    return picture(y_title, [*parts, legend], height, style)


def in_shown_unit(title: str) -> tuple[str, float]:
    """Return a title with the unit that is shown, and how many of that unit make one of the title's own."""
    name, _, unit = title[:-1].rpartition(" (")
    return (title, 1.0) if shown_unit(unit) == unit else (f"{name} ({shown_unit(unit)})", converted(1.0, unit))


def picture(title: str, parts: Sequence[str], height: int, style: Style) -> str:
    """Return an SVG document with these elements."""
    ground = f'<rect width="{style.width}" height="{height}" fill="{style.background}"/>' if style.background else ""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" version="1.2" baseProfile="tiny" width="{style.width}" '
        f'height="{height}" viewBox="0 0 {style.width} {height}" font-family="sans-serif" font-size="{_FONT}">'
        f"<title>{html.escape(title)}</title>{ground}{''.join(parts)}</svg>"
    )


def round_ticks(low: float, high: float, count: int) -> list[float]:
    """Return about `count` round numbers, from at or below `low` to at or above `high`."""
    if high - low < 1e-7:
        high = low + 1.0
    least = (high - low) / max(count, 2)
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(decade * size for size in (1, 2, 5, 10) if decade * size >= least)
    return [step * i for i in range(math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6) + 1)]


def _draw(drawn_as: str, points: Sequence[Point], index: int, style: Style) -> str:
    colour = style.series[index % len(style.series)]
    if drawn_as == SUPPORTS:
        return "".join(f'<path d="M{x:.1f} {y:.1f}l5 8h-10z" fill="{style.text}"/>' for x, y in points)
    if drawn_as == BUSHINGS:
        outline = f'width="14" height="9" fill="none" stroke="{style.text}" stroke-width="1.5"'
        return "".join(f'<rect x="{x - 7:.1f}" y="{y - 4.5:.1f}" {outline}/>' for x, y in points)
    line = _line(points, colour, *_STROKES[index % len(_STROKES)])
    dots = points if drawn_as == DOTTED_LINE else ()
    return line + "".join(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3" fill="{colour}"/>' for x, y in dots)


def _legend(series: Sequence[Series], style: Style) -> tuple[str, int]:
    """The legend, and the height of the chart with it."""
    longest = int((style.width - _SAMPLE - 20) / _CHARACTER)
    x, y = 4.0, style.height + 10
    parts: list[str] = []
    for i, each in enumerate(series):
        if not each.name:
            continue
        name = each.name if len(each.name) <= longest else each.name[: longest - 1] + "…"
        width = _SAMPLE + 16 + _CHARACTER * len(name)
        if parts and x + width > style.width:
            x, y = 4.0, y + _LINE_HEIGHT
        marks = {SUPPORTS: [(x + 14, y - 8.0)], BUSHINGS: [(x + 14, y - 4.0)]}
        sample = marks.get(each.drawn_as, [(x, y - 4.0), (x + _SAMPLE, y - 4.0)])
        parts.append(_draw(each.drawn_as, sample, i, style) + text_at(x + _SAMPLE + 6, y, name, style))
        x += width
    return "".join(parts), y + 6 if parts else style.height


def _line(points: Sequence[Point], colour: str, width: float, dashes: str = "") -> str:
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    return f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{dashed}/>'


def text_at(x: float, y: float, text: str, style: Style, anchor: str = "start") -> str:
    """Return an SVG element with this text, escaped, at a point in pixels."""
    content = html.escape(printable(text))
    return f'<text x="{x:.1f}" y="{y:.1f}" fill="{style.text}" text-anchor="{anchor}">{content}</text>'
