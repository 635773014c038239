"""Chains far longer than Python's stack is deep."""

import Part
from pytest import approx
from support.bench import Bench, G
from support.containers import container

from linear_bearing_wb import api

DEPTH = 1500


def test_a_chain_of_features(doc):
    bench = Bench(doc).rails("LM12UU")
    first = last = bench.plate((100, 100, 10))
    shape = Part.Shape(first.Shape)
    for i in range(DEPTH):
        feature = doc.addObject("Part::FeaturePython", f"Step{i}")
        feature.addProperty("App::PropertyLink", "Base")
        feature.Base, feature.Shape, last = last, shape, feature
    axis = api.add_axis(doc, bench.bushings, [first], gravity=(0, 0, -G))
    assert [(mass.name, mass.kg) for mass in api.check(axis).model.masses] == [(last.Label, approx(0.27))]


def test_groups_within_groups(doc):
    bench = Bench(doc).rails("LM12UU")
    inner = bench.plate((100, 100, 10))
    for i in range(DEPTH):
        inner = container(doc, [inner], f"Level{i}", type_id="App::DocumentObjectGroup")
    axis = api.add_axis(doc, bench.bushings, [inner], gravity=(0, 0, -G))
    assert [mass.kg for mass in api.check(axis).model.masses] == approx([0.27])
