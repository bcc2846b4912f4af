"""Renders results as text, Markdown, HTML and spreadsheets. It decides nothing."""
