"""Inches beside the metric figures of a sentence."""

import pytest

from linear_bearing_wb.report.wording import in_units, sentence


@pytest.mark.parametrize(
    ("text", "beside"),
    [
        ("12.7 x 25.4 x 50.8 mm", "0.5 x 1 x 2 in"),
        ("12.7 h6 x 254 mm", "0.5 x 10 in"),
        ("1/2 h6 x 254 mm", "10 in"),
        ("SBR16 x 254 mm", "10 in"),
        ("shrinks from 2,540 to 254 mm", "100 to 10 in"),
        ("set shaft 2 to 254 mm", "10 in"),
        ("at -25.4 mm", "-1 in"),
    ],
)
def test_every_figure_that_shares_a_unit_is_converted(text, beside):
    assert sentence(text) == text
    with in_units(True):
        assert sentence(text) == f"{text} [{beside}]"
