"""A catalogue's tables to valves and actuators."""
