"""From an edit in a job of 2,000 valves to its result on the page, in Chromium. Target: 200 ms."""

import shutil
import statistics
import subprocess
import tempfile
from pathlib import Path

from generated import write_schedule
from playwright.sync_api import sync_playwright
from timing import COMMAND

EDITS = 40
JOB = """format: 1
schedules: [valves.csv]
systems:
  - {name: Chilled water, when: medium is chilled_water, set: {pump_head: 80 ft}}
"""
# It ends once the frame that shows the answer has been drawn.
EDIT = """async ([row, value]) => {
    const input = document.querySelectorAll("#job-grid input[name=inlet_pressure]")[row], start = performance.now();
    input.value = value;
    input.dispatchEvent(new Event("change", { bubbles: true }));
    while (!input.classList.contains("own")) await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
}"""

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        write_schedule(Path(folder, "valves.csv"), 2000)
        Path(folder, "job.yaml").write_text(JOB)
        command = [COMMAND, "serve", "job.yaml", "--port", "0"]
        with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
            try:
                page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
                page.goto(next(word for word in server.stdout.readline().split() if word.startswith("http")))
                page.wait_for_selector("#job-grid input")
                times = sorted(page.evaluate(EDIT, [row, f"{50 + row} psig"]) for row in range(EDITS))
            finally:
                server.terminate()
    print(f"median {statistics.median(times):.0f} ms, 95th percentile {times[EDITS * 95 // 100 - 1]:.0f} ms of {EDITS}")
