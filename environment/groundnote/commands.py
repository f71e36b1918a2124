"""What the commands do, for a clone and for an installed wheel alike."""

import json
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

from groundnote import build, code_page, course, java, kernelspec, places, samples
from groundnote.processes import SetupError, environment, hand_over, run, say


def library() -> java.Jdk:
    """The JDK, once the jar is there to run on it."""
    jdk = java.find()
    if not places.INSTALLED:
        build.ensure_jar(jdk)
    return jdk


def private_python() -> Path:
    return Path(sys.executable) if places.INSTALLED else build.ensure_packages(build.LAB_PACKAGES)


def set_up(spark: bool = False, all_users: bool = False) -> tuple[java.Jdk, Path]:
    """Does whatever is still to do, and returns the JDK and the Python that has Jupyter."""
    jdk = library()
    python = private_python()
    if spark:
        build.ensure_spark(jdk)
    kernelspec.install(jdk, python, spark, all_users)
    return jdk, python


def decline_news(configuration: Path) -> None:
    """Without this, a question about Jupyter's news covers a corner of the first lesson."""
    overrides = configuration / "labconfig" / "default_setting_overrides.json"
    overrides.parent.mkdir(parents=True, exist_ok=True)
    settings = {"@jupyterlab/apputils-extension:notification": {"fetchNews": "false"}}
    overrides.write_text(json.dumps(settings), encoding="utf-8")


def open_lab(folder: Path | None, port: int, browser: bool, spark: bool) -> int:
    """Opens a copy of the course in `folder`, or else the clone itself."""
    java.find(trusting=True)  # before anything is copied
    folder = folder.resolve() if folder else places.ROOT
    if folder != places.ROOT:
        say(course.copy(folder))
    _, python = set_up(spark)
    options = [
        "--ip=127.0.0.1",
        f"--port={port}",
        f"--ServerApp.root_dir={folder}",
        f"--LabApp.default_url=/lab/tree/{course.FIRST_NOTEBOOK}",
        f"--MappingKernelManager.default_kernel_name={kernelspec.NAME}",
        f"--KernelSpecManager.allowed_kernelspecs={kernelspec.NAME}",
        "--ServerApp.jpserver_extensions=groundnote.server_extension=True",
        # JupyterLab would otherwise ask the web for news, updates and extensions.
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    if not browser:
        options.append("--no-browser")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.append("--allow-root")
    variables = environment()
    decline_news(Path(variables["JUPYTER_CONFIG_DIR"]))
    if not variables.get("JUPYTER_TOKEN"):
        variables.pop("JUPYTER_TOKEN", None)  # an empty one would switch the token off
    return hand_over([python, "-m", "jupyterlab", *options], variables)


def test(unit_only: bool) -> None:
    variables = {"GROUNDNOTE_OFFLINE": "1"}
    if places.REFERENCE.is_dir() and "GROUNDNOTE_DATA" not in os.environ:
        variables["GROUNDNOTE_DATA"] = str(places.REFERENCE)
    if unit_only:
        build.maven(java.find(), ["test"], "The unit tests failed.", variables)
        return
    jdk, python = set_up()
    build.ensure_packages(build.TEST_PACKAGES)
    failure = "The Java checks failed. For formatting, run `mvn spotless:apply`."
    for check in ["ruff check", "ruff format --check", "mypy"]:
        run([python, "-m", *check.split()], f"{check} failed.", variables)

    pytest: list[str | Path] = [python, "-m", "pytest"]
    lessons = places.ENVIRONMENT / "tests" / "test_notebooks.py"

    def check_the_rest() -> None:
        for module in (build.SPARK_MODULE, []):
            build.maven(jdk, [*module, "-Plint", "test"], failure, variables)
        build.ensure_peers()
        run([*pytest, "--ignore", lessons], "pytest failed.", variables)

    # The halves take about as long, and each leaves a core idle much of the time.
    with ThreadPoolExecutor() as beside:
        rest = beside.submit(check_the_rest)
        run([*pytest, lessons], "A notebook or a page of the manual failed.", variables)
        rest.result()
    say("All checks passed.")


def run_notebooks(notebooks: list[Path], html: Path | None, spark: bool) -> None:
    for notebook in notebooks:
        if not notebook.is_file():
            raise SetupError(f"There is no notebook {notebook}.")
    _, python = set_up(spark)
    command: list[str | Path] = [python, "-m", "groundnote.notebooks", html or "", *notebooks]
    run(command, "Not every notebook ran.", folder=Path.cwd())


def fetch(names: list[str], spark: bool) -> None:
    jdk, _ = set_up(spark)
    samples.fetch(jdk, names)


def survey(arguments: list[str]) -> int:
    """The jar's own command line, with its exit codes."""
    java_command = [str(library().java), *kernelspec.java_options(), "-jar", str(places.JAR)]
    command = code_page.for_java([*java_command, "survey", *arguments], Path.cwd())
    return hand_over(command, environment())


def print_jar() -> None:
    if not places.INSTALLED:
        output = os.dup(1)
        os.dup2(2, 1)  # a script reads the path alone, without the messages of a build
        library()
        os.dup2(output, 1)
    say(str(places.JAR))


def version() -> str:
    """The parent POM holds the one version number, from which the wheel takes its own."""
    pom = ElementTree.parse(places.ROOT / "pom.xml")
    return pom.findtext("{*}version", "")
