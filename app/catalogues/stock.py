"""All that sizing needs of the catalogues in use."""

from functools import lru_cache
from typing import Any, NamedTuple

from valvesage.engine.inference.candidate import Row
from valvesage.engine.inference.choice import Pool
from valvesage.engine.loading.snapshot import restore, snapshot
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.kept import kept
from valvesage.knowledge import CATALOGUES

from .files import CatalogFile


class Stock(NamedTuple):
    pool: Pool
    notes: list[str]
    credits: list[str]
    digest: str


@lru_cache(maxsize=8)
def stock_of(vocabulary: Vocabulary, files: tuple[CatalogFile, ...], is_ours: bool) -> Stock:
    """`is_ours` if no office has added to the vocabulary."""

    def read() -> Stock:
        from .reader import read_catalog  # slow to import

        catalog = read_catalog(vocabulary, files)
        return Stock(catalog.pool, catalog.notes, catalog.credits, catalog.digest)

    names = dict.fromkeys(file.source for file in files)
    if not is_ours or any(file.stated or file.source not in CATALOGUES for file in files):
        return read()
    return kept(f"catalogue-{'-'.join(names)}", read, _dump, _load)


def _dump(stock: Stock) -> Any:
    rows = [(row.label, row.values, [(one.label, one.values) for one in row.within]) for row in stock.pool.rows]
    return snapshot((rows, *stock[1:]), None, ())


def _load(data: Any) -> Stock:
    rows, *rest = restore(data, ())
    listed = [Row(label, values, tuple(Row(*one) for one in within)) for label, values, within in rows]
    return Stock(Pool("valve", listed), *rest)
