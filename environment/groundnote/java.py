"""Finds a JDK that is new enough, or says what was found and what to install."""

import os
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from groundnote.processes import SetupError, utf8_locale

OLDEST = 17
USUAL_PLACES = {
    "/usr/lib/jvm": "*/bin",
    "/Library/Java/JavaVirtualMachines": "*/Contents/Home/bin",
    "C:/Program Files": "*/jdk*/bin",
}
HOW_TO_INSTALL = (
    f"Install a JDK, version {OLDEST} or newer: Eclipse Temurin from adoptium.net (its archive"
    " needs no administrator), or `sudo apt install default-jdk` on Debian and Ubuntu."
    " Then put it first on PATH, or set JAVA_HOME to its folder."
)


@dataclass(frozen=True)
class Jdk:
    home: Path
    java: Path
    version: str


def compiling_java(home: Path) -> Path | None:
    """The `java` of a folder that holds a whole JDK."""
    java = shutil.which("java", path=home / "bin")
    whole = shutil.which("javac", path=home / "bin") and (home / "release").is_file()
    return Path(java) if java and whole else None


def declared(java: str) -> Jdk | None:
    """The JDK as its `release` file describes it, which spares each kernel start a run of Java."""
    home = Path(java).resolve().parents[1]
    if own := compiling_java(home):
        release = (home / "release").read_text(encoding="utf-8", errors="replace")
        version = re.search(r'^JAVA_VERSION="((\d+)[^"]*)"', release, re.MULTILINE)
        if version and int(version[2]) >= OLDEST:
            return Jdk(home, own, version[1])
    return None


def inspect(java: str) -> Jdk | str:
    """The JDK behind a `java` command, or the reason why it will not do."""
    try:
        answer = subprocess.run(
            [java, "-XshowSettings:properties", "-version"],
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=60,
            env={**os.environ, **utf8_locale()},
        )
    except (OSError, subprocess.TimeoutExpired):
        return f"{java} does not run"
    text = answer.stderr + answer.stdout
    version = re.search(r'version "((?:1\.)?(\d+)[^"]*)"', text)
    if not version:
        return f"{java} does not report a Java version"
    if int(version[2]) < OLDEST:
        return f"{java} is Java {version[1]}, which is too old"
    # The real path first, since Java may misprint an accent. macOS's stub needs Java's own word.
    stated = re.findall(r"java\.home = (.*)", text)
    for home in [Path(java).resolve().parents[1], *(Path(line.strip()) for line in stated)]:
        if own := compiling_java(home):
            return Jdk(home, own, version[1])
    return f"{java} is Java {version[1]} without a compiler (a JRE, not a JDK)"


def find(trusting: bool = False) -> Jdk:
    """The JDK in JAVA_HOME, else this conda environment's, else the first on PATH.

    `trusting` takes a JDK's word for its version, and does not try whether it runs.
    """
    problems = []
    # A hub or an editor may start this Python without activating its environment.
    conda = [Path(sys.prefix, folder, "bin") for folder in ("lib/jvm", "Library/lib/jvm")]
    candidates = [*(shutil.which("java", path=folder) for folder in conda), shutil.which("java")]
    if home := os.environ.get("JAVA_HOME"):
        candidates.insert(0, shutil.which("java", path=Path(home) / "bin"))
        if not candidates[0]:
            problems.append(f"JAVA_HOME is {home}, which holds no bin/java")
    for candidate in dict.fromkeys(filter(None, candidates)):
        found = (trusting and declared(candidate)) or inspect(candidate)
        if isinstance(found, Jdk):
            return found
        problems.append(found)
    what = "; ".join(problems) or "there is no java on PATH, and JAVA_HOME is not set"
    raise SetupError(f"Groundnote needs Java {OLDEST} or newer, but {what}.\n{remedy()}")


def remedy() -> str:
    for base, pattern in USUAL_PLACES.items():
        for folder in sorted(Path(base).glob(pattern)):
            found = inspect(str(folder / "java"))
            if isinstance(found, Jdk):
                return f"{HOW_TO_INSTALL}\nThis one is installed and will do: {found.home}"
    return HOW_TO_INSTALL
