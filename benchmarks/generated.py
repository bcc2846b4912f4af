"""Made-up schedule rows, all different, with the mix of a real job."""

import csv
import random
from pathlib import Path

HEADINGS = [
    "Tag",
    "Service",
    "Type",
    "Flow (gpm)",
    "Steam (lb/h)",
    "Inlet pressure (psig)",
    "EWT (F)",
    "WPD (ft)",
    "Pipe size (in)",
]
# The most gpm that each pipe size is given.
PIPES = {0.75: 4, 1: 8, 1.25: 16, 1.5: 24, 2: 48, 2.5: 75, 3: 140, 4: 280, 6: 800, 8: 1600}


def write_schedule(path: Path, count: int) -> None:
    dice = random.Random(count)
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(HEADINGS)
        for number in range(count):
            pipe = dice.choice(list(PIPES))
            service = dice.choices(["CHW", "HHW", "STEAM"], [5, 4, 1])[0]
            if service == "STEAM":
                flow, pressure = dice.uniform(40, 130) * pipe**2, dice.uniform(5, 60)
                writer.writerow(
                    [f"V-{number}", service, "2-WAY MOD", "", f"{flow:.1f}", f"{pressure:.1f}", "", "", pipe]
                )
                continue
            kind = dice.choices(["2-WAY MOD", "3-WAY MOD", "2-POSITION"], [7, 2, 1])[0]
            flow, pressure, head = dice.uniform(0.4, 1) * PIPES[pipe], dice.uniform(40, 90), dice.uniform(2, 20)
            temperature = dice.uniform(40, 48) if service == "CHW" else dice.uniform(140, 190)
            writer.writerow(
                [
                    f"V-{number}",
                    service,
                    kind,
                    f"{flow:.2f}",
                    "",
                    f"{pressure:.1f}",
                    f"{temperature:.1f}",
                    f"{head:.2f}",
                    pipe,
                ]
            )
