"""Gives each rulebook its matcher, built once."""

import threading
from weakref import WeakKeyDictionary

from valvesage.engine.errors import InputError, suggest
from valvesage.engine.rulebook.linking import Rulebook

from .matcher import BuiltinMatcher, Matcher
from .rete import ReteMatcher, rete_obstacle

ENGINES = ("rete", "builtin")

_built: WeakKeyDictionary[Rulebook, dict[str, Matcher]] = WeakKeyDictionary()
_lock = threading.Lock()


def matcher_for(book: Rulebook, engine: str | None = None) -> Matcher:
    """durable-rules where it is installed and the rules are within its limits; else the built-in matcher."""
    if engine not in (None, *ENGINES):
        raise InputError(f"'{engine}' is not an engine.{suggest(str(engine), ENGINES)}")
    name = engine or "rete"
    with _lock:
        matchers = _built.setdefault(book, {})
        if name not in matchers:
            patterns = [setting.pattern for setting in book.agenda]
            usable = name == "rete" and not rete_obstacle(patterns)
            matchers[name] = ReteMatcher(patterns, book.facts) if usable else BuiltinMatcher(patterns)
        return matchers[name]
