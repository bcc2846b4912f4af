"""Choices that are also the name of a wider class, as plain water is of all water."""

from collections.abc import Iterator

from valvesage.engine.values.expression import Expr

from .linking import Rulebook


def narrow_words(book: Rulebook, test: Expr) -> Iterator[tuple[str, str, str]]:
    """For a test such as 'medium is water': the fact, the fact for its class, and the word that both have."""
    if test.op != "one_of" or test.args[0].op != "fact":
        return
    name = test.args[0].value
    for setting in (one for settings in book.settings.values() for one in settings):
        value = setting.value
        if value.op == "lookup" and [part.value for part in value.args] == [name] and setting.fact.form == "choice":
            class_of = book.vocabulary.tables[value.value[0]].finder(*value.value[1:])
            left_out = {class_of(one) for one in book.facts[name].allowed if one not in test.value}
            yield from ((name, setting.fact.name, word) for word in test.value if word in left_out)
