import codecs
import csv
import locale
import os

import pytest
from support.user_text import AWKWARD_NAMES, add_named_bearing

from linear_bearing_wb import api
from linear_bearing_wb.files import write_file
from linear_bearing_wb.objects.bom.sheet import write_bom_csv


def read(path, delimiter=","):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


@pytest.mark.parametrize(("decimal_comma", "delimiter", "mass"), [(False, ",", "39.46"), (True, ";", "39,46")])
def test_separators_go_together(doc, tmp_path, decimal_comma, delimiter, mass):
    api.add_shaft(doc, 8, 100)
    path = tmp_path / "stück liste.csv"
    write_bom_csv(doc, path, decimal_comma=decimal_comma)
    assert path.read_bytes().startswith(codecs.BOM_UTF8 + b"Part") and path.read_bytes().endswith(b"\r\n")
    (row,) = read(path, delimiter)
    assert (row["Qty"], row["Size"], row["Mass each (g)"]) == ("1", "8 h6 x 100 mm, 60 HRC", mass)


def test_the_locale_is_left_as_it_was(doc, tmp_path):
    before = locale.setlocale(locale.LC_NUMERIC)
    write_bom_csv(doc, tmp_path / "bom.csv")
    assert locale.setlocale(locale.LC_NUMERIC) == before


def test_names_stay_text(doc, tmp_path):
    for name in AWKWARD_NAMES:
        add_named_bearing(doc, name)
    write_bom_csv(doc, tmp_path / "bom.csv", decimal_comma=False)
    marked = {"=1+1", "+A1", "-2", "@SUM(A1)", "1740.020", "1E5", "=<<a>> \\n 5 % >>"}
    expected = {"'" + name if name in marked else name for name in AWKWARD_NAMES} - {"a;=1,=2"} | {"a; =1, =2"}
    rows = read(tmp_path / "bom.csv")
    assert {row["Part"] for row in rows} == {row["Maker"] for row in rows} == expected


@pytest.mark.parametrize(
    ("name", "cause"), [("missing/bom.csv", "does not exist"), (".", "folder"), ("x" * 300, "long")]
)
def test_a_bad_path_names_its_cause(tmp_path, name, cause):
    with pytest.raises(api.InputError, match=cause):
        write_file(tmp_path / name, b"new")
    assert os.listdir(tmp_path) == []


def test_a_write_that_fails_half_way_leaves_the_old_file(tmp_path):
    resource = pytest.importorskip("resource")
    path = tmp_path / "bom.csv"
    path.write_bytes(b"old")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (1000, limits[1]))
    try:
        with pytest.raises(api.InputError, match="too large"):
            write_file(path, bytes(5000))
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert (os.listdir(tmp_path), path.read_bytes()) == (["bom.csv"], b"old")


def test_a_replaced_file_keeps_its_mode_and_its_links(tmp_path):
    path, link = tmp_path / "bom.csv", tmp_path / "link.csv"
    path.write_bytes(b"old")
    path.chmod(0o640)
    link.symlink_to(path)
    write_file(link, b"new")
    assert link.is_symlink() and (path.read_bytes(), path.stat().st_mode & 0o777) == (b"new", 0o640)
