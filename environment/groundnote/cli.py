"""The command line of `groundnote` and of `lab.py`."""

import argparse
import os
import re
import sys
from pathlib import Path

from groundnote import bundle, commands, course, doctor, places, targets
from groundnote.commands import set_up
from groundnote.processes import SetupError, say

__all__ = ["main", "set_up"]


def port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"{text} is not a number from 0 to 65535")
    return int(text)


def python_version(text: str) -> str:
    if not re.fullmatch(r"3\.[1-9][0-9]", text):
        raise argparse.ArgumentTypeError(f"{text} is not a version such as 3.12, from 3.10 on")
    return text


def path(text: str) -> Path:
    """Windows' shells leave `~` as it is."""
    return Path(os.path.expanduser(text))


def add_lab_options(to: argparse.ArgumentParser) -> None:
    """No defaults here: those of `lab` would undo an option given before that word."""
    unset = argparse.SUPPRESS
    to.add_argument("--port", type=port, default=unset, help="the first port to try (8888)")
    to.add_argument("--no-browser", action="store_true", default=unset, help="print the address")
    if not places.INSTALLED:
        to.add_argument("--spark", action="store_true", default=unset, help="add Apache Spark")


def add_bundle_options(to: argparse.ArgumentParser) -> None:
    to.add_argument("folder", type=path, metavar="DIR")
    to.add_argument(
        "--wheel", type=path, metavar="FILE", required=places.INSTALLED, help="Groundnote's wheel"
    )
    to.add_argument(
        "--platform",
        action="append",
        choices=targets.PLATFORMS,
        help="may be repeated; by default all",
    )
    to.add_argument(
        "--python",
        action="append",
        type=python_version,
        metavar="VERSION",
        help=f"may be repeated; by default {targets.PYTHONS[0]} to {targets.PYTHONS[-1]}",
    )
    to.add_argument("--no-data", action="store_true", help="leave out the open data sets")


def parser() -> argparse.ArgumentParser:
    if places.INSTALLED:
        name, description = "groundnote", "To begin, run: groundnote lab my-course"
    else:
        name, description = "lab.py", "Without a command: set up Groundnote and open JupyterLab."
    main = argparse.ArgumentParser(prog=name, description=description, allow_abbrev=False)
    main.set_defaults(port=8888, no_browser=False, spark=False, folder=None, all_users=False)
    main.add_argument("--version", action="store_true", help="print Groundnote's version")
    if not places.INSTALLED:
        add_lab_options(main)
    choices = main.add_subparsers(dest="command", metavar="COMMAND")

    def add(word: str, does: str) -> argparse.ArgumentParser:
        return choices.add_parser(word, help=does, description=does, allow_abbrev=False)

    lab = add("lab", "copy the missing notebooks to DIR, and open JupyterLab there")
    lab.add_argument("folder", nargs=None if places.INSTALLED else "?", type=path, metavar="DIR")
    add_lab_options(lab)
    handout = add("handout", "copy the notebooks to DIR without their solutions")
    handout.add_argument("folder", type=path, metavar="DIR")
    handout.add_argument("--with-solutions", action="store_true", help="keep the solutions")
    runs = add("run", "execute notebooks without a browser")
    runs.add_argument("notebooks", nargs="+", type=path, metavar="NOTEBOOK")
    runs.add_argument("--html", type=path, metavar="DIR", help="also save each as HTML there")
    add("survey", "compute H/V at every site of a survey; see survey --help")
    fetches = add("fetch", "set up, and download data for use offline")
    fetches.add_argument("names", nargs="*", metavar="NAME", help="data sets; by default all")
    add_bundle_options(add("bundle", "make a folder that installs without a network"))
    setup = add("setup", "do now what the first start would do")
    if places.INSTALLED:
        setup.add_argument("--all-users", action="store_true", help="once for all, as on a hub")
    add("jar", "print the path of the library's jar")
    add("doctor", "say what is missing and how to get it")
    if not places.INSTALLED:
        tests = add("test", "run every test, linter and notebook")
        tests.add_argument("--unit", action="store_true", help="only the Java unit tests")
    return main


def dispatch(words: list[str]) -> int:
    if words[:1] == ["survey"]:  # its options are the jar's
        return commands.survey(words[1:])
    given = parser().parse_args(words)
    match "version" if given.version else given.command:
        case "version":
            say(f"Groundnote {commands.version()}")
        case "handout":
            say(course.hand_out(given.folder, given.with_solutions))
        case "run":
            commands.run_notebooks(given.notebooks, given.html, given.spark)
        case "survey":
            parser().error("survey must be the first word")
        case "fetch":
            commands.fetch(given.names, given.spark)
        case "bundle":
            platforms = given.platform or list(targets.PLATFORMS)
            pythons = given.python or targets.PYTHONS
            bundle.make(given.folder, given.wheel, platforms, pythons, not given.no_data)
        case "setup":
            set_up(given.spark, given.all_users)
            say("The kernel is ready.")
        case "jar":
            commands.print_jar()
        case "doctor":
            doctor.report()
        case "test":
            commands.test(given.unit)
        case None if places.INSTALLED:
            parser().print_help()
        case _:
            return commands.open_lab(given.folder, given.port, not given.no_browser, given.spark)
    return 0


def main() -> int:
    try:
        return dispatch(sys.argv[1:])
    except (SetupError, OSError) as error:
        print(error, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
