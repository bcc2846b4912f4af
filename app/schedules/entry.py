"""One valve of a schedule, ready to be sized."""

from dataclasses import dataclass, field

from valvesage.engine.values.facts import Values, normal
from valvesage.sheets.cells import as_text
from valvesage.sheets.grid import Cell

from .columns import Column
from .instructions import JobValue
from .layout import Layout
from .questions import Question


@dataclass(slots=True, eq=False)
class Entry:
    layout: Layout
    row: int
    cells: list[Cell]  # the user's own, with another coil's left blank
    tag: str = ""
    coil: str = ""
    given: Values = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)  # for each fact that is not simply a cell's: where it is from
    awaited: tuple[str, ...] = ()  # facts whose cells say that they are still to come
    problems: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    held_by: tuple[Question, ...] = ()  # it is not sized until these are answered
    asks: Question | None = None  # for its fluid, which the rules would ask for too
    vague: Column | None = None  # whose cell names its fluid in a way that may mean several
    no_valve: str = ""  # why it turned out to need none

    def place(self, *facts: str | None) -> str:
        """With the column of one of these facts, if the schedule has one."""
        columns = [column for column in self.layout.columns if column.fact in facts and column.coil in ("", self.coil)]
        columns.sort(key=lambda column: self.cells[column.index] == "")
        return self.layout.table.place(self.row, columns[0].heading if columns else None)

    def supply(self, name: str, value: object, source: str) -> None:
        self.given[name] = value
        self.sources[name] = source

    def hold(self, question: Question) -> None:
        if question not in self.held_by:
            self.held_by += (question,)

    def rename(self, tag: str) -> None:
        self.tag = self.given["tag"] = tag

    @property
    def scope(self) -> str:
        """How --set names this valve alone."""
        return self.tag or self.layout.table.line(self.row)

    @property
    def serves(self) -> str:
        """In the schedule's own words."""
        texts = (as_text(self.cells[column.heading.index]) for column in self.layout.serving)
        return next(filter(None, texts), "")

    def is_reached_by(self, value: JobValue) -> bool:
        if not value.scope:
            return True
        scope, media = normal(value.scope), self.layout.lexicon.vocabulary.facts["medium"].choices
        names = (self.tag, self.tag.removesuffix(f" {self.coil}"), self.coil, self.layout.table.line(self.row))
        reached = scope in map(normal, names) or media.get(scope, scope) == self.given.get("medium")
        if reached:
            self.layout.instructions.used.add(value.scope)
        return reached

    def implies(self, name: str) -> bool:
        """Whether the facts that it has already fix this one."""
        return any(group <= self.given.keys() for group in self.layout.lexicon.implied_by.get(name, ()))
