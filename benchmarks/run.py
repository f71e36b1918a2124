"""Runs the benchmarks. Each peer is installed in an environment of its own when first needed.

Usage: python3 benchmarks/run.py [TABLE...] [JOB...]
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "environment"))

from groundnote import cli
from groundnote.processes import SetupError, run

HERE = Path(__file__).resolve().parent

if __name__ == "__main__":
    try:
        _, python = cli.set_up()
        run([python, HERE / "tables.py", *sys.argv[1:]], "The benchmark did not finish.")
    except SetupError as error:
        sys.exit(str(error))
