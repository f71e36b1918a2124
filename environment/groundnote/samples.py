"""Puts the open data sets into a cache folder. The library does the work."""

import shutil
import zipfile
from pathlib import Path

from groundnote import code_page, places
from groundnote.java import Jdk
from groundnote.processes import run

CREDITS = "org/groundnote/samples/internal/sets.tsv"


def fetch(jdk: Jdk, names: list[str]) -> None:
    """Fetches the named sets, or all."""
    main_class = "org.groundnote.samples.internal.Fetch"
    command = code_page.for_java([jdk.java, "-cp", places.JAR, main_class, *names], places.ROOT)
    run(command, "Not every data set arrived.")


def copy_to(folder: Path) -> None:
    """Copies the sets that are in the cache, with their credits and licences."""
    folder.mkdir(parents=True, exist_ok=True)
    if (cached := places.cache() / "samples").is_dir():
        shutil.copytree(cached, folder, dirs_exist_ok=True)
    with zipfile.ZipFile(places.JAR) as jar:
        (folder / "credits.tsv").write_bytes(jar.read(CREDITS))
