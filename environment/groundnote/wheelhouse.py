"""Downloads the pinned packages for other computers. It runs where Jupyter is installed."""

import subprocess
import sys
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name, parse_wheel_filename

from groundnote import build, places
from groundnote.processes import say
from groundnote.targets import PLATFORMS, Platform

SYS_PLATFORMS = {"Windows": "win32", "Darwin": "darwin", "Linux": "linux"}
LAST_PATCH = 99


def pins(platform: Platform, python: str) -> set[str]:
    """pip would judge each pin's marker by this computer, and so miss Windows' own packages."""
    lines = build.LAB_PACKAGES.read_text(encoding="utf-8").splitlines()
    computers = [
        {
            "sys_platform": SYS_PLATFORMS[platform.system],
            "os_name": "nt" if platform.system == "Windows" else "posix",
            "platform_system": platform.system,
            "platform_machine": platform.machine,
            "python_version": python,
            "python_full_version": f"{python}.{patch}",
        }
        for patch in (0, LAST_PATCH)
    ]
    return {
        f"{canonicalize_name(pin.name)}{pin.specifier}"
        for pin in map(Requirement, lines)
        if not pin.marker or any(map(pin.marker.evaluate, computers))
    }


def pins_for_any_computer(folder: Path) -> set[str]:
    """Those already in `folder`, which pip need not look up again."""
    wheels = [parse_wheel_filename(file.name) for file in folder.glob("*-none-any.whl")]
    return {f"{name}=={version}" for name, version, _, _ in wheels}


def download(folder: Path, target: str) -> bool:
    name, python = target.split(":")
    platform = PLATFORMS[name]
    say(f"Downloading packages for Python {python} on {platform.title} ...")
    options = ["--quiet", "--disable-pip-version-check", "--no-deps", "--only-binary=:all:"]
    options += [f"--dest={folder}", f"--cache-dir={places.cache() / 'pip'}"]
    options += [f"--python-version={python}.{LAST_PATCH}"]
    options += [f"--platform={tag}" for tag in platform.wheel_tags]
    wanted = sorted(pins(platform, python) - pins_for_any_computer(folder))
    failed = subprocess.call([sys.executable, "-m", "pip", "download", *options, *wanted])
    if failed:
        print(f"The bundle lacks Python {python} on {platform.title}.", file=sys.stderr)
    return not failed


if __name__ == "__main__":
    outcomes = [download(Path(sys.argv[1]), target) for target in sys.argv[2:]]
    sys.exit(0 if all(outcomes) else 1)
