"""Check a saved machine unaided, and hold the answer against the truth."""

from typing import NamedTuple

from linear_bearing_wb import api
from linear_bearing_wb.objects.loads import set_missing_densities

from ..drawn import V
from .model import DENSITY

RIGHT, WARNED, WRONG = "right", "warned", "silently wrong"
MASS_TOLERANCE, SPAN_TOLERANCE = 0.1, 0.05

# A wrong figure is excused only by a finding about what it depends on.
_CARRIAGE = ("carriage_doubtful", "moving_side_doubtful", "no_carriage")
_EXCUSES = {
    "guides": _CARRIAGE,
    "part": (),
    "side": _CARRIAGE,
    "mass": _CARRIAGE,
    "span": ("support_doubtful", "unsupported_shaft"),
    "gravity": ("gravity_doubtful",),
}


class Verdict(NamedTuple):
    outcome: str
    faults: list  # in words
    needless: list  # codes of doubt, and problems, on a machine that came out right


def judge(made, saved):
    found = api.scan(saved.doc)
    axes = api.adopt(saved.doc, found)
    set_missing_densities(axes, DENSITY)
    results = [api.check(axis) for axis in axes]
    faults, unclaimed = [], list(results)
    for axis in made.axes:
        centres = [saved.pose.multVec(centre) for centre in axis.centres]
        own = [result for result in results if any(_is_among(at, centres) for at in _centres(result))]
        unclaimed = [result for result in unclaimed if all(result is not other for other in own)]
        codes = {code for result in own for code in _codes(result)}
        for kind, text in _faults(made, axis, centres, own, saved.pose):
            faults.append((f"{axis.link}: {text}", not codes.isdisjoint(_EXCUSES[kind])))
    faults += [(f"{result.name} is no axis", not _codes(result).isdisjoint(_CARRIAGE)) for result in unclaimed]
    if faults:
        texts = [text + " (warned)" * is_warned for text, is_warned in faults]
        return Verdict(WARNED if all(is_warned for _, is_warned in faults) else WRONG, texts, [])
    doubts = {code for result in results for code in _codes(result) if code.endswith(("_doubtful", "shared_rail"))}
    if made.layout == "delta":  # its effector is not weighed, and it says so
        doubts -= {"carriage_doubtful"} if all("effector" in doubt.message for doubt in found.doubts) else set()
    return Verdict(RIGHT, [], [*sorted(doubts), *found.problems])


def _codes(result):
    return {finding.code for finding in result.findings if finding.severity != "info"}


def _centres(result):
    model = result.model
    return [V(*model.frame.world_point(bushing.center)) for bushing in model.bushings] if model else []


def _is_among(point, centres):
    """A block's origin may be anywhere between its rail's foot and its own top."""
    return any((point - centre).Length < 31 for centre in centres)


def _faults(made, axis, centres, results, pose):
    counts = [(len(result.model.bushings), len(result.model.shafts)) for result in results]
    if counts != [(len(centres), axis.shafts)]:
        yield "guides", f"{axis.parts[0]}: (bushings, shafts) {counts}, not {(len(centres), axis.shafts)}"
        return
    (result,) = results
    model = result.model
    parts = {bushing.part.name for bushing in model.bushings}
    if not parts <= set(axis.parts):
        yield "part", f"{sorted(parts)}, not {axis.parts[0]}"
    if model.shafts_move != axis.shafts_move:
        yield "side", f"shafts_move is {model.shafts_move}"
        return
    if not result.has_figures:
        yield "mass", f"no figures: {result.findings[0].message}"
        return
    least, most = made.moving_mass(axis)
    if not least * (1 - MASS_TOLERANCE) <= result.moving_mass <= most * (1 + MASS_TOLERANCE):
        yield "mass", f"{result.moving_mass:.3f} kg, not {least:.3f} to {most:.3f}"
    for spans in dict.fromkeys(tuple(round(span) for span in shaft.spans) for shaft in result.shafts):
        if len(spans) != (axis.span is not None) or any(abs(span / axis.span - 1) > SPAN_TOLERANCE for span in spans):
            yield "span", f"spans {spans}, not {axis.span}"
    gravity = V(*model.frame.world_vector(model.gravity))
    if gravity.dot(pose.Rotation.multVec(V(0, 0, -1))) < 0.99 * gravity.Length:
        yield "gravity", f"gravity {tuple(round(share, 1) for share in gravity)}"
