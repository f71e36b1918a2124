"""Starts the kernel. With `python -m`, a student's own random.py could hide Python's."""

import sys

from groundnote.kernelspec import start

sys.exit(start(sys.argv[1:]))
