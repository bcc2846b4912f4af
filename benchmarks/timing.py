"""Times a whole valvesage process, with its peak memory. Linux only."""

import os
import statistics
import subprocess
import sys
import threading
import time
from pathlib import Path

COMMAND = str(Path(sys.executable).with_name("valvesage"))


def _resident(pid: int) -> int:
    """Bytes held by a process and its children."""
    try:
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")
        tasks = Path(f"/proc/{pid}/task").iterdir()
        return own + sum(_resident(int(child)) for task in tasks for child in (task / "children").read_text().split())
    except OSError:
        return 0


def run_once(*arguments: object, command: str = COMMAND) -> tuple[float, float]:
    """Seconds, and the most megabytes that all of its processes held together."""
    start, peaks = time.perf_counter(), [0]
    process = subprocess.Popen([command, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    done = threading.Event()

    def watch() -> None:
        while not done.wait(0.05):
            peaks.append(_resident(process.pid))

    threading.Thread(target=watch).start()
    errors = process.communicate()[1]
    seconds = time.perf_counter() - start
    done.set()
    if process.returncode:
        raise SystemExit(f"valvesage failed: {errors.decode()}")
    return seconds, max(peaks) / 1e6


def measure(title: str, runs: int, *arguments: object) -> float:
    results = [run_once(*arguments) for _ in range(runs)]
    times = sorted(seconds for seconds, _ in results)
    median = statistics.median(times)
    print(
        f"{title}: median {median:.2f} s of {runs} ({times[0]:.2f} to {times[-1]:.2f}), "
        f"{max(mb for _, mb in results):.0f} MB"
    )
    return median
