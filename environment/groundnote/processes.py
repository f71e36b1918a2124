"""Runs other programs, with their files kept out of the user's home folder."""

import locale
import os
import signal
import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

from groundnote import places


class SetupError(Exception):
    """A problem that the user can mend. The launcher prints only its message."""


def say(message: str) -> None:
    print(message, flush=True)


def utf8_locale() -> dict[str, str]:
    """Java cannot open a path with accents under the bare C locale."""
    if sys.platform == "linux" and locale.nl_langinfo(locale.CODESET) != "UTF-8":
        return {"LC_ALL": "C.UTF-8"}
    return {}


def environment() -> dict[str, str]:
    cache = places.cache()
    variables = {
        **os.environ,
        **utf8_locale(),
        "GROUNDNOTE_CACHE": str(cache),
        "IPYTHONDIR": str(cache / "ipython"),
        "JUPYTER_CONFIG_DIR": str(cache / "jupyter" / "config"),
        "JUPYTER_DATA_DIR": str(cache / "jupyter" / "data"),
        "JUPYTER_RUNTIME_DIR": str(cache / "jupyter" / "runtime"),
        "JUPYTER_PATH": str(places.kernel_folder("groundnote").parents[1]),
        "MAVEN_USER_HOME": str(cache / "maven"),
        "MPLCONFIGDIR": str(cache / "matplotlib"),
        "npm_config_cache": str(cache / "npm"),  # JupyterLab asks npm for its settings
        "PYTHONUTF8": "1",
    }
    if not places.INSTALLED:
        variables["PYTHONPATH"] = str(places.ENVIRONMENT)
    # A kernel starts in its notebook's folder, where a relative name would mean another place.
    if data := variables.get("GROUNDNOTE_DATA"):
        variables["GROUNDNOTE_DATA"] = str(Path(data).expanduser().resolve())
    return variables


def run(
    command: Sequence[str | Path],
    failure: str,
    variables: Mapping[str, str] | None = None,
    folder: Path = places.ROOT,
) -> None:
    """Runs a command with its output shown, and raises `failure` if it does not succeed."""
    try:
        code = subprocess.call(command, cwd=folder, env={**environment(), **(variables or {})})
    except OSError as error:
        raise SetupError(f"{failure} ({command[0]}: {error.strerror})") from error
    if code != 0:
        raise SetupError(failure)


def hand_over(command: Sequence[str | Path], variables: Mapping[str, str]) -> int:
    """Becomes the command, so that it gets Ctrl-C and kill itself. Windows can only wait for it."""
    if sys.platform != "win32":
        os.execve(command[0], [str(part) for part in command], variables)
    signal.signal(signal.SIGINT, lambda *_: None)  # the console tells the command too
    return subprocess.call(command, env=variables)
