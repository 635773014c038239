"""A CSV reads the same however a spreadsheet saved it, or says why not."""

import csv
import io
import random

import pytest

from linear_bearing_wb.parts.snapshot import from_json, to_json

NEWTONS = {"N": 1, "kN": 1000, "kgf": 9.80665, "lbf": 4.448222}


def figures(part):
    return part.bore, part.outer_diameter, part.length, part.dynamic_rating, part.static_rating


@pytest.mark.parametrize("seed", range(150))
def test_any_mix_of_a_spreadsheet_s_habits(read, seed):
    rng = random.Random(seed)
    delimiter, mark, unit = rng.choice(",;\t"), rng.choice(".,"), rng.choice(list(NEWTONS))
    case = rng.choice([str, str.lower, str.upper])
    shape = rng.choice(["{} ({})", "{} [{}]", "{}_{}", " {} {} "])
    headings = [("d", "mm"), ("D", "mm"), ("L", "mm"), ("C", unit), ("C0", unit)]
    expected = [(d, d + 7.5, d * 9, rng.uniform(50, 9000), rng.uniform(50, 9000)) for d in rng.sample(range(3, 60), 4)]
    rows = [["Größe – Übersicht, 2024"], []][: rng.randrange(3)]
    rows.append([case("Name"), *(case(shape.format(*heading)) for heading in headings)])
    for index, (*sizes, dynamic, static) in enumerate(expected):
        numbers = [*map(str, sizes), *(f"{force / NEWTONS[unit]:.6f}" for force in (dynamic, static))]
        rows += [[f"Kü {index}", *(number.replace(".", mark) for number in numbers)]]
        rows += [[""] * rng.randrange(7)] * rng.randrange(2)
    out = io.StringIO()
    quoting, ending = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]), rng.choice(["\n", "\r\n", "\r"])
    csv.writer(out, delimiter=delimiter, quoting=quoting, lineterminator=ending).writerows(rows)

    parts, problems = read(out.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])))
    assert problems == []
    assert [part.name for part in parts] == [f"Kü {index}" for index in range(4)]
    assert [figures(part) for part in parts] == [pytest.approx(row, rel=1e-4) for row in expected]


@pytest.mark.parametrize("seed", range(20))
def test_a_damaged_file_gives_sound_parts_or_a_message(read, seed):
    rng = random.Random(seed)
    samples = {
        "my.csv": b'name;d;D;L;C (kN);C0 (kN);mass (g)\r\n"A 8";8;15;24;0,26;0,4;16\r\nB;10;19;29;0,37;0,55;30\r\n',
        "my.yaml": b"maker: A\nparts:\n- {name: A8, bore_mm: 8, od_mm: 15, length_mm: 24, notes: [x], seals: 2}\n",
    }
    for name, sample in [*samples.items()] * 25:
        data = bytearray(sample)
        for _ in range(rng.randint(1, 4)):
            at = rng.randrange(len(data))
            data[at : at + rng.randrange(4)] = rng.choices(b"\0\xff\x81\n\"',;.:-[]{}&*!/e09 ", k=rng.randrange(3))
        parts, problems = read(bytes(data), name)
        assert parts or problems
        assert all(problem.startswith(f"{name}: ") for problem in problems)
        assert all(0 < part.bore < part.outer_diameter and from_json(to_json(part)) == part for part in parts)


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\nModel;d;D;L;C (N);C0 (N)\nA;12,7;22;32;1.230;1 500\n",
        'name,bore,od,length,C (N),Co (N)\nA,12.7,22,32,"1,230","1,500.0"\n',
        "name,d_mm,D_mm,L,C,C0\nunit,mm,mm,mm,N,N\nA,12.7,22,32,1230,1500\nTotal,12.7,22,32,1230,1500\n",
        "name;d;D;L;C;C0\n;mm;mm;mm;kN;kN\nA;12,7;22;32;1,230;1,5\n",
        "name,d (in),D (mm),L (cm),C (N),C₀ (N)\nA,1/2,22 mm,3.2,1230\u00a0N,1.5E+03\n",
        'name,d,D,L,C,C0\nA,"½""",22,32,1.23 kN,1\'500\n',
        "Length L (mm),Part No.,Bore d (mm),OD,Dynamic load C (N),Static load C0 (N),,\n32,A,12.7,22,1230,1500,,",
    ],
)
def test_other_spellings(read, text):
    parts, problems = read(text)
    assert ([figures(part) for part in parts], problems) == ([pytest.approx((12.7, 22, 32, 1230, 1500))], [])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name;d;D;L;C (N)\nA;8;15;24;1.230\n", "row 2: C (N) is '1.230', which may mean 1.23 or 1230"),
        ('name,d,D,L,C (N)\n\nA,8,15,24,"1,230"\n', "row 3: C (N) is '1,230', which may mean"),
        ("name\td\tD\tL\tC (N)\nA\t8\t15\t24\t1,230\n", "which may mean"),
        ("name,d,D,L,C (N)\nA,8,15,24,265,5\n", "row 2: it has 6 cells under 5 headings"),
        ("name,d,D,L,C (N)\nA,8,15,24,0.3 kN\n", "unit of its heading"),
        ("name,d,D,L,C (N)\nA,8,15,24,#REF!\n", "row 2: C (N) must be a number, not '#REF!'"),
        ("name;d;D;L;C (kN)\nA;12.7;22;32;1,230\n", "which may mean"),
        ("name,d,D,L,C (kN)\nA,8,15,24,265\n", "far too high"),
        ("name,d,D,L\nA,8,15,24/25\n", "only inches"),
        ("title\nname,d,D,L,C (tons)\nA,8,15,24,1\n", "row 2: 'C (tons)' must end in one of the units"),
        ("name,d,D,L,C (N),C (kN)\nA,8,15,24,1,1\n", "both give the dynamic_rating"),
        ("NAME,D,D,L\nA,15,8,24\n", "bore (15) must be less"),
        ("name,d,D,L\n,8,15,24\n", "row 2: the name is missing"),
        ('name,d,D,L\n"A,8,15,24\nB,8,15,24\n', "row 2: a quotation mark is not closed"),
        (b"name,d,D,L\n\x81\xff\x8d\xff\xff\x90,8,15,24\n", "line 2: it is not text"),
        ("name,d,D,L\nGröße,8,15,24\n".encode() + b"\xe9", "line 3: it is not text"),
        ("name,d,D,L,C_N\n,mm,mm,mm,kN\nA,8,15,24,1\n", "'C_N kN' must end in"),
        ("A,8,15,24\n", "holds the headings"),
        ("name,d,D,L\n", "no parts"),
        (b"PK\x03\x04\x00\x81\x00abcdefghijkl", "not text"),
    ],
)
def test_what_cannot_be_read_names_row_and_cause(read, text, message):
    parts, (problem,) = read(text)
    assert parts == [] and problem.startswith("my.csv: ") and message in problem


def test_what_is_passed_over_or_assumed_is_said(read):
    (part,), problems = read("name,d,D,L,L tolerance,C,price,,\nA,8,15,24,0.2,265,1.20,,\n")
    assert [problem[:27] for problem in problems] == ["my.csv: column 5 is ignored", "my.csv: column 7 is ignored"]
    assert "read as newtons" in part.notes[0]
