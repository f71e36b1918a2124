import html
import os
import re

import pytest

from groundnote import places

FACADE = places.ROOT / "kernel-lib/src/main/java/org/groundnote/Groundnote.java"
FUNCTIONS = dict.fromkeys(
    re.findall(r"public static [^=(]* (\w+)\(", FACADE.read_text(encoding="utf-8"))
)


def test_every_example_runs_as_help_shows_it(kernel):
    assert len(FUNCTIONS) > 80
    failures = {}
    for name in FUNCTIONS:
        page = kernel.value(f'help("{name}")')["text/html"]
        example = html.unescape(re.search(r"Example</h4><pre[^>]*>([^<]*)", page)[1])
        if "sampleFolder(" in example and "GROUNDNOTE_DATA" not in os.environ:
            continue  # a folder of open data has no simulated stand-in
        for kind, content in kernel.messages(example):
            shown = "".join(content.get("data", {}).values())
            if kind == "error" or re.search(r"cannot be drawn|groundnote[\w.$]+@[0-9a-f]+", shown):
                failures[name] = content.get("traceback") or shown[:200]
    assert failures == {}


def completions(kernel, code):
    return kernel.client.complete(code, reply=True, timeout=60)["content"]["matches"]


def test_completion_knows_our_functions_classes_and_results(kernel):
    assert "hvsrByAzimuth(" in completions(kernel, "hvsrB")
    assert "HvsrSettings" in completions(kernel, "HvsrSett")
    assert "withWindowSeconds(" in completions(kernel, "HvsrSettings.defaults().withW")
    list(kernel.messages("var low = Peterson.low();"))
    assert "citations()" in completions(kernel, "low.ci")
    arguments = kernel.client.inspect("logSpaced(", 4, reply=True, timeout=60)["content"]["data"]
    assert "double first" in arguments["text/plain"]


@pytest.mark.parametrize(
    ("code", "description"),
    [
        ("hvsr(sample(|", "wellington"),
        ('var hv = hvsr(sample("a (b"), |', "withWindowSeconds"),
        ("HvsrSettings.defaults().withSearchBand(1, |)", "Looks for peaks only in this band"),
        ("HvsrSettings.defaults().withSea|rchBand(1, 2)", "Looks for peaks only in this band"),
        ("var first = notYetMade.cut(0, |", "The samples between two times"),
        ("new Place(|", "latitude"),
        ("Math.pow(2, |", "double b"),
    ],
)
def test_shift_tab_describes_the_open_call(kernel, code, description):
    reply = kernel.client.inspect(code.replace("|", ""), code.index("|"), reply=True, timeout=60)
    assert description in reply["content"]["data"]["text/plain"]


def test_help_takes_a_value(kernel):
    page = kernel.value("help(HvsrSettings.defaults())")["text/plain"]
    assert "withSearchBand(double lowHz" in page
