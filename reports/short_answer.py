"""The block that opens every report: what to sign, order and question, on one screen."""

from typing import NamedTuple

from valvesage.engine.errors import counted
from valvesage.engine.inference.candidate import Candidate
from valvesage.engine.inference.findings import evaluate
from valvesage.knowledge import reference

from .calculation import Calculation, Line, Sum, rules_choice, title_of
from .compliance import TO_CONFIRM, marks_of
from .open_checks import actions_for, phrase
from .order import parts_of
from .rendering import wrap
from .what_ifs import Extras

MOST_LINES = 35
LABEL_WIDTH = 9
MOST_NEXT = 3


class Block(NamedTuple):
    title: str
    lines: list[Line]
    style: str = ""  # warn, fail or not_checked
    opens_group: bool = False


def _sentence(phrases: list[str], start: str = "") -> list[Line]:
    text = start + "; ".join(dict.fromkeys(phrases))
    return [Line(text[:1].upper() + text[1:])] if phrases else []


class ShortAnswer:
    def __init__(self, sheet: Calculation, extras: Extras) -> None:
        self.sheet = sheet
        self.extras = extras
        self.outcome = sheet.outcome
        self.wording = sheet.wording

    @property
    def headline(self) -> str:
        sheet = self.sheet
        unanswered = f"{self.refusal}." if sheet.status == "no_fit" else "More input is needed."
        return "  ".join(filter(None, (sheet.tag, sheet.model, sheet.description or unanswered)))

    @property
    def refusal(self) -> str:
        return f"{self.outcome.case['valve_model']} does not pass" if self.outcome.left_free else "No valve fits"

    @property
    def standing(self) -> str:
        if self.sheet.winner is None:
            return rules_choice(self.outcome)
        warnings = len(self.sheet.found("warn"))
        unmade = len({finding.rule.topic for finding in self.outcome.findings if finding.verdict == "not_checked"})
        unmade += len(
            {one.rule.source for one in self.sheet.clauses if one.outcome == "not_checked" and not one.in_checks}
        )
        start = "The named valve passes" if self.outcome.left_free else "Selected"
        text = f"{start}, with {counted(warnings, 'warning') if warnings else 'no warnings'}"
        open_points = f"Not checked: {counted(unmade, 'point')}, to settle as below." if unmade else ""
        return " ".join(filter(None, (f"{text}.", open_points, rules_choice(self.outcome))))

    @property
    def basis(self) -> str:
        named = dict(self.extras.basis)
        rules, catalogue = (named[key].partition(" (digest")[0] for key in ("Rules", "Catalogue"))
        own_rules = "" if rules == "built-in" else f" Rules: {rules}."
        return f"Practice: {named['Practice']}.{own_rules} Catalogue: {catalogue}."

    @property
    def blocks(self) -> list[Block]:
        sheet = self.sheet
        if sheet.status == "needs_input":
            found = [Block("Give", sheet.questions, "warn", True), Block("So far", sheet.headlines)]
            return [block for block in (*found, Block("Warning", self._said("warn"), "warn")) if block.lines]
        actions = actions_for(self.outcome, self.wording)
        parts = _sentence([part.text for part in parts_of(self.outcome)])
        found = [
            Block("Fails", self._said("fail"), "fail", True),
            Block("Warning", self._said("warn"), "warn", not sheet.found("fail")),
            Block("Fails", self._nearest() if self.outcome.left_free and not sheet.winner else [], "fail", True),
            Block("Duty", _sentence(self._duty()), "", True),
            Block("Assumed", _sentence(self._assumed())),
            Block("Why" if sheet.winner else "So far", sheet.headlines),
            Block("Passed", self._passed(), "pass", True),
            Block("Office", self._office(), "", True),
            Block("Order", [*parts, *_sentence(actions.order, "Specify: " if parts else "")], "not_checked", True),
            Block(
                "Confirm", _sentence(actions.confirm, "With the maker: "), "not_checked", not (parts or actions.order)
            ),
            Block("Give", [Line(text) for text in actions.give], "not_checked"),
            Block("Open", actions.unchecked, "not_checked"),
            Block("Note", actions.notes),
            Block("Or", self._companions(), "", True),
            Block("Next", self._next(), "", True),
            Block("Nearest", [] if sheet.winner or self.outcome.left_free else self._nearest(), "", True),
        ]
        return [block for block in found if block.lines]

    def _said(self, verdict: str) -> list[Line]:
        return [line._replace(label="") for line in self.sheet.found(verdict)]

    def _duty(self) -> list[str]:
        case, given = self.outcome.case, {one.fact: one for one in self.sheet.inputs}
        flows = [name for name in reference("report")["duty"] if case[name] is not None]
        first = [given.pop("medium").value] if "medium" in given else []
        first += [given.pop(name).value for name in flows if name in given]
        worked_out = [f"so {self.wording.named(name, case)}" for name in flows if name not in case.given]
        rest = [self._stated(one) for one in given.values()]
        return [*([", ".join(first)] if first else []), *rest, *worked_out]

    def _stated(self, given: Sum) -> str:
        value = self.outcome.case[given.fact]
        if isinstance(value, bool):
            return given.label if value else f"{given.label}: no"
        # 'Installed Cv' and 'Cv 10' share their word.
        unit, _, number = given.value.partition(" ")
        return f"{given.label} {number if given.label.endswith(f' {unit}') and number else given.value}"

    def _assumed(self) -> list[str]:
        return [
            self.wording.sentence(rule.brief or rule.because.rstrip("."), view) for _, rule, view in self.sheet.assumed
        ]

    def _passed(self) -> list[Line]:
        """Only those of which no part is in doubt."""
        lines, plain = [], []
        for check in self.outcome.checks:
            if check.verdict == "pass":
                margins = [text for one in check.findings if (text := phrase(self.wording, one.rule.brief, one.view))]
                if margins:
                    lines.append(Line(margins[-1], label=title_of(check.id)))
                else:
                    plain.append(title_of(check.id))
        if plain:
            lines.append(Line(", ".join(plain), label="also" if lines else ""))
        return lines

    def _office(self) -> list[Line]:
        """By citation. What a warning or an open check already says is not said again."""
        sheet, said = self.sheet, {one.message for one in self.sheet.clauses if one.is_warning or one.in_checks}
        marks = [mark for mark in marks_of(sheet.clauses, self.wording) if mark.outcome != "not applicable"]
        briefly: dict[str, list[str]] = {}
        lines = []
        for mark in marks:
            is_shared = sum(one.source == mark.source for one in marks) > 1
            name = f"{mark.source} ({mark.subject})" if is_shared else mark.source
            if mark.outcome in ("met", TO_CONFIRM) or mark.message in said:
                briefly.setdefault(mark.outcome, []).append(name)
            else:
                start = "" if mark.outcome == "not checked" else f"{mark.outcome.capitalize()}. "
                lines.append(Line(start + mark.message, label=name))
        summed = [Line("; ".join(names), label=word.capitalize(), verdict=word) for word, names in briefly.items()]
        return [*lines, *summed, *sheet.own_figures]

    def _companions(self) -> list[Line]:
        lines = []
        for title, other in self.extras.companions:
            valve = f"{other.model}, {other.description}" if other.winner else "no valve fits"
            lines.append(Line(f"{title}: {valve}, for {other.value('required_cv')}."))
            lines += [line._replace(label="") for line in other.found("warn")]
        return lines

    def _nearest(self) -> list[Line]:
        """One that fails in every way that a nearer one does, and more, says nothing new."""
        lines: list[Line] = []
        ways: list[set[str]] = []
        for one in self.sheet.losers:
            failed = {line.label for line in one.lines}
            if not any(way <= failed for way in ways):
                text = " ".join([f"{one.model}, {one.description}.", *(line.text for line in one.lines)])
                lines.append(Line(text, model=one.model))
            ways.append(failed)
        return lines

    def _next(self) -> list[Line]:
        """The best of each style that is preferred to the winner's, then the runner-up and the nearest to fail."""
        choice, winner = self.outcome.choice, self.sheet.winner
        if choice is None or winner is None:
            return []
        others = [*choice.ranked[1:], *(loser.candidate for loser in self.outcome.losers)]
        preferred = self._of_preferred_styles(winner, sorted(others, key=self.outcome.distance))
        rest = [*choice.ranked[1:2], *(loser.candidate for loser in self.outcome.losers[:1])]
        valves = list(dict.fromkeys([*preferred, *rest]))[:MOST_NEXT]
        return [self._why_not(valve, valve in preferred) for valve in valves]

    def _of_preferred_styles(self, winner: Candidate, others: list[Candidate]) -> list[Candidate]:
        choice, vocabulary, found = self.outcome.choice, self.wording.vocabulary, []
        for rule in (rule for rule in choice.steps if rule.order) if choice else ():
            own = evaluate(vocabulary, rule.score, winner)
            for style in rule.order[: rule.order.index(own)] if own in rule.order else ():
                found += [one for one in others if evaluate(vocabulary, rule.score, one) == style][:1]
        return found

    def _why_not(self, valve: Candidate, is_preferred: bool) -> Line:
        wording, choice = self.wording, self.outcome.choice
        style = wording.named("valve.type" if valve["valve.type"] else "valve.style", valve)
        name = f"{valve.label}, {wording.named('valve.size', valve)} {style}"
        name += ", a preferred style" if is_preferred else ""
        if failed := next((loser.reasons[0] for loser in self.outcome.losers if loser.candidate is valve), None):
            reason = wording.sentence(failed.rule.because, failed.view)
        elif rule := choice and choice.lost_at(valve):
            reason = phrase(self.wording, rule.brief, valve) or wording.sentence(rule.because, valve)
        else:
            reason = "it ties, and its model number comes later"
        reason = reason[0].lower() + reason[1:] if reason[1:2].islower() or reason[1:2] == " " else reason
        return Line(f"{name}: {reason.rstrip('.')}", model=valve.label)

    def text(self, is_alone: bool) -> str:
        """`is_alone` if no working follows. To fit the screen it sheds what the working repeats, and never a doubt."""
        blocks, spaced = self.blocks, True
        head = [wrap(text) for text in (self.headline, self.standing) if text]
        foot = (
            [wrap(f"{self.basis} The whole working: --full")] if is_alone and self.sheet.status != "needs_input" else []
        )
        sheddings = list(SHEDDINGS) if is_alone else []
        while True:
            lines = "\n".join([*head, *(_block_text(block, spaced) for block in blocks), *foot])
            if lines.count("\n") < MOST_LINES or not sheddings:
                return lines
            if shed := sheddings.pop(0):
                blocks = [block for block in map(shed, blocks) if block.lines]
            else:
                spaced = False


def _block_text(block: Block, spaced: bool) -> str:
    width = max(len(line.label) for line in block.lines)
    rows = []
    for number, line in enumerate(block.lines):
        start = ("" if number else block.title).ljust(LABEL_WIDTH)
        if block.style == "pass" and width:
            rows.append(wrap(line.text, f"{start}{line.label[:1].upper()}{line.label[1:].ljust(width + 1)}"))
        else:
            text = f"{line.label}: {line.text}" if line.label else line.text
            rows.append(wrap(text, start, " " * (LABEL_WIDTH + 2)))
    return "\n".join(["", *rows] if spaced and block.opens_group else rows)


def _one_next(block: Block) -> Block:
    return block._replace(lines=block.lines[:1]) if block.title in ("Next", "Nearest") else block


def _companions_briefly(block: Block) -> Block:
    warnings = [line for line in block.lines if line.verdict == "warn"]
    if block.title != "Or" or not warnings:
        return block
    valves = [line for line in block.lines if line not in warnings]
    return block._replace(lines=[*valves, Line(f"These have {counted(len(warnings), 'warning')}: see --full")])


def _no_next(block: Block) -> Block:
    return block._replace(lines=[]) if block.title == "Next" else block


def _passed_in_a_line(block: Block) -> Block:
    if block.style != "pass":
        return block
    parts = (f"{line.label} ({line.text})" if line.label not in ("", "also") else line.text for line in block.lines)
    return block._replace(lines=_sentence(list(parts)))


def _passed_left_out(block: Block) -> Block:
    return block._replace(lines=[Line("See --full")]) if block.style == "pass" else block


def _notes_left_out(block: Block) -> Block:
    if block.title != "Note":
        return block
    return block._replace(lines=[Line("There is advice to read: see --full")])


def _clauses_counted(block: Block) -> Block:
    """Those that are met, or that the lines below speak of."""
    if block.title != "Office":
        return block
    counts = [f"{line.text.count('; ') + 1} {line.verdict}" for line in block.lines if line.verdict]
    summed = [Line(f"Clauses: {'; '.join(counts)}. See --full")] if counts else []
    return block._replace(lines=[*(line for line in block.lines if not line.verdict), *summed])


def _main_reasons(block: Block) -> Block:
    lesser = reference("report")["lesser_reasons"]
    return block._replace(lines=[line for line in block.lines if line.fact not in lesser])


def _run_together(block: Block) -> Block:
    """Each on a line of its own is easier to read, but longer."""
    if block.title not in ("Give", "Warning", "Why", "Note") or any(line.label for line in block.lines):
        return block
    return block._replace(
        lines=[Line(("; " if block.title == "Give" else " ").join(line.text for line in block.lines))]
    )


# In turn, until it fits. None takes out the blank lines.
SHEDDINGS = (
    *(_one_next, _passed_in_a_line, None, _main_reasons, _no_next, _run_together),
    *(_passed_left_out, _clauses_counted, _companions_briefly, _notes_left_out),
)
