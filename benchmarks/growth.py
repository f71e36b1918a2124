"""Groundnote beside itself: at ten times the size, and on one core against all."""

import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import inputs
import measure
import sides
from measure import Job, Row

SIZE_HEADINGS = (
    "Job",
    "Sizes",
    "The job needs",
    "Time grows (quartiles)",
    "Usual (ms)",
    "Tenfold (ms)",
    "Usual (MB)",
    "Tenfold (MB)",
)
CORE_HEADINGS = (
    "Job",
    "Gain (quartiles)",
    "The control's gain",
    "All cores (ms)",
    "One core (ms)",
    "Answers",
)
# Plain arithmetic with no serial part: what the machine gives in the same rounds.
CONTROL = ["floor", "spread", 100]
# Rounds for the table of cores, and for that of sizes. The median of few is mostly noise.
SHORT_JOB = (21, 11)
LONG_JOB = (7, 3)


@dataclass(frozen=True)
class Sized:
    """A job at 1 or 10 times its size, and how its time and memory must grow."""

    title: str
    sizes: tuple[str, str]
    job: Callable[[int], Job]
    needs: str = "time × 10, memory × 10"
    parallel: bool = True
    rounds: tuple[int, int] = SHORT_JOB


STREAMS = "time × 10, little more memory"
JOBS = {
    "hvsr": Sized("H/V", ("1 h", "10 h"), lambda n: ["hvsr", inputs.noise_files("ENZ", hours=n)]),
    "read": Sized(
        "Read Steim-2",
        ("12 h", "120 h"),
        lambda n: ["read", inputs.noise_files("ENZ", hours=12 * n)],
    ),
    "psd": Sized(
        "Noise PDF", ("1 day", "10 days"), lambda n: ["psd", inputs.noise_files("Z", n)], STREAMS
    ),
    "fk": Sized("f-k of 9 sensors", ("10 min", "100 min"), lambda n: ["fk_made", 10 * n]),
    "dispersion": Sized(
        "Dispersion",
        ("20 layers", "200 layers"),
        lambda n: ["dispersion", inputs.soil_profiles(20 * n), 1],
        STREAMS,
        parallel=False,
    ),
    "inversion": Sized(
        "Inversion",
        ("8 searches", "80 searches"),
        lambda n: ["invert", *inputs.dispersion_curve(), 1, 8 * n],
        STREAMS,
    ),
    "spectra": Sized(
        "RotD50",
        ("82 s", "820 s"),
        lambda n: ["rotd50", inputs.accelerogram("360", n), inputs.accelerogram("090", n)],
    ),
    "soil": Sized(
        "Equivalent-linear",
        ("30 sublayers", "300 sublayers"),
        lambda n: inputs.soil_job("GIL067.AT2", 8192, 30 * n),
        parallel=False,
    ),
    "decluster": Sized(
        "Declustering",
        ("5,509 events", "55,090 events"),
        lambda n: ["decluster", inputs.catalogue(n), "Gardner-Knopoff"],
        "time × 12.7 for a sort, memory × 10",
        parallel=False,
    ),
    "hazard": Sized(
        "Hazard map",
        ("600 sites", "6,000 sites"),
        lambda n: inputs.hazard_job(inputs.sources("areas", 41, 43, 73, 77, 1)[0], 20 * n),
        STREAMS,
    ),
    "survey": Sized(
        "Survey",
        ("300 sites", "3,000 sites"),
        lambda n: ["survey", inputs.survey_folder(300 * n)],
        STREAMS,
        rounds=LONG_JOB,
    ),
    "git": Sized(
        "Generalized inversion at 50 stations",
        ("20 events", "200 events"),
        lambda n: ["git", 20 * n],
        parallel=False,
        rounds=LONG_JOB,
    ),
    "maps": Sized(
        "Map from 1,000 points",
        ("500² cells", "1,581² cells"),
        lambda n: ["map", 1000, round(500 * n**0.5)],
    ),
    "correlate": Sized(
        "Correlation of 25 sensors", ("1 h", "10 h"), lambda n: ["correlate", 25, n], STREAMS
    ),
}


def needed_mb(job: Job) -> str:
    with sides.frugal() as side:
        side.run(job)
    return measure.megabytes(side.peak_mb)


def tenfold(name: str) -> Iterator[Row]:
    case = JOBS[name]
    usual, large = case.job(1), case.job(10)
    race = measure.race((sides.ours(), usual), (sides.ours(), large), case.rounds[1])
    sizes = " and ".join(case.sizes)
    memory = needed_mb(usual), needed_mb(large)
    yield case.title, sizes, case.needs, race.ratio(), *race.times(), *memory


def cores(name: str) -> Iterator[Row]:
    case = JOBS[name]
    if not case.parallel:
        return
    job = case.job(1)
    race, control = measure.races(
        sides.ours(), sides.ours(one_core=True), [(job, job), (CONTROL, CONTROL)], case.rounds[0]
    )
    if any(many.answer != one.answer for many, one in race.rounds):
        sys.exit(f"The answer of {name} depends on the number of cores.")
    title = f"{case.title}, {case.sizes[0]}"
    yield title, race.ratio(), control.ratio(), *race.times(), "identical"
