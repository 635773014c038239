"""The guides of a machine in the colours of their utilisation, for a report that is made without a window."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ...calc.arrays import Array
from ...calc.result import AxisResult
from ..colour_scale import colour_of, legend_colours, legend_ticks, scale_top
from .markup import Html, join, note, tag

WIDTH, HEIGHT, MARGIN, LEGEND = 680, 290, 20, 150
_SUPPORT = "#c4c4c4"
_RIGHT, _UP, _NEAR = np.array([[0.8, 0.6, 0.0], [-0.3, 0.4, 0.866], [0.52, -0.69, 0.5]])  # seen from the front right


class _Stick(NamedTuple):
    ends: Array
    thickness: float
    colour: str
    layer: int  # a bearing is drawn over its own shaft


def sketch(results: Sequence[AxisResult]) -> Html:
    """Return an SVG of the axes' bearings, shafts and rails, with a legend."""
    checked = [result for result in results if result.has_figures]
    if not checked:
        return Html()
    top = scale_top(result.utilisation for result in checked)
    by_axis = [list(_sticks(result, top)) for result in checked]
    sticks = [stick for group in by_axis for stick in group]
    view = np.array([_RIGHT, -_UP, _NEAR]) @ _upright(checked[0])
    points = np.array([stick.ends for stick in sticks]) @ view.T
    room = max(stick.thickness for stick in sticks) / 2
    low, high = points.min(axis=(0, 1))[:2] - room, points.max(axis=(0, 1))[:2] + room
    space = np.array([WIDTH - LEGEND, HEIGHT])
    scale = float(((space - 2 * MARGIN) / (high - low)).min())
    pixels = (points[..., :2] - (low + high) / 2) * scale + space / 2
    drawn = []
    for i in sorted(range(len(sticks)), key=lambda i: (sticks[i].layer, points[i, :, 2].mean())):
        (x1, y1), (x2, y2) = pixels[i]
        width = max(2.5, sticks[i].thickness * scale)
        for colour, more in (("#333", 1.2), (sticks[i].colour, 0.0)):
            drawn.append(
                f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" stroke="{colour}" stroke-width="{width + more:.1f}"/>'
            )
    names = []
    for result, first in zip(checked, np.cumsum([0, *map(len, by_axis)])):
        x, y = np.array([0.85, 0.15]) @ pixels[first]  # near an end of its first shaft, clear of the carriage
        names.append(tag("text", result.name, x=f"{x:.0f}", y=f"{y - 8:.0f}", class_="axis-name"))
    body = "".join([*drawn, *names, *_legend(top)])
    svg = f'<svg class="sketch" viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="The guides">{body}</svg>'
    return join(Html(svg), note("Only the guides are drawn. The frame and the drives can also cause a failure."))


def _upright(result: AxisResult) -> Array:
    """Turns the world so that its axis nearest to up becomes Z."""
    gravity = np.array(result.gravity or (0.0, 0.0, -1.0))
    vertical = int(abs(gravity).argmax()) if gravity.any() else 2
    up, right = np.eye(3)[vertical] * (-1 if gravity[vertical] > 0 else 1), np.eye(3)[int(vertical == 0)]
    return np.array([right, np.cross(up, right), up])


def _sticks(result: AxisResult, top: float) -> Iterator[_Stick]:
    model = result.model
    if model is None:
        return

    def stick(centre: Sequence[float], length: float, thickness: float, colour: str, layer: int) -> _Stick:
        return _Stick(np.array(centre) + np.outer([-length / 2, length / 2], model.frame.x), thickness, colour, layer)

    for shaft, figures in zip(model.shafts, result.shafts):
        yield stick(figures.center, shaft.length, shaft.diameter, colour_of(figures.utilisation, top), 0)
        for support in (support for support in shaft.supports if not (support.is_rail or support.assumed)):
            centre = model.frame.world_point((support.center, shaft.y, shaft.z))
            yield stick(centre, support.end - support.start, 2 * shaft.diameter, _SUPPORT, 1)
    for rail in result.rails:
        yield stick(rail.center, rail.length, rail.part.bore, colour_of(rail.utilisation, top), 0)
    for b in result.bushings:
        thickness = b.part.outer_diameter or 2 * b.part.bore or 20.0
        yield stick(b.center, b.part.length or thickness, thickness, colour_of(b.utilisation, top), 1)


def _legend(top: float) -> Iterator[str]:
    x, y, height = WIDTH - LEGEND + 40, 60, 140
    stops = "".join(f'<stop offset="{share:.3f}" stop-color="{colour}"/>' for share, colour in legend_colours())
    yield f'<linearGradient id="utilisation" x1="0" y1="1" x2="0" y2="0">{stops}</linearGradient>'
    yield f'<text x="{x}" y="{y - 14}">Utilisation</text>'
    yield f'<rect x="{x}" y="{y}" width="14" height="{height}" fill="url(#utilisation)"/>'
    for share, text in legend_ticks(top):
        yield f'<text x="{x + 20}" y="{y + height * (1 - share) + 4:.0f}">{text}</text>'
