"""Whole machines from seeds. tools/scan_sweep.py runs hundreds."""

import pytest
from support import machines
from support.machines.model import FRAME

# Each layout and each form at least once.
SEEDS = [0, 8, 16, 24, 32, 40, 41]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_scan_is_right(doc, tmp_path, seed):
    made = machines.machine(seed)
    verdict = machines.judge(made, machines.save(made, tmp_path))
    assert verdict.outcome == machines.RIGHT, verdict.faults


def test_a_seed_gives_the_same_machine_again():
    one, other = ([(piece.name, piece.link, piece.mass) for piece in machines.machine(7).pieces] for _ in range(2))
    assert one == other != [(piece.name, piece.link, piece.mass) for piece in machines.machine(12).pieces]


def _without_the_load(made):
    next(piece for piece in made.pieces if piece.name == "Platform").link = FRAME


@pytest.mark.parametrize(
    "falsify",
    [
        _without_the_load,
        lambda made: setattr(made.axes[0], "shafts_move", True),
        lambda made: setattr(made.axes[0], "parts", ("LM60UU",)),
        lambda made: setattr(made.axes[0], "span", 100),
        lambda made: made.axes.clear(),
    ],
    ids=["mass", "side", "part", "span", "an axis too many"],
)
def test_the_judge_sees_a_wrong_answer(doc, tmp_path, falsify):
    made = machines.machine(8, "lift", oddities=())
    falsify(made)
    assert machines.judge(made, machines.save(made, tmp_path, "flat")).outcome == machines.WRONG
