"""Puts each group of a table's columns to the rules, and then each column in the light of its group."""

from dataclasses import replace
from typing import Any

from .branches import Group, Sorter
from .column_reading import reread
from .columns import DUTIES, FLOWS, LOADS, STEAM, Column, facts_of, of, terms_of
from .exchangers import side_of, source_of_table
from .layout import Layout

DRY = frozenset(("watts", "unpiped", "electrical", "heat_pump"))  # terms that count though their column is passed over

Judged = dict[Group, dict[str, Any]]  # each group's evidence, with what the rules make of it


def in_their_branches(layout: Layout) -> tuple[Layout, Judged]:
    """A column may turn out not to be the water's, and the others are then sorted again without it."""
    trial = {group: facts | {"is_piped": True, "is_load_side": False} for group, facts in _judged(layout).items()}
    tried = [_reread(layout, column, trial) if column.fact else column for column in layout.columns]
    left = replace(layout, columns=[c if after.fact else after for c, after in zip(layout.columns, tried, strict=True)])
    judged = _judged(left)
    return replace(left, columns=[_reread(left, c, judged) if c in layout.columns else c for c in left.columns]), judged


def _judged(layout: Layout) -> Judged:
    groups, judged = Sorter(layout).groups(), Judged()
    source = source_of_table(layout, groups) if layout.lists == "exchangers" else None
    has_duty = any(group.has(*FLOWS) for group in groups if side_of(group) == source) or bool(layout.of(*LOADS))
    for group in groups:
        evidence = layout.evidence | _of_its_own(layout, group) | _among_others(layout, group, groups)
        reading = layout.reader.judge.read(evidence)
        sided = {"is_load_side": source not in (None, side_of(group)), "source_has_duty": has_duty}
        judged[group] = evidence | sided | {name: reading[name] for name in ("branch", "is_piped", "called")}
    return judged


def _of_its_own(layout: Layout, group: Group) -> dict[str, Any]:
    marks, duty_of = group.marks, layout.reader.lexicon.duty_of
    named = (layout.medium, *(value.facts.get("medium") for value in layout.instructions.job_values))
    return layout.figures(group.columns).temperatures() | {
        "is_in_branch": True,
        "coil": marks.given or "".join(marks.names[:1]),
        "duty": marks.duty or duty_of(layout.medium or layout.equipment.medium),
        "is_mapped": any(column.mapped for column in of(group.columns, *DUTIES)),
        "fluid_suits": any(one and marks.duty in ("", duty_of(one) or marks.duty) for one in named),
    }


def _among_others(layout: Layout, group: Group, groups: list[Group]) -> dict[str, Any]:
    others = [other for other in groups if other is not group and other.has(*FLOWS)]
    is_shared = len(others) == 1 and not others[0].is_named and others[0].marks.carries != STEAM
    is_steams = "steam" in terms_of(group.columns) or (layout.medium == STEAM and len(groups) == 1)
    common = {*layout.columns}.difference(*(one.columns for one in groups))
    return {
        "carries": group.marks.carries or STEAM * (is_steams and not group.has("medium", "flow")),
        "branch_says_": terms_of(group.columns) | (terms_of(c for c in common if _is_under(layout, c, group)) & DRY),
        "beside_": facts_of(group.columns) | (facts_of(common) - {*DUTIES}),
        "other_flows": "shared" if is_shared else "own" if others else "none",
    }


def _is_under(layout: Layout, column: Column, group: Group) -> bool:
    """Whether a column that is passed over stands under the group's heading, or bears its name."""
    if top := group.marks.groups[:1]:
        return tuple(line.words for line in column.worded.lines[:1]) == top
    names = {*group.marks.names}
    return names <= {STEAM} or not names.isdisjoint(layout.reader.lexicon.coil_names_in(column.words))


def _reread(layout: Layout, column: Column, judged: Judged) -> Column:
    is_stray = not column.fact and bool(column.worded.unknown) and column.evidence.get("cells") == "numbers"
    hosts = (group for group in judged if is_stray and (len(judged) == 1 or _is_under(layout, column, group)))
    home = next((group for group in judged if column in group.columns), next(hosts, None))
    elsewhere = {column}.union(*(group.columns for group in judged if home not in (None, group)))
    beside = [other for other in layout.columns if other not in elsewhere]
    evidence = judged[home] if home else layout.evidence | {"is_in_branch": False}
    physics = layout.figures([*beside, column]).evidence(column) if column.fact or is_stray else {}
    return reread(layout.reader, column, evidence | _among_alike(column, beside) | physics)


def _among_alike(column: Column, beside: list[Column]) -> dict[str, Any]:
    alike = of(beside, column.fact) if column.fact else []
    return {
        "beside_": facts_of(beside),
        "surer_beside": any(other.rank < column.rank for other in alike),
        "waters_beside": any("water" in other.worded.own or "gallons" in other.terms for other in alike),
    }
