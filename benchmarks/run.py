"""Measure the workbench against its speed marks, all in one run. Times are medians of wall time."""

import json
import os
import platform
import re
import statistics
import subprocess
import sys
import time
from pathlib import Path

import frames
import FreeCAD as App
import machines
import numpy as np
import Part  # noqa: F401  FreeCAD's own start-up is no part of any figure
from scanning_again import scanning_again
from support import three_axis
from support.other_models import MODELS, NO_MODELS, WHY_SKIPPED

from linear_bearing_wb import api
from linear_bearing_wb.scene.loading import open_document


def seconds(work, repeats=1):
    times = []
    for i in range(repeats):
        start = time.perf_counter()
        work(i)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def in_a_new_process(*arguments):
    command = [sys.executable, __file__, *map(str, arguments)]
    return json.loads(subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()[-1])


def pynite_deflection(result):
    """Both shafts at each of the 101 positions, given the bushing loads."""
    from Pynite import FEModel3D

    largest = 0.0
    for shaft in result.shafts:
        bushings = [b for b in result.bushings if b.shaft == shaft.name]
        for shift in np.linspace(-machines.STROKE / 2, machines.STROKE / 2, 101):
            beam = FEModel3D()
            beam.add_material("steel", 206_000, 79_000, 0.3, 0)
            area, inertia = np.pi * 20**2 / 4, np.pi * 20**4 / 64
            beam.add_section("round", area, inertia, inertia, 2 * inertia)
            for node, x in (("left", 0), ("right", machines.SPAN)):
                beam.add_node(node, x, 0, 0)
                beam.def_support(node, True, True, True, True, False, False)
            beam.add_member("shaft", "left", "right", "steel", "round")
            weight = -7850e-9 * area * 9.80665
            beam.add_member_dist_load("shaft", "Fy", weight, weight)
            for b in bushings:
                beam.add_member_pt_load("shaft", "Fy", b.peak_force[2], machines.SPAN / 2 + b.center[0] + shift)
            beam.analyze_linear(check_stability=False, sparse=False)
            largest = max(largest, -beam.members["shaft"].min_deflection("dy"))
    return largest


def check_and_size():
    doc = App.newDocument()
    plate = machines.add_slide(doc)
    result = api.check(doc.Axis)
    assert abs(pynite_deflection(result) / result.max_deflection - 1) < 0.002

    def after_moving_a_support(i):
        doc.Support.Placement.Base.x += 0.01
        assert api.check(doc.Axis).natural_frequency

    def after_thickening_the_plate(i):
        plate.Height = 15 + 0.01 * i
        plate.recompute()
        return seconds(lambda _: api.check(doc.Axis).natural_frequency)

    def one_round():
        thickening = statistics.median(map(after_thickening_the_plate, range(20)))
        return seconds(lambda _: pynite_deflection(result)), seconds(after_moving_a_support, 20), thickening

    # In turns, so that a shared machine's changing speed falls on both alike.
    theirs, *both = map(statistics.median, zip(*(one_round() for _ in range(7))))
    yield "PyNite, two beams at 101 positions", f"{theirs:.2f} s", "", True
    for edit, ours in zip(("moving a support", "thickening the plate"), both):
        ratio = theirs / ours
        yield f"Check after {edit}", f"{ours * 1e3:.1f} ms, {ratio:.0f} times faster", "30 times", ratio >= 30
    sizing = seconds(lambda _: api.size(doc.Axis)[0], 3)
    yield "Sizing over the whole catalogue: which parts do, and the best", f"{sizing:.2f} s", "1 s", sizing < 1
    whole = seconds(lambda _: api.size(doc.Axis).as_dict(), 3)
    yield "The same, with every figure of every part that does", f"{whole:.2f} s", "", True
    api.set_axis(doc.Axis, method="elastic")
    elastic = seconds(after_moving_a_support, 7)
    yield "Elastic check of four bushings", f"{elastic * 1e3:.0f} ms", "300 ms", elastic < 0.3
    few, many = (seconds(lambda _, axis=axis: api.check(axis), 3) for axis in map(machines.long_carriage, (4, 40)))
    measured = f"{few * 1e3:.0f} and {many * 1e3:.0f} ms, {many / few:.1f} times"
    yield "Elastic check of 4 bushings in a row on two shafts, then 40", measured, "", True


def error_map():
    tool = three_axis.build(App.newDocument(), three_axis.STACKED)["Z"]
    time = seconds(lambda _: api.error_map(tool), 3)
    yield "Error map of three axes", f"{time * 1e3:.0f} ms", "1 s", time < 1


def scan_and_check(path):
    doc = open_document(path)
    return seconds(lambda _: [api.check(axis).as_dict() for axis in api.adopt(doc)])


def other_people_s_machines():
    """Their time depends on how they were drawn, so 5 s is an aim for them and no mark."""
    if NO_MODELS:
        print(WHY_SKIPPED, file=sys.stderr)
        return
    for path in sorted(MODELS.glob("*.[Ff][Cc][Ss]td")):
        time = in_a_new_process("scan_and_check", path)
        aim = "The aim of 5 s is " + ("met" if time <= 5 else "missed")
        yield f"Scan and check of {path.name}, beyond loading", f"{time:.1f} s", aim, True


def first_insertion(name):
    doc = App.newDocument()
    add = api.add_support if name.startswith("SK") else api.add_bushing
    return seconds(lambda _: add(doc, name)), seconds(lambda _: add(doc, name), 100)


def insertions():
    for name in ("LM8UU", "SC8UU", "SK8"):
        first, again = map(statistics.median, zip(*(in_a_new_process("first_insertion", name) for _ in range(5))))
        yield f"Inserting the first {name}", f"{first * 1e3:.0f} ms", "100 ms", first <= 0.1
        yield f"Inserting another {name}", f"{again * 1e3:.2f} ms", "1 ms", again <= 0.001


def recomputes():
    ours = machines.machine(3, 500, machines.add_slide)
    bare = machines.machine(3, 500, lambda doc, y: machines.add_slide(doc, y, with_axis=False))
    for name in ("Axis", "Axis001", "Axis002"):
        api.annotate(ours.getObject(name))
    api.add_bom_sheet(ours)

    def thicken(doc):
        doc.Plate.Height = doc.Plate.Height.Value + 0.5
        doc.recompute()

    def elsewhere(doc):
        doc.findObjects("Part::Feature")[-1].Placement.Base.z -= 1
        doc.recompute()

    for title, edit, mark in (("in an axis", thicken, 0.1), ("outside every axis", elsewhere, 0.005)):
        share = seconds(lambda _, edit=edit: edit(ours), 21) - seconds(lambda _, edit=edit: edit(bare), 21)
        work = f"Our share of a recompute, 3 axes and 500 solids, edit {title}"
        yield work, f"{share * 1e3:.1f} ms", f"{mark * 1e3:g} ms", share < mark


def megabytes(kind):
    return int(re.search(rf"{kind}:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024


def scan_check_and_bom(axes, solids):
    """Seconds, and how many MB the process's peak memory rises by."""
    doc = machines.machine(int(axes), int(solids), machines.add_drawn_slide)
    before = megabytes("VmRSS")

    def work(_):
        results = [api.check(axis) for axis in api.adopt(doc)]
        assert len(results) == int(axes) and all(result.has_figures for result in results)
        assert sum(row.quantity for row in api.bom(doc) if row.dynamic_rating) == 4 * int(axes)

    return seconds(work), megabytes("VmHWM") - before


def scaling():
    small, large = (in_a_new_process("scan_check_and_bom", *size) for size in ((3, 500), (30, 5000)))
    for what, unit, few, many in zip(("time", "memory"), ("s", "MB"), small, large):
        work = f"Scan, check and BOM, {what}: 500 solids and 3 axes, then 5,000 and 30"
        yield work, f"{few:.2g} and {many:.3g} {unit}, {many / few:.1f} times", "12 times", many <= 12 * few


def main():
    version = ".".join(App.Version()[:3])
    print(f"FreeCAD {version}, Python {platform.python_version()}, {os.cpu_count()} {platform.machine()} cores\n")
    print("| Work | Measured | Mark |\n| --- | --- | --- |")
    missed = 0
    groups = (check_and_size, frames.router, frames.many_members, error_map, insertions, recomputes, scaling)
    for group in (*groups, scanning_again, other_people_s_machines):
        for work, measured, mark, holds in group():
            print(f"| {work} | {measured} | {mark}{'' if holds else ' MISSED'} |", flush=True)
            missed += not holds
    return bool(missed)


if __name__ == "__main__":
    if sys.argv[1:]:
        job = {job.__name__: job for job in (first_insertion, scan_check_and_bom, scan_and_check)}[sys.argv[1]]
        print("\n" + json.dumps(job(*sys.argv[2:])))
    else:
        sys.exit(main())
