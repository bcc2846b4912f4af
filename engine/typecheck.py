"""Resolves the names in a parsed expression and checks its units.

Some literals have several readings ('20 F' is a temperature or a change of one), so each
subtree yields every type that it could have, and its context picks one.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import product
from typing import Any, NamedTuple

from .errors import Slip, listing, shorten, suggest
from .facts import YES_NO, Fact, in_own_unit, normal
from .syntax import Expr, parse
from .tables import Table
from .units import Kind, Measure, combine
from .vocabulary import Vocabulary

MAX_POWER = 8


class Words(NamedTuple):
    """The type of a choice, or of free text when `options` is None."""

    options: frozenset[str] | None = None


class CurveOf(NamedTuple):
    along: Measure
    of: Measure
    curve: bool = True


class Literal(NamedTuple):
    value: float
    kind: Kind


TRUTH = "yes or no"
NUMBER = Measure()
Type = Measure | Words | CurveOf | str
Readings = dict[Type, Expr]

SAME_TYPE = ("min", "max", "clamp", "first_known", "least_known", "greatest_known")
OF_TABLES = ("lookup", "interpolate", "next_row")
OF_CURVES = ("at", "least_up_to", "where")
OF_ONE_NUMBER = ("sqrt", "abs", "round_up", "exp", "ln", "absolute", "gauge")
FUNCTIONS = (*SAME_TYPE, *OF_TABLES, *OF_CURVES, *OF_ONE_NUMBER, "lists", "given", "chosen")


def type_of(fact: Fact) -> Type:
    if fact.kind:
        return CurveOf(fact.along.measure, fact.kind.measure) if fact.along else fact.kind.measure
    return TRUTH if fact.form == "yes_no" else Words(frozenset(fact.allowed) or None)


def walk(tree: Expr) -> Iterator[Expr]:
    yield tree
    for argument in tree.args:
        yield from walk(argument)


class Checker:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.units = vocabulary.units

    def condition(self, text: str) -> Expr:
        known = self.vocabulary.conditions
        if text not in known:
            known[text] = self._as(parse(text, self.units), TRUTH, "A condition")
        return known[text]

    def any_value(self, text: str) -> tuple[Type, Expr]:
        return next(iter(self._read(parse(text, self.units)).items()))

    def value_for(self, fact: Fact, text: str) -> Expr:
        named = self.vocabulary.find(text)
        if fact.kind is None and normal(text) in fact.choices:
            return Expr("value", value=fact.choices[normal(text)])
        if fact.form == "text" and not named and text.partition("(")[0] not in FUNCTIONS:
            return Expr("value", value=text)
        if fact.form == "choice" and not named and "(" not in text and text.isascii():
            raise self._no_such_choice(text, fact.name, fact.allowed)
        return self._as(parse(text, self.units), type_of(fact), f"'{fact.name}'")

    def _as(self, tree: Expr, wanted: Type, subject: str) -> Expr:
        readings = self._read(tree, wanted)
        for found, typed in readings.items():
            if found == wanted:
                return typed
            if isinstance(found, Words) and isinstance(wanted, Words):
                if not wanted.options or (found.options and found.options <= wanted.options):
                    return typed
                extra = listing(sorted((found.options or {"any text"}) - wanted.options)[:3])
                raise Slip(f"{subject} cannot be {extra}, which this can give.")
        raise Slip(f"{subject} must be {self._describe(wanted)}, but this is {self._describe(next(iter(readings)))}.")

    def _describe(self, found: Type) -> str:
        if not isinstance(found, Measure):
            return "a word" if isinstance(found, Words) else "a curve" if isinstance(found, CurveOf) else str(found)
        if found == NUMBER:
            return "a number with no unit"
        if kind := self.units.kind_for(found):
            return f"{'an' if kind.name[0] in 'aeiou' else 'a'} {kind.words} ({kind.unit})"
        return "in " + " × ".join(base if power == 1 else f"{base}^{power:g}" for base, power in found.dimensions)

    @staticmethod
    def _no_such_choice(words: str, name: str, options: Iterable[str]) -> Slip:
        return Slip(f"'{shorten(words)}' is not a choice of {name}.{suggest(normal(words), sorted(options))}")

    def _read(self, tree: Expr, beside: Type | None = None) -> Readings:
        """`beside` is the type that the context suggests: it lets a bare number stand for a Cv or a percentage."""
        op = tree.op
        if op == "number":
            return self._number(tree.value[0], tree.value[1], beside)
        if op == "name":
            return self._name(tree.value)
        if op == "text":
            return {Words(): Expr("value", value=tree.value)}
        if (
            op == "or"
            and tree.args[0].op == "is"
            and tree.args[1].op == "name"
            and not self.vocabulary.find(tree.args[1].value)
        ):
            raise Slip(f"'{tree.args[1].value}' is not a condition. To allow several values, write 'x is one of a, b'.")
        if op in ("and", "or", "not"):
            return {TRUTH: Expr(op, tuple(self._as(part, TRUTH, f"Each part of '{op}'") for part in tree.args))}
        if op == "known":
            return {TRUTH: Expr(op, (next(iter(self._read(tree.args[0]).values())),))}
        if op == "is_given":
            return {TRUTH: Expr("known", tuple(self._call(Expr("call", tree.args, "given"), None).values()))}
        if op == "is":
            return {TRUTH: self._is(tree.args[0], tree.args[1:])}
        if op == "call":
            return self._call(tree, beside)
        if op == "named":
            raise Slip(f"'{tree.value} = ...' belongs in a table look-up. To compare, write 'is' or '=='.")
        if op == "^":
            return self._power(*tree.args)
        if op == "negative":
            return self._of_one_number("negative", tree.args[0])
        if op in ("=", "!="):
            test = self._is(tree.args[0], tree.args[1:])
            return {TRUTH: test if op == "=" else Expr("not", (test,))}
        return self._binary(op, *tree.args)

    def _number(self, number: float, unit: str, beside: Type | None) -> Readings:
        if not unit:
            kind = self.units.kind_for(beside) if isinstance(beside, Measure) else None
            if kind is None or not kind.bare:
                kind = self.units.kinds["number"]
            if number == 0 and isinstance(beside, Measure) and not beside.level:
                return {beside: Expr("literal", value=Literal(number, kind))}
            return {kind.measure: Expr("literal", value=Literal(number, kind))}
        readings: Readings = {}
        for kind in self.units.kinds_of(unit):
            try:
                literal = Literal(in_own_unit(number, unit, kind, self.units), kind)
            except Slip:
                if len(self.units.kinds_of(unit)) == 1:
                    raise
                continue
            readings.setdefault(kind.measure, Expr("literal", value=literal))
        return readings

    def _name(self, name: str) -> Readings:
        if constant := self.vocabulary.constants.get(name):
            return {constant.measure: Expr("constant", value=name)}
        if name in ("yes", "no"):
            return {TRUTH: Expr("value", value=YES_NO[name])}
        fact = self.vocabulary.fact(name)
        return {type_of(fact): Expr("fact", value=fact.name)}

    def _is(self, left: Expr, options: tuple[Expr, ...]) -> Expr:
        found, subject = next(iter(self._read(left).items()))
        fact = self.vocabulary.facts[subject.value] if subject.op == "fact" else None
        if isinstance(found, CurveOf):
            raise Slip("A curve cannot be compared. Read it with at(), least_up_to() or where().")
        tests = []
        values = []
        for option in options:
            words = str(option.value) if option.op in ("words", "name", "text") else ""
            accepted: dict[str, Any] = fact.choices if fact else YES_NO if found == TRUTH else {}
            if isinstance(found, Words) and found.options and not fact:
                accepted = {normal(word): word for word in found.options}
            named = option.op != "text" and self.vocabulary.find(words)
            if normal(words) in accepted:
                values.append(accepted[normal(words)])
            elif isinstance(found, Measure):
                other = parse(words, self.units) if option.op == "words" else option
                tests.append(self._binary("=", left, other)[TRUTH])
                if fact and fact.choices and other.op == "number" and other.value[0] not in fact.allowed:
                    raise self._no_such_choice(f"{other.value[0]:g}", fact.name, map(str, fact.allowed))
            elif words and not named and accepted:
                name = fact.name if fact else "this"
                raise self._no_such_choice(words, name, ("yes", "no") if found == TRUTH else accepted.values())
            elif words and not named:
                if option.op == "words" and re.search(r" is\b", words):
                    raise Slip(f"'{shorten(words)}' runs on into another condition. Is a dash missing in front of it?")
                tests.append(Expr("same_text", (subject, Expr("value", value=words))))
            else:
                tests.append(self._same(found, subject, Expr("name", value=words) if words else option))
        if values:
            tests.append(Expr("one_of", (subject,), tuple(values)))
        return tests[0] if len(tests) == 1 else Expr("or", tuple(tests))

    def _same(self, found: Type, subject: Expr, other: Expr) -> Expr:
        other_type, typed = next(iter(self._read(other).items()))
        if isinstance(found, Words) and isinstance(other_type, Words):
            if not found.options or not other_type.options:
                return Expr("same_text", (subject, typed))
            if found.options & other_type.options:
                return Expr("same", (subject, typed))
            raise Slip("These two have no choice in common.")
        if found != other_type:
            raise Slip(f"I cannot compare {self._describe(found)} with {self._describe(other_type)}.")
        return Expr("same", (subject, typed))

    def _binary(self, op: str, left: Expr, right: Expr) -> Readings:
        if op in ("*", "/"):
            lefts, rights = self._read(left), self._read(right)
        else:
            lefts, rights = self._side_by_side((left, right))
        readings: Readings = {}
        for (one, first), (other, second) in product(lefts.items(), rights.items()):
            if isinstance(one, Measure) and isinstance(other, Measure):
                for result in _results(op, one, other):
                    _keep(readings, result, Expr(op, (first, second)))
        if readings:
            return readings
        verb = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide"}.get(op, "compare")
        described = (self._describe(next(iter(side))) for side in (lefts, rights))
        kinds = [
            self.units.kind_for(found) for found in (*lefts, *rights) if isinstance(found, Measure) and found.level
        ]
        hint = "".join(
            f" Write a {kind.words} with a unit such as {kind.unit} or {kind.si}."
            for kind in kinds[:1]
            if kind and "number" in (left.op, right.op)
        )
        raise Slip(f"I cannot {verb} {listing(described)}.{hint}")

    def _side_by_side(self, trees: tuple[Expr, ...], beside: Type | None = None) -> list[Readings]:
        others = [None if tree.op == "number" else self._read(tree) for tree in trees]
        beside = next((next(iter(readings)) for readings in others if readings), beside)
        return [readings or self._read(tree, beside) for tree, readings in zip(trees, others, strict=True)]

    def _power(self, base: Expr, exponent: Expr) -> Readings:
        if exponent.op != "number" or exponent.value[1] or abs(exponent.value[0]) > MAX_POWER:
            raise Slip(f"A power must be a plain number from -{MAX_POWER} to {MAX_POWER}.")
        return self._of_one_number("^", base, exponent.value[0])

    def _of_one_number(self, name: str, argument: Expr, power: float = 0.5) -> Readings:
        inner = self._read(argument)
        readings: Readings = {}
        for found, typed in inner.items():
            if not isinstance(found, Measure):
                continue
            if name in ("absolute", "gauge"):
                if {found.level, name} == {"absolute", "gauge"}:
                    readings[Measure(found.dimensions, name)] = Expr(name, (typed,))
            elif name in ("sqrt", "^"):
                if found.level != "temperature":
                    _keep(readings, Measure(combine((), found.dimensions, power)), Expr(name, (typed,), power))
            elif found == NUMBER or name not in ("exp", "ln"):
                readings[found] = Expr(name, (typed,))
        if not readings:
            raise Slip(f"I cannot take {name}() of {self._describe(next(iter(inner)))}.")
        return readings

    def _call(self, tree: Expr, beside: Type | None) -> Readings:
        name, arguments = tree.value, tree.args
        if name in OF_TABLES:
            return self._look_up(name, arguments)
        function = self.vocabulary.functions.get(name)
        if name not in FUNCTIONS and not function:
            raise Slip(f"'{name}' is not a function.{suggest(name, [*FUNCTIONS, *self.vocabulary.functions])}")
        count = (
            len(function.arguments) if function else 2 if name in (*OF_CURVES, "lists") else 3 if name == "clamp" else 1
        )
        if len(arguments) != count and (name not in SAME_TYPE or name == "clamp"):
            raise Slip(f"{name}() takes {count} value{'s' * (count > 1)}, not {len(arguments)}.")
        if function:
            wanted = (Words() if kind == "text" else self.units.kinds[kind].measure for kind in function.arguments)
            typed = (self._as(*pair, f"This value of {name}()") for pair in zip(arguments, wanted, strict=True))
            return {self.units.kinds[function.result].measure: Expr("function", tuple(typed), name)}
        if name == "lists":
            return {TRUTH: Expr(name, tuple(self._as(text, Words(), "Each value of lists()") for text in arguments))}
        if name in OF_ONE_NUMBER:
            return self._of_one_number(name, arguments[0])
        if name in SAME_TYPE:
            return self._of_one_type(name, arguments, beside)
        found, first = next(iter(self._read(arguments[0]).items()))
        if name in OF_CURVES:
            if not isinstance(found, CurveOf):
                raise Slip(f"{name}() reads a curve, but this is {self._describe(found)}.")
            asked, result = (found.of, found.along) if name == "where" else (found.along, found.of)
            return {result: Expr(name, (first, self._as(arguments[1], asked, f"The second value of {name}()")))}
        scope = self.vocabulary.scopes.get(first.value.partition(".")[0]) if first.op == "fact" else None
        if first.op != "fact" or (name == "chosen" and not (scope and scope.within)):
            raise Slip(f"{name}() takes the name of a fact{' of a candidate within another' * (name == 'chosen')}.")
        return {found: Expr(name, value=first.value)}

    def _of_one_type(self, name: str, arguments: tuple[Expr, ...], beside: Type | None) -> Readings:
        sides = self._side_by_side(arguments, beside)
        words = [(found, typed) for side in sides for found, typed in side.items() if isinstance(found, Words)]
        if name == "first_known" and len(words) == len(sides):
            options = [found.options for found, _ in words if found.options]
            either = frozenset[str]().union(*options) if len(options) == len(words) else None
            return {Words(either): Expr(name, tuple(typed for _, typed in words))}
        readings: Readings = {
            found: Expr(name, tuple(side[found] for side in sides))
            for found in sides[0]
            if all(found in side for side in sides) and (isinstance(found, Measure) or name == "first_known")
        }
        if not readings:
            kinds = dict.fromkeys(self._describe(next(iter(side))) for side in sides)
            raise Slip(f"{name}() needs numbers of one kind, but has {listing(kinds)}.")
        return readings

    def _look_up(self, name: str, arguments: tuple[Expr, ...]) -> Readings:
        if arguments[0].op != "name" or "." not in arguments[0].value or len(arguments) < 2:
            raise Slip(f"Write {name}(table.column, value).")
        table_name, result = arguments[0].value.split(".")
        table = self.vocabulary.tables.get(table_name)
        if table is None:
            raise Slip(f"'{table_name}' is not a table.{suggest(table_name, self.vocabulary.tables)}")
        result_type = _column_type(table, result)
        if len(arguments) > len(table.columns):
            raise Slip(f"The table '{table_name}' has only {len(table.columns)} columns.")
        keys, typed = [], []
        for title, argument in zip(table.columns, arguments[1:], strict=False):
            key, value = (argument.value, argument.args[0]) if argument.op == "named" else (title, argument)
            wanted = _column_type(table, key)
            keys.append(key)
            typed.append(self._as(value, Words() if isinstance(wanted, Words) else wanted, f"'{table_name}.{key}'"))
        if name != "lookup" and (not table.columns[keys[-1]] or (name == "interpolate" and not table.columns[result])):
            raise Slip(f"{name}() works along columns of numbers. For words, use lookup().")
        table.refuse_repeats(result, tuple(keys))
        for key, value in zip(keys, typed, strict=True):
            fact = self.vocabulary.facts[value.value] if value.op == "fact" else None
            for cell in (row[key] for row in table.rows if fact and fact.form == "choice" and row[key]):
                if fact and normal(cell) not in fact.allowed:
                    hint = (
                        f" Write '{fact.choices[normal(cell)]}'."
                        if normal(cell) in fact.choices
                        else suggest(normal(cell), fact.allowed)
                    )
                    raise Slip(f"In the table '{table_name}', '{cell}' is not a choice of {fact.name}.{hint}")
        return {result_type: Expr(name, tuple(typed), (table_name, result, tuple(keys)))}


def _column_type(table: Table, title: str) -> Type:
    if title not in table.columns:
        raise Slip(f"The table '{table.name}' has no column '{title}'.{suggest(title, table.columns)}")
    kind = table.columns[title]
    return kind.measure if kind else Words(frozenset(row[title] for row in table.rows if row[title]))


def _results(op: str, one: Measure, other: Measure) -> list[Type]:
    if op in ("*", "/"):
        if "temperature" in (one.level, other.level):
            return []
        plain = Measure(combine(one.dimensions, other.dimensions, 1 if op == "*" else -1))
        # 80% of a gauge pressure may be meant as a drop or as another gauge pressure.
        scaled = one if other == NUMBER else other if one == NUMBER and op == "*" else plain
        return [plain, scaled]
    if one.dimensions != other.dimensions:
        return []
    if op == "+":
        return [] if one.level and other.level else [one if one.level else other]
    if op == "-":
        return [Measure(one.dimensions)] if one.level == other.level else [] if other.level else [one]
    return [TRUTH] if one.level == other.level else []


def _keep(readings: Readings, found: Type, typed: Expr) -> None:
    kept = readings.setdefault(found, typed)
    if kept is not typed:
        for one, other in zip(walk(kept), walk(typed), strict=True):
            differ = one.op == "literal" and one.value.value != other.value.value
            if differ and "temperature" in (one.value.kind.measure.level, other.value.kind.measure.level):
                raise Slip("°C could mean a temperature or a change of one here. Write a change in K.")
