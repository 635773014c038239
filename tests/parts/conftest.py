import pytest

from linear_bearing_wb.parts import catalogue
from linear_bearing_wb.parts.user import read_file


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty folder for the user's catalogues."""
    monkeypatch.setenv("LINEAR_BEARING_CATALOG", str(tmp_path))
    catalogue.reload()
    return tmp_path


@pytest.fixture
def read(tmp_path):
    def read(content, name="my.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        found, problems = read_file(tmp_path / name)
        return [part for _, part in found], problems

    return read
