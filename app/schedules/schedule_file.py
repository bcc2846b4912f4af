"""Opens a schedule: finds its tables, settles their columns, and yields its valves."""

from collections.abc import Iterator

from ..engine.errors import InputError, shorten, suggest
from ..engine.facts import Values
from ..engine.rulebook import Rulebook
from ..reports.schedule_rows import OTHER_SHEETS
from .entries import Entry, EntryReader
from .files import read_sheets
from .grid import Sheet
from .headings import lexicon_of
from .layout import FLOWS, Layout, Mapper, lay_out
from .tables import Heading, TableFinder


class ScheduleFile:
    def __init__(
        self,
        book: Rulebook,
        data: bytes,
        label: str,
        sheets: tuple[str, ...] = (),
        maps: dict[str, str] | None = None,
        defaults: Values | None = None,
    ) -> None:
        self.label = label
        self._reader = EntryReader(book, defaults or {})
        self.notes = self._reader.notes  # complete once the entries have been read
        self.layouts: list[Layout] = []
        mapper = Mapper(lexicon_of(book), maps or {})
        found = self._chosen(read_sheets(data, label), sheets)
        job_wide_flow = any(name in (defaults or {}) for name in FLOWS)
        for sheet in found:

            def read(heading: Heading, sheet: Sheet = sheet) -> str:
                column = mapper.column(heading, sheet.name)
                return column.fact or column.doubt

            def enough(headings: list[Heading]) -> bool:
                facts = [fact for heading in headings if (fact := read(heading))]
                # A table of valves whose flow column is not recognised must be reported, not passed over.
                return any(fact in FLOWS for fact in facts) or len(set(facts)) > (1 if job_wide_flow else 2)

            skip = sheet.hidden and not sheets
            tables = (
                []
                if skip
                else TableFinder(book.vocabulary.units, lambda heading: bool(read(heading)), enough).find(sheet)
            )
            if not tables and sheet.name:
                self.notes.append(f"Sheet '{sheet.name}' is not read: it {'is hidden' if skip else 'has no valves'}.")
            for table in tables:
                if table.foreign:
                    self.notes.append(f"The table at {table.place(table.heading_row)} is not read: it has no flows.")
                else:
                    self.layouts.append(lay_out(table, mapper))
                if hidden := sorted({number for number, _ in table.rows} & {row + 1 for row in sheet.hidden_rows}):
                    self.notes.append(
                        f"{len(hidden)} hidden row(s) are read like the rest, from {table.place(hidden[0])}."
                    )
        if not sheets and any(column.ours for layout in self.layouts for column in layout.columns):
            self.layouts = [layout for layout in self.layouts if layout.table.sheet.name not in OTHER_SHEETS]
        if not (job_wide_flow and self.layouts) and not any(
            c.fact in FLOWS for layout in self.layouts for c in layout.columns
        ):
            seen = max(
                (row for sheet in found for row in sheet.rows[:30]),
                key=lambda row: sum(isinstance(c, str) and c != "" for c in row),
                default=[],
            )
            looks = (
                f" The likeliest headings are: {shorten(', '.join(str(cell) for cell in seen if cell != ''), 300)}."
                if any(seen)
                else ""
            )
            raise InputError(
                f'{label}: I find no column of flows or loads.{looks} Name one with --map "HEADING=flow", '
                'or by its letter, as in --map "column C=flow (gpm)".'
            )
        for key in mapper.maps.keys() - mapper.used:
            headings = [
                column.heading.text for layout in self.layouts for column in layout.columns if column.heading.lines
            ]
            raise InputError(
                f"{label}: --map names '{shorten(key)}', but no column has that heading.{suggest(key, headings)}"
            )

    def _chosen(self, found: list[Sheet], names: tuple[str, ...]) -> list[Sheet]:
        by_name = {sheet.name.lower(): sheet for sheet in found}
        for name in names:
            if name.lower() not in by_name:
                raise InputError(
                    f"{self.label}: "
                    f"There is no sheet '{shorten(name)}'.{suggest(name, [s.name for s in found if s.name])}"
                )
        return [sheet for sheet in found if not names or sheet.name.lower() in map(str.lower, names)]

    @property
    def doubts(self) -> list[str]:
        return [
            f"{self.label}, {layout.table.place(layout.table.heading_row, column.heading)}: {column.doubt}"
            for layout in self.layouts
            for column in layout.columns
            if column.doubt
        ]

    @property
    def readings(self) -> list[dict[str, str]]:
        """How each column is read."""
        return [
            {
                "sheet": layout.table.sheet.name,
                "column": column.heading.letter,
                "heading": column.heading.text,
                "read_as": column.reading,
            }
            for layout in self.layouts
            for column in layout.columns
            if column.heading.lines or any(row[column.heading.index] != "" for _, row in layout.table.rows)
        ]

    @property
    def row_count(self) -> int:
        return sum(len(layout.table.rows) * max(1, len(layout.coils)) for layout in self.layouts)

    def entries(self) -> Iterator[Entry]:
        if self.doubts:
            raise InputError("\n".join(self.doubts))
        first_seen: dict[str, str] = {}
        count = 0
        for layout in self.layouts:
            for entry in self._reader.entries(layout):
                place = layout.table.place(entry.row)
                if entry.tag and (first := first_seen.setdefault(entry.tag.lower(), place)) != place:
                    entry.notes += (
                        f"{entry.place('tag')}: The tag {entry.tag} is a duplicate; it is also at {first}.",
                    )
                count += 1
                yield entry
        if not count:
            raise InputError(f"{self.label}: There are headings, but no valves under them.")
