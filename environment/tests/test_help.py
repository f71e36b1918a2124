import html
import os
import re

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
