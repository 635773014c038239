"""Measure the waits after a first scan, on other people's machines. Each runs in a new process."""

import json
import subprocess
import sys
import time

import FreeCAD as App
import Part
from support.other_models import MODELS, NO_MODELS, WHY_SKIPPED

from linear_bearing_wb import api
from linear_bearing_wb.axes.guideway import guideway_of
from linear_bearing_wb.scene.loading import open_document


def wall_seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def first_and_second_scan(name):
    """Each is a scan with its adoption and check. Between them, a block is added to the first carriage."""
    doc, axes = open_document(str(MODELS / name)), []
    first = wall_seconds(lambda: axes.extend(api.adopt(doc)))
    largest = max(guideway_of(axes[0]).carriage, key=lambda part: part.geometry.bounds.DiagonalLength)
    top = max((vertex.Point for vertex in largest.world_shape().Vertexes), key=lambda point: point.z)
    doc.addObject("Part::Feature", "Block").Shape = Part.makeBox(20, 20, 20, top - App.Vector(10, 10, 10))
    before = axes[0].MovingMass
    second = wall_seconds(lambda: api.adopt(doc))
    assert axes[0].MovingMass > before
    return first, second


def placing_bushings(name):
    """Placing what the first scan offers, and scanning again, as the panel's button does."""
    doc = open_document(str(MODELS / name))
    sighting = next(each for each in api.scan(doc).sightings if each.missing)

    def work():
        assert len(api.place_missing(doc, sighting)) == sum(len(axis.bushings) for axis in api.scan(doc).axes) == 10

    return wall_seconds(work)


def measured(job, name):
    output = subprocess.run([sys.executable, __file__, job.__name__, name], capture_output=True, text=True, check=True)
    return json.loads(output.stdout.splitlines()[-1])


def scanning_again():
    """Yield the work, what was measured, the mark, and whether it holds."""
    if NO_MODELS:
        print(f"Skipped scanning again: {WHY_SKIPPED}")
        return
    seconds = measured(placing_bushings, "router3018.FCStd")
    yield "Placing the ten bushings of router3018.FCStd, and scanning again", f"{seconds:.1f} s", "5 s", seconds <= 5
    for name in ("hephestos.fcstd", "corelia.fcstd", "reprap_xy.FCStd"):
        first, second = measured(first_and_second_scan, name)
        share = f"{second:.2f} of {first:.1f} s, {second / first:.0%}"
        yield f"Scanning {name} again after one edit, against the first scan", share, "20%", second <= first / 5


if __name__ == "__main__":
    if sys.argv[1:]:
        print("\n" + json.dumps(globals()[sys.argv[1]](sys.argv[2])))
    else:
        for row in scanning_again():
            print(*row, sep=" | ")
