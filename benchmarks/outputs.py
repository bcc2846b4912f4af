"""2,000 valves to each output, in turns with CSV. Target: at most 2.5 times as long, and 250 MB."""

import statistics
import tempfile
from pathlib import Path

from generated import write_schedule
from timing import run_once

ROUNDS = 7
SUFFIXES = ("csv", "xlsx", "html", "json")

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "in.csv")
        write_schedule(source, 2000)
        turns = [
            [run_once("schedule", source, "-o", Path(folder, f"out.{one}")) for one in SUFFIXES] for _ in range(ROUNDS)
        ]
    for at, suffix in enumerate(SUFFIXES):
        seconds = statistics.median(turn[at][0] for turn in turns)
        ratio = statistics.median(turn[at][0] / turn[0][0] for turn in turns)
        print(f"{suffix}: {seconds:.2f} s, {ratio:.2f} times CSV, {max(turn[at][1] for turn in turns):.0f} MB")
