"""What is kept on disk to start faster changes no answer."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.helpers import ROOT

ARGUMENTS = ["size", "medium=steam", "flow=950", "inlet_pressure=15", "outside_air=yes", "--format", "json"]
SPREAD = """
import json, valvesage
from valvesage.authoring.rule_changes import spread
from valvesage.cli import run
for number, (_, facts) in enumerate(spread()):
    options = {"catalog": "danfoss", "practice": "iec"} if number % 3 == 0 else {}
    print(json.dumps(valvesage.size(facts, **options).to_dict(justification=number % 20 == 0)))
run(["rules", "book"]), run(["rules", "show", "steam-cv"])
"""


def printed(cache, *arguments, **environment):
    environment = os.environ | {"VALVESAGE_CACHE": str(cache), **environment}
    ran = subprocess.run([sys.executable, *arguments], env=environment, capture_output=True, check=True)
    assert ran.stderr == b""
    return ran.stdout


def sized(cache, **environment):
    return printed(cache, "-m", "valvesage", *ARGUMENTS, **environment)


def test_what_was_kept_gives_the_same_bytes_as_the_files_do(tmp_path):
    fresh = printed(tmp_path, "-c", SPREAD)
    written = {path: path.stat().st_mtime_ns for path in tmp_path.iterdir()}
    assert printed(tmp_path, "-c", SPREAD) == fresh
    assert (len(written) > 4, {path: path.stat().st_mtime_ns for path in tmp_path.iterdir()}) == (True, written)


@pytest.mark.parametrize(
    "spoil", [lambda data: data[:-9], lambda data: data.replace(b"0.8,", b"0.3,"), lambda _: b"\xff"]
)
def test_a_damaged_file_is_not_believed(tmp_path, spoil):
    fresh = sized(tmp_path)
    for path in tmp_path.iterdir():
        path.write_bytes(spoil(path.read_bytes()))
    assert sized(tmp_path) == fresh


def test_one_file_in_anothers_place_is_not_believed(tmp_path):
    fresh = sized(tmp_path)
    first, *others = tmp_path.iterdir()
    for path in others:
        shutil.copy(first, path)
    assert sized(tmp_path) == fresh


def test_it_works_where_nothing_can_be_written(file):
    assert sized(file("") / "below a file") == sized("off")


def test_an_edit_to_a_built_in_file_is_noticed_though_its_size_and_time_are_the_same(tmp_path):
    package = shutil.copytree(ROOT / "app", tmp_path / "site/valvesage")
    for name in ("engine", "knowledge", "reports", "rules"):
        shutil.copytree(ROOT / name, package / name)

    def drop():
        # -S and the path by hand, so that the copy is imported and no other install. Embedded Python has no PYTHONPATH.
        path = [str(package.parent), *sys.path]
        script = f"import sys; sys.path[:0] = {path!r}; from valvesage.__main__ import main; main()"
        record = printed(tmp_path / "cache", "-S", "-c", script, *ARGUMENTS)
        return json.loads(record)["facts"]["design_drop"]["value"]

    figures = Path(package, "knowledge/figures.yaml")
    before, about = drop(), figures.stat()
    figures.write_bytes(figures.read_bytes().replace(b"value: 80%", b"value: 60%"))
    os.utime(figures, ns=(about.st_atime_ns, about.st_mtime_ns))
    assert (before, drop()) == (12, 9)
