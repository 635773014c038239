"""Scan many generated machines, and count how many come out right, warned and silently wrong.

python3 tools/scan_sweep.py 1000 1300              seeds 1000 to 1299, with a Python that can import FreeCAD
python3 tools/scan_sweep.py 17 --keep /tmp/look    one seed, saved there to look at
"""

import argparse
import sys
import tempfile
import time
import traceback
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path += [str(ROOT), str(ROOT / "tests"), "/usr/lib/freecad/lib"]

import FreeCAD as App  # noqa: E402
from support import machines  # noqa: E402

from linear_bearing_wb.chatter import quiet_stdout  # noqa: E402

MARK = 0.95


def try_seed(seed, arguments, folder):
    made = machines.machine(seed, arguments.layout, arguments.oddities)
    saved = machines.save(made, folder, arguments.form)
    try:
        if arguments.keep:
            saved.doc.saveAs(str(folder / f"machine-{seed}.FCStd"))
        return made, saved.form, machines.judge(made, saved)
    except Exception:
        return made, saved.form, machines.Verdict(machines.WRONG, [traceback.format_exc()], [])
    finally:
        App.closeDocument(saved.doc.Name)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("first", type=int)
    parser.add_argument("end", type=int, nargs="?")
    parser.add_argument("--layout", choices=machines.LAYOUTS)
    parser.add_argument("--form", choices=machines.FORMS)
    parser.add_argument("--oddities", nargs="*", choices=machines.ODDITIES, help="these and no others")
    parser.add_argument("--keep", type=Path, metavar="FOLDER")
    arguments = parser.parse_args()
    seeds = range(arguments.first, arguments.end or arguments.first + 1)
    if arguments.keep:
        arguments.keep.mkdir(parents=True, exist_ok=True)
    counts, needless = Counter(), 0
    with tempfile.TemporaryDirectory() as scratch, quiet_stdout():
        for seed in seeds:
            made, form, verdict = try_seed(seed, arguments, arguments.keep or Path(scratch))
            counts[verdict.outcome] += 1
            needless += bool(verdict.needless)
            if verdict.faults or verdict.needless:
                title = f"{seed} {verdict.outcome}: {made.layout}, {form}; {', '.join(sorted(made.oddities))}"
                print(
                    title,
                    *verdict.faults,
                    *(f"needless: {text}" for text in verdict.needless),
                    sep="\n    ",
                    flush=True,
                )
    rates = (f"{counts[outcome]} {outcome}" for outcome in (machines.RIGHT, machines.WARNED, machines.WRONG))
    print(f"Of {len(seeds)}: {', '.join(rates)}; {needless} needless doubts; {time.process_time():.0f} s of CPU")
    return bool(counts[machines.WRONG] or counts[machines.RIGHT] < MARK * len(seeds))


if __name__ == "__main__":
    sys.exit(main())
