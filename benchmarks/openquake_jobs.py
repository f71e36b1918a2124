"""OpenQuake's side of each job. It runs in an environment of its own; see sides.openquake()."""

import contextlib
import functools
import json
import logging
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any


def calculate(
    sources: str, sites: list[list[float]], options: dict[str, object], output: str
) -> list[float]:
    """One output of a classical calculation, at sites of longitude, latitude and Vs30.

    The options are those of a job.ini, which is written beside the sources.
    """
    from openquake.calculators.base import run_calc

    job, table = Path(sources).with_suffix(".ini"), Path(sources).with_suffix(".sites.csv")
    rows = "".join(f"{longitude},{latitude},{vs30}\n" for longitude, latitude, vs30 in sites)
    table.write_text("lon,lat,vs30\n" + rows, encoding="utf-8")
    lines = {
        "description": "Groundnote",
        "calculation_mode": "classical",
        "source_model_file": Path(sources).name,
        "site_model_file": table.name,
        "investigation_time": 50,
        "truncation_level": 3,
        "maximum_distance": 200,
        "width_of_mfd_bin": 0.1,
        "rupture_mesh_spacing": 1,
        "area_source_discretization": 10,
        # By default the engine averages the ruptures of far points, and Groundnote does not.
        "pointsource_distance": 1000,
        **options,
    }
    text = "".join(f"{key} = {value}\n" for key, value in lines.items())
    job.write_text("[general]\n" + text, encoding="utf-8")
    store = run_calc(str(job)).datastore
    # The engine may put the sites in an order of its own.
    lons, lats, means = store["sitecol/lon"][:], store["sitecol/lat"][:], store[output][:, 0]
    order = [(abs(lons - site[0]) + abs(lats - site[1])).argmin() for site in sites]
    return list(means[order].ravel().tolist())


def curves(sources: str, sites: list[list[float]], options: dict[str, object]) -> list[float]:
    """Probabilities by site, measure and level."""
    return calculate(sources, sites, options, "hcurves-stats")


def hazard_map(
    sources: str, sites: list[list[float]], levels: list[float], far_km: float = 100
) -> list[float]:
    """PGA with 10 % in 50 years on rock, at sites of longitude and latitude.

    Beyond `far_km` the engine averages a point's ruptures, which is its usual shortcut. Joining far
    points too, by a ps_grid_spacing of 50, moves these maps by up to 37 %, so that stays off.
    """
    options = {
        "gsim": "AkkarEtAlRjb2014",
        "intensity_measure_types_and_levels": json.dumps({"PGA": levels}),
        "poes": 0.1,
        "pointsource_distance": far_km,
    }
    return calculate(sources, [[*site, 760] for site in sites], options, "hmaps-stats")


@functools.cache
def catalogue(path: str) -> Any:  # noqa: ANN401
    """The shallow EMCA events of MLH 4 or more. Only the first run reads them."""
    import numpy
    from openquake.hmtk.seismicity.catalogue import Catalogue

    rows = numpy.genfromtxt(path, delimiter=",", skip_header=1)
    rows = rows[(rows[:, 10] >= 4) & (rows[:, 9] >= 0) & (rows[:, 9] <= 50)]
    year, month, day = numpy.nan_to_num(rows[:, 1:4]).astype(int).T
    dates = {"year": year, "month": numpy.maximum(month, 1), "day": numpy.maximum(day, 1)}
    places = {"latitude": rows[:, 7], "longitude": rows[:, 8], "magnitude": rows[:, 10]}
    return Catalogue.make_from_dict(dates | places)


def decluster(path: str, method: str) -> list[float]:
    """The numbers of events and of mainshocks."""
    from openquake.hmtk.seismicity.declusterer.dec_afteran import Afteran
    from openquake.hmtk.seismicity.declusterer.dec_gardner_knopoff import GardnerKnopoffType1
    from openquake.hmtk.seismicity.declusterer.distance_time_windows import GardnerKnopoffWindow

    algorithm = Afteran() if method == "AFTERAN" else GardnerKnopoffType1()
    window = {"time_distance_window": GardnerKnopoffWindow()}
    _, flags = algorithm.decluster(catalogue(path), window | {"time_window": 20, "fs_time_prop": 1})
    return [len(flags), int((flags == 0).sum())]


JOBS: dict[str, Callable[..., list[float]]] = {
    job.__name__: job for job in (curves, hazard_map, decluster)
}

if __name__ == "__main__":
    logging.disable(logging.WARNING)
    for line in sys.stdin:
        name, *arguments = json.loads(line)
        started = time.perf_counter()
        with contextlib.redirect_stdout(sys.stderr):
            answer = JOBS[name](*arguments)
        print(json.dumps({"seconds": time.perf_counter() - started, "answer": answer}), flush=True)
