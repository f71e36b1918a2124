"""Prints the tables of docs/benchmarks.md, or a part of them. Start it through run.py."""

import sys
from collections.abc import Callable, Iterable, Sequence

import compare
import floors
import growth
import lessons
import release
from groundnote.processes import SetupError
from measure import Row

# Each table's headings, its jobs, and what gives the rows of one job.
TABLES: dict[str, tuple[Row, Sequence[str], Callable[[str], Iterable[Row]]]] = {
    "peers": (compare.HEADINGS, list(compare.JOBS), lambda job: compare.JOBS[job]()),
    "floors": (floors.HEADINGS, ["floors"], lambda _: floors.rows()),
    "cores": (growth.CORE_HEADINGS, list(growth.JOBS), growth.cores),
    "tenfold": (growth.SIZE_HEADINGS, list(growth.JOBS), growth.tenfold),
    "release": (release.HEADINGS, ["release"], lambda _: release.rows()),
    "notebooks": (lessons.HEADINGS, ["notebooks"], lambda _: lessons.rows()),
}


def show(row: Row) -> None:
    print(f"| {' | '.join(row)} |", flush=True)


def main(words: set[str]) -> None:
    jobs = {job for _, names, _ in TABLES.values() for job in names} - set(TABLES)
    if unknown := words - jobs - set(TABLES):
        choice = f"the tables {', '.join(TABLES)} and the jobs {', '.join(sorted(jobs))}"
        sys.exit(f"{', '.join(unknown)} is unknown. Choose from {choice}.")
    for table, (headings, names, rows) in TABLES.items():
        chosen = [name for name in names if name in words or not words & jobs]
        if chosen and (table in words or not words & set(TABLES)):
            show(headings)
            print("|---" * len(headings) + "|")
            for name in chosen:
                for row in rows(name):
                    show(row)
            print()


if __name__ == "__main__":
    try:
        main(set(sys.argv[1:]))
    except SetupError as error:
        sys.exit(str(error))
