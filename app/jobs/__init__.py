"""Many valves at once: sizing a whole schedule, and writing it out."""
