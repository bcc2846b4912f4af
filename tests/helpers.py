import csv
import sys
from importlib import import_module
from pathlib import Path

import pytest

import valvesage
from valvesage.engine.inference.outcome import derive
from valvesage.sizing import rulebooks
from valvesage.sizing.application import read_facts

HERE = Path(__file__).parent
ROOT = HERE.parent
MADE_UP = [str(ROOT / "examples/catalogue/made-up-valves.csv"), str(ROOT / "examples/catalogue/made-up-actuators.csv")]
STEAM = {"medium": "steam", "control": "modulating", "flow": "950 lb/h", "inlet_pressure": 15, "pipe_size": 2}


def library(name):
    """One that has no build for some Windows machines, or for Wine. Anywhere else its absence is a failure."""
    if sys.platform == "win32":
        return pytest.importorskip(name, reason=f"{name.partition('.')[0]} is not installed")
    return import_module(name)


def from_library(module, *names):
    """Its functions, imported when called, so that only the tests that call them can be skipped."""
    return [lambda *given, name=name, **named: getattr(library(module), name)(*given, **named) for name in names]


def size(facts, **options):
    return valvesage.size(facts, **options).to_dict(justification=False)


def model(facts, **options):
    valve = size(facts, **options)["valve"]
    return valve and valve["model"]


def fact(name, facts, **options):
    return size(facts, **options)["facts"][name]["value"]


def worked_out(name, **facts):
    """One fact without choosing a valve, for tables of hundreds of cells."""
    book = rulebooks.rulebook()
    return derive(book, read_facts(book, facts))[name]


def check(result, name):
    return next((one for one in result["checks"] if one["id"] == name), {"verdict": None, "message": ""})


def pairs(facts):
    return [f"{name}={value}" for name, value in facts.items()]


def printed(name):
    with (HERE / "printed" / name).open(encoding="utf-8") as file:
        return [row for row in csv.reader(file) if not row[0].startswith("#")]


def rule(name, then, when=(), extra="", action="then"):
    """The YAML of one made-up rule."""
    conditions = "".join(f"      - {condition}\n" for condition in when)
    return (
        f"  - id: {name}\n"
        + (f"    when:\n{conditions}" if when else "")
        + (f"    {action}:\n      {then}\n" if ":" in then else f"    {action}: {then}\n")
        + f"    because: A made-up reason.\n    source: A made-up office\n{extra}"
    )


def about(value):
    """The sources round a foot of water, and schedules round everything."""
    if isinstance(value, dict):
        return {key: about(one) for key, one in value.items()}
    if isinstance(value, tuple):
        return tuple(map(about, value))
    return value if value is None or isinstance(value, str) else pytest.approx(value, rel=0.02)
