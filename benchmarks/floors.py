"""What the basic steps cost on one core of this machine; see Floors.java."""

import statistics
from collections.abc import Iterator

import measure
import sides

HEADINGS = ("Step, on one core", "Time")
STEPS = [
    ("Detrend, taper and transform 6,001 samples padded to 32,768", "padded", 200, "µs"),
    ("The same for 65,536 samples", "full", 100, "µs"),
    ("A multiplication and an addition, in vectors", "multiply", 100_000_000, "ns"),
    ("An exponential", "exp", 5_000_000, "ns"),
]


def rows() -> Iterator[measure.Row]:
    with sides.ours(one_core=True) as side:
        for title, step, count, unit in STEPS:
            seconds = statistics.median(side.run(["floor", step, count]).seconds for _ in range(99))
            yield title, f"{seconds / count * {'µs': 1e6, 'ns': 1e9}[unit]:.3g} {unit}"
