"""Says what is in place and what is missing. It changes nothing."""

import importlib.util
import os
import shutil
import sys

from groundnote import build, java, kernelspec, places
from groundnote.processes import SetupError, say


def report() -> None:
    problems = []

    def line(state: str, what: str) -> None:
        say(f"{state:8}{what}")
        if state == "MISSING":
            problems.append(what)

    line("ok", f"Python {sys.version.split()[0]} at {sys.executable}")
    if not importlib.util.find_spec("ensurepip"):
        line("MISSING", "Python's venv module. On Debian and Ubuntu, install python3-venv.")
    try:
        jdk = java.find()
        line("ok", f"Java {jdk.version} at {jdk.home}")
    except SetupError as error:
        line("MISSING", str(error))
    if shutil.which("mvn"):
        line("ok", f"Maven at {build.maven_command()}")
    else:
        line("to do", "Maven is not on PATH; the first build downloads it")
    for done, what in [
        (build.has_packages(build.LAB_PACKAGES), f"Python packages in {places.VENV}"),
        (build.jar_is_current(), f"the library, {places.JAR}"),
        ((kernelspec.FOLDER / "kernel.json").is_file(), f"the kernel {kernelspec.NAME}"),
    ]:
        line("ok" if done else "to do", what if done else f"{what}; the next start makes it")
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
