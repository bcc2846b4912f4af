"""CSV to CSV. Targets: 1,000 valves in 3 s; 10,000 in 15 s and 300 MB; 100,000 in 11 times that and 1 GB."""

import tempfile
from pathlib import Path

from generated import write_schedule
from timing import measure

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        source, times = Path(folder, "in.csv"), {}
        for count, runs in ((1000, 5), (10_000, 3), (100_000, 1)):
            write_schedule(source, count)
            times[count] = measure(f"{count:,} valves", runs, "schedule", source, "-o", Path(folder, "out.csv"))
        print(f"100,000 takes {times[100_000] / times[10_000]:.1f} times as long as 10,000")
