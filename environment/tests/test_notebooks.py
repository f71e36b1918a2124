import re

import nbformat
import pytest

from groundnote import notebooks, places

NOTEBOOKS = [
    path for path in sorted(places.NOTEBOOKS.rglob("*.ipynb")) if "checkpoint" not in path.name
]
OPEN_DATA = re.compile(
    r"\bsample(Folder|Response)?\(|\b(Friuli|Wellington|Anchorage|Catania|CentralAsia)\."
)
JAVA_BLOCK = re.compile(r"```java\n(.*?)```", re.DOTALL)


@pytest.mark.parametrize("data", ["as set", "none"])
@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_notebook_runs_quietly_and_its_solutions_are_right(path, data, tmp_path, monkeypatch):
    if data == "none":
        monkeypatch.delenv("GROUNDNOTE_DATA", raising=False)
        monkeypatch.setenv("GROUNDNOTE_CACHE", str(tmp_path))
    notebook = nbformat.read(path, as_version=4)
    if data == "none" and not any(OPEN_DATA.search(cell.source) for cell in notebook.cells):
        pytest.skip("It uses no open data, so one run is enough.")
    for index, cell in enumerate(notebook.cells):
        if data == "none" and "no-open-data-below" in cell.metadata.get("tags", []):
            assert not any(OPEN_DATA.search(later.source) for later in notebook.cells[index:])
            del notebook.cells[index:]
            notebooks.execute(notebook, tmp_path)
            return
    assert not any(re.search(r"^import ", cell.source, re.MULTILINE) for cell in notebook.cells)
    solutions = [
        nbformat.v4.new_code_cell(JAVA_BLOCK.search(cell.source)[1])
        for cell in notebook.cells
        if "solution" in cell.metadata.get("tags", [])
    ]
    assert len(solutions) >= 2
    notebook.cells += solutions
    notebooks.execute(notebook, tmp_path)

    for solution in solutions:
        assert solution.outputs[-1].data["text/plain"].startswith("Correct")
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [output for output in outputs if output.output_type == "stream"] == []
    page = notebooks.to_html(notebook, path.stem)
    assert "cannot be drawn" not in page
    assert len(re.findall(r"<img [^>]*data:image/png", page)) >= 5
    assert "<math" in page
    assert re.findall(r'(?:src|href)="https?:[^"]*|import\("http', page) == []


@pytest.mark.parametrize(
    "page",
    [places.ROOT / "README.md", *sorted((places.ROOT / "docs").glob("*.md"))],
    ids=lambda page: page.name,
)
def test_the_snippets_and_links_of_the_manual_work(page, kernel):
    text = page.read_text(encoding="utf-8")
    for snippet in JAVA_BLOCK.findall(text):
        assert [content for kind, content in kernel.messages(snippet) if kind == "error"] == []
    for link in re.findall(r"\]\((?!http)([^)#]+)", text):
        assert (page.parent / link).exists()
    if page.name == "README.md":
        check_the_chain_from_noise_to_hazard(kernel)


def check_the_chain_from_noise_to_hazard(kernel):
    """Its map must match the hazard on the ground that the noise was simulated for."""
    for station, latitude in [("BI08", 42.845), ("BI01", 42.925)]:
        ratio = kernel.value(
            f"pga.at({latitude}, 74.595) / hazard(Bishkek.sources(), "
            f'GroundMotionModels.booreAtkinson2008(), new Place("", {latitude}, 74.595), '
            f'SiteModel.vs30(Bishkek.ground("{station}"))).level(0.1)'
        )
        assert float(ratio["text/plain"]) == pytest.approx(1, abs=0.02)
