"""The folders import only what docs/architecture.md allows."""

import re

import pytest

from .helpers import ROOT

ALLOWED = {"engine": set(), "knowledge": {"engine"}, "reports": {"engine", "knowledge"}}


@pytest.mark.parametrize("folder", ALLOWED)
def test_a_folder_imports_only_those_below_it(folder):
    imported = set()
    for path in (ROOT / folder).rglob("*.py"):
        up_to_the_package = r"\." * (len(path.relative_to(ROOT).parts))
        imported |= set(
            re.findall(rf"from (?:{up_to_the_package}|valvesage\.?)(\w*) ?\S*\s*import", path.read_text("utf-8"))
        )
    assert imported == ALLOWED[folder]
