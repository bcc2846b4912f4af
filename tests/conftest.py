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


class Ran(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def text(self):
        """All that was printed, as one line, since the terminal wraps it."""
        return " ".join(f"{self.out} {self.err}".replace("| ", "").split())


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
