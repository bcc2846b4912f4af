"""Counts a unit's valves where it has several rows, or several duties for one coil."""

from collections.abc import Iterator

from valvesage.sheets.cells import as_text, is_blank
from valvesage.sheets.words import Words, any_in, words_of

from .amounts import EACH, ONE, scale
from .coils import SHARE
from .columns import DESCRIPTION, DUTIES, FLOWS, NOTES, SIZES, WHAT
from .entries import EntryReader
from .entry import Entry
from .layout import Record, has_value
from .questions import Question

CARRIED_DOWN = ("medium", "control", "ways", "fail_position", "quantity", "inlet_pressure", DESCRIPTION, NOTES, *SIZES)


class UnitReader:
    """Gathers the rows of each unit, and yields its valves."""

    def __init__(self, reader: EntryReader) -> None:
        self.reader = reader
        self.layout = layout = reader.layout
        self.lexicon = layout.lexicon
        self.duties = layout.of(*DUTIES)
        vetoes = ("electrical", "air", "apart")
        self.labels = [
            c
            for c in layout.columns
            if c.filled and c.fact in ("", "tag", "case", DESCRIPTION, WHAT, NOTES) and c.terms.isdisjoint(vetoes)
        ]

    def entries(self) -> Iterator[Entry]:
        group: list[Record] = []
        lead = ""
        for record in self.layout.records:
            tag = self.reader.tag_of(record)[0]
            follows = bool(group) and not self.layout.is_ours and record.section == group[0].section
            if follows and ((lead and tag in ("", lead)) or self._shares_flow(record)):
                group.append(record)
                continue
            yield from self._unit(group, lead)
            group, lead = [record], tag
        yield from self._unit(group, lead)

    def _shares_flow(self, record: Record) -> bool:
        """Its flow is merged with the one above."""
        merged = self.layout.table.merged
        flows = [c for c in self.layout.of(*FLOWS) or self.duties if has_value(record.cells[c.index])] if merged else []
        return bool(flows) and all((record.number, column.index) in merged for column in flows)

    def _unit(self, group: list[Record], tag: str) -> list[Entry]:
        if len(group) < 2:
            return self._row(group[0]) if group else []
        first, *rest = group
        if all(map(self._shares_flow, rest)):
            return self._under_one_flow(group, tag)
        rest = [record for record in rest if not self._is_filler(record, tag)]
        if not rest:
            return self._row(first)
        group = [first, *rest]
        texts = [self._label(record, group) for record in group]
        words = [words_of(text) for text in texts]
        if all(shares := [SHARE.search(text) for text in texts]):
            return self._pair(group, tag, [f"{share.group(1)}/3" for share in shares if share])
        sides = [self.lexicon.side_in((*one, "side")) for one in words]
        if self.layout.equipment.valves == "one side" and len(group) == len(set(sides) - {""}):
            return self._source_row(group, tag, sides)
        coils = ["".join(self.lexicon.coils_in(one)[-1:]) for one in words]
        if all(coils) and len(set(coils)) == len(group):
            return self._of_one_coil(self._named(group, tag, coils, coils), first)
        return self._duties_or_valves(group, tag, words)

    def _is_filler(self, record: Record, tag: str) -> bool:
        """A row that only carries on the text of the one above, or shares its flow."""
        is_own = self.reader.tag_of(record)[0] and not any(row == record.number for row, _ in self.layout.table.merged)
        has_duty = any(has_value(record.cells[column.index]) for column in self.duties)
        if (
            is_own
            or (has_duty and not self._shares_flow(record))
            or any(
                record.cells[c.index] != ""
                for c in self.layout.of("medium", NOTES)
                if (record.number, c.index) not in self.layout.table.merged
            )
        ):
            return False
        self.layout.remarks.append(f"{self.layout.table.place(record.number)} belongs to {tag}, and adds no valve.")
        return True

    def _row(self, record: Record) -> list[Entry]:
        entries = self.reader.entries(record)
        return self._of_one_coil(entries, record) if len(entries) > 1 else entries

    def _label(self, record: Record, group: list[Record]) -> str:
        """The text that tells a row from the others of its unit."""
        cells = (
            (record.cells[c.index], {other.cells[c.index] for other in group}) for c in self.labels if c.fact != "tag"
        )
        return " ".join(cell for cell, all_of_them in cells if isinstance(cell, str) and len(all_of_them) > 1)

    def _filled_down(self, record: Record, first: Record) -> Record:
        carried = {column.index for column in self.layout.of("tag", "tag_number", *CARRIED_DOWN)}
        pairs = enumerate(zip(record.cells, first.cells, strict=True))
        return record._replace(cells=[above if cell == "" and at in carried else cell for at, (cell, above) in pairs])

    def _named(self, group: list[Record], tag: str, names: list[str], coils: list[str] | None = None) -> list[Entry]:
        """A valve for each row."""
        entries = []
        for at, (record, name) in enumerate(zip(group, names, strict=True)):
            for entry in self.reader.entries(
                record if coils else self._filled_down(record, group[0]), coils[at] if coils else ""
            ):
                entry.rename(" ".join(filter(None, (entry.tag or tag, name))))
                entry.coil = entry.coil or (coils[at] if coils else "")
                entries.append(entry)
        return entries

    def _ask(self, key: str, text: str, answers: dict[str, str], entries: list[Entry]) -> str:
        answer = self.layout.answer_or_ask(f"{key} {self.layout.key}", text, self.layout.place, answers)
        if isinstance(answer, Question):
            for entry in entries:
                entry.hold(answer)
            return ""
        return answer

    def _under_one_flow(self, group: list[Record], tag: str) -> list[Entry]:
        entries = [self._row(record) for record in group]
        if any(self.reader.tag_of(record)[0] not in ("", tag) for record in group):
            text = "A flow is merged over several tags. Is it one valve's, or each one's?"
            answers = {ONE: "One valve serves them all", EACH: "Each has a valve with that flow"}
            everyone = [entry for row in entries for entry in row]
            if self._ask("merged", text, answers, everyone) != ONE:
                return everyone
        for record in group[1:]:
            self.layout.remarks.append(
                f"{self.layout.table.place(record.number)} shares the valve of {tag or 'the row above'}."
            )
        return entries[0]

    def _pair(self, group: list[Record], tag: str, shares: list[str]) -> list[Entry]:
        entries = self._named(group, tag, shares)
        if len(entries) == 2 and len(set(shares)) == 2 and _duty(entries[0]) == _duty(entries[1]):
            for entry, share in zip(entries, shares, strict=True):
                scale(entry, int(share[0]) / 3, "Its share of the flow that both rows of the pair give")
        return entries

    def _source_row(self, group: list[Record], tag: str, sides: list[str]) -> list[Entry]:
        rows = dict(zip(sides, self._named(group, tag, [""] * len(group)), strict=False))
        steam = [side for side, entry in rows.items() if entry.given.get("medium") == "steam"]
        heats = "hot" in rows and self.lexicon.within("heating_source", rows["hot"].given.get("temperature", 0))
        signs = [("source", "source" in rows), ("".join(steam), len(steam) == 1), ("hot", heats)]
        source = next((side for side, shown in signs if shown), "")
        text = "An exchanger has one control valve, on the side that comes from the plant. Which side is that?"
        source = (
            source or self._ask("side", text, {side: f"The {side} side" for side in rows}, [rows[sides[0]]]) or sides[0]
        )
        for side, entry in rows.items():
            if side != source:
                entry.no_valve = "An exchanger has one valve, and it is on the other side"
        return list(rows.values())

    def _duties_or_valves(self, group: list[Record], tag: str, words: list[Words]) -> list[Entry]:
        layout, first = self.layout, group[0]
        plain = [self.reader.entries(record) for record in group]
        media = {entry.given.get("medium") for row in plain for entry in row} - {None}
        are_cases = all(any_in(self.lexicon.words["cases"], one) for one in words[1:]) or any(
            not is_blank(record.cells[column.index]) for column in layout.of("case") for record in group[1:]
        )
        if len(media) > max(1, len(layout.coils)) and not are_cases:
            names = [str(row[0].given.get("medium", "")).replace("_", " ") for row in plain]
            is_tagged = all(row[0].tag for row in plain) and not layout.table.merged
            return (
                [entry for row in plain for entry in row]
                if is_tagged
                else self._named(group, tag, names, [""] * len(group))
            )
        repeated = all(self.reader.tag_of(record)[0] for record in group) and not any(
            row == group[1].number for row, _ in layout.table.merged
        )
        stands_alone = all(
            any(record.cells[c.index] != "" for c in layout.of("medium", DESCRIPTION)) for record in group
        ) and not any(words)
        if not are_cases and (repeated or stands_alone):
            entries = [entry for record in group for entry in self._row(record)]
            for entry in entries:
                entry.notes += () if entry.tag else (f"{entry.place('tag')}: The row has no tag.",)
            return entries
        if not are_cases:
            entries = self._named(group, tag, ["", *(f"({layout.table.line(record.number)})" for record in group[1:])])
            text = "Some rows have no tag of their own. Is each another duty of the valve above it, or another valve?"
            answers = {ONE: "Another duty: size one valve for the greatest flow", EACH: "Another valve"}
            if self._ask("rows", text, answers, entries) != ONE:
                return entries
        entries = [entry for record in group for entry in self.reader.entries(self._filled_down(record, first))]
        kinds: dict[tuple[str, bool], list[Entry]] = {}
        for entry in entries:
            kinds.setdefault((entry.coil, entry.given.get("medium") == "steam"), []).append(entry)
        return [entry for alike in kinds.values() for entry in self._greatest(alike, alike[0].tag)]

    def _of_one_coil(self, entries: list[Entry], record: Record) -> list[Entry]:
        """A changeover coil both heats and cools, through one valve."""
        layout, lexicon = self.layout, self.lexicon
        liquid = [entry for entry in entries if entry.given.get("medium") != "steam" and not entry.no_valve]
        duties = {lexicon.medium_of_coil(entry.coil) for entry in liquid}
        if (
            len(liquid) < 2
            or layout.is_ours
            or not (layout.one_coil or (len(liquid) == 2 and duties == {"chilled_water", "hot_water"}))
        ):
            return entries
        cited = (note.text for note in self.reader.notes.cited_by(record))
        row = " ".join([record.section, *(as_text(cell) for cell in record.cells if isinstance(cell, str)), *cited])[
            :2000
        ]
        notes = " ".join(note.text for note in self.reader.notes.uncited)[:5000]
        is_one = layout.one_coil or layout.equipment.valves == "ask"
        for text in () if is_one else (row, layout.name, notes):
            two, four = lexicon.says("changeover", text), lexicon.says("four_pipe", text)
            if two and (four or text is notes):
                question = "The schedule speaks of two-pipe units. Do these heat and cool with one coil, or with two?"
                is_one = (
                    self._ask("coils", question, {ONE: "One coil: one valve", EACH: "Two coils: two valves"}, liquid)
                    == ONE
                )
            is_one = is_one or (two and not four and text is not notes)
            if two or four:
                break
        if not is_one:
            return entries
        tag = liquid[0].tag.removesuffix(f" {liquid[0].coil}")
        return [*self._greatest(liquid, tag), *(entry for entry in entries if entry not in liquid)]

    def _greatest(self, duties: list[Entry], tag: str) -> list[Entry]:
        """One valve, for the duty with the greatest flow. A doubt about any of them holds it back."""
        fitted = [entry for entry in duties if not entry.no_valve] or duties
        if len(fitted) < 2 or fitted[0].no_valve:
            return fitted[:1]
        kept = max(fitted, key=_duty)
        for other in fitted:
            if other is not kept:
                kept.problems += other.problems
                kept.notes += tuple(note for note in other.notes if note not in kept.notes)
                for question in other.held_by:
                    kept.hold(question)
        if tag:
            kept.rename(tag)
        which = (
            f"its {kept.coil} duty"
            if len({entry.coil for entry in fitted}) > 1
            else f"the duty in {self.layout.table.line(kept.row)}"
        )
        self.layout.remarks.append(
            f"{kept.place()}: {tag or 'The coil'} has one valve for {len(fitted)} duties. "
            f"It is sized for {which}, which has the greatest flow."
        )
        return [kept]


def _duty(entry: Entry) -> tuple[float, float]:
    """For comparing the duties of one coil: the flow, or else what is in proportion to it."""
    given = entry.given
    change = given.get("water_temp_change") or abs(
        given.get("temperature", 0) - given.get("leaving_temperature", given.get("temperature", 0))
    )
    water_heat = entry.layout.lexicon.vocabulary.constants["water_heat"].value
    flow = next(
        (given[name] for name in FLOWS if name in given), given.get("load", 0) / water_heat / change if change else 0
    )
    return flow, 0 if flow else given.get("load", 0)
