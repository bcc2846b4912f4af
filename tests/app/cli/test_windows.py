"""What trips a program up on Windows: shells, code pages, odd paths and files held open. The data are made up."""

import base64
import json
import os
import re
import shutil
import subprocess
import sys

import openpyxl
import pytest

from tests.helpers import ROOT, STEAM, pairs
from valvesage.reading.questions import quoted, unescaped

ECHO = "import json, sys; print(json.dumps(sys.argv[1:]))"
AWKWARD = [
    'V-1 2"',
    '2" & 3" mains',
    "“A” wing, „B“ wing",
    "O’Hare's ‘east’",
    "30% glycol, 100%",
    "%PATH% %PATH:~0,1%",
    "$PATH $(1) ${x} 5$",
    "`a` b`",
    "A&B|C<D>E^F(G);H,I#@{}*?~",
    "stop! !PATH!",
    "A\\",
    'A\\\\B \\" \\u0022',
    "Δp – Küche, 5 °C",
    "two\nlines",
]
# Each that is on the path. 'Legacy' has PowerShell 7 pass arguments as Windows' own 5.1 does.
POWERSHELLS = [name for name in ("powershell", "pwsh", "pwsh Legacy") if shutil.which(name.split()[0])]


@pytest.fixture(params=["system", *POWERSHELLS])
def shell(request, tmp_path):
    """Gives the arguments that a program gets from a line. The system's shell is the Command Prompt, or sh."""
    program, _, passing = request.param.partition(" ")
    script = tmp_path / "echo.py"
    script.write_text(ECHO)

    def split(line):
        command = f'"{sys.executable}" "{script}" {line}'
        if program != "system":
            setting = f"$PSNativeCommandArgumentPassing = '{passing}'; " if passing else ""
            encoded = base64.b64encode(f"{setting}& {command}".encode("utf-16-le")).decode()
            command = [program, "-NoProfile", "-NonInteractive", "-EncodedCommand", encoded]
        ran = subprocess.run(command, shell=program == "system", check=True, input=b"", capture_output=True)
        if program == "powershell" and not ran.stdout + ran.stderr:
            pytest.skip("Wine's PowerShell is a stub")
        return json.loads(ran.stdout)

    return split


def test_any_text_comes_through_a_shell_as_it_was(shell):
    assert list(map(unescaped, shell(" ".join(map(quoted, AWKWARD))))) == AWKWARD


def test_plain_text_is_only_put_in_quotes():
    texts = ["flow=5", "PD (psi)=coil_drop", "30% glycol for A & B"]
    assert list(map(quoted, texts)) == ["flow=5", '"PD (psi)=coil_drop"', '"30% glycol for A & B"']


def test_a_backslash_that_we_did_not_write_stays():
    assert unescaped(r"A\u0041\ud800\user") == r"A\u0041\ud800\user"


def test_a_printed_set_reaches_its_valve_whatever_the_tag(shell, schedule):
    tags = ['V-1 2"', "V-2 “A”", "V-3 $A `B", "V-4 A&B^C!", "V-5 %OS%", "V-6 A\\"]
    cells = (tag.replace('"', '""') for tag in tags)
    text = "Tag,Medium,GPM\n" + "".join(f'"{cell}",CHW,TBD\n' for cell in cells)
    options = re.findall(r'--set "flow=VALUE for .*"', schedule(text).err)
    answered = schedule(text, *shell(" ".join(options).replace("VALUE", "7")))
    assert answered.facts("flow") == dict.fromkeys(tags, (7,))


def test_a_printed_map_reaches_its_column_whatever_the_heading_and_the_sheet(shell, schedule, tmp_path):
    sheets = {'2" & $A `B!': 'PD "max" (psi)', "“East” %OS%": "PD “design” (psi)"}
    book = openpyxl.Workbook()
    for number, (name, heading) in enumerate(sheets.items()):
        sheet = book.create_sheet(name)
        sheet.append(["Tag", "Medium", "GPM", heading])
        sheet.append([f"V-{number}", "CHW", 10, 4])
    book.save(path := tmp_path / "book.xlsx")
    options = re.findall(r"The coil's drop +(--map .*)", schedule(path).err)
    assert schedule(path, *shell(" ".join(options))).facts("coil_drop") == {"V-0": (4,), "V-1": (4,)}


def test_a_printed_answer_settles_its_question_whatever_the_note(shell, schedule):
    text = 'Tag,Medium,GPM,Notes\nA,HW,6,1\n"1. Provide a 2-way or 3-way valve on the 2"" “A” main & 100% of $B!"\n'
    (option,) = re.findall(r'--answer ".*=3-way"', schedule(text).err)
    assert schedule(text, *shell(option)).facts("ways") == {"A": (3,)}


def in_cp1252(*arguments, folder=None):
    """As a process whose streams start out in the code page that Windows gives a pipe."""
    environment = os.environ | {"PYTHONIOENCODING": "cp1252", "PYTHONUTF8": "0"}
    command = [sys.executable, "-m", "valvesage", *arguments]
    ran = subprocess.run(command, env=environment, cwd=folder, capture_output=True, encoding="utf-8")
    return ran.returncode, ran.stdout, ran.stderr


def test_what_cp1252_lacks_is_still_printed(cli):
    arguments = ["size", *pairs(STEAM), "--full"]
    expected = cli(*arguments).out
    assert "√" in expected
    assert in_cp1252(*arguments) == (0, expected, "")


def test_a_reader_that_stops_early_gets_no_complaint():
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-m", "valvesage", "rules", "book"], **pipes) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait() in (1, 2)) == (b"", True)


def test_a_job_runs_in_a_folder_with_spaces_and_accents(tmp_path):
    folder = shutil.copytree(ROOT / "examples", tmp_path / "Hôpital Łódź & fils (révisé)")
    output = folder / "Soumission é Δ.xlsx"
    assert in_cp1252("schedule", folder / "job.yaml", "-o", output)[0] == 0
    assert openpyxl.load_workbook(output).active.max_row > 5
    status, _, said = in_cp1252("schedule", "Łódź é.csv", folder=folder)
    assert (status, said.startswith("Łódź é.csv: ")) == (2, True)


@pytest.mark.skipif(sys.platform != "win32", reason="Only Windows refuses to replace a file that is open")
@pytest.mark.parametrize("name", ["out.xlsx", "out.html"])
def test_an_output_that_is_held_open_is_left_as_it_was(cli, file, tmp_path, name):
    output = file("earlier", name)
    with output.open("rb"):
        ran = cli("schedule", ROOT / "examples/job.yaml", "-o", output)
    assert (ran.status, "open in Excel" in ran.err) == (2, True)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {name: "earlier"}
    assert cli("schedule", ROOT / "examples/job.yaml", "-o", output).status == 0
