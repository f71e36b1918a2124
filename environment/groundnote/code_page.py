"""Paths that Java can take on Windows.

Java reads its command line in the system's ANSI code page, so a letter outside that page, as in
the user name Şule on an English system, arrives as another (JDK-8124977).
"""

import ctypes
import os
import re
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

ENCODING = "mbcs" if sys.platform == "win32" else None
OPTION_WITH_PATHS = re.compile(r"(-[^=]*=)?(.*)", re.DOTALL)
WAY_OUT = (
    "Install Groundnote and Java in a folder with a plain name, such as C:\\groundnote, and set"
    " GROUNDNOTE_CACHE and TEMP to folders in it. Or turn on 'Use Unicode UTF-8' under Region,"
    " Administrative, Change system locale."
)


def fits(text: str | Path) -> bool:
    try:
        return not ENCODING or str(text).encode(ENCODING).decode(ENCODING) == str(text)
    except UnicodeError:
        return False


def short_name(path: Path) -> Path:
    """The 8.3 name of a path that exists. A drive may keep none, and then gives the long one."""
    if sys.platform == "win32":
        buffer = ctypes.create_unicode_buffer(32768)
        if ctypes.windll.kernel32.GetShortPathNameW(str(path), buffer, len(buffer)):
            return Path(buffer.value)
    return path


def respelled(path: Path, folder: Path | None) -> Path:
    """The same place by its short name, or else as seen from `folder`, if one of them fits."""
    if fits(path) or not path.is_absolute():
        return path
    # The last parts stay as they are: they may not exist yet, and a jar keeps its name.
    unfit = next(at for at in [path, *path.parents] if not fits(at.name) or at == at.parent)
    choices = [short_name(unfit) / path.relative_to(unfit)]
    if folder:
        with suppress(ValueError):  # on another drive
            choices.append(Path(os.path.relpath(path, folder)))
    return next(filter(fits, choices), path)


def for_java(command: Sequence[str | Path], folder: Path) -> list[str]:
    """Java's command, to be run in `folder`. Java finds its own home by an absolute name."""

    def argument(text: str) -> str:
        if fits(text) or not (parts := OPTION_WITH_PATHS.fullmatch(text)):
            return text
        paths = [str(respelled(Path(path), folder)) for path in parts[2].split(os.pathsep)]
        return (parts[1] or "") + os.pathsep.join(paths)

    return [str(respelled(Path(command[0]), None)), *(argument(str(at)) for at in command[1:])]


def problem(paths: Iterable[Path]) -> str | None:
    """Names the first path that has no spelling which fits from every folder."""
    for path in paths:
        if not fits(respelled(path, None)):
            return (
                f"{path} has letters outside Windows' code page and no short name, so Java may not"
                f" find it (JDK-8124977). {WAY_OUT}"
            )
    return None
