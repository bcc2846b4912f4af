"""The command as a process: signals, pipes and a terminal. The data are made up."""

import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import httpx
import pytest

from valvesage.cli import ticker
from valvesage.progress import counting

COMMAND = [sys.executable, "-m", "valvesage"]
needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="It uses /proc or /dev/stdin")
needs_signals = pytest.mark.skipif(sys.platform == "win32", reason="On Windows a signal from a program kills outright")
needs_two_cores = pytest.mark.skipif((os.cpu_count() or 1) < 2, reason="One core starts no workers")


def rows(count):
    return "Tag,Medium,GPM\n" + "".join(f"V{n},CHW,{5 + n % 9}\n" for n in range(count))


def eventually(find):
    for _ in range(3000):
        if found := find():
            return found
        time.sleep(0.02)
    raise TimeoutError


def is_alive(pid):
    with suppress(OSError):
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    return False


@needs_linux
@needs_two_cores
@pytest.mark.parametrize("name", ["SIGTERM", "SIGKILL", "SIGINT"])
def test_the_workers_end_with_the_command(file, tmp_path, name):
    number = signal.Signals[name]
    command = [*COMMAND, "schedule", file(rows(60_000)), "-o", tmp_path / "out.csv"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        listed = Path(f"/proc/{process.pid}/task/{process.pid}/children")
        children = eventually(lambda: pids if len(pids := listed.read_text().split()) > 2 else None)
        process.send_signal(number)
        errors = process.communicate()[1]
    eventually(lambda: not any(map(is_alive, children)))
    assert (process.returncode in (128 + number, -number), [path.name for path in tmp_path.iterdir()]) == (
        True,
        ["file.csv"],
    )
    assert number == signal.SIGKILL or "Traceback" not in errors


@needs_linux
@needs_two_cores
def test_the_workers_size_with_the_catalogue_that_came_down_a_pipe(file):
    command = [*COMMAND, "schedule", file(rows(900)), "--catalog", "/dev/stdin", "--format", "csv"]
    ran = subprocess.run(command, input="model,style,ways,size,cv\nPIPED,globe,2,1,9\n", capture_output=True, text=True)
    assert ran.stdout.count(",selected,PIPED,") == 900


@pytest.mark.parametrize("module", ["click", "valvesage.engine.rulebook.rule", "valvesage.reports.short_answer"])
def test_ctrl_c_during_an_import_prints_no_traceback(module):
    script = (
        "import signal, sys\n"
        f"sys.addaudithook(lambda event, about: event == 'import' and about[0] == {module!r}"
        " and signal.raise_signal(signal.SIGINT))\n"
        "from valvesage.__main__ import main; main()"
    )
    ran = subprocess.run([sys.executable, "-c", script, "size", "medium=chw", "flow=5"], capture_output=True, text=True)
    assert (ran.returncode, ran.stderr.strip()) == (130, "Interrupted. No file was changed.")


def test_long_work_shows_its_count_in_a_terminal_and_then_clears_the_line(monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr(ticker, "SHOWN_AFTER", 0)
    with ticker.Ticker():
        work = counting("Sizing", range(2000), 2000)
        next(one for one in work if one == 1000)
        shown = eventually(lambda: text if "1,000 of" in (text := capsys.readouterr().err) else None)
    assert "Sizing 1,000 of 2,000  [############------------]" in shown
    assert capsys.readouterr().err.split("\r")[-2].strip() == ""


@needs_signals
@pytest.mark.parametrize("is_stalled", [True, False])
def test_a_busy_workbench_stops_when_it_is_told(is_stalled):
    body = rows(4500).encode()
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([*COMMAND, "serve", "--port", "0"], **pipes) as server:
        address = next(word for word in server.stdout.readline().split() if word.startswith("http://127.0.0.1:"))
        with socket.create_connection(("127.0.0.1", int(address.split(":")[2].strip("/")))) as upload:
            head = f"Host: 127.0.0.1\r\nX-Work: ours\r\nContent-Length: {len(body) + is_stalled}\r\n\r\n"
            upload.sendall(f"POST /schedule/download/xlsx HTTP/1.1\r\n{head}".encode() + body)
            eventually(lambda: httpx.get(f"{address}progress/ours", trust_env=False).json()["total"] or is_stalled)
            server.terminate()
            errors, reply = server.communicate()[1], upload.recv(12)
    assert ("Traceback" in errors, reply == b"HTTP/1.1 200") == (False, False)
