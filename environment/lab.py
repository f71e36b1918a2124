"""Builds Groundnote, sets up a private environment and opens JupyterLab. See --help."""

import sys

if __name__ == "__main__":
    # Checked before the import, which an older Python could not parse.
    if sys.version_info < (3, 10):  # noqa: UP036
        sys.exit("Groundnote needs Python 3.10 or newer, and this is " + sys.version.split()[0])

    from groundnote.cli import main

    sys.exit(main())
