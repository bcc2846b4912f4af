"""'rules check'. Targets: 2 s on the built-in rules, and 20 s on ten times as many."""

import tempfile
from pathlib import Path

import yaml
from timing import measure

from valvesage.sizing import rulebooks


def write_copies(folder: Path, copies: int) -> int:
    """Every built-in rule again for each of several sites, all in one layer, so that every pair must be kept apart."""
    originals = [
        rule
        for path in rulebooks.RULES_FOLDER.glob("*.yaml")
        for rule in yaml.load(path.read_text("utf-8"), yaml.BaseLoader)["rules"]
        if rule["id"] != "steam-is-two-way"  # as an office's rule it would be a finding, and fail the run
    ]
    (folder / "sites.yaml").write_text(
        f"facts:\n  site: {{choices: {[f's{n}' for n in range(copies)]}, ask: Which site}}\n"
    )
    for number in range(copies):
        rules = []
        for rule in originals:
            copy = {key: value for key, value in rule.items() if key != "examples"}
            copy |= {
                key: [f"{name}-{number}" for name in rule[key]]
                for key in ("overrides", "before", "after")
                if key in rule
            }
            copy |= {"id": f"{rule['id']}-{number}", "when": [f"site is s{number}", *rule.get("when", ())]}
            rules.append(
                copy
                | {
                    "examples": [
                        example | {"given": example["given"] | {"site": f"s{number}"}} for example in rule["examples"]
                    ]
                }
            )
        (folder / f"site-{number}.yaml").write_text(yaml.safe_dump({"rules": rules}), "utf-8")
    return len(originals) * (copies + 1)


if __name__ == "__main__":
    measure("the built-in rules", 7, "rules", "check")
    with tempfile.TemporaryDirectory() as name:
        count = write_copies(Path(name), 9)
        measure(f"{count} rules", 3, "rules", "check", name)
