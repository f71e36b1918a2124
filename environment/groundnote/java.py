"""Finds a JDK that is new enough, or says what was found and what to install."""

import os
import re
import shutil
import subprocess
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
        own = shutil.which("java", path=home / "bin")
        if own and shutil.which("javac", path=home / "bin") and (home / "release").is_file():
            return Jdk(home, Path(own), version[1])
    return f"{java} is Java {version[1]} without a compiler (a JRE, not a JDK)"


def find() -> Jdk:
    """The JDK in JAVA_HOME, else the first on PATH."""
    problems = []
    candidates = [shutil.which("java")]
    if home := os.environ.get("JAVA_HOME"):
        candidates.insert(0, shutil.which("java", path=Path(home) / "bin"))
        if not candidates[0]:
            problems.append(f"JAVA_HOME is {home}, which holds no bin/java")
    for candidate in dict.fromkeys(filter(None, candidates)):
        found = inspect(candidate)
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
