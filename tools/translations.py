"""Write translations/LinearBearing.ts, the template for Qt Linguist, from the texts that the source marks."""

import ast
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
TEMPLATE = ROOT / "translations" / "LinearBearing.ts"


def marked_texts():
    """(context, text) for each `translate` or `QT_TRANSLATE_NOOP` of literals, each figure's title, each tooltip."""
    for path in sorted((ROOT / "linear_bearing_wb").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = getattr(getattr(node, "func", None), "id", None)
            texts = [getattr(argument, "value", None) for argument in getattr(node, "args", ())] if name else []
            if name in ("translate", "QT_TRANSLATE_NOOP") and all(isinstance(text, str) for text in texts):
                yield tuple(texts)
            elif name == "ShownFigure" and len(texts) > 1 and isinstance(texts[1], str):
                yield "Axis", texts[1]
            elif name in ("Property", "output") and len(texts) > 3 and isinstance(texts[3], str):
                yield "App::Property", texts[3]


def template():
    root, contexts = ElementTree.Element("TS", version="2.1"), {}
    for context, text in sorted(set(marked_texts())):
        if context not in contexts:
            contexts[context] = ElementTree.SubElement(root, "context")
            ElementTree.SubElement(contexts[context], "name").text = context
        message = ElementTree.SubElement(contexts[context], "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(message, "translation", type="unfinished")
        message.tail = "\n"
    return '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n' + ElementTree.tostring(root, "unicode") + "\n"


if __name__ == "__main__":
    TEMPLATE.write_text(template(), encoding="utf-8")
