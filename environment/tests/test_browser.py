"""JupyterLab in a real browser, started as a user starts it."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
import urllib.request

import nbformat
import pytest
from playwright.sync_api import expect, sync_playwright

from groundnote import kernelspec, notebooks

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]
SITE = "model(layer(h, 500, 200, 1900), halfSpace(2000, 1000, 2500))"
CELLS = [
    f'slider("Thickness (m)", h -> shTransfer({SITE}, logSpaced(0.5, 6, 400)), 10, 25, 50)',
    'hvsrCurves(java.util.stream.IntStream.range(0, 100_000).mapToObj(i -> "P" + i).toList(),'
    '\n    site -> Bishkek.noise("BI01"), HvsrSettings.defaults())',
    'hvsr(sample("wellington-noise"))',
]


@pytest.fixture
def page():
    browser_path = os.environ.get("GROUNDNOTE_BROWSER") or next(
        filter(None, map(shutil.which, BROWSERS)), None
    )
    if not browser_path:
        pytest.skip("No Chromium or Chrome is on PATH or in GROUNDNOTE_BROWSER.")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=browser_path, args=QUIET)
        expect.set_options(timeout=90_000)
        yield browser.new_page(viewport={"width": 1200, "height": 1800})
        browser.close()


@pytest.fixture
def lab(tmp_path):
    """The address of a notebook of three cells in a running JupyterLab."""
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code) for code in CELLS])
    notebook.metadata.kernelspec = {"name": kernelspec.NAME, "display_name": "Groundnote"}
    nbformat.write(notebook, tmp_path / "try.ipynb")
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    command = [sys.executable, "-m", "groundnote", "lab", tmp_path, "--no-browser"]
    server = subprocess.Popen(
        [*command, "--port", str(port)], env={**os.environ, "JUPYTER_TOKEN": "secret"}
    )
    address = f"http://127.0.0.1:{port}"
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        for _ in range(600):
            try:
                direct.open(f"{address}/api").close()
                break
            except OSError:
                assert server.poll() is None
                time.sleep(0.2)
        yield f"{address}/lab/workspaces/test/tree/try.ipynb?reset&token=secret"
    finally:
        server.terminate()
        server.wait(60)


def move_the_slider(place):
    """A quarter wavelength at 200 m/s is 25 m at 2 Hz, and 50 m at 1 Hz."""
    shown = place.locator("[data-value]:visible")
    expect(shown).to_contain_text(re.compile(r"f₀ = (2|1\.99|2\.01) Hz"))
    place.get_by_role("slider").click(position={"x": 3, "y": 8})
    expect(place.locator("label b")).to_have_text("10", timeout=20_000)
    for _ in range(2):
        place.get_by_role("slider").press("ArrowRight")
    expect(place.locator("label b")).to_have_text("50", timeout=20_000)
    expect(shown).to_contain_text(re.compile(r"f₀ = (1|0\.99\d) Hz"))
    expect(shown.locator("img")).to_be_visible()


def test_start_run_slide_interrupt_and_run_again(page, lab, tmp_path):
    page.goto(lab)
    cells = page.locator(".jp-Notebook .jp-CodeCell")
    # Not "Initializing": a cell that is run before there is a kernel can be dropped.
    expect(page.get_by_text(re.compile(r"Groundnote \(Java\) \| (Idle|Unknown)"))).to_be_visible()

    def run(index):
        cells.nth(index).locator(".cm-content").click()
        page.keyboard.press("Control+Enter")
        return cells.nth(index).locator(".jp-OutputArea")

    move_the_slider(run(0))
    endless = run(1)
    expect(endless.locator("progress")).to_be_visible()
    page.locator('.jp-NotebookPanel-toolbar [data-command="notebook:interrupt-kernel"]').click()
    expect(endless).to_contain_text(re.compile("interrupted", re.IGNORECASE))
    again = run(2)
    expect(again.locator("img")).to_be_visible()
    expect(again).to_contain_text("SESAME")

    expect(page.get_by_text("Jupyter news")).to_have_count(0, timeout=1000)
    page.keyboard.press("Control+s")
    for _ in range(100):
        time.sleep(0.2)
        if "SESAME" in (text := (tmp_path / "try.ipynb").read_text(encoding="utf-8")):
            break
    exported = page.context.browser.new_page(offline=True)
    exported.set_content(notebooks.to_html(nbformat.reads(text, as_version=4), "try"))
    move_the_slider(exported)
