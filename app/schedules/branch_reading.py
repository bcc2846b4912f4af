"""Puts each group of a table's columns to the rules, and then each column in the light of its group."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from valvesage.reading.reader import Reader

from .branches import Group, Sorter
from .column_reading import reread
from .columns import DUTIES, FLOWS, LOADS, STEAM, Column, facts_of, of, terms_of
from .equipment import Listing
from .exchangers import side_of, source_of_table
from .instructions import Instructions
from .physics import Figures
from .records import Body

DRY = frozenset(("watts", "unpiped", "electrical", "heat_pump"))  # terms that count though their column is passed over


class Judged(NamedTuple):
    """A group, with its evidence and what the rules make of it."""

    group: Group
    facts: dict[str, Any]


class BranchReader:
    def __init__(self, reader: Reader, body: Body, listing: Listing, instructions: Instructions) -> None:
        self.reader = reader
        self.body = body
        self.listing = listing
        self.instructions = instructions

    def read(self, columns: list[Column]) -> tuple[list[Column], list[Judged]]:
        """A column may turn out not to be the water's, and the others are then sorted again without it."""
        judged = self._judged(columns, Sorter(self.reader, self.body, columns, self.listing).groups())
        trial = [one._replace(facts=one.facts | {"is_piped": True, "is_load_side": False}) for one in judged]
        tried = [self._reread(column, columns, trial) if column.fact else column for column in columns]
        left = [column if after.fact else after for column, after in zip(columns, tried, strict=True)]
        judged = self._judged(left, Sorter(self.reader, self.body, left, self.listing).groups())
        pairs = zip(columns, left, strict=True)
        return [self._reread(column, left, judged) if column is before else column for before, column in pairs], judged

    def _judged(self, columns: Sequence[Column], groups: list[Group]) -> list[Judged]:
        is_exchanger = self.listing.lists == "exchangers"
        source = source_of_table(self.reader, self.body, groups, self.instructions) if is_exchanger else None
        has_duty = any(group.has(*FLOWS) for group in groups if side_of(group) == source) or bool(of(columns, *LOADS))
        found = []
        for group in groups:
            evidence = self.listing.evidence | self._evidence(group, groups, columns)
            reading = self.reader.judge.read(evidence)
            sided = {"is_load_side": source not in (None, side_of(group)), "source_has_duty": has_duty}
            found.append(Judged(group, evidence | sided | {n: reading[n] for n in ("branch", "is_piped", "called")}))
        return found

    def _evidence(self, group: Group, groups: list[Group], columns: Sequence[Column]) -> dict[str, Any]:
        lexicon, marks, titled = self.reader.lexicon, group.marks, self.listing.medium
        others = [other for other in groups if other is not group and other.has(*FLOWS)]
        is_shared = len(others) == 1 and not others[0].is_named and others[0].marks.carries != STEAM
        named = (titled, *(value.facts.get("medium") for value in self.instructions.job_values))
        is_steams = "steam" in terms_of(group.columns) or (titled == STEAM and len(groups) == 1)
        common = [column for column in columns if not any(column in one.columns for one in groups)]
        return {
            "is_in_branch": True,
            "coil": marks.given or "".join(marks.names[:1]),
            "duty": marks.duty or lexicon.duty_of(titled or self.listing.equipment.medium),
            "carries": marks.carries or (STEAM if is_steams and not group.has("medium", "flow") else ""),
            "branch_says_": terms_of(group.columns) | (terms_of(c for c in common if self._is_under(c, group)) & DRY),
            "beside_": facts_of([*group.columns, *(column for column in common if column.fact not in DUTIES)]),
            "is_mapped": any(column.mapped for column in of(group.columns, *DUTIES)),
            "other_flows": "shared" if is_shared else "own" if others else "none",
            "fluid_suits": any(one and marks.duty in ("", lexicon.duty_of(one) or marks.duty) for one in named),
            **Figures(self.reader, self.body.sample, group.columns).temperatures(),
        }

    def _is_under(self, column: Column, group: Group) -> bool:
        """Whether a column that is passed over stands under the group's heading, or bears its name."""
        if top := group.marks.groups[:1]:
            return tuple(line.words for line in column.worded.lines[:1]) == top
        names = self.reader.lexicon.coil_names_in(column.words)
        return not {*group.marks.names} - {STEAM} or not {*names}.isdisjoint(group.marks.names)

    def _reread(self, column: Column, columns: Sequence[Column], judged: list[Judged]) -> Column:
        is_stray = not column.fact and bool(column.worded.unknown) and column.evidence.get("cells") == "numbers"
        homes = [one for one in judged if column in one.group.columns]
        homes += [one for one in judged if is_stray and (len(judged) == 1 or self._is_under(column, one.group))]
        elsewhere = {c for one in judged if homes and one is not homes[0] for c in one.group.columns}
        beside = [other for other in columns if other.fact and other is not column and other not in elsewhere]
        alike = of(beside, column.fact)
        evidence = (homes[0].facts if homes else self.listing.evidence | {"is_in_branch": False}) | {
            "beside_": facts_of(beside),
            "surer_beside": any(other.rank < column.rank for other in alike),
            "waters_beside": any("water" in other.worded.own or "gallons" in other.terms for other in alike),
        }
        if column.fact or is_stray:
            evidence |= Figures(self.reader, self.body.sample, [*beside, column]).evidence(column)
        return reread(self.reader, column, evidence)
