"""Puts a decision table's cell into the language of rules: '20 to 200' under 'if flow (gpm)' is two conditions."""

import re

from valvesage.engine.errors import Slip, shorten, suggest
from valvesage.engine.values.facts import Fact, normal, read_quantity
from valvesage.engine.values.numerals import as_percent, read_numeral, split_quantity
from valvesage.engine.values.vocabulary import Vocabulary

ANY = ("", "any", "all", "*", "-", "–", "—", "n/a")
STATES = ("known", "unknown", "given", "not given")
BEFORE = {
    "<=": r"<=|=<|≤|up to(?: and including)?|at most|no more than|not? (?:over|above)|max(?:imum|\.)?",
    ">=": r">=|=>|≥|at least|from|no less than|not? (?:under|below)|min(?:imum|\.)?",
    "!=": r"!=|<>|≠|not",
    "<": r"<|under|below|(?:less|smaller|lower) than",
    ">": r">|over|above|(?:more|greater|larger|higher) than",
    "=": r"==?",
}
AFTER = {
    "<=": r"(?:and|or|&) (?:less|smaller|under|below|lower)|max(?:imum|\.)?",
    ">=": r"(?:and|or|&) (?:more|larger|greater|over|above|up|higher|better|tighter)|min(?:imum|\.)?|\+",
}
# The hyphen of 1-1/2 makes no range.
_RANGE = re.compile(
    r"(?i)(?:between )(.+?) and (.+)|(.+?) ?(?:\bto\b(?! 1$)|\bthrough\b|\bthru\b|[–—]|\.\.+| - ) ?(.+)"
)
_HYPHENED = re.compile(r"((?:\d+-)?\d+/\d+|[\d.]+)-(?!\d/\d)([\d.].*)|(\d+/\d+)-(\d.*)")


class Column:
    """A heading's fact and unit."""

    def __init__(self, fact: Fact, unit: str, vocabulary: Vocabulary, is_required: bool = False) -> None:
        self.bare_sign = ">=" if is_required and fact.higher_is_better else "="
        self.fact, self.unit, self.vocabulary = fact, unit, vocabulary
        if unit and fact.kind is None:
            raise Slip(f"'{fact.name}' is not a number, so it takes no unit.")
        if unit and fact.kind and (unit, fact.kind.name) != ("%", "number"):
            read_quantity(f"50 {unit}", fact.kind, vocabulary.units)

    def conditions(self, text: str) -> list[str]:
        """All of them must hold."""
        name = self.fact.name
        if text.lower() in ANY and normal(text) not in self.fact.choices:
            return []
        if text.lower() in STATES:
            return [f"{name} is {text.lower()}"]
        if self.fact.kind is None:
            return [self._among(text)]
        if normal(text) in self.fact.choices:
            return [f"{name} {self.bare_sign} {self.value(text)}"]
        if negated := re.fullmatch(r"(?i)(?:not|except|other than|outside(?: of)?) (.+)", text):
            return [f"not ({' and '.join(self.conditions(negated.group(1)))})"]
        return [f"{name} {test}" for test in self._tests(text)]

    def _among(self, text: str) -> str:
        fact = self.fact
        negated = None if normal(text) in fact.choices else re.match(r"(?i)(not|except|other than|<>|!=|≠) *\b", text)
        text = text[negated.end() :] if negated else text
        words = [text] if normal(text) in fact.choices else re.split(r"(?i) *(?:[,;] *(?:or )?| or ) *", text)
        if fact.form != "text":
            return f"{fact.name} is {'not ' if negated else ''}one of {', '.join(map(self._choice, words))}"
        words = [
            re.sub(r"(?i)^(?:contains|starts with|begins with) (.*)", r"\1*", word.replace('"', "")) for word in words
        ]
        either = " or ".join(f'has_words({fact.name}, "{word}")' for word in words)
        return f"not ({either})" if negated else either

    def _choice(self, word: str) -> str:
        choices = self.fact.choices
        if normal(word) not in choices and self.vocabulary.find(word):
            return normal(word)
        if normal(word) not in choices:
            valid = ["yes", "no"] if self.fact.form == "yes_no" else self.fact.allowed
            raise Slip(f"'{shorten(word)}' is not a choice of {self.fact.name}.{suggest(normal(word), valid)}")
        if normal(word) in self.fact.narrower:
            raise Slip(
                f"'{word}' would be read as any {choices[normal(word)]}. Write that, and narrow it by another column."
            )
        return str({True: "yes", False: "no"}.get(choices[normal(word)], choices[normal(word)]))

    def _tests(self, text: str) -> list[str]:
        for sign, words in AFTER.items():
            if found := re.fullmatch(rf"(?i)(.+?) ?(?:{words})", text):
                return [f"{sign} {self.value(found.group(1))}"]
        signs = "|".join(BEFORE.values())
        is_either = re.search(r"(?i) or ", text)
        if not is_either and (
            both := re.fullmatch(rf"(?i)((?:{signs}) ?\S.*?)(?:,| and|, and)? ((?:{signs}|to\b) ?[\d.D].*)", text)
        ):
            first, second = both.group(1), re.sub(r"(?i)^to\b", "<=", both.group(2))
            if not re.fullmatch(rf"(?i){signs}|up", first):
                return [self._test(first, _unit_of(second)), self._test(second, "")]
        if not re.match(rf"(?i)({signs})(?![a-z_])", text) and (
            ends := _RANGE.fullmatch(text) or _HYPHENED.fullmatch(text)
        ):
            low, high = filter(None, ends.groups())
            return [f">= {self.value(low, _unit_of(high))}", f"<= {self.value(high, _unit_of(low))}"]
        listed = re.split(r"(?i), | or |; ?", text) if "(" not in text else [text]
        if len(listed) > 1:
            return [f" or {self.fact.name} ".join(self._test(one, _unit_of(listed[-1])) for one in listed)]
        return [self._test(text, "")]

    def _test(self, text: str, unit: str) -> str:
        for sign, words in BEFORE.items():
            if found := re.match(rf"(?i)(?:{words})(?:(?<![a-z])|(?![a-z_])) ?", text):
                return f"{sign} {self.value(text[found.end() :], unit)}"
        return f"{self.bare_sign} {self.value(text, unit)}"

    def value(self, text: str, unit: str = "") -> str:
        """A number, in the fact's own unit; or else a word or a formula."""
        fact, units = self.fact, self.vocabulary.units
        if fact.kind is None:
            return text
        if normal(text) in fact.choices:
            return str(fact.choices[normal(text)])
        try:
            numeral, typed = split_quantity(text)
        except Slip:
            return self.formula(text)
        if typed and not units.kinds_of(typed):
            return self.formula(text)
        unit = typed or unit or self.unit
        if unit == "%" and fact.kind.name == "number":  # an authority of 25%
            return f"{read_numeral(numeral) / 100:.12g}"
        is_share = fact.kind.unit == "%" and not fact.kind.measure.dimensions
        if is_share and not unit:
            return as_percent(numeral, fact.at_most or 1)
        number = read_quantity(text if typed else f"{numeral} {unit}", fact.kind, units) * (100 if is_share else 1)
        return f"{number:.12g} {'' if fact.kind.bare else fact.kind.unit}".rstrip()

    def formula(self, text: str) -> str:
        return as_formula(text, self.vocabulary)


def as_formula(text: str, vocabulary: Vocabulary) -> str:
    """'150% * pump_head', for '150% of the pump head'."""

    def joined(found: re.Match[str]) -> str:
        return normal(found.group()) if vocabulary.find(found.group()) else found.group()

    text = re.sub(r"(?i)(?<=[\d%]) (?:of|x|times) (?:the )?", " * ", text.removeprefix("="))
    return re.sub(r"(?<![\w.])(?<!\d )[A-Za-z][\w.]*(?: [A-Za-z]\w*)+", joined, text)


def _unit_of(text: str) -> str:
    found = re.search(r"\d ?([^\d\s.,/-][^*]*)$", text)
    return found.group(1) if found and not found.group(1).startswith(":") else ""
