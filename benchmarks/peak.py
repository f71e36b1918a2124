"""Runs a command, then writes the most resident memory of it or of any one child, in MB.

Linux counts the size of a parent towards its child's peak, so a small process must start it.

Usage: python3 peak.py FILE COMMAND...
"""

import subprocess
import sys


def children_mb() -> float:
    if sys.platform == "win32":
        return float("nan")
    import resource

    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


if __name__ == "__main__":
    status = subprocess.call(sys.argv[2:])
    with open(sys.argv[1], "w", encoding="ascii") as report:
        print(children_mb(), file=report)
    sys.exit(status)
