"""A user with a clean home outside the checkout, and the programs such a user runs."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from support.home import home_variables

CHECKOUT = Path(__file__).resolve().parents[2]
MAIN_JOB = CHECKOUT / "tests" / "install" / "main_job.py"


class User:
    def __init__(self, home):
        self.home = home
        self.environment = {"PATH": "/usr/bin:/bin", "LANG": "C.UTF-8", **home_variables(home)}
        self.environment.update({name: value for name, value in os.environ.items() if name.startswith("OPENBLAS")})
        self.mod = Path(self.environment["FREECAD_USER_DATA"], "Mod")

    def run(self, *command, check=True, **variables):
        result = subprocess.run(
            [str(word) for word in command],
            cwd=self.home,
            env={**self.environment, **{name: str(value) for name, value in variables.items()}},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            timeout=600,
        )
        assert not check or result.returncode == 0, result.stdout + result.stderr
        return result

    def in_freecad(self, script, window=False, **variables):
        """Run a script in FreeCAD and return what it wrote, as JSON, to the file that RESULT names."""
        result = self.home / "result.json"
        result.unlink(missing_ok=True)
        if window:
            command = [sys.executable, CHECKOUT / "tools" / "gui.py", "--home", self.home, "run", script]
        else:
            command = ["freecadcmd", "-c", f"import runpy; runpy.run_path({ascii(str(script))})"]
        run = self.run(*command, RESULT=result, **variables)
        assert result.exists(), run.stdout + run.stderr
        return json.loads(result.read_text())

    def make_venv(self):
        """Create a virtual environment whose numpy and PyYAML fail when imported, and return its bin folder."""
        venv = self.home / "venv"
        self.run(sys.executable, "-m", "venv", "--without-pip", venv)
        (site_packages,) = venv.glob("lib/*/site-packages")
        for name in ("numpy", "yaml"):
            (site_packages / f"{name}.py").write_text("raise RuntimeError('leaked from the virtual environment')")
        return venv / "bin"


def copy_working_tree(target):
    """Copy what a commit of the whole working tree would hold."""
    git = ["git", "-c", f"safe.directory={CHECKOUT}", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    for name in subprocess.check_output(git, cwd=CHECKOUT, text=True).split("\0"):
        if (CHECKOUT / name).is_file():
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(CHECKOUT / name, target / name)
