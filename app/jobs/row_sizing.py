"""Sizes one row of a schedule, and works out as much as its output needs."""

import json

from valvesage.engine.errors import InputError, RuleError
from valvesage.engine.values.facts import Values
from valvesage.reports.schedule_rows import Answer, answer_of
from valvesage.reports.submittal import submitted, why_in_a_line
from valvesage.sizing.result import Result, size_companions
from valvesage.sizing.sizer import Sizer

# How much is worked out for each row. Each level costs more than the one before.
FIGURES, SUBMITTAL, WHY, REASONS = "figures", "submittal", "why", "reasons"
RECORD, JUSTIFIED = "record", "justified"
DETAIL = {"text": FIGURES, "csv": FIGURES, "markdown": FIGURES, "xlsx": WHY, "html": SUBMITTAL, "json": RECORD}


def detail_for(kind: str, full: bool) -> str:
    """How much must be worked out for each row."""
    return REASONS if full and kind in ("html", "xlsx") else DETAIL[kind]


def size_row(sizer: Sizer, given: Values | None, detail: str) -> Answer:
    """A row that the rules refuse, or trip over, is invalid and stops nothing else."""
    if given is None:
        return Answer("invalid")
    try:
        outcome, wording = sizer.outcome(given), sizer.wording
        answer = answer_of(outcome, size_companions(sizer, outcome), wording, reasons=detail == REASONS)
        if detail in (SUBMITTAL, WHY, REASONS):
            answer.submitted = submitted(outcome, wording)
        if detail == WHY and not outcome.questions:
            answer.reasons = [("Why", [why_in_a_line(outcome, wording)])]
        if detail in (RECORD, JUSTIFIED):
            # As text it is a fifth of the size, and quick to pass between processes.
            record = Result(sizer, outcome).to_dict(justification=detail == JUSTIFIED)
            answer.record = json.dumps(record, allow_nan=False, check_circular=False)
    except InputError as error:
        return Answer("invalid", message=" ".join(str(error).split("\n")), about=(error.fact or "",))
    except RuleError as error:
        return Answer("invalid", message=" ".join(f"{problem.place}: {problem.message}" for problem in error.problems))
    return answer
