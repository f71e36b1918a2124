"""Windows' code page and short names, played here by cp1252 and a link."""

import json
import os
import sys
from pathlib import Path

import pytest
from conftest import Kernel

from groundnote import code_page, doctor, java, kernelspec, places
from groundnote.processes import SetupError

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="links need an administrator")


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setattr(code_page, "ENCODING", "cp1252")
    folder = tmp_path / "Şule Işık"
    (folder / "course").mkdir(parents=True)
    monkeypatch.setenv("GROUNDNOTE_CACHE", str(folder / "cache"))
    return folder


def test_every_path_of_the_command_gets_its_short_name(home, monkeypatch):
    short = home.with_name("SULEIS~1")
    monkeypatch.setattr(code_page, "short_name", {home: short}.get)

    def command(at):
        jars = os.pathsep.join([f"{at}/a.jar", "/città/b.jar"])
        return [f"{at}/java", f"-Dx={at}/x", "-Xmx1g", "-cp", jars, f"{at}/new/kernel.json"]

    assert code_page.for_java(command(home), Path("/")) == command(short)
    assert code_page.problem([home / "cache"]) is None


def test_without_short_names_doctor_names_the_fault_and_the_way_out(home, capsys):
    with pytest.raises(SetupError):
        doctor.report()
    (line,) = [line for line in capsys.readouterr().out.splitlines() if "JDK-8124977" in line]
    assert line.startswith("MISSING") and str(home) in line and "GROUNDNOTE_CACHE" in line


def test_without_short_names_the_kernel_starts_on_relative_paths(home, monkeypatch):
    python = Path(sys.executable)
    spec = kernelspec.clone_spec(java.find(trusting=True), python, kernelspec.own_folder(), False)
    (home / "groundnote.jar").symlink_to(places.JAR)
    (home / "sitecustomize.py").write_text(
        "from pathlib import Path\nfrom groundnote import code_page, places\n"
        "code_page.ENCODING = 'cp1252'\nplaces.JAR = Path(__file__).with_name('groundnote.jar')"
    )
    spec["env"]["PYTHONPATH"] += f"{os.pathsep}{home}"
    (home / "kernels" / "narrow").mkdir(parents=True)
    (home / "kernels" / "narrow" / "kernel.json").write_text(json.dumps(spec))
    monkeypatch.setenv("JUPYTER_PATH", str(home))
    monkeypatch.setattr("tempfile.tempdir", str(home))  # for the connection file
    kernel = Kernel("narrow", home / "course")
    try:
        names = 'List.of("java.class.path", "sun.java.command").stream().map(System::getProperty)'
        said = kernel.value(f"{names}.toList()")["text/plain"]
    finally:
        kernel.stop()
    assert "../groundnote.jar" in said and "KernelMain ../tmp" in said and "Ş" not in said
