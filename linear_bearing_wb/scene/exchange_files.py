"""Whether a STEP, IGES or BREP file is whole. FreeCAD reads what it can of a damaged one, and says nothing."""

from __future__ import annotations

import codecs
import gzip
import io
import re
import zipfile
import zlib

from ..errors import InputError
from ..parts.code_pages import ENCODING_VARIABLE, WESTERN, decode_legacy

STEP, IGES, BREP = "step", "iges", "brep"
MAX_UNPACKED_BYTES = 2_000_000_000

_TEXT_OR_COMMENT = re.compile(rb"'[^']*'|/\*.*?\*/", re.DOTALL)
_ENTITY = re.compile(rb"\s*#(\d+)\s*=\s*(\(?\s*\w*)")
# Some exporters write broken references to colours and layers. Those do not affect the geometry.
_ONLY_LOOKS = re.compile(rb"STYLE|PRESENTATION|COLOUR|INVISIBILITY|DRAUGHTING|ANNOTATION")
_MESH_TEXTS = {
    "STL": re.compile(rb"\A\s*solid\b.*?\b(facet\s+normal|endsolid)\b", re.DOTALL | re.IGNORECASE),
    "OBJ": re.compile(rb"^v +[-+.\deE]+ +[-+.\deE]+ +[-+.\deE]+", re.MULTILINE),
    "PLY": re.compile(rb"\Aply\s+format "),
    "OFF": re.compile(rb"\AOFF\s+\d"),
    "AMF": re.compile(rb"<amf\b"),
    "glTF": re.compile(rb"\AglTF"),
}


def unpacked(content: bytes, name: str) -> bytes:
    """Return the text of a file without any compression (as in .stpZ) or byte-order mark."""
    try:
        if content.startswith(b"\x1f\x8b"):
            content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(MAX_UNPACKED_BYTES)
        elif content.startswith(b"PK"):
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                files = [member for member in archive.infolist() if not member.is_dir()]
                if any(member.filename.lower().endswith(".model") for member in files):
                    raise _mesh_refusal(name, "3MF")
                if len(files) != 1:
                    raise InputError(f"{name} is an archive, but not a FreeCAD document or one STEP file.")
                content = archive.open(files[0]).read(MAX_UNPACKED_BYTES)
    except (OSError, EOFError, zlib.error, zipfile.BadZipFile, RuntimeError):
        raise InputError(f"{name} is truncated or damaged: it cannot be unpacked.") from None
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace").encode()
    return content[len(codecs.BOM_UTF8) :] if content.startswith(codecs.BOM_UTF8) else content


def whole_format(content: bytes, name: str) -> str:
    """Return STEP, IGES or BREP, judged by the content. Raises InputError for any other file, or a damaged one."""
    head = content[:1024]
    if b"ISO-10303-21" in head:
        kind, damage = STEP, _step_damage(content)
    elif re.match(rb".{72}S *0*1\s", head):
        kind, damage = IGES, _iges_damage(content)
    elif b"CASCADE Topology" in head:
        kind, damage = BREP, _brep_damage(content)
    elif mesh_format := _mesh_format(content):
        raise _mesh_refusal(name, mesh_format)
    else:
        raise InputError(f"{name} is {'not a FreeCAD document, nor STEP, IGES or BREP' if head else 'empty'}.")
    if damage:
        raise InputError(f"{name} is {damage}. Export it again.")
    return kind


def _mesh_format(content: bytes) -> str | None:
    triangles = int.from_bytes(content[80:84], "little")  # a binary STL file counts them, at 50 bytes each
    if triangles and 0 <= len(content) - 84 - 50 * triangles < 50:
        return "STL"
    return next((kind for kind, pattern in _MESH_TEXTS.items() if pattern.search(content[:4096])), None)


def _mesh_refusal(name: str, kind: str) -> InputError:
    return InputError(
        f"{name} is a mesh ({kind}). A mesh has only triangles, so no shaft, rail or bearing can be recognised in it. "
        "Export the machine as STEP from the program that drew it. Or import the mesh into FreeCAD, add the guides "
        "with this workbench, and check that document: there a closed mesh is weighed and moves with its carriage."
    )


def with_standard_names(content: bytes, name: str) -> tuple[bytes, str]:
    """Return a STEP file with its names in the standard's own escapes, and a sentence if their code page was guessed.

    The standard allows only ASCII, but many programs write names in the code page of their system.
    """
    if content.isascii():
        return content, ""
    try:
        text, guess = content.decode(), ""
    except UnicodeDecodeError:
        unknown = f"its names are in an unknown code page, so they may look wrong. Set {ENCODING_VARIABLE} to it."
        try:
            text, guess = decode_legacy(content) or (content.decode(WESTERN, "replace"), unknown)
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
    escaped = re.sub(r"[^\x00-\x7f]+", lambda run: f"\\X2\\{run[0].encode('utf-16-be').hex().upper()}\\X0\\", text)
    return escaped.encode(), guess and f"{name}: {guess}"


def _step_damage(content: bytes) -> str | None:
    if b"END-ISO-10303-21" not in content[-4096:]:
        return "truncated: it lacks a STEP file's last line"
    defined: set[bytes] = set()
    needed: set[bytes] = set()
    data = _TEXT_OR_COMMENT.sub(b"", content).replace(b"\r", b"").replace(b"\n", b"")
    for statement in data[max(data.find(b";DATA"), 0) :].split(b";"):
        entity = _ENTITY.match(statement)
        is_sound = statement.count(b"(") == statement.count(b")") and statement.count(b"=") == bool(entity)
        if not is_sound or b"\0" in statement.rstrip(b"\0") or (not entity and b"#" in statement):
            return f"damaged: its text is broken off at {statement.strip()[:30].decode('ascii', 'replace')!r}"
        if entity:
            defined.add(entity[1].lstrip(b"0"))
            if not _ONLY_LOOKS.search(entity[2]):
                needed.update(re.findall(rb"#0*([1-9]\d*)", statement))
    missing = needed - defined
    return f"damaged: entity #{min(map(int, missing))} and {len(missing) - 1} more are missing" if missing else None


def _iges_damage(content: bytes) -> str | None:
    """Return what is wrong with an IGES file, or None.

    The last line counts the lines of each section.
    """
    lines = [line for line in content.splitlines() if len(line) > 72]
    counts = re.match(rb"S *(\d+)G *(\d+)D *(\d+)P *(\d+)", lines[-1])
    if not counts:
        return "truncated: it lacks an IGES file's last line"
    found = [sum(line[72] == section for line in lines) for section in b"DP"]
    return None if found == [int(counts[3]), int(counts[4])] else "damaged: lines are missing from it"


def _brep_damage(content: bytes) -> str | None:
    """Return what is wrong with a BREP file, or None.

    The file counts its shapes, and ends with a reference to the outermost.
    """
    count = re.search(rb"^TShapes (\d+)", content, re.MULTILINE)
    if not count or not re.search(rb"\*\s+[-+ie]\d+ \d+\s*\d*\s*$", content[-200:]):
        return "truncated: it lacks a BREP file's last line"
    found = re.findall(rb"^(?:Ve|Ed|Wi|Fa|Sh|So|CS|Co)\s*$", content[count.end() :], re.MULTILINE)
    return None if len(found) == int(count[1]) else "damaged: shapes are missing from it"
