"""A mistake in one cell never changes another result."""

import random
import time

import pytest
from conftest import Kernel

from groundnote import kernelspec

NAMES = ["a", "b", "c", "d", "e"]
IMPORTS = ["java.text.*", "java.nio.*", "java.util.stream.*", "java.util.zip.CRC32", "java.sql.*"]
HELPERS = """
record Box(int size) {}
int fail() { throw new IllegalStateException("no"); }
int hang() { System.out.println("waiting"); while (true) {} }
int size(Object o) { return String.valueOf(o).length(); }
"""


def text(kernel, code):
    return kernel.value(code)["text/plain"]


def run(kernel, *cells):
    for cell in cells:
        assert [content for kind, content in kernel.messages(cell) if kind == "error"] == []


class Model:
    """What the variables should be: each a Java type, and the text that Java prints for it."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.variables = {}

    def number(self):
        """An int expression, often made from a variable, and its value."""
        extra = self.random.randrange(1000)
        if not self.variables or self.random.random() < 0.2:
            return str(extra), extra
        name = self.random.choice(sorted(self.variables))
        return f"size({name}) + {extra}", len(self.variables[name][1]) + extra

    def value(self, kind, number):
        code, n = number
        return {
            "int": (f"({code})", f"{n}"),
            "double": (f"({code} + 0.5)", f"{n}.5"),
            "String": (f'("s" + ({code}))', f"s{n}"),
            "List<Integer>": (f"List.of({code}, 1)", f"[{n}, 1]"),
            "Box": (f"new Box({code})", f"Box[size={n}]"),
        }[kind]

    def giving(self, number):
        """A declaration or an assignment of a number, and the variable that it would give."""
        name = self.random.choice(NAMES)
        kind = self.random.choice(["int", "double", "String", "List<Integer>", "Box"])
        start = self.random.choice(["var ", "var ", f"{kind} ", ""])
        if not start and name in self.variables:
            kind = self.variables[name][0]
        elif not start:
            start = "var "
        code, shown = self.value(kind, number)
        return f"{start}{name} = {code};", {name: (kind, shown)}

    def good(self):
        if self.random.random() < 0.2:
            before = self.random.choice(["", "\n", "// a note\n"])
            return f"{before}import {self.random.choice(IMPORTS)};"
        code, made = self.giving(self.number())
        self.variables |= made
        return code

    def bad(self, cause):
        """A statement that would change variables, some of them before it meets the cause."""
        if self.variables and self.random.random() < 0.4:
            name = self.random.choice(sorted(self.variables))
            code, _ = self.value(self.variables[name][0], self.number())
            return f"for (int i = 0; i < 2; i++) {{ {name} = {code}; size({cause}); }}"
        if self.random.random() < 0.2:
            first, second = self.random.sample(NAMES, 2)
            return f"int {first} = 1, {second} = {cause};"
        return self.giving((cause, 0))[0]


def test_variables_always_equal_those_of_a_plain_model(kernel):
    model = Model(seed=2026)
    run(kernel, HELPERS)
    statements = 0
    for _ in range(120):
        lines = [model.good() for _ in range(model.random.randrange(4))]
        cause = model.random.choice([None, None, "fail()", "missing", "1 +* 1", "hang()"])
        if cause:
            lines += [model.bad(cause), model.giving(("7", 7))[0]]  # the last never runs
        cell = "\n".join(lines)
        if cause == "hang()":
            assert kernel.interrupted(cell)[0].startswith("Interrupted."), cell
        elif cause:
            assert "error" in dict(kernel.messages(cell)), cell
        else:
            run(kernel, cell)
        statements += len(lines)
        names = sorted(model.variables)
        shown = text(kernel, ' + "|" + '.join(['"all"', *names]))
        assert shown.split("|")[1:] == [model.variables[name][1] for name in names], cell
        for name in set(NAMES) - set(names):
            assert "error" in dict(kernel.messages(name)), (name, cell)
    assert statements > 300


def test_mending_a_file_name_leaves_the_depth(kernel):
    made = "var noise = Bishkek.noise(Bishkek.stations().get(0)).cut(0, 900);"
    run(kernel, made, "var hv = hvsr(noise);", "var depth = 250 / (4 * hv.f0());")
    depth = text(kernel, "depth")
    (line,) = kernel.error('var noise = read("typo.mseed");')
    assert line.endswith("noise keeps its earlier value.")
    run(kernel, made, "var noise = noise.cut(0, 600);")
    assert text(kernel, "noise.durationSeconds()") == "600.0"
    assert text(kernel, "depth") == text(kernel, "250 / (4 * hv.f0())") == depth


@pytest.mark.parametrize(
    ("making", "use"),
    [
        ('var lost1 = read("typo.mseed");', "hvsr(lost1)"),
        ('var lost2 = read("typo.mseed");', "var first = lost2.traces().get(0);"),
        ('read("typo.mseed"); var lost3 = 1;', "lost3 + 1"),
        ('Recording lost4; lost4 = read("typo.mseed");', "lost4.traces()"),
        ('double lost5; lost5 = read("typo.mseed").durationSeconds();', "2 * lost5"),
        ('var lost6 = read("typo.mseed");', "Object use() { return lost6; } use()"),
    ],
)
def test_a_variable_whose_making_failed_says_so(kernel, making, use):
    kernel.error(making)
    (line,) = kernel.error(use)
    assert " has no value" in line
    assert "There is no file typo.mseed" in line


def test_a_loop_that_fails_leaves_arrays_and_lists_whole(kernel):
    run(kernel, "double[][] grid = {{1, 2}}; var found = new ArrayList<Integer>(List.of(9));")
    kernel.error("for (int i = 0; i < 3; i++) { found.add(i); grid[0][i] = 0; }")
    kernel.error('void add() { found.add(1); read("none"); } add();')
    assert text(kernel, "grid[0][0] + grid[0][1] + found.toString()") == "3.0[9]"


def test_a_thread_that_will_not_stop_cannot_change_a_variable_later(kernel):
    run(kernel, "var gate = new Semaphore(0); int late = 1;")
    run(kernel, "int held() { print(); gate.acquireUninterruptibly(); return 2; }")
    assert kernel.interrupted("{ late = held(); gate.release(5); }") == ["Interrupted."]
    assert text(kernel, "gate.release(); while (gate.availablePermits() < 5) {} late") == "1"


def test_classes_methods_and_lambdas_outlive_mistakes(kernel):
    run(kernel, "record Pair(int x) {} var pair = new Pair(3); int one() { return 1; }")
    kernel.error("record Pair(int x) { nonsense }")
    kernel.error('int one() { return "1"; }')
    run(kernel, "record Pair(int x, int y) {}")
    assert text(kernel, "pair.x() + one()") == "4"
    run(kernel, "IntUnaryOperator fact = n -> n < 2 ? 1 : n * fact.applyAsInt(n - 1);")
    run(kernel, "var k = 1; DoubleSupplier twice = () -> 2 * k;", "import java.nio.charset.*;")
    assert text(kernel, "var k = fact.applyAsInt(4); twice.getAsDouble()") == "48.0"
    assert "twice still uses the earlier k" in kernel.notices("var k = 0.5;")[0]


def test_variables_declared_past_the_kernel_are_as_safe(kernel):
    run(kernel, "var base = 2;", 'eval("var derived = base * 2;");', 'var base = "text";')
    kernel.error('eval("var derived = Integer.parseInt(base);");')
    assert text(kernel, "derived") == "4"


def test_a_method_of_the_users_hides_no_function(kernel):
    run(kernel, "double[] logSpaced(int n) { return logSpaced(1, 100, n); }")
    assert float(text(kernel, "logSpaced(3)[1] + logSpaced(2, 8, 3)[0]")) == pytest.approx(12)


def statuses(kernel, cells, interrupt=False, **options):
    requests = [kernel.client.execute(cell, **options) for cell in cells]
    while interrupt and kernel.client.get_iopub_msg(timeout=60)["msg_type"] != "stream":
        pass
    if interrupt:
        kernel.manager.interrupt_kernel()
    replies = {}
    while requests[-1] not in replies:
        reply = kernel.client.get_shell_msg(timeout=60)
        replies[reply["parent_header"]["msg_id"]] = reply["content"].get("status")
    return [replies[request] for request in requests]


def test_queued_cells_do_not_run_after_an_error_or_an_interrupt(kernel):
    cells = ["var ran = 0;", "1 +* 1", "ran = 1;", "ran = 2;"]
    assert statuses(kernel, cells) == ["ok", "error", "aborted", "aborted"]
    assert text(kernel, "ran") == "0"
    endless = ["print(); Thread.sleep(100000);", "ran = 3;"]
    assert statuses(kernel, endless, interrupt=True) == ["error", "aborted"]
    assert text(kernel, "ran") == "0"
    assert statuses(kernel, cells, stop_on_error=False) == ["ok", "error", "ok", "ok"]


def test_an_interrupt_while_idle_does_not_stop_the_next_cell(kernel):
    assert text(kernel, "1") == "1"
    kernel.manager.interrupt_kernel()
    time.sleep(0.5)
    assert text(kernel, "2") == "2"


def test_an_interrupt_reaches_the_drawing_of_a_value(kernel):
    endless = "(Plottable) () -> { print(); while (true) {} }"
    assert kernel.interrupted(endless) == ["Interrupted."]


def test_a_pending_interrupt_does_not_break_a_class_at_its_first_use(tmp_path):
    fresh = Kernel(kernelspec.NAME, tmp_path)
    try:
        for use in [
            "Bishkek.sites()",  # first, so that it is the first use of Tablesaw too
            "GroundMotionModels.boore2014()",
            "GroundMotionModels.akkar2014()",
            "SoilCurves.darendeli(15, 1)",
            "Curve.of(new double[] {1, 2}, new double[] {1, 2}).table()",
        ]:
            attempt = f"Thread.currentThread().interrupt(); try {{ print({use} == null); }}"
            run(fresh, f"{{ {attempt} catch (CancellationException e) {{}} }}")
            assert text(fresh, f"{use} != null") == "true"
    finally:
        fresh.stop()
