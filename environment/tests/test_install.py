"""The routes that need no clone, each from an empty folder. They reuse the built jar."""

import dataclasses
import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from contextlib import suppress

import nbformat
import psutil
import pytest
from conftest import Kernel

from groundnote import bundle, commands, course, java, kernelspec, places, targets, wheelhouse
from groundnote.processes import SetupError

MANUAL = (places.ROOT / "docs" / "install.md").read_text(encoding="utf-8")
IJAVA = os.environ.get("GROUNDNOTE_TEST_IJAVA")
FIGURE = "plot(Curve.of(logSpaced(1, 9, 2), logSpaced(1, 9, 2)))"


def example(containing):
    """The manual's block of code with that text."""
    blocks = re.findall(r"^```[^\n]*\n(.*?)^```", MANUAL, re.DOTALL | re.MULTILINE)
    (block,) = [block for block in blocks if containing in block]
    return block


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    return bundle.build_wheel(sys.executable, tmp_path_factory.mktemp("dist"))


class Installation:
    """The wheel in a new environment. Jupyter is borrowed from ours, to save its download."""

    def __init__(self, wheel, folder):
        self.prefix = folder / "env"
        self.python = places.python_in(self.prefix)
        ours = ("JUPYTER", "PYTHON", "GROUNDNOTE_DATA")
        self.variables = {k: v for k, v in os.environ.items() if not k.startswith(ours)}
        self.variables |= {"GROUNDNOTE_CACHE": str(folder / "cache"), "PYTHONUTF8": "1"}
        subprocess.run([sys.executable, "-m", "venv", "--without-pip", self.prefix], check=True)
        pip = [sys.executable, "-m", "pip", "--python", self.python, "install", "-q", "--no-deps"]
        subprocess.run([*pip, wheel], env=self.variables, check=True)
        (site,) = self.prefix.glob("**/site-packages")
        (site / "borrowed.pth").write_text(sysconfig.get_path("purelib"), encoding="utf-8")
        templates = "share/jupyter/nbconvert"
        shutil.copytree(places.VENV / templates, self.prefix / templates)

    def run(self, *arguments, cwd=None, **variables):
        return subprocess.run(
            [self.python.with_name("groundnote"), *arguments],
            cwd=cwd or self.prefix.parent,
            env=self.variables | variables,
            capture_output=True,
            encoding="utf-8",
        )


@pytest.fixture(scope="module")
def installed(wheel, tmp_path_factory):
    return Installation(wheel, tmp_path_factory.mktemp("Aula di città"))


def test_the_wheel_has_one_package_with_the_jar_the_course_and_the_licences(wheel):
    version = commands.version()
    with zipfile.ZipFile(wheel) as archive:
        names = set(archive.namelist())
        spec = archive.read(
            f"groundnote-{version}.data/data/share/jupyter/kernels/groundnote/kernel.json"
        )
    assert {name.split("/")[0].removeprefix(f"groundnote-{version}") for name in names} == {
        "groundnote",
        ".data",
        ".dist-info",
    }
    for file in ["groundnote-all.jar", course.FIRST_NOTEBOOK, "docs/notices.md"]:
        assert f"groundnote/files/{file}" in names
    for file in (places.ROOT / "licenses").iterdir():
        assert f"groundnote-{version}.dist-info/licenses/licenses/{file.name}" in names
    assert json.loads(spec) == kernelspec.spec(["python", "{resource_dir}/start.py"])


def test_the_installed_command_runs_a_notebook_and_writes_nothing_beside_itself(
    installed, tmp_path
):
    def files():
        return {file for file in installed.prefix.rglob("*") if "__pycache__" not in file.parts}

    before = files()
    cells = [
        f'{FIGURE}.save("é.png")',
        "java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments()",
    ]
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell) for cell in cells])
    nbformat.write(notebook, tmp_path / "mine.ipynb")
    done = installed.run("run", "mine.ipynb", "--html", "out", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert (tmp_path / "é.png").is_file()
    assert "SharedArchiveFile" in (tmp_path / "out" / "mine.html").read_text(encoding="utf-8")
    assert files() == before


def test_any_jupyter_finds_the_kernel_which_needs_no_set_up_and_no_cache(installed, tmp_path):
    (tmp_path / "random.py").write_text("raise SystemExit('a student wrote this')")
    (tmp_path / "file").touch()
    driver = f"""
from jupyter_client.manager import run_kernel
with run_kernel(kernel_name="groundnote", cwd=r"{tmp_path}") as client:
    client.execute_interactive('{FIGURE}.save("figure.png")', timeout=120)
"""
    variables = installed.variables | {
        "GROUNDNOTE_CACHE": str(tmp_path / "file" / "cannot be made"),
        "JUPYTER_DATA_DIR": str(tmp_path / "jupyter"),
        "JDK_JAVA_OPTIONS": f"-Duser.home={tmp_path}",
    }
    subprocess.run([installed.python, "-c", driver], env=variables, check=True)
    assert (tmp_path / "figure.png").is_file()


def test_any_jupyter_server_loads_the_extension_for_the_export(installed, tmp_path):
    driver = """
from jupyter_server.serverapp import ServerApp
server = ServerApp()
server.initialize(["--allow-root"], new_httpserver=False)
from nbconvert import HTMLExporter
print(HTMLExporter(config=server.web_app.settings["config"]).preprocessors)
"""
    places_of = {f"JUPYTER_{kind}_DIR": str(tmp_path) for kind in ("CONFIG", "DATA", "RUNTIME")}
    variables = installed.variables | places_of
    said = subprocess.check_output([installed.python, "-c", driver], env=variables, text=True)
    assert "groundnote.export.OfflinePage" in said


def test_the_small_commands_work_when_installed(installed, tmp_path):
    assert installed.run("--version").stdout == f"Groundnote {commands.version()}\n"
    assert "groundnote lab" in installed.run().stdout
    assert installed.run("doctor").returncode == 0
    jar = installed.run("jar").stdout.strip()
    assert jar.startswith(str(installed.prefix.resolve()))
    assert os.path.getsize(jar) == places.JAR.stat().st_size
    assert installed.run("handout", tmp_path).returncode == 0
    assert all((tmp_path / file).is_file() for file in course.files())
    assert "POSITIONS" in installed.run("survey", "--help").stdout
    assert installed.run("survey", "--no-such-option").returncode == 2


def test_without_java_the_installed_command_says_so_and_copies_nothing(installed, tmp_path):
    done = installed.run("lab", tmp_path / "course", PATH=str(tmp_path), JAVA_HOME="")
    assert done.returncode == 1
    assert done.stderr.startswith("Groundnote needs Java 17")
    assert list(tmp_path.iterdir()) == []


def test_the_class_archive_is_found_however_a_jdk_words_its_version():
    """conda's says 21.0.10 in its release file, and 21.0.10-internal when it runs."""
    reworded = dataclasses.replace(java.find(trusting=True), version="17-internal")
    assert kernelspec.prepared_folder(reworded) == kernelspec.own_folder()


def test_the_kernel_ends_by_itself_when_asked_to_shut_down(tmp_path):
    kernel = Kernel(kernelspec.NAME, tmp_path)
    try:
        assert kernel.value("1 + 1")["text/plain"] == "2"
        kernel.client.shutdown()
        assert kernel.manager.provisioner.process.wait(timeout=20) == 0  # JJava alone takes 60 s
    finally:
        kernel.stop()


def test_the_kernel_ends_with_a_launcher_that_stays_as_on_windows(tmp_path):
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as launcher:
        options = {"JDK_JAVA_OPTIONS": f"-Dgroundnote.launcherPid={launcher.pid}"}
        kernel = Kernel(kernelspec.NAME, tmp_path, env={**os.environ, **options})
        launcher.kill()
    try:
        assert kernel.manager.provisioner.process.wait(timeout=20) == 1
    finally:
        kernel.stop()


def test_the_manuals_cell_sets_up_a_stock_jjava(tmp_path):
    shutil.copy(places.JAR, tmp_path)
    options = {"JJAVA_JVM_OPTS": f"-Djava.awt.headless=true -Duser.home={tmp_path}"}
    stock = Kernel("java", tmp_path, env={**os.environ, **options})
    started = psutil.Process(stock.manager.provisioner.pid).children()
    try:
        assert "error" not in dict(stock.messages(example("%jars")))
        assert "<img" in stock.value(FIGURE)["text/html"]
    finally:
        stock.stop()
        for process in started:  # JJava's launcher leaves its second Java behind
            with suppress(psutil.NoSuchProcess):
                process.kill()


@pytest.mark.skipif(not IJAVA, reason="GROUNDNOTE_TEST_IJAVA does not name IJava's jar")
def test_the_manuals_cell_sets_up_a_stock_ijava(tmp_path, monkeypatch):
    shutil.copy(places.JAR, tmp_path)
    folder = tmp_path / "kernels" / "ijava"
    folder.mkdir(parents=True)
    argv = [str(java.find().java), f"-Duser.home={tmp_path}", "-jar", IJAVA]
    (folder / "kernel.json").write_text(json.dumps(kernelspec.spec(argv)))
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path))
    monkeypatch.setenv("GROUNDNOTE_CACHE", str(tmp_path))
    monkeypatch.setenv("GROUNDNOTE_OFFLINE", "1")
    monkeypatch.delenv("GROUNDNOTE_DATA", raising=False)
    stock = Kernel("ijava", tmp_path)
    try:
        assert "error" not in dict(stock.messages(example("%jars")))
        shown = stock.messages('var noise = sample("wellington-noise");')
        assert sum("SIMULATED" in content["data"]["text/html"] for _, content in shown) == 1
        assert "<img" in stock.value("hvsr(noise, HvsrSettings.defaults())")["text/html"]
        assert "<table" in stock.value("noise.table()")["text/html"]
        assert "hvsr" in stock.value("help()")["text/html"]
        slow = 'org.groundnote.core.internal.Parallel.forEach("Work", 40, i -> '
        slow += "java.util.concurrent.locks.LockSupport.parkNanos(100_000_000L))"
        assert "update_display_data" in dict(stock.messages(slow))
        assert "There is no file x." in stock.error('read("x")')[0]
    finally:
        stock.stop()


def test_the_manuals_program_runs_on_the_plain_jar(tmp_path):
    (tmp_path / "Site.java").write_text(example("class Site"), encoding="utf-8")
    command = [java.find().java, f"-Duser.home={tmp_path}", "-cp", places.JAR, "Site.java"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert 0.6 < float(done.stdout) < 0.8  # the record and its stand-in both peak near 0.7 Hz
    assert (tmp_path / "hv.png").is_file()


def test_a_bundle_picks_packages_by_the_target_and_not_by_this_computer():
    def names(platform, python):
        return {pin.split("==")[0] for pin in wheelhouse.pins(targets.PLATFORMS[platform], python)}

    windows, mac = names("windows-x64", "3.10"), names("macos-arm64", "3.13")
    assert {"pywinpty", "colorama", "tomli", "jjava"} <= windows
    assert {"appnope", "pexpect", "jjava"} <= mac
    assert not windows & {"appnope", "pexpect"}
    assert not mac & {"pywinpty", "tomli"}


def test_a_bundle_refuses_a_wrong_wheel_and_a_folder_in_use(tmp_path):
    (tmp_path / "README.txt").write_text("mine")
    with pytest.raises(SetupError, match="not Groundnote's wheel"):
        bundle.make(tmp_path / "new", tmp_path / "README.txt", ["linux-x64"], ["3.12"], False)
    with pytest.raises(SetupError, match="holds other files"):
        bundle.make(tmp_path, None, ["linux-x64"], ["3.12"], False)
    assert [file.name for file in tmp_path.iterdir()] == ["README.txt"]
