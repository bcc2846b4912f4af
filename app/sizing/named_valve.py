"""Finds the valve that a user names, so that it is checked and none is chosen."""

import re
from functools import lru_cache

from valvesage.engine.inference.candidate import Row
from valvesage.engine.inference.choice import Pool
from valvesage.engine.values.facts import Values

NAMED, REASON, UNLISTED = "valve_model", "valve_model_reason", "model_is_unlisted"
OF_THE_VALVE = (NAMED, REASON, UNLISTED)


@lru_cache(maxsize=1024)
def listed_as(catalogue: Pool, model: str) -> Pool:
    """The rows of one model. It may be followed by its actuator, as in 'B212+LR24'."""
    for name in (model, model.partition("+")[0]):
        if rows := [row for row in catalogue.rows if _is_called(row, _bare(name))]:
            return Pool(catalogue.scope, rows)
    return Pool(catalogue.scope, [])


def _is_called(row: Row, name: str) -> bool:
    # Bray prints an x where the full model has a character of its own.
    model = re.escape(_bare(row.values["valve.model"].replace("-x", "-?"))).replace(r"\?", ".")
    return bool(re.fullmatch(model, name)) or name == _bare(str(row.values.get("valve.number", "")))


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
