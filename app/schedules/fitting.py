"""Whether a row has each of its table's coils, and whether that coil needs a valve."""

from functools import lru_cache

from valvesage.engine.errors import shorten
from valvesage.engine.values.facts import normal
from valvesage.reading.judge import Reading
from valvesage.reading.questions import Question
from valvesage.sheets import cells
from valvesage.sheets.grid import Cell
from valvesage.sheets.words import words_of

from .columns import DESCRIPTION, DUTIES, FLOWS, HAS_VALVE, LOADS, STEAM_PRESSURES, WHAT, Column
from .entry import Entry
from .equipment import named_in
from .layout import HAS_VALVES, NO_VALVES, VALVES, Branch, Layout
from .records import has_value

SHAPES = ("figure", "no_coil", "dash", "empty", "none")  # of several cells, the first of these that any has


class Fitting:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.reader = layout.reader
        self._telling = {branch: self._columns(branch) for branch in layout.branches}
        self._kinds = layout.of(HAS_VALVE, WHAT, DESCRIPTION, *["medium"] * (layout.lists != "valves"))
        self._kind = lru_cache(maxsize=4096)(self._kind_in)
        self._no_valve = set(map(words_of, self.reader.lexicon.groups["note_words"]["no_valve"]))

    def _columns(self, branch: Branch) -> dict[str, list[int]]:
        """By the evidence that they give, the indexes of those that show whether the coil is there."""
        layout, names = self.layout, self.reader.lexicon.coil_names_in
        owners = (branch.name, "") if len(layout.branches) == 1 or layout.sides else (branch.name,)
        tests = {
            "flow_cell": lambda c: c.coil in owners and c.fact in FLOWS,
            "load_cell": lambda c: c.coil in owners and c.fact in LOADS,
            "valve_cell": lambda c: c.coil in owners and c.fact in ("coil_drop", "design_drop", "installed_cv"),
            "water_cell": lambda c: (
                c.coil in owners and c.fact not in ("", *DUTIES) and c.worded.own & {"water", "steam"}
            ),
            "watts_cell": lambda c: not c.fact and "watts" in c.terms and branch.names >= {*names(c.words)},
            "dry_cell": lambda c: (
                not c.fact and c.evidence.get("cells") == "numbers" and c.terms & {"air", "watts", "electrical"}
            ),
        }
        return {name: [column.index for column in filter(test, layout.columns)] for name, test in tests.items()}

    def fitted(self, row: list[Cell], branch: Branch) -> Reading:
        evidence: dict[str, object] = {"lists": self.layout.lists, "is_one_of_several": len(self._telling) > 1}
        for name, indexes in self._telling[branch].items():
            evidence[name] = min([self._shape(row[at]) for at in indexes], key=SHAPES.index, default="none")
            if evidence["flow_cell"] == "figure":  # as nearly always, and then no more is needed
                return self.reader.judge.read(evidence)
        says_none = any(words_of(cell) in self._no_valve for cell in row if isinstance(cell, str))
        return self.reader.judge.read(evidence | {"row_says_none": says_none})

    def _shape(self, cell: Cell) -> str:
        if not has_value(cell):
            return "empty" if cell == "" else "dash"
        if not isinstance(cell, str) or any(map(str.isdigit, cell)):
            return "figure"
        return "no_coil" if "no_coil" in self.reader.lexicon.says(cell) or self._says_none(cell) else "figure"

    def _says_none(self, text: str) -> bool:
        return "no_valve" in self.reader.mentions.labels_in(words_of(text))

    def decide(self, entry: Entry, row_said: frozenset[str]) -> None:
        """Leaves the valve as it is, in doubt, or with the reason that there is none."""
        kind, quoted = next(filter(None, (self._kind(c, entry.cells[c.index]) for c in self._kinds)), ("", ""))
        evidence = {
            "branch": entry.branch.kind,
            "kind_cell": kind,
            "said_": frozenset(entry.said),
            "row_said_": row_said,
            "describes_valve": not entry.given.keys().isdisjoint(("ways", "control", "style")),
            "is_supplied": not entry.given.keys().isdisjoint(("flow", *STEAM_PRESSURES)),
        }
        reading = self.reader.judge.read(self.layout.row_evidence | evidence)
        if reading["valve_needed"] == "none":
            source = quoted or entry.said.get("no_valve") or entry.said.get("maybe_no_valve", "")
            entry.no_valve = f"{reading.reason('valve_needed').because} {source}".strip()
        elif reading["valve_needed"] == "doubtful":
            asked = self._question(entry, reading.reason("valve_needed").because)
            answer = self.layout.instructions.answer(asked)
            entry.no_valve = "You said that it has no control valve" if answer == NO_VALVES else ""
            entry.held_by = entry.held_by if answer else (asked._replace(is_firm=True),)  # other doubts can wait

    def _question(self, entry: Entry, because: str) -> Question:
        layout, words = self.layout, entry.said.get("maybe_no_valve", "").partition("“")[2].removesuffix("”")
        if layout.evidence["has_valves"] == "doubtful" and not words:
            return layout.ask("table", f"{layout.reason.because} Does each row have a control valve?", HAS_VALVES)
        coil = f" on the {entry.coil} coil" * (len(layout.branches) > 1)
        text = f"{because}{f' “{shorten(words, 120)}”' * bool(words)} Is there a valve to choose{coil}?"
        answers = {VALVES: "Yes: size a valve", NO_VALVES: "No: there is no valve to choose"}
        return layout.ask("valve for", text, answers, entry.coil, words)

    def _kind_in(self, column: Column, cell: Cell) -> tuple[str, str] | None:
        """What a cell says that may leave its row with no control valve, and the cell quoted."""
        text, lexicon = cells.as_text(cell), self.reader.lexicon
        equipment = None if column.terms & {"coil", "coil_name"} else named_in(self.reader, text)
        evidence = {
            "cell_equipment": equipment.name if equipment and equipment.valves == "none" else "",
            "cell_says_": frozenset((*lexicon.says(text), *["valve"] * ("valve" in text.lower()))),
            "cell_says_none": normal(text) == "none" or lexicon.is_just("crosses", text) or self._says_none(text),
            "names_a_fluid": bool(self.reader.describer.medium_in(text)),
            **{"says_": column.terms, "own_": column.worded.own, "coil": column.coil},
        }
        kind = self.reader.judge.read(self.layout.row_evidence | evidence)["kind_cell"]
        return (kind, f"'{shorten(text)}' under '{column.heading.text}'") if kind else None
