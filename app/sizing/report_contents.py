"""Gathers all that a report shows."""

import dataclasses

from valvesage.engine.errors import InputError, RuleError
from valvesage.engine.inference.outcome import Outcome
from valvesage.engine.inference.wording import Wording
from valvesage.reports.calculation import Calculation, no_bearing
from valvesage.reports.what_ifs import Extras, Opinion
from valvesage.version import VERSION

from . import rulebooks
from .result import size_companions
from .sizer import Sizer
from .valve_range import find_edges


def basis_of(sizer: Sizer) -> list[tuple[str, str]]:
    """The practice, rules, catalogue and version that an answer rests on."""
    return [
        ("Practice", sizer.practice),
        ("Rules", f"{' + '.join(['built-in', *sizer.options.rules])} (digest {sizer.book.digest})"),
        ("Catalogue", f"{' + '.join(sizer.catalog.credits)} (digest {sizer.catalog.digest})"),
        *(("Office figure", text) for text in _changed_figures(sizer)),
        ("ValveSage", VERSION),
        *(("Warning on the rules", text) for text in sizer.rule_warnings),
    ]


def _changed_figures(sizer: Sizer) -> list[str]:
    files = {label for label, _ in sizer.book.office.files}
    return [
        f"{one.figure.means.rstrip('.')}: {sizer.wording.constant(one)} ({one.source})"
        for one in sizer.book.vocabulary.constants.values()
        if one.figure and one.place.file in files and not one.is_following
    ]


def prepare(sizer: Sizer, outcome: Outcome, full: bool = True) -> tuple[Calculation, Extras]:
    """The working of one valve, and the what-ifs that its report shows beside it. The short answer needs few."""
    wording = sizer.wording
    extras = Extras(basis_of(sizer))
    if outcome.status != "needs_input":
        extras.edges = find_edges(sizer, outcome) if full and not outcome.left_free else []
        extras.opinions = opinions(sizer, outcome, wording) if full else []
        extras.companions = [
            (title, Calculation(other, wording, full)) for title, other in size_companions(sizer, outcome)
        ]
    return Calculation(outcome, wording, with_sums=full), extras


def opinions(sizer: Sizer, outcome: Outcome, wording: Wording) -> list[Opinion]:
    """What each practice gives, under the same office rules and catalogue."""
    rows = []
    for practice in rulebooks.practices():
        try:
            same = practice == sizer.practice
            other = (
                outcome
                if same
                else Sizer(dataclasses.replace(sizer.options, practice=practice), sizer.office, sizer.files).probe(
                    outcome.case.given
                )
            )
        except InputError:
            rows.append(Opinion(practice, "", "", "refuses the input"))
        except RuleError:
            continue  # the office's rules name a rule that only the chosen practice has
        else:
            figures = (
                (name, None if name in no_bearing(other) else other.case[name])
                for name in ("sizing_drop", "required_cv")
            )
            drop, cv = ("none" if value is None else wording.named(name, other.case) for name, value in figures)
            lacking = f"needs {', '.join(other.missing)}" if other.missing else "none fits"
            valve = other.winner["valve.model"] if other.winner else lacking
            rows.append(Opinion(f"{practice} (used here)" if same else practice, drop, cv, valve))
    return rows
