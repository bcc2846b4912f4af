"""Files to a rulebook, with the place of every mistake."""
