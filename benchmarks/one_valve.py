"""One steam valve with its full text report. Target: 0.6 s and 100 MB."""

from timing import measure

if __name__ == "__main__":
    measure(
        "size", 21, "size", "medium=steam", "control=modulating", "flow=950 lb/h", "inlet_pressure=15", "pipe_size=2"
    )
