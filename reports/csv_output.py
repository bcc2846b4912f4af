"""CSV that Excel opens safely."""

import csv
import io
from collections.abc import Iterable, Sequence
from functools import lru_cache


@lru_cache(maxsize=4096, typed=True)
def _cell(value: object) -> str:
    if isinstance(value, float):
        # A reader cannot tell 1.234 from a thousand and more, so such a number gets a fourth decimal.
        text = f"{value:.12g}"
        return text + "0" if text[-4:-3] == "." and 0 < len(text.lstrip("-")) - 4 < 4 and abs(value) >= 1 else text
    text = str(value)
    # Excel would run these as formulas.
    return "'" + text if text[:1] in ("=", "+", "-", "@", "\t", "\r") else text


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    out = io.StringIO()
    csv.writer(out).writerows(map(_cell, row) for row in rows)
    return out.getvalue()
