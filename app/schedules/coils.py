"""Sorts a table's columns into its coils: each branch of the headings that carries water or steam has a valve."""

import re
from itertools import combinations

from valvesage.sheets.words import Words, any_in, words_of

from .columns import DESCRIPTION, DUTIES, FLOWS, LOADS, NOTES, TEMPERATURES, Column
from .equipment import is_self_heated
from .figures import Figures, ratio
from .layout import Layout
from .medium import medium_by_temperature

OF_A_COIL = (*DUTIES, *TEMPERATURES, "coil_drop", "inlet_pressure", "pipe_size", "medium")
SHARE = re.compile(r"(?<![\d/-])([12]) ?/ ?3(?![\d/])")  # of a one-third and two-thirds pair


def find_coils(layout: Layout) -> None:
    for column in layout.columns:
        if column.fact == NOTES and "own_coil_name" not in column.terms:
            column.coil = ""
    if layout.is_ours:
        layout.coils = _named(layout, FLOWS + LOADS)
        return
    _tell_chilled_from_condenser(layout)
    _keep_plant_steam(layout)
    _split_by_second_name(layout)
    _share_out_repeats(layout)
    for coil in ["", *_named(layout, FLOWS)]:
        _split_branches(layout, coil)
    _place_bare_flows(layout)
    _fold_in_strays(layout)
    _drop_unpiped(layout)
    layout.coils = _named(layout, DUTIES)
    for column in layout.columns:
        column.coil = column.coil if column.coil in layout.coils else ""
    if len(layout.coils) > 1:
        _place_common_columns(layout)


def find_valves_of_exchanger(layout: Layout) -> None:
    """It has one, unless the headings or the user give a flow for each of several."""
    if sum("valve" in column.terms for column in layout.of(*FLOWS)) > 1:
        _split_branches(layout, "")
    if _named(layout, FLOWS):
        _move([column for column in layout.of(*FLOWS) if not column.coil and "total" not in column.terms], "first")
        layout.coils = _named(layout, FLOWS)
        for column in _own(layout, "", *DUTIES):
            column.pass_over("it is the sum for the valves beside it")


def _named(layout: Layout, facts: tuple[str, ...]) -> list[str]:
    return list(dict.fromkeys(column.coil for column in layout.columns if column.coil and column.fact in facts))


def _own(layout: Layout, coil: str, *facts: str) -> list[Column]:
    return [column for column in layout.columns if column.coil == coil and column.fact in facts]


def _move(columns: list[Column], coil: str) -> None:
    for column in columns:
        column.coil = coil


def _heats(layout: Layout, coil: str) -> bool:
    return layout.lexicon.medium_of_coil(coil) in ("hot_water", "steam")


def _tell_chilled_from_condenser(layout: Layout) -> None:
    """CW is short for both. A CW coil is chilled, unless its water is too warm or there is a cooling coil already."""
    own = [column for column in layout.columns if column.coil == "condenser"]
    if not own or any("condenser" in column.words for column in own) or _own(layout, "cooling", *FLOWS):
        return
    figures = Figures(layout, "condenser")
    is_cold = figures.lies_in("chilled_water", figures.of("temperature"))
    if is_cold or (is_cold is None and any("coil" in column.terms for column in own)):
        _move(own, "cooling")


def _keep_plant_steam(layout: Layout) -> None:
    """A steam-to-steam humidifier's valve passes the plant's steam, and not the steam that it makes."""
    flows = layout.of("steam_flow") if layout.equipment.name == "humidifiers" else []
    supplied = [column for column in flows if layout.lexicon.side_in(column.words) == "source"]
    for column in flows if supplied else ():
        if column not in supplied and not column.mapped:
            column.pass_over("it is the steam that the humidifier makes")


def _split_by_second_name(layout: Layout) -> None:
    """'Hot water preheat coil' and 'Hot water reheat coil' both start with the same name, but are two coils."""
    for coil in _named(layout, DUTIES):
        groups: dict[str, list[Column]] = {}
        for column in (column for column in layout.columns if column.coil == coil and not column.mapped):
            line = next((line for line in column.heading.named if coil in layout.lexicon.coils_in(line)), ())
            names = [name for name in layout.lexicon.coils_in(line) if _heats(layout, name) == _heats(layout, coil)]
            groups.setdefault(names[-1] if names and names[-1] != "steam" else coil, []).append(column)
        whole = [group for group in groups.values() if any(c.fact in DUTIES and "coil" in c.terms for c in group)]
        for name, group in groups.items() if len(whole) > 1 else ():
            _move(group, name if coil != "steam" or name == coil else f"steam {name}")


def _share_out_repeats(layout: Layout) -> None:
    """In 'CLG MBH, EWT, GPM, HTG MBH, EWT, GPM' each repeated heading goes to the next coil in turn."""
    coils = _named(layout, DUTIES)
    for fact in OF_A_COIL if len(coils) > 1 else ():
        bare = [column for column in _own(layout, "", fact) if not column.mapped]
        lacking = [coil for coil in coils if not _own(layout, coil, fact)]
        if len(bare) == len(lacking) > 1:
            for column, coil in zip(bare, lacking, strict=True):
                column.coil = coil


def _split_branches(layout: Layout, coil: str) -> None:
    """Two flows under one name are two coils, if each stands in a branch of its own."""
    columns = [column for column in layout.columns if column.coil == coil and column.fact]
    for facts in (("flow",), ("steam_flow",), ("load",)):
        flows = [c for c in columns if c.fact in facts and c.filled and not c.mapped and c.rank[0] < 3]
        branches = {_branch(layout, flow, flows): flow for flow in flows}
        branches.pop((), None)
        if len(branches) > 1 and any(layout.share_a_row(*pair) for pair in combinations(branches.values(), 2)):
            break
        if flows:
            return
    else:
        return
    members = {words: [c for c in columns if set(words) <= set(_path(c))] for words in branches}
    are_cases = all(any_in(layout.lexicon.words["cases"], words) for words in branches)
    if not are_cases and not all(_is_a_coil(layout, words, branches[words], members[words]) for words in branches):
        return
    layout.one_coil = layout.one_coil or (are_cases and not set(_named(layout, FLOWS)) - {coil})
    for words, flow in branches.items():
        _move(members[words], _name_of(layout, words, flow, coil))
    for total in [flow for flow in flows if flow.coil == coil and flow not in branches.values()]:
        total.pass_over("it is the sum for the valves beside it")


def _path(column: Column) -> Words:
    return (*column.words, *(f"{share}/3" for share in SHARE.findall(column.heading.text)))


def _branch(layout: Layout, flow: Column, flows: list[Column]) -> Words:
    """The words that tell one flow's heading from the others', apart from those that only grade a flow."""
    if share := SHARE.search(flow.heading.text):
        return (f"{share.group(1)}/3",)
    terms = layout.lexicon.groups["terms"]
    grades = (
        "flow",
        "load",
        "least",
        "most",
        "total",
        "design",
        "answer",
        "each",
        "nominal",
        "sensible",
        "water",
        "valve",
    )
    plain = {word for term in grades for text in terms[term] for word in words_of(text)}
    shared = set.intersection(*(set(other.words) for other in flows))
    return tuple(word for word in flow.words if word not in shared and word not in plain)


def _is_a_coil(layout: Layout, words: Words, flow: Column, members: list[Column]) -> bool:
    named = layout.lexicon.coils_in(words) or not flow.terms.isdisjoint(("coil", "valve")) or "/" in words[0]
    return bool(named) or len({column.fact for column in members}) > 1


def _name_of(layout: Layout, words: Words, flow: Column, coil: str) -> str:
    if named := layout.lexicon.coils_in(words):
        return named[-1]
    if not coil and "coil" in flow.words and "/" not in words[0]:
        return " ".join(("coil", *words) if words[0].isdigit() else (*words, "coil")).replace("coil coil", "coil")
    return " ".join((coil, *words)).strip()


def _place_bare_flows(layout: Layout) -> None:
    """A flow whose heading names no coil."""
    bare = [column for column in layout.of(*FLOWS) if not column.coil and _is_a_fluids(column)]
    named = [column for column in layout.of(*FLOWS) if column.coil and _is_a_fluids(column)]
    beside = [other for other in named if any(layout.share_a_row(flow, other) for flow in bare)]
    listed = layout.equipment.valves == "listed" or _own(layout, "", "medium")
    for flow in [flow for flow in bare if beside and not listed and flow.fact == beside[0].fact]:
        if _name_own_branch(layout, flow):
            bare.remove(flow)
    if not bare:
        return
    if (
        len(bare) == 2
        and not listed
        and {flow.fact for flow in bare} == {"flow", "steam_flow"}
        and layout.share_a_row(*bare)
    ):
        steam = next(flow for flow in bare if flow.fact == "steam_flow")
        steam.coil = next(
            (coil for coil in _named(layout, DUTIES) if _heats(layout, coil) and not _own(layout, coil, *FLOWS)),
            "steam",
        )
        bare.remove(steam)
        beside.append(steam)
    flowless = [coil for coil in _named(layout, LOADS) if not _own(layout, coil, *FLOWS)]
    if not beside and (listed or not flowless):
        if len(set(_named(layout, FLOWS)) - {"steam"}) < 2:
            _move([column for column in layout.columns if not column.mapped.count(" of ")], "")
        return
    suggested = _coil_for(layout, bare[0], flowless)
    if suggested:
        if sum(bool(_own(layout, coil, "temperature")) for coil in flowless) > 1 and not named:
            layout.one_coil = True
        _move(bare, suggested)
    elif all(other.fact != bare[0].fact for other in beside):
        medium = medium_by_temperature(layout.lexicon, next(filter(None, Figures(layout, "").of("temperature")), None))
        name = (
            "steam"
            if bare[0].fact == "steam_flow"
            else {"chilled_water": "cooling", "hot_water": "heating"}.get(medium, "water")
        )
        _move([*bare, *_own(layout, "", "coil_drop", *TEMPERATURES)] if name != "steam" else bare, name)
    elif len({other.coil for other in beside}) > 1 and "total" in bare[0].terms:
        bare[0].pass_over("it is the sum for the coils beside it")
    elif not bare[0].mapped and any(other.mapped.count(" of ") for other in beside):
        _move([column for column in layout.columns if not column.coil and column.fact in OF_A_COIL], "first coil")


def _is_a_fluids(flow: Column) -> bool:
    return flow.sure or not flow.terms.isdisjoint(("gallons", "mass_unit"))


def _name_own_branch(layout: Layout, flow: Column) -> bool:
    """A coil whose name is in no list is a coil all the same, if its branch is built like one."""
    words = _branch(layout, flow, layout.of(flow.fact))
    members = [
        column for column in layout.columns if not column.coil and column.fact and set(words) <= set(column.words)
    ]
    if not words or flow.mapped or not _is_a_coil(layout, words, flow, members) or "valve" in flow.terms:
        return False
    _move(members, _name_of(layout, words, flow, ""))
    return True


def _coil_for(layout: Layout, flow: Column, flowless: list[str]) -> str:
    """Of the coils that have a load and no flow: the one whose fluid it is, or whose load it carries."""
    lexicon, common = layout.lexicon, Figures(layout, "")
    medium = medium_by_temperature(lexicon, next(filter(None, common.of("temperature")), None)) or layout.medium
    if flow.fact == "steam_flow":
        flowless = [coil for coil in flowless if _heats(layout, coil)]
    elif medium in ("chilled_water", "hot_water"):
        flowless = [coil for coil in flowless if lexicon.medium_of_coil(coil) in (medium, "")]
    for coil in flowless if len(flowless) > 1 else ():
        figures = Figures(layout, coil)
        if figures.lies_in("agrees", figures.balance(figures.of("load"))):
            return coil
    before = [column.coil for column in layout.columns[: flow.index] if column.coil in flowless]
    return next(iter(before[-1:] or flowless), "")


def _fold_in_strays(layout: Layout) -> None:
    """'REHEAT MBH' beside 'HW GPM' is one coil under two names."""
    for coil in dict.fromkeys(column.coil for column in layout.columns if column.coil and column.fact):
        own = [column for column in layout.columns if column.coil == coil]
        if _own(layout, coil, *FLOWS):
            continue
        loaded = bool(_own(layout, coil, *LOADS))
        hosts = [
            other
            for other in _named(layout, DUTIES)
            if other != coil
            and _heats(layout, other) == _heats(layout, coil)
            and not (loaded and _own(layout, other, *LOADS))
            and not (
                loaded and all(any("coil" in c.terms for c in _own(layout, one, *DUTIES)) for one in (coil, other))
            )
        ]
        if len(hosts) == 1:
            role = coil if loaded and hosts[0] == "steam" else hosts[0]
            _move([*own, *(column for column in layout.columns if column.coil == hosts[0])], role)
        elif not loaded and _named(layout, DUTIES):
            for column in own:
                if column.fact in OF_A_COIL and not column.mapped:
                    column.pass_over(f"the table gives no flow or load for the {coil} coil")
            if any("coil" in column.terms and column.filled and column.reason for column in own):
                layout.remarks.append(f"{layout.place}: The {coil} coil has no flow or load, so it gets no valve.")


def _drop_unpiped(layout: Layout) -> None:
    """A load alone may be a burner's, a heater's or a refrigerant coil's."""
    if layout.instructions.answer(f"table {layout.key}") == "valves":
        return
    coils = list(dict.fromkeys(column.coil for column in layout.columns if column.fact in DUTIES))
    piped = [coil for coil in coils if _is_piped(layout, coil)]
    kind, dry = layout.equipment.valves, is_self_heated(layout) or layout.has_term("unpiped")
    if (
        not piped
        and not dry
        and (kind in ("coil", "listed", "one side") or not (kind or layout.has_term("air", "electrical")))
    ):
        return
    for coil in coils:
        if coil not in piped and (coil or not piped):
            dropped = [column for column in _own(layout, coil, *OF_A_COIL) if not column.mapped]
            load = next((column for column in dropped if column.fact in DUTIES and column.filled), None)
            if piped and load:
                option = layout.choice("", (load, load.target)).typed
                layout.remarks.append(
                    f"{layout.place_of(load)}: The {coil} section shows no water or steam supply, so it gets no valve. "
                    f"If it has one, add {option}"
                )
            for column in dropped:
                column.pass_over("nothing shows that water or steam is piped to it")


def _is_piped(layout: Layout, coil: str) -> bool:
    lexicon = layout.lexicon
    own = [c for c in layout.columns if c.fact and (c.coil == coil or (not c.coil and len(_named(layout, DUTIES)) < 2))]
    facts = {column.fact for column in own}
    if any(column.mapped for column in own if column.fact in DUTIES):
        return True
    if "humidifier" in coil or layout.equipment.name == "humidifiers":
        branch = [c for c in layout.columns if c.coil == coil or layout.equipment.name == "humidifiers"]
        powered = any(
            not c.terms.isdisjoint(("watts", "unpiped")) or (c.coil and "electrical" in c.terms) for c in branch
        )
        supplied = any(c.fact in ("inlet_pressure", "converter_pressure") and "water" not in c.terms for c in own)
        return not (is_self_heated(layout) and not coil) and (supplied or not powered)
    if any(
        c.fact in FLOWS and (c.terms & {"gallons", "mass_unit"} or not layout.has_term("air"))
        for c in own
        if c.fact != "gas_flow"
    ):
        return True
    if any(
        not column.terms.isdisjoint(("water", "steam"))
        for column in own
        if column.fact in (*OF_A_COIL, "average_temperature", "converter_pressure")
    ):
        return True
    if layout.of("medium", coil=coil) or (
        not layout.equipment.valves and layout.of(DESCRIPTION) and not layout.has_term("air", "electrical")
    ):
        return True
    named = layout.medium or next(
        (value.facts["medium"] for value in layout.instructions.job_values if "medium" in value.facts), ""
    )
    if named and not is_self_heated(layout):
        return not coil or _heats(layout, coil) == (named != "chilled_water") or not lexicon.medium_of_coil(coil)
    figures = Figures(layout, coil)
    flows = [column for column in own if column.fact == "flow"]
    return any(
        figures.lies_in("agrees", ratio(figures.flow_for(figures.of("load")), figures.read(flow))) for flow in flows
    ) or ("flow" in facts and "coil_drop" in facts)


def _place_common_columns(layout: Layout) -> None:
    """With several coils, a load or a temperature outside them all is not every coil's."""
    for column in _own(layout, "", *LOADS):
        lacking = [coil for coil in layout.coils if not _own(layout, coil, *LOADS)]
        if not column.mapped:
            column.pass_over("it belongs to no one coil")
        elif len(lacking) == 1:
            column.coil = lacking[0]
    entering = next(filter(None, Figures(layout, "").of("temperature")), None)
    medium = medium_by_temperature(layout.lexicon, entering)
    suited = [coil for coil in layout.coils if layout.lexicon.medium_of_coil(coil) == medium]
    if medium and len(suited) == 1:
        _move(_own(layout, "", *TEMPERATURES), suited[0])
