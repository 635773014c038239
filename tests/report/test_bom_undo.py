"""The BOM sheet through undo and redo."""

import re

from linear_bearing_wb import api
from linear_bearing_wb.objects.base.undo import transaction


def shown(sheet):
    """A cell with no value shows as #PENDING."""
    cells = re.findall(r'<Cell address="(\w+)"[^>]*content=', sheet.cells.Content)
    return {cell: getattr(sheet, cell, "#PENDING") for cell in cells}


def test_a_cell_that_changes_between_a_number_and_text_comes_back(doc):
    doc.UndoMode = 1
    axis = api.add_slide(doc, stroke=300, payload_kg=8, part="SC16UU", speed=0.3)
    sheet = api.add_bom_sheet(doc)
    doc.recompute()
    states = [shown(sheet)]
    for part in ("SC30UU", "SC12UU", "SC30UU"):
        with transaction(doc, "Size"):
            api.apply_size(axis, part)
        states.append(shown(sheet))
    assert len({type(state["E3"]) for state in states}) > 1
    for state in states[-2::-1]:
        doc.undo()
        assert shown(sheet) == state
    for state in states[1:]:
        doc.redo()
        assert shown(sheet) == state
    assert "Touched" not in sheet.State
