"""One steam valve, whole process, in turns with a bare import of three libraries. Target: 1.15 times as long."""

import statistics
import sys

from timing import run_once

ROUNDS = 31
VALVE = "size", "medium=steam", "flow=950 lb/h", "inlet_pressure=15", "pipe_size=2"
IMPORTS = "-c", "import yaml, jinja2, networkx"

if __name__ == "__main__":
    run_once(*VALVE)  # the first run keeps what the others start from
    turns = [(run_once(*VALVE), run_once(*IMPORTS, command=sys.executable)) for _ in range(ROUNDS)]
    ours, theirs = (statistics.median(seconds for seconds, _ in side) for side in zip(*turns, strict=True))
    ratio = statistics.median(one[0] / other[0] for one, other in turns)
    print(f"{ours:.2f} s against {theirs:.2f} s: {ratio:.2f} times as long, {max(one[1] for one, _ in turns):.0f} MB")
