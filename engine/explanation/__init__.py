"""The justification graph, of which every explanation is a view."""
