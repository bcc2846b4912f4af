"""A rule, and rules linked into a book: who beats whom, and in what order facts are settled."""
