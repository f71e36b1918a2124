package org.groundnote.zonation;

import java.awt.Color;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Interpolation;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.Validation;
import org.groundnote.geo.internal.GeoJsonWriter;
import org.groundnote.geo.internal.Maps;
import org.groundnote.geo.internal.Screening;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.plot.Axis;
import org.groundnote.plot.CurveSet;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import tech.tablesaw.api.Table;

/** Noise points, each given to the station whose H/V it resembles (Strollo et al. 2012). */
public final class Assignment extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  /** Why a point was assigned, or not. */
  public enum Reason {
    /** One station is clearly the most similar. */
    CLEAR_MATCH("Clear match"),
    /** Several tie, and the nearest of them on the same lithology is in reach. */
    NEAREST_OF_TIE("Nearest of a tie"),
    /** Several tie, and none of them on the same lithology is in reach. */
    UNSETTLED_TIE("Unsettled tie"),
    /** No station reaches the least similarity. */
    NO_MATCH("No match"),
    /** The curve shares less than half the band with every station. */
    TOO_SHORT("Curve too short");

    private final String words;

    Reason(String words) {
      this.words = words;
    }
  }

  /** Stations are given by their index, or −1 for none. */
  private record Verdict(Reason reason, int station, int best) implements Serializable {}

  private final List<Site> points;
  private final List<Site> stations;
  private final Map<String, Integer> pointIndices;

  /** Stations of one group are no rivals. */
  private final int[] groups;

  private final AssignSettings settings;
  private final List<double[]> similarities;
  private final List<Verdict> verdicts;

  private Assignment(
      List<Site> points,
      List<Site> stations,
      int[] groups,
      AssignSettings settings,
      Provenance provenance,
      List<String> warnings) {
    super("Assignment", provenance, warnings);
    this.points = points;
    this.stations = stations;
    this.groups = groups;
    this.settings = settings;
    pointIndices =
        Require.byName("point", Statistics.indices(points.size()), i -> points.get(i).name());
    similarities = similarities(points);
    verdicts = verdicts(-1);
  }

  /**
   * Compares each point with each station by CC = r / RMS: Pearson's coefficient over the RMS
   * difference of the two curves, at 740 evenly spaced frequencies.
   *
   * @param sites a table with station, latitude, longitude and, if known, lithology, for the points
   *     and the stations
   */
  public static Assignment of(
      CurveSet points, CurveSet stations, Table sites, AssignSettings settings) {
    return of(
        points, stations, IntStream.range(0, stations.sites().size()).toArray(), sites, settings);
  }

  /**
   * The same for clustered stations (Ullah 2016). Stations of one cluster are no rivals, and a
   * point takes the geometric mean of its cluster's values.
   */
  public static Assignment of(
      CurveSet points, CurveClusters stations, Table sites, AssignSettings settings) {
    return of(points, stations.curves(), stations.partition().labels(), sites, settings);
  }

  private static Assignment of(
      CurveSet points, CurveSet stations, int[] groups, Table sites, AssignSettings settings) {
    var warnings = new ArrayList<String>();
    String unit = ComparedCurves.unitOf(stations.curves());
    List<Site> known = Site.of(ComparedCurves.againstFrequency(stations, unit, warnings), sites);
    List<Site> asked =
        Site.of(ComparedCurves.againstFrequency(points, unit, warnings), sites).stream()
            .filter(point -> !stations.sites().contains(point.name()))
            .toList();
    Require.that(
        !asked.isEmpty(), "Every point is itself a station, so there is nothing to assign.");
    Screening.ofPlaces(Stream.concat(known.stream(), asked.stream()).map(Site::place).toList())
        .ifPresent(warnings::add);
    List<String> partial =
        Stream.concat(known.stream(), asked.stream())
            .filter(site -> DoubleStream.of(site.sampled(settings)).anyMatch(Double::isNaN))
            .map(Site::name)
            .toList();
    if (!partial.isEmpty()) {
      warnings.add(
          "These curves do not cover the band, and are compared where they do: "
              + Text.list(partial, 10)
              + ".");
    }
    if (known.stream().allMatch(site -> site.lithology().isEmpty())) {
      warnings.add("The sites have no column \"lithology\", so distance alone settles ties.");
    }
    return new Assignment(
        asked,
        known,
        groups,
        settings,
        stations
            .provenance()
            .and(points.provenance())
            .withSettings(settings.inWords())
            .withCitations(PublishedTables.STROLLO_2012),
        warnings);
  }

  private List<double[]> similarities(List<Site> sites) {
    List<double[]> known = stations.stream().map(station -> station.sampled(settings)).toList();
    return Parallel.map(
        "Comparing curves",
        sites.size(),
        i -> {
          double[] own = sites.get(i).sampled(settings);
          return known.stream().mapToDouble(curve -> Site.similarity(own, curve)).toArray();
        });
  }

  private List<Verdict> verdicts(int leftOut) {
    return Statistics.indices(points.size()).stream()
        .map(i -> judge(points.get(i), similarities.get(i), leftOut))
        .toList();
  }

  private Verdict judge(Site point, double[] cc, int leftOut) {
    Parallel.checkInterrupt();
    List<Integer> compared =
        Statistics.indices(cc.length).stream()
            .filter(s -> s != leftOut && !Double.isNaN(cc[s]))
            .toList();
    if (compared.isEmpty()) {
      return new Verdict(Reason.TOO_SHORT, -1, -1);
    }
    int best = Collections.max(compared, Comparator.comparingDouble(s -> cc[s]));
    if (cc[best] < settings.threshold) {
      return new Verdict(Reason.NO_MATCH, -1, best);
    }
    List<Integer> tied =
        compared.stream()
            .filter(s -> s == best || cc[s] > (1 - settings.margin) * cc[best])
            .toList();
    if (tied.stream().allMatch(s -> groups[s] == groups[best])) {
      return new Verdict(Reason.CLEAR_MATCH, best, best);
    }
    ToDoubleFunction<Integer> km = s -> point.place().distanceKm(stations.get(s).place());
    return tied.stream()
        .filter(
            s ->
                stations.get(s).lithology().equalsIgnoreCase(point.lithology())
                    && km.applyAsDouble(s) <= settings.reachKm)
        .min(Comparator.comparingDouble(km))
        .map(s -> new Verdict(Reason.NEAREST_OF_TIE, s, best))
        .orElse(new Verdict(Reason.UNSETTLED_TIE, -1, best));
  }

  private int index(String point) {
    return Require.named("point", point, pointIndices);
  }

  private String nameOf(int station) {
    return station < 0 ? "" : stations.get(station).name();
  }

  private double best(int point) {
    return verdicts.get(point).best < 0
        ? Double.NaN
        : similarities.get(point)[verdicts.get(point).best];
  }

  /** The number of points that have a station. */
  public int count() {
    return assigned().size();
  }

  /** The points that have a station, from the best match to the worst. */
  public List<String> assigned() {
    return Statistics.indices(points.size()).stream()
        .filter(i -> verdicts.get(i).station >= 0)
        .sorted(Comparator.comparingDouble(i -> -best(i)))
        .map(i -> points.get(i).name())
        .toList();
  }

  /** The station of a point, if it has one. */
  public Optional<String> stationOf(String point) {
    return Optional.of(nameOf(verdicts.get(index(point)).station)).filter(name -> !name.isEmpty());
  }

  /** The rule that decided a point. */
  public Reason reason(String point) {
    return verdicts.get(index(point)).reason;
  }

  /** CC between a point and a station. */
  public double similarity(String point, String station) {
    return similarities
        .get(index(point))[
        Require.named(
            "station",
            station,
            Require.byName("station", Statistics.indices(stations.size()), this::nameOf))];
  }

  int groupCount() {
    return IntStream.of(groups).max().orElseThrow() + 1;
  }

  List<Place> stationsOf(int group) {
    return IntStream.range(0, groups.length)
        .filter(s -> groups[s] == group)
        .mapToObj(s -> stations.get(s).place())
        .toList();
  }

  List<Place> pointsOf(int group) {
    return IntStream.range(0, points.size())
        .filter(i -> verdicts.get(i).station >= 0 && groups[verdicts.get(i).station] == group)
        .mapToObj(i -> points.get(i).place())
        .toList();
  }

  /** The stations' curves at one frequency, ready for {@link #spread} and {@link #validateMap}. */
  public PointValues valuesAt(CurveSet given, double frequencyHz) {
    var warnings = new ArrayList<String>();
    CurveSet curves =
        ComparedCurves.againstFrequency(given, ComparedCurves.unitOf(given.curves()), warnings);
    Set<String> named = Set.copyOf(curves.sites());
    double[] values =
        stations.stream()
            .mapToDouble(
                s ->
                    named.contains(s.name())
                        ? Curves.sampled(curves.curve(s.name()), new double[] {frequencyHz})[0]
                        : Double.NaN)
            .toArray();
    Require.that(
        DoubleStream.of(values).anyMatch(Double::isFinite),
        "No station has a value at " + Text.number(frequencyHz) + " Hz.");
    Quantity quantity = curves.curves().get(0).yQuantity();
    return PointValues.of(
            new Quantity(
                quantity.name() + " at " + Text.number(frequencyHz) + " Hz",
                quantity.unit(),
                false),
            stations.stream().map(Site::place).toList(),
            values)
        .withProvenance(curves.provenance(), warnings);
  }

  /** What each station hands to its points: the geometric mean of its group, less one station. */
  private double[] handed(double[] known, int leftOut) {
    return Statistics.tabulate(
        known.length,
        s -> {
          double[] group =
              IntStream.range(0, known.length)
                  .filter(t -> t != leftOut && groups[t] == groups[s])
                  .mapToDouble(t -> known[t])
                  .filter(Double::isFinite)
                  .toArray();
          Require.that(
              group.length < 2 || StatUtils.min(group) > 0,
              "The mean of a cluster is geometric, so its values must be positive.");
          return group.length == 1 ? group[0] : StatUtils.geometricMean(group);
        });
  }

  private double[] atStations(PointValues given) {
    PointValues values = Screening.of(given);
    Set<String> named = values.places().stream().map(Place::name).collect(Collectors.toSet());
    Require.that(
        stations.stream().map(Site::name).anyMatch(named::contains),
        "The values are for "
            + Text.list(new TreeSet<>(named), 5)
            + ", and none of these is a station of the assignment.");
    return stations.stream()
        .mapToDouble(
            station -> named.contains(station.name()) ? values.at(station.name()) : Double.NaN)
        .toArray();
  }

  /** The stations' values, and at each assigned point that of its station or cluster. */
  public PointValues spread(PointValues values) {
    double[] known = atStations(values);
    double[] handed = handed(known, -1);
    List<String> lacking =
        IntStream.range(0, known.length)
            .filter(s -> Double.isNaN(handed[s]))
            .mapToObj(this::nameOf)
            .toList();
    var warnings = new ArrayList<>(values.warnings());
    if (!lacking.isEmpty()) {
      warnings.add(
          "These stations have no value, so neither have their points: "
              + Text.list(lacking, 10)
              + ".");
    }
    return spread(values, known, handed, verdicts)
        .withProvenance(values.provenance().and(provenance()), warnings);
  }

  private PointValues spread(
      PointValues like, double[] known, double[] handed, List<Verdict> given) {
    return PointValues.of(
        like.quantity(),
        Stream.concat(stations.stream(), points.stream()).map(Site::place).toList(),
        DoubleStream.concat(
                DoubleStream.of(known),
                given.stream()
                    .mapToDouble(
                        verdict -> verdict.station < 0 ? Double.NaN : handed[verdict.station]))
            .toArray());
  }

  private Validation validation(String method, PointValues values, double[] predicted) {
    return Validation.of(
        method,
        PointValues.of(
                values.quantity(), stations.stream().map(Site::place).toList(), atStations(values))
            .withProvenance(values.provenance(), values.warnings()),
        predicted);
  }

  /** Treats each station as a point, and compares the value that it is given with its own. */
  public Validation leaveOneOut(PointValues values) {
    double[] known = atStations(values);
    List<double[]> among = similarities(stations);
    return validation(
        "Assignment without the station",
        values,
        Statistics.tabulate(
            known.length,
            s -> {
              int other = judge(stations.get(s), among.get(s), s).station;
              return other < 0 ? Double.NaN : handed(known, s)[other];
            }));
  }

  /** Leaves each station out, assigns all points anew, and reads the new map at the station. */
  public Validation validateMap(PointValues values) {
    double[] known = atStations(values);
    return validation(
        "The map without the station",
        values,
        Statistics.tabulate(
            known.length,
            s ->
                Interpolation.withoutItself(
                    spread(values, known, handed(known, s), verdicts(s)),
                    stations.get(s).place())));
  }

  /** A map of the points by the rule that decided them. */
  @Override
  public Figure plot() {
    Figure map = Figure.map();
    List<Color> colours =
        List.of(Palette.BLUE, Palette.GREEN, Palette.ORANGE, Palette.VERMILION, Palette.GREY);
    for (Reason reason : Reason.values()) {
      map =
          Maps.marked(
              map,
              points.stream()
                  .filter(point -> reason(point.name()) == reason)
                  .map(Site::place)
                  .toList(),
              Style.labelled(reason.words)
                  .withColor(colours.get(List.of(Reason.values()).indexOf(reason))));
    }
    List<Place> known = stations.stream().map(Site::place).toList();
    return Maps.named(Maps.marked(map, known, Maps.STATION), known)
        .withOneLegend()
        .withDataKind(provenance().dataKind());
  }

  /** A point's curve beside those of the most and the least similar station. */
  public Figure plot(String point) {
    double[] cc = similarities.get(index(point));
    List<Integer> ranked =
        Statistics.indices(cc.length).stream()
            .filter(s -> !Double.isNaN(cc[s]))
            .sorted(Comparator.comparingDouble(s -> cc[s]))
            .toList();
    Require.that(!ranked.isEmpty(), "The curve of " + point + " is too short to compare.");
    Curve own = points.get(index(point)).curve();
    double[] f = Grids.logSpaced(settings.lowHz, settings.highHz, 300);
    Figure chart =
        Figure.of(Axis.of(own.xQuantity()), Axis.linear(own.yQuantity().toString()).from(0))
            .line(
                f,
                Curves.sampled(own, f),
                Style.labelled(point).withColor(Palette.BLUE).withWidth(2.5));
    for (int s : new LinkedHashSet<>(List.of(ranked.get(ranked.size() - 1), ranked.get(0)))) {
      chart =
          chart.line(
              f,
              Curves.sampled(stations.get(s).curve(), f),
              Style.labelled(
                      nameOf(s) + ", similarity " + Text.format("%.2f", cc[s]).replace('-', '−'))
                  .withColor(s == verdicts.get(index(point)).best ? Palette.ORANGE : Palette.GREY));
    }
    return chart.withXRange(settings.lowHz, settings.highHz).withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    return Maps.columns("point", points.stream().map(Site::place).toList())
        .text("lithology", points, Site::lithology)
        .text("assigned_to", verdicts, v -> nameOf(v.station))
        .text("reason", verdicts, v -> v.reason.words)
        .text("most_similar", verdicts, v -> nameOf(v.best))
        .numbers("similarity", Statistics.tabulate(points.size(), this::best));
  }

  /** Saves the points as {@code .csv} or {@code .geojson}. */
  @Override
  public void save(Path path) {
    GeoJsonWriter.save(
        path,
        "An assignment",
        columns(),
        points.stream()
            .map(p -> GeoJsonWriter.point(p.place().latitude(), p.place().longitude()))
            .toList());
  }

  @Override
  public String toString() {
    return count()
        + " of "
        + Text.count(points.size(), "point")
        + " assigned. "
        + verdicts.stream()
            .collect(Collectors.groupingBy(Verdict::reason, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(e -> e.getKey().words + ": " + e.getValue() + ".")
            .collect(Collectors.joining(" "));
  }
}
