"""A sheet of schedules as a PDF, against the same tables as a workbook; and sets that are mostly dense plans.

Targets: 1 s more for the sheet; 60 s and 500 MB for 300 pages, in proportion to their number.
"""

import random
import statistics
import sys
import tempfile
from pathlib import Path

import pypdfium2
import xlsxwriter
from timing import run_once

sys.path.insert(0, str(Path(__file__).parents[1]))
from tests.app.sheets.plotting import HEIGHT, WIDTH, Plot

PLAN_LINES = 40_000


def tables(dice):
    headings = [
        "MARK",
        "ROOM",
        "CFM",
        "EAT",
        "LAT",
        "APD",
        "ROWS",
        "EWT",
        "LWT",
        "GPM",
        "WPD (FT)",
        "PIPE (IN)",
        "MODEL",
    ]
    for floor in range(1, 7):
        rows = [
            [f"HC-{floor}{at:02}", "OFFICE", 900, 55, 90, 0.2, 2, 160, 130, dice.randint(20, 70) / 10, 3, 1, "MADE-UP"]
            for at in range(35)
        ]
        yield [[f"LEVEL {floor} HOT WATER COIL SCHEDULE"], headings, *rows]


def write_sheet(folder: Path) -> None:
    plot = Plot().page()
    with xlsxwriter.Workbook(folder / "sheet.xlsx") as book:
        for at, rows in enumerate(tables(random.Random(1))):
            plot.tables(rows, left=60 + at % 3 * 900, top=60 + at // 3 * 900)
            sheet = book.add_worksheet()
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    dice = random.Random(2)
    (folder / "sheet.pdf").write_bytes(plot.saved())
    plot = Plot().page("M-101", "FLOOR PLAN")
    for at in range(PLAN_LINES):
        x, y = dice.uniform(50, WIDTH - 300), dice.uniform(150, HEIGHT - 100)
        plot.canvas.line(x, y, x + at % 2 * 40, y + (1 - at % 2) * 40)
        if at % 40 == 0:
            plot.text(x, y, f"ROOM {at} 2.5 GPM")
    (folder / "plan.pdf").write_bytes(plot.saved())


def write_set(folder: Path, pages: int) -> Path:
    whole = pypdfium2.PdfDocument.new()
    for at in range(pages):
        whole.import_pages(pypdfium2.PdfDocument(folder / ("sheet.pdf" if at == 50 else "plan.pdf")))
    whole.save(path := folder / f"{pages}.pdf")
    return path


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        write_sheet(folder := Path(name))
        out = "-o", folder / "out.csv"
        turns = [
            [run_once("schedule", folder / f"sheet.{kind}", *out)[0] for kind in ("pdf", "xlsx")] for _ in range(5)
        ]
        print(f"One sheet: {statistics.median(a - b for a, b in turns):.2f} s more than as a workbook")
        for pages in (100, 300):
            seconds, megabytes = run_once("schedule", path := write_set(folder, pages), *out)
            print(f"{pages} pages, {path.stat().st_size / 1e6:.0f} MB on disk: {seconds:.1f} s, {megabytes:.0f} MB")
