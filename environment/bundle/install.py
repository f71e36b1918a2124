"""Installs Groundnote from this folder, without a network. Usage: python3 install.py [FOLDER]"""

import argparse
import os
import subprocess
import sys
from pathlib import Path

BUNDLE = Path(__file__).resolve().parent


def run(command: "list[str | Path]", failure: str, **variables: str) -> None:
    if subprocess.call([str(part) for part in command], env={**os.environ, **variables}) != 0:
        sys.exit(failure)


def install(folder: Path) -> None:
    venv = folder / ".venv"
    scripts = venv / ("Scripts" if sys.platform == "win32" else "bin")
    print(f"Installing Groundnote in {folder} ...", flush=True)
    run(
        [sys.executable, "-m", "venv", venv],
        f"Python cannot make {venv}. On Debian and Ubuntu, it needs the package python3-venv.",
    )
    offline = ["--quiet", "--no-index", "--find-links", str(BUNDLE / "wheels")]
    own = (BUNDLE / "wheels").glob("groundnote-*.whl")
    packages = ["-r", str(BUNDLE / "requirements.txt"), *map(str, own)]
    run(
        [scripts / "python", "-m", "pip", "--isolated", "install", *offline, *packages],
        "The packages did not install. README.txt lists the computers that this bundle serves.",
    )
    again = "Mend that, then run install.py again."
    run([scripts / "groundnote", "setup"], again)
    samples = BUNDLE / "samples"
    if sets := sorted(entry.name for entry in samples.glob("*") if entry.is_dir()):
        run(
            [scripts / "groundnote", "fetch", *sets],
            "Groundnote is installed, but the bundle's data are incomplete.",
            GROUNDNOTE_DATA=str(samples),
            GROUNDNOTE_OFFLINE="1",
        )
    print(f'Done. To open the course, run:\n\n    "{scripts / "groundnote"}" lab "{folder}"\n')
    if sys.platform == "win32":
        print("In PowerShell, put & before it.")


if __name__ == "__main__":
    if sys.version_info < (3, 10):  # noqa: UP036
        sys.exit("Groundnote needs Python 3.10 or newer, and this is " + sys.version.split()[0])
    parser = argparse.ArgumentParser(description="Installs Groundnote without a network.")
    parser.add_argument("folder", nargs="?", default="~/groundnote", metavar="FOLDER")
    install(Path(parser.parse_args().folder).expanduser().resolve())
