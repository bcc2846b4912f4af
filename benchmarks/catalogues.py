"""Loads valves with ten actuators each, listed by model. Target: 2,000 valves in 2 s, and linear growth."""

import tempfile
from pathlib import Path

from timing import measure


def write(folder: Path, count: int) -> list[str]:
    valves, actuators = folder / "valves.csv", folder / "actuators.csv"
    rows = (f"V{number},globe,2,1,{2 + number / 100}\n" for number in range(count))
    valves.write_text("model,style,ways,size,cv\n" + "".join(rows))
    rows = (f"A{force},V{number},{20 * force}\n" for number in range(count) for force in range(1, 11))
    actuators.write_text("actuator,valve,close_off\n" + "".join(rows))
    return ["--catalog", str(valves), "--catalog", str(actuators)]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for count in (1000, 2000, 4000, 8000):
            options = write(Path(folder), count)
            measure(f"{count} valves", 3, "size", "medium=water", "flow=20", "close_off=50", *options)
