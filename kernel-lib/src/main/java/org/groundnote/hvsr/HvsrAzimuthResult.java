package org.groundnote.hvsr;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Curve;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.Result;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Lognormal;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import tech.tablesaw.api.Table;

/**
 * H/V along each azimuth from 0 up to 180°, clockwise from north. Opposite directions are equal.
 */
public final class HvsrAzimuthResult implements Result, Plottable {
  private static final long serialVersionUID = 1;

  final List<HvsrResult> results;

  HvsrAzimuthResult(List<HvsrResult> results) {
    this.results = List.copyOf(results);
  }

  /** The azimuths that were computed. */
  public double[] azimuthsDegrees() {
    return results.stream()
        .mapToDouble(hv -> hv.settings().horizontals().azimuthDegrees())
        .toArray();
  }

  /** The whole result along one of the computed azimuths, or its opposite. */
  public HvsrResult at(double azimuthDegrees) {
    double[] azimuths = azimuthsDegrees();
    return IntStream.range(0, azimuths.length)
        .filter(i -> Math.abs(Math.IEEEremainder(azimuths[i] - azimuthDegrees, 180)) < 1e-6)
        .mapToObj(results::get)
        .findFirst()
        .orElseThrow(
            () ->
                Require.error(
                    "H/V was computed every %s°, not at %s°. For that azimuth, use"
                        + " withHorizontals(Horizontals.azimuth(...)).",
                    Text.number(azimuths[1]), Text.number(azimuthDegrees)));
  }

  /** The lognormal mean over all kept windows and azimuths, with one standard deviation. */
  public Curve curve() {
    List<double[]> logs =
        results.stream()
            .flatMap(hv -> hv.keptWindows().stream())
            .map(window -> window.lnValues)
            .toList();
    return new Lognormal(logs)
        .toCurve(results.get(0).frequenciesHz, HvsrResult.HV)
        .withLabel("All azimuths")
        .withProvenance(provenance(), results.get(0).health.warnings());
  }

  /** The azimuth whose mean curve has the highest peak. It throws if none has a peak. */
  public double strongestAzimuthDegrees() {
    return strongest()
        .orElseThrow(() -> new GroundnoteException(HvsrSummary.noPeak(results.get(0))))
        .settings()
        .horizontals()
        .azimuthDegrees();
  }

  private Optional<HvsrResult> strongest() {
    return results.stream()
        .filter(HvsrResult::hasPeak)
        .max(Comparator.comparingDouble(HvsrResult::a0));
  }

  @Override
  public Provenance provenance() {
    Provenance first = results.get(0).provenance();
    var settings = new LinkedHashMap<>(first.settings());
    settings.put("horizontals", "every " + Text.number(azimuthsDegrees()[1]) + "° of azimuth");
    return first.withSettings(settings);
  }

  @Override
  public List<String> warnings() {
    return strongest().orElse(results.get(0)).warnings();
  }

  /** The mean curves as a map of frequency and azimuth, with the peak of each. */
  @Override
  public Figure plot() {
    return HvsrFigures.againstAzimuth(this);
  }

  /** The mean curve of each azimuth. */
  @Override
  public Table table() {
    return columns().toTable("H/V by azimuth " + results.get(0).station());
  }

  /** Saves the table as {@code .csv}. */
  @Override
  public void save(Path path) {
    columns().save(path, "H/V by azimuth");
  }

  private Columns columns() {
    var columns = new Columns().numbers(Quantity.FREQUENCY, results.get(0).frequenciesHz);
    results.forEach(
        hv ->
            columns.numbers(
                "hv_" + Text.number(hv.settings().horizontals().azimuthDegrees(), 5) + "_deg",
                hv.statistics.median()));
    return results.get(0).health.marked(columns, results.get(0).frequenciesHz.length);
  }

  @Override
  public String toString() {
    String finding =
        strongest()
            .map(
                hv ->
                    Text.format(
                        "Strongest along %s°: %s. At that frequency the weakest azimuth has %s.",
                        Text.number(strongestAzimuthDegrees()),
                        hv.peaks().get(0),
                        Text.number(
                            results.stream()
                                .mapToDouble(other -> other.curve().at(hv.f0()))
                                .min()
                                .orElseThrow())))
            .orElseGet(() -> "No clear peak along any azimuth.");
    HvsrHealth health = results.get(0).health;
    return Stream.concat(
            Stream.of(
                finding + (health.failed() ? " But " + health.failure() + "." : ""),
                HvsrSummary.method(results.get(0))),
            HvsrSummary.rejections(results.get(0).windows()).stream())
        .collect(Collectors.joining("\n"));
  }
}
