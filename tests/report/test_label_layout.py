"""The layout of labels, in pixels and on a document without a window."""

import itertools

import numpy as np
import pytest
from pytest import approx
from support.bench import Bench
from support.gantry import gantry

from linear_bearing_wb import api
from linear_bearing_wb.objects.labels.annotations import all_labels
from linear_bearing_wb.objects.labels.places import arrange
from linear_bearing_wb.report.labels.layout import Tag, lay_out
from linear_bearing_wb.report.labels.projection import CELL, View, covered_cells

NO_MACHINE = np.zeros((0, 8, 3))
FROM_ABOVE = View(right=(1, 0, 0), up=(0, 1, 0), scale=2, width=1000, height=600)


def overlapping(corners, sizes):
    placed = [(corner, corner + size) for corner, size in zip(corners, sizes) if corner is not None]
    return [(a, b) for a, b in itertools.combinations(placed, 2) if (a[0] < b[1]).all() and (b[0] < a[1]).all()]


@pytest.mark.parametrize(("seed", "count"), [(1, 1), (2, 7), (3, 25), (4, 60)])
def test_labels_never_overlap_and_only_those_that_may_are_hidden(seed, count):
    random = np.random.default_rng(seed)
    points, sizes = random.uniform((300, 200), (700, 400), (count, 2)), random.uniform((90, 25), (260, 90), (count, 2))
    tags = [Tag(point, size, may_hide=i >= 12) for i, (point, size) in enumerate(zip(points, sizes))]
    corners = lay_out(tags, FROM_ABOVE, covered_cells(FROM_ABOVE, NO_MACHINE))
    assert overlapping(corners, sizes) == []
    assert all(corner is not None for corner in corners[:12])
    assert any(corner is None for corner in corners) == (count == 60)
    for corner, size in zip(corners, sizes):
        assert corner is None or ((corner >= 0).all() and (corner + size <= (1000, 600)).all())


def test_failures_that_outnumber_the_places_still_do_not_overlap():
    tags = [Tag(np.array([500.0, 300.0]), np.array([400.0, 300.0])) for _ in range(30)]
    corners = lay_out(tags, FROM_ABOVE, covered_cells(FROM_ABOVE, NO_MACHINE))
    assert all(corner is not None for corner in corners)
    assert overlapping(corners, [tag.size for tag in tags]) == []


def test_an_axis_added_to_a_large_machine_leaves_the_other_labels_alone(doc):
    for y in range(8):
        labels = all_labels(doc)
        before = [label.TextPosition for label in labels]
        added = api.annotate(Bench(doc).rails("LM20UU", ys=(400 * y, 400 * y + 200)).axis(force=(0, 0, -100)))
    assert [label.TextPosition for label in labels] == before
    assert all(label.TextPosition.Length or not label.Visibility for label in added)
    assert added[0].Visibility


def test_a_turned_box_covers_its_outline_and_not_its_bounding_box():
    box = [(x - y, x + y, z) for x, y, z in itertools.product((-100, 100), (-5, 5), (0, 10))]
    covered = covered_cells(FROM_ABOVE, np.array([box]))
    on, off = [(505, 305), (685, 485), (315, 115)], [(685, 115), (315, 485), (555, 305)]
    assert [covered[x // CELL, y // CELL] for x, y in on + off] == [1, 1, 1, 0, 0, 0]


def test_in_perspective_what_is_half_as_far_is_twice_as_large():
    view = View(right=(1, 0, 0), up=(0, 1, 0), width=1000, height=600, eye=800)
    assert view.pixels([(10, 20, 0), (10, 20, 400)]) == approx(np.array([(510, 320), (520, 340)]))
    assert view.offset((10, 20, 400), np.array([30, -10])) == approx((15, -5, 0))


def test_a_label_hidden_for_want_of_room_shows_again_when_its_part_fails(doc):
    axes = gantry(doc)
    for axis in axes:
        api.annotate(axis)
    labels = all_labels(doc)
    hidden_by_user = next(label for label in labels if label.Verdict == "warning" and label.Target != "axis")
    hidden_by_user.Visibility = False
    arrange(labels, View(center=(0, 0, 150), scale=0.3, width=600, height=360))
    crowded_out = [label for label in labels if not label.Visibility and label != hidden_by_user]
    assert {label.Verdict for label in crowded_out} == {"pass"}

    api.set_axis(axes[2], required_life_h=1e12, max_deflection=1e-5)
    doc.recompute()
    failing = [label for label in crowded_out if label.Verdict == "fail"]
    assert failing
    assert all(label.Visibility and len(label.LabelText) > 1 for label in failing)
    assert not hidden_by_user.Visibility
