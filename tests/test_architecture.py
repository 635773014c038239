"""Imports go one way, and the source uses nothing that a supported FreeCAD, Qt or Python lacks."""

import ast
import importlib.util
from pathlib import Path

import graphlib
import pytest

PACKAGE = "linear_bearing_wb"
SOURCE = Path(__file__).resolve().parents[1] / PACKAGE
TREES = {path.relative_to(SOURCE): ast.parse(path.read_text("utf-8")) for path in sorted(SOURCE.rglob("*.py"))}

# A layer may import itself and those on earlier lines.
LAYERS = [
    {"freecad_types"},
    {"__init__", "__version__", "errors", "kinds", "resources", "chatter"},
    {"files", "startup", "units", "user_locale"},
    {"parts"},
    {"calc"},
    {"report"},
    {"solids", "quick"},
    {"shapes"},
    {"scene"},
    {"axes"},
    {"scan"},
    {"rescan"},
    {"objects"},
    {"api"},
    {"cli", "gui"},
    {"launcher"},
    {"__main__"},
]
RANK = {name: rank for rank, names in enumerate(LAYERS) for name in names}

FREECAD = {"FreeCAD", "Part", "Import", "Mesh", "Draft", "Spreadsheet", "TechDraw", "Materials"}
WINDOW = {"FreeCADGui", "PySide", "pivy"}
NOT_EVERYWHERE = {"PySide2", "PySide6", "PyQt5", "PyQt6", "shiboken2", "shiboken6", "scipy", "matplotlib", "openpyxl"}
GONE_IN_QT6 = {"QRegExp", "QRegExpValidator", "QDesktopWidget", "QTextCodec", "QMatrix", "QGLWidget", "qApp"}
GONE_IN_QT6 |= {"setMargin", "MidButton", "setTabStopWidth", "toTime_t", "HighQualityAntialiasing"}
GONE_IN_NUMPY2 = {"float_", "NaN", "Inf", "product", "cumproduct", "alltrue", "sometrue", "trapz", "in1d", "row_stack"}
AFTER_PYTHON38 = {"removeprefix", "removesuffix", "is_relative_to", "with_stem", "bit_count"}
AFTER_PYTHON38_QUALIFIED = {"functools.cache", "itertools.pairwise", "math.cbrt", "math.lcm", "math.nextafter"}


def layer_of(name):
    return Path(name).stem


def imports(path, tree):
    """Yield each imported name in full, with its statement."""
    package = ".".join([PACKAGE, *path.parts[:-1]])
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from ((alias.name, node) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            yield from ((f"{module}.{alias.name}", node) for alias in node.names)


def names_in(tree):
    return {node.attr if isinstance(node, ast.Attribute) else getattr(node, "id", None) for node in ast.walk(tree)}


def may_import(layer, name):
    top, _, rest = name.partition(".")
    if top != PACKAGE:
        if top in WINDOW:
            return layer == "gui"
        return top not in NOT_EVERYWHERE and not (
            top in FREECAD and layer in ("units", "parts", "calc", "report", "quick")
        )
    target = layer_of(rest.partition(".")[0] or "__init__")
    return target == layer or RANK[target] < RANK[layer]


def test_every_module_has_a_layer():
    assert [str(path) for path in TREES if layer_of(path.parts[0]) not in RANK] == []


def test_imports_go_one_way():
    wrong = [
        f"{path}:{statement.lineno} imports {name}"
        for path, tree in TREES.items()
        for name, statement in imports(path, tree)
        if not may_import(layer_of(path.parts[0]), name)
    ]
    assert wrong == []


@pytest.mark.parametrize(
    ("path", "source", "allowed"),
    [
        ("calc/life.py", "from ..parts.part import Part", True),
        ("calc/life.py", "from .. import api", False),
        ("calc/life.py", "def f():\n import FreeCAD", False),
        ("scene/scene.py", "import linear_bearing_wb.objects.axis", False),
        ("objects/axis.py", "from ..gui import views", False),
        ("objects/axis.py", "if App.GuiUp:\n from ..gui import views", False),
        ("objects/axis.py", "if App.GuiUp:\n import FreeCADGui", False),
        ("gui/panel.py", "from PySide2 import QtCore", False),
    ],
)
def test_the_import_rule_itself(path, source, allowed):
    tree = ast.parse(source)
    ((name, _),) = imports(Path(path), tree)
    assert may_import(Path(path).parts[0], name) is allowed


def run_time_imports():
    """The modules that each imports, in functions too. One under TYPE_CHECKING is never run."""
    modules = {".".join((PACKAGE, *path.with_suffix("").parts)).removesuffix(".__init__"): path for path in TREES}
    for module, path in modules.items():
        tree = TREES[path]
        guards = [n for n in ast.walk(tree) if isinstance(n, ast.If) and "TYPE_CHECKING" in names_in(n.test)]
        unrun = {node for guard in guards for child in guard.body for node in ast.walk(child)}
        names = (name for name, statement in imports(path, tree) if statement not in unrun)
        yield module, {name if name in modules else name.rpartition(".")[0] for name in names} & set(modules) - {module}


def test_there_is_no_import_circle():
    graphlib.TopologicalSorter(dict(run_time_imports())).prepare()


def test_values_have_named_types():
    assert [str(path) for path, tree in TREES.items() if "Any" in names_in(tree)] == ["freecad_types.py"]


def test_every_module_says_what_it_is_for():
    assert [str(path) for path, tree in TREES.items() if not ast.get_docstring(tree) and path.stem != "__main__"] == []


def test_every_folder_is_a_package():
    assert {str(path.parent) for path in TREES if path.with_name("__init__.py") not in TREES} == set()


def test_uses_nothing_that_some_version_lacks():
    lacking = AFTER_PYTHON38_QUALIFIED | {f"np.{name}" for name in GONE_IN_NUMPY2}
    wrong = []
    for path, tree in TREES.items():
        imported = {name for name, _ in imports(path, tree)}
        names = names_in(tree) | {name.rpartition(".")[2] for name in imported}
        attributes = [node for node in ast.walk(tree) if isinstance(node, ast.Attribute)]
        qualified = imported | {f"{node.value.id}.{node.attr}" for node in attributes if hasattr(node.value, "id")}
        found = names & (GONE_IN_QT6 | AFTER_PYTHON38) | qualified & lacking
        strings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Constant)}
        spellings = {"exec", "exec_"} & ({node.attr for node in attributes} | strings)
        if len(spellings) == 1:  # Qt5 has only exec_, which Qt6 deprecates: a module must allow for both
            found |= spellings
        wrong += [f"{path} uses {name}" for name in sorted(found)]
    assert wrong == []


def test_source_is_python_3_8():
    for path, tree in TREES.items():
        ast.parse((SOURCE / path).read_text("utf-8"), str(path), feature_version=(3, 8))
        assert evaluated_generics(tree) == [], f"{path} subscripts a built-in type outside an annotation"


def evaluated_generics(tree):
    """Return the lines where `list[int]` or the like is evaluated, as in an alias. Python 3.8 raises there."""
    annotations = [getattr(node, field, None) for node in ast.walk(tree) for field in ("annotation", "returns")]
    guards = [node for node in ast.walk(tree) if isinstance(node, ast.If) and "TYPE_CHECKING" in names_in(node.test)]
    unevaluated = {node for root in [*filter(None, annotations), *guards] for node in ast.walk(root)}
    return [
        node.lineno
        for node in ast.walk(tree)
        if isinstance(node, ast.Subscript)
        and getattr(node.value, "id", None) in ("list", "dict", "tuple", "set", "frozenset", "type")
        and node not in unevaluated
    ]
