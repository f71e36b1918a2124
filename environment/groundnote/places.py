"""Where things are, in a clone or in an installed wheel."""

import os
import sys
from contextlib import suppress
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
INSTALLED = (PACKAGE / "files").is_dir()

# The wheel's `files` holds a part of the clone, in the same layout.
ROOT = PACKAGE / "files" if INSTALLED else PACKAGE.parents[1]
ENVIRONMENT = ROOT / "environment"
NOTEBOOKS = ROOT / "notebooks"
JAR = (ROOT if INSTALLED else ROOT / "kernel-lib" / "target") / "groundnote-all.jar"

# Only in a clone.
VENV = ROOT / ".venv"
PEERS_VENV = ROOT / ".venv-peers"
OPENQUAKE_VENV = ROOT / ".venv-openquake"
SPARK_JAR = ROOT / "spark" / "target" / "groundnote-spark.jar"
REFERENCE = ROOT.parent / "shared" / "reference"


def cache() -> Path:
    """The cache folder. The library finds it by the same rule."""
    if chosen := os.environ.get("GROUNDNOTE_CACHE"):
        return Path(chosen).expanduser().resolve()
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    usual = Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")
    return Path(base or usual) / "groundnote"


def kernel_folder(name: str) -> Path:
    """The folder of a kernel: `groundnote`, or JJava's own, `java`."""
    prefix = VENV
    if INSTALLED:
        # pip's place for data files: the environment, or the user's base after `--user`.
        # Each package is looked up by itself, since the two may lie in different places.
        from importlib.metadata import PackageNotFoundError, files

        with suppress(PackageNotFoundError):
            for file in files("jjava" if name == "java" else name) or []:
                if file.parts[-3:] == ("kernels", name, "kernel.json"):
                    return Path(str(file.locate())).resolve().parent
        prefix = Path(sys.prefix)
    return prefix / "share" / "jupyter" / "kernels" / name


def python_in(venv: Path) -> Path:
    return venv / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
