"""The peers' side of each job. Each imports only its own peer, to keep a cold start fair."""

import contextlib
import functools
import io
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any


def hv_settings() -> tuple[Any, Any]:
    import hvsrpy
    import numpy

    before = hvsrpy.settings.HvsrPreProcessingSettings(
        window_length_in_seconds=60, detrend="linear"
    )
    smoothing = {
        "operator": "konno_and_ohmachi",
        "bandwidth": 40,
        "center_frequencies_in_hz": numpy.geomspace(0.2, 20, 200),
    }
    settings = hvsrpy.settings.HvsrTraditionalProcessingSettings(
        window_type_and_width=["tukey", 0.1],
        smoothing=smoothing,
        method_to_combine_horizontals="geometric_mean",
    )
    return before, settings


def hv(record: str) -> Any:  # noqa: ANN401
    import hvsrpy

    before, settings = hv_settings()
    return hvsrpy.process(hvsrpy.preprocess(hvsrpy.read([[record]]), before), settings)


def survey(folder: str) -> list[float]:
    """Its own command line on every core, without figures. The answer is the first site's peak."""
    import hvsrpy

    with tempfile.TemporaryDirectory() as out:
        command = [str(Path(sys.executable).with_name("hvsrpy")), "--no_figure"]
        for stage, settings in zip(("preprocessing", "processing"), hv_settings(), strict=True):
            settings.save(f"{out}/{stage}.json")
            command += [f"--{stage}_settings_file", f"{stage}.json"]
        command += ["--nproc", str(os.cpu_count()), *map(str, Path(folder).iterdir())]
        subprocess.run(command, cwd=out, check=True, stdout=subprocess.DEVNULL)
        return list(hvsrpy.read_hvsr_object_from_file(f"{out}/P0.csv").mean_curve_peak())


def hvsr(record: str) -> list[float]:
    return list(hv(record).mean_curve())


def write_day(
    path: str, channels: str = "ENZ", day_number: int = 0, hours: int = 24
) -> list[float]:
    """A seeded day at 100 Hz, in records of 512 bytes as a digitiser writes."""
    import numpy
    import obspy

    random = numpy.random.default_rng(1 + day_number)
    day = obspy.Stream()
    start = obspy.UTCDateTime(86400 * day_number)
    for channel in channels:
        counts = numpy.convolve(random.normal(0, 100, 360_000 * hours), numpy.hanning(9), "same")
        header = {"channel": "HH" + channel, "sampling_rate": 100, "starttime": start}
        day += obspy.Trace(counts.astype(numpy.int32), header)
    day.write(path, "MSEED", encoding="STEIM2", reclen=512)
    return []


def read(path: str) -> list[float]:
    import obspy

    day = obspy.read(path, format="MSEED")
    return [float(abs(trace.data[::1000]).sum()) for trace in day]


def psd(path: str) -> list[float]:
    """The median level in dB by rising frequency, for a seismometer of 1 Hz."""
    import numpy
    import obspy
    from obspy.signal import PPSD

    day = obspy.read(path, format="MSEED")
    poles = 2 * numpy.pi * numpy.array([-0.6 + 0.8j, -0.6 - 0.8j])
    response = {"poles": list(poles), "zeros": [0j, 0j], "gain": 1, "sensitivity": 1e9}
    spectra = PPSD(day[0].stats, response)
    spectra.add(day)
    spectra.calculate_histogram()
    return list(numpy.median(spectra.psd_values, axis=0)[::-1].tolist())


def dispersion(models: list[list[list[float]]], modes: int, step: float = 0.005) -> list[float]:
    """Rayleigh velocities by model, mode and rising frequency; 0 where there is no root."""
    import disba
    import numpy

    periods = 1 / numpy.geomspace(50, 1, 60)
    velocities = numpy.zeros((len(models), modes, len(periods)))
    for i, layers in enumerate(models):
        solver = disba.PhaseDispersion(*(numpy.array(layers) / 1000).T, dc=step)
        for mode in range(modes):
            with contextlib.suppress(disba.DispersionError):
                found = solver(periods, mode)
                velocities[i, mode, numpy.searchsorted(periods, found.period)] = found.velocity
    return list((1000 * velocities[:, :, ::-1]).ravel().tolist())


@functools.cache
def motion(path: str) -> tuple[float, Any]:
    """The step and the samples in m/s² of a PEER file. Only the first run reads it."""
    import numpy

    lines = Path(path).read_text(encoding="ascii").splitlines()
    step = float(lines[3].split("DT=")[1].split()[0])
    return step, 9.80665 * numpy.array(" ".join(lines[4:]).split(), float)


def spectrum(path: str, processes: int) -> list[float]:
    import numpy
    import pyrotd

    pyrotd.processes = processes
    found = pyrotd.calc_spec_accels(*motion(path), 1 / numpy.geomspace(0.01, 10, 100))
    return list(found.spec_accel.tolist())


def rotd50(first: str, second: str, processes: int) -> list[float]:
    import numpy
    import pyrotd

    pyrotd.processes = processes
    frequencies = 1 / numpy.geomspace(0.01, 10, 100)
    found = pyrotd.calc_rotated_spec_accels(
        *motion(first), motion(second)[1], frequencies, percentiles=[50]
    )
    return list(found.spec_accel.tolist())


@functools.cache
def array(folder: str) -> Any:  # noqa: ANN401
    """The verticals after their transients, with their positions. Only the first run reads them."""
    import obspy

    stream = obspy.read(f"{folder}/*.miniseed").select(component="Z")
    stream.trim(obspy.UTCDateTime("2017-06-09T22:32"), obspy.UTCDateTime("2017-06-09T22:42:01"))
    for line in Path(folder, "nz_wghs_c50.txt").read_text(encoding="ascii").splitlines():
        name, x, y = line.split()
        place = {"x": float(x) / 1000, "y": float(y) / 1000, "elevation": 0}
        stream.select(station=name[3:])[0].stats.coordinates = obspy.core.AttribDict(place)
    return stream


def fk(folder: str, frequencies: list[float]) -> list[float]:
    import numpy
    from obspy.signal.array_analysis import array_processing

    stream = array(folder)
    start = max(trace.stats.starttime for trace in stream)
    grid = {"sll_x": -8, "slm_x": 8, "sll_y": -8, "slm_y": 8, "sl_s": 0.1, "coordsys": "xy"}
    picks = {"semb_thres": -1e9, "vel_thres": -1e9, "prewhiten": 0, "method": 0}
    windows = {"win_len": 30, "win_frac": 1, "stime": start, "etime": start + 600.5}
    found = [
        array_processing(stream, frqlow=0.95 * f, frqhigh=1.05 * f, **grid, **picks, **windows)
        for f in frequencies
    ]
    return [float(numpy.median(1000 / rows[:, 4])) for rows in found]


def invert(frequencies: list[float], velocities: list[float], seed: int) -> list[float]:
    """The least relative misfit after each iteration."""
    import numpy

    numpy.Inf = numpy.inf  # evodcinv uses this older name
    from evodcinv import Curve, EarthModel, Layer

    model = EarthModel()
    for _ in range(4):
        model.add(Layer([0.001, 0.04], [0.08, 1.5], [0.25, 0.42]))
    search = {"popsize": 30, "maxiter": 150, "workers": 1, "seed": seed}
    model.configure(
        optimizer="cpso", misfit="rmse", increasing_velocity=True, optimizer_args=search
    )
    speeds = numpy.array(velocities[::-1]) / 1000
    curve = Curve(1 / numpy.array(frequencies[::-1]), speeds, 0, "rayleigh", "phase", 1, speeds)
    misfits = model.invert([curve]).misfits.reshape(-1, 30).min(axis=1)
    return list(numpy.minimum(1, numpy.minimum.accumulate(misfits)).tolist())


@functools.cache
def curves(count: int) -> Any:  # noqa: ANN401
    import numpy

    i, j = numpy.mgrid[:count, :100]
    peak = (2 + i % 4) * numpy.exp(-(((j - 20 - 15 * (i % 4) - 8 * numpy.sin(i)) / 12) ** 2))
    return 1 + peak + 0.6 * numpy.sin(1.7 * i + 0.9 * i * j) ** 2


def cluster(count: int, indices: bool) -> list[float]:
    from sklearn import metrics
    from sklearn.cluster import KMeans

    rows = curves(count)
    fits = [KMeans(k, n_init=10, random_state=1).fit(rows) for k in range(2, 8)]
    for fit in fits if indices else []:
        metrics.calinski_harabasz_score(rows, fit.labels_)
        metrics.silhouette_score(rows, fit.labels_)
    return [float(fit.inertia_) for fit in fits]


@functools.cache
def hour(sensors: int) -> Any:  # noqa: ANN401
    """The samples of `array` in Jobs.java, by sensor, window and time."""
    import numpy

    def hashed(n: Any) -> Any:  # noqa: ANN401
        h = n * 2654435761 % 2**32
        return (h ^ (h >> 15)) * 40503 % 65536 / 65536

    s, i = numpy.ogrid[:sensors, :360_000]
    return (hashed(i + 3 * s) + hashed(i + 1_000_000 * (s + 1))).reshape(sensors, 60, -1)


def correlate(sensors: int, _hours: int) -> list[float]:
    from obspy.signal import cross_correlation

    windows = hour(sensors)
    stacks: dict[tuple[int, int], Any] = {
        (a, b): sum(
            cross_correlation.correlate(y, x, 300, normalize=None, method="fft")
            for x, y in zip(windows[a], windows[b], strict=True)
        )
        for a in range(sensors)
        for b in range(a, sensors)
    }
    return [
        float(stacks[0, s][300 - 3 * s] / (stacks[0, 0][300] * stacks[s, s][300]) ** 0.5)
        for s in range(1, sensors)
    ]


@functools.cache
def motion_in_g(path: str) -> tuple[float, Any]:
    """The step and the samples of a PEER file with the older header. Only the first run reads."""
    import pystrata

    record = pystrata.motion.TimeSeriesMotion.load_at2_file(path)
    return record.time_step, record.accels


def soil(
    path: str, layers: list[list[float]], curves: list[list[list[float]]], settings: list[float]
) -> list[float]:
    """The surface PGA in g, then each sublayer's peak strain in per cent."""
    import pystrata
    from pystrata.site import Layer, NonlinearProperty, Profile, SoilType

    length, strain_ratio, tolerance, rock_damping = settings
    properties = [
        (
            NonlinearProperty("", strains, moduli, "mod_reduc"),
            NonlinearProperty("", strains, damping, "damping"),
        )
        for strains, moduli, damping in curves
    ]
    profile = Profile(
        [
            Layer(SoilType("", density * 9.80665e-3, *own), thickness, vs)
            for (thickness, vs, density), own in zip(
                layers, [*properties, (None, rock_damping)], strict=True
            )
        ]
    )
    record = pystrata.motion.TimeSeriesMotion("", "", *motion_in_g(path), int(length))
    base = profile.location("outcrop", index=-1)
    # Its tolerance is in per cent.
    solver = pystrata.propagation.EquivalentLinearCalculator(strain_ratio, 100 * tolerance, 100)
    solver(record, profile, base)
    pga = record.calc_peak(solver.calc_accel_tf(base, profile.location("outcrop", index=0)))
    return [float(pga), *(100 * float(layer.strain) / strain_ratio for layer in profile[:-1])]


JOBS: dict[str, Callable[..., list[float]]] = {
    job.__name__: job
    for job in (
        hvsr,
        write_day,
        read,
        psd,
        dispersion,
        spectrum,
        rotd50,
        fk,
        invert,
        cluster,
        correlate,
        soil,
        survey,
    )
}

if __name__ == "__main__":
    for line in sys.stdin:
        name, *arguments = json.loads(line)
        started = time.perf_counter()
        chatter = io.StringIO()  # progress bars and the like
        with contextlib.redirect_stdout(chatter), contextlib.redirect_stderr(chatter):
            answer = JOBS[name](*arguments)
        print(json.dumps({"seconds": time.perf_counter() - started, "answer": answer}), flush=True)
