"""This build beside the last release, for work that its safeguards must not slow down."""

import io
import math
import random
import statistics
import subprocess
import tarfile
import time
from collections.abc import Iterator
from pathlib import Path
from unittest import mock

from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import KernelManager

import inputs
import measure
import sides
from groundnote import build, java, kernelspec, places
from inputs import data_file
from measure import Race, Row
from sides import Run

HEADINGS = ("Job", "Limit", "Time over the release's (quartiles)", "Release (ms)", "Now (ms)")
COMMIT = "8fd9ecb"  # 0.1.0
LIMIT = "1.10"
KERNEL_ROUNDS = 7
REPEATS = 12
PAUSES = random.Random(1)
CELLS = {
    "The cell `1 + 1`": "1 + 1",
    "A cell that declares `x` again": "var x = {i};",
    "A cell that declares a new name": "var x{i} = {i};",
}


def released_jar() -> Path:
    """Built once from the repository's history, in the cache."""
    folder = places.cache() / "releases" / COMMIT
    jar = folder / places.JAR.relative_to(places.ROOT)
    if not jar.is_file():
        archive = subprocess.check_output(["git", "archive", COMMIT], cwd=places.ROOT)
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
        options = ["--quiet", "--file", str(folder / "pom.xml"), "-Dmaven.test.skip", "package"]
        build.maven(java.find(), options, "The release did not build.")
    return jar


def kernel_command(jar: Path) -> list[str]:
    """A kernel on this jar, with a class archive of its own."""
    jdk, folder = java.find(), jar.with_name("benchmark-kernel")
    with mock.patch.object(places, "JAR", jar):
        kernelspec.prepare(jdk, places.python_in(places.VENV), folder)
        return [*kernelspec.command(jdk, folder), "{connection_file}"]


def session(command: list[str]) -> list[Run]:
    """The time from a kernel's launch to its first result, and then that of each kind of cell."""
    manager = KernelManager()
    manager._kernel_spec = KernelSpec(argv=command, language="java")
    started = time.perf_counter()
    manager.start_kernel(stderr=subprocess.DEVNULL)
    client = manager.client()

    def seconds(code: str) -> float:
        time.sleep(PAUSES.uniform(0.05, 0.15))  # the kernel polls, so the moment matters
        sent = time.perf_counter()
        if client.execute(code, reply=True, timeout=120)["content"]["status"] != "ok":
            raise RuntimeError(f"{code} failed.")
        return time.perf_counter() - sent

    try:
        client.start_channels()
        client.wait_for_ready(timeout=120)
        times = [time.perf_counter() - started + seconds("1 + 1")]
        for cell in CELLS.values():
            times.append(statistics.median(seconds(cell.format(i=i)) for i in range(REPEATS)))
        return [Run(each, []) for each in times]
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def row(job: str, limit: str, race: Race) -> Row:
    return job, limit, race.ratio(), *race.times()


def rows() -> Iterator[Row]:
    old = released_jar()
    before, now = kernel_command(old), kernel_command(places.JAR)
    rounds = [zip(session(before), session(now), strict=True) for _ in range(KERNEL_ROUNDS)]
    jobs = ["Kernel start to first result", *CELLS]
    for kind, pairs in zip(jobs, zip(*rounds, strict=True), strict=True):
        yield row(kind, LIMIT, Race(list(pairs), (math.nan, math.nan)))
    hour = ["hvsr", data_file("UT.STN11.A2_C150.miniseed")]
    day = ["psd", f"{inputs.noise_files('Z')}/00.mseed"]
    areas = inputs.hazard_job(inputs.sources("areas", 41, 43, 73, 77, 1)[0])
    work: list[tuple[str, measure.Job, str, float]] = [
        ("Read an hour and compute H/V, with its health check", hour, LIMIT, 1e-12),
        ("Read a day and compute its noise PDF, with its health check", day, "", 1e-12),
        ("Hazard at 600 sites from 8 areas, with its checks", areas, "", 0.01),
    ]
    for name, job, limit, tolerance in work:
        race = measure.race((sides.ours(jar=old), job), (sides.ours(), job), rounds=21)
        measure.agreement(*race.answers(), tolerance)
        yield row(name, limit, race)
