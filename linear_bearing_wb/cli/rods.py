"""The command that says how much a rod sags, with no model."""

from __future__ import annotations

import argparse

from ..quick import rod_table
from ..report.text.rods import rod_text
from .outcome import FAILED, OK, Outcome


def answer(arguments: argparse.Namespace) -> Outcome:
    """Return the table of rod diameters for the `sag` command. It fails if no diameter meets the limits."""
    rods = rod_table(
        arguments.span,
        arguments.load,
        ends=arguments.ends,
        material=arguments.material,
        rods=arguments.rods,
        max_sag=arguments.max_sag,
        min_frequency=arguments.min_frequency,
        inch=arguments.inch_rods,
        diameters=arguments.diameter,
        wall=arguments.wall,
    )
    is_missed = rods.choice is None and bool(arguments.max_sag or arguments.min_frequency)
    return Outcome(rods.as_dict(), rod_text(rods), FAILED if is_missed else OK)
