"""Each job beside its peer, with the same input, settings and cores."""

import functools
import json
import os
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

import inputs
import measure
import sides
from inputs import data_file
from measure import SLOW_ROUNDS, Race, Row, agreement, beside_peer

HEADINGS = (
    "Job",
    "Peer",
    "Target",
    "Times faster (quartiles)",
    "Ours (ms)",
    "Peer (ms)",
    "Ours (MB)",
    "Peer (MB)",
    "Answers",
)
COLD_ROUNDS = 5
ENGINE_ROUNDS = 2


def row(job: str, peer: str, target: str, race: Race, check: float | str) -> Row:
    """`check` is the tolerance between the two answers, or what another check found."""
    note = check if isinstance(check, str) else agreement(*race.answers(), check)
    memory = map(measure.megabytes, race.peaks_mb)
    return job, peer, target, race.ratio(), *race.times(), *memory, note


def hvsr() -> Iterator[Row]:
    race = beside_peer(["hvsr", data_file("UT.STN11.A2_C150.miniseed")])
    yield row("Read an hour and compute H/V", "hvsrpy", "10", race, 1e-3)


def start() -> Iterator[Row]:
    quoted = json.dumps(data_file("UT.STN11.A2_C150.miniseed"))
    java = f"hvsr(read({quoted}), HvsrSettings.hvsrpy())"
    python = (
        f"import hvsrpy, peer_jobs\nhvsrpy.plot_single_panel_hvsr_curves(peer_jobs.hv({quoted}))"
    )
    # The first round fills the peer's caches of fonts and compiled code.
    rounds = [
        (sides.first_figure(java, False), sides.first_figure(python, True))
        for _ in range(COLD_ROUNDS + 1)
    ][1:]
    race = Race(rounds, (rounds[0][0].peak_mb, rounds[0][1].peak_mb))
    yield row("Kernel start to first H/V figure", "hvsrpy", "1", race, "as in the row above")


def read() -> Iterator[Row]:
    race = beside_peer(["read", f"{inputs.noise_files('ENZ')}/00.mseed"])
    yield row("Read a day of three channels in Steim-2", "ObsPy", "1", race, 0)


def psd() -> Iterator[Row]:
    race = beside_peer(["psd", f"{inputs.noise_files('Z')}/00.mseed"])
    # One part in a thousand is about 0.1 dB.
    yield row("Read a day and compute its noise PDF", "ObsPy", "10", race, 1e-3)


def fk() -> Iterator[Row]:
    job = ["fk", str(Path(data_file("nz_wghs_c50.txt")).parent), [5.5, 7.5]]
    race = beside_peer(job, rounds=SLOW_ROUNDS)
    yield row("f-k of 20 windows on 161 × 161 nodes", "ObsPy", "20", race, 0.05)


def wrong_roots(found: list[float], truth: list[float]) -> int:
    return sum(abs(a - b) > 1e-5 * b for a, b in zip(found, truth, strict=True))


def dispersion() -> Iterator[Row]:
    for layers, modes in [(5, 1), (5, 5), (20, 1), (20, 5)]:
        job = ["dispersion", inputs.soil_profiles(layers), modes]
        race = beside_peer(job, one_core=True)
        # The judge of both sides is disba with a step of 0.2 m/s, 25 times finer than its default.
        with sides.peer() as judge:
            truth = judge.run([*job, 2e-4]).answer
        mine, theirs = (wrong_roots(found, truth) for found in race.answers())
        if mine:
            raise SystemExit(f"Groundnote missed {mine} roots, so its time does not count.")
        note = f"{mine} and {theirs:,} wrong or missed of {sum(map(bool, truth)):,}"
        name = f"Dispersion, {layers} layers, {modes} mode{'s' if modes > 1 else ''}, one core"
        yield row(name, "disba", "3", race, note)


def inversion() -> Iterator[Row]:
    job = ["invert", *inputs.dispersion_curve()]
    rounds, reached = [], 0
    with sides.ours(one_core=True) as mine, sides.peer(one_core=True) as peer:
        for side in (mine, peer):
            measure.warm_up(side, [*job, 99])
        for seed in range(9):
            ours, theirs = mine.run([*job, seed]), peer.run([*job, seed])
            # The peer is charged only until it comes within 2 % of our misfit.
            needed = sum(misfit > 1.02 * ours.answer[0] for misfit in theirs.answer)
            reached += needed < len(theirs.answer)
            share = min(1, (needed + 1) / len(theirs.answer))
            rounds.append((ours, replace(theirs, seconds=theirs.seconds * share)))
    race = Race(rounds, (mine.peak_mb, peer.peak_mb))
    note = f"the peer reached our misfit in {reached} of 9 runs"
    yield row("Inversion to equal misfit, one core", "evodcinv", "5", race, note)


def spectra() -> Iterator[Row]:
    pair = [inputs.accelerogram(azimuth) for azimuth in ("360", "090")]
    for name, job in [("Response spectrum", ["spectrum", pair[0]]), ("RotD50", ["rotd50", *pair])]:
        # The peer gets its pool of processes where that pays.
        with sides.peer() as trial:
            trial.run([*job, 1])
            _, processes = min(
                (measure.typical(trial, [*job, count]).seconds, count)
                for count in (1, os.cpu_count() or 1)
            )
        # pyrotd works in frequency, so it differs at the shortest and the longest periods.
        yield row(f"{name}, 100 periods", "pyrotd", "10", beside_peer([*job, processes]), 0.06)


def soil() -> Iterator[Row]:
    for record, length in [("NIS090.AT2", 4096), ("TCU138-W.AT2", 16384)]:
        race = beside_peer(inputs.soil_job(record, length), one_core=True)
        name = f"Equivalent-linear, 30 sublayers, FFT of {length:,}, one core"
        yield row(name, "pystrata", "10", race, 0.01)


def decluster() -> Iterator[Row]:
    engine = functools.partial(sides.openquake, str(inputs.scratch("engine/home").parent))
    for method in ("AFTERAN", "Gardner-Knopoff"):
        job = ["decluster", data_file("EMCA_SeismoCat_v1.0.csv"), method]
        race = beside_peer(job, one_core=True, rounds=5, peer=engine)
        mine, theirs = race.answers()
        agreement(mine, theirs, 2e-3)  # the order of equal magnitudes moves a few events
        note = f"{mine[1]:,.0f} and {theirs[1]:,.0f} mainshocks"
        yield row(
            f"Decluster {mine[0]:,.0f} events by {method}, one core", "HMTK", "20", race, note
        )


def hazard() -> Iterator[Row]:
    home = str(inputs.scratch("engine/home").parent)
    for kind, box in [("areas", (41, 43, 73, 77, 1)), ("points", (41, 43, 72, 78, 0.1))]:
        path, count = inputs.sources(kind, *box)
        job = inputs.hazard_job(path)
        with sides.ours() as mine, sides.openquake(home) as engine:
            measure.warm_up(mine, job)
            # The engine warms up without its shortcut, which also gives the answer to check.
            exact = engine.run([*job, 1000]).answer
            rounds = [(measure.typical(mine, job), engine.run(job)) for _ in range(ENGINE_ROUNDS)]
        race = Race(rounds, (mine.peak_mb, engine.peak_mb))
        ours, shortcut = race.answers()
        moved = max(abs(a / b - 1) for a, b in zip(shortcut, exact, strict=True))
        note = (
            f"{agreement(ours, exact, 0.02)}; the peer's shortcut moves it by {100 * moved:.0f} %"
        )
        yield row(f"Hazard at 600 sites from {count:,} {kind}", "OpenQuake", "30", race, note)


def survey() -> Iterator[Row]:
    """The peer is always its command line, which is its only batch."""
    field = inputs.survey_folder(300)
    job = ["survey", field]
    cold, warm = [], []
    with sides.ours(heap_mb=512) as mine, sides.peer() as peer:
        for _ in range(3):
            mine.run(job)
        peer.run(["survey", inputs.survey_folder(2)])
        for _ in range(SLOW_ROUNDS):
            theirs = peer.run(job)
            cold.append((sides.command_line_survey(field, ["--like", "hvsrpy"]), theirs))
            warm.append((mine.run(job), theirs))
    race = Race(cold, (cold[0][0].peak_mb, peer.peak_mb))
    yield row("Survey of 300 sites of 30 minutes, command line", "hvsrpy", "10", race, 1e-3)
    race = Race(warm, (mine.peak_mb, peer.peak_mb))
    yield row("The same in a running kernel", "hvsrpy", "10", race, 1e-3)


def correlate() -> Iterator[Row]:
    race = beside_peer(["correlate", 25, 1], rounds=SLOW_ROUNDS, one_core=True)
    yield row("Correlate all pairs of 25 sensors for an hour, one core", "ObsPy", "", race, 1e-9)


def cluster() -> Iterator[Row]:
    race = beside_peer(["cluster", 10_000, True], rounds=SLOW_ROUNDS)
    yield row("K-means of 10,000 curves, k = 2 to 7, with indices", "scikit-learn", "", race, 0.01)


JOBS: dict[str, Callable[[], Iterator[Row]]] = {
    job.__name__: job
    for job in (
        hvsr,
        start,
        read,
        psd,
        fk,
        dispersion,
        inversion,
        spectra,
        soil,
        decluster,
        hazard,
        survey,
        correlate,
        cluster,
    )
}
