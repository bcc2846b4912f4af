"""Counts a unit's valves, where it has several rows or several duties."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from valvesage.engine.errors import listing
from valvesage.engine.values.facts import Values
from valvesage.reading.descriptions import shown
from valvesage.reading.judge import Reading
from valvesage.sheets.cells import is_blank
from valvesage.sheets.words import words_of

from .amounts import EACH, ONE, scale
from .columns import DESCRIPTION, DUTIES, FLOWS, NOTES, STEAM, WHAT
from .entries import EntryReader
from .entry import Entry, Remark
from .exchangers import source_among, which_side
from .layout import Branch
from .marks import SHARE
from .records import Record
from .units import Member, Unit

MOST_COMPARED = 12  # of a unit's valves, with each further duty
SORTS = {"same_row": "coils", "same_table": "rows"}  # of question, by where the later duty stands


class Duty(NamedTuple):
    entry: Entry
    member: Member
    name: str  # the coil or the share that its row's own words name
    is_case: bool


def valves_of(unit: Unit, reader_of: Callable[[int], EntryReader]) -> list[Entry]:
    """With those that turn out to need none."""
    if len(unit) == 1:
        entries = reader_of(unit[0].table).entries(unit[0].record)
        if len(entries) == 1:
            return entries
        duties = [Duty(entry, unit[0], entry.share, entry.branch.case) for entry in entries]
    else:
        duties = [duty for member in unit for duty in _duties(reader_of(member.table), member, unit)]
    _keep_source_side(duties)
    kept: list[Duty] = []
    for duty in (duty for duty in duties if not duty.entry.no_valve):
        _place(duty, kept, reader_of(duty.member.table))
    _share_out_pair(kept)
    without = [duty.entry for duty in duties if duty.entry.no_valve and not (kept and _is_filler(duty))]
    return [*(duty.entry for duty in kept), *without]


def _is_filler(duty: Duty) -> bool:
    return duty.member.tag_is != "repeated" or bool(duty.entry.branch.side)


def _duties(reader: EntryReader, member: Member, unit: Unit) -> list[Duty]:
    layout, lexicon = reader.layout, reader.lexicon
    rows = [one.record for one in unit[:100] if one.table == member.table]
    labels = [
        c
        for c in layout.columns
        if c.fact in ("", "case", DESCRIPTION, WHAT, NOTES) and c.terms.isdisjoint(("electrical", "air", "apart"))
    ]
    is_served = layout.listing.lists == "valves" and unit[0].table != member.table
    differing = (c for c in labels if is_served or len({row.cells[c.index] for row in rows}) > 1)
    text = " ".join(cell for column in differing if isinstance(cell := member.record.cells[column.index], str))
    words, share = words_of(text), SHARE.search(text)
    coils, sides = (
        lexicon.coil_names_in(words),
        lexicon.side_names.find((*words, "side")) if layout.listing.lists == "exchangers" else (),
    )
    coil = lexicon.coils.get("".join(coils[-1:]))
    label = (
        Branch(names=frozenset(coils), duty=coil.duty, fluid=coil.medium)
        if coil
        else Branch(side=sides[0])
        if sides
        else None
    )
    is_further = member.record is not rows[0] and member.tag_is != "repeated" and not coil
    record = _filled_down(reader, member.record, rows[0]) if is_further else member.record
    is_case = "cases" in lexicon.listed.find(words) or any(
        not is_blank(record.cells[c.index]) for c in layout.of("case")
    )
    name = f"{share.group(1)}/3" if share else "".join(coils[-1:])
    found = []
    for entry in reader.entries(record, label):
        lead = member.tag or unit[0].tag
        tag = entry.tag or " ".join(filter(None, (lead, entry.coil * (len(layout.branches) > 1))))
        is_named = (name and len(rows) > 1 and layout.listing.lists != "valves") or (share and not is_served)
        entry.unit = entry.unit or lead
        if tag:
            entry.rename(f"{tag} {name}" if is_named and not entry.branch.name.endswith(name) else tag)
        found.append(Duty(entry, member, entry.share or (name if is_named else ""), is_case or entry.branch.case))
    return found


def _filled_down(reader: EntryReader, record: Record, first: Record) -> Record:
    carried = {column.index for column in reader.layout.of("tag", "tag_number", *reader.lexicon.lists["carried_down"])}
    pairs = enumerate(zip(record.cells, first.cells, strict=True))
    return record._replace(cells=[above if cell == "" and at in carried else cell for at, (cell, above) in pairs])


def _keep_source_side(duties: Sequence[Duty]) -> None:
    entries = [duty.entry for duty in duties if duty.entry.branch.side and not duty.entry.no_valve]
    sides = {entry.branch.side: entry for entry in entries}
    if len(sides) < 2:
        return
    layout = entries[0].layout
    source = source_among(layout.reader, {label: _as_stated(entry) for label, entry in sides.items()})
    source = source or entries[0].ask(which_side(layout.table, [*sides])) or entries[0].branch.side
    for entry in entries:
        entry.no_valve = (
            "" if entry.branch.side == source else "An exchanger has one valve, and it is on the other side"
        )
        if entry.unit and sum(one.branch.side == source for one in entries) == 1:
            entry.rename(entry.unit)


def _as_stated(entry: Entry) -> Values:
    """Without a fluid that is only assumed."""
    return entry.given | ({"medium": entry.branch.fluid} if "medium" in entry.sources else {})


def _place(duty: Duty, kept: list[Duty], reader: EntryReader) -> None:
    """Adds it to the unit's valves, or to the valve that it is a duty of."""
    pairs = [(at, _compared(one, duty, reader)) for at, one in enumerate(kept[:MOST_COMPARED])]
    sure = [(at, reading) for at, reading in pairs if reading["same_valve"] == "sure"]
    doubtful = [(at, reading) for at, reading in pairs if reading["same_valve"] == "doubtful"]
    for at, reading in (sure or doubtful)[:1]:
        if sure or _ask(kept[at], duty, reading) == ONE:
            kept[at] = _as_one(kept[at], duty)
            return
    entry, member = duty.entry, duty.member
    if not member.tag and not duty.name and any(one.entry.tag == entry.tag for one in kept):
        other = next(one.entry for one in kept if one.entry.tag == entry.tag)
        is_apart = entry.given.get("medium") != other.given.get("medium") and "medium" in entry.given
        entry.rename(
            f"{entry.tag} {shown(entry.given['medium']) if is_apart else f'({entry.layout.table.line(entry.row)})'}"
        )
        entry.note("tag", "The row has no tag.")
    kept.append(duty)


def _compared(earlier: Duty, later: Duty, reader: EntryReader) -> Reading:
    one, other = earlier.entry, later.entry
    flows = _size(one), _size(other)
    is_close = one.layout.reader.lexicon.within("same_flow", sum(flows[0]) / (sum(flows[1]) or 1))
    has_no_flow = not (any(flows[0]) and any(flows[1])) and not (other.awaited or other.problems or one.problems)
    found_in = _found_in(earlier, later)
    is_own_row = found_in == "same_table" and later.member.tag_is == "repeated"
    evidence = {
        "found_in": found_in,
        "tag_is": later.member.tag_is,
        "flow_is": "merged"
        if later.member.shares_flow and found_in == "same_table" and one.coil == other.coil
        else "missing"
        if has_no_flow and not is_own_row
        else "same"
        if is_close
        else "different",
        "differs_by": _difference(earlier, later),
        "piping_said": _piping(reader, later.member.record),
        "is_invalid": bool(one.problems or other.problems),
        "branch": other.branch.kind,
    }
    return one.layout.reader.judge.read(evidence)


def _found_in(earlier: Duty, later: Duty) -> str:
    if earlier.member.table == later.member.table:
        return "same_row" if earlier.member.record is later.member.record else "same_table"
    return "valve_list" if later.entry.layout.listing.lists == "valves" else "other_table"


def _difference(earlier: Duty, later: Duty) -> str:
    one, other = earlier.entry, later.entry
    broad, media = (
        {*one.layout.reader.lexicon.lists["broad_coils"]},
        [entry.given.get("medium") for entry in (one, other)],
    )
    names = [{*duty.entry.branch.names, duty.name} - broad - {""} for duty in (earlier, later)]
    is_one_table = earlier.member.table == later.member.table
    are_tagged_apart = is_one_table and one.unit != other.unit and later.member.tag_is == "repeated"
    if all(media) and (media[0] == STEAM) != (media[1] == STEAM):
        return "fluid"
    if (
        are_tagged_apart
        or (all(names) and names[0].isdisjoint(names[1]))
        or (earlier.name != later.name and "/" in earlier.name + later.name and is_one_table)
    ):
        return "name"
    if (
        later.is_case
        and (earlier.is_case or one.coil == other.coil)
        and (one.row == other.row or one.coil == other.coil)
    ):
        return "case"
    if one.duty and other.duty and one.duty != other.duty:
        return "duty" if {one.duty, other.duty} == {"heating", "cooling"} and not any(names) else "name"
    return "name" if is_one_table and one.coil != other.coil else "nothing"


def _piping(reader: EntryReader, record: Record) -> str:
    """The row's own words come first, then the title. A general note may be for only some of the rows."""
    own, general = reader.notes.texts_for(record)
    for text in (own, reader.layout.name, general):
        said = reader.lexicon.says(text)
        if "changeover" in said:
            return "both" if "four_pipe" in said or text is general else "two_pipe"
        if "four_pipe" in said:
            return "four_pipe"
    return ""


def _ask(earlier: Duty, later: Duty, reading: Reading) -> str:
    sort = "merged" if later.member.tag_is == "another" else SORTS.get(_found_in(earlier, later), "tables")
    text = f"{reading.reason('same_valve').because} Is that one valve, or a valve each?"
    answers = {ONE: "One valve, for the greatest flow", EACH: "A valve each"}
    asked = later.entry.layout.ask(sort, text, answers)
    earlier.entry.ask(asked)
    return later.entry.ask(asked)


def _as_one(earlier: Duty, later: Duty) -> Duty:
    """One valve, for the duty with the greatest flow. A doubt about either holds it back."""
    is_listed = _found_in(earlier, later) == "valve_list"
    is_later = is_listed or _size(later.entry) > tuple(1.02 * part for part in _size(earlier.entry))
    kept, other = (later, earlier) if is_later else (earlier, later)
    entry, lost = kept.entry, other.entry
    is_one_duty = (
        not any(_size(lost))
        or not any(_size(entry))
        or (earlier.member.table != later.member.table and _difference(earlier, later) == "nothing")
    )
    _take_over(entry, lost, is_one_duty)
    if not is_listed and entry.unit and (entry.duty != lost.duty or entry.branch.case or is_later):
        entry.rename(earlier.entry.unit if entry.coil != lost.coil and entry.row == lost.row else earlier.entry.tag)
    if is_one_duty or later.member.shares_flow:
        text = f"{lost.place()} adds no valve: it is that of {entry.scope}, at {entry.place()}."
    else:
        which = (
            f"its {entry.coil} duty" if entry.coil != lost.coil else f"the duty in {entry.layout.table.line(entry.row)}"
        )
        text = f"{entry.place()}: {entry.tag or 'The coil'} has one valve for several duties. "
        text += f"It is sized for {which}, which has the greatest flow."
    entry.of_table += (text,)
    return kept


def _take_over(entry: Entry, lost: Entry, is_one_duty: bool) -> None:
    lexicon, source = entry.layout.reader.lexicon, f"The same valve, at {lost.place()}"
    has_duty = any(_size(entry))
    for name, value in lost.given.items():
        is_wanted = name in lexicon.lists["carried_down"] or (is_one_duty and not (has_duty and name in DUTIES))
        is_narrower = (
            name == "medium"
            and name in entry.given
            and is_one_duty
            and entry.layout.reader.describer.narrower(entry.given[name], value) == value
        )
        if name != "tag" and is_wanted and (name not in entry.given or is_narrower):
            entry.supply(name, value, lost.sources.get(name, source))
    differing = [
        shown(name)
        for name in lexicon.lists["described_facts"][1:]
        if lost.given.get(name, entry.given.get(name)) != entry.given.get(name)
    ]
    if differing:
        entry.notes += (Remark(f"{lost.place()} gives another {listing(differing)}, which is not used."),)
    entry.held_by = tuple(
        one
        for one in dict.fromkeys((*entry.held_by, *lost.held_by))
        if not one.lacking or entry.given.get("medium") in (None, "glycol")
    )
    for name in ("problems", "notes", "of_table", "relied_on", "heeded", "passed"):
        setattr(entry, name, tuple(dict.fromkeys((*getattr(entry, name), *getattr(lost, name)))))


def _share_out_pair(kept: list[Duty]) -> None:
    pair = [duty for duty in kept if "/" in duty.name and not duty.entry.share]
    if len(pair) == 2 and _size(pair[0].entry) == _size(pair[1].entry):
        for duty in pair:
            scale(duty.entry, int(duty.name[0]) / 3, "Its share of the flow that both rows of the pair give")


def _size(entry: Entry) -> tuple[float, float]:
    """For comparing the duties of one coil: the flow, or else what is in proportion to it."""
    given = entry.given
    entering = given.get("temperature", 0)
    change = given.get("water_temp_change") or abs(entering - given.get("leaving_temperature", entering))
    water_heat = entry.layout.reader.book.vocabulary.constants["water_heat"].value
    flow = next(
        (given[name] for name in FLOWS if name in given), given.get("load", 0) / water_heat / change if change else 0
    )
    return flow, 0 if flow else given.get("load", 0)
