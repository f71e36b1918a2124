"""The exporter as the Jupyter server drives it. test_browser.py goes through the menu."""

import nbformat
import pytest
from bs4 import BeautifulSoup
from nbconvert import HTMLExporter, SlidesExporter
from traitlets.config import Config

from groundnote import kernelspec

FIGURE = '<img src="data:image/png;base64,AAAA" width="7" alt="H/V">'
CONFIG = Config({"HTMLExporter": {"preprocessors": ["groundnote.export.OfflinePage"]}})


def exported(markdown, html, kernel=kernelspec.NAME, exporter=HTMLExporter, sanitise=True):
    shown = nbformat.v4.new_output("display_data", {"text/html": html})
    cells = [nbformat.v4.new_markdown_cell(markdown), nbformat.v4.new_code_cell("a < b")]
    cells[1].outputs.append(shown)
    notebook = nbformat.v4.new_notebook(cells=cells)
    notebook.metadata.kernelspec = {"name": kernel, "display_name": kernel}
    page = exporter(config=CONFIG, sanitize_html=sanitise).from_notebook_node(notebook)[0]
    return BeautifulSoup(page, "html.parser")


@pytest.mark.parametrize("sanitise", [True, False])
def test_figures_tables_and_equations_stay_and_text_stays_text(sanitise):
    markdown = r"""$f_0 = v_s / 4H$ and $a_*<b_*$, not `$x$`, \$5 or $\frac{$.

$$\frac{H}{V}$$

\begin{equation}\sqrt{x}\end{equation}"""
    name = "&lt;b&gt;P1&lt;/b&gt; <span>$</span>x<span>$</span>"
    page = exported(markdown, f"{FIGURE}<table><tr><td>{name}</td></tr></table>", sanitise=sanitise)
    assert page.select_one("img")["src"] == "data:image/png;base64,AAAA"
    assert page.select_one("td").text == "<b>P1</b> $x$"
    assert [math["display"] for math in page.select("math")] == ["inline"] * 2 + ["block"] * 2
    assert page.select("math mfrac") and page.select("math msqrt")
    assert [code.text for code in page.select("p code")] == ["$x$", r"\frac{"]
    assert "a < b" in page.text
    assert page.select("script[src], link[href]") == []


def test_sanitising_still_drops_what_could_run_or_load():
    html = (
        '<script>run()</script><img src="x" onerror="run()"><a href="javascript:run()">a</a>'
        '<a href="data:text/html,run()">b</a><iframe src="run()"></iframe>'
        '<p style="background:url(run())">c</p>'
    )
    assert "run()" not in str(exported(html, html).main)


def test_other_kernels_and_other_formats_keep_the_stock_page():
    assert exported("$x$", FIGURE, kernel="python3").select("math") == []
    assert exported("$x$", FIGURE, exporter=SlidesExporter).select(".reveal")
