"""Makes a folder that installs Groundnote without a network, on several kinds of computer."""

import shutil
import tempfile
from pathlib import Path

from groundnote import build, commands, places, samples
from groundnote.processes import SetupError, run, say
from groundnote.targets import PLATFORMS

INSTRUCTIONS = """Groundnote, to install without a network

Java:      a JDK, version 17 or newer
Python:    {pythons}
Computers: {platforms}

In this folder, run

    python3 install.py

or, on Windows, `py install.py`. It makes the folder groundnote in your home folder, and prints
the command that opens the course. `python3 install.py FOLDER` uses another folder.

samples/credits.tsv has the authors and licences of the data.
"""


def build_wheel(python: Path, folder: Path) -> Path:
    say("Building the wheel ...")
    options = ["--quiet", "--no-deps", "--wheel-dir", str(folder)]
    run([python, "-m", "pip", "wheel", *options, places.ROOT], "The wheel did not build.")
    return next(folder.glob("groundnote-*.whl"))


def make(
    folder: Path, wheel: Path | None, platforms: list[str], pythons: list[str], data: bool
) -> None:
    """A second run keeps the downloads of the first. One failure does not stop the rest."""
    if wheel and not (wheel.is_file() and wheel.match("groundnote-*.whl")):
        raise SetupError(f"{wheel} is not Groundnote's wheel, groundnote-VERSION-py3-none-any.whl.")
    if folder.exists() and not (folder / "wheels").is_dir() and any(folder.iterdir()):
        raise SetupError(f"{folder} holds other files. Name a new folder, or an earlier bundle.")
    jdk, python = commands.library(), commands.private_python()
    wheels = folder.resolve() / "wheels"
    wheels.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        # By way of a copy, since the wheel may be the one in this bundle.
        own = Path(shutil.copy(wheel, scratch)) if wheel else build_wheel(python, Path(scratch))
        for earlier in wheels.glob("groundnote-*.whl"):
            earlier.unlink()
        shutil.copyfile(own, wheels / own.name)
    shutil.copyfile(build.LAB_PACKAGES, folder / "requirements.txt")
    shutil.copyfile(places.ENVIRONMENT / "bundle" / "install.py", folder / "install.py")
    names = ", ".join(PLATFORMS[name].title for name in platforms)
    text = INSTRUCTIONS.format(pythons=", ".join(pythons), platforms=names)
    (folder / "README.txt").write_text(text, encoding="utf-8")

    failures = []
    try:
        targets = [f"{platform}:{version}" for platform in platforms for version in pythons]
        download: list[str | Path] = [python, "-m", "groundnote.wheelhouse", wheels, *targets]
        run(download, "Not every package arrived.")
    except SetupError as error:
        failures.append(str(error))
    if data:
        try:
            samples.fetch(jdk, [])
        except SetupError as error:
            failures.append(str(error))
        samples.copy_to(folder / "samples")
    if failures:
        raise SetupError(f"{' '.join(failures)} Run this again to complete {folder}.")
    size = sum(file.stat().st_size for file in folder.rglob("*") if file.is_file())
    say(f"The bundle in {folder} has {size / 1e6:.0f} MB. Its README.txt says how to install it.")
