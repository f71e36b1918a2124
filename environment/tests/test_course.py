import subprocess
import sys

import nbformat
import pytest

from groundnote import course, places
from groundnote.processes import SetupError

NOTEBOOKS = [file for file in course.files() if file.suffix == ".ipynb"]


def cells(path):
    return nbformat.read(path, as_version=4).cells


def is_solution(cell):
    return "solution" in cell.metadata.get("tags", [])


def test_a_handout_lacks_the_solutions_and_nothing_else(tmp_path):
    folder = tmp_path / "Università di Çanakkale"
    subprocess.run([sys.executable, places.ENVIRONMENT / "lab.py", "handout", folder], check=True)
    solutions = 0
    for file in NOTEBOOKS:
        original = cells(places.ROOT / file)
        solutions += sum(map(is_solution, original))
        nbformat.validate(nbformat.read(folder / file, as_version=4))
        assert [cell.source for cell in cells(folder / file)] == [
            cell.source for cell in original if not is_solution(cell)
        ]
        assert "<summary>Solution" not in (folder / file).read_text(encoding="utf-8")
    assert solutions >= 28


def test_a_handout_drops_the_outputs_that_an_instructor_left(tmp_path):
    answer = nbformat.v4.new_output("stream", name="stdout", text="Correct: 42")
    cell = nbformat.v4.new_code_cell("x", outputs=[answer], execution_count=3)
    nbformat.write(nbformat.v4.new_notebook(cells=[cell]), tmp_path / "tried.ipynb")
    assert b"Correct" not in course.without_solutions(tmp_path / "tried.ipynb")


def test_a_second_copy_keeps_a_students_work_and_restores_what_was_deleted(tmp_path):
    course.copy(tmp_path)
    changed, deleted = NOTEBOOKS[-2:]
    (tmp_path / changed).write_text("my work")
    (tmp_path / deleted).unlink()
    assert f"1 copied, {len(NOTEBOOKS) - 1} already there" in course.copy(tmp_path)
    assert (tmp_path / changed).read_text() == "my work"
    assert (tmp_path / deleted).read_bytes() == (places.ROOT / deleted).read_bytes()


def test_opening_a_handout_brings_no_solution_back(tmp_path):
    course.hand_out(tmp_path, solutions=False)
    assert any(map(is_solution, cells(places.ROOT / NOTEBOOKS[-1])))
    (tmp_path / NOTEBOOKS[-1]).unlink()
    course.copy(tmp_path)
    assert not any(map(is_solution, cells(tmp_path / NOTEBOOKS[-1])))


def test_a_wrong_folder_is_refused_and_left_as_it_was(tmp_path):
    (tmp_path / "file").write_text("mine")
    course.copy(tmp_path / "solved")
    course.hand_out(tmp_path / "handout", solutions=False)
    before = sorted(tmp_path.rglob("*"))
    for folder, solutions, words in [
        (tmp_path / "file", False, "is a file"),
        (tmp_path / "solved", False, "may hold solutions"),
        (tmp_path / "handout", True, "is a handout"),
        (places.ROOT, False, "may hold solutions"),
        (places.NOTEBOOKS / "copies", False, "among the originals"),
    ]:
        with pytest.raises(SetupError, match=words):
            course.hand_out(folder, solutions)
    assert sorted(tmp_path.rglob("*")) == before
