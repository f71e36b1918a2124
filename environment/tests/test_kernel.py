import base64
import os
import re
import struct

import pytest
from conftest import Kernel

from groundnote import places

NOISE = """
var random = new Random(1);
var noise = Recording.of(java.util.stream.Stream.of("Z", "N", "E")
    .map(c -> Trace.of("XX.<b>P1..HH" + c, Instant.EPOCH, 100, random.doubles(60000).toArray()))
    .toList());
"""


@pytest.fixture(scope="module", autouse=True)
def noise(kernel):
    assert list(kernel.messages(NOISE)) == []


def test_a_result_shows_a_sharp_figure_its_summary_and_its_warnings(kernel):
    shown = kernel.value("hvsr(noise.cut(0, 130))")
    assert struct.unpack(">II", base64.b64decode(shown["image/png"])[16:24]) == (1520, 840)
    for part in ['width="760"', 'alt="H/V against frequency', "No clear peak", "Only 2 windows"]:
        assert part in shown["text/html"]
    assert "http" not in shown["text/html"].replace(shown["image/png"], "")
    assert "2 of 2 windows" in shown["text/plain"]


@pytest.mark.parametrize(
    "code",
    ["noise", "noise.trace(0)", "hvsr(noise).curve()", "hvsrByAzimuth(noise)", "noise.plot()"],
)
def test_values_draw_themselves_and_names_stay_text(kernel, code):
    html = kernel.value(code)["text/html"]
    assert "<img" in html
    assert "<b>" not in html


def test_tables_and_arrays_are_readable(kernel):
    assert "XX.&lt;b&gt;P1..HHZ" in kernel.value("noise.table()")["text/html"]
    long = kernel.value("hvsr(noise).table()")["text/html"]
    assert "400 rows" in long
    assert long.count("<tr>") == 401
    assert "overflow:auto" in long
    assert max(len(number.strip("0.")) for number in re.findall(r"<td>([\d.]+)<", long)) == 5
    assert kernel.value("new int[] {1, 2}")["text/plain"] == "[1, 2]"
    assert kernel.value("logSpaced(1, 100, 3)")["text/plain"] == "[1, 10, 100]"


def test_a_mistake_is_one_line_and_a_bug_keeps_its_trace(kernel):
    (line,) = kernel.error('read("Città.mseed")')
    assert line.startswith("There is no file Città.mseed.")
    assert len(kernel.error('Integer.parseInt("x")')) > 3


def test_an_unknown_name_gets_advice(kernel):
    assert any("Run the cells above first" in line for line in kernel.error("hvsr(nosie)"))
    assert any("help() lists" in line for line in kernel.error("hvrs(noise)"))


def test_citations_show_as_text_and_as_bibtex(kernel):
    html = kernel.value("hvsr(noise).citations()")["text/html"]
    assert "<p>Nakamura, Y. (1989)" in html
    assert "@article{nakamura1989" in html


def test_progress_updates_in_place_and_interrupt_stops_the_workers(kernel):
    endless = "org.groundnote.core.internal.Parallel.forEach("
    endless += '"Work", 1 << 30, i -> { started.incrementAndGet(); noise.highpass(1); })'
    list(kernel.messages("var started = new java.util.concurrent.atomic.AtomicLong();"))
    seen = []
    for kind, content in kernel.messages(endless):
        seen.append((kind, content.get("transient", {}).get("display_id")))
        if len(seen) == 3:
            kernel.manager.interrupt_kernel()
    bar = seen[0][1]
    assert seen[:3] == [("display_data", bar), *[("update_display_data", bar)] * 2]
    assert "error" in dict(seen)
    settled = "long before = started.get(); Thread.sleep(500); started.get() - before"
    assert kernel.value("Thread.sleep(500); " + settled)["text/plain"] == "0"


def test_positions_and_typed_numbers_keep_their_digits(kernel):
    columns = {"latitude": "40.0 + 2.0 / 3", "easting_m": "2e7 / 3", "typed": "1204.5678"}
    columns["ratio"] = "2.0 / 3"
    made = ", ".join(
        f'tech.tablesaw.api.DoubleColumn.create("{name}", {value})'
        for name, value in columns.items()
    )
    html = kernel.value(f'Table.create("Sites", {made})')["text/html"]
    cells = ["40.66666667", "6666666.667", "1204.5678", "0.6667"]
    assert re.findall("<td>(.*?)</td>", html) == cells


def test_a_users_own_chart_draws(kernel):
    shown = kernel.value(
        'org.knowm.xchart.QuickChart.getChart("Mine", "x", "y", "s", new double[] {1, 2},'
        " new double[] {2, 3})"
    )
    assert base64.b64decode(shown["image/png"]).startswith(b"\x89PNG")
    assert shown["text/plain"] == "Chart Mine"


def test_saves_are_reported_once_a_cell_and_an_input_is_kept(kernel):
    said = kernel.notices(
        'for (int i = 0; i < 7; i++) noise.cut(0, 9).save("raw/" + i + ".mseed");'
    )
    assert re.fullmatch(r"Saved 0.mseed, .*4.mseed and 2 more in .*prova\d*.raw", said[-1])
    kept, saved = kernel.notices('read("raw/0.mseed").cut(0, 1).save("raw/0.mseed");')
    assert "0.mseed.before-save" in kept
    assert saved.startswith("Saved 0.mseed in")
    lengths = (
        'read("raw/0.mseed.before-save").durationSeconds() + " " + read("raw/0*").durationSeconds()'
    )
    assert kernel.value(lengths)["text/plain"] == "9.0 1.0"
    assert '"raw/3.mseed"' in kernel.error('read("3.mseed")')[0]


def test_magics_still_work(kernel):
    assert "Wall time" in str(list(kernel.messages("%time 1 + 1")))
    assert "Wall time" in str(list(kernel.messages("%%time\nvar timed = 4;")))
    assert kernel.value("timed")["text/plain"] == "4"


def test_the_jar_works_in_a_stock_kernel_and_says_when_data_are_simulated(tmp_path):
    bare = {name: value for name, value in os.environ.items() if name != "GROUNDNOTE_DATA"}
    bare |= {
        "JJAVA_CLASSPATH": str(places.JAR),
        "JJAVA_JVM_OPTS": f"-Djava.awt.headless=true -Duser.home={tmp_path}",
        "GROUNDNOTE_CACHE": str(tmp_path),
        "GROUNDNOTE_OFFLINE": "1",
    }
    stock = Kernel("java", tmp_path, env=bare)
    try:
        shown = stock.messages('var noise = sample("wellington-noise");')
        pages = [content["data"].get("text/html", "") for _, content in shown]
        assert sum("SIMULATED" in page for page in pages) == 1
        assert "image/png" in stock.value("hvsr(noise)")
    finally:
        stock.manager.shutdown_kernel()  # politely, or its launcher would leave a Java behind
