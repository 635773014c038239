import base64
import re
from html.parser import HTMLParser

import pytest
from support.bench import Bench, G
from support.report_axes import random_axis
from support.user_text import AWKWARD_NAMES, add_named_bearing

from linear_bearing_wb import api
from linear_bearing_wb.calc.check import check
from linear_bearing_wb.report.html.page import report_html
from linear_bearing_wb.report.stiffness_rows import _triple


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.addresses, self.pieces, self._open = set(), [], [], []
        self.feed(source)
        assert self._open == []
        self.text = " ".join(" ".join(self.pieces).split())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.addresses += [value for name, value in attributes if name in ("src", "href")]
        if tag not in ("meta", "img"):
            self._open.append(tag)

    def handle_endtag(self, tag):
        assert self._open.pop() == tag

    def handle_data(self, data):
        if "style" not in self._open:
            self.pieces.append(data)


@pytest.fixture
def report(doc, tmp_path):
    def written(**more):
        api.write_report(doc, tmp_path / "report.html", **more)
        return Page((tmp_path / "report.html").read_text(encoding="utf-8"))

    return written


def test_a_checker_finds_inputs_formulas_and_sources(doc, report):
    bench = Bench(doc).rails("L1740.020")
    bench.axis(force=(0, 0, -1600), stroke=200, cycles_per_minute=10, required_life_h=90_000)
    page = report(picture=b"\x89PNG\r\n\x1a\nabc")
    life = 50 * (2580 / (1.5 * 400)) ** 3
    assert f"= 1 × 50 × (1 × 1 × 1 × 2580 / (1.5 × 400)) 3 = {life:,.0f}" in page.text
    for expected in (
        "90,000 h are required",
        "Load factor fW 1.5 assumed",
        "Stroke s 200 mm Cycles",
        "pin 10; pin 690",
        "20 h6 (-13 to 0 µm)",
        "They are exchanged here",
        "Machine-read from the maker's catalogue",
    ):
        assert expected in page.text
    assert "svg" in page.tags and not page.tags & {"script", "link", "iframe", "object"}
    assert page.addresses == ["#axis-1", "data:image/png;base64," + base64.b64encode(b"\x89PNG\r\n\x1a\nabc").decode()]


def test_an_axis_that_cannot_be_checked_has_no_figures(doc, report):
    bench = Bench(doc).rails("LM20UU")
    bench.axis(force=(0, 0, -400))
    bench.bushings[0].Placement = bench.placed(-80, -95)
    page = report()
    assert "could not be checked" in page.text and "5 mm off Shaft" in page.text
    assert "svg" not in page.tags and not re.search(r"\d km\b", page.text)


def test_an_axis_without_bushings_and_a_document_without_axes(doc, report):
    bench = Bench(doc).rails("LM20UU")
    assert "no axis, so nothing is checked" in report().text
    bench.axis()
    for bushing in bench.bushings:
        doc.removeObject(bushing.Name)
    assert "could not be checked" in report().text


def test_missing_mass_is_said_at_the_top(doc, report):
    bench = Bench(doc).rails("LM20UU")
    bench.axis([bench.plate(density=None)], gravity=(0, 0, -G))
    assert "mass incomplete" in report().text.split("Findings")[0]


def test_the_elastic_method_stands_beside_the_catalogue_s(doc, report):
    axis = Bench(doc).rails("LM20UU").axis(force=(0, 0, -400), method="elastic")
    text, reasons = report().text, api.check(axis).elastic.reasons
    assert reasons and all(reason in text for reason in reasons)
    assert f"Catalogue {50 * (863 / 150) ** 3 // 10 * 10:,.0f} km" in text and "Ball load (N)" in text


def test_the_users_text_stays_text(doc, report):
    hostile = "<script>x</script><u> & \"q\" 'r' Ось"
    bench = Bench(doc)
    for y in (-50, 50):
        bench.shaft(20, -200, 200, y, supports=(-190, 190)).Label = f"{hostile} {y}"
        bench.bushings += [add_named_bearing(doc, hostile, bench.placed(x, y)) for x in (-40, 40)]
    axis = bench.axis(force=(0, 0, -400))
    doc.Label = axis.Label = api.add_mass(axis, 1, (0, 0, 0)).Label = hostile
    for name in AWKWARD_NAMES:
        add_named_bearing(doc, name, bench.placed(0, 900))
    page = report()
    assert not page.tags & {"script", "u"}
    assert all(name in page.text for name in (hostile, *AWKWARD_NAMES))


@pytest.mark.parametrize("seed", range(27))
def test_every_kind_of_axis_gives_a_whole_page(seed):
    page = Page(report_html("Machine", "", [check(random_axis(seed))], []))
    assert "Mean load" in page.text and not re.search(r"\b(nan|inf)\b|None(?!\.)", page.text)


def test_a_picture_that_is_no_png_is_refused(doc, tmp_path):
    with pytest.raises(api.InputError, match="PNG"):
        api.write_report(doc, tmp_path / "report.html", picture=b"GIF89a")
    assert not (tmp_path / "report.html").exists()


def test_the_first_page_has_the_picture_the_bars_and_what_to_change(doc, report):
    axis = Bench(doc).rails("LM20UU").axis(force=(0, 0, -400), stroke=200, min_static_safety=20, max_deflection=1)
    first = report().text.split("Findings")[0]
    assert "Utilisation" in first and "Likewise the other 3" in first
    assert "13.7 (needs 20) 146 %" in first  # 1370 N / 100 N
    bars = first.split("How near each limit is")[1]
    assert bars.index("Static safety") < bars.index("Shaft deflection")
    api.set_axis(axis, min_static_safety=None, max_deflection=None)
    assert "(needs 1)" in report().text


def test_like_bushings_are_worked_once_and_for_the_worst(doc, report):
    axis = Bench(doc).rails("LM20UU", xs=(-50, 50), ys=(-100, 100)).axis(stroke=200)
    api.add_load(axis, (0, 0, -400), (10, 40, 0))
    text = report().text
    assert text.count("Life L =") == 1 and "the worst of 4 alike" in text
    assert "863 / (1.5 × 160)" in text  # 100 + 400 x 10 / 200 + 400 x 40 / 400


def test_in_inches(doc, report):
    Bench(doc).rails("LM20UU").axis(force=(0, 0, -400), stroke=254)
    text = report(imperial=True).text
    assert "Stroke 10 in" in text and "22.5 lbf" in text and "Stroke s 254 mm [10 in]" in text


@pytest.mark.parametrize(("part", "said"), [("MGN12H", "HIWIN"), ("RJ4JP-01-08", "set by wear"), ("SW8", "NB")])
def test_other_guides(doc, report, part, said):
    api.add_slide(doc, stroke=200, payload_kg=1, part=part)
    text = report().text
    assert part in text and said in text and not re.search(r"\b(nan|inf|None)\b", text)


def test_an_error_s_parts_that_are_lost_in_its_rounding_read_as_0():
    assert _triple((0.0000829, 0.767, -0.476)) == "(0; 0.767; -0.476) mm"
    assert _triple((0.0000829, -0.000139, -0.06), whole=0.903) == "(0; 0; -0.06) mm"
