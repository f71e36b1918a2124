"""Runs every notebook, and writes docs/gallery.md, its images and docs/case-studies.md.

After `lab.py test` and `lab.py fetch`, run `.venv/bin/python environment/showcase.py`.
A notebook's figure is that of its cell tagged `gallery`, with the `caption` in the cell's metadata.
"""

import base64
import io
import os
import sys
import tempfile
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from PIL import Image

import case_study_table
from groundnote import notebooks, places, processes

DOCS = places.ROOT / "docs"
OPENING = """# Gallery

One figure from each notebook, as it draws it. The label at a figure's top right says where its data
come from; one without a label is theory. `environment/showcase.py` writes this page.
"""


def executed(path: Path) -> NotebookNode:
    print(f"Running {path.name}", flush=True)
    notebook: NotebookNode = nbformat.read(path, as_version=4)
    with tempfile.TemporaryDirectory() as folder:
        notebooks.execute(notebook, Path(folder))
    if case_study_table.used_stand_ins(notebook):
        sys.exit(f"{path.name} found no open data. Run `lab.py fetch` first.")
    return notebook


def save_small(png: bytes, path: Path) -> None:
    """At the size that it has on a page and in 256 colours, a figure is a tenth of the bytes."""
    image = Image.open(io.BytesIO(png)).convert("RGB").reduce(2)
    path.parent.mkdir(parents=True, exist_ok=True)
    image.quantize(256).save(path, optimize=True)


def gallery_entry(path: Path, notebook: NotebookNode) -> str:
    (cell,) = [cell for cell in notebook.cells if "gallery" in cell.metadata.get("tags", [])]
    image = f"images/gallery/{path.stem}.png"
    save_small(base64.b64decode(cell.outputs[-1].data["image/png"]), DOCS / image)
    title = case_study_table.title(notebook)
    return (
        f"## [{title}](../{path.relative_to(places.ROOT).as_posix()})\n\n"
        f"{cell.metadata.caption}\n\n![{cell.metadata.caption}]({image})\n"
    )


def write_pages(runs: dict[Path, NotebookNode]) -> None:
    entries = [gallery_entry(path, notebook) for path, notebook in runs.items()]
    (DOCS / "gallery.md").write_text("\n".join([OPENING, *entries]), "utf-8", newline="\n")
    rows = [
        row
        for path, notebook in runs.items()
        if path.parent.name == "case-studies"
        for row in case_study_table.rows_of(notebook, path.stem)
    ]
    case_study_table.PAGE.write_text(case_study_table.page(rows), "utf-8", newline="\n")


if __name__ == "__main__":
    os.environ.update(processes.environment())
    folders = [places.NOTEBOOKS / "methods", places.NOTEBOOKS / "case-studies"]
    paths = [path for folder in folders for path in sorted(folder.glob("*.ipynb"))]
    write_pages({path: executed(path) for path in paths})
