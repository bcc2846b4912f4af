"""Parses an expression, checks its units and compiles it."""
