"""10,000 valves, CSV to CSV, in turns with another install's valvesage command. Target: 1.1 times."""

import statistics
import sys
import tempfile
from pathlib import Path

from generated import write_schedule
from timing import COMMAND, run_once

ROUNDS = 9

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "in.csv")
        write_schedule(source, 10_000)
        job = "schedule", source, "-o", Path(folder, "out.csv")
        turns = [[run_once(*job, command=one)[0] for one in (COMMAND, sys.argv[1])] for _ in range(ROUNDS)]
    ours, theirs = (statistics.median(times) for times in zip(*turns, strict=True))
    print(f"{ours:.2f} s against {theirs:.2f} s: {statistics.median(a / b for a, b in turns):.2f} times as long")
