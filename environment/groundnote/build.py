"""Builds the jar and the Python environment, each only when its inputs have changed."""

import hashlib
import shutil
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path

from groundnote import places
from groundnote.java import Jdk
from groundnote.processes import SetupError, run, say

LAB_PACKAGES = places.ENVIRONMENT / "requirements.txt"
TEST_PACKAGES = places.ENVIRONMENT / "requirements-test.txt"
OPENQUAKE_PYTHON = (3, 11)
JAR_STAMP = places.JAR.with_suffix(".sources")
SPARK_MODULE = ["-Pspark", "--projects", "spark"]


def fingerprint(files: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for file in sorted(files):
        digest.update(file.relative_to(places.ROOT).as_posix().encode() + file.read_bytes())
    return digest.hexdigest()


def holds(stamp: Path, value: str) -> bool:
    return stamp.is_file() and stamp.read_text(encoding="utf-8") == value


def jar_fingerprint() -> str:
    module = places.ROOT / "kernel-lib"
    sources = [file for file in (module / "src" / "main").rglob("*") if file.is_file()]
    tables = (places.ROOT / "data-samples").rglob("*.csv")
    legal = [places.ROOT / "LICENSE", places.ROOT / "NOTICE", places.ROOT / "docs" / "notices.md"]
    legal += (places.ROOT / "licenses").iterdir()
    return fingerprint([places.ROOT / "pom.xml", module / "pom.xml", *sources, *tables, *legal])


def jar_is_current() -> bool:
    return places.JAR.is_file() and holds(JAR_STAMP, jar_fingerprint())


def maven_command() -> str:
    wrapper = places.ROOT / ("mvnw.cmd" if sys.platform == "win32" else "mvnw")
    return shutil.which("mvn") or str(wrapper)


def maven_repository() -> Path:
    return places.cache() / "maven" / "repository"


def maven(
    jdk: Jdk, arguments: list[str], failure: str, variables: Mapping[str, str] | None = None
) -> None:
    repository = maven_repository()
    options = ["--batch-mode", "--no-transfer-progress", f"-Dmaven.repo.local={repository}"]
    variables = {"JAVA_HOME": str(jdk.home), **(variables or {})}
    run([maven_command(), *options, *arguments], failure, variables)


def ensure_jar(jdk: Jdk) -> None:
    if jar_is_current():
        return
    say(f"Building the library with Java {jdk.version} ...")
    sources = jar_fingerprint()
    JAR_STAMP.unlink(missing_ok=True)
    failure = "The build failed; see Maven's message above. The first build needs a network."
    maven(jdk, ["--quiet", "-Dmaven.test.skip", "package"], failure)
    JAR_STAMP.write_text(sources, encoding="utf-8")


def ensure_spark(jdk: Jdk) -> None:
    """Builds the optional module against the library's jar. Spark stays in Maven's repository."""
    module = places.ROOT / "spark"
    repository = maven_repository()
    stamp = places.SPARK_JAR.with_suffix(".sources")
    own = fingerprint([module / "pom.xml", *(module / "src" / "main").rglob("*.java")])
    sources = f"{own} {jar_fingerprint()} {repository}"
    downloaded = (repository / "org" / "apache" / "spark").is_dir()
    if downloaded and places.SPARK_JAR.is_file() and holds(stamp, sources):
        return
    say("Building the Spark module ...")
    stamp.unlink(missing_ok=True)
    options = ["--quiet", "-Dmaven.test.skip", f"-Drepository.url={repository.as_uri()}"]
    failure = "The Spark module did not build; see Maven's message above. It needs a network once."
    maven(jdk, [*SPARK_MODULE, *options, "package"], failure)
    stamp.write_text(sources, encoding="utf-8")


def packages_stamp(requirements: Path, venv: Path) -> Path:
    return venv / f"{requirements.stem}.installed"


def has_packages(requirements: Path, venv: Path = places.VENV) -> bool:
    stamp = packages_stamp(requirements, venv)
    return places.python_in(venv).exists() and holds(stamp, fingerprint([requirements]))


def ensure_packages(requirements: Path, venv: Path = places.VENV, *pip_options: str) -> Path:
    """Installs pinned packages in a private environment, and returns its Python."""
    python = places.python_in(venv)
    if has_packages(requirements, venv):
        return python
    say(f"Installing the Python packages of {requirements.name} in {venv.name} ...")
    if not python.exists():
        failure = "Python cannot make an environment. On Debian and Ubuntu, install python3-venv."
        try:
            run([sys.executable, "-m", "venv", "--clear", venv], failure)
        except (SetupError, KeyboardInterrupt):
            python.unlink(missing_ok=True)  # or the next start would take it for whole
            raise
    options = ["--quiet", "--disable-pip-version-check", "--cache-dir", str(places.cache() / "pip")]
    failure = "The packages did not install; see pip's message above. This step needs a network."
    run([python, "-m", "pip", "install", *options, *pip_options, "-r", requirements], failure)
    packages_stamp(requirements, venv).write_text(fingerprint([requirements]), encoding="utf-8")
    return python


def ensure_peers() -> Path:
    """The programs that we compare with, apart from the users' environment."""
    return ensure_packages(places.ENVIRONMENT / "requirements-peers.txt", places.PEERS_VENV)


def ensure_openquake() -> Path:
    """The OpenQuake engine, which only some benchmarks need. Its pins leave out GDAL."""
    requirements = places.ENVIRONMENT / "requirements-openquake.txt"
    if sys.version_info[:2] < OPENQUAKE_PYTHON:
        raise SetupError("The OpenQuake engine needs Python 3.11 or later.")
    return ensure_packages(requirements, places.OPENQUAKE_VENV, "--no-deps")
