"""Rates a butterfly for each duty from its Cv by disc angle: wide open, and at the greatest angle for control."""

from itertools import pairwise

from valvesage.engine.values.facts import Values
from valvesage.engine.values.tables import interpolate
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.knowledge import reference

from .listing import Item

CURVE, ROTATION = "valve.cv_by_angle", "valve.rotation"
SAME_VALVE = ("valve.model", "valve.number", "valve.ways", "valve.size")


def wide_open(values: Values) -> Values:
    """A row with only a Cv by angle is rated at the last of them."""
    points = _points(values)
    if "valve.cv" in values or not points:
        return values
    return values | dict(zip((ROTATION, "valve.cv"), points[-1], strict=True))


def with_control_ratings(items: list[Item], vocabulary: Vocabulary) -> list[Item]:
    """A valve listed only beyond the figure `most_disc_angle` gains a row within it, if its curve gives one."""
    most = vocabulary.constants["most_disc_angle"].value
    served = {_valve_of(item) for item in items if item.values.get(ROTATION, most) <= most}
    found = []
    for item in items:
        points = _points(item.values)
        is_whole = len(points) >= int(reference("catalogues")["disc_angles"]["fewest_points"])
        if points and not is_whole and points[-1] == (item.values.get(ROTATION), item.values.get("valve.cv")):
            del item.values[CURVE]
        if _valve_of(item) not in served and (rated := _rating_within(points, most, is_whole)):
            served.add(_valve_of(item))
            # What is printed for reducers goes with the row's own Cv.
            own = {name: value for name, value in item.values.items() if name != "valve.cv_by_pipe"}
            found.append(item._replace(values=own | dict(zip((ROTATION, "valve.cv"), rated, strict=True))))
        found.append(item)
    return found


def _valve_of(item: Item) -> tuple[object, ...]:
    return tuple(map(item.values.get, SAME_VALVE))


def _points(values: Values) -> list[tuple[float, float]]:
    return [point for point in values.get(CURVE, ()) if point[1]]


def _rating_within(points: list[tuple[float, float]], most: float, is_whole: bool) -> tuple[float, float] | None:
    """At `most` itself if it lies between two close angles of a whole curve, or else at the last one listed."""
    widest_step = float(reference("catalogues")["disc_angles"]["widest_step"])
    for below, above in pairwise(points if is_whole else ()):
        if above[0] - below[0] <= widest_step and (cv := interpolate((below, above), most)):
            return most, cv
    return max((point for point in points if point[0] <= most), default=None)
