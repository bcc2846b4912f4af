"""CSV to CSV, in turns. Target: ten times the rows in at most 11 times as long."""

import statistics
import tempfile
from pathlib import Path

from generated import write_schedule
from timing import run_once

ROUNDS = 3
COUNTS = (1000, 10_000, 100_000)

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sources = [Path(folder, f"{count}.csv") for count in COUNTS]
        for source, count in zip(sources, COUNTS, strict=True):
            write_schedule(source, count)
        turns = [[run_once("schedule", one, "-o", Path(folder, "out.csv")) for one in sources] for _ in range(ROUNDS)]
    for at, count in enumerate(COUNTS):
        seconds = statistics.median(turn[at][0] for turn in turns)
        growth = f", {statistics.median(turn[at][0] / turn[at - 1][0] for turn in turns):.1f} times" if at else ""
        print(f"{count:,} valves: {seconds:.1f} s{growth}, {max(turn[at][1] for turn in turns):.0f} MB")
