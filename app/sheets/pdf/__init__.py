"""Turns the schedules on PDF drawings into grids."""
