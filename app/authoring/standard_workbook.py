"""Writes the workbook in which an office keeps its standard."""

import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from valvesage.engine.errors import Problems
from valvesage.engine.loading.sheet_tables import name_and_unit
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.values.facts import Fact
from valvesage.engine.values.value_words import ValueWords
from valvesage.engine.yaml_nodes import parse_yaml
from valvesage.reports.rule_text import fact_values

from .figures import figures_of

TEMPLATE = Path(__file__).parent / "workbook_template.yaml"
FIGURE_COLUMNS = {
    **{"topic": 14, "name": 25, "meaning": 58, "built-in value": 17, "our value": 17, "our source": 26},
    **{"sensible": 21, "built-in source": 52},
}
SPARE_ROWS = 40
LONGEST_LIST = 255  # characters, where Excel holds a list in the cell's own rule


def standard_workbook(book: Rulebook) -> bytes:
    template = parse_yaml(TEMPLATE.read_text(encoding="utf-8"), TEMPLATE.name, Problems()).plain()
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as workbook:
        writer = StandardWriter(workbook, book)
        writer.instructions(template["instructions"])
        writer.figures()
        writer.decisions(**template["example"])
        writer.lists()
    return out.getvalue()


class StandardWriter:
    def __init__(self, workbook: Any, book: Rulebook) -> None:
        self.workbook, self.book = workbook, book
        self.words = ValueWords(book.vocabulary)
        plain = {"text_wrap": True, "valign": "top", "bottom": 1, "bottom_color": "#C9D0D8"}
        self.plain = workbook.add_format(plain)
        # As text, or Excel would make a date of 1/2 and a time of 50:1.
        self.own = workbook.add_format(plain | {"num_format": "@", "bg_color": "#FFF8DC"})
        self.heading = workbook.add_format(plain | {"bold": True, "bg_color": "#134A7C", "font_color": "#FFFFFF"})
        self.long_lists: list[list[str]] = []

    def _sheet(self, name: str, widths: dict[str, int], rows: Sequence[Sequence[str]], own: Sequence[int]) -> Any:
        sheet = self.workbook.add_worksheet(name)
        for at, (heading, width) in enumerate(widths.items()):
            sheet.set_column(at, at, width)
            sheet.write_string(0, at, heading, self.heading)
        for number, row in enumerate(rows, 1):
            lines = (len(text) // (width - 2) + 1 for text, width in zip(row, widths.values(), strict=True))
            sheet.set_row(number, 15 * max(lines))
            for at, text in enumerate(row):
                write = sheet.write_string if text else sheet.write_blank
                write(number, at, text, self.own if at in own else self.plain)
        sheet.freeze_panes(1, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def instructions(self, lines: list[str]) -> None:
        self._sheet("Instructions", {lines[0]: 110}, [[line] for line in lines[1:]], ()).hide_gridlines(2)

    def figures(self) -> None:
        figures = figures_of(self.book, self.words)
        rows = [[one.topic, one.name, one.means, one.built_in, "", "", one.sensible, one.source] for one in figures]
        sheet = self._sheet("Figures", FIGURE_COLUMNS, rows, own=(4, 5))
        sheet.autofilter(0, 0, len(rows), len(FIGURE_COLUMNS) - 1)
        for number, one in enumerate(figures, 1):
            offered = {"validate": "list", "source": one.offered, "show_error": False} if one.offered else {}
            prompt = {"validate": "any", "input_message": f"Such as {one.built_in}. Sensible: {one.sensible}."}
            sheet.data_validation(number, 4, number, 4, prompt | offered)
        refusal = {"validate": "length", "criteria": "<", "value": 0, "error_message": "Type yours under 'our value'."}
        sheet.data_validation(1, 3, len(rows), 3, refusal)

    def decisions(self, name: str, headings: list[str], rows: list[list[str]]) -> None:
        widths = {text: {"use": 6, "because": 52, "source": 28}.get(text, max(14, len(text) + 3)) for text in headings}
        last = len(rows) + SPARE_ROWS
        sheet = self._sheet(name, widths, [*rows, *[[""] * len(headings)] * SPARE_ROWS], range(len(headings)))
        for at, heading in enumerate(headings):
            fact = self.book.vocabulary.find(name_and_unit(heading.partition(" ")[2])[0])
            if choices := ["yes", "no"] if heading == "use" else self._choices(fact):
                # No refusal, since a cell may list several.
                sheet.data_validation(
                    1, at, last, at, {"validate": "list", "source": self._source(choices), "show_error": False}
                )

    def _choices(self, fact: Fact | None) -> list[str]:
        return [self.words.value(fact, value) for value in fact.allowed] if fact else []

    def _source(self, choices: list[str]) -> list[str] | str:
        if len(",".join(choices)) <= LONGEST_LIST:
            return choices
        if choices not in self.long_lists:
            self.long_lists.append(choices)
        column = chr(ord("E") + self.long_lists.index(choices))
        return f"=Lists!${column}$2:${column}${len(choices) + 1}"

    def lists(self) -> None:
        """The names that a heading may have, and the choices that are too many for a cell's own list."""
        facts = [fact for fact in self.book.facts.values() if fact.ask or fact.show in ("headline", "result", "")]
        facts += [self.book.facts[name] for name in ("fluid", "valve.family", "valve.body_metal", "valve.sizes_below")]
        rows = [[fact.name, fact_values(fact, 12), fact.ask or fact.label] for fact in facts if fact.form != "curve"]
        sheet = self._sheet(
            "Lists", {"name for a heading": 30, "unit or choices": 46, "what it is": 70}, sorted(rows), ()
        )
        for at, choices in enumerate(self.long_lists, 4):
            sheet.set_column(at, at, 28)
            sheet.write_string(0, at, "choices", self.heading)
            for number, choice in enumerate(choices, 1):
                sheet.write_string(number, at, choice)
