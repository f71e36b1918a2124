"""The inputs of the jobs: reference files, and seeded ones that last until the run ends."""

import csv
import functools
import os
import random
import shutil
import sys
import tempfile
from pathlib import Path

import sides
from groundnote import places

SCRATCH = tempfile.TemporaryDirectory(prefix="groundnote-benchmarks-")
LEVELS_G = [0.001 * 2000 ** (i / 39) for i in range(40)]


def scratch(name: str) -> Path:
    path = Path(SCRATCH.name) / name
    path.parent.mkdir(parents=True, exist_ok=True)
    return path


def data_file(name: str) -> str:
    folder = Path(os.environ.get("GROUNDNOTE_DATA", places.REFERENCE))
    for found in folder.rglob(name):
        return str(found)
    sys.exit(f"{name} is not under {folder}. Point GROUNDNOTE_DATA at a folder that holds it.")


@functools.cache
def noise_files(channels: str, files: int = 1, hours: int = 24) -> str:
    """A folder of Steim-2 files at 100 Hz that start a day apart, written by ObsPy."""
    folder = f"{channels}-{files}-{hours}"
    with sides.peer() as writer:
        for day in range(files):
            writer.run(
                ["write_day", str(scratch(f"{folder}/{day:02}.mseed")), channels, day, hours]
            )
    return str(scratch(folder))


@functools.cache
def survey_folder(sites: int) -> str:
    """Each site is a link to one record. The positions are beside the folder, as a CSV file."""
    first = scratch(f"survey-{sites}/P0.mseed")
    shutil.copyfile(data_file("UT.STN11.A2_C50.miniseed"), first)
    for i in range(1, sites):
        os.link(first, first.with_name(f"P{i}.mseed"))
    rows = "".join(f"P{i},{42 + i / 1e4},74\n" for i in range(sites))
    first.parent.with_suffix(".csv").write_text("site,lat,lon\n" + rows, encoding="ascii")
    return str(first.parent)


def soil_profiles(layers: int) -> list[list[list[float]]]:
    """Twenty seeded profiles of soil that stiffens unevenly, so with mild reversals, over rock."""
    dice = random.Random(layers)
    models: list[list[list[float]]] = []
    for _ in range(20):
        depth, surface = dice.uniform(30, 120), dice.uniform(100, 250)
        speeds = [surface * (1 + 2.5 * i / layers) * dice.uniform(0.8, 1.2) for i in range(layers)]
        soil = [[depth / layers, vs * dice.uniform(1.8, 3), vs, 1900] for vs in speeds]
        models.append([*soil[:-1], [0, 2600, 1300, 2400]])
    return models


def soil_job(record: str, fft_length: int, sublayers: int = 30) -> list[object]:
    """Sixty metres of soil in sublayers, each with a table of its own, over rock."""
    steps = [30 * i / sublayers for i in range(sublayers)]
    layers = [[60 / sublayers, 180 + 10 * i, 1900] for i in steps] + [[0, 900, 2200]]
    strains = [10 ** (i / 4 - 6) for i in range(19)]
    curves = []
    for i in steps:
        moduli = [1 / (1 + (strain / (4e-4 * (1 + i) ** 0.35)) ** 0.92) for strain in strains]
        curves.append([strains, moduli, [0.01 + 0.2 * (1 - ratio) ** 1.5 for ratio in moduli]])
    # After the FFT's length come the strain ratio, the tolerance and the rock's damping.
    return ["soil", data_file(record), layers, curves, [fft_length, 0.65, 1e-3, 0.01]]


def dispersion_curve() -> tuple[list[float], list[float]]:
    """Frequencies, and velocities with 3 % of noise."""
    with Path(data_file("gradient.curves.csv")).open(encoding="ascii") as file:
        rows = [r for r in csv.DictReader(file) if (r["wave"], r["mode"]) == ("rayleigh", "0")]
    dice = random.Random(1)
    return (
        [float(r["frequency_hz"]) for r in rows[20:]],
        [float(r["phase_m_s"]) * dice.gauss(1, 0.03) for r in rows[20:]],
    )


def accelerogram(azimuth: str = "360", times: int = 1) -> str:
    """A PEER record of 16,396 samples, repeated."""
    lines = Path(data_file(f"RSN8883_14383980_13849{azimuth}.AT2")).read_text("ascii").splitlines()
    samples = " ".join(lines[4:]).split() * times
    path = scratch(f"motion-{azimuth}-{times}.AT2")
    text = [*lines[:3], f"NPTS= {len(samples)}, DT= 0.005 SEC", *samples]
    path.write_text("\n".join(text) + "\n", "ascii")
    return str(path)


def catalogue(times: int = 1) -> str:
    """The EMCA catalogue, repeated around the globe."""
    header, *lines = Path(data_file("EMCA_SeismoCat_v1.0.csv")).read_text("ascii").splitlines()
    rows: list[str] = []
    for turn in range(times):
        for cells in (line.split(",") for line in lines):
            cells[0] = str(len(rows) + 1)
            cells[8] = f"{(float(cells[8]) + 180 + 360 * turn / times) % 360 - 180:.4f}"
            rows.append(",".join(cells))
    path = scratch(f"catalogue-{times}.csv")
    path.write_text("\n".join([header, *rows]) + "\n", "ascii")
    return str(path)


@functools.cache
def sources(kind: str, *box: float) -> tuple[str, int]:
    """A file of areas or points, and their number. The box is south, north, west, east, step."""
    path = str(scratch(f"{kind}-{'-'.join(f'{10 * edge:.0f}' for edge in box)}/sources.xml"))
    with sides.ours() as writer:
        return path, round(writer.run(["write_sources", path, kind, box]).answer[0])


def hazard_job(path: str, rows: int = 20) -> list[object]:
    """Thirty sites in each row, within the same four degrees of latitude."""
    sites = [
        [(721 + 2 * x) / 10, (401 + 38 * y / (rows - 1)) / 10]
        for y in range(rows)
        for x in range(30)
    ]
    return ["hazard_map", path, sites, LEVELS_G]
