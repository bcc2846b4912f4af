"""Sorts a table's columns into groups: one for each coil, or each side of an exchanger.

A flow starts a group, and so does a load that no flow carries. Each other column joins the group that it is most like.
"""

from collections import Counter
from dataclasses import dataclass

from .columns import DUTIES, FLOWS, LOADS, STEAM, STEAM_PRESSURES, TEMPERATURES, Column
from .layout import Layout
from .marks import Marks, marks_of
from .physics import duty_at, middle

FIRST = "first coil"  # beside one that --map names


@dataclass(eq=False)
class Group:
    marks: Marks
    columns: list[Column]  # its flow or load first
    is_named: bool = True  # by its own heading, and not only by a load beside it

    @property
    def start(self) -> int:
        return min(column.index for column in self.columns)

    def has(self, *facts: str) -> bool:
        return any(column.fact in facts for column in self.columns)


class Sorter:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.lexicon = layout.reader.lexicon
        self.is_exchanger = layout.lists == "exchangers"
        self.live = [column for column in layout.columns if column.fact and (column.filled or column.fact in DUTIES)]
        self.marks = {column: marks_of(layout, column) for column in self.live}
        self._broad = frozenset(self.lexicon.lists["broad_coils"])
        self._loads = [column for column in self.live if column.fact in LOADS and column.filled]

    def groups(self) -> list[Group]:
        """In the order of the table. A column that is in none is every group's."""
        groups = self._of_flows()
        for load in [] if self.is_exchanger else sorted(self._loads, key=lambda one: -self._best_likeness(one, groups)):
            groups += self._seat(load, groups)
        groups = self._without_rivals(groups)
        rest = [column for column in self.live if not any(column in group.columns for group in groups)]
        rest = [column for column in rest if self.marks[column].names or column.fact not in ("tag", "tag_number")]
        rest.sort(key=lambda column: not self.marks[column].given)
        repeats = Counter((column.fact, len(self._likest(column, groups))) for column in rest)
        for column in rest:
            likest = self._likest(column, groups)
            if group := self._one_of(column, likest, repeats[column.fact, len(likest)]):
                group.columns.append(column)
            elif not likest and column.fact not in ("tag", "notes"):
                groups.append(Group(self.marks[column], [column]))
        return sorted(groups, key=lambda group: group.columns[0].index)

    def _of_flows(self) -> list[Group]:
        """Two flows are one group's if their headings differ only in grade, as MIN GPM and MAX GPM do."""
        flows = [column for column in self.live if column.fact in FLOWS]
        flows = [column for column in flows if column.filled] or flows[:1]
        found: dict[object, Group] = {}
        repeats = Counter[str]()
        for flow in flows:
            marks = self.marks[flow]
            repeats[flow.heading.text] += 1
            is_beside_another = any(other is not flow and self.layout.body.share_a_row(flow, other) for other in flows)
            is_apart = self._is_named(flow) or (is_beside_another and self.layout.lists != "valves")
            key = (marks._replace(groups=()), repeats[flow.heading.text]) if is_apart else None
            found.setdefault(key, Group(marks, [], self._is_named(flow))).columns.append(flow)
        for group in found.values() if any(self.marks[flow].given for flow in flows) else ():
            if not (group.is_named or "total" in group.columns[0].terms):
                group.marks, group.is_named = group.marks._replace(given=FIRST), True
        if [*found] == [None] and self._may_be_either_fluid(found[None]):
            found[None].marks = Marks(groups=found[None].marks.groups)
        return list(found.values())

    def _is_named(self, flow: Column) -> bool:
        """As a coil, a side, a case or one of several valves. 'Steam' alone may only say what flows."""
        marks = self.marks[flow]
        is_numbered = marks.words and (flow.terms & {"coil", "valve", "cases"} or "/" in marks.words[0])
        is_steam_coil = marks.names and marks.groups and self.layout.lists != "valves"
        return bool(marks.given or marks.side or is_numbered or is_steam_coil or {*marks.names} - {STEAM})

    def _may_be_either_fluid(self, group: Group) -> bool:
        """Steam in one row, and water in the next."""
        namers = (self.marks[column] for column in self.live if column.fact in ("medium", "description"))
        is_mixed = len({self.marks[flow].carries for flow in group.columns}) > 1
        is_left_to_rows = not self.is_exchanger and any(not (marks.groups or marks.carries) for marks in namers)
        return self.layout.lists == "valves" or is_mixed or is_left_to_rows

    def _seat(self, load: Column, groups: list[Group]) -> list[Group]:
        """Puts a load with the flow that carries it, and names that flow. Otherwise it may start a group."""
        marks = self.marks[load]
        carriers = [group for group in self._likest(load, groups) if self._may_carry(group, load)]
        if len(carriers) == 1 and marks.names:
            carriers[0].marks = carriers[0].marks.with_name_of(marks)
            carriers[0].columns.append(load)
        return [Group(marks, [load])] if not groups or (marks.names and not carriers) else []

    def _may_carry(self, group: Group, load: Column) -> bool:
        marks = self.marks[load]
        if carried := [self.marks[column] for column in group.columns if column.fact in LOADS]:
            return any({*one.names} == {*marks.names} or {*one.groups[:1]} & {*marks.groups} for one in carried)
        if group.marks.duty or {*group.marks.groups[:1]} & {*marks.groups}:
            return True
        return marks.duty in ("", self._duty_of(group)) or len({self.marks[one].duty for one in self._loads} - {""}) < 2

    def _duty_of(self, group: Group) -> str:
        """Of a flow with no name, among loads of several duties."""
        flow = group.columns[0]
        before = [self.marks[load].duty for load in self._loads if load.index < flow.index] or [""]
        if sum(column.heading.text == flow.heading.text for column in self.live) > 1:
            return before[-1]
        watered = [self.marks[c].duty for c in self.live if c.fact == "temperature" and "water" in c.worded.own]
        titled = "heating" if group.marks.carries == STEAM else self.lexicon.duty_of(self.layout.medium)
        return (
            titled
            or self._duty_by_temperature()
            or "".join(watered[:1])
            or before[-1]
            or self.marks[self._loads[0]].duty
        )

    def _duty_by_temperature(self) -> str:
        """Where just one entering temperature names no coil."""
        bare = [column for column in self.live if column.fact == "temperature" and not self.marks[column].duty]
        figures = self.layout.figures(bare)
        return duty_at(self.layout.reader, middle(figures.of("temperature"))) if len(bare) == 1 else ""

    def _without_rivals(self, groups: list[Group]) -> list[Group]:
        """A further flow that nothing names as a coil is only a rival reading of another."""
        kept: list[Group] = []
        for group in sorted(groups, key=lambda group: (not self._is_a_coil(group), group.columns[0].rank)):
            fluids = {one.marks.carries for one in kept if one.has(*FLOWS)}
            if self._is_a_coil(group) or not fluids or ("" not in fluids and group.marks.carries not in {*fluids, ""}):
                kept.append(group)
        return kept

    def _is_a_coil(self, group: Group) -> bool:
        """One whose name is in no list is a coil all the same, if other figures stand under that name."""
        marks, others = group.marks, (self.marks[c] for c in self.live if c.fact != group.columns[0].fact)
        has_company = marks.groups and marks.words and any(other.groups[:1] == marks.groups[:1] for other in others)
        return bool(group.is_named or marks.duty or has_company)

    def _best_likeness(self, column: Column, groups: list[Group]) -> int:
        return max((self.marks[column].likeness(group.marks)[0] for group in groups), default=0)

    def _likest(self, column: Column, groups: list[Group]) -> list[Group]:
        marks = self.marks[column]
        scores = {group: marks.likeness(group.marks) for group in groups if not marks.clashes(group.marks, self._broad)}
        return [group for group, score in scores.items() if score == max(scores.values())]

    def _one_of(self, column: Column, groups: list[Group], repeats: int) -> Group | None:
        """Of groups that it is equally like. None if it is every one's."""
        lacking = [group for group in groups if not group.has(column.fact)]
        if len(groups) == 1:
            return groups[0]
        if repeats >= len(groups) and lacking:  # in turn, as in 'CLG MBH, EWT, GPM, HTG MBH, EWT, GPM'
            return min(lacking, key=lambda group: group.start)
        if column.fact in (*self.lexicon.lists["shared_facts"], *DUTIES):
            return None
        if len(suited := [group for group in lacking if self._suits(column, group)]) == 1:
            return suited[0]
        before = [group for group in lacking if group.start < column.index and len(lacking) < len(groups)]
        return max(before, key=lambda group: group.start, default=None)

    def _suits(self, column: Column, group: Group) -> bool:
        if column.fact in STEAM_PRESSURES:
            return group.marks.carries == STEAM
        duty = self._duty_by_temperature() if column.fact in TEMPERATURES else ""
        is_waters = column.fact in (*TEMPERATURES, "coil_drop")
        return not is_waters or (group.marks.carries != STEAM and (not duty or group.marks.duty in ("", duty)))
