"""The kinds of computer that a bundle can serve."""

from dataclasses import dataclass

PYTHONS = ["3.10", "3.11", "3.12", "3.13", "3.14"]


@dataclass(frozen=True)
class Platform:
    title: str
    system: str
    machine: str
    wheel_tags: list[str]


def linux(machine: str) -> Platform:
    """Wheels for glibc 2.28 and later. pip does not derive the older tags from that one."""
    kinds = [*(f"manylinux_2_{minor}" for minor in range(28, 16, -1)), "manylinux2014"]
    return Platform(f"Linux ({machine})", "Linux", machine, [f"{k}_{machine}" for k in kinds])


PLATFORMS = {
    "windows-x64": Platform("Windows (x64)", "Windows", "AMD64", ["win_amd64"]),
    "macos-arm64": Platform("macOS (Apple silicon)", "Darwin", "arm64", ["macosx_11_0_arm64"]),
    "macos-x64": Platform("macOS (Intel)", "Darwin", "x86_64", ["macosx_11_0_x86_64"]),
    "linux-x64": linux("x86_64"),
    "linux-arm64": linux("aarch64"),
}
