"""The geometry of a report's four pictures. templates/pictures.html.j2 draws them."""

import math
from itertools import pairwise
from typing import Any

from valvesage.engine.explanation.justification import node_id
from valvesage.engine.inference.candidate import Candidate, Row, Setup
from valvesage.engine.values.numerals import show_number
from valvesage.knowledge import reference

from .calculation import Calculation, title_of
from .diagram_layout import Box, Diagram, contract, lay_out

MOST_CANDIDATES = 12
Picture = dict[str, Any] | None


def draw_all(sheet: Calculation) -> dict[str, Any]:
    return {
        "path": decision_path(sheet),
        "scale": cv_scale(sheet),
        "drop": drop_bars(sheet),
        "curve": installed_curve(sheet),
    }


def decision_path(sheet: Calculation) -> Diagram | None:
    """From the inputs to the valve, through its headline figures and the step that settled the choice."""
    if sheet.winner is None:
        return None
    nodes, facts, wording = sheet.record.nodes, sheet.book.facts, sheet.wording
    headlines = [
        node for node, about in sheet.facts if facts[about["name"]].show == "headline" and "installed" not in node
    ]
    steps = {sheet.rule_node(rule): rule for rule in sheet.deciding_steps[-2:] if sheet.rule_node(rule) in nodes}
    valve = f"valve:{sheet.winner.label}"

    def keep(node: str) -> bool:
        about = nodes[node]
        if about["kind"] != "fact":
            return node == valve or node in steps
        fact = facts[about["name"]]
        if fact.scope and about["origin"] == "given":
            return fact.name == "valve.cv"
        return about["value"] is not None and (about["origin"] == "given" or fact.show in ("", "result", "headline"))

    causes = contract({**sheet.causes, valve: [*headlines, *steps]}, [valve], keep)
    boxes = {valve: Box("chosen", sheet.model, "chosen")}
    for node in causes.keys() - {valve}:
        about = nodes[node]
        if node in steps:
            boxes[node] = Box(wording.prose(title_of(steps[node].id).replace("cv", "Cv")), style="step")
        else:
            label = wording.label(about["name"]) + {"assumed": " (assumed)"}.get(about["origin"], "")
            boxes[node] = Box(
                "rated " + label if about["name"] == "valve.cv" else label,
                about["text"],
                about["origin"],
                about["name"],
            )
    return lay_out(boxes, causes)


def cv_scale(sheet: Calculation) -> Picture:
    outcome, wording = sheet.outcome, sheet.wording
    choice, kind = outcome.choice, sheet.book.vocabulary.units.kinds["flow_coefficient"]
    if choice is None:
        return None
    rated = [valve for valve in choice.considered if valve["valve.effective_cv"]]
    rated.sort(key=lambda valve: (valve is not choice.winner, outcome.distance(valve), valve.label))
    shown = sorted(rated[:MOST_CANDIDATES], key=lambda valve: valve["valve.effective_cv"])
    if not shown:
        return None
    required = outcome.case["required_cv"]
    values = [wording.number(cv, kind) for cv in (*(valve["valve.effective_cv"] for valve in shown), required) if cv]
    low, high = math.log10(min(values) / 1.25), math.log10(max(values) * 1.25)

    def x(number: float) -> float:
        return round(175 + 330 * (math.log10(number) - low) / (high - low), 1)

    failed = {loser.candidate: loser.reasons for loser in outcome.losers}
    rows = []
    for valve, number in zip(shown, values, strict=False):
        if valve in failed:
            mark, why = (
                "rejected",
                "fails " + ", ".join(dict.fromkeys(title_of(reason.rule.topic) for reason in failed[valve])),
            )
        elif valve is choice.winner:
            mark, why = "chosen", "chosen"
        else:
            rule = choice.lost_at(valve)
            mark, why = "outranked", "ranks behind" if rule else "tied"
        size = wording.named("valve.size", valve)
        rows.append(
            {"model": valve.label, "size": size, "x": x(number), "cv": show_number(number), "mark": mark, "why": why}
        )
    wide = (1, 2, 5) if high - low < 3 else (1,)
    steps = (1, 1.5, 2, 3, 5, 7) if high - low < 1 else wide
    ticks = [step * 10.0**power for power in range(math.floor(low), math.ceil(high)) for step in steps]
    return {
        "rows": rows,
        "ticks": [(x(tick), show_number(tick)) for tick in ticks if low <= math.log10(tick) <= high],
        "required": required and (x(values[-1]), sheet.value("required_cv")),
    }


def drop_bars(sheet: Calculation) -> Picture:
    valve = sheet.winner
    if valve is None or valve["valve.actual_drop"] is None:
        return None
    limit = next((name for name in reference("report")["drop_limits"] if valve[name] is not None), None)
    names = [name for name in ("valve.actual_drop", "sizing_drop", limit) if name and valve[name] is not None]
    longest = max(valve[name] for name in names) or 1
    bars = [
        {
            "label": sheet.wording.label(name),
            "value": sheet.value(name),
            "length": round(max(0, 480 * valve[name] / longest), 1),
            "limit": name == limit,
        }
        for name in names
    ]
    return {"bars": bars, "has_limit": limit is not None}


def installed_curve(sheet: Calculation) -> Picture:
    """The rules give the flow at any travel; this only asks them, at each of fifty."""
    valve = sheet.winner
    if valve is None or valve["valve.authority"] is None:
        return None
    points = []
    for step in range(51):
        at = Candidate(
            valve.scope,
            Row(valve.row.label, {**valve, "valve.travel": step / 50}),
            Setup(valve.case, valve.setup.choose),
        )
        for name in ("valve.inherent_flow", "valve.installed_flow"):
            at.pop(name, None)
        if at["valve.installed_flow"] is None:
            return None
        points.append((step / 50, at["valve.inherent_flow"], at["valve.installed_flow"]))
    top = max(1.0, math.ceil(points[-1][2] * 4 - 1e-9) / 4)

    def place(travel: float, flow: float) -> tuple[float, float]:
        return round(60 + 420 * travel, 1), round(200 - 185 * flow / top, 1)

    crossings = (a[0] + (b[0] - a[0]) * (1 - a[2]) / (b[2] - a[2]) for a, b in pairwise(points) if a[2] < 1 <= b[2])
    travel = next(crossings, 1.0 if points[0][2] < 1 else 0.0)
    drawn = (node_id(name, valve) for name in ("valve.drawn_characteristic", "valve.drawn_rangeability"))
    return {
        "installed": " ".join("{},{}".format(*place(point[0], point[2])) for point in points),
        "inherent": " ".join("{},{}".format(*place(point[0], point[1] * points[-1][2])) for point in points),
        "design": place(travel, 1),
        "travel": f"{travel:.0%}",
        "across": [(place(step / 4, 0)[0], f"{step / 4:.0%}") for step in range(5)],
        "up": [
            (place(0, flow)[1], f"{flow:.0%}")
            for flow in sorted({0, 0.5 if top < 4 else 0, 1, top if top > 1.1 else 1})
        ],
        "basis": " ".join(sheet.record.nodes[sheet.causes[node][0]]["text"] for node in drawn if node in sheet.causes),
        "authority": sheet.value("valve.authority"),
    }
