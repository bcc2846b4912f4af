"""Turns one row of a schedule into its valves: one for each coil that it has."""

from typing import NamedTuple

from valvesage.engine.errors import Slip, shorten
from valvesage.engine.values.facts import Values, normal
from valvesage.reading.lexicon import IGNORE
from valvesage.reading.questions import Question, key_of, question
from valvesage.sheets import cells

from . import amounts, fluids
from .answers import Answers, Saying
from .cell_facts import CellReader
from .columns import DUTIES, FLOWS, HAS_VALVE, HELD, LIQUID, MEDIUM_DECIDES, NOTES, STEAM, Column, may_be_water
from .entry import Entry, Remark
from .fitting import Fitting
from .instructions import Instructions
from .layout import Branch, Layout
from .obeying import obey
from .records import Record, has_value
from .rivals import choice
from .row_notes import RowNotes, Said
from .tags import tag_text

UNREAD_CELLS = ("tag", "tag_number", NOTES, HAS_VALVE, HELD, "case", "length", "stated_cv")  # each is read its own way
BESIDE_MEDIUM = ("inlet_pressure", "temperature")  # a description may give these too
HOW_TO_CLOSE = "Answer it on the first schedule, or mend the row and clear this."


class _Plan(NamedTuple):
    """The columns of one coil. Flows are read last, since the medium says which flow a number is."""

    first: list[Column]
    flows: list[Column]
    tags: list[Column]
    doubted: list[Column]
    others: list[int]  # the indexes of other coils' columns
    headed: list[Said]


class EntryReader:
    def __init__(self, layout: Layout, notes: RowNotes, instructions: Instructions) -> None:
        self.layout = layout
        self.notes = notes
        self.instructions = instructions
        self.lexicon = layout.reader.lexicon
        self.cells = CellReader(layout.reader)
        self.fitting = Fitting(layout)
        self.answers = Answers(notes, instructions)
        self._plans = {name: self._plan(name) for name in ("", *(branch.name for branch in layout.branches))}
        self._titles = {"": notes.of_title(layout.table.title)}  # by section
        self._held = layout.of(HELD)
        self._ours = next((column for column in layout.columns if column.ours), None)
        self._parts = self.lexicon.pairs["measured_as"]

    def _plan(self, coil: str) -> _Plan:
        columns = [column for column in self.layout.columns if column.coil in ("", coil)]
        own = [column for column in columns if column.fact and column.filled]
        data = sorted((c for c in own if c.fact not in UNREAD_CELLS), key=lambda c: (c.supplied, c.spare))
        groups = dict.fromkeys(
            line for c in own if c.fact in DUTIES for line in c.heading.lines[:-1] or c.heading.lines
        )
        return _Plan(
            [column for column in data if column.fact not in MEDIUM_DECIDES],
            [column for column in data if column.fact in MEDIUM_DECIDES],
            sorted((column for column in own if column.fact == "tag"), key=lambda c: (not c.coil, c.rank)),
            [column for column in columns if column.question],
            [column.index for column in self.layout.columns if column.coil not in ("", coil)],
            [said for line in groups if not self.layout.is_ours for said in self.notes.of_title(line)],
        )

    def tag_of(self, record: Record, coil: str = "") -> tuple[str, Column | None]:
        for column in self._plans[coil].tags:
            if not cells.is_blank(cell := record.cells[column.index]):
                text = tag_text(cell)[:200]
                after = self.layout.columns[column.index + 1 : column.index + 2]
                if after and after[0].fact == "tag_number" and record.cells[after[0].index] != "":
                    text += f"-{cells.as_text(record.cells[after[0].index])[:50]}"
                return text, column
        return "", None

    def entries(self, record: Record, label: Branch | None = None) -> list[Entry]:
        """`label` is the coil that the row stands for, where a unit's coils are in rows of their own."""
        layout = self.layout
        readings = {branch: self.fitting.fitted(record.cells, branch) for branch in layout.branches}
        present = [branch for branch, reading in readings.items() if reading["fitted"] == "present"]
        if not present and all(reading["fitted"] == "absent" for reading in readings.values()):
            entry = self._start(record, Branch(), self._plans[layout.branches[0].name if len(readings) == 1 else ""])
            entry.no_valve = next(iter(readings.values())).reason("fitted").because
            return [entry]
        branches = present or (layout.branches if len(layout.branches) == 1 else [Branch()])
        entries = [self._entry(record, branch, label) for branch in branches]
        row_said = frozenset(name for entry in entries for name in entry.said)
        found = []
        for entry in entries:
            self.fitting.decide(entry, row_said)
            is_pair = "pair" in entry.said and not (entry.no_valve or layout.is_ours)
            found += (
                amounts.as_pair(entry, f"{layout.table.line(entry.row)}," in entry.said["pair"]) if is_pair else [entry]
            )
        return found

    def _start(self, record: Record, branch: Branch, plan: _Plan) -> Entry:
        layout, own = self.layout, record.cells.copy()
        for at in plan.others if branch.name else ():
            own[at] = ""
        entry = Entry(layout, self.instructions, record.number, own, branch)
        entry.unit, column = self.tag_of(record, branch.name)
        is_one_of_several = column and not column.coil and branch.name and len(layout.branches) > 1
        tag = f"{entry.unit} {branch.name}" if is_one_of_several else entry.unit
        if self._ours and (earlier := cells.as_text(record.cells[self._ours.index])):
            typed = [tag_text(record.cells[one.index]) for one in plan.tags]
            is_ours = any(one and (earlier == one or earlier.startswith((f"{one} ", f"{one}-"))) for one in typed)
            tag = earlier[:250] if is_ours or not any(typed) else tag
        if tag:
            entry.rename(layout.reader.book.facts["tag"].read(tag, layout.reader.units))
        if entry.unit[:1] == "(" and normal(entry.unit.partition(")")[0] + ")") in self.lexicon.lists["existing_tags"]:
            entry.said["maybe_no_valve"] = f"The tag's mark “{entry.unit.partition(')')[0]})”"
        return entry

    def _entry(self, record: Record, branch: Branch, label: Branch | None) -> Entry:
        layout, plan = self.layout, self._plans[branch.name]
        entry, origins = self._start(record, branch, plan), dict[str, Column]()
        entry.branch = (
            label._replace(name=branch.name, kind=branch.kind, carries=branch.carries)
            if label and not branch.names
            else branch
        )
        if overflow := layout.table.overflow(entry.cells):
            entry.problems += (Remark(f"{layout.table.place(entry.row)}: {overflow}"),)
        vague = self._read_cells(entry, plan.first, origins)
        flows = [column for column in plan.flows if not cells.is_blank(entry.cells[column.index])]
        if len(flows) > 1:
            flows = [column for column in flows if has_value(entry.cells[column.index])] or flows
        carries = self._carries(flows) or branch.carries
        if vague and "medium" not in entry.given:
            fluids.settle_vague(entry, vague, carries)
        self._fluid_and_notes(entry, record, plan, carries)
        noted = {name: entry.given.pop(name) for name in FLOWS if flows and name in entry.sources}
        self._read_cells(entry, flows, origins)
        entry.given |= noted
        self._finish(entry, origins)
        self._hold(entry, plan)
        return entry

    def _fluid_and_notes(self, entry: Entry, record: Record, plan: _Plan, carries: str) -> None:
        """The fluid says which notes reach a coil, and a note's temperature may in turn show the fluid."""
        is_unreadable = "medium" not in entry.given and (
            ("medium" in entry.awaited[-1:] and entry.held_by) or any(p.fact == "medium" for p in entry.problems)
        )
        fluids.supply_fluid(entry, carries, record.section)
        if record.section not in self._titles:
            self._titles[record.section] = self.notes.of_title(record.section) + self._titles[""]
        if said := [*self.notes.of_row(record), *plan.headed, *self._titles[record.section]]:
            sayings: list[Saying] = [saying for one in said for saying in self.answers.sayings(one)]
            obey(entry, sayings)
            if "medium" not in entry.given:
                fluids.supply_fluid(entry, carries, record.section)
        fluids.doubt_temperature(entry)
        if not is_unreadable:
            fluids.ask_if_unknown(entry, carries)

    def _carries(self, flows: list[Column]) -> str:
        if any(column.fact == "steam_flow" and not may_be_water(self.layout.reader, column) for column in flows):
            return STEAM
        return LIQUID if any(column.fact == "flow" and column.unit for column in flows) else ""

    def _read_cells(self, entry: Entry, columns: list[Column], origins: dict[str, Column]) -> Column | None:
        """Gives back any column whose cell names the fluid in a way that may mean several."""
        vague = None
        for column in columns:
            cell = entry.cells[column.index]
            if cell == "" or (column.spare and column.fact in entry.given):
                continue
            if column.fact == "medium" and normal(str(cell)) in self.lexicon.groups["vague_fluids"]:
                vague = column
                continue
            try:
                self._read_cell(entry, column, origins)
            except cells.Faulty as slip:
                entry.problems += (entry.about(column, str(slip)),)
            except Slip as slip:
                self._doubt_cell(entry, column, origins, slip)
        return vague

    def _read_cell(self, entry: Entry, column: Column, origins: dict[str, Column]) -> None:
        index = column.index
        facts, note, entry.cells[index] = self.cells.read(entry.cells[index], column, entry.given, bool(entry.coil))
        for name, value in facts.items():
            # A figure among a description's words gives way to the column that is headed for it.
            if name in BESIDE_MEDIUM and name in origins and name != column.fact:
                continue
            is_firmer = name in BESIDE_MEDIUM and name in origins and origins[name].fact != name
            if column.supplied or is_firmer or name not in entry.given:
                entry.given[name] = value
            else:
                self.cells.describer.merge(entry.given, name, value)
            origins[name] = column
        if note:
            entry.notes += (entry.about(column, note),)
            entry.awaited += () if column.fact in facts else (column.fact,)

    def _doubt_cell(self, entry: Entry, column: Column, origins: dict[str, Column], slip: Slip) -> None:
        layout, cell = self.layout, entry.cells[column.index]
        text, where = cells.as_text(cell), layout.table.place(entry.row, column.heading)
        if isinstance(slip, cells.Ambiguous):
            marks = {"A comma, as in 1,5": "decimal-comma", "A point, as in 1.5": "decimal-point"}
            choices = (
                choice(layout, self.instructions, label, (column, f"{column.target} {mark}"))
                for label, mark in marks.items()
            )
            where = layout.table.place(layout.table.heading_row, column.heading)
            entry.hold(Question(f"What is the decimal mark under '{column.heading.text}'?", where, tuple(choices)))
            entry.cells[column.index] = f"{cell} (which decimal mark?)"  # or our output would settle it unasked
            return
        answers = {one: f"It means {one}" for one in self.cells.candidates(text, column)} | {IGNORE: "Leave it out"}
        asked = f"What does '{shorten(text)}' mean under '{column.heading.text}'? Your answer may be any value."
        doubt = question(key_of("cell", text, column.heading.text), asked, where, answers)._replace(is_open=True)
        entry.awaited += (column.fact,)
        if (answer := entry.ask(doubt)) not in ("", IGNORE):
            entry.cells[column.index] = answer
            try:
                self._read_cell(entry, column, origins)
            except Slip as again:
                entry.problems += (entry.about(column, f"Your answer cannot be used. {again}"),)
            entry.cells[column.index] = cell
            entry.sources |= {name: self.instructions.source(doubt) for name, one in origins.items() if one is column}

    def _finish(self, entry: Entry, origins: dict[str, Column]) -> None:
        given = entry.given
        parts: Values = {name: given.pop(name) for name in list(given) if name in self._parts}
        if given.get("medium") == STEAM:
            self._finish_steam(entry, origins)
        elif "average_temperature" in parts and given.keys().isdisjoint(fluids.ENDS):
            entry.supply(
                "temperature",
                parts["average_temperature"],
                entry.sources.get("average_temperature", "The water's average temperature"),
            )
        if "load_per_length" in parts:
            amounts.load_from_length(entry, parts["load_per_length"], origins["load_per_length"])
        if rise := abs(parts.get("secondary_entering", 0) - parts.get("secondary_leaving", 0)) * (
            parts.keys() >= {"secondary_entering", "secondary_leaving"}
        ):
            entry.supply("secondary_temp_change", rise, "The load side's two temperatures")
        if not self.layout.is_ours and (
            duty := next((origins[name] for name in (*FLOWS, "load") if name in origins), None)
        ):
            amounts.count_coils(entry, parts.get("coil_count"), duty)
        amounts.count_units(entry)
        if entry.said:
            self._follow_remarks(entry)
        if "installed_close_off" in origins and "valve_model" not in given:
            given.pop("installed_close_off")  # of a valve that the row does not name
        if "installed_cv" not in given:
            given.pop("installed_size", None)
        elif "scheduled_size" in origins and not origins["scheduled_size"].worded.name.by.endswith("name"):
            given.setdefault("installed_size", given["scheduled_size"])

    def _finish_steam(self, entry: Entry, origins: dict[str, Column]) -> None:
        given = entry.given
        fluids.set_water_aside(entry, origins)
        if "pressure_in_coil" in entry.said and "inlet_pressure" in origins:
            entry.supply("converter_pressure", given.pop("inlet_pressure", None), entry.said["pressure_in_coil"])
        if "converter_pressure" in given and self.layout.listing.lists in ("coils", "units"):
            entry.supply("equipment", "coil", "What the table lists")

    @staticmethod
    def _follow_remarks(entry: Entry) -> None:
        given, said = entry.given, entry.said
        if "line_size" in said and "pipe_size" in given and "scheduled_size" not in given:
            entry.supply("scheduled_size", given["pipe_size"], said["line_size"])
        if "by_maker" in said and "by_controls" not in said and "furnished_by_others" not in given:
            entry.supply("furnished_by_others", True, said["by_maker"])

    def _hold(self, entry: Entry, plan: _Plan) -> None:
        for column in plan.doubted:
            if column.question and has_value(entry.cells[column.index]):
                entry.hold(column.question)
        for column in (column for column in self._held if entry.cells[column.index] != ""):
            text = f"This was left open: {entry.cells[column.index]} {HOW_TO_CLOSE}"
            where = self.layout.table.place(self.layout.table.heading_row, column.heading)
            entry.hold(
                Question(
                    text,
                    where,
                    (choice(self.layout, self.instructions, "Size the rows as they stand", (column, IGNORE)),),
                    is_firm=True,
                )
            )
