package org.groundnote.earthquake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.Citation;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.plot.Axis;
import org.groundnote.plot.CurveSet;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import tech.tablesaw.api.Table;

/**
 * Ratios of spectra at each station: the geometric mean over n events, with its 95 % interval
 * exp(mean ± t σ / √n).
 */
public final class SpectralRatios extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  private static final Citation LERMO =
      new Citation(
          "Lermo, J., and Chávez-García, F. J.",
          1993,
          "Site effect evaluation using spectral ratios with only one station",
          "Bulletin of the Seismological Society of America 83, 1574-1594");
  private static final Citation BORCHERDT =
      new Citation(
          "Borcherdt, R. D.",
          1970,
          "Effects of local geology on ground motion near San Francisco Bay",
          "Bulletin of the Seismological Society of America 60, 29-61");

  private final String name;
  private final Terms terms;
  private final Omissions omitted;

  private SpectralRatios(
      String name, Terms terms, Omissions omitted, Provenance provenance, List<String> notes) {
    super(name, provenance, omitted.after(notes));
    this.name = name;
    this.terms = terms;
    this.omitted = omitted;
  }

  /**
   * H(f) / V(f) of each record, where both stand above their noise (Lermo and Chávez-García 1993).
   */
  public static SpectralRatios ehv(EarthquakeSpectra spectra, RatioSettings settings) {
    Require.that(
        spectra.component != Component.VERTICAL,
        "H/V needs a horizontal component. Leave out along(Component.VERTICAL).");
    Omissions omitted = spectra.omitted.copy();
    var ratios = new TreeMap<String, List<double[]>>();
    spectra.records.forEach(
        record ->
            ratios
                .computeIfAbsent(record.station(), station -> new ArrayList<>())
                .add(
                    MathArrays.ebeSubtract(
                        spectra.ln(record, spectra.component, omitted),
                        spectra.ln(record, Component.VERTICAL, omitted))));
    return new SpectralRatios(
        "Earthquake H/V",
        averaged(
            ratios,
            Quantity.FREQUENCY,
            spectra.frequenciesHz,
            new Quantity("H/V", "", true),
            settings,
            omitted),
        omitted,
        spectra
            .provenanceWith(Map.of("fewest events", Integer.toString(settings.minimumEvents)))
            .withCitations(LERMO),
        settings.atOneStation(spectra.notes));
  }

  /**
   * The standard spectral ratio, A(f) Rⁿ over the same at the reference for the same event
   * (Borcherdt 1970).
   */
  public static SpectralRatios ssr(
      EarthquakeSpectra spectra, String reference, RatioSettings settings) {
    spectra.requireStation(reference);
    Omissions omitted = spectra.omitted.copy();
    Function<RecordSpectra, double[]> corrected =
        record ->
            DoubleStream.of(spectra.ln(record, spectra.component, omitted))
                .map(ln -> ln + settings.spreadingExponent * Math.log(record.distanceKm()))
                .toArray();
    Map<String, double[]> atReference =
        spectra.records.stream()
            .filter(
                record ->
                    record.station().equals(reference)
                        && record.signal().containsKey(spectra.component))
            .collect(Collectors.toMap(RecordSpectra::event, corrected));
    var ratios = new TreeMap<String, List<double[]>>();
    for (RecordSpectra record : spectra.records) {
      if (!record.station().equals(reference)) {
        List<double[]> own = ratios.computeIfAbsent(record.station(), station -> new ArrayList<>());
        below(atReference, reference, record.event(), omitted)
            .ifPresent(below -> own.add(MathArrays.ebeSubtract(corrected.apply(record), below)));
      }
    }
    return toReference(
        "SSR to ",
        reference,
        averaged(
            ratios,
            Quantity.FREQUENCY,
            spectra.frequenciesHz,
            new Quantity("Ratio", "", true),
            settings,
            omitted),
        omitted,
        spectra.provenanceWith(settings.inWords()).withCitations(BORCHERDT),
        settings.withoutHousner(spectra.notesAcrossStations()));
  }

  /**
   * The same for 5 % damped response spectra, against period (Ullah 2016, section 9.3.2). A record
   * gives the geometric mean of north and east, where both are three times their noise.
   */
  public static SpectralRatios ofResponse(
      EarthquakeSet set, String reference, double[] periodsSeconds, RatioSettings settings) {
    Require.named("station", reference, Require.byName("station", set.stations(), Place::name));
    double[] periods = DoubleStream.of(periodsSeconds).sorted().distinct().toArray();
    Omissions omitted = set.omitted.copy();
    Function<Shaking.Spectra, double[]> corrected =
        spectra ->
            DoubleStream.of(periods)
                .map(
                    period ->
                        Math.log(
                                    spectra.reliable(0, s -> s.psa().at(period))
                                        * spectra.reliable(1, s -> s.psa().at(period)))
                                / 2
                            + settings.spreadingExponent * Math.log(spectra.record().distanceKm()))
                .toArray();
    Map<Boolean, List<Shaking.Spectra>> isReference =
        Shaking.of(set, periods, omitted).stream()
            .collect(
                Collectors.partitioningBy(
                    spectra -> spectra.record().station().name().equals(reference)));
    var atReference = new HashMap<String, double[]>();
    isReference
        .getOrDefault(true, List.of())
        .forEach(
            spectra -> atReference.put(spectra.record().event().name(), corrected.apply(spectra)));
    var ratios = new TreeMap<String, List<double[]>>();
    for (Shaking.Spectra spectra : isReference.getOrDefault(false, List.of())) {
      List<double[]> own =
          ratios.computeIfAbsent(spectra.record().station().name(), station -> new ArrayList<>());
      below(atReference, reference, spectra.record().event().name(), omitted)
          .ifPresent(below -> own.add(MathArrays.ebeSubtract(corrected.apply(spectra), below)));
    }
    return toReference(
        "Response ratio to ",
        reference,
        averaged(
            ratios, Quantity.PERIOD, periods, new Quantity("Ratio", "", true), settings, omitted),
        omitted,
        set.provenance().withSettings(settings.inWords()).withCitations(PublishedTables.ULLAH_2016),
        settings.withoutHousner(set.notes()));
  }

  private static SpectralRatios toReference(
      String title,
      String reference,
      Terms terms,
      Omissions omitted,
      Provenance provenance,
      List<String> notes) {
    var levels = new HashMap<>(terms.levels());
    levels.put(reference, 1.0);
    return new SpectralRatios(
        title + reference, terms, omitted, provenance, StationLevels.after(notes, levels));
  }

  private static Optional<double[]> below(
      Map<String, double[]> atReference, String reference, String event, Omissions omitted) {
    if (!atReference.containsKey(event)) {
      omitted.add("Missed by the reference " + reference, event, "");
    }
    return Optional.ofNullable(atReference.get(event));
  }

  private static Terms averaged(
      Map<String, List<double[]>> lnRatios,
      Quantity against,
      double[] positions,
      Quantity quantity,
      RatioSettings settings,
      Omissions omitted) {
    var values = new ArrayList<Terms.Value>();
    var quantiles = new HashMap<Integer, Double>();
    lnRatios.forEach(
        (station, events) -> {
          int before = values.size();
          for (int k = 0; k < positions.length; k++) {
            double[] ln =
                DoubleStream.of(Statistics.column(events, k)).filter(Double::isFinite).toArray();
            if (ln.length >= settings.minimumEvents) {
              double mean = StatUtils.mean(ln);
              double sigma = ln.length == 1 ? Double.NaN : Math.sqrt(StatUtils.variance(ln));
              double half =
                  sigma
                      / Math.sqrt(ln.length)
                      * quantiles.computeIfAbsent(
                          ln.length,
                          n ->
                              new TDistribution(Math.max(1, n - 1))
                                  .inverseCumulativeProbability(0.975));
              values.add(
                  new Terms.Value(
                      station, positions[k], mean, sigma, mean - half, mean + half, ln.length));
            }
          }
          if (values.size() == before) {
            omitted.add(
                "Fewer than " + Text.count(settings.minimumEvents, "good event"), "", station);
          }
        });
    Require.that(
        !values.isEmpty(),
        "No station has "
            + Text.count(settings.minimumEvents, "event")
            + " above the noise at any frequency. See the spectra's problems(), or lower"
            + " RatioSettings.withMinimumEvents.");
    return new Terms("station", against, quantity, values);
  }

  /** The stations that have a ratio. */
  public List<String> stations() {
    return terms.names();
  }

  /** A station's mean with its 95 % interval, at the frequencies that have enough events. */
  public Curve curve(String station) {
    return terms.curve(station, provenance());
  }

  /** The curves of all stations. */
  public CurveSet curves() {
    return terms.curves(name, provenance());
  }

  /** The number of events behind each frequency of a station's curve. */
  public Curve eventCount(String station) {
    return terms.curve(station, new Quantity("Events", "", false), Terms.Value::count);
  }

  /** Every record that is missing or was left out, with the reason. */
  public Table problems() {
    return omitted.table();
  }

  @Override
  public Figure plot() {
    return curves().plot();
  }

  /** One station's curve over its number of events. */
  public Figure plot(String station) {
    return Figure.stacked(
        Figure.of(curve(station))
            .withoutLegend()
            .withTitle(name + " at " + station + ", with its 95 % interval"),
        Figure.of(eventCount(station))
            .withYAxis(Axis.linear("Events").from(0))
            .withoutLegend()
            .withHeightShare(0.35));
  }

  @Override
  protected Columns columns() {
    return terms.columns("ratio", "events");
  }

  @Override
  public String toString() {
    return curves().toString();
  }
}
