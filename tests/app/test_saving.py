"""What an output may never replace. The data are made up."""

import os
import shutil
from pathlib import Path

import pytest

import valvesage
from valvesage import rules

COILS = "Tag,Medium,GPM\nA,CHW,20\n"
TABLE = "tables:\n  spares: {file: spares.csv, columns: {model: text}, source: A made-up office}\n"
WATER = ("medium=chw", "flow=20")


@pytest.fixture
def desk(cli, file, tmp_path, monkeypatch):
    """A folder with one of each kind of input."""
    monkeypatch.chdir(tmp_path)
    cli("rules", "init", "office")
    file(COILS, "coils.csv")
    file("Model,Size,Cv,Style,Ways\nM-1,1,10,globe,2\n", "ours.csv")
    file("medium: chw\nflow: 20\n", "coil.yaml")
    file("schedules: [coils.csv]\nrules: [office]\ncatalog: [ours.csv style=globe]\n", "job.yaml")
    file(TABLE, "one.yaml")
    file("model\nM-1\n", "spares.csv")
    cli("size", *WATER, "--rules", "office", "-o", "saved.json")
    return tmp_path


def everything_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    "command",
    [
        "schedule coils.csv --rules office -o office/standard.xlsx",
        "schedule job.yaml -o office/standard.xlsx",
        "schedule job.yaml -o ours.csv",
        "schedule job.yaml --catalog bundled -o ours.csv",
        "schedule job.yaml -o office/../coils.csv",
        "schedule job.yaml --format text -o job.yaml",
        "schedule coils.csv --rules one.yaml -o spares.csv",
        "compare coils.csv job.yaml -o office/standard.xlsx",
        "compare saved.json coils.csv -o saved.json",
        "size coil.yaml --format json -o coil.yaml",
        "size coil.yaml --rules office --format text -o office/office.yaml",
        "why flow coil.yaml --format text -o coil.yaml",
        "replay saved.json -o saved.json",
        "replay saved.json --format text -o office/office.yaml",
        "rules book --rules office --format html -o office/standard.xlsx",
        "rules list --rules one.yaml --format text -o one.yaml",
        "catalog check ours.csv --format text -o ours.csv",
    ],
)
def test_no_command_replaces_a_file_that_it_read(cli, desk, command):
    before = everything_in(desk)
    ran = cli(*command.split())
    assert "This is an input file" in ran.err
    assert ran.status == 2
    assert everything_in(desk) == before


def test_an_input_is_known_under_another_name(cli, file, tmp_path):
    os.link(file(COILS, "coils.csv"), tmp_path / "link.csv")
    assert "This is an input file" in cli("schedule", tmp_path / "coils.csv", "-o", tmp_path / "link.csv").err


def test_the_built_in_rules_are_inputs_too(cli, tmp_path, monkeypatch):
    shutil.copytree(Path(rules.__file__).parent, tmp_path / "rules")
    monkeypatch.setattr(rules.__spec__, "origin", str(tmp_path / "rules/__init__.py"))
    target = min((tmp_path / "rules").glob("*.yaml"))
    assert "This is an input file" in cli("size", *WATER, "--format", "text", "-o", target).err


def test_python_does_not_replace_an_input_either(desk):
    result, before = valvesage.size_schedule("job.yaml"), everything_in(desk)
    for name in ("office/standard.xlsx", "coils.csv", "ours.csv"):
        with pytest.raises(valvesage.InputError, match="This is an input file"):
            result.write(name)
    assert everything_in(desk) == before


@pytest.mark.parametrize(("standard", "output"), [("one.yaml", "sized.csv"), ("office", "office/sized.html")])
def test_an_earlier_output_beside_the_rules_is_replaced(cli, desk, standard, output):
    (desk / output).write_text("earlier")
    assert cli("schedule", "coils.csv", "--rules", standard, "-o", output).status == 0
    assert "selected" in (desk / output).read_text(encoding="utf-8")


def test_what_one_run_read_the_next_may_write(cli, desk):
    cli("replay", "saved.json")
    assert cli("size", *WATER, "-o", "saved.json").status == 0


def test_a_read_only_file_is_not_replaced(cli, file):
    issued = file("as issued", "issued.html")
    issued.chmod(0o444)
    ran = cli("size", *WATER, "-o", issued)
    assert "read-only" in ran.err
    assert ran.status == 2
    assert issued.read_text() == "as issued"


def test_a_file_that_is_held_open_is_named_and_left_whole(cli, file, tmp_path, monkeypatch):
    def as_on_windows(*_):
        raise PermissionError(13, "Access is denied")

    held = file("earlier", "held.html")
    monkeypatch.setattr(Path, "replace", as_on_windows)
    ran = cli("size", *WATER, "-o", held)
    assert "held.html: The file cannot be written, and is left as it was. Is it open in Excel" in ran.err
    assert ran.status == 2
    assert everything_in(tmp_path) == {held: b"earlier"}
