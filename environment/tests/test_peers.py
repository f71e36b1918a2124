"""Files go both ways between Groundnote and ObsPy, hvsrpy, pyshp or GDAL."""

import json
import math
import shutil
import subprocess
from pathlib import Path

import pytest

from groundnote import places

needs_reference = pytest.mark.skipif(not places.REFERENCE.is_dir(), reason="no reference folder")

HELPERS = """
Object described(Recording recording) {
  return recording.traces().stream().map(t -> Map.of("id", t.id(), "rate", t.sampleRateHz(),
      "start", t.start().getEpochSecond() * 1000000000L + t.start().getNano(),
      "samples", t.samples())).toList();
}
var random = new Random(1);
Recording counts = Recording.of(java.util.stream.Stream.of("Z", "N", "E").map(c -> Trace.of(
    "XX.P1.00.HH" + c, Instant.parse("2021-03-04T05:06:07.123456Z"), 250,
    random.ints(9000, -70000, 70000).asDoubleStream().toArray())).toList());
Recording floats = counts.withUnit("um/s");
"""
KNET = """\
Origin Time       2021/03/04 14:06:00
Lat.              36.1
Long.             140.1
Depth. (km)       10
Mag.              4.0
Station Code      IBRH11
Station Lat.      36.1256
Station Long.     140.0903
Station Height(m) 26
Record Time       2021/03/04 00:00:05
Sampling Freq(Hz) 200Hz
Duration Time(s)  1
Dir.              5
Scale Factor      3920(gal)/6182761
Max. Acc. (gal)   1.0
Last Correction   2021/03/04 14:06:00
Memo.
"""


def peer(function, *arguments, script="peer_files.py"):
    command = [places.python_in(places.PEERS_VENV), Path(__file__).with_name(script)]
    question = json.dumps([function, *arguments], default=str)
    return json.loads(subprocess.check_output(command, input=question, text=True))


def quoted(path):
    return json.dumps(str(path))


@pytest.fixture(scope="module")
def ours(kernel):
    assert list(kernel.messages(HELPERS)) == []

    def evaluate(expression):
        shown = kernel.value(
            f"new org.json.JSONArray().put(org.json.JSONObject.wrap({expression}))"
        )
        return json.loads(shown["text/plain"])[0]

    return evaluate


def save(kernel, recording, path):
    assert "error" not in dict(kernel.messages(f"{recording}.save({quoted(path)})"))


def assert_same(mine, theirs, share=0.0, ids=True):
    assert len(mine) == len(theirs)
    for one, other in zip(mine, theirs, strict=True):
        assert one["id"] == other["id"] or not ids
        assert abs(one["start"] - other["start"]) <= 1000
        assert one["rate"] == pytest.approx(other["rate"], rel=1e-6)
        assert one["samples"] == pytest.approx(other["samples"], rel=share, abs=0)


def test_we_read_what_obspy_writes(ours, tmp_path):
    written = peer("write", tmp_path)
    assert len(written) == 25
    for path, traces in written.items():
        assert_same(ours(f"described(read({quoted(path)}))"), traces)


@pytest.mark.parametrize(
    ("recording", "name", "share"),
    [
        ("counts", "a.mseed", 0),
        ("floats", "a.mseed", 0),
        ("counts.resample(100 / 3.0)", "a.mseed", 0),
        ("counts.resample(20.000221)", "a.mseed", 0),
        ('counts.select("Z")', "a.sac", 0),
        ('floats.select("N")', "a.sac", 1e-7),  # single precision
    ],
)
def test_obspy_reads_what_we_write(recording, name, share, kernel, ours, tmp_path):
    save(kernel, recording, tmp_path / name)
    (theirs,) = peer("read", [tmp_path / name]).values()
    assert_same(ours(f"described({recording})"), theirs, share)


@pytest.mark.parametrize("name", ["a.saf", "a.mseed", "a.sac"])
def test_hvsrpy_reads_what_we_write(name, kernel, ours, tmp_path):
    save(kernel, "counts", tmp_path / name)
    theirs = peer("three_components", sorted(tmp_path.iterdir()))
    for trace in ours("described(counts)"):
        assert theirs[trace["id"][-1]] == [pytest.approx(250), trace["samples"]]


def test_knet_agrees_with_obspy(ours, tmp_path):
    rows = ["".join(f"{-18000 + 37 * i * j:9d}" for i in range(8)) for j in range(25)]
    path = tmp_path / "record.EW2"
    path.write_text(KNET + "\n".join(rows) + "\n")
    (mine,) = ours(f"described(read({quoted(path)}))")
    assert mine["id"] == "BO.IBRH11.2.E"
    assert_same([mine], peer("read", [path])[str(path)], 1e-12, ids=False)


def test_minishark_agrees_with_hvsrpy(ours, tmp_path):
    header = (
        "#Sample rate (sps):\t250\n#Gain:\t64\n#Conversion factor:\t6712\n#Sample number:\t90\n"
    )
    path = tmp_path / "record.minishark"
    path.write_text(header + "".join(f"{i}\t{-7 * i}\t{i * i}\n" for i in range(90)))
    theirs = peer("three_components", [path])
    for trace in ours(f"described(read({quoted(path)}))"):
        rate, samples = theirs.pop(trace["id"][-1])
        assert trace["rate"] == pytest.approx(rate)
        assert trace["samples"] == pytest.approx(samples, rel=1e-6)  # hvsrpy holds floats
    assert theirs == {}


@needs_reference
def test_every_real_response_agrees_with_evalresp(ours, tmp_path):
    files = [
        *places.REFERENCE.glob("earthquakes/*/stationxml/*"),
        *places.REFERENCE.glob("bore*/*.xml"),
    ]
    expected = peer("responses", files)
    (tmp_path / "asked.json").write_text(json.dumps(expected))
    asked = f"java.nio.file.Files.readString(Path.of({quoted(tmp_path / 'asked.json')}))"
    mine = ours(f"""java.util.stream.StreamSupport
      .stream(new org.json.JSONArray({asked}).spliterator(), false)
      .map(org.json.JSONArray.class::cast).map(row -> {{
        var response = readResponse(row.getString(0))
          .response(row.getString(1), Instant.parse(row.getString(2)));
        return row.getJSONArray(3).toList().stream()
          .map(f -> response.at(((Number) f).doubleValue(), Unit.METRES_PER_SECOND))
          .map(gain -> List.of(gain.getReal(), gain.getImaginary())).toList();
      }}).toList()""")
    assert len(mine) > 150
    for gains, (_, name, _, _, real, imaginary) in zip(mine, expected, strict=True):
        theirs = list(map(complex, real, imaginary))
        assert [complex(*gain) for gain in gains] == pytest.approx(theirs, rel=1e-3), name


@needs_reference
@pytest.mark.parametrize(
    ("output", "unit"),
    [("DISP", "METRES"), ("VEL", "METRES_PER_SECOND"), ("ACC", "METRES_PER_SECOND_SQUARED")],
)
def test_ground_motion_agrees_with_obspy(output, unit, ours):
    folder = places.REFERENCE / "earthquakes" / "ne-italy"
    record = next(folder.glob("waveforms/1019/OX.BAD..HHN*"))
    metadata = folder / "stationxml" / "OX.BAD.xml"
    theirs = peer("ground_motion", record, metadata, output, [0.2, 0.4, 30, 40])
    settings = (
        "ResponseRemovalSettings.defaults().withoutWaterLevel().withPreFilter(0.2, 0.4, 30, 40)"
    )
    removal = f"removeResponse(readResponse({quoted(metadata)}), Unit.{unit}, {settings})"
    mine = ours(f"read({quoted(record)}).{removal}.trace(0).samples()")
    # The two tapers differ in shape, so the ends are left out.
    middle = slice(len(mine) // 10, -len(mine) // 10)
    assert math.dist(mine[middle], theirs[middle]) < 1e-3 * math.hypot(*theirs[middle])


def gis(function, *arguments):
    return peer(function, *arguments, script="peer_maps.py")


def box(west, south, size):
    """A ring that runs clockwise, as a shapefile's outlines do."""
    corners = [(0, 0), (0, size), (size, size), (size, 0), (0, 0)]
    return [(west + x, south + y) for x, y in corners]


def box_km2(south, size):
    sines = math.sin(math.radians(south + size)) - math.sin(math.radians(south))
    return 6371**2 * math.radians(size) * sines


def areas(ours, path):
    """Each area's size, and the longitude and latitude of its middle."""
    return ours(f"""readAreas({quoted(path)}).list().stream()
      .collect(java.util.stream.Collectors.toMap(a -> a.name(),
        a -> List.of(a.areaKm2(), a.middle().longitude(), a.middle().latitude())))""")


@pytest.mark.parametrize(
    ("kind", "encoding", "name"),
    [("poly", "utf-8", "Città"), ("polyz", "latin-1", "Città"), ("polym", "cp1251", "Бишкек")],
)
def test_we_read_the_holes_parts_and_names_that_pyshp_writes(kind, encoding, name, ours, tmp_path):
    folder = tmp_path / "town"
    folder.mkdir()
    written = {
        name: [box(15, 40, 0.04), box(15.01, 40.01, 0.02)[::-1], box(15.015, 40.015, 0.01)],
        "Islands": [box(15.1, 40, 0.01), box(15.2, 40, 0.02)],
    }
    gis("write_shapefile", folder / "a", written, 32633, "WKT1_ESRI", encoding, kind)
    if encoding == "cp1251":
        (folder / "a.cpg").write_text("1251")
    zipped = shutil.make_archive(str(folder), "zip", tmp_path, "town")
    expected = {
        name: box_km2(40, 0.04) - box_km2(40.01, 0.02) + box_km2(40.015, 0.01),
        "Islands": box_km2(40, 0.01) + box_km2(40, 0.02),
    }
    for path in (folder / "a.shp", folder / "a.dbf", zipped):
        sizes = {key: found[0] for key, found in areas(ours, path).items()}
        assert sizes == pytest.approx(expected, rel=1e-6)


def test_we_read_area_sources_from_the_fields_that_pyshp_writes(ours, tmp_path):
    zones = {"West": [[box(74, 42, 1)], 3, 1, 5, 7], "East": [[box(75, 42, 1)], 3.5, 0.9, 4.5, 8]}
    gis("write_zones", tmp_path / "zones", zones)
    model = f"readSources({quoted(tmp_path / 'zones.shp')})"
    for name, (_, a, b, least, largest) in zones.items():
        rate = ours(f'{model}.get("{name}").magnitudes().rateAbove(0)')
        assert rate == pytest.approx(10 ** (a - b * least) - 10 ** (a - b * largest))


@pytest.mark.parametrize(
    ("code", "west", "south", "metres"),
    [
        (4326, 15, 40, 0.01),
        (32719, -70, -33, 0.01),
        (3857, 15, 40, 0.01),
        (3035, 15, 40, 0.01),
        (2154, 2, 47, 0.01),
        (2229, -118, 34, 2),  # feet; NAD83 is taken for WGS 84
        (5070, -100, 40, 2),
        (2193, 174, -41, 0.01),
        # An older datum has several published shifts. GDAL may choose another than ours.
        (3003, 11, 44, 4),
        (4265, 11, 44, 4),
        (23032, 9, 50, 10),
        (2100, 23, 38, 1),
        (2039, 35, 32, 1),
        (28407, 38, 55, 4),
    ],
)
def test_projected_shapefiles_lie_where_gdal_put_them(code, west, south, metres, ours, tmp_path):
    for dialect in ("WKT1_ESRI", "WKT1_GDAL"):
        gis("write_shapefile", tmp_path / dialect, {"A": [box(west, south, 0.02)]}, code, dialect)
        _, *middle = areas(ours, tmp_path / f"{dialect}.shp")["A"]
        assert 111_195 * math.dist(middle, (west + 0.01, south + 0.01)) < metres, dialect


@pytest.mark.parametrize("code", [3003, 3004, 23033, 25833, 3857])
def test_geojson_may_name_its_projection(code, ours, tmp_path):
    rings = gis("projected", [box(12, 43, 0.02)], code)
    system = {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{code}"}}
    path = tmp_path / "a.geojson"
    path.write_text(json.dumps({"type": "Polygon", "crs": system, "coordinates": rings}))
    assert 111_195 * math.dist(areas(ours, path)["1"][1:], (12.01, 43.01)) < 10


def test_a_broken_shapefile_is_refused_and_a_deleted_row_skipped(kernel, ours, tmp_path):
    gis("write_shapefile", tmp_path / "a", {"A": [box(2, 47, 1)], "B": [box(3, 47, 1)]}, 2154)
    shp, dbf = tmp_path / "a.shp", tmp_path / "a.dbf"
    table = bytearray(dbf.read_bytes())
    table[int.from_bytes(table[8:10], "little")] = ord("*")
    dbf.write_bytes(table)
    assert list(areas(ours, shp)) == ["B"]
    (tmp_path / "a.prj").unlink()
    assert ".prj" in "".join(kernel.error(f"readAreas({quoted(shp)})"))
    shp.write_bytes(shp.read_bytes()[:-20])
    assert "cut off" in "".join(kernel.error(f"readAreas({quoted(shp)})"))


def test_gdal_places_our_raster_and_our_geojson(kernel, tmp_path):
    plane = """interpolate(PointValues.of(new Quantity("Depth", "m", false),
      List.of(new Place("A", 45, 9), new Place("B", 45, 11), new Place("C", 46, 9)),
      new double[] {0, 20, 100}), 57)"""
    for name in ("a.tif", "a.geojson"):
        save(kernel, plane, tmp_path / name)
    # The map has 57 by 41 cells, and these are the centres of three of them.
    cells = [(9 + 2 * (i + 0.5) / 57, 45 + (j + 0.5) / 41) for i, j in [(0, 0), (40, 3), (2, 35)]]
    found = gis("sample_raster", tmp_path / "a.tif", [*cells, (10.9, 45.9)])
    assert found["epsg"] == 4326
    assert found["bounds"] == pytest.approx([9, 45, 11, 46], abs=1e-12)
    expected = [pytest.approx(10 * (x - 9) + 100 * (y - 45)) for x, y in cells]
    assert found["values"] == [*expected, None]
    raster, burnt = gis("burn", tmp_path / "a.geojson", tmp_path / "a.tif")
    assert burnt == pytest.approx(raster)
