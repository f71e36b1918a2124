"""The table of docs/case-studies.md, from executed notebooks.

Values come from the comparison that ends a case study. Figures come from the cells whose metadata
has `redraws`, with the paper's `figure`, what it `shows`, and how ours `differs` if it does.
"""

import html
import re
from collections import Counter
from typing import NamedTuple

from nbformat import NotebookNode

from groundnote import places

PAGE = places.ROOT / "docs" / "case-studies.md"
KINDS = ("Published inputs", "Open data", "Simulated")
OPENING = """# The case studies beside their papers

Each row is a published figure or value, set against a run of our notebook.
`environment/showcase.py` writes this page, and the tests fail when a run no longer gives it.

The field records of these studies were never released. A *simulated* campaign takes its inputs from
the paper, so a match there shows that the method recovers what was put in, and does not confirm the
paper. Rows of *published inputs* and *open data* are reproductions.

A value **matches** if it rounds to the published one or lies in its range. It is **close** within
10 %, unless it is a year or an intensity. Else it **misses**. A figure is **redrawn** if ours shows
the same quantities; no number tests that. Figures without a row, such as geological maps, are not
redrawn.

The papers are Strollo (2010) for Cologne, Gubbio and Istanbul, Strollo et al. (2012) for Potenza,
Strollo (2010, figures 5.x) and Ullah (2016) for Bishkek and Central Asia, and Condarelli et al.
(2009) for Catania. Each notebook ends with the references.
"""


class Row(NamedTuple):
    study: str
    quantity: str
    published: str
    ours: str
    data: str
    verdict: str
    remark: str


def title(notebook: NotebookNode) -> str:
    return str(notebook.cells[0].source.splitlines()[0].removeprefix("# "))


def shown(cell: NotebookNode) -> str:
    """The HTML of a cell's value."""
    return str(cell.outputs[-1].data["text/html"])


def used_stand_ins(notebook: NotebookNode) -> bool:
    """Whether the run lacked an open data set, and so gave other numbers than the page's."""
    return any(
        "SIMULATED stand-in" in output.get("data", {}).get("text/plain", "")
        for cell in notebook.cells
        for output in cell.get("outputs", [])
    )


def link(name: str) -> str:
    label = name.partition("-")[2].replace("-", " ").title().replace("And", "and")
    return f"[{label.replace('Hazard', 'hazard')}](../notebooks/case-studies/{name}.ipynb)"


def rows_of(notebook: NotebookNode, name: str) -> list[Row]:
    """The values and then the figures of one executed case study."""
    (comparison,) = [cell for cell in notebook.cells if "comparison()" in cell.source]
    lines = re.findall(r"<tr>(<td.*?)</tr>", shown(comparison))
    rows = [
        Row(link(name), *map(html.unescape, re.findall(r"<td[^>]*>(.*?)</td>", line)))
        for line in lines
    ]
    section = ""
    for cell in notebook.cells:
        for heading in re.findall(r"^## ([^(\n]+)", cell.source, re.MULTILINE):
            section = heading.strip()
        if "redraws" in cell.metadata:
            rows.append(figure_row(cell, name, section))
    return rows


def figure_row(cell: NotebookNode, name: str, section: str) -> Row:
    about = cell.metadata.redraws
    (description,) = re.findall(r'<img [^>]*alt="([^"]*)"', shown(cell))
    kind = next((kind for kind in KINDS if description.endswith(f"{kind}.")), "Published inputs")
    published = about.figure if about.figure.startswith("Table") else f"Fig. {about.figure}"
    verdict = "Redrawn, differs" if "differs" in about else "Redrawn"
    remark = about.get("differs", "")
    return Row(link(name), about.shows, published, f"Under “{section}”", kind, verdict, remark)


def page(rows: list[Row]) -> str:
    counts = []
    for kind in KINDS:
        verdicts = Counter(row.verdict for row in rows if row.data == kind)
        counts.append(
            f"- {kind}: {verdicts['Matches']} values match, {verdicts['Close']} close, "
            f"{verdicts['Misses']} missed; {verdicts['Redrawn']} rows of figures redrawn, "
            f"and {verdicts['Redrawn, differs']} with a difference."
        )
    lines = [[field.capitalize() for field in Row._fields], ["---"] * len(Row._fields), *rows]
    table = [
        "| " + " | ".join(line).replace("| Misses |", "| **Misses** |") + " |" for line in lines
    ]
    return "\n".join([OPENING, *counts, "", *table, ""])


def committed(name: str) -> list[Row]:
    """The rows that the page now has for one case study."""
    lines = PAGE.read_text(encoding="utf-8").replace("**", "").splitlines()
    return [
        Row(*(field.strip() for field in line.split("|")[1:-1]))
        for line in lines
        if line.startswith(f"| {link(name)} |")
    ]
