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

from groundnote import kernelspec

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
    'tech.tablesaw.api.Table.create("Sites",'
    ' tech.tablesaw.api.StringColumn.create("site", "<b>P1</b> $a$"))',
]
RUN_ALL = ["var first = 6 * 7;\nfirst", 'read("mistyped.mseed")', '"The last cell " + "ran"']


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


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    """A running JupyterLab, as a function from a notebook's name to its address."""
    folder = tmp_path_factory.mktemp("course")
    for name, codes in {"try": CELLS, "all": RUN_ALL}.items():
        cells = [nbformat.v4.new_markdown_cell(r"$$f_0 = \frac{v_s}{4H}$$")]
        cells += map(nbformat.v4.new_code_cell, codes)
        notebook = nbformat.v4.new_notebook(cells=cells)
        notebook.metadata.kernelspec = {"name": kernelspec.NAME, "display_name": "Groundnote"}
        nbformat.write(notebook, folder / f"{name}.ipynb")
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    command = [sys.executable, "-m", "groundnote", "lab", folder, "--no-browser"]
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
        yield lambda name: f"{address}/lab/workspaces/{name}/tree/{name}.ipynb?reset&token=secret"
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


def open_notebook(page, address):
    page.goto(address)
    # Not "Initializing": a cell that is run before there is a kernel can be dropped.
    expect(page.get_by_text("Groundnote (Java) | Idle")).to_be_visible()
    return page.locator(".jp-Notebook .jp-CodeCell")


def choose(page, *items):
    for item in items:
        label = page.locator(".lm-MenuBar-itemLabel, .lm-Menu-itemLabel")
        label.get_by_text(re.compile(f"^{item}…?$")).filter(visible=True).click()


def test_run_all_stops_at_a_failing_cell(page, lab):
    cells = open_notebook(page, lab("all"))
    choose(page, "Run", "Run All Cells")
    expect(cells.nth(1).locator(".jp-OutputArea")).to_contain_text("mistyped.mseed")
    expect(cells.nth(2).locator(".jp-InputPrompt")).not_to_contain_text("*")
    expect(cells.nth(0).locator(".jp-OutputArea")).to_contain_text("42")
    expect(cells.nth(2).locator(".jp-OutputArea")).not_to_contain_text("cell ran", timeout=1000)
    cells.nth(2).locator(".cm-content").click()
    page.keyboard.press("Control+Enter")
    expect(cells.nth(2).locator(".jp-OutputArea")).to_contain_text("The last cell ran")


def test_start_run_slide_interrupt_run_again_and_export(page, lab, tmp_path):
    cells = open_notebook(page, lab("try"))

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
    expect(run(3).locator("td")).to_have_text("<b>P1</b> $a$")

    choose(page, "File", "Save and Export Notebook As", "HTML")
    expect(page.get_by_role("checkbox", name="Sanitize HTML output")).to_be_checked()
    with page.context.expect_event("download") as download:
        page.get_by_role("button", name=re.compile("^ok$", re.IGNORECASE)).click()
    download.value.save_as(tmp_path / "try.html")
    exported = page.context.browser.new_page(offline=True)
    asked = []
    exported.on("request", lambda request: asked.append(request.url))
    exported.goto((tmp_path / "try.html").as_uri())
    move_the_slider(exported)
    assert exported.evaluate("[...document.images].map(i => i.naturalWidth > 0)") == [True] * 4
    expect(exported.locator("math mfrac")).to_be_visible()
    expect(exported.locator("td")).to_have_text("<b>P1</b> $a$")
    assert "base64" not in exported.inner_text("body")
    assert [url for url in asked if not url.startswith(("file:", "data:"))] == []
