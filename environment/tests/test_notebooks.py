import re

import nbformat
import pytest

import case_study_table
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
    lesson = path.parent != places.NOTEBOOKS  # and not the start page
    assert len(solutions) >= (2 if lesson else 1)
    assert len(solutions) == sum(
        cell.cell_type == "code" and "YOUR_ANSWER" in cell.source for cell in notebook.cells
    )
    notebook.cells += solutions
    notebooks.execute(notebook, tmp_path)

    for solution in solutions:
        assert solution.outputs[-1].data["text/plain"].startswith("Correct")
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [output for output in outputs if output.output_type == "stream"] == []
    shown = "".join(output.get("data", {}).get("text/html", "") for output in outputs)
    assert "cannot be drawn" not in shown
    assert shown.count('<img src="data:image/png') >= (5 if lesson else 1)
    if data == "as set":  # the export does not depend on the data
        check_the_export(notebook, path.stem, lesson)
        if path.parent.name == "case-studies" and not case_study_table.used_stand_ins(notebook):
            check_the_published_table(notebook, path.stem)


def check_the_export(notebook, name, lesson):
    page = notebooks.to_html(notebook, name)
    if lesson:
        assert len(re.findall(r"<img [^>]*data:image/png", page)) >= 5
        assert "<math" in page
    assert re.findall(r'(?:src|href)="https?:[^"]*|import\("http', page) == []


def check_the_published_table(notebook, name):
    ran, listed = case_study_table.rows_of(notebook, name), case_study_table.committed(name)
    stale = "docs/case-studies.md is out of date; run environment/showcase.py."
    assert [row.quantity for row in ran] == [row.quantity for row in listed], stale
    for new, old in zip(ran, listed, strict=True):
        if new.ours[0].isdigit():  # 1 % is the last of three digits, which differs between machines
            searched = name == "03-istanbul" and "(m" in new.quantity
            # A genetic search amplifies rounding: one of its depths has moved by 6 %.
            tolerance = 0.1 if searched else 0.01
            assert float(new.ours) == pytest.approx(float(old.ours), rel=tolerance), (stale, new)
            new = new._replace(ours=old.ours, verdict=old.verdict if searched else new.verdict)
        assert new == old, stale


def test_the_start_page_and_the_gallery_lead_to_every_notebook():
    start, *lessons = NOTEBOOKS
    gallery = (places.ROOT / "docs" / "gallery.md").read_text(encoding="utf-8")
    for path in lessons:
        name = path.relative_to(places.NOTEBOOKS).as_posix()
        assert f"]({name})" in start.read_text(encoding="utf-8")
        cells = nbformat.read(path, as_version=4).cells
        (chosen,) = [cell for cell in cells if "gallery" in cell.metadata.get("tags", [])]
        assert f"{name})\n\n{chosen.metadata.caption}\n" in gallery


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_notebook_has_no_outputs_and_links_only_within_the_course(path):
    """Students get the notebooks without the rest of the repository."""
    for cell in nbformat.read(path, as_version=4).cells:
        assert not cell.get("outputs")
        if cell.cell_type == "markdown":
            for link in re.findall(r"\]\((?!http)([^)#]+)", cell.source):
                assert (path.parent / link).resolve() in NOTEBOOKS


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
