"""Units, numerals, facts, tables and the vocabulary; and putting a value into words."""
