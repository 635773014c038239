"""Finding parts. The figures are typed from the makers' tables."""

import subprocess
import sys
from pathlib import Path

import pytest

from linear_bearing_wb.errors import InputError
from linear_bearing_wb.parts.catalogue import (
    UnknownPartError,
    all_parts,
    blocks_for,
    find_part,
    plain_twins,
    rail_for,
    search,
    series_names,
    series_parts,
    supports_for,
)
from linear_bearing_wb.parts.shafts import standard_size

# name, maker, d, D, L, C, C0, kg
SPOT_VALUES = [
    ("LB3Y", "NSK", 3, 7, 10, 20, 39, 0.0016),
    ("LB8ANY", "NSK", 8, 15, 17, 78, 118, 0.0094),
    ("LB20NY", "NSK", 20, 32, 42, 610, 1010, 0.088),
    ("LB30NYD", "NSK", 30, 45, 64, 1400, 2500, 0.305),
    ("LB50NYDD", "NSK", 50, 80, 100, 4100, 7100, 1.77),
    ("LB25NTY", "NSK", 25, 40, 59, 1000, 1960, 0.265),
    ("LB40NKY", "NSK", 40, 60, 80, 2230, 4000, 0.44),
    ("L1740.020", "Automotion", 20, 32, 45, 2580, 1670, 0.061),
    ("L1741.025", "Automotion", 25, 40, 58, 3800, 2750, 0.122),
    ("L1742.012", "Automotion", 12, 22, 32, 1290, 1260, 0.018),
    ("L1743.050", "Automotion", 50, 75, 100, 11700, 8100, 0.48),
    ("FR20", "NB", 20, 32, 34, 1910, 3010, 0.055),
    ("FR25", "NB", 25, 40, 41, 3130, 4780, None),
    ("FRA50", "NB", 50, None, 84, 13500, 18800, 2.12),
    ("LM8UU", "THK", 8, 15, 24, 265, 402, 0.016),
    ("LM12LUU", "THK", 12, 21, 57, 657, 1200, 0.08),
    ("LME30UU", "THK", 30, 47, 68, 1570, 2750, 0.325),
    ("LMF40UU", "THK", 40, 60, 80, 2160, 4020, 1.054),
    ("LMK8LUU", "THK", 8, 15, 45, 431, 784, 0.046),
    ("LMH16UU", "THK", 16, 28, 37, 775, 1180, 0.095),
    ("LM100UU", "THK", 100, 150, 175, None, None, None),
    ("KH1026", None, 10, 17, 26, 500, 370, 0.0145),
    ("SC8UU", None, 8, None, 30, 274, 392, 0.056),
    ("SC8LUU", None, 8, None, 58, None, None, None),
    ("SBR16UU", None, 16, None, 45, 770, 1170, 0.15),
    ("SK60", None, 60, None, 45, None, None, 1.1),
    ("SHF25", None, 25, None, 25, None, None, 0.083),
    ("TBR25UU", None, 25, None, 65, 1568, 2352, 0.6),
    ("SM12W", "NB", 12, 21, 57, 813, 1570, 0.08),
    ("KB16", "NB", 16, 26, 36, 578, 892, 0.06),
    ("SMK8", "NB", 8, 15, 24, 274, 392, 0.029),
    ("TK25", "NB", 25, 40, 58, 3780, 4720, 0.123),
    ("SR20UU", "NB", 20, 32, 45, 1260, 1170, 0.099),
    ("SW10", "NB", 15.875, 28.575, 38.1, 774, 1180, 0.085),
    ("LMB81420", "IKO", 12.7, 22.225, 31.75, 264, 505, 0.044),
    ("MGN12H", "HIWIN", 12, None, 45.4, 3720, 5880, 0.054),
    ("HGH20CA", "HIWIN", 20, None, 77.5, 27100, 36680, 0.3),
    ("EGH25SA", "HIWIN", 23, None, 59.1, 11400, 19500, 0.25),
    ("SRS15WM", "THK", 42, None, 55.5, 9120, 8550, 0.13),
    ("RJ4JP-01-08", "igus", 8, 15, 24, None, None, None),
    ("LPAR12", "SKF", 12, 22, 32, None, 3350, 0.012),
    ("FM20", None, 20, 32, 45, None, 18541, 0.054),
    ("SK20", None, 20, None, 20, None, None, 0.07),
]


@pytest.mark.parametrize("row", SPOT_VALUES, ids=lambda row: row[0])
def test_spot_values(row):
    part = find_part(row[0])
    sizes = (part.bore, part.outer_diameter, part.length)
    assert (part.name, part.maker, *sizes, part.dynamic_rating, part.static_rating, part.mass_kg) == row


def test_all_77_nsk_and_automotion_rows():
    counts = {"LB-NY": 15, "LB-NYDD": 13, "LB-NTY": 13, "LB-NKY": 6, "L1740": 8, "L1741": 8, "L1742": 7, "L1743": 7}
    assert {series: len(series_parts(series)) for series in counts} == counts
    assert sum(counts.values()) == 77


def test_every_row_is_listed_once_and_found_by_its_name():
    parts = all_parts()
    assert len({part.name for part in parts}) == len(parts)
    assert [find_part(part.name) for part in parts] == list(parts)
    assert {part.series for part in parts} == set(series_names())


@pytest.mark.parametrize(
    ("typed", "name", "seals"),
    [
        ("lm8uu", "LM8UU", 2),
        (" LM 8 UU ", "LM8UU", 2),
        ("LM-08-UU", "LM8UU", 2),
        ("ＬＭ８ＵＵ", "LM8UU", 2),
        ("LM8", "LM8", 0),
        ("LM8U", "LM8U", 1),
        ("lm8s", "LM8S", 0),
        ("LM8L", "LM8L", 0),
        ("lme 8", "LME8", 0),
        ("LM12OPUU", "LM12UU-OP", 2),
        ("LM 12-OP", "LM12-OP", 0),
        ("lm16uuaj", "LM16UU-AJ", 2),
        ("SCS8UU", "SC8UU", 2),
        ("scs 12 luu", "SC12LUU", 2),
        ("l1740 020", "L1740.020", 2),
        ("L1740.20", "L1740.020", 2),
        ("lb 20 nyd", "LB20NYD", 1),
        ("fr 30 uu", "FR30UU", 2),
        ("sm 8 uu", "SM8UU", 2),
        ("LMB8UU", "SW8UU", 2),
        ("lmb 81420 uu", "LMB81420UU", 2),
        ("mgn-12h", "MGN12H", 2),
        ("MGN12", "MGNR12", None),
        ("HGR20R", "HGR20", None),
        ("hgh20ca za", "HGH20CA-ZA", 2),
        ("MGN12HZ1", "MGN12H-Z1", 2),
        ("hgh30ca-zb (2007)", "HGH30CA-ZB (HIWIN 2007)", 2),
        ("lm8 (nsk)", "LM8 (NSK)", 0),
        ("BRONZE-8x12x1.2", "BRONZE-8x12x1.2", 0),
        ("rj4jp-8", "RJ4JP-01-08", 0),
        ("Bronze 12,7 x 16 × 20", "BRONZE-12.7x16x20", 0),
    ],
)
def test_names_are_found_however_typed(typed, name, seals):
    part = find_part(typed)
    assert (part.name, part.seals) == (name, seals)
    assert find_part(part.name) == part


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("MGN12H-ZB", "Its classes are ZF, Z0, Z1"),
        ("HSR20R-ZA", "None of its maker's classes"),
        ("LM8UU-ZA", "no part named"),
        ("LM8UU (SKF)", "Known are: THK, NB, NSK, FLI, FBJ"),
        ("KH0824 (INA)", "names no maker"),
        ("BRONZE-12x8x20", "must be less than"),
        ("BRONZE-8x12x0", "size of zero"),
        ("LM-8x15x24", "no part named"),
    ],
)
def test_an_option_that_the_part_lacks_is_refused(name, words):
    with pytest.raises(UnknownPartError, match=words):
        find_part(name)
    search(name)


def test_a_block_and_its_rail_know_each_other():
    for block in (part for part in all_parts() if part.is_guide_block):
        rail = rail_for(block)
        assert (rail.bore, rail.dimensions["height_mm"]) == (block.bore, block.dimensions["rail_height_mm"])
    assert [block.name for block in blocks_for(find_part("MGNR9"))] == ["MGN9C", "MGN9H"]
    assert supports_for(12, "MGN-RAIL") == ()


def test_inch_parts_and_plain_twins():
    assert {part.series for part in all_parts() if part.is_inch} == {"SW", "TW", "LMB"}
    assert all(standard_size(part.bore).inch for part in all_parts() if part.is_inch)
    assert (find_part("TW8").bore, find_part("TW8").dynamic_rating) == (12.7, pytest.approx(230 * 4.44822))
    assert plain_twins(find_part("LM8UU"))[0].name == "RJ4JP-01-08"
    assert {"RJMP-01-12", "LPAR12", "FM12"} <= {part.name for part in plain_twins(find_part("LME12UU"))}


def test_a_rail_and_its_block_are_different_parts():
    assert (find_part("SBR16").kind, find_part("SBR16UU").kind) == ("rail", "bushing")


def test_full_slide_rotary_numbers():
    part = find_part("FR 30 UU Z-2-300")
    assert (part.name, part.seals, part.anti_rotation_tab) == ("FR30UUZ-2-300", 2, True)
    assert (part.set_count, part.set_shaft_length, part.dynamic_rating) == (2, 300, 3570)
    assert not find_part("FR30").anti_rotation_tab
    block = find_part("fra30-1-1200")
    assert (block.seals, block.anti_rotation_tab, block.set_count, block.set_shaft_length) == (0, True, 1, 1200)


@pytest.mark.parametrize("name", ["LM9UU", "LM8UU-OP", "LME8LUU", "FR35", "FRA30Z", "FR30-0-300", "FR302300", "", "?"])
def test_an_unknown_name_never_becomes_a_part(name):
    with pytest.raises(UnknownPartError, match="no part named"):
        find_part(name)


def test_an_unknown_name_offers_the_nearest():
    with pytest.raises(UnknownPartError, match="LB20NY") as caught:
        find_part("LB21NY")
    assert "LB20NY" in caught.value.nearest
    with pytest.raises(InputError, match="must be text"):
        find_part(None)
    with pytest.raises(InputError, match="LB-NY"):
        series_parts("LX")


def test_search():
    def names(query):
        return [part.name for part in search(query)]

    assert names("nsk 20 open") == ["LB20NKY"]
    assert names("LM 8 UU")[0] == "LM8UU"
    assert names("scs8uu") == ["SC8UU"]
    assert names("support 8mm") == ["SHF8", "SK8"]
    assert names("zzz") == []
    assert search("") == all_parts()


def test_supports_for_a_shaft():
    assert [part.name for part in supports_for(20)] == ["SK20"]
    assert [part.name for part in supports_for(20, None)] == ["SHF20", "SK20"]
    assert [part.name for part in supports_for(16, "sbr rail")] == ["SBR16"]
    assert supports_for(7) == ()


def test_a_look_up_reads_only_the_series_it_needs_and_no_freecad():
    script = (
        "import sys; from linear_bearing_wb.parts import builtin, catalogue; catalogue.find_part('LM8UU');"
        "print(builtin.series_parts.cache_info().currsize, 'FreeCAD' in sys.modules, 'numpy' in sys.modules)"
    )
    output = subprocess.check_output([sys.executable, "-c", script], cwd=Path(__file__).parents[2], text=True)
    assert output.split() == ["1", "False", "False"]
