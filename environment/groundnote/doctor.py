"""Says what is in place and what is missing. It changes nothing."""

import importlib.util
import os
import shutil
import sys
from collections.abc import Iterator

from groundnote import build, code_page, java, kernelspec, places
from groundnote.processes import SetupError, say


def step(done: bool, what: str) -> tuple[str, str]:
    return ("ok", what) if done else ("to do", f"{what}; the next start makes it")


def clone_parts() -> Iterator[tuple[str, str]]:
    if not importlib.util.find_spec("ensurepip"):
        yield "MISSING", "Python's venv module. On Debian and Ubuntu, install python3-venv."
    if shutil.which("mvn"):
        yield "ok", f"Maven at {build.maven_command()}"
    else:
        yield "to do", "Maven is not on PATH; the first build downloads it"
    yield step(build.has_packages(build.LAB_PACKAGES), f"Python packages in {places.VENV}")
    yield step(build.jar_is_current(), f"the library, {places.JAR}")
    registered = (kernelspec.own_folder() / "kernel.json").is_file()
    yield step(registered, f"the kernel {kernelspec.NAME}")


def wheel_parts(jdk: java.Jdk | None) -> Iterator[tuple[str, str]]:
    files = {
        "the library": places.JAR,
        "JJava": kernelspec.jjava(),
        f"the kernel {kernelspec.NAME}": places.kernel_folder(kernelspec.NAME) / "kernel.json",
    }
    for what, file in files.items():
        if file.is_file():
            yield "ok", f"{what}, {file}"
        else:
            yield "MISSING", f"{what}, {file}. Install the wheel again."
    if not importlib.util.find_spec("jupyterlab"):
        yield "MISSING", "JupyterLab. Install the wheel again."
    if jdk and all(file.is_file() for file in files.values()):
        yield step(bool(kernelspec.prepared_folder(jdk)), "the files for a faster kernel start")


def report() -> None:
    problems = []

    def line(state: str, what: str) -> None:
        say(f"{state:8}{what}")
        if state == "MISSING":
            problems.append(what)

    line("ok", f"Python {sys.version.split()[0]} at {sys.executable}")
    jdk = None
    try:
        jdk = java.find()
        line("ok", f"Java {jdk.version} at {jdk.home}")
    except SetupError as error:
        line("MISSING", str(error))
    for state, what in wheel_parts(jdk) if places.INSTALLED else clone_parts():
        line(state, what)
    if jdk and (unreadable := code_page.problem(kernelspec.java_paths(jdk))):
        line("MISSING", f"A path that Java can read: {unreadable}")
    cache = places.cache()
    nearest = next(folder for folder in [cache, *cache.parents] if folder.exists())
    if os.access(nearest, os.W_OK):
        line("ok", f"cache in {cache}")
    else:
        line("MISSING", f"A cache: {cache} is read-only. Set GROUNDNOTE_CACHE to another folder.")
    if data := os.environ.get("GROUNDNOTE_DATA"):
        line("ok" if os.path.isdir(os.path.expanduser(data)) else "MISSING", f"data in {data}")
    if problems:
        raise SetupError("Mend what is MISSING, then run this again.")
