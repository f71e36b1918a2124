"""The launcher's commands."""

import argparse
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from groundnote import build, doctor, java, kernelspec, places
from groundnote.processes import SetupError, environment, run, say

FIRST_NOTEBOOK = "notebooks/methods/01-first-hv.ipynb"


def set_up(spark: bool = False) -> tuple[java.Jdk, Path]:
    """Does whatever is still to do, and returns the JDK and the private Python."""
    jdk = java.find()
    python = build.ensure_packages(build.LAB_PACKAGES)
    build.ensure_jar(jdk)
    if spark:
        build.ensure_spark(jdk)
    kernelspec.install(jdk, python, spark)
    return jdk, python


def open_lab(port: int, browser: bool, spark: bool) -> int:
    _, python = set_up(spark)
    options = [
        "--ip=127.0.0.1",
        f"--port={port}",
        f"--ServerApp.root_dir={places.ROOT}",
        f"--LabApp.default_url=/lab/tree/{FIRST_NOTEBOOK}",
        f"--MappingKernelManager.default_kernel_name={kernelspec.NAME}",
        f"--KernelSpecManager.allowed_kernelspecs={kernelspec.NAME}",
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
    if not variables.get("JUPYTER_TOKEN"):
        variables.pop("JUPYTER_TOKEN", None)  # an empty one would switch the token off
    command = [str(python), "-m", "jupyterlab", *options]
    if sys.platform != "win32":
        os.execve(python, command, variables)  # so that Jupyter itself gets Ctrl-C and kill
    return subprocess.call(command, env=variables)


def test(unit_only: bool) -> None:
    variables = {"GROUNDNOTE_OFFLINE": "1"}
    if places.REFERENCE.is_dir() and "GROUNDNOTE_DATA" not in os.environ:
        variables["GROUNDNOTE_DATA"] = str(places.REFERENCE)
    if unit_only:
        build.maven(java.find(), ["test"], "The unit tests failed.", variables)
        return
    jdk, python = set_up()
    build.ensure_packages(build.TEST_PACKAGES)
    build.ensure_peers()
    failure = "The Java checks failed. For formatting, run `mvn spotless:apply`."
    for check in ["ruff check", "ruff format --check", "mypy"]:
        run([python, "-m", *check.split()], f"{check} failed.", variables)

    def check_java() -> None:
        for module in (build.SPARK_MODULE, []):
            build.maven(jdk, [*module, "-Plint", "test"], failure, variables)

    # Each of the two long suites leaves a core idle much of the time.
    with ThreadPoolExecutor() as beside:
        java_checks = beside.submit(check_java)
        run([python, "-m", "pytest"], "pytest failed.", variables)
        java_checks.result()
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
    main_class = "org.groundnote.samples.internal.Fetch"
    run([jdk.java, "-cp", places.JAR, main_class, *names], "Not every data set arrived.")


def parser() -> argparse.ArgumentParser:
    main = argparse.ArgumentParser(
        prog="lab.py", description="Without a command: set up Groundnote and open JupyterLab."
    )
    main.add_argument("--port", type=int, default=8888, help="the first port to try")
    main.add_argument("--no-browser", action="store_true", help="only print the address")
    main.add_argument("--spark", action="store_true", help="add Apache Spark to the kernel")
    commands = main.add_subparsers(dest="command")
    tests = commands.add_parser("test", help="run every test, linter and notebook")
    tests.add_argument("--unit", action="store_true", help="only the Java unit tests")
    runs = commands.add_parser("run", help="execute notebooks without a browser")
    runs.add_argument("notebooks", nargs="+", type=Path, metavar="NOTEBOOK")
    runs.add_argument("--html", type=Path, metavar="DIR", help="also save each as HTML there")
    fetches = commands.add_parser("fetch", help="set up, and download data for use offline")
    fetches.add_argument("names", nargs="*", metavar="NAME", help="data sets; by default all")
    commands.add_parser("doctor", help="say what is missing and how to get it")
    return main


def main() -> int:
    arguments = parser().parse_args()
    try:
        match arguments.command:
            case "test":
                test(arguments.unit)
            case "run":
                run_notebooks(arguments.notebooks, arguments.html, arguments.spark)
            case "fetch":
                fetch(arguments.names, arguments.spark)
            case "doctor":
                doctor.report()
            case _:
                return open_lab(arguments.port, not arguments.no_browser, arguments.spark)
    except (SetupError, OSError) as error:
        print(error, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0
