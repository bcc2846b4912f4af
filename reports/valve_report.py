"""The report for one application."""

from typing import Any

from .calculation import Calculation
from .rendering import render
from .short_answer import ShortAnswer
from .what_ifs import Extras, edge_sentence


def report_context(calculation: Calculation, extras: Extras, pictures: bool) -> dict[str, Any]:
    context: dict[str, Any] = {
        "sheet": calculation,
        "extras": extras,
        "short": ShortAnswer(calculation, extras),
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
    """The opening block alone, as text."""
    return ShortAnswer(calculation, extras).text(is_alone=True) + "\n"
