"""A rule engine with units and justifications. It knows nothing about valves."""
