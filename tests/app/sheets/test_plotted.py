"""Made-up schedules, plotted to PDF."""

import random
import shutil
import subprocess

import pytest

from tests.app.schedules.dressing import dress
from tests.app.schedules.test_dressed_schedules import read
from valvesage import InputError
from valvesage.sheets import files
from valvesage.sheets.pdf import drawings

from .plotting import HEIGHT, RULINGS, Plot

COILS = [["HOT WATER COIL SCHEDULE"], ["MARK", "GPM", "WPD (FT)"], ["HC-1", "15.8", "4"], ["HC-2", "22", "6"]]


def readings(data):
    entries, questions = read(data)
    return [(entry.tag, entry.given, bool(entry.held_by)) for entry in entries], len(questions)


def flows(data):
    return {entry.tag: entry.given.get("flow") for entry in read(data)[0]}


@pytest.mark.parametrize("seed", range(40))
def test_a_schedule_reads_the_same_from_its_pdf_as_from_its_workbook(seed):
    dice, dressed = random.Random(seed), dress(seed)
    turn, scale, font = dice.choice([0, 90, 180, 270]), dice.choice([1, 0.5]), dice.choice(["Helvetica", "Courier"])
    plot = Plot(turn, scale, dice.choice(RULINGS), font).page()
    plot.tables(dressed.rows, dressed.merges)
    assert readings(plot.saved()) == readings(dressed.xlsx())


def test_a_figure_over_a_white_out_keeps_the_digits_that_it_shares_with_the_old():
    plot = Plot().page()
    x, y = plot.tables(COILS)[2, 1]
    plot.canvas.setFillGray(1)
    plot.canvas.rect(x - 1, HEIGHT - y - 3, 22, 12, stroke=0, fill=1)
    plot.canvas.setFillGray(0)
    plot.text(x, y, "15.3")
    assert flows(plot.saved()) == {"HC-1": 15.3, "HC-2": 22}


def test_a_figure_printed_over_another_is_asked_about():
    plot = Plot().page()
    plot.text(*plot.tables(COILS)[3, 1], "47")
    assert flows(plot.saved()) == {"HC-1": 15.8, "HC-2": None}


def test_white_text_on_white_is_not_read():
    plot = Plot().page()
    x, y = plot.tables(COILS)[3, 1]
    plot.canvas.setFillGray(1)
    plot.text(x + 10, y, "0")
    assert flows(plot.saved()) == {"HC-1": 15.8, "HC-2": 22}


def test_a_table_with_no_rules_is_named():
    plot = Plot().page()
    plot.box = lambda *ends: None
    plot.tables([COILS[0], *([row[0], *(f"    {cell}    " for cell in row[1:])] for row in COILS[1:])])
    (sheet,) = drawings.read_drawings(plot.saved())
    assert "no ruled cells" in sheet.unread


def test_one_bad_page_does_not_lose_the_others(monkeypatch):
    plot = Plot().page("M-1")
    plot.tables(COILS + COILS[2:] * 20)
    plot.next().page("M-2").tables(COILS)
    monkeypatch.setattr(drawings, "MAX_OBJECTS", 100)
    bad, good = drawings.read_drawings(plot.saved())
    assert (bad.page, "limit of 100" in bad.unread) == (1, True)
    assert (good.name, good.rows[2]) == ("M-2 page 2, HOT WATER COIL SCHEDULE", COILS[2])


def test_a_locked_damaged_or_overlong_pdf_is_refused():
    long = Plot()
    for _ in range(1001):
        long.next()
    whole = Plot().page().saved()
    for data, words in [
        (Plot(encrypt="secret").page().saved(), "locked with a password"),
        (whole[:60], "may be damaged"),
        (long.saved(), "1,001 pages, and the limit is 1,000"),
    ]:
        with pytest.raises(InputError, match=words):
            files.schedule_sheets(data, "a.pdf", ())


def test_a_job_takes_a_pdf(schedule, tmp_path):
    plot = Plot().page()
    plot.tables(COILS)
    (tmp_path / "M-601.pdf").write_bytes(plot.saved())
    (tmp_path / "job.yaml").write_text("schedules: [{file: M-601.pdf}]\nvalves: {HC-2: {flow: 30}}\n")
    assert [(row["inputs"]["flow"], row["page"]) for row in schedule(tmp_path / "job.yaml").rows] == [
        (15.8, 1),
        (30, 1),
    ]


@pytest.mark.skipif(not shutil.which("gs"), reason="needs Ghostscript")
def test_it_reads_the_same_after_ghostscript(tmp_path):
    plot = Plot(90).page()
    plot.tables(COILS)
    command = ["gs", "-q", "-sDEVICE=pdfwrite", "-o", tmp_path / "a.pdf", "-"]
    subprocess.run(command, input=plot.saved(), check=True)
    assert flows((tmp_path / "a.pdf").read_bytes()) == {"HC-1": 15.8, "HC-2": 22}


NOTED = [COILS[0], ["MARK", "GPM", "WPD (FT)", "NOTES"], ["HC-1", "15.8", "4", "1"], ["HC-2", "22", "6", ""]]
MORE = [["HC-3", "9", "2", "1"], ["HC-4", "12", "3", ""]]
NOTES = [["NOTES:"], ["1. PROVIDE 3-WAY CONTROL VALVE."]]


@pytest.mark.parametrize(
    "pages",
    [
        [NOTED, MORE + NOTES],
        [NOTED, NOTED[:2] + MORE + NOTES],
        [NOTED + NOTES, [["HOT WATER COIL SCHEDULE (CONT.)"], NOTED[1], *MORE]],
        [NOTED + MORE, NOTES],
    ],
)
def test_a_table_that_runs_over_a_page_keeps_its_headings_and_notes(pages):
    plot = Plot(size=(612, 792))
    plot.canvas.setPageSize(plot.size)
    for rows in pages:
        plot.tables(rows)
        plot.next()
    found = {entry.tag: entry.given.get("ways") for entry in read(plot.saved())[0]}
    assert found == {"HC-1": 3, "HC-2": None, "HC-3": 3, "HC-4": None}


@pytest.mark.parametrize(
    ("width", "slants", "left"), [(0.5, [0], {"HC-1"}), (10, [0], {"HC-1", "HC-2"}), (0.5, [8, -8], {"HC-1"})]
)
def test_a_pen_or_an_x_strikes_a_row_out_and_a_highlighter_does_not(width, slants, left):
    plot = Plot().page()
    x, y = plot.tables(COILS)[3, 0]
    plot.canvas.setLineWidth(width)
    for slant in slants:
        plot.canvas.line(x - 5, HEIGHT - y + 3 + slant, x + 100, HEIGHT - y + 3 - slant)
    assert flows(plot.saved()).keys() == left


@pytest.mark.parametrize(("state", "tags"), [("ON", {"HC-1"}), ("OFF", {"HC-1", "HC-2"})])
def test_a_layer_that_is_off_is_not_read(state, tags):
    plot = Plot().page()
    x, y = plot.tables(COILS)[3, 0]
    plot.canvas.addLiteral("/OC /Old BDC")
    plot.canvas.line(x - 5, HEIGHT - y + 3, x + 100, HEIGHT - y + 3)
    plot.canvas.addLiteral("EMC")
    # PDFium mends the offsets that this upsets.
    data = plot.saved().replace(b"/Resources <<", b"/Resources << /Properties << /Old 99 0 R >>")
    data = data.replace(
        b"/Type /Catalog", b"/Type /Catalog /OCProperties << /OCGs [99 0 R] /D << /%b [99 0 R] >> >>" % state.encode()
    )
    data = data.replace(b"xref", b"99 0 obj << /Type /OCG /Name (Old) >> endobj\nxref", 1)
    assert flows(data).keys() == tags


def test_a_list_of_revisions_is_no_schedule():
    plot = Plot().page()
    plot.tables(COILS)
    plot.tables([["MARK", "DATE", "DESCRIPTION"], ["1", "JUNE", "HW COIL REVISIONS"]], left=2700, top=1900)
    assert [sheet.name for sheet in drawings.read_drawings(plot.saved())] == ["M-601 page 1, HOT WATER COIL SCHEDULE"]


def test_headings_part_the_figures_that_no_rule_parts_and_a_watermark_is_not_read():
    plot = Plot().page()
    places = plot.tables(COILS[:2])
    for at, row in enumerate(COILS[2:]):
        plot.box(60, 96 + 18 * at, places[1, 2][0] + 48, 114 + 18 * at)
        for column, text in enumerate(row):
            plot.text(places[1, column][0], 108 + 18 * at, text)
    assert flows(plot.saved()) == {"HC-1": 15.8, "HC-2": 22}
    plot = Plot().page()
    plot.text(*plot.tables(COILS)[3, 1], "90%", 22)
    assert flows(plot.saved()) == {"HC-1": 15.8, "HC-2": 22}


def test_a_table_on_its_side_is_named():
    plot = Plot().page()
    plot.tables(COILS + COILS[2:] * 3)
    plot.canvas.rotate(90)
    plot.tables(COILS, left=600, top=3000)
    assert ["on its side" in sheet.unread for sheet in drawings.read_drawings(plot.saved())].count(True) == 1


def test_a_watermark_and_notes_that_follow_no_table_are_named(schedule, tmp_path):
    plot = Plot(size=(612, 792))
    plot.canvas.setPageSize(plot.size)
    plot.tables(NOTES)
    plot.text(*plot.next().tables(COILS)[3, 1], "90%", 22)
    (tmp_path / "a.pdf").write_bytes(plot.saved())
    notes = " ".join(schedule(tmp_path / "a.pdf").notes)
    assert "The notes on page 1 follow no table" in notes
    assert "“90%” is taken for a watermark" in notes


def test_pages_with_no_schedule_are_named_when_the_first_table_is_unread(schedule, tmp_path):
    plot = Plot().page()
    plot.tables(MORE)
    plot.next().page("M-2").next().page("M-3").tables(COILS)
    (tmp_path / "a.pdf").write_bytes(plot.saved())
    assert "No schedule is found on page 2." in schedule(tmp_path / "a.pdf").notes
