"""Gathers evidence from a table as facts, and runs the reading rules on it."""
