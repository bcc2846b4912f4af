import json
import os
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, Phase, settings

from valvesage.cli import run

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

MOST_PROCESSES = 8  # each collects every test, and has rulebooks of its own to load


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers(config):
    """None with one core, or for a few files that are named, where they would only cost time."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    is_named = config.args_source is pytest.Config.ArgsSource.ARGS
    return 0 if cores == 1 or is_named else min(cores, MOST_PROCESSES)


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("VALVESAGE_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


class Ran(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def text(self):
        """All that was printed, as one line, since the terminal wraps it."""
        return " ".join(f"{self.out} {self.err}".replace("| ", "").split())


class Sized(NamedTuple):
    status: int
    err: str
    rows: list
    questions: list
    notes: list

    def facts(self, *names):
        """For each valve by its tag, given or worked out."""
        known = {
            row["tag"]: row.get("inputs", {}) | {n: f["value"] for n, f in row["facts"].items()} for row in self.rows
        }
        return {tag: tuple(facts.get(name) for name in names) for tag, facts in known.items()}

    def option(self, words):
        """Of the one choice whose label has these words."""
        (choice,) = (one for question in self.questions for one in question["choices"] if words in one["label"])
        return choice["options"]


@pytest.fixture
def cli(capsys):
    def call(*arguments):
        status = run([str(argument) for argument in arguments])
        return Ran(status, *capsys.readouterr())

    return call


@pytest.fixture
def office(tmp_path):
    """Writes a folder of rules, and gives its path."""

    def write(*rules, head="", name="office"):
        folder = tmp_path / name
        folder.mkdir(exist_ok=True)
        (folder / "office.yaml").write_text(head + ("rules:\n" + "".join(rules) if rules else ""), encoding="utf-8")
        return folder

    return write


@pytest.fixture
def file(tmp_path):
    def write(content, name="file.csv", encoding="utf-8"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return write


@pytest.fixture
def schedule(cli, file):
    """Sizes a schedule, given as a path or as CSV, and gives its JSON with the exit status and standard error."""

    def size(source, *options):
        ran = cli("schedule", file(source) if isinstance(source, str) else source, "--format", "json", *options)
        record = json.loads(ran.out) if ran.out else {"rows": [], "questions": [], "notes": []}
        return Sized(ran.status, ran.err, record["rows"], record["questions"], record["notes"])

    return size
