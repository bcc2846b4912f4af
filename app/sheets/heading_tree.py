"""Joins tiers of headings into one heading for each column."""

import re

from valvesage.engine.values.units import Units

from .cells import as_text
from .grid import Cell
from .headings import Heading, make_heading


def heading_tree(tiers: list[list[Cell]], has_merges: bool, units: Units) -> list[Heading]:
    """Where merges are lost, as in CSV, a group's name stands over its first column only, and its reach is a guess."""
    width = max(map(len, tiers))
    grid = [[as_text(cell) for cell in tier] + [""] * (width - len(tier)) for tier in tiers]
    for tier in grid[1:]:
        tier[:] = ["" if text.strip("-–—") == "" else text for text in tier]
    if not has_merges and len(grid) > 1:
        _move_centred_groups(grid[-2], grid[-1])
    guessed: list[set[str]] = [set() for _ in range(width)]
    for level, tier in enumerate(grid[:-1]) if not has_merges else ():
        for index in range(1, width):
            same_group = all(upper[index] == upper[index - 1] for upper in grid[:level])
            under = [any(lower[column] for lower in grid[level + 1 :]) for column in (index - 1, index)]
            if not tier[index] and tier[index - 1] and same_group and all(under):
                tier[index] = tier[index - 1]
                guessed[index].add(tier[index])
    paths = [_unbroken(list(dict.fromkeys(tier[index] for tier in grid if tier[index]))) for index in range(width)]
    headings: list[Heading] = []
    for index, lines in enumerate(paths):
        own = [line for line in lines if line not in guessed[index]]
        if headings and len(own) == 1 and _is_second_unit(own[0], headings[-1], units):
            before = headings[-1]
            twin = Heading(index, lines, index, named=before.named, guessed=before.guessed, unit=own[0][1:-1])
            headings.append(twin)
        else:
            headings.append(make_heading(index, lines, units, frozenset(guessed[index])))
    return headings


def _unbroken(lines: list[str]) -> list[str]:
    """A word may be spread over several tiers, as CA- over PAC- over ITY."""
    return re.sub(r"(?<=[A-Za-z]{2})-\0(?=[A-Za-z])", "", "\0".join(lines)).split("\0") if lines else []


def _move_centred_groups(groups: list[str], lowest: list[str]) -> None:
    """Where two groups have the same run of headings, and each name stands amid its run, they were centred."""
    named = [index for index, text in enumerate(groups) if text]
    for before, first, second in zip([-1, *named], named, named[1:], strict=False):
        width = second - first
        for start in range(max(before + 1, first - width // 2), first if width > 2 else 0):
            run = lowest[start : start + width]
            if all(run) and run == lowest[start + width : start + 2 * width]:
                groups[start], groups[first] = groups[first], ""
                groups[start + width], groups[second] = groups[second], ""
                return


def _is_second_unit(text: str, before: Heading, units: Units) -> bool:
    """A column headed only '[L/s]' repeats the one before it."""
    return bool(re.fullmatch(r"\[.*\]", text) and units.kinds_of(text[1:-1]) and before.lines) and not any(
        line.startswith("[") for line in before.lines
    )
