"""Finds the valve that a user names, so that it is checked and none is chosen."""

import re
from functools import lru_cache

from valvesage.engine.inference.candidate import Row
from valvesage.engine.inference.choice import Pool
from valvesage.engine.values.facts import Values

NAMED, REASON = "valve_model", "valve_model_reason"
UNLISTED, NEAREST = LOOKED_UP = "model_is_unlisted", "nearest_listed_model"  # set here, and never by a user
OF_THE_VALVE = (NAMED, REASON, *LOOKED_UP)
MOST_WORDS = 8
NEAR_ENOUGH = 0.9


@lru_cache(maxsize=1024)
def listed_as(catalogue: Pool, model: str) -> Pool:
    """The rows of one model. Its maker or its actuator may stand beside it, as in 'Belimo B212+LR24'."""
    words = re.split(r"[\s+/,;()]+", model)[:MOST_WORDS]
    runs = (" ".join(words[start:end]) for start in range(len(words)) for end in range(len(words), start, -1))
    # Among other words, a bare number is more likely a size than a model.
    for name in (model, *(run for run in runs if re.search(r"\d", run) and not re.fullmatch(r"[\d .-]{0,4}", run))):
        if rows := [_in_full(row, name) for row in catalogue.rows if _is_called(row, _bare(name))]:
            return Pool(catalogue.scope, rows)
    return Pool(catalogue.scope, [])


def _is_called(row: Row, name: str) -> bool:
    # Bray prints an x where the full model has a character of its own.
    model = re.escape(_bare(row.values["valve.model"].replace("-x", "-?"))).replace(r"\?", ".")
    return bool(re.fullmatch(model, name)) or name == _bare(str(row.values.get("valve.number", "")))


def _in_full(row: Row, name: str) -> Row:
    is_open = "-x" in row.values["valve.model"] and _bare(name) != _bare(row.values["valve.model"])
    return row._replace(values=row.values | {"valve.model": name.upper()}) if is_open else row


@lru_cache(maxsize=1024)
def not_listed(catalogue: Pool, model: str) -> Values:
    """What the rules are told of a model that no catalogue has."""
    import difflib

    models = {_bare(row.values["valve.model"]): row.values["valve.model"] for row in catalogue.rows}
    nearest = difflib.get_close_matches(_bare(model), models, n=1, cutoff=NEAR_ENOUGH)
    return {UNLISTED: True} | ({NEAREST: models[nearest[0]]} if nearest else {})


def _bare(name: str) -> str:
    return re.sub(r"[\s_‐-―-]", "", name).lower()


def as_given(catalogue: Pool, facts: Values) -> Pool:
    """A model that no catalogue has, from the figures given for it. `facts` are the case's."""
    size = facts["installed_size"] or facts["scheduled_size"]
    if not (size and facts["installed_cv"]):
        return Pool(catalogue.scope, [])
    by_cv = facts["style"] not in (None, "pressure_independent")
    values = {"valve.model": facts[NAMED], "valve.size": size, "valve.cv": facts["installed_cv"]}
    values |= {"valve.ways": facts["ways"], "valve.style": facts["style"] if by_cv else "unlisted"}
    return Pool(catalogue.scope, [Row(facts[NAMED], values)])
