package org.groundnote.array;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.groundnote.array.VelocityMap.Kind;
import org.groundnote.core.BoundsKind;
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
import org.groundnote.geo.Position;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import tech.tablesaw.api.Table;

/**
 * Velocities and travel times of Rayleigh waves between the sensors. The table holds those that
 * passed the rules.
 */
public final class PairVelocities extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  /** The velocity is NaN if there is a fault. */
  record Ray(
      Position from, Position to, double frequencyHz, double velocity, double snr, String fault)
      implements Serializable {
    double lengthM() {
      return from.distanceM(to);
    }

    double seconds() {
      return lengthM() / velocity;
    }
  }

  final Kind kind;
  final double[] frequenciesHz;
  final List<Position> positions;
  private final List<Ray> rays;

  PairVelocities(
      Kind kind,
      double[] frequenciesHz,
      List<Position> positions,
      List<Ray> rays,
      Provenance provenance,
      List<String> warnings) {
    super(kind.quantity().name(), provenance, warnings);
    this.kind = kind;
    this.frequenciesHz = frequenciesHz;
    this.positions = positions;
    this.rays = rays;
  }

  /**
   * Phase velocity from each correlation's spectrum, or group velocity from its narrow-band
   * envelope.
   */
  public static PairVelocities of(
      Correlations all, Kind kind, double[] frequenciesHz, PairSettings settings) {
    double[] frequencies = Grids.frequencies(frequenciesHz);
    Require.that(
        frequencies[0] >= all.lowHz && frequencies[frequencies.length - 1] <= all.highHz,
        "The correlations hold "
            + Text.number(all.lowHz, 3)
            + " to "
            + Text.number(all.highHz, 3)
            + " Hz. Stay within that, or use CorrelationSettings.withBand.");
    var phases = new PairPhases(all, settings);
    List<Ray> rays =
        Parallel.map(
                "Travel times",
                all.pairs.size(),
                p -> measured(all, p, phases, kind, frequencies, settings))
            .stream()
            .flatMap(List::stream)
            .toList();
    var warnings = new ArrayList<>(all.warnings());
    warnings.addAll(settings.doubtsAt(frequencies));
    List<String> empty =
        DoubleStream.of(frequencies)
            .filter(
                f -> rays.stream().noneMatch(ray -> ray.frequencyHz == f && ray.fault.isEmpty()))
            .mapToObj(f -> Text.number(f, 3))
            .toList();
    if (!empty.isEmpty()) {
      warnings.add("No pair passes at " + Text.list(empty, 8) + " Hz. See rejected().");
    }
    return new PairVelocities(
        kind,
        frequencies,
        all.positions,
        rays,
        all.provenance()
            .withStep(kind.quantity().name().toLowerCase(Locale.ROOT) + " of each pair")
            .withSettings(settings.inWords()),
        warnings);
  }

  private static List<Ray> measured(
      Correlations all,
      int index,
      PairPhases phases,
      Kind kind,
      double[] frequencies,
      PairSettings settings) {
    StationPair pair = all.pairs.get(index);
    double metres = pair.distanceM();
    double[] spectrum = NarrowBand.spectrum(kind == Kind.PHASE ? pair.linear() : pair.stack());
    var rays = new ArrayList<Ray>();
    double factor = 1;
    for (double f : frequencies) {
      double reference = phases.referenceVelocity(f);
      double wavelengths = metres * f / reference;
      NarrowBand pulse =
          NarrowBand.of(
              spectrum,
              pair.stack().length / 2,
              all.rateHz,
              f,
              metres / settings.fastest,
              metres / settings.slowest);
      double velocity = Double.NaN;
      String fault;
      if (wavelengths < settings.fewest(kind) || wavelengths > settings.mostWavelengths) {
        fault =
            wavelengths > settings.mostWavelengths
                ? "More than " + Text.number(settings.mostWavelengths) + " wavelengths apart"
                : "Under " + Text.number(settings.fewest(kind)) + " wavelengths apart";
      } else if (!(pulse.snr() >= settings.leastSnr)) {
        fault =
            Double.isNaN(pulse.snr())
                ? "The lags are too short to measure the noise"
                : "Signal under " + Text.number(settings.leastSnr) + " times the noise";
      } else if (kind == Kind.GROUP) {
        velocity = metres / pulse.seconds();
        fault = Double.isNaN(velocity) ? "No arrival within the velocities" : "";
      } else {
        PairPhases.Fit fit = phases.fit(index, f, factor);
        factor = fit.fault().isEmpty() ? fit.factor() : factor;
        velocity = reference / fit.factor();
        fault =
            velocity < settings.slowest || velocity > settings.fastest
                ? "Outside the velocities"
                : fit.fault();
      }
      rays.add(
          new Ray(
              pair.first(),
              pair.second(),
              f,
              fault.isEmpty() ? velocity : Double.NaN,
              pulse.snr(),
              fault));
    }
    return rays;
  }

  private List<Ray> passed() {
    return rays.stream().filter(ray -> ray.fault.isEmpty()).toList();
  }

  List<Ray> at(double frequencyHz) {
    return rays.stream()
        .filter(ray -> ray.frequencyHz == frequencyHz && ray.fault.isEmpty())
        .toList();
  }

  /** The median of the pairs, with their quartiles as bounds. */
  public Curve curve() {
    Require.that(!passed().isEmpty(), "No pair passed the rules. See rejected().");
    DoubleFunction<double[]> percentile =
        percent ->
            DoubleStream.of(frequenciesHz)
                .map(
                    f -> {
                      double[] velocities = at(f).stream().mapToDouble(Ray::velocity).toArray();
                      return velocities.length == 0
                          ? Double.NaN
                          : Statistics.percentile(velocities, percent);
                    })
                .toArray();
    double[] median = percentile.apply(50);
    return Curves.finite(Quantity.FREQUENCY, frequenciesHz, kind.quantity(), median)
        .withBounds(
            Curves.where(median, percentile.apply(25)),
            Curves.where(median, percentile.apply(75)),
            BoundsKind.percentiles(25, 75))
        .withLabel("Median of the pairs")
        .withProvenance(provenance(), List.of());
  }

  /** The velocities of one pair. */
  public Curve curve(String first, String second) {
    List<Ray> own =
        passed().stream()
            .filter(
                ray ->
                    List.of(first + " " + second, second + " " + first)
                        .contains(ray.from.name() + " " + ray.to.name()))
            .toList();
    Require.that(
        !own.isEmpty(),
        "There is no velocity between " + first + " and " + second + ". See rejected().");
    return Curve.of(
            Quantity.FREQUENCY,
            own.stream().mapToDouble(Ray::frequencyHz).toArray(),
            kind.quantity(),
            own.stream().mapToDouble(Ray::velocity).toArray())
        .withLabel(first + "-" + second)
        .withProvenance(provenance(), List.of());
  }

  private static Columns columns(List<Ray> rows) {
    return new Columns()
        .text("first", rows, ray -> ray.from.name())
        .text("second", rows, ray -> ray.to.name())
        .numbers("distance_m", rows, Ray::lengthM)
        .numbers("frequency_hz", rows, Ray::frequencyHz)
        .numbers("signal_to_noise", rows, Ray::snr);
  }

  /** Each pair and frequency that failed a rule, with the reason. */
  public Table rejected() {
    List<Ray> failed = rays.stream().filter(ray -> !ray.fault.isEmpty()).toList();
    return columns(failed).text("reason", failed, Ray::fault).toTable("Rejected pairs");
  }

  @Override
  protected Columns columns() {
    List<Ray> good = passed();
    return columns(good)
        .numbers("velocity_m_s", good, Ray::velocity)
        .numbers("time_s", good, Ray::seconds);
  }

  /** Every velocity, and the median with its quartiles. */
  @Override
  public Figure plot() {
    List<Ray> good = passed();
    Figure chart =
        Figure.of(Axis.of(Quantity.FREQUENCY), Axis.of(kind.quantity()))
            .points(
                good.stream().mapToDouble(Ray::frequencyHz).toArray(),
                good.stream().mapToDouble(Ray::velocity).toArray(),
                Style.labelled("Pairs")
                    .withColor(Palette.GREY)
                    .withOpacity(0.5)
                    .withMarker(Style.Marker.CIRCLE, 4));
    return (good.isEmpty()
            ? chart
            : chart.curve(curve(), Style.labelled("Median and quartiles").withColor(Palette.BLUE)))
        .withDataKind(provenance().dataKind());
  }

  @Override
  public String toString() {
    return kind.quantity().name()
        + ": "
        + passed().size()
        + " of "
        + Text.count(rays.size(), "measurement")
        + " pass."
        + rays.stream()
            .filter(ray -> !ray.fault.isEmpty())
            .collect(Collectors.groupingBy(Ray::fault, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(reason -> " " + reason.getKey() + ": " + reason.getValue() + ".")
            .collect(Collectors.joining());
  }
}
