"""Names the groups that have a valve, as briefly as tells them apart, and gives each column its coil's name."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from valvesage.reading.judge import Reason
from valvesage.sheets.words import words_of

from .branch_reading import Judged
from .branches import Group
from .columns import DUTIES, STEAM, facts_of
from .exchangers import fluid_of_side, side_of
from .layout import Branch, Layout

NO_DUTY = Reason(None, "Its coil has no flow or load.")


def with_branches(layout: Layout, judged: Judged) -> Layout:
    is_exchanger, columns = layout.lists == "exchangers", list(layout.columns)
    facts = {group: facts_of(columns[column.index] for column in group.columns) for group in judged}
    sourced = [group for group in judged if not judged[group]["is_load_side"]]
    left = [group for group in sourced if facts[group]]
    piped = [group for group in left if is_exchanger or len(left) == 1 or facts[group] & {*DUTIES}]
    names = dict(zip(piped, _names(layout, piped, judged), strict=True))
    for at, group in {column.index: one for one in left for column in one.columns}.items():
        dry = replace(columns[at], fact="", unit="", rivals=(), reason=NO_DUTY)
        columns[at] = replace(columns[at], coil=names.get(group, "")) if group in names or columns[at].mapped else dry
    unshown = Branch(carries=STEAM * (is_exchanger and STEAM in words_of(layout.table.title)))
    branches = [_branch(layout, group, name, judged) for group, name in names.items()] or [unshown]
    remarks = tuple(_on_dry(layout, [group for group in sourced if group not in piped])) if piped else ()
    sides = tuple(dict.fromkeys(map(side_of, judged))) if is_exchanger else ()
    return replace(layout, columns=columns, branches=branches, sides=sides, remarks=remarks)


def _names(layout: Layout, piped: list[Group], judged: Judged) -> list[str]:
    if len(piped) == 1:
        is_named = (piped[0].marks.names or piped[0].marks.given) and layout.lists != "exchangers"
        return [judged[piped[0]]["called"] if is_named else ""]
    names = [""] * len(piped)
    for longer in zip(*(_names_for(layout, group, judged[group]["called"]) for group in piped), strict=True):
        counts = Counter(names)
        names = [other if counts[name] > 1 else name for name, other in zip(names, longer, strict=True)]
    return names


def _names_for(layout: Layout, group: Group, called: str) -> list[str]:
    """From the shortest to one that no other group can have."""
    lexicon, marks, flow = layout.reader.lexicon, group.marks, group.columns[0]
    words = [word for word in marks.words if word != "coil" and not lexicon.coil_names.knows(word)]
    if "coil" in flow.words and words and not marks.names and "/" not in words[0]:
        words = ["coil", *words] if words[0].isdigit() else [*words, "coil"]
    in_full = " ".join([called, *words] if marks.names else words) or called
    specific = [name for name in marks.names if name not in (called, *lexicon.lists["broad_coils"])]
    narrower = " ".join([STEAM] * (called == STEAM) + specific[-1:]) if specific else in_full
    by_fluid = f"{STEAM if marks.carries == STEAM else 'water'} {in_full}"
    return [called if marks.names or marks.given else in_full, narrower, by_fluid, f"{in_full} {flow.heading.letter}"]


def _branch(layout: Layout, group: Group, name: str, judged: Judged) -> Branch:
    facts, lexicon = judged[group], layout.reader.lexicon
    names = [one for one in (facts["called"], *group.marks.names) if one in lexicon.coils and group.marks.names]
    is_case = "cases" in lexicon.listed.find(group.marks.words)
    branch = Branch(name, frozenset(names), group.marks.duty, facts["carries"], kind=facts["branch"], case=is_case)
    if layout.lists == "exchangers":
        return branch._replace(side=side_of(group), fluid=fluid_of_side(layout, group))
    is_a_mode = not group.is_named and facts["branch"] == "heat_pump"
    return branch._replace(fluid=lexicon.coils[names[0]].medium) if names and not is_a_mode else branch


def _on_dry(layout: Layout, dry: list[Group]) -> Iterator[str]:
    for name, first in ((name, group.columns[0]) for group in dry for name in group.marks.names[:1]):
        start = f"{layout.place_of(first)}: The {name}"
        if first.fact in DUTIES:
            option = layout.choice("", (first, first.target)).typed
            yield f"{start} section has no flow of its own, so it gets no valve. If it has one, add {option}"
        elif "coil" in first.terms:
            yield f"{start} coil has no flow or load, so it gets no valve."
