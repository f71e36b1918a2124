package org.groundnote.earthquake;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.internal.Maps;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import tech.tablesaw.api.Table;

/** The spectral intensity ratio of each station. The table has a row for each record. */
public final class SirResult extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  private static final Quantity SIR = new Quantity("SIR", "", false);

  private record Ratio(String event, Place station, double value) implements Serializable {}

  private final String reference;
  private final Map<String, List<Ratio>> byStation;
  private final Omissions omitted;

  private SirResult(
      String reference,
      Map<String, List<Ratio>> byStation,
      Omissions omitted,
      Provenance provenance,
      List<String> notes) {
    super(
        "Spectral intensity ratios",
        provenance,
        omitted.after(StationLevels.after(notes, medians(byStation))));
    this.reference = reference;
    this.byStation = byStation;
    this.omitted = omitted;
  }

  /**
   * Housner's intensity ∫ PSV(T) dT at 5 % damping, over that of the reference. Each event gives
   * the larger of the north and east ratios, and a station's SIR is their median (Strollo et al.
   * 2012).
   */
  public static SirResult of(EarthquakeSet set, String reference, RatioSettings settings) {
    Require.named("station", reference, Require.byName("station", set.stations(), Place::name));
    Omissions omitted = set.omitted.copy();
    var intensities = new LinkedHashMap<StationRecord, double[]>();
    var atReference = new HashMap<String, double[]>();
    for (Shaking.Spectra spectra :
        Shaking.of(set, Grids.logSpaced(settings.fromSeconds, settings.toSeconds, 60), omitted)) {
      StationRecord record = spectra.record();
      double[] pair =
          Statistics.tabulate(
              2,
              c ->
                  Math.pow(record.distanceKm(), settings.spreadingExponent)
                      * spectra.reliable(
                          c,
                          spectrum ->
                              spectrum.housnerIntensityM(
                                  settings.fromSeconds, settings.toSeconds)));
      if (Double.isNaN(pair[0] + pair[1])) {
        omitted.add(
            "Less than three times the intensity of the noise",
            record.event().name(),
            record.station().name());
      } else {
        intensities.put(record, pair);
        if (record.station().name().equals(reference)) {
          atReference.put(record.event().name(), pair);
        }
      }
    }
    var byStation = new TreeMap<String, List<Ratio>>();
    intensities.forEach(
        (record, pair) -> {
          List<Ratio> own =
              byStation.computeIfAbsent(record.station().name(), name -> new ArrayList<>());
          double[] below = atReference.get(record.event().name());
          if (below == null) {
            omitted.add("Missed by the reference " + reference, record.event().name(), "");
          } else {
            own.add(
                new Ratio(
                    record.event().name(),
                    record.station(),
                    Math.max(pair[0] / below[0], pair[1] / below[1])));
          }
        });
    byStation.forEach(
        (station, own) -> {
          if (own.size() < settings.minimumEvents) {
            omitted.add(
                "Fewer than " + Text.count(settings.minimumEvents, "good event"), "", station);
          }
        });
    byStation.values().removeIf(own -> own.size() < settings.minimumEvents);
    Require.that(
        !byStation.isEmpty(),
        reference
            + " has "
            + Text.count(atReference.size(), "good event")
            + ", but "
            + settings.minimumEvents
            + " are needed. Choose another reference, or lower RatioSettings.withMinimumEvents.");
    Map<String, String> words = settings.inWords();
    words.put(
        "periods",
        Text.number(settings.fromSeconds) + " to " + Text.number(settings.toSeconds) + " s");
    return new SirResult(
        reference,
        byStation,
        omitted,
        set.provenance().withSettings(words).withCitations(PublishedTables.STROLLO_2012),
        set.notes());
  }

  private static Map<String, Double> medians(Map<String, List<Ratio>> byStation) {
    var medians = new HashMap<String, Double>();
    byStation.forEach(
        (station, own) ->
            medians.put(
                station, Statistics.median(own.stream().mapToDouble(Ratio::value).toArray())));
    return medians;
  }

  private double[] ratios(String station) {
    return Require.named("station", station, byStation).stream()
        .mapToDouble(Ratio::value)
        .toArray();
  }

  /** The median of a station's events. */
  public double at(String station) {
    return Statistics.median(ratios(station));
  }

  /** The standard deviation of a station's events. */
  public double deviation(String station) {
    return Math.sqrt(StatUtils.variance(ratios(station)));
  }

  /** The medians at the stations' places, for {@code cluster} and for maps. */
  public PointValues values() {
    return PointValues.of(
            SIR,
            byStation.values().stream().map(own -> own.get(0).station).toList(),
            byStation.keySet().stream().mapToDouble(this::at).toArray())
        .withProvenance(provenance(), StationLevels.after(List.of(), medians(byStation)));
  }

  /** Every record that is missing or was left out, with the reason. */
  public Table problems() {
    return omitted.table();
  }

  /** The ends of a station's bar in the figure. */
  double[] bar(String station) {
    double[] own = ratios(station);
    return new double[] {Statistics.percentile(own, 25), Statistics.percentile(own, 75)};
  }

  /** Each event, and the median with the quartiles. Ratios are skewed, so ±σ could pass zero. */
  @Override
  public Figure plot() {
    String[] names =
        byStation.keySet().stream()
            .sorted(Comparator.comparingDouble(this::at))
            .toArray(String[]::new);
    Figure chart = Figure.of(Axis.linear("SIR against " + reference), Axis.named("Station", names));
    for (int i : Statistics.indices(names.length)) {
      double[] own = ratios(names[i]);
      double median = at(names[i]);
      Style style = Style.labelled("Median and quartiles").withColor(Palette.VERMILION);
      chart =
          chart
              .points(
                  own,
                  Statistics.tabulate(own.length, k -> i),
                  Style.labelled("Event").withColor(Palette.BLUE).withOpacity(0.35))
              .line(bar(names[i]), new double[] {i, i}, style)
              .points(
                  new double[] {median},
                  new double[] {i},
                  style.withMarker(Style.Marker.CIRCLE, 10));
    }
    return chart
        .withOneLegend()
        .withSize(760, Math.min(3000, 160 + 20 * names.length))
        .withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    List<Ratio> all = byStation.values().stream().flatMap(List::stream).toList();
    return new Columns()
        .text("station", all, ratio -> ratio.station.name())
        .text("event", all, Ratio::event)
        .numbers("sir", all, Ratio::value);
  }

  @Override
  public String toString() {
    return "SIR against "
        + reference
        + " at "
        + Text.count(byStation.size(), "station")
        + Maps.range(DoubleStream.of(values().values()))
        + ".";
  }
}
