"""Report the scan's tolerances that no test notices when they are made half as large again, or a third smaller.

python3 tools/perturb_tolerances.py                          all tolerances, against the scan's tests
python3 tools/perturb_tolerances.py --only SLIP NEAR         these alone
python3 tools/perturb_tolerances.py -- tests/scan -k delta   against these tests, given as pytest's arguments

Run it with a Python that can import FreeCAD. It exits with 1 if any goes unnoticed: test that one, or delete it.

Each test is run with all unnoticed tolerances changed at once. Only if it fails is it run again, with half of those
that it read, and so on down to one. Most tests are therefore run twice, and not twice for each tolerance.
"""

import argparse
import itertools
import re
import sys
import time
import types
from pathlib import Path

import pytest
from _pytest.runner import runtestprotocol

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from linear_bearing_wb.shapes import tolerances  # noqa: E402

FACTORS = (1.5, 1 / 1.5)
QUICK = 0.02  # s
# The quickest and most pointed come first, so that the generated machines are left with little to look for.
TESTS = [
    "tests/scan/test_tolerances.py",
    "tests/axes/test_supports.py",
    "tests/axes/test_obstacles.py",
    "tests/axes/test_estimates.py",
    *(
        str(path.relative_to(ROOT))
        for path in sorted((ROOT / "tests/scan").glob("test_*.py"), key=lambda path: "machines" in path.name)
        if path.name not in ("test_tolerances.py", "test_real_machines.py")
    ),
]
VALUES = {name: value for name, value in vars(tolerances).items() if name.isupper()}
READ = set()


class RecordingModule(types.ModuleType):
    """A module that notes which of its tolerances are read."""

    def __getattribute__(self, name):
        READ.add(name)
        return super().__getattribute__(name)


def changed(value, factor):
    """Return the value times the factor. A count stays a whole number, and changes by one at least."""
    if isinstance(value, float):
        return value * factor
    return max(round(value * factor), value + 1) if factor > 1 else min(round(value * factor), value - 1)


class Perturber:
    """A pytest plugin that runs each test with changed tolerances, in place of the usual run."""

    def __init__(self, names):
        self.unnoticed = list(names)
        self.noticed_by = {}

    def passes(self, test, names, factor):
        """Say whether the test passes with these tolerances changed by the factor."""
        vars(tolerances).update({name: changed(VALUES[name], factor) for name in names})
        try:
            return not any(report.failed for report in runtestprotocol(test, log=False, nextitem=None))
        finally:
            vars(tolerances).update(VALUES)

    def narrow_down(self, test, names, factor):
        """Find those of the tolerances that the test fails on alone. It fails on all of them together."""
        if len(names) == 1:
            self.unnoticed.remove(names[0])
            self.noticed_by[names[0]] = test.nodeid
            print(f"{names[0]} x {factor:.2f}: {test.nodeid}", file=sys.stderr, flush=True)
            return
        for half in (names[: len(names) // 2], names[len(names) // 2 :]):
            if half and not self.passes(test, half, factor):
                self.narrow_down(test, half, factor)

    def try_test(self, test):
        """Run one test with each factor, unless it reads no tolerance that is still unnoticed."""
        # One changed tolerance can hide another, so a test that is named after some is run with each of those alone.
        named = [name for name in re.findall(r"[A-Z_]+", test.name) if name in VALUES]
        for name, factor in itertools.product(named, FACTORS):
            if name in self.unnoticed and not self.passes(test, [name], factor) and self.passes(test, [], factor):
                self.narrow_down(test, [name], factor)
        for factor in () if named else FACTORS:
            READ.clear()
            start = time.process_time()
            if self.passes(test, self.unnoticed, factor):
                suspects = [name for name in self.unnoticed if name in READ]
                if not suspects:
                    return
                # Tolerances that are compared with each other cancel out. A quick test can afford to try each alone.
                for name in suspects if time.process_time() - start < QUICK else ():
                    if not self.passes(test, [name], factor):
                        self.narrow_down(test, [name], factor)
            elif self.passes(test, [], factor):  # which also reads those that the failure came before
                self.narrow_down(test, [name for name in self.unnoticed if name in READ], factor)
            else:
                print(f"{test.nodeid} fails as it is, and is left out", file=sys.stderr)
                return

    def pytest_runtestloop(self, session):
        """Take over pytest's loop over the collected tests."""
        tolerances.__class__ = RecordingModule
        try:
            for test in session.items:
                if self.unnoticed:
                    self.try_test(test)
        finally:
            tolerances.__class__ = types.ModuleType
        return True


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--only", nargs="+", choices=VALUES, default=list(VALUES), metavar="NAME")
    parser.add_argument("tests", nargs="*", default=[str(ROOT / test) for test in TESTS])
    arguments = parser.parse_args()
    perturber = Perturber(arguments.only)
    options = ["-q", "--no-header", "--no-summary", "--tb=no", "--capture=no", "-p", "no:cacheprovider"]
    if pytest.main([*options, *arguments.tests], plugins=[perturber]) != pytest.ExitCode.OK:
        sys.exit("The tests could not be collected.")
    print(f"{len(perturber.noticed_by)} of {len(arguments.only)} noticed, in {time.process_time():.0f} s of CPU")
    if perturber.unnoticed:
        print("Unnoticed:", *perturber.unnoticed)
    return bool(perturber.unnoticed)


if __name__ == "__main__":
    sys.exit(main())
