import os
import re
import socket
import subprocess
import sys
import time
import urllib.error
import urllib.request

import nbformat
import pytest

from groundnote import build, java, places
from groundnote.processes import SetupError

LAB = [sys.executable, places.ENVIRONMENT / "lab.py"]
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="uses a shell script as java")


def fake_java(folder, version):
    script = folder / "bin" / "java"
    script.parent.mkdir()
    script.write_text(f"#!/bin/sh\necho 'openjdk version \"{version}\"' >&2\n")
    script.chmod(0o755)
    return str(script.parent)


@posix_only
@pytest.mark.parametrize(
    ("version", "words"),
    [("1.8.0_392", "1.8.0_392, which is too old"), ("11.0.2", "too old"), ("21.0.1", "a JRE")],
)
def test_an_unfit_java_is_named_with_what_to_install(version, words, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", fake_java(tmp_path, version))
    monkeypatch.delenv("JAVA_HOME", raising=False)
    with pytest.raises(SetupError, match=f"(?s){tmp_path}.*{words}.*Install a JDK"):
        java.find()


@posix_only
def test_java_home_wins_over_an_old_java_on_the_path(tmp_path, monkeypatch):
    good = java.find()
    monkeypatch.setenv("PATH", fake_java(tmp_path, "11.0.2"))
    monkeypatch.setenv("JAVA_HOME", str(good.home))
    assert java.find() == good


@pytest.mark.parametrize("command", ["doctor", "test", "--no-browser"])
def test_without_java_every_command_fails_with_a_message(command, tmp_path):
    bare = {**os.environ, "PATH": str(tmp_path), "JAVA_HOME": ""}
    done = subprocess.run([*LAB, command], env=bare, capture_output=True, text=True)
    assert done.returncode == 1
    assert "there is no java on PATH" in done.stdout + done.stderr
    assert "Traceback" not in done.stderr


def test_a_second_start_repeats_no_work(monkeypatch):
    monkeypatch.setattr(build, "run", lambda *arguments: pytest.fail(f"ran {arguments}"))
    build.ensure_jar(java.find())
    build.ensure_packages(build.LAB_PACKAGES)


def test_run_exports_what_ran_names_what_failed_and_leaves_home_alone(tmp_path):
    folder = tmp_path / "Università di Çanakkale"
    home = tmp_path / "home"
    folder.mkdir()
    home.mkdir()
    for name, code in [
        ("però", 'plot(Curve.of(logSpaced(1, 9, 2), logSpaced(1, 9, 2))).save("é.png")'),
        ("bad", 'read("x")'),
    ]:
        cells = [nbformat.v4.new_code_cell(code)]
        nbformat.write(nbformat.v4.new_notebook(cells=cells), folder / f"{name}.ipynb")
    done = subprocess.run(
        [*LAB, "run", "bad.ipynb", "però.ipynb", "--html", "out"],
        cwd=folder,
        env={**os.environ, "HOME": str(home), "LC_ALL": "C", "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 1
    assert "There is no file x." in done.stderr
    assert "org.dflib" not in done.stderr
    assert [page.name for page in (folder / "out").iterdir()] == ["però.html"]
    assert (folder / "é.png").is_file()
    assert list(home.iterdir()) == []


def wait_until_listening(port):
    """JupyterLab prints its address a moment before it opens the port."""
    for _ in range(300):
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)


def test_jupyterlab_listens_on_loopback_and_wants_its_token(tmp_path):
    variables = {**os.environ, "GROUNDNOTE_CACHE": str(tmp_path), "JUPYTER_TOKEN": ""}
    command = [*LAB, "--no-browser", "--port", "18977"]
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(command, env=variables, stderr=subprocess.PIPE, text=True) as lab:
        try:
            address = re.compile(r"(http://127\.0\.0\.1:\d+)/lab/tree/(\S+)\?token=(\w{32,})")
            base, first, token = next(filter(None, map(address.search, lab.stderr))).groups()
            assert (places.ROOT / first).is_file()
            wait_until_listening(int(base.rpartition(":")[2]))
            with pytest.raises(urllib.error.HTTPError, match="403"):
                direct.open(f"{base}/api/kernelspecs")
            assert b"Groundnote" in direct.open(f"{base}/api/kernelspecs?token={token}").read()
            (record,) = (tmp_path / "jupyter" / "runtime").glob("jpserver-*.json")
            assert '"hostname": "127.0.0.1"' in record.read_text()
        finally:
            lab.terminate()


def test_fetch_fills_the_cache_or_says_what_is_missing(tmp_path):
    variables = {**os.environ, "GROUNDNOTE_CACHE": str(tmp_path), "GROUNDNOTE_OFFLINE": "1"}
    command = [*LAB, "fetch", "wellington-noise"]
    bare = {**variables, "GROUNDNOTE_DATA": ""}
    done = subprocess.run(command, env=bare, capture_output=True, text=True)
    assert done.returncode == 1
    assert "is not on this computer" in done.stderr
    if places.REFERENCE.is_dir():
        subprocess.run(command, env={**bare, "GROUNDNOTE_DATA": str(places.REFERENCE)}, check=True)
        assert len(list(tmp_path.glob("samples/wellington-noise/*"))) == 1
