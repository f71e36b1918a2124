package org.groundnote.hvsr;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.noise.Instrument;
import org.groundnote.noise.SelfNoise;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Unit;

/**
 * What self-noise does to H/V (Strollo 2010). Each instrument's noise is added to a good record in
 * the time domain, and the H/V of the sum is set against that of the record alone. The record is
 * first turned into acceleration, in which the rising noise at low frequency leaks least.
 */
public final class SelfNoiseBias extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  final HvsrResult reference;
  final List<Instrument> instruments;
  private final List<HvsrResult> results;

  private SelfNoiseBias(
      HvsrResult reference, List<Instrument> instruments, List<HvsrResult> results) {
    super("Bias of H/V by self-noise", results.get(0).provenance(), reference.warnings());
    this.reference = reference;
    this.instruments = List.copyOf(instruments);
    this.results = results;
  }

  /** Tries each instrument on a record of ground motion from a much quieter one. */
  public static SelfNoiseBias of(
      Recording ground, List<Instrument> instruments, HvsrSettings settings, long seed) {
    Require.that(!instruments.isEmpty(), "Give at least one instrument.");
    Recording acceleration = ground.convertTo(Unit.METRES_PER_SECOND_SQUARED);
    HvsrResult reference = Hvsr.compute(acceleration, settings);
    return new SelfNoiseBias(
        reference,
        instruments,
        Parallel.map(
            "H/V with self-noise",
            instruments.size(),
            i ->
                Hvsr.compute(
                    SelfNoise.add(acceleration, instruments.get(i), seed),
                    settings.withInstrument(instruments.get(i)))));
  }

  /** H/V of the record alone. */
  public HvsrResult reference() {
    return reference;
  }

  /** H/V with the noise of one of the instruments. */
  public HvsrResult hvsr(Instrument instrument) {
    Require.that(
        instruments.contains(instrument),
        instrument + " is not among the instruments that were tried.");
    return results.get(instruments.indexOf(instrument));
  }

  /** Only these instruments. */
  public SelfNoiseBias select(List<Instrument> chosen) {
    Require.that(!chosen.isEmpty(), "Give at least one instrument.");
    return new SelfNoiseBias(reference, chosen, chosen.stream().map(this::hvsr).toList());
  }

  /** The curves, with the 95 % interval of their means: a panel for each sensor and digitiser. */
  @Override
  public Figure plot() {
    return BiasFigures.curves(this);
  }

  /** North and vertical power of the record, of the self-noise and of their sum. */
  public Figure plotSpectra() {
    return BiasFigures.spectra(this);
  }

  private double change(HvsrResult hv, ToDoubleFunction<HvsrResult> measure) {
    return hv.hasPeak() && reference.hasPeak()
        ? Math.rint(1000 * (measure.applyAsDouble(hv) / measure.applyAsDouble(reference) - 1)) / 10
        : Double.NaN;
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .text("sensor", instruments, instrument -> instrument.sensor().toString())
        .text("digitiser", instruments, instrument -> instrument.digitiser().name())
        .numbers("gain", instruments, instrument -> instrument.digitiser().gain())
        .numbers("f0_hz", results, hv -> hv.hasPeak() ? hv.f0() : Double.NaN)
        .numbers("a0", results, hv -> hv.hasPeak() ? hv.a0() : Double.NaN)
        .numbers("f0_change_pct", results, hv -> change(hv, HvsrResult::f0))
        .numbers("a0_change_pct", results, hv -> change(hv, HvsrResult::a0))
        .text(
            "peak",
            results,
            hv ->
                !hv.hasPeak()
                    ? "none"
                    : hv.isInSelfNoise(hv.f0()) ? "in the self-noise" : "clear of it");
  }

  @Override
  public String toString() {
    if (!reference.hasPeak()) {
      return "The record alone has no clear peak.";
    }
    long right =
        results.stream()
            .filter(
                hv ->
                    Math.abs(change(hv, HvsrResult::f0)) <= 5
                        && Math.abs(change(hv, HvsrResult::a0)) <= 20)
            .count();
    long none = results.stream().filter(hv -> !hv.hasPeak()).count();
    return Text.format(
        "The record alone peaks with %s. Of %s, %d keep f₀ within 5 %% and A₀ within 20 %%, %d bias"
            + " the peak more, and %d lose it.",
        reference.peaks().get(0),
        Text.count(results.size(), "instrument"),
        right,
        results.size() - right - none,
        none);
  }
}
