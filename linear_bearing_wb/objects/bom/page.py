"""The bill of materials on a TechDraw page."""

from __future__ import annotations

from pathlib import Path

import FreeCAD as App

from ...errors import InputError
from ...freecad_types import Document, DocumentObject
from ..base.properties import Property, add_missing, assign
from .cells import last_column
from .layout import address, letters

_VIEW, _PAGE = "TechDraw::DrawViewSpreadsheet", "TechDraw::DrawPage"
_BLANK_A3 = "A3_Landscape_blank.svg"
_PIXELS_PER_MM = 3.78  # as TechDraw draws a spreadsheet at scale 1
_TEXT_SIZE = 14.0  # pixels
_MARGIN = 22.0  # mm; clears the frame of an ISO 5457 sheet
_TITLE_BLOCK = 50.0  # mm kept free at the foot
_FIT = Property("FitToPage", "Bool", "Linear Bearing", "Keep the table at the top of the page, scaled to fit it", True)


def require_page(doc: Document, page: DocumentObject) -> None:
    """Raise InputError if `page` is neither None nor a TechDraw page of `doc`, or if a needed template is missing."""
    is_page = hasattr(page, "isDerivedFrom") and page.isDerivedFrom(_PAGE) and page.Document == doc
    if page is not None and not is_page:
        raise InputError(f"A TechDraw page of {doc.Label} is needed, not {getattr(page, 'Label', page)!r}.")
    if all(getattr(other, "Template", None) is None for other in ([page] if page else doc.findObjects(_PAGE)[:1])):
        _blank_template()  # before anything is made


def _blank_template() -> str:
    """Return the path of FreeCAD's blank A3 template. FreeCAD 1.1 keeps it in a sub-folder."""
    folder = Path(App.getResourceDir(), "Mod", "TechDraw", "Templates")
    found = min(folder.rglob(_BLANK_A3), key=lambda path: len(path.parts), default=None)
    if found is None:
        raise InputError(f"{_BLANK_A3} is not in {folder}. Make a page with a template, and put the BOM on that.")
    return str(found)


def show_on_page(sheet: DocumentObject, page: DocumentObject) -> DocumentObject:
    """Show the sheet on a TechDraw page, and return the view. With no page, use an existing one or make one."""
    doc = sheet.Document
    views = _views_of(sheet)
    pages = [*map(_page_of, views), *(obj for obj in doc.Objects if obj.isDerivedFrom(_PAGE))]
    page = page or next(filter(None, pages), None) or doc.addObject(_PAGE, "Page")
    if page.Template is None:
        page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
        page.Template.Template = _blank_template()
    view = next((view for view in views if view in page.Views), None)
    if view is None:
        view = doc.addObject(_VIEW, "BomView")
        add_missing(view, [_FIT])
        view.Source, view.TextSize = sheet, _TEXT_SIZE
        page.addView(view)
    update_views(sheet)
    return view


def update_views(sheet: DocumentObject) -> None:
    """Bring the sheet's views up to date. Views that the user made keep their range, place and scale."""
    for view in _views_of(sheet):
        page = _page_of(view)
        if hasattr(view, _FIT.name):
            assign(view, CellStart="A1", CellEnd=address(last_column(sheet), _line_count(sheet)))
            if view.FitToPage and page is not None and page.Template is not None:
                _fit(view, sheet, page.Template.Width.Value, page.Template.Height.Value)
        for obj in filter(None, (view, page)):
            obj.recompute()
            obj.purgeTouched()


def _line_count(sheet: DocumentObject) -> int:
    """Return how many lines of the sheet a view shows.

    TechDraw takes each column's width from its last cell, so the range must not end on a note, which is merged.
    """
    return len(sheet.Lines) + ("\t" not in sheet.Lines[-1])


def _views_of(sheet: DocumentObject) -> list[DocumentObject]:
    return [obj for obj in dict.fromkeys(sheet.InList) if obj.isDerivedFrom(_VIEW)]


def _page_of(view: DocumentObject) -> DocumentObject:
    return next((obj for obj in view.InList if obj.isDerivedFrom(_PAGE)), None)


def _fit(view: DocumentObject, sheet: DocumentObject, page_width: float, page_height: float) -> None:
    width = sum(sheet.getColumnWidth(letters(place)) for place in range(last_column(sheet) + 1)) / _PIXELS_PER_MM
    height = sum(sheet.getRowHeight(str(i + 1)) for i in range(_line_count(sheet))) / _PIXELS_PER_MM
    scale = min(1.0, (page_width - 2 * _MARGIN) / width, (page_height - 2 * _MARGIN - _TITLE_BLOCK) / height)
    if scale > 0:
        assign(view, ScaleType="Custom", Scale=scale, X=page_width / 2, Y=page_height - _MARGIN - scale * height / 2)
