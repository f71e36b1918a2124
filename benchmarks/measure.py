"""Times sides in turn, checks that they agree, and puts the outcome into a row."""

import math
import statistics
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import sides
from sides import Run, Side

WARM_UP_SECONDS = 5
ROUNDS = 11
SLOW_ROUNDS = 3
TURN_SECONDS = 0.7

Job = Sequence[object]
Row = tuple[str, ...]


@dataclass(frozen=True)
class Race:
    """The runs of two sides, round by round, and each side's peak memory."""

    rounds: list[tuple[Run, Run]]
    peaks_mb: tuple[float, float]

    def answers(self) -> tuple[list[float], list[float]]:
        return self.rounds[0][0].answer, self.rounds[0][1].answer

    def times(self) -> Row:
        first, second = (
            statistics.median(run.seconds for run in side)
            for side in zip(*self.rounds, strict=True)
        )
        return milliseconds(first), milliseconds(second)

    def ratio(self) -> str:
        """The median of the second side's time over the first's within a round, with quartiles."""
        ratios = [second.seconds / first.seconds for first, second in self.rounds]
        low, middle, high = statistics.quantiles(ratios, method="inclusive")
        digits = 2 if middle < 2.5 else 1 if middle < 100 else 0
        return f"{middle:.{digits}f} ({low:.{digits}f} to {high:.{digits}f})"


def milliseconds(seconds: float) -> str:
    return f"{1000 * seconds:.3g}" if seconds < 0.1 else f"{1000 * seconds:,.0f}"


def megabytes(size: float) -> str:
    return "" if math.isnan(size) else f"{size:,.0f}"


def warm_up(side: Side, job: Job) -> None:
    until = time.monotonic() + WARM_UP_SECONDS
    while time.monotonic() < until:
        side.run(job)


def typical(side: Side, job: Job) -> Run:
    """The middle one of the runs that fill a turn.

    After a virtual core has idled, the host may let it share a real one with the other for tens of
    milliseconds. A turn outlasts that.
    """
    runs: list[Run] = []
    until = time.monotonic() + TURN_SECONDS
    while time.monotonic() < until:
        runs.append(side.run(job))
    return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]


def races(first: Side, second: Side, pairs: Sequence[tuple[Job, Job]], rounds: int) -> list[Race]:
    """Warms up both sides on the first pair of jobs, runs each pair in every round, and ends."""
    with first, second:
        warm_up(first, pairs[0][0])
        warm_up(second, pairs[0][1])
        runs = [[(typical(first, a), typical(second, b)) for a, b in pairs] for _ in range(rounds)]
    return [Race(list(own), (first.peak_mb, second.peak_mb)) for own in zip(*runs, strict=True)]


def race(first: tuple[Side, Job], second: tuple[Side, Job], rounds: int = ROUNDS) -> Race:
    return races(first[0], second[0], [(first[1], second[1])], rounds)[0]


def beside_peer(
    job: Job,
    one_core: bool = False,
    rounds: int = ROUNDS,
    peer: Callable[[bool], Side] = sides.peer,
) -> Race:
    return race((sides.ours(one_core), job), (peer(one_core), job), rounds)


def agreement(mine: list[float], theirs: list[float], tolerance: float) -> str:
    misses = [0 if a == b else abs(a / b - 1) for a, b in zip(mine, theirs, strict=True)]
    worst = max(math.inf if math.isnan(miss) else miss for miss in misses)
    if not worst <= tolerance:
        sys.exit(f"The answers differ by {worst:.1e}, so their times cannot be compared.")
    return f"agree to {worst:.0e}" if worst else "equal"
