"""Schedules as other people lay them out. The readings of schedules/ come with those samples."""

import json
import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt

from tests.helpers import HERE

SAMPLES = HERE / "schedules"
ROWS = [["Tag", "Medium", "Flow (gpm)", "Pipe size"], ["Café-1", "CHW", 6.5, "1-1/4"]]
READ = {"tag": "Café-1", "medium": "chilled_water", "flow": 6.5, "pipe_size": 1.25}


@pytest.fixture
def rows(cli):
    def read(path, *options):
        ran = cli("schedule", path, "--format", "json", *options)
        assert ran.status < 2, ran.err
        return json.loads(ran.out)["rows"]

    return read


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        (
            "fan-coils.xlsx",
            [("FCU-1 cooling", 2.66), ("FCU-1 heating", 1.34), ("FCU-2 cooling", 5.37), ("FCU-2 heating", 0.894),
             ("FCU-3 cooling", 6.81), ("FCU-4 cooling", "needs_input"), ("FCU-4 heating", 0.447)],
        ),
        ("plant-si.csv", [("V-01", 8.79), ("V-02", 36.6), ("V-03", 22.4)]),
        (
            "steam-and-installed.csv",
            [("TCV-1", 21.7), ("TCV-2", 25.1), ("TCV-3", 4.92), ("TCV-4", 26.6), ("TCV-4", "invalid")],
        ),
    ],
)  # fmt: skip
def test_the_samples_are_read_rightly(rows, name, expected):
    found = [
        (row["tag"], row["facts"]["required_cv"]["value"] if row["valve"] else row["status"])
        for row in rows(SAMPLES / name)
    ]
    assert found == [(tag, cv if isinstance(cv, str) else pytest.approx(cv, rel=0.01)) for tag, cv in expected]


def test_a_date_is_read_as_the_size_that_it_was_and_said(rows):
    row = rows(SAMPLES / "fan-coils.xlsx")[3]
    assert (row["inputs"]["pipe_size"], "4 March" in row["notes"][0]) == (0.75, True)


def test_a_missing_flow_is_reported_with_its_cell(rows):
    assert "sheet 'FCU', row 9, column D" in rows(SAMPLES / "fan-coils.xlsx")[5]["message"]


def test_installed_valves_are_audited_and_a_repeated_tag_is_noted(rows):
    *_, large, right, repeated = rows(SAMPLES / "steam-and-installed.csv")
    audits = [
        (row["facts"]["installed_verdict"]["value"], round(row["facts"]["installed_drop"]["value"], 2))
        for row in (large, right)
    ]
    assert audits == [("oversized", 0.12), ("right", 6.76)]
    assert "row 6, column E" in repeated["message"]
    assert "duplicate" in repeated["notes"][0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(("separator", "decimal"), [(",", "."), (";", ","), (";", "."), ("\t", ","), ("|", ".")])
def test_any_usual_encoding_separator_and_decimal_mark(rows, file, encoding, separator, decimal):
    text = "".join(separator.join(str(cell).replace(".", decimal) for cell in row) + "\r\n" for row in ROWS)
    assert rows(file(text, "valves.txt", encoding))[0]["inputs"] == READ


def test_an_xls_workbook(rows, tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Valves")
    for number, row in enumerate(ROWS):
        for index, cell in enumerate(row):
            sheet.write(number, index, cell)
    book.save(tmp_path / "valves.xls")
    assert rows(tmp_path / "valves.xls")[0]["inputs"] == READ


def write_ods(path, rows, repeat=1):
    def cell(value):
        """None lies under the merged cell before it."""
        if value is None:
            return "<table:covered-table-cell/>"
        kind = (
            'office:value-type="string"'
            if isinstance(value, str)
            else f'office:value-type="float" office:value="{value}"'
        )
        kind += ' table:number-columns-spanned="2"' * (value in ("COOLING", "HEATING"))
        return f"<table:table-cell {kind}><text:p>{value}</text:p></table:table-cell>"

    body = "".join(
        f'<table:table-row table:number-rows-repeated="{repeat}">{"".join(map(cell, row))}</table:table-row>'
        for row in rows
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content><table:table table:name="V">{body}</table:table></office:document-content>',
        )
    return path


def test_an_ods_workbook(rows, tmp_path):
    assert rows(write_ods(tmp_path / "valves.ods", ROWS))[0]["inputs"] == READ


@pytest.mark.parametrize(
    ("heading", "cell", "name", "value"),
    [
        ("VALVE MARK", "CV-9", "tag", "CV-9"),
        ("WPD (FT HEAD)", "23.1", "coil_drop", 10),
        ("Consumer Δp [kPa]", "69", "coil_drop", 10),
        ("COIL P.D. (PSI)", "4", "coil_drop", 4),
        ("VALVE P.D. (PSI)", "4", "design_drop", 4),
        ("EWT (DEG F)", "130 F", "temperature", 130),
        ("INLET TEMP", "82 C", "temperature", 179.6),
        ("EXT. WTR TEMP", "160", "leaving_temperature", 160),
        ("TOTAL MBH", "30", "load", 30_000),
        ("CAPACITY (BTU/HR)", '"30,000"', "load", 30_000),
        ("TONS", "2", "load", 24_000),
        ("kW", "10", "load", 34_121),
        ("Close Off ft.w.c.", "231", "close_off", 100),
        ("FAIL POSITION", "NO", "fail_position", "open"),
        ("FAIL POSITION", "N.C.", "fail_position", "closed"),
        ("FAIL POSITION", "LAST POSITION", "fail_position", "last"),
        ("QTY.", "4", "quantity", 4),
        ("Configuration", "3-way diverting", "ports", "diverting"),
        ("Ports", "3", "ways", 3),
        ("Cv", "85 LINEAR", "installed_cv", 85),
        ("Fluid", "30% PG", "glycol_percent", 30),
        ("LINE SIZE (Note 1)", "1 1/4", "pipe_size", 1.25),
        ("Pipe size", "4-Mar", "pipe_size", 0.75),
        ("Pipe size", "1/1/2002", "pipe_size", 1.5),
        ("Pipe size", "DN50", "pipe_size", 2),
    ],
)
def test_a_heading_met_on_real_schedules(rows, file, heading, cell, name, value):
    (row,) = rows(file(f"UNIT MARK,SERVICE,MAX GPM,{heading}\nAHU-1,HW,10,{cell}\n"))
    assert row["inputs"][name] == (value if isinstance(value, str) else pytest.approx(value, rel=0.002))


@pytest.mark.parametrize(
    "heading", ["SENSIBLE MBH", "APD (IN WC)", "AIR PD", "MIN GPM", "TRAP LBS/HR", "MOTOR kW", "Required Cv", "EAT (F)"]
)
def test_a_heading_about_something_else_is_ignored(rows, file, heading):
    assert rows(file(f"Tag,Medium,GPM,{heading}\nA,HW,10,3\n"))[0]["inputs"].keys() == {"tag", "medium", "flow"}


def test_stacked_headings_flattened_to_csv(rows, file):
    text = "STEAM COILS,,,,\nMARK,CONTROL VALVE,,TRAP,STEAM PRESSURE\n,LBS/HR,PD (PSI),LBS/HR,PSIG\nC-1,950,6,2000,15\n"
    assert rows(file(text))[0]["inputs"] == {
        "tag": "C-1",
        "medium": "steam",
        "steam_flow": 950,
        "design_drop": 6,
        "inlet_pressure": 15,
    }


def test_several_sheets_and_one_chosen(rows, tmp_path):
    book = openpyxl.Workbook()
    for name in ("Chilled water", "Hot water"):
        sheet = book.create_sheet(name)
        for row in (["Mark", "GPM"], [name[0], 10]):
            sheet.append(row)
    book.save(tmp_path / "job.xlsx")
    assert [row["inputs"]["medium"] for row in rows(tmp_path / "job.xlsx")] == ["chilled_water", "hot_water"]
    assert [row["sheet"] for row in rows(tmp_path / "job.xlsx", "--sheet", "hot water")] == ["Hot water"]


def test_a_bare_drop_is_never_guessed_and_the_map_that_is_named_settles_it(cli, rows, file):
    path = file("Tag,Medium,GPM,PD (psi)\nA,CHW,10,4\n")
    ran = cli("schedule", path)
    assert (ran.status, '--map "PD (psi)=coil_drop"' in ran.err) == (2, True)
    assert rows(path, "--map", "PD (psi)=coil_drop")[0]["inputs"]["coil_drop"] == 4


def test_a_thousands_mark_is_never_guessed(rows, file):
    path = file("Tag;Medium;Flow (l/h)\nA;CHW;1.200\nB;CHW;900\n")
    unclear, plain = rows(path)
    assert (unclear["status"], plain["status"]) == ("needs_input", "selected")
    assert "What is the decimal mark" in unclear["message"]
    assert rows(path, "--map", "Flow (l/h)=flow decimal-comma")[0]["inputs"]["flow"] == pytest.approx(5.283, abs=0.001)


def test_a_column_with_no_unit_among_metric_ones_is_not_taken_for_gpm(cli, file):
    ran = cli("schedule", file("Tag,Medium,Flow,Coil dP (kPa)\nA,CHW,2,30\n"))
    assert (ran.status, '--map "Flow=flow (m³/h)"' in ran.err) == (2, True)


def test_set_fills_empty_cells_where_it_means_something(rows, file):
    path = file("Tag,Medium,GPM,LBS/HR,PSIG\nA,PG,10,,\nB,,10,,30\nC,LPS,,100,\n")
    found = rows(path, "--set", "inlet_pressure=10", "--set", "medium=hw", "--set", "glycol_percent=25")
    assert [
        (row["inputs"]["medium"], row["inputs"]["inlet_pressure"], row["inputs"].get("glycol_percent")) for row in found
    ] == [
        ("propylene_glycol", 10, 25),
        ("hot_water", 30, None),
        ("steam", 10, None),
    ]


def test_an_office_adds_its_own_headings_and_values(rows, file, office):
    folder = office(
        head="headings:\n  flow: [Durchfluss]\nfacts:\n  medium:\n    choices: {chilled_water: [Kaltwasser]}\n"
    )
    (row,) = rows(file("Tag,Medium,Durchfluss (l/s)\nA,Kaltwasser,1\n"), "--rules", folder)
    assert (row["inputs"]["medium"], round(row["inputs"]["flow"], 2)) == ("chilled_water", 15.85)


def test_no_bad_row_stops_the_others_or_vanishes(cli, file):
    text = (
        "Tag,Medium,GPM,EWT,PSIG\nV-1,CHW,ten,,\nV-2,oil,5,,\nV-3,HW,5,300,5\n"
        "V-4,,,,\nV-5,CHW,#DIV/0!,,\n,CHW,5,,\nTOTAL,,15,,\n"
    )
    ran = cli("schedule", file(text), "--format", "json")
    found = json.loads(ran.out)["rows"]
    assert ran.status == 1
    assert [(row["row"], row["status"]) for row in found] == list(
        enumerate(["needs_input"] * 2 + ["invalid", "needs_input", "invalid", "selected"], 2)
    )
    assert "'ten' mean under 'GPM'" in found[0]["message"]
    assert "'oil' mean under 'Medium'" in found[1]["message"]
    assert found[2]["message"].startswith("row 4, column D")
    assert "row 8 is not read as a valve: TOTAL" in ran.err


@pytest.mark.parametrize(("cell", "words"), [("#DIV/0!", "#DIV/0!"), ("=B9*2", "no saved value")])
def test_an_error_in_a_workbook_is_not_taken_for_an_empty_cell(rows, tmp_path, cell, words):
    book = openpyxl.Workbook()
    for row in (["Tag", "Medium", "GPM", "WPD (FT)"], ["A", "CHW", 10, cell]):
        book.active.append(row)
    book.save(tmp_path / "job.xlsx")
    assert words in rows(tmp_path / "job.xlsx")[0]["message"]


def test_files_past_a_limit_are_refused(cli, file, tmp_path):
    stray = openpyxl.Workbook()
    stray.active["A1"], stray.active["XFD1048576"] = "Tag", "x"
    stray.save(tmp_path / "stray.xlsx")
    with (
        zipfile.ZipFile(tmp_path / "packed.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/big.xml", "w") as member,
    ):
        for _ in range(301):
            member.write(bytes(1_000_000))
    for path, words in (
        (tmp_path / "stray.xlsx", "rows than the limit"),
        (tmp_path / "packed.xlsx", "limit of 300 MB"),
        (write_ods(tmp_path / "tall.ods", ROWS, repeat=10**9), "rows than the limit"),
        (file("a," * 600), "columns than the limit"),
    ):
        ran = cli("schedule", path)
        assert (ran.status, words in ran.err) == (2, True), ran.err


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("\r\n", "The file is empty"),
        ("Tag,Room\nV-1,Lobby\n", "no column of flows"),
        ("Tag,GPM\n", "no valves"),
        (b"PK\x03\x04junk", "cannot be opened"),
        ('Tag,Medium,GPM\n"A,CHW,1\nB,CHW,2\nC,CHW,3\n', "never closed"),
    ],
)
def test_a_file_that_is_no_schedule_is_refused(cli, file, content, words):
    ran = cli("schedule", file(content))
    assert (ran.status, words in ran.err) == (2, True), ran.err


def inputs_of(rows, path, *options):
    return [
        {name: value for name, value in row.get("inputs", {}).items() if name != "tag"} or row["status"]
        for row in rows(path, *options)
    ]


@pytest.mark.parametrize(("cell", "flow"), [("15/30", 30), ("(2) 15", 15), ("10-20", 20), ("1,200,5", 200)])
def test_a_flow_that_is_not_one_number_is_asked_about(schedule, cell, flow):
    text = f"Tag;Medium;GPM\nA;CHW;{cell}\n"
    asked = schedule(text)
    assert [row["questions"] for row in asked.rows] == [[1]]
    assert schedule(text, *asked.questions[0]["choices"][0]["options"]).facts("flow") == {"A": (flow,)}


@pytest.mark.parametrize(
    "heading", ["INLET SIZE", "Airflow (l/s)", "Supply (l/s)", "Condensate (GPH)", "Coil Cv", "Design Cv"]
)
def test_a_column_of_the_air_side_or_the_design_is_no_fact_of_the_valve(rows, file, heading):
    assert inputs_of(rows, file(f"Tag,Medium,MBH,{heading}\nA,HW,10,8\n")) == [{"medium": "hot_water", "load": 10_000}]


@pytest.mark.parametrize(
    "first", ["CV-1,CHW,-,-", "CV-1,,see the air handler schedule,", "CV-1,Chilled water to the big AHU,,"]
)
def test_a_tagged_row_with_no_data_is_still_a_valve(rows, file, first):
    found = rows(file(f"Tag,Service,GPM,WPD (FT)\n{first}\nCV-2,CHW,10,5\n"))
    assert [(row["tag"], row["status"] == "selected") for row in found] == [("CV-1", False), ("CV-2", True)]


def test_ditto_marks_cannot_swallow_a_row(cli, file):
    assert "never closed" in cli("schedule", file('Tag,Medium,GPM,Remarks\nA,CHW,5,"\nB,CHW,6,"\nC,CHW,7,\n')).err


def test_an_unquoted_thousands_comma_does_not_shift_a_row_in_silence(rows, file):
    assert [row["status"] for row in rows(file("Tag,Medium,GPM,Pipe\nA,CHW,1,200,8\nB,CHW,20,2\n"))] == [
        "invalid",
        "selected",
    ]


def test_a_section_label_names_the_medium_below_it(rows, file):
    text = "CHILLED WATER VALVES,\nTag,Flow\nV-1,10\nSTEAM VALVES,\nV-2,900\n"
    assert inputs_of(rows, file(text)) == [
        {"medium": "chilled_water", "flow": 10},
        {"medium": "steam", "steam_flow": 900},
    ]


def test_water_by_mass_is_not_taken_for_steam(rows, file):
    water, unnamed = rows(file("Ref,Service,Mass Flow (kg/s)\nA,LTHW,0.5\nB,,0.5\n"))
    assert (water["facts"]["flow"]["value"], unnamed["missing"]) == (pytest.approx(7.93, abs=0.02), ["medium"])


@pytest.mark.parametrize(
    ("service", "facts"),
    [
        ("30% PG / 70% WATER", {"medium": "propylene_glycol", "glycol_percent": 30}),
        ("CHW BYPASS", {"medium": "chilled_water"}),
        ("BALL ROOM HW", {"medium": "hot_water"}),
        ("AIR HANDLER 2", {}),
    ],
)
def test_words_in_a_service_cell(rows, file, service, facts):
    assert inputs_of(rows, file(f"Tag,Service,GPM\nA,{service},10\n")) == [facts | {"flow": 10}]


def test_a_unit_that_is_not_known_is_asked_about(cli, file):
    assert (
        "do not know the unit 'hl/h'"
        in cli("schedule", file("Tag,Medium,Flow (hl/h)\nA,CHW,5\n"), "--map", "Flow (hl/h)=flow").err
    )


def test_a_workbooks_formatting_is_read_as_people_see_it(rows, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "job.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Tag", "Medium", "Flow"])
        sheet.write_column(1, 0, ["A", "B"])
        sheet.write_column(1, 1, ["CHW", "CHW"])
        sheet.write_rich_string(1, 2, "18", book.add_format({"font_script": 1}), "2")
        sheet.write(2, 2, 1.5, book.add_format({"num_format": '0.0 "l/s"'}))
    assert [row["inputs"]["flow"] for row in rows(tmp_path / "job.xlsx")] == pytest.approx([18, 23.775], abs=0.001)


def test_an_error_in_an_xls_workbook_is_not_taken_for_an_empty_cell(rows, tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Valves")
    for index, column in enumerate([("Tag", "A"), ("Medium", "CHW"), ("GPM", 10), ("WPD (FT)",)]):
        for number, cell in enumerate(column):
            sheet.write(number, index, cell)
    sheet.row(1).set_cell_error(3, "#DIV/0!")
    book.save(tmp_path / "valves.xls")
    assert "#DIV/0!" in rows(tmp_path / "valves.xls")[0]["message"]


def test_merged_headings_in_an_ods_workbook_keep_their_columns(rows, tmp_path):
    path = write_ods(
        tmp_path / "job.ods",
        [["Tag", "COOLING", None, "HEATING", None], ["", "GPM", "WPD (FT)", "GPM", "WPD (FT)"], ["F", 10, 5, 2, 1]],
    )
    assert [(row["tag"], row["inputs"]["flow"]) for row in rows(path)] == [("F cooling", 10), ("F heating", 2)]


@pytest.mark.parametrize("medium", ["WATER", "CHW", "HHW"])
def test_a_glycol_percentage_on_a_water_row_is_refused_at_its_cell(rows, file, medium):
    (row,) = rows(file(f"Tag,Medium,GPM,Conc\nA,{medium},10,30\n"), "--map", "Conc=glycol_percent")
    assert row["status"] == "invalid"
    assert all(words in row["message"] for words in ("row 2, column D", "ethylene_glycol or propylene_glycol"))


def test_a_row_that_says_neither_which_glycol_nor_how_much_is_asked_which(rows, file):
    (row,) = rows(file("Tag,Medium,GPM\nA,Glycol,10\n"))
    assert (row["status"], row["missing"][0]) == ("needs_input", "medium")
    assert "column B (Medium): Say which glycol it is" in row["message"]


@pytest.mark.parametrize("label", ["Gesamt", "Total général"])
def test_an_offices_own_word_for_a_total_is_no_valve(rows, file, office, label):
    words = office(head="heading_words:\n  totals: [Gesamt, total général]\n")
    found = rows(file(f"Tag,Medium,GPM\nA,CHW,5\n{label},,5\n"), "--rules", words)
    assert [row["tag"] for row in found] == ["A"]


@pytest.mark.parametrize("inline", [False, True], ids=["shared strings", "inline strings"])
def test_a_raised_note_mark_changes_only_its_own_cell(rows, tmp_path, inline):
    with xlsxwriter.Workbook(tmp_path / "job.xlsx", {"constant_memory": inline}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Tag", "Medium", "GPM"])
        sheet.write_row(1, 0, ["A", "CHW", "182"])
        sheet.write_row(2, 0, ["B", "CHW"])
        sheet.write_rich_string(2, 2, "18", book.add_format({"font_script": 1}), "2")
    assert [row["inputs"]["flow"] for row in rows(tmp_path / "job.xlsx")] == [182, 18]
