"""Whether a row has each of its table's coils, and whether that coil needs a valve."""

from functools import lru_cache
from typing import NamedTuple

from valvesage.engine.errors import shorten
from valvesage.engine.values.facts import normal
from valvesage.reading.judge import Reading
from valvesage.reading.questions import Question
from valvesage.sheets import cells
from valvesage.sheets.grid import Cell
from valvesage.sheets.words import words_of

from .columns import DESCRIPTION, FLOWS, HAS_VALVE, LOADS, STEAM_PRESSURES, WHAT, Column
from .entry import Entry
from .equipment import named_in
from .layout import HAS_VALVES, NO_VALVES, Branch, Layout
from .records import has_value

CELLS = ("figure", "no_coil", "dash", "empty")  # of several cells, the first of these that any holds


class _Telling(NamedTuple):
    """The columns that show whether a coil is there, by their indexes."""

    flows: list[int]
    loads: list[int]
    of_valve: list[int]
    of_water: list[int]
    watts: list[int]


class Fitting:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.reader = layout.reader
        self._telling = {branch: self._columns(branch) for branch in layout.branches}
        self._dry = [c.index for c in layout.columns if not c.fact and c.terms & {"air", "watts", "electrical"}]
        self._kinds = layout.of(HAS_VALVE, WHAT, DESCRIPTION, *["medium"] * (layout.listing.lists == "units"))
        self._no_valve = set(map(words_of, self.reader.lexicon.groups["note_words"]["no_valve"]))
        self._kind = lru_cache(maxsize=4096)(self._kind_in)
        self._shape = lru_cache(maxsize=4096)(self._shape_of)

    def _columns(self, branch: Branch) -> _Telling:
        columns = self.layout.columns
        own = [
            c
            for c in columns
            if c.coil == branch.name or (not c.coil and (len(self.layout.branches) == 1 or self.layout.sides))
        ]
        names = branch.names
        powered = (
            c for c in columns if not c.fact and "watts" in c.terms and "motor" not in c.words and "fan" not in c.words
        )
        return _Telling(
            [c.index for c in own if c.fact in FLOWS],
            [c.index for c in own if c.fact in LOADS],
            [c.index for c in own if c.fact in ("coil_drop", "design_drop", "installed_cv")],
            [
                c.index
                for c in own
                if c.unit is not None
                and c.fact
                and c.fact not in (*FLOWS, *LOADS)
                and c.worded.own & {"water", "steam"}
            ],
            [c.index for c in powered if not names or names & {*self.reader.lexicon.coil_names_in(c.words)}],
        )

    def fitted(self, row: list[Cell], branch: Branch) -> Reading:
        own = self._telling[branch]
        flow = self._best(row, own.flows)
        evidence = {"flow_cell": flow, "lists": self.layout.listing.lists}
        if flow != "figure":
            evidence |= {
                "load_cell": self._best(row, own.loads),
                "has_valve_figures": self._best(row, own.of_valve) == "figure",
                "has_water_figures": self._best(row, own.of_water) == "figure",
                "has_watts": self._best(row, own.watts) == "figure",
                "has_dry_figures": any(cells.is_bare(row[at]) for at in self._dry),
                "row_says_none": any(self._says_none(cell) for cell in row if isinstance(cell, str) and cell),
                "is_one_of_several": len(self.layout.branches) > 1,
            }  # type: ignore[dict-item]
        return self.reader.judge.read(evidence)

    def _says_none(self, text: str) -> bool:
        return words_of(text) in self._no_valve

    def _best(self, row: list[Cell], indexes: list[int]) -> str:
        return min((self._shape(row[at]) for at in indexes), key=CELLS.index, default="none")

    def _shape_of(self, cell: Cell) -> str:
        if not has_value(cell):
            return "empty" if cell == "" else "dash"
        words = words_of(cell) if isinstance(cell, str) and not cell[0].isdigit() else ()
        is_none = words and (
            "no_coil" in self.reader.lexicon.listed.find(words) or "no_valve" in self.reader.mentions.labels_in(words)
        )
        return "no_coil" if is_none and not any(word[0].isdigit() for word in words) else "figure"

    def decide(self, entry: Entry, row_said: frozenset[str]) -> None:
        """Leaves the valve as it is, in doubt, or with the reason that there is none."""
        given, kinds = entry.given, ((c, self._kind(c, entry.cells[c.index])) for c in self._kinds)
        column, kind = next((pair for pair in kinds if pair[1]), (None, ""))
        evidence = {
            **self.layout.evidence,
            "branch": entry.branch.kind,
            "kind_cell": kind,
            "said_": frozenset(entry.said),
            "row_said_": row_said,
            "describes_valve": "ways" in given or "control" in given or "style" in given,
            "is_supplied": bool(kind) and not given.keys().isdisjoint(("flow", *STEAM_PRESSURES)),
        }
        reading = self.reader.judge.read(evidence)
        if reading["valve_needed"] == "sure":
            return
        because = reading.reason("valve_needed").because
        quoted = column and f"'{shorten(cells.as_text(entry.cells[column.index]))}' under '{column.heading.text}'"
        source = quoted or entry.said.get("no_valve") or entry.said.get("maybe_no_valve")
        if reading["valve_needed"] == "none":
            entry.no_valve = f"{because} {source or ''}".strip()
        elif (answer := entry.instructions.answer(asked := self._question(entry, because))) == NO_VALVES:
            entry.no_valve = "You said that it has no control valve"
        elif not answer:
            entry.held_by = (asked._replace(is_firm=True),)  # any other doubt can wait for this one

    def _question(self, entry: Entry, because: str) -> Question:
        layout = self.layout
        if layout.has_valves == "doubtful" and "maybe_no_valve" not in entry.said:
            return layout.ask("table", f"{layout.reason.because} Does each row have a control valve?", HAS_VALVES)
        words = entry.said.get("maybe_no_valve", "").partition("“")[2].removesuffix("”")
        answers = {"valves": "Yes: size a valve", NO_VALVES: "No: there is no valve to choose"}
        subject = f"the {entry.coil} coil" if len(layout.branches) > 1 else "each"
        text = f"{because} “{shorten(words, 120)}”" if words else because
        about = (entry.coil, words) if len(layout.branches) > 1 else (words,)
        return layout.ask("valve for", f"{text} Is there a valve to choose for {subject}?", answers, *about)._replace(
            cell_key=""
        )

    def _kind_in(self, column: Column, cell: Cell) -> str:
        """What a cell says that may leave its row with no control valve."""
        text, lexicon, listing = cells.as_text(cell), self.reader.lexicon, self.layout.listing
        says_none = (
            normal(text) == "none"
            or lexicon.is_just("crosses", text)
            or "no_valve" in self.reader.mentions.labels_in(words_of(text))
        )
        if says_none and "valve" in column.worded.own:
            return "no_valve"
        if not text or column.fact == HAS_VALVE or "of_places" in column.terms:
            return ""
        equipment = named_in(self.reader, text) if not column.terms & {"coil", "coil_name"} else None
        is_general = listing.lists == "unnamed" and not self.layout.of("medium")
        is_a_valve = equipment and (
            equipment.name == "other valves" or (listing.lists == "valves" and "valve" in text.lower())
        )
        if equipment and equipment.valves == "none" and (is_general or is_a_valve):
            return "other_equipment"
        is_the_units = listing.lists != "valves" and "valve" not in column.terms
        names_fluid = (
            self.reader.describer.medium_in(text) and "humidif" not in f"{listing.equipment.name} {column.coil}"
        )
        return "self_heated" if is_the_units and "self_heated" in lexicon.says(text) and not names_fluid else ""
