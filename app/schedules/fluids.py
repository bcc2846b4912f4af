"""Settles what flows through each valve."""

from valvesage.engine.values.facts import normal
from valvesage.reading.descriptions import shown
from valvesage.reading.questions import Choice, question
from valvesage.sheets.cells import as_text
from valvesage.sheets.words import words_of

from .columns import DUTIES, LIQUID, STEAM, Column
from .entry import Entry
from .layout import HAS_VALVES
from .physics import duty_at, temperature_evidence
from .rivals import choice

ENDS = ("temperature", "leaving_temperature")


def offer(entry: Entry, medium: str, source: str) -> None:
    """It is taken if the valve has no medium yet, or a vaguer one."""
    given, describer = entry.given, entry.layout.reader.describer
    before = given.get("medium"), given.get("duty")
    if before[0] is None or (before[0] != medium and describer.narrower(given["medium"], medium)):
        describer.merge(given, "medium", medium)
        for name, earlier in zip(("medium", "duty"), before, strict=True):
            if given.get(name) != earlier:
                entry.sources[name] = source


def supply_fluid(entry: Entry, carries: str, section: str) -> None:
    """The row's own word is first. What a heading or --set says may still make that more exact."""
    layout, given, headed = entry.layout, entry.given, entry.branch.fluid
    is_named = "medium" in given
    reaching = (one for one in entry.instructions.job_values if "medium" in one.facts and not is_named)
    value = next((v for v in reaching if entry.is_reached_by(v) and not _contradicts(entry, v.facts["medium"])), None)
    if not is_named:
        describer, entering = layout.reader.describer, given.get("temperature", given.get("average_temperature"))
        served, may_hold_glycol = _served(entry, section) if not (headed or carries == STEAM) else ("", False)
        evidence = {
            **layout.evidence,
            **temperature_evidence(layout.reader, entering, given.get("leaving_temperature")),
            "branch": entry.branch.kind,
            "coil": entry.coil,
            "duty": entry.branch.duty,
            "carries": carries,
            "is_one_of_several": len(layout.branches) > 1,
            "heading_fluid": headed,
            "set_fluid": value and value.facts["medium"],
            "set_is_for_it": bool(value and value.scope and not value.where_asked),
            "title_fluid": describer.medium_in(section) or ("" if len(layout.sides) > 1 else layout.listing.medium),
            "served_fluid": served,
            "may_hold_glycol": may_hold_glycol,
        }
        reading = layout.reader.judge.read(evidence)
        if medium := reading["coil_fluid"]:
            source = (
                value.source
                if value and value.facts["medium"] == medium
                else reading.reason("coil_fluid").because.rstrip(".")
            )
            entry.supply("medium", medium, source)
            entry.relied_on += (f"{source}: {shown(medium)}",) if medium != headed and carries != STEAM else ()
    elif headed and entry.branch.kind != "heat_pump":
        offer(entry, headed, "The heading of its coil")
    if value:
        offer(entry, value.facts["medium"], value.source)


def _served(entry: Entry, section: str) -> tuple[str, bool]:
    """The usual fluid of the coil that the row or the title names, and whether that coil has none."""
    layout, lexicon = entry.layout, entry.layout.reader.lexicon
    own = " ".join([section, *(cell for cell in entry.cells if isinstance(cell, str))])[:500]
    titled = entry.branch.names or lexicon.coil_names_in(words_of(layout.name))
    media = {lexicon.coils[name].medium for name in lexicon.coil_names_in(words_of(own)) or titled}
    media = media or {layout.listing.equipment.medium}
    return media.pop() if len(media) == 1 else "", any(not lexicon.coils[name].medium for name in titled)


def _contradicts(entry: Entry, medium: str | None) -> bool:
    """Whether water that enters at the row's temperature cannot be this medium."""
    duty = duty_at(entry.layout.reader, entry.given.get("temperature"))
    return (medium, duty) in (("chilled_water", "heating"), ("hot_water", "cooling"))


def settle_vague(entry: Entry, column: Column, carries: str) -> None:
    """CW is chilled water at 44 °F, and condenser water at 85 °F."""
    layout, text = entry.layout, as_text(entry.cells[column.index])
    lexicon = layout.reader.lexicon
    media = lexicon.groups["vague_fluids"][normal(text)]
    media = [one for one in media if not carries or (one == STEAM) == (carries == STEAM)] or media
    fitting = [one for one in media if one in lexicon.ranges_of(entry.given.get("temperature"))]
    if len(settled := fitting or media) == 1:
        entry.supply("medium", settled[0], f"'{text}', as the row's other cells bear out")
        return
    where = layout.table.place(layout.table.heading_row, column.heading)
    asked = question(
        f"fluid {text}", f"Which fluid is '{text}'?", where, {shown(m): shown(m).capitalize() for m in media}
    )
    answer = entry.ask(asked)
    entry.supply("medium", normal(answer) or media[0], entry.instructions.source(asked))


def doubt_temperature(entry: Entry) -> None:
    layout, medium = entry.layout, entry.given.get("medium")
    columns = layout.of("temperature", coil=entry.coil)[:1] if _contradicts(entry, medium) else ()
    for column in (column for column in columns if not column.mapped):
        own, other = shown(medium), "hot water" if medium == "chilled_water" else "chilled water"
        text = f"The temperature under '{column.heading.text}' is not that of {own}. Which is right?"
        answers = {other: f"The temperature: it is {other}", own: f"It is {own}: leave those temperatures out"}
        asked = layout.ask_under(column, "temperature", text, answers)
        if medium == "hot_water" and not column.unit:
            ends = ((one, f"{one.fact} (°C)") for one in layout.of(*ENDS, coil=entry.coil))
            asked = asked._replace(
                choices=(*asked.choices, choice(layout, entry.instructions, "Both: they are in °C", *ends))
            )
        if (answer := entry.ask(asked)) == other:
            entry.supply("medium", normal(other), entry.instructions.source(asked))
        elif answer:
            entry.given = {name: value for name, value in entry.given.items() if name not in ENDS}
            entry.note("temperature", "As you answered, the temperatures are left out.")


def ask_if_unknown(entry: Entry, carries: str) -> None:
    medium, layout = entry.given.get("medium"), entry.layout
    if medium not in (None, "glycol") or (medium and "specific_gravity" in entry.given):
        return
    describer, usual = layout.reader.describer, layout.reader.lexicon.lists["usual_fluids"]
    fluids = [one for one in usual if (describer.is_glycol(one) if medium else one != STEAM or carries != LIQUID)]
    subject = (
        f"the {entry.coil.removesuffix(' coil')} coil"
        if entry.coil
        else f"the valves of '{layout.name}'"
        if layout.name
        else "the valves"
    )
    text = (
        "Which glycol is it, where the schedule says only 'glycol'?"
        if medium
        else f"What flows through {subject}, where no cell says?"
    )
    column = next(iter(layout.of(*DUTIES, coil=entry.coil)), layout.columns[0])
    asked = layout.ask_under(
        column, "glycol" if medium else "fluid", text, {shown(m): shown(m).capitalize() for m in fluids}
    )
    asked = asked._replace(lacking=("medium",))
    if not (medium or carries or entry.coil or entry.instructions.key_of(asked)) and layout.listing.lists != "valves":
        none = layout.ask("table", "", HAS_VALVES).choices[1].options
        asked = asked._replace(choices=(*asked.choices, Choice("None: the table has no control valves", none)))
    if answer := entry.ask(asked):
        offer(entry, normal(answer), entry.instructions.source(asked))


def set_water_aside(entry: Entry, origins: dict[str, Column]) -> None:
    """On a steam row, the temperatures and pressures of the water that it heats are not the steam's."""
    given = entry.given
    waters = [name for name in (*ENDS, "inlet_pressure") if name in origins and "water" in origins[name].terms]
    dropped = {name: given.pop(name) for name in (*waters, *ENDS[1:] * (ENDS[0] in waters)) if name in given}
    is_needed = "flow" in given and not given.keys() & {"steam_flow", "load", "water_temp_change"}
    if is_needed and dropped.keys() >= {*ENDS} and (change := abs(dropped[ENDS[0]] - dropped[ENDS[1]])):
        ends = " to ".join(as_text(entry.cells[origins[name].index]) for name in ENDS)
        entry.supply("water_temp_change", change, f"The heated water goes from {ends}")
