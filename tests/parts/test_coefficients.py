"""NB's Tables 1-7 to 1-21. A wrong power of ten cannot pass the tests of their structure."""

import re
from collections import defaultdict

import pytest

from linear_bearing_wb.errors import InputError
from linear_bearing_wb.parts.catalogue import all_parts
from linear_bearing_wb.parts.coefficients import coefficient_family, coefficient_names, find_coefficients

ALL = {name: find_coefficients(name) for name in coefficient_names()}


@pytest.mark.parametrize(
    ("name", "family", "figures"),
    [
        ("sm 8", "ball_bushing", (0.546, 0.0842, 0.546, 0.0842, None)),
        ("SM8W", "ball_bushing", (0.182, None, 0.182, None, None)),
        ("SM150", "ball_bushing", (0.0462, 0.00771, 0.0462, 0.00771, None)),
        ("SEBS 5B", "slide_guide", (0.664, 0.0961, 0.791, 0.115, 0.385)),
        ("SGW35TE", "slide_guide", (0.0839, 0.0156, 0.0839, 0.0156, 0.0262)),
        ("SSP 80L", "ball_spline", (0.0456, 0.00953, 0.0456, 0.00953, None)),
        ("RK12", "slide_rotary", (0.432, 0.0664, 0.432, 0.0664, None)),
        ("SVT9210", "slide_table", (0.035, None, 0.039, None, 0.0278)),
        ("SYBS 12-46", "slide_table", (0.235, None, 0.197, None, 0.313)),
    ],
)
def test_spot_values(name, family, figures):
    found = find_coefficients(name)
    assert (found.pitch, found.pitch_pair, found.yaw, found.yaw_pair, found.roll) == figures
    assert coefficient_family(name) == family


def test_every_table_is_there():
    assert {int(re.search(r"1-(\d+)", found.source)[1]) for found in ALL.values()} == set(range(7, 22))
    assert set(coefficient_names("ball_spline")) == {name for name in ALL if name.startswith(("SSP", "SPA"))}


@pytest.mark.parametrize(
    "names", [("SEB(S) 9A", "SEB9A", "sebs 9a"), ("GL15F(E)", "GL15F", "GL15E"), ("GL25TF", "GL25TE", "GL25HTE")]
)
def test_alternatives_share_a_row(names):
    assert len({find_coefficients(name) for name in names}) == 1


def test_unknown_and_illegible_rows():
    with pytest.raises(InputError, match="nearest names are .*SEBS9B"):
        find_coefficients("SEBS9C")
    with pytest.raises(InputError, match="not legible"):
        find_coefficients("SM10W")
    assert find_coefficients("KB8").pitch_pair is None


def test_a_pair_has_about_a_sixth():
    for name, found in ALL.items():
        for single, pair in ((found.pitch, found.pitch_pair), (found.yaw, found.yaw_pair)):
            assert pair is None or 4.5 < single / pair < 8.5, name


def test_a_long_bush_has_about_a_third_or_on_gm_a_half():
    for name in coefficient_names("ball_bushing"):
        if name.endswith("W"):
            assert ALL[name[:-1]].pitch / ALL[name].pitch == pytest.approx(2 if "GM" in name else 3, abs=0.2), name


def test_pitch_and_yaw_are_alike():
    assert {name for name, found in ALL.items() if not 0.8 < found.pitch / found.yaw < 1.25} == {"NVT3055"}


def test_coefficients_fall_with_size_without_a_jump():
    runs = defaultdict(list)
    for name in ALL:
        prefix, size, suffix = re.fullmatch(r"([SN][VY]T\d|SYBS\d+-|[A-Z]+)(\d+)(\w*)", name).groups()
        runs[prefix, suffix].append((int(size), name))
    jumps = set()
    for run in map(sorted, runs.values()):
        for (_, small), (_, large) in zip(run, run[1:]):
            for a, b in ((getattr(ALL[name], key) for name in (small, large)) for key in ("pitch", "yaw", "roll")):
                if a and not 0.5 < b / a < 1.55:
                    jumps.add(small)
        if len(run) > 3:
            assert ALL[run[-1][1]].pitch < ALL[run[0][1]].pitch
    assert jumps == {"NVT3055", "SEBS3WA", "SEBS3WAY", "SM4W"}  # the last three are followed by twice their size


def test_nsk_parts_carry_the_coefficients_of_the_sm_bush():
    for part in all_parts():
        if part.maker == "NSK":
            own, sm = part.moment_coefficients, ALL["SM8S" if "8A" in part.name else f"SM{part.bore:g}"]
            assert (own.pitch, own.pitch_pair) == (sm.pitch, sm.pitch_pair)
