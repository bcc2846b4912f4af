"""Reads one entry of a file's `rules` list."""

import re

from valvesage.engine.errors import Problems, Slip, listing, shorten, suggest
from valvesage.engine.language.typecheck import Checker
from valvesage.engine.language.value_types import TRUTH, Words
from valvesage.engine.rulebook.rule import ACTIONS, CHECKING, DERIVING, PLACEHOLDER, Example, Rule, Setting, scope_of
from valvesage.engine.values.expression import Expr
from valvesage.engine.values.facts import normal
from valvesage.engine.values.numerals import read_numeral, split_quantity
from valvesage.engine.values.units import Measure
from valvesage.engine.values.value_words import ValueWords
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.engine.yaml_nodes import Node

COMMON_KEYS = ("id", "when", "because", "source", "overrides", "examples", "step")
KEYS_OF_ACTION = {
    "then": ("always",),
    "assume": ("brief",),
    "check": ("require", "otherwise", "remedy", "unchecked", "brief", "to_order", "to_confirm", "to_give"),
    "reject": ("remedy", "unchecked"),
    "warn": ("remedy", "unchecked"),
    "exclude": ("remedy",),
    "advise": ("brief", "to_order", "to_confirm", "to_give"),
    "prefer": ("order", "before", "after", "brief"),
}
SENTENCES = ("because", "remedy", "unchecked", "brief", "to_order", "to_confirm", "to_give")
RULE_KEYS = tuple(dict.fromkeys((*COMMON_KEYS, *ACTIONS, *(key for keys in KEYS_OF_ACTION.values() for key in keys))))
EXAMPLE_KEYS = ("given", "expect", "tolerance")
ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,79}")


class RuleReader:
    def __init__(self, vocabulary: Vocabulary, problems: Problems) -> None:
        self.vocabulary = vocabulary
        self.problems = problems
        self.checker = Checker(vocabulary)

    def read(self, node: Node, step: str) -> Rule:
        """Mistakes go to `problems`; the rule that comes back is then good for its id only."""
        fields = node.fields(RULE_KEYS, self.problems)
        actions = [key for key in ACTIONS if key in fields]
        rule = Rule("", node.place, actions[0] if actions else "", self.vocabulary, node, step=step)
        for key in ("id", "because", "source"):
            if key not in fields or fields[key].value == "":
                hint = " Where no publication backs it, name your office." if key == "source" else ""
                self.problems.add(node.place, f"This rule has no '{key}'.{hint}")
        if len(actions) != 1:
            self.problems.add(node.place, f"A rule needs exactly one of {listing(ACTIONS, 'or')}.")
            fields = {key: fields[key] for key in COMMON_KEYS if key in fields}
        if rule.action == "check" and not ("require" in fields and fields["require"].value) and len(actions) == 1:
            self.problems.add(node.place, "A check needs 'require': the conditions under which it passes.")
        rule.otherwise = "warn" if rule.action == "warn" else "fail"
        # In a fixed order, since 'then' needs the conditions and 'order' needs the score.
        for key in RULE_KEYS:
            if key in fields:
                with self.problems.at(fields[key].key_place):
                    if key not in (*COMMON_KEYS, rule.action, *KEYS_OF_ACTION.get(rule.action, ())):
                        raise Slip(f"'{key}' does not go with '{rule.action}'.")
                    self._field(rule, key, fields[key])
        with self.problems.at(node.place):
            self._settle_scope(rule)
        self._credit_figures(rule)
        return rule

    def _credit_figures(self, rule: Rule) -> None:
        """A figure that a later layer has changed is that layer's, and no longer the publication's."""
        constants, shown = self.vocabulary.constants, ValueWords(self.vocabulary).constant
        if not any(one.replaces for one in constants.values()):
            return
        changed = (constants[name] for name in rule.constants if constants[name].replaces)
        credits = [f"{one.source}, for {shown(one)}" for one in changed if one.source not in rule.source]
        if credits:
            rule.source = f"{'; '.join(dict.fromkeys(credits))}. The method is from {rule.source}"

    def _field(self, rule: Rule, key: str, node: Node) -> None:
        if key == "id":
            rule.id = self._id(node)
        elif key in ("when", "require"):
            setattr(rule, key, self._conditions(node))
        elif key == "always":
            rule.always = node.yes()
        elif key in SENTENCES:
            setattr(rule, key, self._sentence(node))
        elif key in ("source", "step"):
            setattr(rule, key, node.text())
        elif key in ("overrides", "before", "after"):
            setattr(rule, key, node.texts())
        elif key == "examples":
            rule.examples = tuple(self._example(example) for example in node.items())
        elif key in DERIVING:
            self._settings(rule, node)
        elif key in (*CHECKING, "advise"):
            rule.topic = self._id(node)
        elif key == "refuse":
            rule.topic = self.vocabulary.fact(node.text()).name
        elif key == "ask":
            rule.asks = tuple(self.vocabulary.fact(name).name for name in node.texts())
        elif key == "otherwise":
            rule.otherwise = node.text()
            if rule.otherwise not in ("warn", "fail"):
                raise Slip("'otherwise' is either warn or fail.")
        elif key == "prefer":
            self._preference(rule, node.text(), ordered="order" in rule.node.pairs())
        elif key == "order" and rule.score.op == "fact":
            fact = self.vocabulary.facts[rule.score.value]
            named = self.vocabulary.constants.get(normal(node.value)) if isinstance(node.value, str) else None
            choices = named.words if named and named.words else node.texts()
            rule.order = tuple(fact.read(choice, self.vocabulary.units) for choice in choices)

    @staticmethod
    def _id(node: Node) -> str:
        if not ID.fullmatch(node.text()):
            raise Slip(f"'{shorten(node.text())}' cannot be an id. Use letters, digits and hyphens.")
        return node.text()

    def _conditions(self, node: Node) -> tuple[Expr, ...]:
        if isinstance(node.value, dict):
            raise node.error("Conditions are a list, each after a dash, such as '- medium is steam'.")
        if not node.items():
            raise node.error("There is no condition under this. Add one after a dash, or delete the line.")
        conditions = []
        for item in node.items():
            with self.problems.at(item.place):
                if isinstance(item.value, dict):
                    raise Slip("A condition has no colon. Write it like 'medium is steam'.")
                condition = self.checker.condition(item.text())
                if condition.op == "fact":
                    condition = Expr("one_of", (condition,), (True,))
                conditions.append(condition)
        return tuple(conditions)

    def _sentence(self, node: Node) -> str:
        def canonical(found: re.Match[str]) -> str:
            name = normal(found.group(1))
            if not re.fullmatch(r"[a-z]\w*(\.[a-z]\w*)?", name):
                raise Slip(f"{shorten(found.group())} is not allowed: braces hold the name of a fact and nothing else.")
            return "{" + (name if name in self.vocabulary.constants else self.vocabulary.fact(name).name) + "}"

        if re.search("[{}]", PLACEHOLDER.sub("", node.text())):
            raise Slip("Braces come in single pairs, around the name of a fact and nothing else.")
        return PLACEHOLDER.sub(canonical, node.text())

    def _settings(self, rule: Rule, node: Node) -> None:
        if not node.pairs():
            raise Slip(f"'{rule.action}' needs at least one 'fact: value' line, indented under it.")
        for name, entry in node.pairs().items():
            with self.problems.at(entry.place):
                fact = self.vocabulary.fact(name)
                if any(setting.fact is fact for setting in rule.sets):
                    raise Slip(f"'{fact.name}' is repeated.")
                value = self.checker.value_for(fact, entry.text())
                if value.op == "literal":
                    value = value._replace(
                        value=value.value._replace(value=fact.accept(value.value.value, self.vocabulary.units))
                    )
                # 'When x is unknown, then x' is a fallback, not a circle.
                waits = Expr("not", (Expr("known", (Expr("fact", value=fact.name),)),))
                when = tuple(condition for condition in rule.when if condition != waits)
                if when != rule.when and len(node.pairs()) > 1:
                    raise Slip(
                        f"A rule that waits for '{fact.name}' to be unknown can set nothing else. Split it in two."
                    )
                rule.sets += (Setting(rule, fact, value, when, rule.action == "assume" or when != rule.when),)

    def _preference(self, rule: Rule, text: str, ordered: bool) -> None:
        word, _, rest = text.partition(" ")
        unmeasured = "order" if ordered else "true"
        rule.direction = word if word in ("lowest", "highest") else unmeasured
        found, rule.score = self.checker.any_value(rest if word == rule.direction else text)
        if ordered != (isinstance(found, Words) and rule.score.op == "fact") or not (
            ordered or (found == TRUTH if rule.direction == "true" else isinstance(found, Measure))
        ):
            raise Slip("'prefer' takes a condition, 'lowest' or 'highest' and a number, or a choice with an 'order'.")

    def _example(self, node: Node) -> Example:
        fields = node.fields(EXAMPLE_KEYS, self.problems)
        if "expect" not in fields or not fields["expect"].pairs():
            raise node.error("An example needs 'expect'.")
        given = fields["given"].pairs() if "given" in fields else {}
        for name, entry in (*given.items(), *fields["expect"].pairs().items()):
            if name not in ("verdict", "score") and not self.vocabulary.find(name):
                valid = [*self.vocabulary.facts, "verdict", "score"]
                self.problems.add(entry.key_place, f"'{name}' is not a known fact.{suggest(name, valid)}")
        tolerance = None
        if "tolerance" in fields:
            numeral, unit = split_quantity(fields["tolerance"].text())
            if unit != "%":
                raise fields["tolerance"].error("Write a tolerance as a percentage, such as 2%.")
            tolerance = read_numeral(numeral) / 100
        return Example(node.place, given, fields["expect"].pairs(), tolerance)

    def _settle_scope(self, rule: Rule) -> None:
        vocabulary = self.vocabulary
        quoted = [Expr("fact", value=name) for name in rule.mentions if name in vocabulary.facts]
        rule.scope = scope_of(vocabulary, *rule.expressions, *quoted)
        for setting in rule.sets:
            scope = scope_of(vocabulary, *setting.when, setting.value, *quoted)
            if scope and (own := setting.fact.for_each):
                for key in SENTENCES:
                    setattr(rule, key, getattr(rule, key).replace(f"{{{setting.fact.name}}}", f"{{{own}}}"))
                vars(rule).pop("mentions", None)
                setting.stands_for, setting.fact = setting.fact.name, vocabulary.facts[own]
                setting.when += (Expr("not", (Expr("known", (Expr("given", value=setting.stands_for),)),)),)
            if vocabulary.depth(scope) > vocabulary.depth(setting.fact.scope):
                raise Slip(f"'{setting.fact.name}' cannot depend on one {scope}. Set a '{scope}.' fact instead.")
            rule.scope = max(rule.scope, setting.fact.scope, key=vocabulary.depth)
        if rule.scope and rule.action in ("refuse", "ask"):
            raise Slip(f"'{rule.action}' is about the input, so it cannot read a {rule.scope}. Use 'reject'.")
        if not rule.scope and rule.action in ("prefer", "exclude") and not self.problems:
            raise Slip(f"'{rule.action}' must read a fact of a {listing(vocabulary.scopes, 'or')}.")
