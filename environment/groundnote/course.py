"""Copies the notebooks and the manual to a folder. It never replaces a file."""

import json
import os
from pathlib import Path

from groundnote import places
from groundnote.processes import SetupError

FIRST_NOTEBOOK = "notebooks/00-start.ipynb"
HANDOUT_MARK = ".groundnote-handout"

# In the clone's layout, so that the links between them hold.
PATTERNS = [
    "README.md",
    "LICENSE",
    "NOTICE",
    "CITATION.cff",
    "notebooks/**/*.ipynb",
    "docs/**/*",
    "data-samples/**/*",
    "licenses/*",
]


def files() -> list[Path]:
    """Relative to the root, without Jupyter's checkpoints and other hidden files."""
    found = [file for pattern in PATTERNS for file in places.ROOT.glob(pattern) if file.is_file()]
    relative = [file.relative_to(places.ROOT) for file in found]
    return sorted(file for file in relative if not any(part[0] == "." for part in file.parts))


def without_solutions(notebook: Path) -> bytes:
    """Outputs go too: in a clone, they may show the answers that the instructor tried."""
    try:
        content = json.loads(notebook.read_bytes())
        cells = [c for c in content["cells"] if "solution" not in c["metadata"].get("tags", [])]
    except (ValueError, KeyError, TypeError) as error:
        raise SetupError(f"{notebook} is not a notebook.") from error
    for cell in cells:
        if cell.get("cell_type") == "code":
            cell.update(outputs=[], execution_count=None)
    return (json.dumps({**content, "cells": cells}, indent=1, ensure_ascii=False) + "\n").encode()


def add(target: Path, content: bytes) -> None:
    """A half-written file would pass for a student's work, and never be mended."""
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(f".{target.name}.{os.getpid()}")
    try:
        partial.write_bytes(content)
        partial.rename(target)
    finally:
        partial.unlink(missing_ok=True)


def make(folder: Path) -> None:
    if folder.exists() and not folder.is_dir():
        raise SetupError(f"{folder} is a file. Name a folder for the notebooks.")
    if any(folder.resolve().is_relative_to(places.ROOT / Path(p).parts[0]) for p in PATTERNS):
        raise SetupError(f"{folder} lies among the originals. Name a folder elsewhere.")
    folder.mkdir(parents=True, exist_ok=True)


def copy(folder: Path) -> str:
    """Adds the files that `folder` lacks, and says what it did. A handout gets no solutions."""
    make(folder)
    solutions = not (folder / HANDOUT_MARK).exists()
    added = kept = 0
    for file in files():
        source, is_notebook = places.ROOT / file, file.suffix == ".ipynb"
        if os.path.lexists(folder / file):
            kept += is_notebook
            continue
        strip = is_notebook and not solutions
        add(folder / file, without_solutions(source) if strip else source.read_bytes())
        added += is_notebook
    kind = "" if solutions else " without solutions"
    return f"Notebooks in {folder}: {added} copied{kind}, {kept} already there and left alone."


def hand_out(folder: Path, solutions: bool) -> str:
    """Refuses a folder of the other kind, whose notebooks would stay as they are."""
    mark = folder / HANDOUT_MARK
    if solutions and mark.exists():
        raise SetupError(f"{folder} is a handout without solutions. Name another folder.")
    if not solutions and not mark.exists():
        if any((folder / file).exists() for file in files() if file.suffix == ".ipynb"):
            raise SetupError(f"{folder} has notebooks that may hold solutions. Name a new folder.")
        make(folder)
        add(mark, b"While this file is here, notebooks are added without their solutions.\n")
    return copy(folder)
