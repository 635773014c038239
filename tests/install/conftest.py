import pytest
from support.user import CHECKOUT, MAIN_JOB, User, copy_working_tree


@pytest.fixture
def user(tmp_path):
    return User(tmp_path / "home")


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """A git repository of the working tree, outside the checkout."""
    author = User(tmp_path_factory.mktemp("author"))
    folder = author.home / "LinearBearing"
    copy_working_tree(folder)
    git = ["git", "-C", folder, "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    author.run(*git, "init", "--initial-branch=main")
    author.run(*git, "add", ".")
    author.run(*git, "commit", "--message=The working tree")
    return folder


@pytest.fixture(scope="session")
def slide_file(tmp_path_factory):
    """The main job's saved document."""
    author = User(tmp_path_factory.mktemp("author"))
    author.mod.mkdir()
    (author.mod / "LinearBearing").symlink_to(CHECKOUT)
    author.in_freecad(MAIN_JOB)
    return author.home / "slide.FCStd"
