"""Finds the cells that a page's rules enclose, and which of them touch."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise, product

from .shapes import Box, Placed, Rule, union

SNAP, GAP = 1.2, 2.0  # points, on a sheet of full size
MOST_INSIDE = 3  # a box with more cells than this inside it is a frame
MOST_CROSSINGS = 300_000


def joined(rules: Iterable[Rule], scale: float) -> list[Rule]:
    """Pieces that lie in one line, or nearly, become one rule."""
    snap, whole = SNAP * scale, list[Rule]()
    open_at: dict[int, int] = {}
    for rule in sorted(rules, key=lambda rule: rule.start):
        band = round(rule.at / snap)
        near = (open_at[key] for key in (band, band - 1, band + 1) if key in open_at)
        at = next(
            (at for at in near if abs(whole[at].at - rule.at) <= snap and rule.start <= whole[at].stop + GAP * scale),
            None,
        )
        if at is None:
            open_at[band] = len(whole)
            whole.append(rule)
        else:
            longer = max(whole[at], rule, key=lambda one: one.stop - one.start)
            whole[at] = Rule(longer.at, whole[at].start, max(whole[at].stop, rule.stop))
    return sorted(whole)


def cells_of(level: list[Rule], upright: list[Rule], scale: float) -> list[Box]:
    """A table with open sides is closed by the box around its rules."""
    reach = GAP * scale
    meets = _meetings(level, upright, reach)
    sides: tuple[list[Rule], list[Rule]] = ([], [])
    for rows in _connected(meets, ((row, at) for row, met in meets.items() for at in met)):
        columns = {at for row in rows for at in meets[row]}
        sides[0].extend(level[row] for row in rows)
        sides[1].extend(upright[at] for at in columns)
        for own, other, found in ((rows, level, sides[1]), (columns, upright, sides[0])):
            rules = [other[at] for at in own]
            for end in (min(one.start for one in rules), max(one.stop for one in rules)):
                flush = [one.at for one in rules if min(abs(one.start - end), abs(one.stop - end)) <= reach]
                found += [Rule(end, min(flush), max(flush))] if len(flush) > 1 else []
    level, upright = (joined(rules, scale * 1.7) for rules in sides)
    cells = list(_smallest_boxes(level, upright, _meetings(level, upright, reach)))
    return _without_nesting([cell for cell in cells if min(cell.width, cell.height) > 1.7 * reach], reach)


def _meetings(level: list[Rule], upright: list[Rule], reach: float) -> dict[int, set[int]]:
    """The upright rules that each level one meets. One that meets fewer than two is an underline or a letter."""
    places, meets, count = [rule.at for rule in upright], dict[int, set[int]](), 0
    for row, rule in enumerate(level):
        near = range(bisect_left(places, rule.start - reach), bisect_right(places, rule.stop + reach))
        meets[row] = {at for at in near if upright[at].start - reach <= rule.at <= upright[at].stop + reach}
        if (count := count + len(meets[row])) > MOST_CROSSINGS:
            raise OverflowError("its lines cross too often")
    times: dict[int, int] = defaultdict(int)
    for at in (at for met in meets.values() if len(met) > 1 for at in met):
        times[at] += 1
    kept = {row: {at for at in met if times[at] > 1} for row, met in meets.items()}
    return {row: met for row, met in kept.items() if len(met) > 1}


def _smallest_boxes(level: list[Rule], upright: list[Rule], meets: dict[int, set[int]]) -> Iterator[Box]:
    """From each crossing, down to the first rule that closes a box to its right."""
    down: dict[int, list[int]] = defaultdict(list)
    for row, met in meets.items():
        for at in met:
            down[at].append(row)
    for row, met in meets.items():
        for left in sorted(met)[:-1]:
            for below in down[left][bisect_right(down[left], row) :]:
                if rights := [at for at in met & meets[below] if at > left]:
                    yield Box(upright[left].at, level[row].at, upright[min(rights)].at, level[below].at)
                    break


def _without_nesting(cells: list[Box], reach: float) -> list[Box]:
    """A frame goes, and so does a small box that is drawn in a cell."""
    centres, gone = Placed(cells, lambda cell: cell.centre), set[Box]()
    for cell in cells:
        inside = [one for one in centres.within(cell) if one.area < cell.area and cell.grown(reach).encloses(one)]
        large = [one for one in inside if max(one.width, one.height) > 7 * reach]
        gone |= {cell} if len(large) > MOST_INSIDE else {*inside} if cell.height < 40 * reach else set()
    return [cell for cell in cells if cell not in gone]


def touching(cells: list[Box], scale: float) -> list[list[Box]]:
    """Cells that share a corner are one grid."""
    reach = 3 * GAP * scale
    corners = (
        (at, (round(x / reach + shift[0]), round(y / reach + shift[1]), shift))
        for at, cell in enumerate(cells)
        for x in (cell.left, cell.right)
        for y in (cell.top, cell.bottom)
        for shift in product((0, 0.5), repeat=2)
    )
    grids = ([cells[at] for at in group] for group in _connected(range(len(cells)), corners))
    return sorted(grids, key=lambda grid: (union(grid).top // 20, union(grid).left))


def _connected(members: Iterable[int], links: Iterable[tuple[int, object]]) -> list[list[int]]:
    """Members that share a link are one group."""
    leader = {member: member for member in members}
    first: dict[object, int] = {}

    def lead(member: int) -> int:
        while leader[member] != member:
            leader[member] = member = leader[leader[member]]
        return member

    for member, link in links:
        leader[lead(member)] = lead(first.setdefault(link, member))
    groups: dict[int, list[int]] = defaultdict(list)
    for member in leader:
        groups[lead(member)].append(member)
    return list(groups.values())


def edges(places: Iterable[float], reach: float) -> list[float]:
    """Those that lie close together, as a double line's do, count once."""
    ordered = sorted(places)
    return [ordered[0], *(place for before, place in pairwise(ordered) if place - before > reach)]
