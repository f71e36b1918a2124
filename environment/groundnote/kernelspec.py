"""The kernel `groundnote`: JJava, with the library on its class path.

A clone writes Java's command into kernel.json. A wheel's kernel.json is fixed before Java's place
is known, so it runs `start`, which makes the same command. So does a clone's where Java could not
read a path, since the way round depends on the folder in which the kernel starts.
"""

import hashlib
import json
import os
import subprocess
import sys
import tempfile
import zipfile
from contextlib import suppress
from pathlib import Path

from groundnote import code_page, java, places
from groundnote.build import holds
from groundnote.java import Jdk
from groundnote.processes import SetupError, environment, hand_over, say, utf8_locale

NAME = "groundnote"
FONT = "org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"
ARCHIVE = "classes.jsa"
STAMP = "classes.made-for"
SHARED_FOLDER = Path(sys.prefix, "share", "groundnote", "kernel")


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


def spec(argv: list[str]) -> dict[str, object]:
    return {
        "argv": [*argv, "{connection_file}"],
        "display_name": "Groundnote (Java)",
        "language": "java",
        "interrupt_mode": "message",
    }


def jjava() -> Path:
    return places.kernel_folder("java") / "jjava.jar"


def own_folder() -> Path:
    """For the kernel's files. Those of a wheel go to the cache, as its folder may be read-only."""
    if not places.INSTALLED:
        return places.kernel_folder(NAME)
    return places.cache() / "kernels" / hashlib.sha256(os.fsencode(places.JAR)).hexdigest()[:12]


def made_for(jdk: Jdk) -> str:
    """The files that an archive depends on. Container images keep their times to whole seconds."""
    files = [jdk.java, jdk.home / "release", jjava(), places.JAR]
    return ascii([(str(file), file.stat().st_size, int(file.stat().st_mtime)) for file in files])


def prepared_folder(jdk: Jdk) -> Path | None:
    """The folder that is ready for this Java: the user's own, or that of all users."""
    wanted = made_for(jdk)
    return next((at for at in (own_folder(), SHARED_FOLDER) if holds(at / STAMP, wanted)), None)


def write_settings(folder: Path) -> None:
    """Quiets Java's log. On Linux, Java would also list the system's fonts in the home folder."""
    folder.mkdir(parents=True, exist_ok=True)
    files = {"logging.properties": b"handlers=java.util.logging.ConsoleHandler\n.level=SEVERE\n"}
    if sys.platform == "linux":
        font = folder / Path(FONT).name
        if not font.is_file():
            with zipfile.ZipFile(places.JAR) as jar:
                files[font.name] = jar.read(FONT)
        escaped = json.dumps(str(font))[1:-1]  # JSON and Java properties escape accents alike
        lines = ["version=1", "sequence.allfonts=default", "allfonts.default=Sans"]
        files["fonts.properties"] = "\n".join([*lines, f"filename.Sans={escaped}\n"]).encode()
    for name, content in files.items():
        partial = folder / f"{name}.{os.getpid()}"  # several kernels may start at once
        partial.write_bytes(content)
        partial.replace(folder / name)


def command(jdk: Jdk, folder: Path, *options: str, spark: bool = False) -> list[str]:
    """Runs JJava's jar itself: its own launcher takes any `java` from PATH and splits at blanks."""
    files = {
        "-Djava.util.logging.config.file": folder / "logging.properties",
        "-Dsun.awt.fontconfig": folder / "fonts.properties",
        "-XX:SharedArchiveFile": folder / ARCHIVE,
    }
    # Spark comes last: where both bring a library, ours is used, and the class archive still fits.
    jars = [jjava(), places.JAR, *([places.SPARK_JAR] if spark else [])]
    return [
        str(jdk.java),
        "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED",
        *(f"{option}={file}" for option, file in files.items() if os.path.isfile(file)),
        *java_options(),
        *options,
        "-cp",
        os.pathsep.join(map(str, jars)),
        "org.groundnote.notebook.internal.KernelMain",
    ]


def prepare(jdk: Jdk, python: Path, folder: Path) -> None:
    """Makes an archive of the classes that the kernel loads up to a first figure.

    The archive takes a quarter off the start. Java ignores one that is missing or stale, so a
    failure to make it costs only that time.
    """
    say("Preparing the kernel ...")
    (folder / STAMP).unlink(missing_ok=True)
    write_settings(folder)
    archive, partial = folder / ARCHIVE, folder / f"{ARCHIVE}.{os.getpid()}"
    if archive.exists():
        archive.chmod(0o600)  # Java makes it read-only, which Windows will not delete
        with suppress(PermissionError):  # on Windows, a running kernel holds it
            archive.unlink()
    argv = code_page.for_java(command(jdk, folder, f"-XX:ArchiveClassesAtExit={partial}"), folder)
    rehearsal = [str(python), "-m", "groundnote.rehearsal", json.dumps(spec(argv))]
    subprocess.run(rehearsal, cwd=folder, env=environment(), capture_output=True)
    with suppress(OSError):
        partial.replace(archive)
    (folder / STAMP).write_text(made_for(jdk), encoding="utf-8")


def java_paths(jdk: Jdk) -> list[Path]:
    """The places that Java's command names. Connection files are in the last two."""
    return [jdk.java, places.JAR, jjava(), places.cache(), Path(tempfile.gettempdir())]


def clone_spec(jdk: Jdk, python: Path, folder: Path, spark: bool) -> dict[str, object]:
    if all(map(code_page.fits, java_paths(jdk))):
        return {**spec(command(jdk, folder, spark=spark)), "env": utf8_locale()}
    starter = places.ENVIRONMENT / "wheel-build" / "kernel" / "start.py"
    variables = {"PYTHONPATH": str(places.ENVIRONMENT), "JAVA_HOME": str(jdk.home)}
    return {**spec([str(python), str(starter), *(["--spark"] if spark else [])]), "env": variables}


def install(jdk: Jdk, python: Path, spark: bool = False, all_users: bool = False) -> None:
    """Prepares the kernel if need be, and registers a clone's."""
    if not jjava().is_file():
        raise SetupError(f"JJava is not at {jjava()}. Install the Python package jjava.")
    folder = SHARED_FOLDER if all_users else prepared_folder(jdk) or own_folder()
    if not holds(folder / STAMP, made_for(jdk)):
        prepare(jdk, python, folder)
    if not places.INSTALLED:
        registered = clone_spec(jdk, python, folder, spark)
        partial = own_folder() / f"kernel.json.{os.getpid()}"  # a kernel may be starting
        partial.write_text(json.dumps(registered, indent=2), encoding="utf-8")
        partial.replace(own_folder() / "kernel.json")


def start(arguments: list[str]) -> int | str:
    """Runs the kernel. A text in place of an exit code goes to Jupyter's log."""
    try:
        jdk = java.find(trusting=True)
    except SetupError as error:
        return str(error)
    folder = own_folder()
    with suppress(OSError):  # the kernel can do without these files
        if prepared := prepared_folder(jdk):
            folder = prepared
        else:
            write_settings(folder)
    # On Windows this process stays, and Jupyter's kill would reach it alone.
    options = [f"-Dgroundnote.launcherPid={os.getpid()}"] if sys.platform == "win32" else []
    spark = arguments[0] == "--spark"
    connection_file = arguments[1 if spark else 0]
    argv = [*command(jdk, folder, *options, spark=spark), connection_file]
    argv = code_page.for_java(argv, Path.cwd())
    if not all(map(code_page.fits, argv)):
        print(code_page.problem([*java_paths(jdk), Path(connection_file)]), file=sys.stderr)
    return hand_over(argv, {**os.environ, **utf8_locale()})
