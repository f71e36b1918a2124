"""Executes notebooks in the kernel and exports them. It runs inside the private environment."""

import re
import sys
import time
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode

from groundnote import kernelspec
from groundnote.export import to_html

__all__ = ["execute", "failure", "to_html"]

COLOURS = re.compile(r"\x1b\[[0-9;]*m")


def execute(notebook: NotebookNode, folder: Path) -> None:
    """Fills in the outputs, running in `folder`. It raises at the first cell that fails."""
    resources = {"metadata": {"path": str(folder)}}
    NotebookClient(notebook, kernel_name=kernelspec.NAME, resources=resources).execute()


def failure(notebook: NotebookNode) -> str | None:
    """The failed cell and the error shown under it. JJava's reply holds only its own frames."""
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            if output.output_type == "error":
                shown = COLOURS.sub("", "\n".join(output.traceback)).strip()
                return f"The cell\n\n{cell.source}\n\nsaid: {shown}"
    return None


def run(path: Path, html_folder: Path | None) -> bool:
    started = time.monotonic()
    try:
        notebook = nbformat.read(path, as_version=4)
    except (ValueError, AttributeError, nbformat.ValidationError):
        print(f"{path} is not a notebook.", file=sys.stderr)
        return False
    try:
        execute(notebook, path.resolve().parent)
    except CellExecutionError as error:
        print(f"{path} failed. {failure(notebook) or error.evalue}", file=sys.stderr)
        return False
    if html_folder:
        html_folder.mkdir(parents=True, exist_ok=True)
        (html_folder / f"{path.stem}.html").write_text(to_html(notebook, path.stem), "utf-8")
    print(f"{path} ran in {time.monotonic() - started:.0f} s.")
    return True


if __name__ == "__main__":
    html_argument, *names = sys.argv[1:]
    outcomes = [run(Path(name), Path(html_argument) if html_argument else None) for name in names]
    sys.exit(0 if all(outcomes) else 1)
