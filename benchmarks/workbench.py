"""The whole updated answer, pictures and all, over HTTP. Target: 100 ms at the 95th percentile."""

import http.client
import random
import statistics
import subprocess
import time
from urllib.parse import urlencode, urlsplit

from timing import COMMAND


def application(dice: random.Random) -> dict[str, object]:
    pipe = dice.choice([1, 1.5, 2, 3, 4])
    if dice.random() < 0.3:
        return {
            "medium": "steam",
            "steam_flow": dice.uniform(50, 200) * pipe**2,
            "inlet_pressure": dice.uniform(5, 60),
            "pipe_size": pipe,
        }
    facts = {
        "flow": dice.uniform(4, 12) * pipe**2,
        "coil_drop": dice.uniform(1, 9),
        "inlet_pressure": 45,
        "temperature": dice.uniform(40, 180),
    }
    return {"medium": "water", "ways": dice.choice([2, 3]), "pipe_size": pipe, **facts}


if __name__ == "__main__":
    with subprocess.Popen([COMMAND, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            address = urlsplit(next(word for word in server.stdout.readline().split() if word.startswith("http")))
            connection, generator, times = http.client.HTTPConnection(address.netloc), random.Random(1), []
            for _ in range(300):
                start = time.perf_counter()
                connection.request("GET", f"/answer?{urlencode(application(generator))}")
                assert b"The path to the answer" in connection.getresponse().read()
                times.append((time.perf_counter() - start) * 1000)
        finally:
            server.terminate()
    print(
        f"{len(times)} answers: median {statistics.median(times):.0f} ms, "
        f"95th percentile {statistics.quantiles(times, n=20)[-1]:.0f} ms"
    )
