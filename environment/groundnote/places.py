"""Where things are. The launcher writes only to the checkout and the user's cache."""

import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ENVIRONMENT = ROOT / "environment"
VENV = ROOT / ".venv"
PEERS_VENV = ROOT / ".venv-peers"
OPENQUAKE_VENV = ROOT / ".venv-openquake"
JAR = ROOT / "kernel-lib" / "target" / "groundnote-all.jar"
SPARK_JAR = ROOT / "spark" / "target" / "groundnote-spark.jar"
KERNELS = VENV / "share" / "jupyter" / "kernels"
NOTEBOOKS = ROOT / "notebooks"
REFERENCE = ROOT.parent / "shared" / "reference"


def cache() -> Path:
    """The cache folder. The library finds it by the same rule."""
    if chosen := os.environ.get("GROUNDNOTE_CACHE"):
        return Path(chosen).expanduser().resolve()
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    usual = Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")
    return Path(base or usual) / "groundnote"


def python_in(venv: Path) -> Path:
    return venv / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
