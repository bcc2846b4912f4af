"""The Jinja environment and its filters."""

import re
import textwrap
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from valvesage.knowledge import reference

if TYPE_CHECKING:
    import jinja2

TEMPLATES = Path(__file__).parent / "templates"
SUFFIXES = {"text": "txt", "markdown": "md", "html": "html"}
WIDTH = 100


def printable(text: object) -> str:
    """Users' text must not steer a terminal."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f\ufffe\uffff]", " ", str(text))


def wrap(text: str, first: str = "", rest: str | None = None) -> str:
    """For the terminal. `first` starts the first line, and `rest` the others."""
    rest = " " * len(first) if rest is None else rest
    line = first + printable(text)
    if len(line) <= WIDTH:
        return line
    # A number stays on one line with its unit.
    glued = re.sub(r"(?<=\b[CK]v) (?=\d)|(?<=\d) (?=psi|°|lb/|gpm|in\b|kPa|m³|kg/)", "\0", printable(text))
    wrapper = textwrap.TextWrapper(
        max(WIDTH, len(rest) + 40), first, rest, break_long_words=False, break_on_hyphens=False
    )
    return wrapper.fill(glued).replace("\0", " ")


def upper_first(text: str) -> str:
    return text[:1].upper() + text[1:]


def markdown_text(text: object) -> str:
    escaped = re.sub(r"([\\`*\[\]|#~]|(?<!\w)_|_(?!\w))", r"\\\1", printable(text))
    return escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def credit(source: str) -> str:
    """A rule that no publication backs says so."""
    return re.sub(r"\bValveSage\b", reference("report")["judgement"], source)


def text_table(rows: list[list[str]], indent: str = "") -> str:
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(len(row[index]) for row in cells) for index in range(len(cells[0]))]
    return "\n".join(indent + "  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


@cache
def environment(kind: str) -> "jinja2.Environment":
    import jinja2  # slow to import

    shared = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=kind == "html",
        finalize=markdown_text if kind == "markdown" else None,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    shared.filters |= {"wrap": wrap, "printable": printable, "credit": credit, "table": text_table}
    shared.filters["upper_first"] = upper_first
    shared.globals["disclaimer"] = reference("report")["disclaimer"]
    return shared


def render(name: str, kind: str, /, **context: Any) -> str:
    return environment(kind).get_template(f"{name}.{SUFFIXES[kind]}.j2").render(context)
