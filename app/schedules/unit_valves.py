"""Counts a unit's valves, where it has several rows or several duties."""

from collections.abc import Callable, Sequence

from valvesage.engine.errors import listing
from valvesage.reading.descriptions import shown
from valvesage.reading.judge import Reading

from .amounts import EACH, ONE, scale, size_of
from .columns import DUTIES, STEAM
from .entries import EntryReader
from .entry import Entry, Remark
from .exchangers import source_among, which_side
from .row_labels import Duty, duties_of
from .units import Unit

MOST_COMPARED = 12  # of a unit's valves, with each further duty
SORTS = {"same_row": "coils", "same_table": "rows"}  # of question, by where the later duty stands


def valves_of(unit: Unit, reader_of: Callable[[int], EntryReader]) -> list[Entry]:
    """With those that turn out to need none."""
    if len(unit) > 1:
        duties = [duty for member in unit for duty in duties_of(reader_of(member.table), member, unit)]
    elif len(entries := reader_of(unit[0].table).entries(unit[0].record)) == 1:
        return entries
    else:
        duties = [Duty(entry, unit[0], entry.share, entry.branch.case) for entry in entries]
    _keep_source_side([duty.entry for duty in duties if duty.entry.branch.side and not duty.entry.no_valve])
    kept: list[Duty] = []
    for duty in (duty for duty in duties if not duty.entry.no_valve):
        kept = _with(kept, duty, reader_of(duty.member.table).notes.piping(duty.member.record))
    _share_out([duty for duty in kept if "/" in duty.name and not duty.entry.share])
    named = (duty for duty in duties if not kept or (duty.member.tag_is == "repeated" and not duty.entry.branch.side))
    return [*(duty.entry for duty in kept), *(duty.entry for duty in named if duty.entry.no_valve)]


def _keep_source_side(entries: Sequence[Entry]) -> None:
    # A fluid that is only assumed tells nothing.
    sides = {e.branch.side: e.given | ({"medium": e.branch.fluid} if "medium" in e.sources else {}) for e in entries}
    if len(sides) < 2:
        return
    first = entries[0]
    source = source_among(first.layout, sides) or first.ask(which_side(first.layout, [*sides])) or first.branch.side
    for entry in entries:
        entry.no_valve = (
            "" if entry.branch.side == source else "An exchanger has one valve, and it is on the other side"
        )
        if entry.unit and sum(one.branch.side == source for one in entries) == 1:
            entry.rename(entry.unit)


def _with(kept: list[Duty], duty: Duty, piping: str) -> list[Duty]:
    """A unit's valves, once this duty is added to them, or to the valve that it is a duty of."""
    readings = {at: _compared(one, duty, piping) for at, one in enumerate(kept[:MOST_COMPARED])}
    same = [at for at, reading in readings.items() if reading["same_valve"] == "sure"]
    doubtful = [at for at, reading in readings.items() if reading["same_valve"] == "doubtful" and not same][:1]
    same += [at for at in doubtful if _ask(kept[at], duty, readings[at]) == ONE]
    # One row of a list of valves may stand for those of several units.
    for at in (same := list({kept[at].entry.unit: at for at in reversed(same)}.values())):
        duty = _as_one(kept[at], duty)
    if len(same) > 1:
        duty.entry.note("tag", f"It is one valve for {len(same)} units. If each has its own, add a column Qty.")
    if not same:
        _name_apart(duty, [one.entry for one in kept[:MOST_COMPARED] if one.entry.tag == duty.entry.tag])
        return [*kept, duty]
    return [duty if at == same[0] else one for at, one in enumerate(kept) if at not in same[1:]]


def _name_apart(duty: Duty, namesakes: list[Entry]) -> None:
    entry, medium = duty.entry, duty.entry.given.get("medium")
    if namesakes and duty.member.tag_is != "repeated":
        is_apart = medium and medium != namesakes[0].given.get("medium")
        entry.rename(f"{entry.tag} {shown(medium) if is_apart else f'({entry.layout.table.line(entry.row)})'}")
        entry.note("tag", "The row has no tag of its own.")


def _found_in(earlier: Duty, later: Duty) -> str:
    if earlier.member.table == later.member.table:
        return "same_row" if earlier.member is later.member else "same_table"
    is_served = earlier.entry.unit != later.entry.unit
    return "valve_list" if later.entry.layout.lists == "valves" else "coil_list" if is_served else "other_table"


def _compared(earlier: Duty, later: Duty, piping: str) -> Reading:
    one, other, lexicon = earlier.entry, later.entry, earlier.entry.layout.reader.lexicon
    sizes, media, duties = map(
        list, zip(*((sum(size_of(e)), e.given.get("medium"), e.duty) for e in (one, other)), strict=True)
    )
    names = [{*duty.entry.branch.names, duty.name} - {"", *lexicon.lists["broad_coils"]} for duty in (earlier, later)]
    flow_is = "same" if lexicon.within("same_flow", sizes[0] / (sizes[1] or 1)) else "different"
    evidence = {
        "found_in": _found_in(earlier, later),
        "tag_is": "another" if earlier.member.tag != later.member.tag else later.member.tag_is,
        "flow_is": "merged" if later.member.shares_flow else flow_is if all(sizes) or other.awaited else "missing",
        "fluids_differ": all(media) and media.count(STEAM) == 1,
        "duties_differ": all(duties) and duties[0] != duties[1],
        "names_differ": all(names) and names[0].isdisjoint(names[1]),
        "either_is_named": any(names),
        "columns_differ": one.layout is other.layout and one.coil != other.coil,
        "are_cases": later.is_case and (earlier.is_case or one.row != other.row),
        "is_invalid": bool(one.problems or other.problems),
    }
    return one.layout.reader.judge.read(evidence | {"piping_said": piping, "branch": other.branch.kind})


def _ask(earlier: Duty, later: Duty, reading: Reading) -> str:
    sort = "merged" if later.member.shares_flow else SORTS.get(_found_in(earlier, later), "tables")
    text = f"{reading.reason('same_valve').because} Is that one valve, or a valve each?"
    asked = later.entry.layout.ask(sort, text, {ONE: "One valve, for the greatest flow", EACH: "A valve each"})
    earlier.entry.ask(asked)
    return later.entry.ask(asked)


def _as_one(earlier: Duty, later: Duty) -> Duty:
    """One valve: that of a list of valves, or else the duty with the greatest flow."""
    found_in, sizes = _found_in(earlier, later), (size_of(earlier.entry), size_of(later.entry))
    is_later = found_in in ("valve_list", "coil_list") or sizes[1] > tuple(1.02 * part for part in sizes[0])
    kept, lost = (later, earlier.entry) if is_later else (earlier, later.entry)
    entry, is_apart = kept.entry, found_in not in SORTS and kept.entry.duty in ("", lost.duty or kept.entry.duty)
    is_one_duty = is_apart or later.member.shares_flow or not all(map(any, sizes))
    _take_over(entry, lost, is_one_duty)
    if found_in in SORTS and entry.unit:
        entry.rename(entry.unit if entry.coil != lost.coil else earlier.entry.tag)
    which = f"its {entry.coil} duty" if entry.coil != lost.coil else f"the duty in {entry.layout.table.line(entry.row)}"
    several = f"has one valve for several duties. It is sized for {which}, which has the greatest flow."
    shared = f"{lost.place()} adds no valve: it is that of {entry.scope}, at {entry.place()}."
    entry.of_table += (shared if is_one_duty else f"{entry.place()}: {entry.tag or 'The coil'} {several}",)
    return kept


def _take_over(entry: Entry, lost: Entry, is_one_duty: bool) -> None:
    """It gains what it lacks. A doubt about either holds it back."""
    reader, given = entry.layout.reader, entry.given
    lists, source = reader.lexicon.lists, f"The same valve, at {lost.place()}"
    barred = {"tag", *DUTIES * any(size_of(entry))}
    if is_one_duty and reader.describer.is_glycol(lost.given.get("medium")) and given.get("medium") != STEAM:
        given.pop("medium", None)
    for name in (name for name in lost.given if name not in given and name not in barred):
        if is_one_duty or name in lists["carried_down"]:
            entry.supply(name, lost.given[name], lost.sources.get(name, source))
    unused = [
        shown(name)
        for name in lists["described_facts"][1:]
        if name in lost.given and lost.given[name] != given.get(name)
    ]
    unused += ["temperature"] * (
        lost.given.get("temperature", 0) > given.get("temperature", 0)
        and "very_hot" in reader.lexicon.ranges_of(lost.given.get("temperature"))
    )
    entry.notes += (
        (Remark(f"{lost.place()} gives another {listing(unused)}. Check the valve against it."),) if unused else ()
    )
    for name in ("held_by", "problems", "notes", "of_table", "heeded", "passed"):
        setattr(entry, name, tuple(dict.fromkeys((*getattr(entry, name), *getattr(lost, name)))))


def _share_out(pair: list[Duty]) -> None:
    if len(pair) == 2 and size_of(pair[0].entry) == size_of(pair[1].entry):
        for duty in pair:
            scale(duty.entry, int(duty.name[0]) / 3, "Its share of the flow that both rows of the pair give")
