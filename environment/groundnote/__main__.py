"""`python -m groundnote`, for when pip's folder of commands is not on PATH."""

import sys

from groundnote.cli import main

sys.exit(main())
