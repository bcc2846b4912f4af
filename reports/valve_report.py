"""The report for one application."""

from typing import Any

from valvesage.knowledge import reference

from .calculation import Calculation
from .rendering import render
from .short_answer import ShortAnswer
from .what_ifs import Extras, edge_sentence


def report_context(calculation: Calculation, extras: Extras, pictures: bool) -> dict[str, Any]:
    context: dict[str, Any] = {
        "sheet": calculation,
        "extras": extras,
        "short": ShortAnswer(calculation, extras).worded(),
        "edges": [edge_sentence(edge, calculation) for edge in extras.edges],
        "cv_word": calculation.wording.prose("Cv"),
    }
    if pictures:
        from .charts import draw_all

        context["pictures"] = draw_all(calculation)
    return context


def render_report(calculation: Calculation, extras: Extras, kind: str) -> str:
    return render("report", kind, **report_context(calculation, extras, pictures=kind == "html"))


def render_short(calculation: Calculation, extras: Extras) -> str:
    """The opening block alone, as text. To fit the screen it sheds what the working repeats, and never a doubt."""
    short, layout = ShortAnswer(calculation, extras), reference("report")["short_answer"]
    named = {name: text.partition(" (digest")[0] for name, text in extras.basis}
    basis = {} if calculation.status == "needs_input" else named
    for count in range(len(layout["to_save_room"]) + 1):
        saving = layout["to_save_room"][:count]
        text = render("short_answer", "text", short=short.worded(saving), saving=saving, basis=basis)
        if text.count("\n") <= int(layout["most_lines"]):
            break
    return text
