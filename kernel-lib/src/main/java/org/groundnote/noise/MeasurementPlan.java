package org.groundnote.noise;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.noise.internal.NoiseCharts;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;

/**
 * What it takes to measure an H/V peak, worked out before the field trip.
 *
 * <p>A peak needs its flanks, so the plan covers the octave around f0. An instrument is enough if
 * the noise of the ground is three times its own in amplitude over all that band (Strollo 2010). A
 * window holds ten cycles of the band's lowest frequency. The record holds 200 such cycles and ten
 * windows (SESAME 2004), and half as much again for what will be rejected.
 */
public final class MeasurementPlan extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final double NEEDED_DB =
      2 * Statistics.decibels(NoiseCharts.LEAST_SIGNAL_TO_SELF_NOISE);
  private static final int MOST_DRAWN = 6;

  private final double f0Hz;
  private final Curve noiseDb;

  /** Quietest first. */
  private final List<Instrument> instruments;

  private MeasurementPlan(
      double f0Hz, Curve noiseDb, List<Instrument> instruments, Provenance provenance) {
    super("Instruments for a peak at " + Text.number(f0Hz) + " Hz", provenance, List.of());
    this.f0Hz = f0Hz;
    this.noiseDb = noiseDb;
    this.instruments =
        instruments.stream().sorted(Comparator.comparingDouble(this::marginDb).reversed()).toList();
  }

  /**
   * Plans for a peak.
   *
   * @param noiseDb the vertical noise that you expect, in dB re 1 (m/s²)²/Hz: a measured
   *     percentile, or {@link Peterson#between}. Beyond its end, its last level is taken.
   */
  public static MeasurementPlan of(double f0Hz, Curve noiseDb, List<Instrument> instruments) {
    Require.between("The expected f0 in Hz", f0Hz, 0.01, 100);
    Require.that(!instruments.isEmpty(), "Give at least one instrument to choose from.");
    Require.that(
        noiseDb.size() > 0 && StatUtils.max(noiseDb.y()) < 0 && StatUtils.min(noiseDb.y()) > -400,
        "The noise level must be in dB re 1 (m/s²)²/Hz, about -170 to -90. Use"
            + " Peterson.between(0.5), or a percentile from psd(...).");
    Require.that(
        noiseDb.x()[0] <= f0Hz,
        "The noise level starts at " + Text.number(noiseDb.x()[0]) + " Hz, above the expected f0.");
    return new MeasurementPlan(
        f0Hz,
        noiseDb,
        instruments,
        noiseDb
            .provenance()
            .withStep("plan a measurement")
            .withSettings(Map.of("f0", Text.exact(f0Hz) + " Hz"))
            .withCitations(Instrument.STROLLO));
  }

  /** The instruments that are enough, quietest first. */
  public List<Instrument> enough() {
    return instruments.stream().filter(instrument -> marginDb(instrument) >= 0).toList();
  }

  /**
   * By how many dB the noise could fall before an instrument fails; negative if it does already.
   */
  public double marginDb(Instrument instrument) {
    double[] x = noiseDb.x();
    return DoubleStream.of(Grids.logSpaced(lowHz(), 2 * lowHz(), 33))
        .map(
            f ->
                noiseDb.at(Math.max(x[0], Math.min(x[x.length - 1], f)))
                    - instrument.selfNoiseDb(f)
                    - NEEDED_DB)
        .min()
        .orElseThrow();
  }

  /** The shortest window, rounded up to 5 s. */
  public double windowSeconds() {
    return 5 * Math.ceil(10 / lowHz() / 5);
  }

  /** The shortest record, rounded up to a minute. */
  public double durationSeconds() {
    return 60 * Math.ceil(1.5 * Math.max(200 / lowHz(), 10 * windowSeconds()) / 60);
  }

  private double lowHz() {
    return f0Hz / Math.sqrt(2);
  }

  @Override
  public List<String> warnings() {
    double[] x = noiseDb.x();
    return Curves.covers(x, lowHz()) && Curves.covers(x, 2 * lowHz())
        ? List.of()
        : List.of(
            "The noise level is known from "
                + Text.number(x[0])
                + " to "
                + Text.number(x[x.length - 1])
                + " Hz. Beyond that, its last value was taken.");
  }

  /** The expected noise against the self-noise of the best and the worst set-up of each sensor. */
  @Override
  public Figure plot() {
    double[] f = Grids.logSpaced(f0Hz / 6, f0Hz * 10, 200);
    Figure figure =
        Peterson.plot(f[0], f[f.length - 1])
            .verticalBand(
                lowHz(), 2 * lowHz(), Style.labelled("Band of the peak").withColor(Palette.ORANGE))
            .curve(
                noiseDb, Style.labelled("Expected noise").withColor(Palette.BLACK).withWidth(2.6));
    List<Sensor> sensors =
        instruments.stream().map(Instrument::sensor).distinct().limit(MOST_DRAWN / 2).toList();
    for (int s = 0; s < sensors.size(); s++) {
      Sensor sensor = sensors.get(s);
      List<Instrument> own =
          instruments.stream().filter(instrument -> instrument.sensor().equals(sensor)).toList();
      for (Instrument instrument :
          Stream.of(own.get(0), own.get(own.size() - 1)).distinct().toList()) {
        Style style =
            Style.labelled(
                    Text.number(sensor.naturalFrequencyHz()) + " Hz on " + instrument.digitiser())
                .withColor(Palette.color(s));
        figure =
            figure.line(
                f,
                DoubleStream.of(f).map(instrument::selfNoiseDb).toArray(),
                instrument.equals(own.get(0)) ? style : style.dashed());
      }
    }
    return figure
        .withTitle("Can a peak at " + Text.number(f0Hz) + " Hz be seen?")
        .withSize(760, 460)
        .withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .text("sensor", instruments, instrument -> instrument.sensor().toString())
        .text("digitiser", instruments, instrument -> instrument.digitiser().name())
        .numbers("gain", instruments, instrument -> instrument.digitiser().gain())
        .numbers("margin_db", instruments, instrument -> Math.rint(10 * marginDb(instrument)) / 10)
        .text("enough", instruments, instrument -> marginDb(instrument) >= 0 ? "yes" : "no");
  }

  @Override
  public String toString() {
    var lines = new StringJoiner("\n");
    lines.add(
        "Record for at least "
            + Text.number(durationSeconds() / 60)
            + " min, with windows of at least "
            + Text.number(windowSeconds())
            + " s.");
    for (Sensor sensor : instruments.stream().map(Instrument::sensor).distinct().toList()) {
      List<Instrument> own =
          instruments.stream().filter(instrument -> instrument.sensor().equals(sensor)).toList();
      List<Digitiser> good =
          own.stream()
              .filter(instrument -> marginDb(instrument) >= 0)
              .map(Instrument::digitiser)
              .toList();
      lines.add(
          sensor
              + ": "
              + (good.isEmpty()
                  ? Text.format(
                      "not enough; at best %.0f dB short.", Math.ceil(-marginDb(own.get(0))))
                  : "enough on "
                      + (good.size() == own.size() && good.size() > 1
                          ? "every digitiser and gain"
                          : Text.list(good, 6))
                      + "."));
    }
    return lines.toString();
  }
}
