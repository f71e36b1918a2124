"""Registers JJava, with the library on its class path, as the kernel `groundnote`."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

from groundnote import places
from groundnote.build import holds
from groundnote.java import Jdk
from groundnote.processes import environment, say, utf8_locale

NAME = "groundnote"
FOLDER = places.KERNELS / NAME
JJAVA = places.KERNELS / "java" / "jjava.jar"
FONT = "org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"


def java_options() -> list[str]:
    """How the kernel's Java runs; the benchmarks use the same."""
    options = [
        "-Djava.awt.headless=true",
        "-Dfile.encoding=UTF-8",
        "-XX:+UseParallelGC",
        "-XX:MaxRAMPercentage=60",
        "-XX:MaxNewSize=256m",  # so that short-lived arrays reuse memory that is already mapped
        "-Xlog:disable",
    ]
    if sys.platform == "linux":
        # Large arrays are the usual allocation. Without huge pages, touching them is slow.
        options += ["-XX:+UseTransparentHugePages"]
    return options


def font_options() -> list[str]:
    """On Linux, Java would scan the system's fonts and keep the list in the home folder."""
    if sys.platform != "linux":
        return []
    font = FOLDER / Path(FONT).name
    if not font.is_file():
        with zipfile.ZipFile(places.JAR) as jar:
            font.write_bytes(jar.read(FONT))
    configuration = FOLDER / "fonts.properties"
    escaped = json.dumps(str(font))[1:-1]  # JSON and Java properties escape accents alike
    lines = ["version=1", "sequence.allfonts=default", "allfonts.default=Sans"]
    configuration.write_text("\n".join([*lines, f"filename.Sans={escaped}\n"]), encoding="ascii")
    return [f"-Dsun.awt.fontconfig={configuration}"]


def write(jdk: Jdk, archive_option: str, spark: bool = False) -> None:
    """Runs JJava's jar itself: its own launcher takes any `java` from PATH and splits at blanks."""
    logging = FOLDER / "logging.properties"
    logging.write_text("handlers=java.util.logging.ConsoleHandler\n.level=SEVERE\n", "ascii")
    # Spark comes last: where both bring a library, ours is used, and the class archive still fits.
    jars = [JJAVA, places.JAR, *([places.SPARK_JAR] if spark else [])]
    spec = {
        "argv": [
            str(jdk.java),
            "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED",
            f"-Djava.util.logging.config.file={logging}",
            archive_option,
            *java_options(),
            *font_options(),
            "-cp",
            os.pathsep.join(map(str, jars)),
            "org.dflib.jjava.distro.JJava",
            "{connection_file}",
        ],
        "display_name": "Groundnote (Java)",
        "language": "java",
        "interrupt_mode": "message",
        "env": utf8_locale(),
    }
    (FOLDER / "kernel.json").write_text(json.dumps(spec, indent=2), encoding="utf-8")


def install(jdk: Jdk, python: Path, spark: bool = False) -> None:
    """Registers the kernel, with an archive of the classes that it loads up to a first figure.

    The archive takes a quarter off the start. Java ignores one that is missing or stale, so a
    failure to make it costs only that time.
    """
    FOLDER.mkdir(parents=True, exist_ok=True)
    archive = FOLDER / "classes.jsa"
    stamp = FOLDER / "classes.made-for"
    made_for = f"{jdk} {places.JAR} {places.JAR.stat().st_mtime_ns} {JJAVA.stat().st_mtime_ns}"
    if not holds(stamp, made_for):
        say("Preparing the kernel ...")
        if archive.exists():
            archive.chmod(0o600)  # Java makes it read-only, which Windows will not delete
            archive.unlink()
        write(jdk, f"-XX:ArchiveClassesAtExit={archive}")
        subprocess.run(
            [python, "-m", "groundnote.rehearsal"], env=environment(), capture_output=True
        )
        stamp.write_text(made_for, encoding="utf-8")
    write(jdk, f"-XX:SharedArchiveFile={archive}", spark)
