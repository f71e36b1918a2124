"""Runs the benchmarks, after installing the peers in environments of their own.

Usage: python3 benchmarks/run.py [TABLE...] [JOB...]
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "environment"))

from groundnote import build, cli
from groundnote.processes import SetupError, run

HERE = Path(__file__).resolve().parent
OWN_TABLES = {"floors", "cores", "tenfold", "notebooks"}
ENGINE_JOBS = {"hazard", "decluster"}

if __name__ == "__main__":
    try:
        _, python = cli.set_up()
        asked = set(sys.argv[1:])
        jobs = asked - OWN_TABLES - {"peers"}
        if not asked or asked - {"floors", "notebooks"}:
            build.ensure_peers()
        if ("peers" in asked or not asked & OWN_TABLES) and (not jobs or jobs & ENGINE_JOBS):
            build.ensure_openquake()
        run([python, HERE / "tables.py", *sys.argv[1:]], "The benchmark did not finish.")
    except SetupError as error:
        sys.exit(str(error))
