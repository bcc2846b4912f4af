"""The built-in rules and practices: YAML only."""
