"""Finds the columns that each stand for one actuator, as in 'SAX.. Δps [kPa]' or 'Spring return / AFB24'."""

import re

from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.knowledge import reference
from valvesage.sheets.headings import Heading
from valvesage.sheets.tables import Table

from .actuator_spellings import ActuatorCells
from .listing import Column
from .terms import are_ticks, terms_of, texts_under

# What else such a heading may say. With any other term it is a weight, a price or the like.
BESIDE_A_NAME = {
    *("close_off", "drop", "most", "pressure", "rating", "mixing", "diverting", "actuator", "spring", "failure"),
    *("normal", "signal", "power", "fits", "ways", "type", "model", "force", "torque", "stem", "action"),
}
_SUFFIX = r"(?: (?:N?SR|S[UD])\b)?"
_MODEL = re.compile(rf"\b([A-Z]{{1,8}})(?:\([A-Z]\))?(?:([ -]?)\d[\w./-]*|\.{{2,}}|…){_SUFFIX}")
_FAMILY = re.compile(rf"(?:^|(?<=with )|(?<=WITH ))([A-Z]{{2,4}})(){_SUFFIX}$")


def actuator_column(heading: Heading, table: Table, vocabulary: Vocabulary) -> Column | None:
    """With no unit yet. Its cells are a rating with that actuator, a tick, or the assembly's order number."""
    name = _name_in(heading, vocabulary)
    lines = [line.replace(name, "") for line in heading.lines] if name else []
    suffix = name.partition(" ")[2] if name.endswith("SR") else ""
    described = ActuatorCells(vocabulary).in_words([*lines, suffix])
    terms = terms_of(" ".join(lines))
    if not name or not terms <= BESIDE_A_NAME:
        return None
    titled = terms_of(table.title)
    is_rating = terms & {"close_off", "drop"} or titled & {"close_off", "drop"} or (heading.unit and not terms)
    if not (is_rating or described or "actuator" in terms | titled or are_ticks(texts_under(table, heading))):
        return None
    said = terms if terms & {"close_off", "drop"} else titled
    fact = "actuator.max_drop" if "drop" in said and "close_off" not in said else "actuator.close_off"
    if len(services := terms & {"mixing", "diverting"}) == 1:
        described |= {"actuator.service": min(services)}
    return Column(heading, vocabulary.facts[fact], actuator=name, described=tuple(described.items()))


def _name_in(heading: Heading, vocabulary: Vocabulary) -> str:
    """A model, or a family such as 'SAX..' or 'SKD'. The lowest line that has one gives it."""
    others = reference("catalogues")["not_actuators"]
    for line in reversed(heading.lines):
        text = re.sub(r"\((?![A-Z]\))[^()]*\)|\[[^\]]*\]", "", line).strip()
        is_alone = len(heading.lines) == 1 and _FAMILY.match(text)
        for found in (*_MODEL.finditer(text), *(() if is_alone else _FAMILY.finditer(text))):
            letters, joint = found.group(1, 2)
            is_word = terms_of(letters) or vocabulary.units.kinds_of(letters) or len(letters) == 1
            is_joined = joint in ("", "-") and re.search(r"\d{3}|[A-Z]{2}\d", found.group())
            is_name = not is_word or (is_joined and terms_of(found.group()) <= {"other"})
            if is_name and letters.lower() not in others:
                return found.group().strip()
    return ""
