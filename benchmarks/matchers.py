"""One generated rulebook through both matchers and CLIPS.

A run starts from empty memory, is given one number, and fires a chain of rules, each adding one to the last.
At each link two more rules read the same fact and do not apply. Ours record their justifications; CLIPS records none.
"""

import time
from collections.abc import Callable
from pathlib import Path

import clips

from valvesage import knowledge
from valvesage.engine.inference.chain import chain
from valvesage.engine.inference.rete import rete_obstacle
from valvesage.engine.loading.folders import RuleFile
from valvesage.engine.loading.layers import Loader

TESTS = ((">=", 0, 1), ("<", -10, 2), ("<", -20, 3))  # each rule's comparison, threshold and increment


def ours(links: int, engine: str) -> tuple[Callable[[], object], str]:
    text = "facts:\n" + "".join(f"  x{link}: {{kind: number}}\n" for link in range(links + 1)) + "rules:\n"
    for link in range(links):
        for op, limit, step in TESTS:
            text += (
                f"  - {{id: r{link}-{step}, when: x{link} {op} {limit}, "
                f"then: {{x{link + 1}: x{link} + {step}}}, because: b, source: s}}\n"
            )
    book = Loader(knowledge.units(), {}).load(((RuleFile("generated", text, Path()),),))
    obstacle = rete_obstacle([setting.pattern for setting in book.agenda]) if engine == "rete" else None
    case = chain(book, {"x0": 0.0}, engine)
    assert (case[f"x{links}"], len(case.fired)) == (links, links)
    return lambda: chain(book, {"x0": 0.0}, engine), obstacle or ""


def theirs(links: int) -> Callable[[], object]:
    environment = clips.Environment()
    for link in range(links):
        for op, limit, step in TESTS:
            environment.build(
                f"(defrule r{link}-{step} (x{link} ?v&:({op} ?v {limit})) => (assert (x{link + 1} (+ ?v {step}))))"
            )
    environment.build("(deffacts start (x0 0.0))")

    def run() -> object:
        environment.reset()
        return environment.run()

    assert run() == links
    return run


def best_times(runs: dict[str, Callable[[], object]], repeats: int) -> dict[str, float]:
    """Milliseconds a run. The contestants take turns, so that a busy spell slows them alike."""
    best = dict.fromkeys(runs, float("inf"))
    for _ in range(25):
        for name, run in runs.items():
            start = time.perf_counter()
            for _ in range(repeats):
                run()
            best[name] = min(best[name], (time.perf_counter() - start) / repeats * 1000)
    return best


if __name__ == "__main__":
    for length in (40, 400):
        rete, why_not = ours(length, "rete")
        times = best_times(
            {"CLIPS": theirs(length), "builtin": ours(length, "builtin")[0]} | ({} if why_not else {"rete": rete}),
            4000 // length,
        )
        print(f"{length} firings among {3 * length} rules")
        for contestant, taken in times.items():
            print(f"  {contestant}: {taken:.3f} ms, {times['CLIPS'] / taken:.2f} times CLIPS's speed")
        if why_not:
            print(f"  rete: hands over to builtin, since {why_not}")
