"""Spark in a real kernel gives the numbers of threads. GROUNDNOTE_TEST_CLUSTER=1 adds a cluster."""

import os
import re

import psutil
import pytest
from conftest import Kernel
from spark_cluster import LOOPBACK, Cluster, kill, listening, wait_for

from groundnote import cli, java, kernelspec

pytestmark = pytest.mark.skipif(
    int(re.match(r"\d+", java.find().version)[0]) > 21, reason="Spark runs on Java 17 and 21 only."
)

INPUTS = """
var ground = model(layer(20, 500, 200, 1800), halfSpace(2000, 900, 2200));
var curve = rayleigh(ground, logSpaced(2, 30, 20)).phaseVelocity(0);
var corners = List.of(new Place("", 42, 73.5), new Place("", 42, 76), new Place("", 43.4, 74.8));
var area = SeismicSource.area(Area.of("A", corners), Magnitudes.gutenbergRichter(4, 1, 5, 7.5));
var positions = new StringBuilder("site,latitude,longitude\\n");
var field = java.nio.file.Files.createDirectory(Path.of("field"));
for (int i = 0; i < 4; i++) {
  var random = new Random(i);
  var id = "XX.P" + i + "..HH";
  Recording.of(java.util.stream.Stream.of("Z", "N", "E")
      .map(c -> Trace.of(id + c, Instant.EPOCH, 50, random.doubles(15000).toArray())).toList())
      .save("field/P" + i + ".mseed");
  positions.append("P" + i + ",42." + i + ",74.5\\n");
}
var typed = java.nio.file.Files.writeString(Path.of("positions.csv"), positions);
String digest(java.util.stream.Stream<?> rows) {
  var all = rows.map(row -> Arrays.deepToString(new Object[] {row})).toList();
  return all.size() + " rows, hash " + all.hashCode();
}
String cells(Table table) {
  return digest(table.stream().map(row -> table.columns().stream()
      .map(column -> column.get(row.getRowNumber())).toList()));
}
"""
INVERSION = """digest(invert(curve, InversionSettings.defaults().withSearch({}))
    .models().stream().map(LayeredModel::layers))"""
TRACKER = "org.apache.spark.SparkContext.getOrCreate().statusTracker()"
JOBS = {
    "inversion": INVERSION.format("3, 10, 5"),
    "survey": 'cells(survey("field", "positions.csv").hvsr("P3").table())',
    "hazard": """cells(hazard(sources(area), GroundMotionModels.boore2014(),
        Grid.of(42, 43.7, 74, 75.7, 0.05)).table())""",
}


@pytest.fixture(scope="module")
def kernel(tmp_path_factory):
    variables = {**os.environ, "GROUNDNOTE_STORE": "none", "SPARK_LOCAL_IP": LOOPBACK}
    try:
        cli.set_up(spark=True)
        running = Kernel(kernelspec.NAME, tmp_path_factory.mktemp("Città"), env=variables)
    finally:
        cli.set_up()
    try:
        assert all(said.startswith("Saved P0.mseed") for said in running.notices(INPUTS))
        yield running
    finally:
        running.stop()


def on_threads(kernel, job):
    shown = kernel.value(f"runOn(TaskRunner.threads()); {job}")["text/plain"]
    assert re.search(r"\d{2,} rows", shown)
    return shown


def on_spark(kernel, master, job):
    """The job's value. It fails on a notice or a line of log, or if Spark was given no work."""
    jobs = f"{TRACKER}.getJobIdsForGroup(null).length"
    before = kernel.value(f'runOn(spark("{master}")); {jobs}')["text/plain"]
    shown = kernel.value(job)["text/plain"]
    assert int(kernel.value(jobs)["text/plain"]) > int(before)
    return shown


@pytest.mark.parametrize("job", JOBS)
def test_local_mode_gives_the_numbers_of_threads(kernel, job):
    assert on_spark(kernel, "local[2]", JOBS[job]) == on_threads(kernel, JOBS[job])


def test_a_lambda_from_a_cell_runs_on_threads_with_a_notice(kernel):
    code = 'runOn(spark("local[2]")); org.groundnote.core.internal.Work.map("Sum", 3, i -> i * i)'
    notice, result = [content["data"]["text/plain"] for _, content in kernel.messages(code)]
    assert notice.startswith("Sum runs on this computer")
    assert result == "[0, 1, 4]"


@pytest.fixture
def cluster(tmp_path):
    running = Cluster(tmp_path)
    try:
        running.start()
        yield running
    finally:
        running.stop()


@pytest.mark.skipif(not os.environ.get("GROUNDNOTE_TEST_CLUSTER"), reason="takes minutes")
def test_two_workers_give_the_numbers_of_threads_even_if_one_is_killed(kernel, cluster):
    for job in JOBS.values():
        assert on_spark(kernel, cluster.url, job) == on_threads(kernel, job)
    wait_for(lambda: all(worker.children() for worker in cluster.workers), "two executors")
    executors = [worker.children()[0] for worker in cluster.workers]
    driver = psutil.Process(kernel.manager.provisioner.pid)
    for process in [*cluster.processes, *executors, driver]:
        assert {port.ip.removeprefix("::ffff:") for port in listening(process)} == {LOOPBACK}
    assert [len(listening(process)) for process in cluster.processes] == [1, 1, 1]

    long = INVERSION.format("8, 60, 50")
    expected = on_threads(kernel, long)
    shown = []
    for kind, content in kernel.messages(f'runOn(spark("{cluster.url}")); {long}'):
        text = content.get("data", {}).get("text/plain", str(content))
        if not content.get("transient", {}).get("display_id"):
            shown.append((kind, text))
        elif re.match(r"Genetic search: [2-6]\d %", text) and executors[0].is_running():
            kill(cluster.workers[0])
    assert shown == [("execute_result", expected)]
    assert not cluster.workers[0].is_running()
    # Spark's own count shows that the kill cost a part, which was then run again.
    lost = f"""var tracker = {TRACKER};
    java.util.stream.IntStream.range(0, 100).mapToObj(tracker::getStageInfo)
        .filter(stage -> stage.isDefined()).mapToInt(stage -> stage.get().numFailedTasks()).sum()"""
    assert int(kernel.value(lost)["text/plain"]) > 0
