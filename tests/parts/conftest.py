import pytest

from linear_bearing_wb.parts import catalogue


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty folder for the user's catalogues."""
    monkeypatch.setenv("LINEAR_BEARING_CATALOG", str(tmp_path))
    catalogue.reload()
    return tmp_path
