"""The two sides of a benchmark, as processes that time one run of a job when asked."""

import csv
import functools
import json
import math
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import psutil
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import KernelManager

from groundnote import build, java, kernelspec, places

HERE = Path(__file__).resolve().parent


@dataclass(frozen=True)
class Run:
    seconds: float
    answer: list[float]
    peak_mb: float = math.nan


class Gauge:
    """Measures the peak memory of one command; see peak.py."""

    def __init__(self) -> None:
        self.folder = tempfile.TemporaryDirectory()
        self.report = Path(self.folder.name, "peak")

    def around(self, command: Sequence[str]) -> list[str]:
        return [sys.executable, "-I", "-S", str(HERE / "peak.py"), str(self.report), *command]

    def peak_mb(self) -> float:
        with self.folder:
            return float(self.report.read_text("ascii")) if self.report.exists() else math.nan


class Side:
    """It reads a job's name and arguments from a line, and prints seconds and an answer."""

    def __init__(self, command: Sequence[str], one_core: bool = False, **variables: str) -> None:
        self.peak_mb = math.nan
        self.gauge = Gauge()
        self.process = subprocess.Popen(
            self.gauge.around(command),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
            env={**os.environ, **variables},
            preexec_fn=keep_to_one_core if one_core and sys.platform == "linux" else None,
        )

    def __enter__(self) -> "Side":
        return self

    def __exit__(self, *_: object) -> None:
        assert self.process.stdin
        self.process.stdin.close()
        self.process.wait()
        self.peak_mb = self.gauge.peak_mb()

    def run(self, job: Sequence[object]) -> Run:
        assert self.process.stdin and self.process.stdout
        print(json.dumps(job), file=self.process.stdin, flush=True)
        line = self.process.stdout.readline()
        if not line:
            sys.exit(f"The job {job[0]} failed; see the message above.")
        return Run(**json.loads(line))


def keep_to_one_core() -> None:
    if sys.platform == "linux":
        os.sched_setaffinity(0, [max(os.sched_getaffinity(0))])


@functools.cache
def java_command(jar: Path = places.JAR) -> tuple[str, ...]:
    """The jobs are compiled beforehand, so that the compiler counts in no time and no memory."""
    jdk, classes = java.find(), str(jar.with_name("benchmarks"))
    javac = str(jdk.java.with_name("javac"))
    source = ["-encoding", "UTF-8", "-proc:none", *map(str, HERE.glob("*.java"))]
    subprocess.run([javac, "-cp", str(jar), "-d", classes, *source], check=True)
    path = os.pathsep.join([classes, str(jar)])
    return str(jdk.java), "-Dgroundnote.store=none", "-cp", path


def ours(one_core: bool = False, heap_mb: int = 0, jar: Path = places.JAR) -> Side:
    threads = ["-Dgroundnote.threads=1"] if one_core else []
    limits = [f"-Xmx{heap_mb}m"] if heap_mb else []
    options = [*threads, *kernelspec.java_options(), *limits]
    return Side([*java_command(jar), *options, "Jobs"], one_core)


def frugal() -> Side:
    """Our side with a heap that grows only when it must, to show what a job needs."""
    heap = ["-XX:+UseSerialGC", "-Xms24m", "-Xmn16m", "-XX:MinHeapFreeRatio=10"]
    return Side([*java_command(), *heap, "-XX:MaxRAMPercentage=60", "Jobs"])


def command_line_survey(folder: str, options: list[str]) -> Run:
    """The jar as a user starts it, in a heap of 512 MB. The answer is the first site's peak."""
    command = [str(java.find().java), *kernelspec.java_options(), "-Xmx512m"]
    command += ["-jar", str(places.JAR), "survey", folder, f"{folder}.csv"]
    command += ["--out", f"{folder}-results", "--no-report", "--store", "none", *options]
    gauge, started = Gauge(), time.perf_counter()
    process = subprocess.run(gauge.around(command), stdout=subprocess.DEVNULL)
    seconds = time.perf_counter() - started
    if process.returncode:
        sys.exit("The survey failed; see the message above.")
    with Path(f"{folder}-results", "survey.csv").open(encoding="utf-8-sig") as file:
        first = next(csv.DictReader(file))
    return Run(seconds, [float(first["f0_hz"]), float(first["a0"])], gauge.peak_mb())


def peer(one_core: bool = False) -> Side:
    return Side(
        [str(build.ensure_peers()), str(HERE / "peer_jobs.py")], one_core, PYTHONWARNINGS="ignore"
    )


def openquake(folder: str, one_core: bool = False) -> Side:
    """The engine, with this folder as its home, where it keeps a database and its results."""
    python = build.ensure_openquake()
    home = {"HOME": folder, "USERPROFILE": folder}
    prepare = [str(python.with_name("oq")), "engine", "--upgrade-db"]
    done = subprocess.run(prepare, env={**os.environ, **home}, capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return Side([str(python), str(HERE / "openquake_jobs.py")], one_core, **home)


def first_figure(code: str, in_python: bool) -> Run:
    """The time from starting a kernel until the PNG of its first cell arrives."""
    manager = KernelManager(kernel_name=kernelspec.NAME)
    if in_python:
        argv = [str(build.ensure_peers()), "-m", "ipykernel_launcher", "-f", "{connection_file}"]
        manager._kernel_spec = KernelSpec(argv=argv, language="python")
    started = time.perf_counter()
    manager.start_kernel(cwd=str(HERE), stderr=subprocess.DEVNULL)
    client = manager.client()
    try:
        client.start_channels()
        client.wait_for_ready(timeout=120)
        client.execute(code)
        while True:
            content = client.get_iopub_msg(timeout=300)["content"]
            if "image/png" in content.get("data", {}):
                seconds = time.perf_counter() - started
                kernel = psutil.Process(getattr(manager.provisioner, "pid"))  # noqa: B009
                return Run(seconds, [], kernel.memory_info().rss / 2**20)
            if "traceback" in content:
                raise RuntimeError("\n".join(content["traceback"]))
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
