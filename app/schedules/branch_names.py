"""Names the groups that have a valve, as briefly as tells them apart."""

from collections import Counter
from collections.abc import Sequence

from valvesage.reading.reader import Reader

from .branch_reading import Judged
from .columns import STEAM
from .exchangers import fluid_of_side, side_of
from .layout import Branch


def branches_of(reader: Reader, piped: Sequence[Judged], is_exchanger: bool) -> list[Branch]:
    if len(piped) == 1:
        marks = piped[0].group.marks
        names = [piped[0].facts["called"] if (marks.names or marks.given) and not is_exchanger else ""]
    else:
        names = _distinct([_names_for(reader, one) for one in piped])
    return [_branch(reader, one, name, is_exchanger) for one, name in zip(piped, names, strict=True)]


def _distinct(tries: list[list[str]]) -> list[str]:
    names = [own[0] for own in tries]
    for step in range(1, len(tries[0]) if tries else 0):
        counts = Counter(names)
        names = [own[step] if counts[name] > 1 else name for name, own in zip(names, tries, strict=True)]
    return names


def _names_for(reader: Reader, judged: Judged) -> list[str]:
    """From the shortest to one that no other group can have."""
    lexicon, marks, flow, called = reader.lexicon, judged.group.marks, judged.group.columns[0], judged.facts["called"]
    words = [word for word in marks.words if word != "coil" and not lexicon.coil_names.knows(word)]
    if "coil" in flow.words and words and not marks.names and "/" not in words[0]:
        words = ["coil", *words] if words[0].isdigit() else [*words, "coil"]
    in_full = " ".join([called, *words] if marks.names else words) or called
    specific = [name for name in marks.names if name not in (called, *lexicon.lists["broad_coils"])]
    narrower = " ".join([STEAM] * (called == STEAM) + specific[-1:]) if specific else in_full
    fluid = STEAM if marks.carries == STEAM else "water"
    first = called if marks.names or marks.given else in_full
    return [first, narrower, f"{fluid} {in_full}", f"{in_full} {flow.heading.letter}"]


def _branch(reader: Reader, judged: Judged, name: str, is_exchanger: bool) -> Branch:
    group, facts, coils = judged.group, judged.facts, reader.lexicon.coils
    names = [one for one in (facts["called"], *group.marks.names) if one in coils and group.marks.names]
    is_named_by_load = not group.is_named and facts["branch"] == "heat_pump"
    return Branch(
        name,
        frozenset(names),
        group.marks.duty,
        facts["carries"],
        side_of(group) if is_exchanger else "",
        facts["branch"],
        "cases" in reader.lexicon.listed.find(group.marks.words),
        fluid_of_side(reader, group)
        if is_exchanger
        else ""
        if is_named_by_load or not names
        else coils[names[0]].medium,
    )
