"""The terminal, the report, the labels and the BOM give the same figures and verdicts, and those of the JSON.

Each output is read back from its text. The JSON has the unrounded numbers, and shares no code with the view.
"""

import re
from dataclasses import replace
from functools import lru_cache

import pytest
from pytest import approx
from support.elastic_axes import axis, shaft
from support.report_axes import random_axis
from support.shown import agrees, html_tables, lives_in, text_table

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.finding_kinds import finding_kinds
from linear_bearing_wb.calc.findings import FAIL, WARNING, Finding
from linear_bearing_wb.calc.model import Duty, Mass, Requirements
from linear_bearing_wb.report.bom.rows import Article, Item, rows_of
from linear_bearing_wb.report.bom.table import HEADER, as_text, bom_table
from linear_bearing_wb.report.html.page import report_html
from linear_bearing_wb.report.labels.brief import brief_lines
from linear_bearing_wb.report.labels.full import labels_of
from linear_bearing_wb.report.text.check import check_text
from linear_bearing_wb.report.text.short_answer import short_answer
from linear_bearing_wb.report.wording import in_units

LIMITS = (
    Requirements(),
    Requirements(required_life_h=5000, min_frequency=400),
    Requirements(max_displacement=0.002),
    Requirements(max_deflection=0.05, min_static_safety=30),
)
SEEDS = range(18)


def with_keys(model):
    def keyed(parts):
        return tuple(replace(part, key=part.name) for part in parts)

    return replace(model, key="Axis", bushings=keyed(model.bushings), shafts=keyed(model.shafts))


@lru_cache(maxsize=None)
def varied(seed):
    model = random_axis(seed, "elastic" if seed % 9 == 2 else "catalogue")
    drive = {"drive_stiffness": 80.0} if seed % 2 else {}
    return check(with_keys(replace(model, requirements=LIMITS[seed % len(LIMITS)], **drive)))


def bom_rows(result):
    """One row for each part."""
    items = [Item(Article("bushing", b.name, data=b.part), b.name, b.key) for b in result.bushings]
    items += [Item(Article("shaft", s.name), s.name, s.key) for s in result.shafts]
    return {row[0]: dict(zip(HEADER, map(as_text, row))) for row in bom_table(rows_of(items, [result])).rows}


def key_figures(data):
    return {
        "Static safety": data["static_safety"],
        "Tool movement": data["displacement_mm"],
        "Natural frequency": data["ringing"]["lowest_Hz"],
        **({"Shaft deflection": max(s["max_deflection_mm"] for s in data["shafts"])} if data["shafts"] else {}),
    }


@pytest.mark.parametrize("seed", SEEDS)
def test_the_axis_s_figures_and_verdict(seed):
    result = varied(seed)
    data, short, details = result.as_dict(), short_answer([result]), check_text(result)
    tables = html_tables(report_html("Machine", "", [result], []))
    overview = dict(zip(*tables[0]))
    listed = next(table for table in tables if len(table[0]) == 2 and "Life" in dict(table))
    label = "\n".join(labels_of(result)[0].lines)

    def line_of(text, title):
        return re.search(rf"(?m)^{title}  +(.*)", text)[1]

    for title, value in key_figures(data).items():
        # A title that stands twice must not name two figures.
        texts = re.findall(rf"(?m)^{title}  +(.*)", f"{short}\n{details}")
        texts += [overview[title], *(text for name, text in listed if name == title)]
        assert len(texts) >= 4 and all(agrees(text, value) for text in texts), title
        assert len({text.split()[0].rstrip(":") for text in texts}) == 1, title
    assert agrees(re.search("static safety (.*)", label)[1], data["static_safety"])
    for text in (line_of(short, "Life"), line_of(details, "Life"), overview["Life"], re.search("life (.*)", label)[1]):
        lives = lives_in(re.split("[;,] elastic|; ", text)[0])
        assert all(agrees(life, data["life_km" if life.endswith("km") else "life_h"]) for life in lives)
        assert lives or data["life_km"] is None or data["life_is_upper_bound"]
    verdicts = {re.match(r"Axis: (\w+)", text)[1].lower() for text in (short, details, label)}
    assert verdicts == {overview["Verdict"].split()[0]} == {data["verdict"]}


@pytest.mark.parametrize("seed", SEEDS)
def test_each_part_s_figures_and_verdict(seed):
    result = varied(seed)
    data, details, bom = result.as_dict(), check_text(result), bom_rows(result)
    tables = {table[0][0]: table for table in reversed(html_tables(report_html("Machine", "", [result], [])))}
    labels = {label.name: label for label in labels_of(result)}
    for noun, parts in (("Bearing", data["bushings"]), ("Shaft", data["shafts"])):
        rows = text_table(details, noun) if parts else []
        assert not parts or rows == [dict(zip(tables[noun][0], row)) for row in tables[noun][1:]]
        for row, part in zip(rows, parts):
            name = part["name"]
            assert row["Verdict"] == labels[name].verdict == bom[name]["Verdict"].split(",")[0]
            assert row["Verdict"] != "pass" or (part["utilisation"] or 0) <= 1
            if noun == "Shaft":
                assert agrees(row["Deflection"], part["max_deflection_mm"])
                assert agrees(labels[name].lines[1][len("deflection ") :], part["max_deflection_mm"])
                continue
            assert agrees(row["Peak load"], part["peak_load_N"]) and agrees(
                bom[name]["Worst load (N)"], part["peak_load_N"]
            )
            assert row["Static safety"] == bom[name]["Static safety"]
            assert agrees(row["Life"], part["life_km"]) and agrees(bom[name]["Life (km)"], part["life_km"])


def test_the_axes_do_vary():
    results = [varied(seed) for seed in SEEDS]
    assert len({result.verdict for result in results}) > 1 and {r.method for r in results} == {"catalogue", "elastic"}
    assert any(r.stiffness.ringing.lowest < 0.5 * r.natural_frequency for r in results if r.natural_frequency)
    assert any(part.utilisation > 1 and r.verdict_of(part.name) != FAIL for r in results for part in r.shafts)


def thin_rods(**limits):
    """A printer's carriage on rods that bend enough to tilt in their bushings."""
    shafts = [shaft(8, y, span=600) for y in (-25, 25)]
    places = [(on, x) for on in (0, 1) for x in (-30, 30)]
    loads = {"masses": (Mass("Head", 3, (0, 0, 20)),), "duty": Duty(cycles_per_minute=20)}
    model = axis("LM8UU", shafts, places, method="catalogue", requirements=Requirements(**limits), **loads)
    return with_keys(replace(model, name="Axis"))


@pytest.mark.parametrize(("limits", "verdict"), [({}, WARNING), ({"max_deflection": 0.01}, FAIL)])
def test_every_output_gives_both_lives(limits, verdict):
    model = thin_rods(**limits)
    result, elastic = check(model), check(replace(model, method="elastic"))
    assert result.verdict == verdict and elastic.life_km < result.life_km / 10
    assert result.as_dict()["second_opinion"]["life_km"] == approx(elastic.life_km)
    labels = labels_of(result)
    overview = dict(zip(*html_tables(report_html("Machine", "", [result], []))[0]))
    worst = min(elastic.bushings, key=lambda bushing: bushing.life_km).name
    texts = (
        " ".join(re.search(r"(?m)^Life  +(.*)\n +by the elastic method +(.*)", short_answer([result])).groups()),
        re.search(r"(?m)^Life  +(.*)", check_text(result))[1],
        overview["Life"],
    )
    for text in texts:
        first, second = (life for life in lives_in(text) if life.endswith("km"))
        assert agrees(first, result.life_km) and agrees(second, elastic.life_km), text
    in_the_window = next(line for line in brief_lines(labels, result)[0] if line.startswith("Life"))
    for text in (labels[0].lines[1], in_the_window, next(label for label in labels if label.name == worst).lines[1]):
        first, second = lives_in(text)
        unit = "life_h" if first.endswith("h") else "life_km"
        assert agrees(first, getattr(result, unit)) and agrees(second, getattr(elastic, unit)), text
    first, second = bom_rows(result)[worst]["Life (km)"].split("; elastic ")
    assert agrees(first, result.life_km) and agrees(second, elastic.life_km)


def test_a_stiff_axis_has_one_life():
    model = thin_rods()
    stiff = replace(model, shafts=tuple(replace(each, modulus=1e3 * each.modulus) for each in model.shafts))
    assert "elastic" not in short_answer([check(stiff)])


def with_findings(name, findings):
    result = varied(0)
    return replace(result, name=name, findings=tuple(Finding(*each) for each in findings))


def test_each_kind_is_said_once_and_the_gravest_first():
    unweighed = [("unknown_density", WARNING, f"Bolt {i}", f"Bolt {i} has no density. Set one.") for i in range(110)]
    too_short = ("life", FAIL, "Y", "The life is too short. Use a larger size.")
    too_fast = ("speed", WARNING, "X", "It runs too fast. Slow it down.")
    text = short_answer([with_findings("X", [too_fast, *unweighed]), with_findings("Y", [too_short, *unweighed])])
    kinds = finding_kinds(with_findings("Y", [*unweighed, too_short]).findings, ())
    assert [(kind["code"], kind["count"]) for kind in kinds] == [("life", 1), ("unknown_density", 110)]
    assert text.startswith("X: WARNING, mass incomplete (too fast, unknown density)\nY: FAIL")
    assert text.count("has no density") == 1 and "All axes: Bolt 0 has no density. Likewise Bolt 1" in text
    order = ("What to change", "Use a larger size", "Slow it down", "What could overturn", "has no density")
    assert sorted(order, key=text.index) == list(order)


def test_what_does_not_fit_is_still_named_and_a_failure_is_never_cut():
    def many(severity):
        return [(f"kind_{i}", severity, "X", f"Thing {i} is wrong. " + "Mend it. " * 15) for i in range(14)]

    text = short_answer([with_findings("X", many(WARNING))], ["2 rods of 8 mm have nothing on them."])
    words = " ".join(text.split())
    assert len(text.splitlines()) <= 40 and "2 rods of 8 mm" in text
    assert all(f"Thing {i} is wrong" in words or re.search(rf"kind {i}\b", words) for i in range(14))
    assert short_answer([with_findings("X", many(FAIL))]).count("is wrong") == 14


def test_many_axes_keep_to_the_width_of_a_screen():
    text = short_answer([replace(varied(0), name=f"Axis number {i}") for i in range(9)])
    assert max(map(len, text.splitlines())) <= 110 and text.count("Natural frequency  ") > 1


def test_a_provisional_verdict_says_so_everywhere():
    question = "No tool point is set. Pick the nozzle."
    results = [check(replace(thin_rods(), name=name, provisional=(question,))) for name in "XY"]
    weighed = [check(replace(thin_rods(), name=n, provisional=(f"{n} has guessed masses. Set them.",))) for n in "XY"]
    assert "X: X has guessed masses. Set them. Likewise on Y.\n" in short_answer(weighed)
    short, page = short_answer(results), report_html("Machine", "", results, [])
    assert "X: WARNING, provisional" in short and short.count(question) == 1
    assert "X: WARNING, provisional" in check_text(results[0]) and question in check_text(results[0])
    assert html_tables(page)[0][1][1] == "warning provisional" and question in page
    assert labels_of(results[0])[0].lines[0] == "X: WARNING, provisional"
    assert "provisional" in " ".join(
        bom_table(rows_of([Item(Article("shaft", "S"), "S", results[0].shafts[0].key)], results)).notes
    )


def test_the_short_answer_in_inches():
    result = varied(0)
    with in_units(True):
        deflection = re.search(r"(?m)^Shaft deflection +(.*) in$", short_answer([result]))[1]
    assert agrees(deflection, result.max_deflection / 25.4)


def test_rails_with_no_bed_say_that_their_figures_are_the_blocks_alone():
    text = short_answer([varied(8)])  # slide guides, with no rail and no bed
    assert re.search(r"Natural frequency .* \(blocks alone\)", text) and "No bed was found under the rails" in text
    assert "blocks alone" not in short_answer([varied(0)])
