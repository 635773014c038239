"""Each way of installing, in a clean home outside the checkout, runs the main job."""

import json
import shutil
import sys
import tarfile
from pathlib import Path

import pytest
from support.user import CHECKOUT, MAIN_JOB

pytestmark = pytest.mark.install

WHEELS = CHECKOUT / "build" / "wheels"


def assert_main_job(user, installed_in, window=False):
    job = user.in_freecad(MAIN_JOB, window)
    assert "linear_bearing_wb.startup" in job["at_start"]
    assert not {"numpy", "yaml", "linear_bearing_wb.parts.catalogue"} & set(job["at_start"])
    for key in ("package", "catalog", "icon"):
        assert installed_in in Path(job[key]).parents
        assert Path(job[key]).exists()
    assert_slide(job["check"])
    assert (job["bom"]["LB20NY"], job["bom"]["SK20"]) == (4, 4)
    assert job["labels"] == 7  # four bushings, two shafts, the axis
    if window:
        assert job["workbench"] == "LinearBearingWorkbench"


def assert_slide(check):
    share = check["moving_mass_kg"] * 9.80665 / 4
    assert 20 < check["moving_mass_kg"] < 21
    assert [bushing["peak_load_N"] for bushing in check["bushings"]] == pytest.approx([share] * 4, rel=1e-3)


def assert_command_line(user, program):
    (check,) = json.loads(user.run(program, "check", "slide.FCStd", "--json").stdout)
    assert_slide(check)


def pip(user, python, *arguments):
    assert WHEELS.is_dir(), "make test-install downloads the build backend"
    user.run(python, "-m", "pip", *arguments, "--no-deps", PIP_NO_INDEX=1, PIP_FIND_LINKS=WHEELS.as_uri())


def user_site(user):
    """The folder that `pip install --user` fills, and FreeCAD's Python reads."""
    return user.home / ".local" / "lib" / "python{}.{}".format(*sys.version_info) / "site-packages"


def venv_with_pip(user):
    programs = user.make_venv()
    user.run(programs / "python", "-m", "ensurepip")
    return programs


@pytest.mark.parametrize("window", [False, True])
def test_copy_in_the_mod_folder(user, repository, window):
    addon = user.mod / "Linear Bearing"
    shutil.copytree(repository, addon, ignore=shutil.ignore_patterns(".git"))
    assert_main_job(user, addon, window)
    assert_command_line(user, addon / "linear-bearing")


def test_addon_manager(user, repository):
    addon = user.in_freecad(Path(__file__).with_name("addon_manager.py"), window=True, URL=repository.as_uri())
    assert addon == {"name": "Linear Bearing", "needs": ["numpy"]}
    assert (user.mod / "LinearBearing" / ".git").is_dir()
    assert_main_job(user, user.mod / "LinearBearing", window=True)
    assert_command_line(user, user.mod / "LinearBearing" / "linear-bearing")


def test_wheel_built_from_the_source_archive(user, repository):
    python = venv_with_pip(user) / "python"
    user.run(python, "-m", "pip", "install", "--no-index", "--find-links", WHEELS, "hatchling")
    user.run("env", "-C", repository, python, "-m", "hatchling", "build", "-t", "sdist", "-d", user.home)
    (source,) = user.home.glob("*.tar.gz")
    with tarfile.open(source) as archive:
        assert any(name.endswith("/package.xml") for name in archive.getnames())
    pip(user, python, "wheel", source)
    (wheel,) = user.home.glob("*.whl")

    site_packages = user_site(user)
    pip(user, python, "install", "--target", site_packages, wheel)
    for folder in ("catalog", "icons", "translations"):
        assert files_in(site_packages / "linear_bearing_wb" / "_data" / folder) == files_in(repository / folder)
    assert_main_job(user, site_packages)
    assert_main_job(user, site_packages, window=True)


def files_in(folder):
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file()}


def test_pip_from_git_into_a_virtual_environment(user, repository, slide_file):
    programs = venv_with_pip(user)
    pip(user, programs / "python", "install", f"git+{repository.as_uri()}")
    shutil.copy(slide_file, user.home)
    user.environment.update(PATH=f"{programs}:{user.environment['PATH']}", VIRTUAL_ENV=str(programs.parent))
    assert_command_line(user, "linear-bearing")
    assert "LB20NY" in user.run("linear-bearing", "bom", "slide.FCStd").stdout


def test_pip_from_git_into_freecads_python(user, repository):
    target = user_site(user)
    pip(user, venv_with_pip(user) / "python", "install", "--target", target, f"git+{repository.as_uri()}")
    assert_main_job(user, target)
