"""Bytes to a grid of cells, and a grid to tables with a tree of headings. It knows nothing about valves."""
