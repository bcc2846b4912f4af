"""Nothing that is in the source folders may fall out of the wheel."""

import tomllib
from pathlib import Path

import pytest

from .helpers import ROOT

SETUP = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]


def package_of(folder, top, name):
    return ".".join((name, *folder.relative_to(ROOT / top).parts))


def test_every_folder_of_code_is_listed_as_a_package():
    found = {
        package_of(path.parent, top, name)
        for name, top in SETUP["package-dir"].items()
        for path in (ROOT / top).rglob("*.py")
    }
    assert found == set(SETUP["packages"])


@pytest.mark.parametrize(("name", "top"), SETUP["package-dir"].items())
def test_every_data_file_is_matched_by_a_pattern(name, top):
    files = {path for path in (ROOT / top).rglob("*.*") if path.is_file() and path.suffix not in (".py", ".pyc")}
    matched = {
        path
        for package, patterns in SETUP["package-data"].items()
        if package.startswith(name)
        for pattern in patterns
        for path in Path(ROOT, top, *package.removeprefix(name).split(".")).glob(pattern)
    }
    assert files - matched == set()
