"""Turns one row of a schedule into its valves."""

from typing import NamedTuple

from valvesage.engine.errors import Slip, shorten
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.values.facts import normal
from valvesage.sheets import cells
from valvesage.sheets.words import any_in, words_of

from . import amounts
from .cell_facts import CellReader, may_be_water
from .columns import DESCRIPTION, DUTIES, FLOWS, HAS_VALVE, HELD, MEDIUM_DECIDES, NOTES, READER_FACTS, WHAT, Column
from .entry import Entry
from .equipment import named_in
from .fluids import Fluids
from .job_values import supply_job_values
from .layout import Layout, Record, has_value
from .obeying import obey
from .questions import Question
from .row_notes import RowNotes, Said
from .statements import Statement

UNREAD_CELLS = ("tag", "tag_number", NOTES, HAS_VALVE, HELD, "case", "length", "stated_cv")  # each is read its own way
BESIDE_MEDIUM = ("inlet_pressure", "temperature")
PAIR = {"1/3": 1 / 3, "2/3": 2 / 3}


class _Plan(NamedTuple):
    """The columns of one coil. Flows are read last, since the medium says which flow a number is."""

    first: list[Column]
    flows: list[Column]
    tags: list[Column]
    doubted: list[Column]
    telling: list[Column]  # a coil is there if one of these is filled; its temperatures may be filled down regardless
    headed: list[Said]


class EntryReader:
    def __init__(self, book: Rulebook, layout: Layout, notes: RowNotes) -> None:
        self.book = book
        self.layout = layout
        self.lexicon = layout.lexicon
        self.notes = notes
        self.cells = CellReader(self.lexicon)
        self.fluids = Fluids(layout)
        self.overruled: set[str] = set()  # facts of --set that a row's own cells implied
        self._plans: dict[tuple[str, bool], _Plan] = {}
        self._sections: dict[str, list[Said]] = {"": []}
        self._titled = notes.of_title(layout.table.title, layout.place)
        self._ours = next((column for column in layout.columns if column.ours), None)
        self._special = layout.of(HAS_VALVE, HELD, WHAT, DESCRIPTION)
        if layout.equipment.valves == "if piped":
            self._special += [column for column in layout.of("medium") if not column.coil]
        self._kinds: dict[tuple[Column, object], str] = {}

    def _plan(self, coil: str, whole_row: bool = False) -> _Plan:
        if (coil, whole_row) not in self._plans:
            own = [c for c in self.layout.columns if c.fact and c.filled and (whole_row or c.coil in ("", coil))]
            data = sorted(
                (c for c in own if c.fact not in UNREAD_CELLS and not c.question), key=lambda c: (c.supplied, c.spare)
            )
            groups = dict.fromkeys(
                line for c in own if c.fact in DUTIES for line in c.heading.lines[:-1] or c.heading.lines
            )
            self._plans[coil, whole_row] = _Plan(
                [column for column in data if column.fact not in MEDIUM_DECIDES],
                [column for column in data if column.fact in MEDIUM_DECIDES],
                sorted((c for c in own if c.fact == "tag"), key=lambda c: (not c.coil, c.rank, c.index)),
                [c for c in self.layout.columns if c.question and (whole_row or c.coil in ("", coil))],
                [c for c in own if c.fact in (*DUTIES, "coil_drop", "design_drop", "installed_cv") and c.coil == coil],
                [said for line in groups if not whole_row for said in self.notes.of_title(line, self.layout.place)],
            )
        return self._plans[coil, whole_row]

    def tag_of(self, record: Record, coil: str = "") -> tuple[str, Column | None]:
        for column in self._plan(coil).tags:
            if not cells.is_blank(cell := record.cells[column.index]):
                text = cells.as_text(cell)[:200]
                after = self.layout.columns[column.index + 1 : column.index + 2]
                if after and after[0].fact == "tag_number" and record.cells[after[0].index] != "":
                    text += f"-{cells.as_text(record.cells[after[0].index])[:50]}"
                return text, column
        return "", None

    def entries(self, record: Record, label: str = "") -> list[Entry]:
        """`label` names the coil, where a unit's coils are in rows of their own."""
        layout, row = self.layout, record.cells
        coils = [coil for coil in layout.coils if self._is_fitted(record, coil)]
        if not coils and not self._is_fitted(record, "") and (reason := self._why_none(record)):
            return [Entry(layout, record.number, row, self.tag_of(record)[0], no_valve=reason)]
        whole_row = layout.is_ours and len(coils) < 2
        found = [self._entry(record, coil, whole_row, label) for coil in coils or [""]]
        return found[0] if len(found) == 1 else [entry for entries in found for entry in entries]

    def _is_fitted(self, record: Record, coil: str) -> bool:
        plan, row = self._plan(coil), record.cells
        filled = [column for column in plan.telling if has_value(row[column.index])]
        if not filled or any(column.fact != "load" for column in filled) or self.layout.equipment.valves == "listed":
            return bool(filled)
        # A load with a dash for its flow, or with kW beside it, is an electric or a refrigerant coil's.
        flows = [row[column.index] for column in plan.telling if column.fact in FLOWS]
        watered = any(
            has_value(row[c.index]) and not c.terms.isdisjoint(("water", "steam")) for c in plan.first if c.coil == coil
        )
        powered = any(
            "watts" in c.terms and not c.fact and c.coil == coil and has_value(row[c.index])
            for c in self.layout.columns
        )
        return not flows or watered or not (powered or all(cell != "" for cell in flows))

    def _why_none(self, record: Record) -> str:
        """Why a row with no flow has no valve. Empty if its flow may only be missing."""
        layout, row = self.layout, record.cells
        for text in (cell for cell in row if isinstance(cell, str)):
            if words_of(text) in self.lexicon.note_words["no_valve"]:
                return f"The row says '{text}'"
        is_optional = layout.equipment.valves == "if piped" or (layout.coils and layout.equipment.valves != "listed")
        if not is_optional or layout.question or not layout.of(*DUTIES):
            return ""
        dashed = any(row[column.index] != "" for column in layout.columns if column.fact in DUTIES)
        dry = [column for column in layout.columns if not column.fact and column.terms & {"air", "watts", "electrical"}]
        return "It has no water or steam coil" if dashed or any(cells.is_bare(row[c.index]) for c in dry) else ""

    def _entry(self, record: Record, coil: str, whole_row: bool, label: str) -> list[Entry]:
        layout, plan = self.layout, self._plan(coil, whole_row)
        own = record.cells.copy()
        if coil and not whole_row:
            own = [cell if c.coil in ("", coil) else "" for cell, c in zip(own, layout.columns, strict=True)]
        entry = Entry(layout, record.number, own, coil=coil)
        self._tag(entry, record)
        if overflow := layout.table.overflow(own):
            entry.problems += (f"{layout.table.place(entry.row)}: {overflow}",)
        origins: dict[str, Column] = {}
        for column in plan.first:
            if own[column.index] != "":
                self._read_cell(entry, column, origins)
        flows = [column for column in plan.flows if not cells.is_blank(own[column.index])]
        if len(flows) > 1:
            flows = [column for column in flows if has_value(own[column.index])] or flows
        by_flow = self._fluid_by_unit(flows or [c for c in plan.doubted if c.fact in FLOWS and has_value(own[c.index])])
        self.fluids.supply(entry, by_flow, record.section, label)
        said = [
            *self.notes.of_row(record),
            *(self.notes.continued.get(self.tag_of(record)[0], ()) if self.notes.continued else ()),
            *self._of_section(record.section),
            *plan.headed,
            *self._titled,
        ]
        applied = obey(entry, said, self.fluids) if said else []
        self.fluids.ask_if_unknown(entry, by_flow)
        for column in flows:
            self._read_cell(entry, column, origins)
        self._finish(entry, origins, applied)
        self._hold(entry, plan)
        if layout.instructions.job_values:
            self.overruled |= supply_job_values(self.book, entry, layout.instructions.job_values)
        pair = next((source for statement, source in applied if statement.pair), "") if not layout.is_ours else ""
        is_split = pair and not entry.no_valve and self._stands_for_a_pair(entry)
        return [self._share(entry, share, pair) for share in PAIR] if is_split else [entry]

    def _stands_for_a_pair(self, entry: Entry) -> bool:
        """In a list of valves, the two of a pair may already have a row each."""
        layout, said = self.layout, words_of(" ".join(cell for cell in entry.cells if isinstance(cell, str))[:500])
        if layout.equipment.valves != "listed" or any_in(self.lexicon.note_words["pair"], said):
            return True
        answer = layout.answer_or_ask(
            f"pair {layout.key}",
            "A note calls for a one-third and a two-thirds valve. Is each row one of those, or both?",
            layout.place,
            {amounts.ONE: "One valve, with its own flow", "both": "Both: share its flow between two valves"},
        )
        if isinstance(answer, Question):
            entry.hold(answer)
        return answer == "both"

    def _of_section(self, section: str) -> list[Said]:
        if section not in self._sections:
            self._sections[section] = self.notes.of_title(section, self.layout.place)
        return self._sections[section]

    def _fluid_by_unit(self, flows: list[Column]) -> str:
        if any(column.fact == "steam_flow" and not may_be_water(column, self.lexicon) for column in flows):
            return "steam"
        return "liquid" if any(column.fact == "flow" and column.unit for column in flows) else ""

    def _tag(self, entry: Entry, record: Record) -> None:
        text, column = self.tag_of(record, entry.coil)
        if column and len(self.layout.coils) > 1 and entry.coil and not column.coil:
            text += f" {entry.coil}"
        if self._ours and (earlier := cells.as_text(record.cells[self._ours.index])):
            typed = [cells.as_text(record.cells[c.index]) for c in self.layout.of("tag")]
            if not any(typed) or any(
                one and (earlier == one or earlier.startswith((f"{one} ", f"{one}-"))) for one in typed
            ):
                text = earlier[:250]
        if text:
            entry.rename(self.book.facts["tag"].read(text, self.book.vocabulary.units))

    def _read_cell(self, entry: Entry, column: Column, origins: dict[str, Column]) -> None:
        index, table = column.index, self.layout.table
        if column.spare and column.fact in entry.given:
            return
        if column.fact == "medium" and normal(str(entry.cells[index])) in self.lexicon.groups["vague_fluids"]:
            entry.vague = column
            return
        try:
            facts, note, entry.cells[index] = self.cells.read(entry.cells[index], column, entry.given, bool(entry.coil))
            for name, value in facts.items():
                # A figure among a description's words gives way to the column that is headed for it.
                if name in BESIDE_MEDIUM and name in origins and name != column.fact:
                    continue
                is_firmer = name in BESIDE_MEDIUM and name in origins and origins[name].fact != name
                if column.supplied or is_firmer or name not in entry.given:
                    entry.given[name] = value
                else:
                    self.cells.phrases.merge(entry.given, name, value)
                origins[name] = column
        except cells.Ambiguous as slip:
            settle = f'Settle it with --map "{column.heading.text}={column.fact} decimal-comma" (or decimal-point).'
            entry.problems += (f"{table.place(entry.row, column.heading)}: {slip} {settle}",)
            entry.cells[index] = f"{entry.cells[index]} (which decimal mark?)"  # or our output would settle it unasked
        except Slip as slip:
            entry.problems += (f"{table.place(entry.row, column.heading)}: {slip}",)
        else:
            if note:
                entry.notes += (f"{table.place(entry.row, column.heading)}: {note}",)
                if column.fact not in facts:
                    entry.awaited += (column.fact,)

    def _finish(self, entry: Entry, origins: dict[str, Column], applied: list[tuple[Statement, str]]) -> None:
        given = entry.given
        parts = {name: given.pop(name) for name in origins if name in READER_FACTS}
        if given.get("medium") == "steam":
            self.fluids.set_water_aside(entry, origins)
            if "converter_pressure" in given and self.layout.equipment.valves in ("coil", "if piped"):
                entry.supply("equipment", "coil", "What the table lists")
        if "load_per_length" in parts:
            amounts.load_from_length(entry, parts["load_per_length"], origins["load_per_length"])
        if (
            rise := abs(parts.get("secondary_entering", 0) - parts.get("secondary_leaving", 0))
            if len(parts) > 1 and parts.keys() >= {"secondary_entering", "secondary_leaving"}
            else 0
        ):
            entry.supply("secondary_temp_change", rise, "The load side's two temperatures")
        duty = next((origins[name] for name in (*FLOWS, "load") if name in origins), None)
        amounts.count_valves(entry, parts.get("coil_count"), duty)
        for statement, source in applied:
            if statement.line_size and "pipe_size" in given and "scheduled_size" not in given:
                entry.supply("scheduled_size", given["pipe_size"], source)
        if "installed_close_off" in origins and "valve_model" not in given:
            given.pop("installed_close_off")  # of a valve that the row does not name
        if "installed_cv" not in given:
            given.pop("installed_size", None)
        elif (
            "scheduled_size" in origins
            and "installed_size" not in given
            and "by_name" not in origins["scheduled_size"].terms
        ):
            given["installed_size"] = given["scheduled_size"]

    def _hold(self, entry: Entry, plan: _Plan) -> None:
        layout = self.layout
        for question in filter(None, (layout.question, layout.row_questions.get(entry.row))):
            entry.hold(question)
        for column in plan.doubted:
            if column.question and has_value(entry.cells[column.index]):
                entry.hold(column.question)
        for column in self._special:
            cell = entry.cells[column.index]
            if cell == "":
                continue
            if column.fact == HELD:
                text = f"This was left open: {cell} Answer it on the first schedule, or mend the row and clear this."
                entry.hold(
                    Question(
                        text,
                        layout.place_of(column),
                        (layout.choice("Size the rows as they stand", (column, "ignore")),),
                    )
                )
            elif reason := self._no_valve(column, cell, entry):
                entry.no_valve = f"'{shorten(cells.as_text(cell))}' under '{column.heading.text}' {reason}"

    def _no_valve(self, column: Column, cell: object, entry: Entry) -> str:
        """What a cell says that leaves its row with no control valve."""
        if (column, cell) not in self._kinds:
            self._kinds[column, cell] = self._kind_in(column, str(cell))
        kind = self._kinds[column, cell]
        if kind == "self heated":
            is_piped = not entry.given.keys().isdisjoint(("flow", "inlet_pressure", "converter_pressure"))
            return "" if is_piped else "says that it makes its own heat or cold"
        return kind if kind and not self.layout.instructions.answer(f"table {self.layout.key}") else ""

    def _kind_in(self, column: Column, text: str) -> str:
        lexicon, listed = self.lexicon, self.layout.equipment.valves == "listed"
        says_none = normal(text) == "none" or words_of(text) in (
            *lexicon.words["crosses"],
            *lexicon.note_words["no_valve"],
        )
        if says_none and "own_valve" in column.terms:
            return "says that there is no control valve"
        if (
            column.fact == HAS_VALVE
            or lexicon.says("of_places", column.heading.text)
            or (column.coil and column.fact != WHAT)
        ):
            return ""
        equipment = named_in(text, lexicon) if not column.terms & {"coil", "coil_name"} else None
        is_a_valve = "valve" in words_of(text) or "valves" in words_of(text)
        is_general = not self.layout.equipment.valves and not self.layout.of("medium")
        if (
            equipment
            and equipment.valves == "none"
            and (is_general or (listed and is_a_valve) or equipment.name == "other valves")
        ):
            return f"is among {equipment.name}, which are no control valves and have none"
        return (
            "self heated"
            if not listed
            and (column.fact == WHAT or "valve" not in column.terms)
            and lexicon.says("self_heated", text)
            and (self.layout.equipment.name == "humidifiers" or not self.cells.phrases.medium_in(text))
            else ""
        )

    @staticmethod
    def _share(whole: Entry, share: str, source: str) -> Entry:
        entry = Entry(whole.layout, whole.row, whole.cells, "", whole.coil, dict(whole.given), dict(whole.sources))
        entry.problems, entry.notes, entry.held_by, entry.asks = whole.problems, whole.notes, whole.held_by, whole.asks
        entry.rename(f"{whole.tag} {share}".strip())
        amounts.scale(entry, PAIR[share], source)
        for name in ("scheduled_size", "installed_size", "installed_cv", "installed_close_off", "valve_model"):
            entry.given.pop(name, None)
        return entry
