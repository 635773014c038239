"""Run pytest or a script inside FreeCAD's own window, on a virtual screen, with the addon in a fresh Mod folder.

    python3 tools/gui.py test [PYTEST ARGUMENTS]      (all of tests/gui when no path is given)
    python3 tools/gui.py run SCRIPT [ARGUMENTS]

The exit code is pytest's or the script's. A crash or a hang is a failure.
"""

import argparse
import contextlib
import json
import os
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tests"))

from support.home import home_variables  # noqa: E402

RUN_LIMIT_S = 3600

# 0.20's Start page aborts as root, and a report view that opens by itself would move everything in a picture.
USER_CONFIG = """<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
  <FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText>
    <FCBool Name="ShowSplasher" Value="0"/></FCParamGroup>
  <FCParamGroup Name="Document"><FCBool Name="AutoSaveEnabled" Value="0"/></FCParamGroup>
  <FCParamGroup Name="View"><FCBool Name="UseNavigationAnimations" Value="0"/>
    <FCBool Name="UseAutoRotation" Value="0"/></FCParamGroup>
  <FCParamGroup Name="OutputWindow"><FCBool Name="checkShowReportViewOnError" Value="0"/>
    <FCBool Name="checkShowReportViewOnWarning" Value="0"/></FCParamGroup>
  <FCParamGroup Name="Mod"><FCParamGroup Name="Start"><FCBool Name="ShowOnStartup" Value="0"/>
    <FCBool Name="FirstStart2024" Value="0"/></FCParamGroup></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


@contextlib.contextmanager
def virtual_screen():
    """Start Xvfb and yield its display. It picks a free number itself, so runs do not collide."""
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24", "-dpi", "96", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            number = server.stdout.readline().strip()
            if not number:
                sys.exit("Xvfb did not start.")
            yield f":{number}"
        finally:
            server.terminate()


def run_freecad(environment, home, log):
    """Run FreeCAD to its end. Its own chatter goes to `log`; the job writes to a copy of our stdout."""
    config = home / "user.cfg"
    config.write_text(USER_CONFIG)
    output = os.dup(sys.stdout.fileno())
    with open(log, "wb") as chatter:
        freecad = subprocess.Popen(
            ["freecad", "-u", str(config), str(ROOT / "tools" / "gui_job.py")],
            env={**environment, "GUI_JOB_OUTPUT": str(output)},
            stdin=subprocess.DEVNULL,
            stdout=chatter,
            stderr=chatter,
            pass_fds=[output],
        )
    try:
        freecad.wait(RUN_LIMIT_S)
    finally:
        freecad.kill()


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--limit", type=float, default=300, help="seconds that one test, or the script, may take")
    parser.add_argument("--home", type=Path, help="use this home, with the addon as it is installed there")
    parser.add_argument("mode", choices=["test", "run"])
    parser.add_argument("arguments", nargs=argparse.REMAINDER)
    options = parser.parse_args()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # so that FreeCAD and Xvfb end with us

    with tempfile.TemporaryDirectory(prefix="linear-bearing-gui-") as folder, virtual_screen() as display:
        scratch = Path(folder)
        home = options.home or scratch / "home"
        variables = home_variables(home)
        if not options.home:
            mod = Path(variables["FREECAD_USER_DATA"], "Mod")
            mod.mkdir()
            (mod / "LinearBearing").symlink_to(ROOT)
        result, log = scratch / "result", scratch / "log"
        job = {"mode": options.mode, "arguments": options.arguments, "limit": options.limit, "result": str(result)}
        environment = {**os.environ, **variables, "DISPLAY": display, "GUI_JOB": json.dumps(job)}
        environment.update(QT_QPA_PLATFORM="xcb", XDG_RUNTIME_DIR=folder, LIBGL_ALWAYS_SOFTWARE="1", LC_ALL="C.UTF-8")
        run_freecad(environment, home, log)
        if result.exists():
            return int(result.read_text())
        print("\nFreeCAD crashed or hung before the job ended. Its last output:", file=sys.stderr)
        print(log.read_text(errors="replace")[-4000:], file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main())
