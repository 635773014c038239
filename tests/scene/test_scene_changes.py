import contextlib
import random

import FreeCAD as App
import pytest
from support.containers import at, box, container, link, link_array, origins, recomputed

from linear_bearing_wb import api
from linear_bearing_wb.scene.scene import Scene, scene_of


def test_a_change_names_only_what_it_touched(doc):
    part = container(doc, [box(doc, "A"), box(doc, "B", at(20, 0, 0))])
    scene = recomputed(doc)
    revision, untouched = scene.revision, scene.by_key["Part.B."]
    assert recomputed(doc).changes_since(revision) == []
    doc.A.Height = 30
    ((key, old, new),) = recomputed(doc).changes_since(revision)
    assert (key, old.z_max, new.z_max) == ("Part.A.", pytest.approx(10), pytest.approx(30))
    revision = scene.revision
    part.addObject(box(doc, "C"))
    assert [(key, old) for key, old, _ in recomputed(doc).changes_since(revision)] == [("Part.C.", None)]
    assert scene.by_key["Part.B."] is untouched


def test_a_density_on_a_container_changes_all_in_it(doc):
    part = container(doc, [box(doc, "A"), box(doc, "B", at(20, 0, 0))])
    revision = recomputed(doc).revision
    api.set_density(part, 2700)
    assert {change.key for change in scene_of(doc).changes_since(revision)} == {"Part.A.", "Part.B."}


def test_a_revision_from_elsewhere_means_anything(doc):
    assert scene_of(doc).changes_since(scene_of(App.newDocument()).revision) is None


def test_reading_changes_nothing(doc):
    link(doc, container(doc, [box(doc)]), placement=at(30, 0, 0))
    doc.recompute()
    before = doc.Content
    scene = scene_of(doc)
    assert scene.problems_under([], scene.instances) == []
    assert doc.Content == before
    assert not any("Touched" in obj.State for obj in doc.Objects)


def test_it_can_be_read_in_the_middle_of_a_recompute(doc):
    seen = []

    class Reader:
        def execute(self, obj):
            seen.append(scene_of(doc).instances[0].box.z_max)

    solid, reader = box(doc), doc.addObject("App::FeaturePython")
    reader.addProperty("App::PropertyLink", "After")
    reader.Proxy, reader.After = Reader(), solid
    doc.recompute()
    solid.Height = 25
    doc.recompute()
    assert seen == pytest.approx([10, 25])


def test_reverting_a_document(doc, tmp_path):
    box(doc)
    doc.recompute()
    doc.saveAs(str(tmp_path / "machine.FCStd"))
    doc.Box.Placement = at(9, 0, 0)
    assert origins(scene_of(doc).instances) == [(9, 0, 0)]
    doc.restore()
    assert origins(scene_of(doc).instances) == [(0, 0, 0)]


def summary(scene):
    rows = {
        key: (each.name, each.kind, each.visible, scene.counts(each), [round(value, 6) for value in each.box])
        for key, each in scene.by_key.items()
    }
    return rows, [(problem.key, problem.code) for problem in scene.problems]


def read_afresh(doc):
    scene = Scene(doc)
    scene._refresh()
    scene._cache.journal.close()
    return summary(scene)


def edit_at_random(doc, rng):
    types = ("Part::Box", "Part::Cut", "Part::Compound", "Part::FeaturePython", "App::Link", "App::Part")
    things = [obj for obj in doc.Objects if obj.TypeId in types]
    solids = [obj for obj in things if obj.isDerivedFrom("Part::Feature") and not obj.InList]
    holders = [obj for obj in doc.Objects if obj.TypeId in ("App::Part", "App::DocumentObjectGroup")]
    place = at(*(rng.choice([0, 20, 40]) for _ in range(3)))
    action = rng.choice(["box", "part", "bushing", "folder"] if len(things) < 4 else range(16))
    thing = rng.choice(things) if things else None
    if action in (3, 4) and doc.UndoMode and App.Version()[:2] == ["1", "0"]:
        return  # undoing the making of a link leaves a freed object in the document, and FreeCAD crashes
    if action in ("box", 0):
        box(doc, placement=place)
    elif action in ("part", 1):
        container(doc, [], placement=place)
    elif action in ("bushing", 2):
        rng.choice([lambda: api.add_bushing(doc, "LM8UU", place), lambda: api.add_shaft(doc, 8, 90, place)])()
    elif action == "folder":
        doc.addObject("App::DocumentObjectGroup")
    elif action == 3:
        link(doc, thing, placement=place)
    elif action == 4:
        link_array(doc, thing, [place, at(z=77)], show_elements=rng.random() < 0.5)
    elif action in (5, 6) and holders:
        holder = rng.choice(holders)
        if holder is not thing and holder not in thing.OutListRecursive:
            with contextlib.suppress(RuntimeError, App.Base.FreeCADError):  # FreeCAD refuses some moves
                holder.addObject(thing)
    elif action == 7 and holders:
        rng.choice(holders).removeObject(thing)
    elif action == 8:
        doc.removeObject(thing.Name)
    elif action == 9:
        rng.choice(things + doc.findObjects("App::LinkElement")).Placement = place
    elif action == 10:
        thing.Label = f"Thing {rng.randrange(1000)}"
    elif action == 11:
        thing.Visibility = not thing.Visibility
    elif action == 12 and len(solids) > 1:
        cut = doc.addObject("Part::Cut")
        cut.Base, cut.Tool = rng.sample(solids, 2)
    elif action == 13 and len(solids) > 1:
        doc.addObject("Part::Compound").Links = rng.sample(solids, 2)
    elif action == 14 and thing.TypeId == "Part::Box":
        thing.Height = rng.choice([0, 5, 15])


@pytest.mark.parametrize("seed", range(12))
def test_after_any_edits_it_equals_a_fresh_reading(doc, seed):
    rng = random.Random(seed)
    doc.UndoMode = int(seed % 3 > 0)
    for _ in range(70):
        before, revision = summary(scene_of(doc))[0], scene_of(doc).revision
        for _ in range(rng.choice([1, 1, 3])):
            if rng.random() < 0.2:
                rng.choice([doc.undo, doc.undo, doc.redo])()
                continue
            doc.openTransaction("Edit")
            edit_at_random(doc, rng)
            if rng.random() < 0.7:
                doc.recompute()
            (doc.abortTransaction if rng.random() < 0.1 else doc.commitTransaction)()
        after = summary(scene_of(doc))
        assert after == read_afresh(doc)
        different = {key for key in {*before, *after[0]} if before.get(key) != after[0].get(key)}
        assert different <= {change.key for change in scene_of(doc).changes_since(revision)}
