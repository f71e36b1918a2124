import static org.groundnote.Groundnote.hvsr;
import static org.groundnote.Groundnote.read;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Scanner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.Groundnote;
import org.groundnote.array.ArraySettings;
import org.groundnote.array.CorrelationSettings;
import org.groundnote.array.Correlations;
import org.groundnote.array.SensorArray;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.DeclusterSettings;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.TransferSettings.Modulus;
import org.groundnote.geo.Area;
import org.groundnote.geo.Grid;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.Position;
import org.groundnote.geo.Sites;
import org.groundnote.hazard.Distance;
import org.groundnote.hazard.GroundMotionModels;
import org.groundnote.hazard.HazardSettings;
import org.groundnote.hazard.Magnitudes;
import org.groundnote.hazard.Measure;
import org.groundnote.hazard.Mechanism;
import org.groundnote.hazard.Scaling;
import org.groundnote.hazard.SeismicSource;
import org.groundnote.hazard.SourceModel;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.inversion.InversionSettings;
import org.groundnote.inversion.LayerBounds;
import org.groundnote.motion.ResponseSpectrumSettings;
import org.groundnote.plot.CurveSet;
import org.groundnote.soil.SoilCurves;
import org.groundnote.soil.SoilSettings;
import org.groundnote.survey.SurveySettings;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.json.JSONArray;
import org.json.JSONObject;

/** Groundnote's side of each job; {@code sides.py} describes the lines that it reads and prints. */
final class Jobs {
  private static final ResponseSpectrumSettings PERIODS =
      ResponseSpectrumSettings.defaults().withPeriodsSeconds(Groundnote.logSpaced(0.01, 10, 100));
  private static final Map<String, Recording> MOTIONS = new HashMap<>();
  private static final Map<String, SensorArray> ARRAYS = new HashMap<>();
  private static final Map<String, Catalog> CATALOGS = new HashMap<>();
  private static final Map<Integer, CurveSet> CURVES = new HashMap<>();

  private Jobs() {}

  private static double[] run(JSONArray job) {
    return switch (job.getString(0)) {
      case "hvsr" -> hvsr(read(job.getString(1)), HvsrSettings.hvsrpy()).curve().y();
      case "read" -> read(job.getString(1)).traces().stream().mapToDouble(Jobs::checkSum).toArray();
      case "psd" ->
          Groundnote.psd(job.getString(1), InstrumentResponse.seismometer(1, 0.6, 1e9))
              .percentile(50)
              .y();
      case "dispersion" -> dispersion(job.getJSONArray(1), job.getInt(2));
      case "spectrum" -> Groundnote.responseSpectrum(motion(job, 1), PERIODS).psa().y();
      case "rotd50" -> Groundnote.rotD50(motion(job, 1).and(motion(job, 2)), PERIODS).psa().y();
      case "soil" ->
          soil(motion(job, 1), job.getJSONArray(2), job.getJSONArray(3), numbers(job, 4));
      case "survey" -> survey(job.getString(1));
      case "fk_made" ->
          fk(
              ARRAYS.computeIfAbsent("made " + job.getInt(1), key -> array(9, job.getInt(1))),
              Groundnote.logSpaced(4, 12, 10));
      case "floor" -> Floors.run(job.getString(1), job.getInt(2));
      case "git" -> git(job.getInt(1));
      case "correlate" -> correlate(job.getInt(1), job.getInt(2));
      case "fk" -> fk(wellington(job.getString(1)), numbers(job, 2));
      case "invert" ->
          invert(Curve.of(numbers(job, 1), numbers(job, 2)), job.getInt(3), job.optInt(4, 1));
      case "cluster" -> cluster(job.getInt(1), job.getBoolean(2));
      case "map" -> map(job.getInt(1), job.getInt(2));
      case "write_sources" -> writeSources(job.getString(1), job.getString(2), numbers(job, 3));
      case "hazard_map" -> hazardMap(job.getString(1), sites(job.getJSONArray(2)), numbers(job, 3));
      case "decluster" -> decluster(job.getString(1), job.getString(2));
      default -> throw new IllegalArgumentException("Unknown job " + job);
    };
  }

  /** Only the first run reads the file. */
  private static Recording motion(JSONArray job, int index) {
    return MOTIONS.computeIfAbsent(job.getString(index), Groundnote::read);
  }

  /** The surface PGA in g, then each sublayer's peak strain in per cent. */
  private static double[] soil(
      Recording motion, JSONArray layers, JSONArray curves, double[] settings) {
    var model =
        LayeredModel.of(
            IntStream.range(0, layers.length())
                .mapToObj(i -> numbers(layers, i))
                .map(row -> new Layer(row[0], 2 * row[1], row[1], row[2]).withQ(0.5 / settings[3]))
                .toList());
    SoilCurves[] soils =
        IntStream.range(0, curves.length())
            .mapToObj(curves::getJSONArray)
            .map(own -> SoilCurves.of("Soil", numbers(own, 0), numbers(own, 1), numbers(own, 2)))
            .toArray(SoilCurves[]::new);
    var result =
        Groundnote.groundResponse(
            model,
            SoilCurves.byLayer(soils),
            motion,
            SoilSettings.defaults()
                .withoutSublayers()
                .withModulus(Modulus.UNIT_SIZE)
                .withFftLength((int) settings[0])
                .withStrainRatio(settings[1])
                .withTolerance(settings[2]));
    double pga = Statistics.peak(result.surface().trace(0).samples()) / 9.80665;
    return DoubleStream.concat(DoubleStream.of(pga), DoubleStream.of(result.peakStrain().y()))
        .toArray();
  }

  /** Inverts events at 50 stations and 100 frequencies. The last site's true term is 50. */
  private static double[] git(int events) {
    var dice = new Random(1);
    double[] km = dice.doubles(50L * events, 10, 100).toArray();
    double[] frequencies = Groundnote.logSpaced(0.5, 20, 100);
    var rows = IntStream.range(0, 100 * km.length).boxed().toList();
    var table =
        new Columns()
            .text("event", rows, i -> "E" + i / 5000)
            .text("station", rows, i -> "S" + i / 100 % 50)
            .numbers("hypocentral_km", rows, i -> km[i / 100])
            .numbers("frequency_hz", rows, i -> frequencies[i % 100])
            .numbers(
                "signal_h",
                rows,
                i ->
                    (1 + i / 100 % 50)
                        / km[i / 100]
                        * Math.exp(0.1 * dice.nextGaussian() - km[i / 100] / 200))
            .toTable("");
    return new double[] {Groundnote.git(Groundnote.spectra(table), "S0").site("S49").at(5)};
  }

  private static double[] numbers(JSONArray job, int index) {
    return job.getJSONArray(index).toList().stream()
        .mapToDouble(n -> ((Number) n).doubleValue())
        .toArray();
  }

  private static double hashed(long n) {
    long h = n * 2654435761L % (1L << 32);
    return (h ^ (h >> 15)) * 40503 % 65536 / 65536.0;
  }

  /** At 100 Hz: a wave that reaches each sensor three samples before the last, and own noise. */
  private static SensorArray array(int sensors, int minutes) {
    List<Position> layout =
        IntStream.range(0, sensors)
            .mapToObj(s -> new Position("S" + s, 20 * (s % 7), 20 * Math.floorDiv(s, 7)))
            .toList();
    return SensorArray.of(
        Recording.of(
            IntStream.range(0, sensors)
                .mapToObj(
                    s ->
                        Trace.of(
                            "XX.S" + s + "..HHZ",
                            Instant.EPOCH,
                            100,
                            6000L * minutes,
                            out ->
                                Arrays.setAll(
                                    out,
                                    i -> hashed(i + 3L * s) + hashed(i + 1_000_000L * (s + 1)))))
                .toList()),
        layout);
  }

  /** The first sensor with each other one, at the wave's lag. Every hour is the same one. */
  private static double[] correlate(int sensors, int hours) {
    Correlations all =
        Groundnote.correlate(
            Collections.nCopies(hours, sensors),
            count -> ARRAYS.computeIfAbsent("hour " + count, key -> array(count, 60)),
            CorrelationSettings.defaults()
                .asPrepared()
                .withWindowSeconds(60)
                .withMaximumLagSeconds(3));
    return IntStream.range(1, sensors)
        .mapToDouble(s -> all.curve("S0", "S" + s).at(-0.03 * s))
        .toArray();
  }

  private static double[] survey(String folder) {
    var result =
        Groundnote.survey(
            folder, folder + ".csv", SurveySettings.defaults().withHvsr(HvsrSettings.hvsrpy()));
    return new double[] {result.f0().values()[0], result.a0().values()[0]};
  }

  private static SensorArray wellington(String folder) {
    return ARRAYS.computeIfAbsent(
        folder,
        key ->
            Groundnote.array(
                read(key + "/*.miniseed").cut(420, 1021),
                Groundnote.readStations(key + "/coordinates.csv")));
  }

  private static double[] fk(SensorArray array, double[] frequencies) {
    return Groundnote.fk(
            array,
            ArraySettings.defaults()
                .withFrequencies(frequencies)
                .withVelocitiesMPerS(125, 1e5)
                .withSlownessStepSecondsPerKm(0.1)
                .withTransientFactor(Double.POSITIVE_INFINITY))
        .ofWindows()
        .y();
  }

  private static double[] invert(Curve curve, int seed, int searches) {
    LayerBounds layer = LayerBounds.layer(1, 40, 80, 1500).withPoisson(0.25, 0.42);
    var settings =
        InversionSettings.defaults()
            .withBounds(
                layer, layer, layer, LayerBounds.halfSpace(80, 1500).withPoisson(0.25, 0.42))
            .withReversals(false)
            .withSearch(searches, 20, 10)
            .withSeed(seed);
    return new double[] {Groundnote.invert(curve, settings).misfit()};
  }

  /** The middle of a map of a plane, whose true value there is 1. */
  private static double[] map(int points, int cells) {
    var dice = new Random(1);
    var places =
        IntStream.range(0, points)
            .mapToObj(i -> new Place("P" + i, dice.nextDouble(), dice.nextDouble()))
            .toList();
    double[] values = places.stream().mapToDouble(p -> p.latitude() + p.longitude()).toArray();
    var plane = PointValues.of(new Quantity("Plane", "", false), places, values);
    return new double[] {Groundnote.interpolate(plane, cells).at(0.5, 0.5)};
  }

  private static Curve peakedCurve(int i) {
    double[] y =
        IntStream.range(0, 100)
            .mapToDouble(
                j ->
                    1
                        + (2 + i % 4)
                            * Math.exp(-Math.pow((j - 20 - 15 * (i % 4) - 8 * Math.sin(i)) / 12, 2))
                        + 0.6 * Math.pow(Math.sin(1.7 * i + 0.9 * i * j), 2))
            .toArray();
    return Curve.of(Groundnote.logSpaced(0.1, 2, 100), y).withLabel("S" + i);
  }

  private static double[] cluster(int count, boolean indices) {
    CurveSet curves =
        CURVES.computeIfAbsent(
            count,
            n -> CurveSet.of("", IntStream.range(0, n).mapToObj(Jobs::peakedCurve).toList()));
    return indices
        ? Groundnote.cluster(curves, 2, 7).table().doubleColumn("inertia").asDoubleArray()
        : IntStream.rangeClosed(2, 7)
            .mapToDouble(k -> Groundnote.cluster(curves, k).inertia())
            .toArray();
  }

  /** South, north, west, east and the step, in degrees. */
  private static Grid grid(double[] box) {
    return Grid.of(box[0], box[1], box[2], box[3], box[4]);
  }

  /** Saves an area or a point for each cell of a grid, with seeded rates from M 5 to 7.5. */
  private static double[] writeSources(String path, String kind, double[] box) {
    var dice = new Random(1);
    var sources = new ArrayList<SeismicSource>();
    for (Place at : grid(box).places()) {
      double belts = Math.sin(at.latitude() * 2) * Math.cos(at.longitude());
      double a = 3.3 + 2 * Math.log10(box[4]) + 0.6 * belts + 0.2 * dice.nextGaussian();
      sources.add(
          kind.equals("points")
              ? SeismicSource.point(at, Magnitudes.gutenbergRichter(a, 1, 5, 7.5))
              : zone(
                  at, box[4], Magnitudes.gutenbergRichter(a, dice.nextDouble(0.9, 1.1), 5, 7.5)));
    }
    SourceModel.of(sources).save(path);
    return new double[] {sources.size()};
  }

  /** A slanted area with finite ruptures at two depths and of two mechanisms. */
  private static SeismicSource zone(Place middle, double degrees, Magnitudes magnitudes) {
    var corners =
        Stream.of(new double[][] {{-0.5, -0.6}, {-0.5, 0.4}, {0.5, 0.6}, {0.5, -0.4}})
            .map(
                c ->
                    new Place(
                        "",
                        middle.latitude() + degrees * c[0],
                        middle.longitude() + degrees * c[1]))
            .toList();
    return SeismicSource.area(Area.of(middle.name(), corners), magnitudes)
        .withDepthsKm(new double[] {8, 18}, new double[] {0.5, 0.5})
        .withLayerKm(0, 30)
        .withMechanisms(new Mechanism(70, 45, 90, 0.7), new Mechanism(130, 90, 0, 0.3))
        .withRuptures(Scaling.WELLS_COPPERSMITH, 1.5);
  }

  private static Sites sites(JSONArray pairs) {
    return Sites.of(
        IntStream.range(0, pairs.length())
            .mapToObj(i -> numbers(pairs, i))
            .map(pair -> new Place(pair[0] + " " + pair[1], pair[1], pair[0]))
            .toList());
  }

  /** PGA with 10 % in 50 years, from reading the sources on. */
  private static double[] hazardMap(String path, Sites sites, double[] levels) {
    return Groundnote.hazard(
            Groundnote.readSources(path),
            GroundMotionModels.akkar2014(Distance.JOYNER_BOORE),
            sites,
            HazardSettings.openQuake().withAreaStepKm(10).withLevels(Measure.PGA, levels))
        .values(Measure.PGA, 0.1)
        .values();
  }

  /** The numbers of events and of mainshocks. Only the first run reads the catalogue. */
  private static double[] decluster(String path, String method) {
    Catalog events =
        CATALOGS.computeIfAbsent(
            path, key -> Groundnote.readCatalog(key).withMagnitudes(4, 9).withDepthsKm(0, 50));
    DeclusterSettings settings =
        method.equals("AFTERAN")
            ? DeclusterSettings.afteran(20)
            : DeclusterSettings.gardnerKnopoff(1);
    return new double[] {events.size(), Groundnote.decluster(events, settings).mainshocks().size()};
  }

  private static double checkSum(Trace trace) {
    return IntStream.range(0, trace.size() / 1000)
        .mapToDouble(i -> Math.abs(trace.view().get(1000 * i)))
        .sum();
  }

  /** Rayleigh velocities by model, mode and rising frequency; 0 where there is no root. */
  private static double[] dispersion(JSONArray models, int modes) {
    double[] frequencies = Groundnote.logSpaced(1, 50, 60);
    double[] velocities = new double[models.length() * modes * frequencies.length];
    for (int i = 0; i < models.length(); i++) {
      var layers = new ArrayList<Layer>();
      for (Object row : models.getJSONArray(i)) {
        var cells = (JSONArray) row;
        layers.add(
            new Layer(
                cells.getDouble(0), cells.getDouble(1), cells.getDouble(2), cells.getDouble(3)));
      }
      var waves = Groundnote.rayleigh(LayeredModel.of(layers), frequencies, modes);
      for (int mode = 0; mode < modes; mode++) {
        double[] found = waves.phaseVelocity(mode).y();
        System.arraycopy(
            found,
            0,
            velocities,
            (i * modes + mode + 1) * frequencies.length - found.length,
            found.length);
      }
    }
    return velocities;
  }

  public static void main(String[] arguments) {
    for (var lines = new Scanner(System.in, StandardCharsets.UTF_8); lines.hasNextLine(); ) {
      var job = new JSONArray(lines.nextLine());
      long started = System.nanoTime();
      double[] answer = run(job);
      double seconds = (System.nanoTime() - started) / 1e9;
      System.out.println(
          new JSONObject().put("seconds", seconds).put("answer", new JSONArray(answer)));
    }
  }
}
