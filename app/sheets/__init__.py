"""Reads tables out of spreadsheets as people lay them out: schedules and catalogues."""
