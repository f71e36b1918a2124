"""What a user who knows Python types first, and what the kernel answers."""

import pytest


@pytest.fixture(scope="module", autouse=True)
def variables(kernel):
    cell = "var list = List.of(1, 2, 3, 4); var count = 3;"
    cell += 'var noise = Recording.of(List.of(Trace.of("...Z", Instant.EPOCH, 1, new double[9])));'
    assert list(kernel.messages(cell)) == []


@pytest.mark.parametrize(
    ("python", "java"),
    [
        ("[1, 2, 3]", "new double[] {1, 2, 3}"),
        ("var v = [1.5, -2e3];", "new double[] {1.5, -2e3}"),
        ("names = ['P1', 'P2']", 'List.of("P1", "P2")'),
        ("list[3]", "list.get(3)"),
        ("var z = noise[0];", "noise.trace(0)"),
        ("list[1:3]", "list.subList(1, 3)"),
        ("hvsr(noise, window=30)", "HvsrSettings.defaults().withWindowSeconds(30)"),
        ("var h = hvsr(noise, window_length = 20);", ".withWindowSeconds(20)"),
        ("noise.cut(start=0, end=60)", "Write 0, 60 without names"),
        ("x = 5", "var x = 5;"),
        ('x = noise.cut(0, 9); // "short"', "var x = noise.cut(0, 9);"),
        ("read('text')", '"text"'),
        ("read('Z')", '"Z"'),
        ("# it's a note\nvar y = 1;", "// it's a note"),
        ("var y = 1;  # note", "// note"),
        ("2 ** 3", "Math.pow(2, 3)"),
        ("var y = (1 + count)**-0.5;", "Math.pow((1 + count), -0.5)"),
        ("2.5 ^ 2", "Math.pow(2.5, 2)"),
        ("var y = True;", "true"),
        ("var y = None;", "null"),
        ("len(list)", "list.size()"),
        ("sqrt(2)", "Math.sqrt("),
        ("for x in list:\n    print(x)", "for (var x : list) {"),
        ("for i in range(2, 10):\n    print(i)", "for (int i = 2; i < 10; i++) {"),
        ("[2 * x for x in list]", "list.stream().map(x -> 2 * x).toList()"),
        ("if count > 2:\n    print(count)", "if (count > 2) {"),
        ("def twice(x):\n    return 2 * x", "double twice(double x) {"),
        ('print(f"n = {count:.2f} m")', 'String.format("n = %.2f m", count)'),
        ('print("n = %.2f" % 1.5)', "String.format("),
        ("hvsr(noise, window_length=30, b=20)", "withWindowSeconds(30).withKonnoOhmachiB(20)"),
        ("hvsr(noise, overlap=0.5, colour=2)", "lists the setting for colour"),
        ('var d = {"P1": 1.2, "P2": 3.0};', 'Map.of("P1", 1.2, "P2", 3.0)'),
        ("a, b = 1, 2", "one variable at a time"),
        ("list[-1]", "list.get(list.size() - 1)"),
        ("var g = lambda f: count/(4*f);", "DoubleUnaryOperator g = f -> count/(4*f);"),
        ("if count > 1 and count < 5:\n    pass", "if (count > 1 && count < 5) {"),
        ("1 < count < 5", "low < x && x < high"),
        ('"a" if count > 1 else "b"', 'count > 1 ? "a" : "b"'),
        ("3 in list", "list.contains(3)"),
        ("for a, b in zip(list, list):\n    pass", "for (int i = 0;"),
        ("max(list)", "Collections.max(list)"),
        ('float("2.5")', 'Double.parseDouble("2.5")'),
        ("count = 312.5", "var count = 312.5;"),
        ("new double[] {1} * 2", "Arrays.stream("),
        (r'read("C:\Users\me\a.mseed")', "slashes"),
        ('hvsr("P1.mseed")', "read("),
        ("help(hvsr)", 'help("hvsr")'),
        ("noise.table().head()", "first(5)"),
        ("import numpy", "Math.sqrt"),
        ("import numpy as np\nimport obspy", "Math.sqrt"),
        ("from obspy import read", "needs no import"),
        ("var p = 1\nvar q = 2", "var p = 1;"),
    ],
)
def test_python_gets_one_line_with_the_java_to_type(kernel, python, java):
    (line,) = kernel.error(python)
    assert java in line


def test_what_only_looks_like_python_is_not_blamed(kernel):
    lines = kernel.error("""int n = "# a ** b 'text' [1]" + '\\n'; // for x in y:""")
    assert lines[0] == "incompatible types: String cannot be converted to int"
    assert lines[1].strip().startswith("int n = ")


def test_errors_have_no_colours_that_a_theme_could_hide(kernel):
    for code in ['int n = "a";', 'Integer.parseInt("x")', 'read("none")']:
        (error,) = [content for kind, content in kernel.messages(code) if kind == "error"]
        assert "\x1b" not in "".join(error["traceback"])


def test_print_writes_as_python_does(kernel):
    shown = kernel.messages('print("f0", 0.5, new double[] {1, 2}, list, null); print(null)')
    written = "".join(content["text"] for kind, content in shown if kind == "stream")
    assert written.splitlines() == ["f0 0.5 [1.0, 2.0] [1, 2, 3, 4] null", "null"]


@pytest.mark.parametrize(
    ("code", "value", "mended"),
    [
        ("8/160", "0", "8.0/160 for 0.05"),
        ("HvsrSettings.defaults().withOverlap(1/2).overlap()", "0.0", "1.0/2 for 0.5"),
        ("200 / (4 * count)", "16", "200.0 / (4 * count) for 16.6667"),
        ("long total = 0; for (int i : list) total += i / count; total", "2", "(double) i / count"),
        ("10^2", "8", "Math.pow(10, 2)"),
        ("var sum = 0; for (var x : new double[] {0.8, 0.9}) sum += x; sum", "0", "such as 0.0"),
        ("int half = 7; half /= 2; half", "3", "drops the fraction"),
        ("365 * 24 * 3600 * 1000", "1471228928", "(double) 365 * 24"),
        ("-10.0 % 360", "-10.0", "(-10.0 % 360 + 360) % 360"),
        ('new String("P1") == "P1"', "false", '.equals("P1")'),
        ("7 // 2", "7", "Math.floorDiv"),
        ("logSpaced(1, 10, count=2).length", "2", "changed your variable count"),
    ],
)
def test_a_surprise_gets_one_notice_and_keeps_javas_meaning(kernel, code, value, mended):
    (notice,) = kernel.notices(code)
    assert mended in notice
    shown = [content for kind, content in kernel.messages(code) if kind == "execute_result"]
    assert shown[0]["data"]["text/plain"] == value


@pytest.mark.parametrize(
    ("code", "value"),
    [
        ("160 / 8 + 1.0 / 4 + list.size() / 2", "22.25"),
        ("new int[] {5, 6, 7}[3 / 2]", "6"),
        ("true ^ false", "true"),
        ('"1/2 and 10^2" // 1/2', "1/2 and 10^2"),
        ("byte small = 7 / 2; small", "3"),
        ("var s = \"a\"; s += 'b'; s += 1; s += null; s", "ab1null"),
        (
            "char c = 'a'; c += 1; Integer n = 6; n *= 2; float f = 1; f /= 3; \"\" + c + n + f",
            "b120.33333334",
        ),
        ('"P1" == "P2" || 7 % 3 * 2L != 2', "false"),
        ("1f / 3", "0.33333334"),
        (
            "((IntSupplier) () -> { a: for (int i : list) do continue a; while (true); return 1; })"
            ".getAsInt()",
            "1",
        ),
    ],
)
def test_other_arithmetic_is_left_in_peace(kernel, code, value):
    assert kernel.value(code)["text/plain"] == value


def test_a_class_of_a_bundled_library_gets_its_import(kernel):
    assert "import org.knowm.xchart.XYChartBuilder;" in kernel.error("new XYChartBuilder()")[0]
    assert "import java.util.stream.IntStream;" in kernel.error("IntStream.range(0, 3)")[0]


def test_a_method_that_a_new_type_has_broken_says_so(kernel):
    list(kernel.messages("var vs = 300; double dep(double f) { return vs / (4 * f); }"))
    (line,) = kernel.error("var vs = new double[] {200, 300}; dep(1)")
    assert line.startswith("dep does not compile")
