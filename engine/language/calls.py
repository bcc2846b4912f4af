"""Checks a call of one of the fixed list of functions."""

from typing import Protocol

from valvesage.engine.errors import Slip, counted, listing, suggest
from valvesage.engine.values.expression import OF_TABLES, Expr
from valvesage.engine.values.facts import normal
from valvesage.engine.values.tables import Table
from valvesage.engine.values.units import Measure, Units
from valvesage.engine.values.vocabulary import Vocabulary

from .value_types import NUMBER, TRUTH, CurveOf, Literal, Readings, Type, Words

SAME_TYPE = ("min", "max", "clamp", "first_known", "least_known", "greatest_known")
OF_CURVES = ("at", "least_up_to", "where")
OF_A_COLUMN = {"least_in": min, "greatest_in": max}
OF_ONE_NUMBER = ("sqrt", "abs", "round_up", "exp", "ln", "absolute", "gauge")
FUNCTIONS = (
    *(*SAME_TYPE, *OF_TABLES, *OF_A_COLUMN, *OF_CURVES, *OF_ONE_NUMBER),
    *("lists", "has_words", "place_in", "given", "chosen"),
)
ARGUMENTS = {
    **dict.fromkeys((*OF_CURVES, "lists", "has_words", "place_in"), 2),
    "clamp": 3,
}  # how many a function takes, where it is not one


class ArgumentChecker(Protocol):
    """What checking a call needs of the type checker, which in turn hands each call to this module."""

    vocabulary: Vocabulary
    units: Units

    def read(self, tree: Expr, beside: Type | None = None) -> Readings: ...
    def as_type(self, tree: Expr, wanted: Type, subject: str) -> Expr: ...
    def side_by_side(self, trees: tuple[Expr, ...], beside: Type | None = None) -> list[Readings]: ...
    def of_one_number(self, name: str, argument: Expr) -> Readings: ...
    def describe(self, found: Type) -> str: ...


def call(checker: ArgumentChecker, tree: Expr, beside: Type | None) -> Readings:
    """Checks a call's arguments, and gives the types that its result may have."""
    name, arguments = tree.value, tree.args
    if name in OF_TABLES:
        return _look_up(checker, name, arguments)
    if name in OF_A_COLUMN:
        return _end_of_column(checker, name, arguments)
    function = checker.vocabulary.functions.get(name)
    if name not in FUNCTIONS and not function:
        raise Slip(f"'{name}' is not a function.{suggest(name, [*FUNCTIONS, *checker.vocabulary.functions])}")
    count = len(function.arguments) if function else ARGUMENTS.get(name, 1)
    if len(arguments) != count and (name not in SAME_TYPE or name == "clamp"):
        raise Slip(f"{name}() takes {counted(count, 'value')}, not {len(arguments)}.")
    if function:
        wanted = (Words() if kind == "text" else checker.units.kinds[kind].measure for kind in function.arguments)
        typed = (checker.as_type(*pair, f"This value of {name}()") for pair in zip(arguments, wanted, strict=True))
        return {checker.units.kinds[function.result].measure: Expr("function", tuple(typed), name)}
    if name in ("lists", "has_words", "place_in"):
        texts = tuple(checker.as_type(text, Words(), f"Each value of {name}()") for text in arguments)
        return {NUMBER if name == "place_in" else TRUTH: Expr(name, texts)}
    if name in OF_ONE_NUMBER:
        return checker.of_one_number(name, arguments[0])
    if name in SAME_TYPE:
        return _of_one_type(checker, name, arguments, beside)
    found, first = next(iter(checker.read(arguments[0]).items()))
    if name in OF_CURVES:
        if not isinstance(found, CurveOf):
            raise Slip(f"{name}() reads a curve, but this is {checker.describe(found)}.")
        asked, result = (found.of, found.along) if name == "where" else (found.along, found.of)
        return {result: Expr(name, (first, checker.as_type(arguments[1], asked, f"The second value of {name}()")))}
    scope = checker.vocabulary.scopes.get(first.value.partition(".")[0]) if first.op == "fact" else None
    if first.op != "fact" or (name == "chosen" and not (scope and scope.within)):
        whose = " of a candidate within another" if name == "chosen" else ""
        raise Slip(f"{name}() takes the name of a fact{whose}.")
    return {found: Expr(name, value=first.value)}


def _of_one_type(checker: ArgumentChecker, name: str, arguments: tuple[Expr, ...], beside: Type | None) -> Readings:
    sides = checker.side_by_side(arguments, beside)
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
        kinds = dict.fromkeys(checker.describe(next(iter(side))) for side in sides)
        raise Slip(f"{name}() needs numbers of one kind, but has {listing(kinds)}.")
    return readings


def _look_up(checker: ArgumentChecker, name: str, arguments: tuple[Expr, ...]) -> Readings:
    if arguments[0].op != "name" or "." not in arguments[0].value or len(arguments) < 2:
        raise Slip(f"Write {name}(table.column, value).")
    table_name, result = arguments[0].value.split(".")
    table = _table(checker, table_name)
    result_type = _column_type(table, result)
    if len(arguments) > len(table.columns):
        raise Slip(f"The table '{table_name}' has only {len(table.columns)} columns.")
    keys, typed = [], []
    for title, argument in zip(table.columns, arguments[1:], strict=False):
        key, value = (argument.value, argument.args[0]) if argument.op == "named" else (title, argument)
        wanted = _column_type(table, key)
        keys.append(key)
        typed.append(checker.as_type(value, Words() if isinstance(wanted, Words) else wanted, f"'{table_name}.{key}'"))
    if name != "lookup" and (not table.columns[keys[-1]] or (name == "interpolate" and not table.columns[result])):
        raise Slip(f"{name}() works along columns of numbers. For words, use lookup().")
    table.refuse_repeats(result, tuple(keys))
    for key, value in zip(keys, typed, strict=True):
        fact = checker.vocabulary.facts[value.value] if value.op == "fact" else None
        for cell in (row[key] for row in table.rows if fact and fact.form == "choice" and row[key]):
            if fact and normal(cell) not in fact.allowed:
                hint = (
                    f" Write '{fact.choices[normal(cell)]}'."
                    if normal(cell) in fact.choices
                    else suggest(normal(cell), fact.allowed)
                )
                raise Slip(f"In the table '{table_name}', '{cell}' is not a choice of {fact.name}.{hint}")
    return {result_type: Expr(name, tuple(typed), (table_name, result, tuple(keys)))}


def _end_of_column(checker: ArgumentChecker, name: str, arguments: tuple[Expr, ...]) -> Readings:
    """Rules are checked afresh against an office's tables, so the number can be settled here."""
    if len(arguments) != 1 or arguments[0].op != "name" or "." not in arguments[0].value:
        raise Slip(f"Write {name}(table.column).")
    table_name, _, title = arguments[0].value.partition(".")
    table = _table(checker, table_name)
    found = _column_type(table, title)
    kind, cells = table.columns[title], [row[title] for row in table.rows if row[title] is not None]
    if kind is None or not cells:
        raise Slip(f"{name}() needs a column of numbers, and '{table_name}.{title}' has none.")
    return {found: Expr("literal", value=Literal(OF_A_COLUMN[name](cells), kind))}


def _table(checker: ArgumentChecker, name: str) -> Table:
    if name not in checker.vocabulary.tables:
        raise Slip(f"'{name}' is not a table.{suggest(name, checker.vocabulary.tables)}")
    return checker.vocabulary.tables[name]


def _column_type(table: Table, title: str) -> Type:
    if title not in table.columns:
        raise Slip(f"The table '{table.name}' has no column '{title}'.{suggest(title, table.columns)}")
    kind = table.columns[title]
    return kind.measure if kind else Words(frozenset(row[title] for row in table.rows if row[title]))
