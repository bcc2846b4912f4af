"""For those who write rules: browsing, checking and comparing them."""

from pathlib import Path

OFFICE_TEMPLATE = Path(__file__).parent / "office_template.yaml"
