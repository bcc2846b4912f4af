"""Changes each number and each comparison of the built-in rules and constants, one at a time.

A mutant is caught when the rules no longer load, an example fails, or 'rules check' finds a flaw. Target: 98%.
"""

import re
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from typing import NamedTuple

from valvesage import RuleError
from valvesage.authoring.checking import check_rules
from valvesage.engine.analysis.examples import run_examples
from valvesage.sizing import rulebooks
from valvesage.sizing.application import read_facts

# Each comparison is moved across its boundary, and also turned round.
COMPARISONS = {"<": ("<=", ">"), "<=": ("<", ">="), ">": (">=", "<"), ">=": (">", "<="), "=": ("!=",), "!=": ("=",)}
TOKEN = re.compile(r"(?<= )(?:[<>!]?=|[<>])(?= )|(?<![\w.-])\d+(?:\.\d+)?(?![\w-])")
FORMULA_KEYS = ("when", "require", "then", "assume", "prefer", "value")


class Mutant(NamedTuple):
    file: int
    line: int
    start: int
    old: str
    new: str


def mutants() -> Iterator[Mutant]:
    for number, file in enumerate(rulebooks.built_in_layer(True)):
        key, in_rules = "", False
        for line, text in enumerate(file.text.split("\n")):
            if section := re.match(r"(\w+):", text):
                key, in_rules = "", section.group(1) in ("rules", "constants")
            if found := re.match(r"(?:    |  - )(\w+):", text):
                key = found.group(1)
            if in_rules and key in FORMULA_KEYS and not text.lstrip().startswith("#"):
                for token in TOKEN.finditer(text):
                    old = token.group()
                    # A number moves by a tenth; zero, and a whole count or choice, by one.
                    whole = old in "0123456" and not re.match(
                        r" ?[%a-zA-Z]", text[token.end() :].replace(" and", ",").replace(" or", ",")
                    )
                    news = COMPARISONS.get(old) or (
                        str(int(old) + 1) if whole or old == "0" else f"{float(old) * 1.1:.6g}",
                    )
                    yield from (Mutant(number, line, token.start(), old, new) for new in news)


def survives(mutant: Mutant) -> str | None:
    files = list(rulebooks.built_in_layer(True))
    file = files[mutant.file]
    lines = file.text.split("\n")
    text = lines[mutant.line]
    lines[mutant.line] = text[: mutant.start] + mutant.new + text[mutant.start + len(mutant.old) :]
    files[mutant.file] = file._replace(text="\n".join(lines))
    try:
        book = rulebooks.load((tuple(files),))
        nearest_first = sorted(
            book.rules.values(), key=lambda rule: (rule.place.file != file.label, abs(rule.place.line - mutant.line))
        )
        if (
            any(
                trial.problems
                for rule in nearest_first
                for trial in run_examples(book, rule, partial(read_facts, as_typed=False))
            )
            or not check_rules(book).passed
        ):
            return None
    except RuleError:
        return None
    return f"{file.label}:{mutant.line + 1}: {mutant.old} -> {mutant.new} in: {text.strip()}"


if __name__ == "__main__":
    everything = list(mutants())
    if survives(everything[0]._replace(new=everything[0].old)) is None:
        raise SystemExit("The rules fail unchanged, so every mutant would seem caught.")
    with ProcessPoolExecutor() as pool:
        survivors = [found for found in pool.map(survives, everything, chunksize=8) if found]
    print(*survivors, sep="\n")
    print(f"{len(everything) - len(survivors)} of {len(everything)} caught: {1 - len(survivors) / len(everything):.1%}")
