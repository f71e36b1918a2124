"""The package's former name, for local scripts that still use it. It is not in the wheel."""

from groundnote import cli

__all__ = ["cli"]
