"""Times every notebook in a kernel with two cores and 2 GB of heap, and names its slowest cell."""

import os
import tempfile
import time
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from unittest import mock

import nbformat
from nbformat import NotebookNode

from groundnote import notebooks, places

HEADINGS = ("Notebook", "Seconds", "Slowest cell (s)", "That cell starts with")


def seconds(cell: NotebookNode) -> float:
    stamps = cell.metadata.get("execution")
    if not stamps:
        return 0
    start, end = (
        datetime.fromisoformat(stamps[key].replace("Z", "+00:00"))
        for key in ("iopub.status.busy", "iopub.status.idle")
    )
    return (end - start).total_seconds()


def timed(path: Path) -> tuple[float, NotebookNode]:
    """It runs in an empty folder with an empty store, as on a student's first try."""
    notebook = nbformat.read(path, as_version=4)
    with tempfile.TemporaryDirectory() as folder:
        variables = {
            "JDK_JAVA_OPTIONS": "-Xmx2g -XX:ActiveProcessorCount=2",
            "GROUNDNOTE_STORE": str(Path(folder) / "store"),
            "GROUNDNOTE_DATA": os.environ.get("GROUNDNOTE_DATA", str(places.REFERENCE)),
        }
        started = time.perf_counter()
        with mock.patch.dict(os.environ, variables):
            notebooks.execute(notebook, Path(folder))
        return time.perf_counter() - started, notebook


def rows() -> Iterator[tuple[str, ...]]:
    total = 0.0
    for path in sorted(places.NOTEBOOKS.glob("**/[0-9]*.ipynb")):
        whole, notebook = timed(path)
        total += whole
        slowest = max(notebook.cells, key=seconds)
        start = slowest.source.splitlines()[0][:60].replace("|", "\\|")
        name = path.relative_to(places.NOTEBOOKS).with_suffix("").as_posix()
        yield name, f"{whole:.0f}", f"{seconds(slowest):.1f}", f"`{start}`"
    yield "All", f"{total:.0f}", "", ""
