"""Keeps count as a file's valves are read, so that whatever is left out can be named."""

from collections import Counter, defaultdict

from valvesage.engine.errors import listing, shorten
from valvesage.sheets.grid import Sheet

from .entry import Entry
from .layout import Layout

NO_TAGS = 'No column has tags, so valves go by their rows. Name one with --map "HEADING=tag".'


class Tally:
    def __init__(self) -> None:
        self.valves = Counter[Layout]()
        self.relied_on: dict[Layout, dict[str, None]] = defaultdict(dict)
        self.remarks: list[str] = []
        self._without: dict[str, list[str]] = defaultdict(list)  # the rows with no valve, by the reason
        self._implied: dict[Layout, set[str]] = defaultdict(set)
        self._first_seen: dict[str, Entry] = {}
        self._passed: dict[str, None] = {}
        self._heeded = {""}

    def count(self, entry: Entry, implied: set[str]) -> None:
        """`implied` are the facts of --set that its own cells imply."""
        layout = entry.layout
        self._passed.update(dict.fromkeys(entry.passed))
        self._heeded.update(entry.heeded)
        if entry.no_valve:
            line = layout.table.place(entry.row)
            self._without[entry.no_valve].append(f"{entry.tag} ({line})" if entry.tag else line)
            return
        self.valves[layout] += 1
        self.remarks += entry.of_table
        self.relied_on[layout].update(dict.fromkeys(entry.relied_on))
        self._implied[layout] |= implied
        if entry.tag and (first := self._first_seen.setdefault(entry.tag.lower(), entry)) is not entry:
            entry.note("tag", f"The tag {entry.tag} is a duplicate; it is also at {first.place()}.")

    def close(self, sheets: list[Sheet], *more: list[str]) -> None:
        self.remarks += [
            f"No valve is sized for {listing(rows)}. {why.rstrip('.')}." for why, rows in self._without.items()
        ]
        for layout, count in self.valves.items():
            if implied := self._implied[layout]:
                self.remarks.append(
                    f"{layout.place}: --set {listing(sorted(implied))} is left out where a row's cells imply it."
                )
            if count > 1 and not layout.of("tag"):
                self.remarks.append(f"{layout.place}: {NO_TAGS}")
        idle = [quoted for quoted in self._passed if quoted not in self._heeded]
        self.remarks += [f"This changes no valve. Check it against the order: {quoted}" for quoted in idle]
        spoken = " ".join([*self._passed, *self._heeded])
        self.remarks += [
            f"Sheet '{sheet.name}', cell {sheet.cell_name(spot)}: The comment “{shorten(text, 200)}” changes nothing."
            for sheet in sheets
            for spot, text in sheet.comments.items()
            if f"row {spot[0] + 1}, column {sheet.cell_name(spot).rstrip('0123456789')} " not in spoken
        ]
        self.remarks += [remark for remarks in more for remark in remarks]
