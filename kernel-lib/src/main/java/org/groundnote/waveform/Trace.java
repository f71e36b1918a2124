package org.groundnote.waveform;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.waveform.internal.ChannelCodes;
import org.groundnote.waveform.internal.StatedUnit;
import org.jspecify.annotations.Nullable;

/** One channel's evenly spaced samples, without gaps. It is immutable. */
public final class Trace implements Plottable, Serializable {
  private static final long serialVersionUID = 1;

  private final List<String> codes;
  private final Instant start;
  private final double sampleRateHz;
  private final double[] samples;
  private final Unit unit;
  private final @Nullable Orientation orientation;
  private final History history;

  private Trace(
      List<String> codes,
      Instant start,
      double sampleRateHz,
      double[] samples,
      Unit unit,
      @Nullable Orientation orientation,
      History history) {
    this.history = history;
    this.codes = codes;
    this.start = start;
    this.sampleRateHz = Require.between("The sample rate in Hz", sampleRateHz, 1e-7, 1e9);
    this.samples = samples;
    this.unit = unit;
    this.orientation = orientation;
    Require.that(samples.length > 0, "A trace needs at least one sample.");
  }

  /**
   * A trace of unknown unit, from a copy of the samples.
   *
   * @param id {@code NETWORK.STATION.LOCATION.CHANNEL}; codes may be empty
   */
  public static Trace of(String id, Instant start, double sampleRateHz, double[] samples) {
    return new Trace(
        codes(id), start, sampleRateHz, samples.clone(), Unit.UNKNOWN, null, History.NONE);
  }

  /** The same without a copy: {@code fill} writes the samples and must not keep the array. */
  public static Trace of(
      String id, Instant start, double sampleRateHz, long count, Consumer<double[]> fill) {
    Limits.check("Samples in " + id, count, Limits.TRACE_SAMPLES);
    Limits.checkMemory("The trace " + id, 8 * count);
    var trace =
        new Trace(
            codes(id),
            start,
            sampleRateHz,
            new double[(int) Math.max(0, count)],
            Unit.UNKNOWN,
            null,
            History.NONE);
    fill.accept(trace.samples);
    return trace;
  }

  private static List<String> codes(String id) {
    List<String> codes = List.of(id.split("\\.", -1));
    if (codes.size() != 4) {
      throw Require.error(
          "A trace id is NETWORK.STATION.LOCATION.CHANNEL, such as UT.STN11..BHZ; got %s.",
          Text.quoted(id));
    }
    return codes;
  }

  /** {@code NETWORK.STATION.LOCATION.CHANNEL}. */
  public String id() {
    return String.join(".", codes);
  }

  /** The network code; may be empty. */
  public String network() {
    return codes.get(0);
  }

  /** The station code; may be empty. */
  public String station() {
    return codes.get(1);
  }

  /** The location code; may be empty. */
  public String location() {
    return codes.get(2);
  }

  /** The channel code, whose last character names the component; may be empty. */
  public String channel() {
    return codes.get(3);
  }

  /** The time of the first sample. */
  public Instant start() {
    return start;
  }

  /** The time of the last sample. */
  public Instant end() {
    return timeOf(samples.length - 1);
  }

  /** The time of a sample, to the nanosecond. */
  public Instant timeOf(long index) {
    return Times.plus(start, index / sampleRateHz);
  }

  /** Samples per second. */
  public double sampleRateHz() {
    return sampleRateHz;
  }

  /** The number of samples. */
  public int size() {
    return samples.length;
  }

  /** The samples, as a copy. */
  public double[] samples() {
    return samples.clone();
  }

  /** The samples, read-only and without a copy. */
  public DoubleBuffer view() {
    return DoubleBuffer.wrap(samples).asReadOnlyBuffer();
  }

  /** What the samples measure. */
  public Unit unit() {
    return unit;
  }

  /**
   * The highest corner in Hz, where the gain is a half, of the high-passes and pre-filters that
   * were applied here; 0 if there was none. What was done before a file was written is not known.
   */
  public double highpassHz() {
    return history.highpassHz();
  }

  /** Where the channel points: from metadata, or else from a code that ends in Z, N or E. */
  public Optional<Orientation> orientation() {
    return Optional.ofNullable(orientation).or(() -> ChannelCodes.orientation(channel()));
  }

  /** A copy under another id. */
  public Trace withId(String id) {
    return new Trace(codes(id), start, sampleRateHz, samples, unit, orientation, history);
  }

  /** A copy under another channel code. */
  public Trace withChannel(String channel) {
    return withId(String.join(".", network(), station(), location(), channel));
  }

  /** A copy that starts at another time, to mend a wrong clock. */
  public Trace withStart(Instant start) {
    History moved = history.withRaw(raw().map(raw -> raw.moved(this.start, start)).orElse(null));
    return new Trace(codes, start, sampleRateHz, samples, unit, orientation, moved);
  }

  /** A copy whose samples are declared to be in this unit; they are not converted. */
  public Trace withUnit(Unit unit) {
    History kept = unit == this.unit ? history : history.declaredAs("");
    return new Trace(codes, start, sampleRateHz, samples, unit, orientation, kept);
  }

  /**
   * A copy whose samples are declared to be in a unit such as {@code "cm/s2"} or {@code "g"}, and
   * converted to SI. A trace that already is that kind of motion keeps its samples, and a notice
   * says if it came in another unit.
   */
  public Trace withUnit(String stated) {
    return withUnit(stated, Notices::show);
  }

  Trace withUnit(String stated, Consumer<String> warn) {
    StatedUnit parsed = StatedUnit.parse(stated);
    Require.that(
        parsed.unit() != Unit.UNKNOWN,
        "The unit "
            + Text.quoted(stated)
            + " is unknown. Use counts, g, gal, or m, cm, mm, um or nm with /s or /s2.");
    if (StatedUnit.isMotion(unit) && parsed.unit() == unit) {
      if (history.wasConvertedByHandTo(stated)) {
        Trace once = Processing.scaled(this, history.inDeclaredUnit(stated));
        return once.with(once.history.declaredAs(stated));
      }
      history.disagreement(this, stated).ifPresent(warn);
      return this;
    }
    Require.that(
        !StatedUnit.isMotion(unit),
        id() + " is already in " + unit + ". To change its unit, use convertTo.");
    Trace converted = Processing.scaled(this, parsed.factor()).withUnit(parsed.unit());
    return converted.with(converted.history.declaredAs(stated));
  }

  /**
   * This ground motion as displacement, velocity or acceleration. Derivatives and integrals are
   * taken in frequency, by powers of {@code i 2 pi f}. After a high-pass or the removal of a
   * response, an integral runs through the filter's pads and does not drift. Otherwise it starts
   * from zero, and a notice says if it drifts. Counts and unknown units are refused.
   */
  public Trace convertTo(Unit motion) {
    return Conversion.convert(this, motion, Notices::show);
  }

  /** A copy that is declared to point this way; it is not rotated. */
  public Trace withOrientation(Orientation orientation) {
    return new Trace(codes, start, sampleRateHz, samples, unit, orientation, history);
  }

  /** The same channel with other samples, which {@code fill} writes. */
  public Trace withSamples(
      Instant start, double sampleRateHz, long count, Consumer<double[]> fill) {
    return new Trace(
        codes,
        start,
        sampleRateHz,
        of(id(), start, sampleRateHz, count, fill).samples,
        unit,
        orientation,
        history.withPadded(null));
  }

  /** The same channel and times with other samples. */
  Trace filled(Consumer<double[]> fill) {
    return withSamples(start, sampleRateHz, samples.length, fill);
  }

  Optional<RawFaults> raw() {
    return Optional.ofNullable(history.raw());
  }

  /** This trace, ready for a step that would smear its faults. */
  Trace remembered() {
    return raw().isPresent() ? this : with(history.withRaw(RawFaults.of(this)));
  }

  Optional<Padded> padded() {
    return Optional.ofNullable(history.padded());
  }

  Trace withPadded(@Nullable Padded padded) {
    return with(history.withPadded(padded));
  }

  Trace highpassed(double cornerHz) {
    return with(history.highpassed(cornerHz));
  }

  List<String> warnings() {
    return history.warnings();
  }

  Trace warned(List<String> warnings) {
    return warnings().containsAll(warnings) ? this : with(history.warned(warnings));
  }

  Trace notedAsScaled(double factor) {
    return with(history.scaled(factor));
  }

  private Trace with(History history) {
    return new Trace(codes, start, sampleRateHz, samples, unit, orientation, history);
  }

  /** This trace, which was made from {@code source}, with that one's pads changed alike. */
  Trace withPadsOf(Trace source, Function<Padded, @Nullable Padded> change) {
    return withPadded(source.padded().map(change).orElse(null));
  }

  /** The samples from index {@code from} up to, but not including, {@code to}. */
  public Trace slice(int from, int to) {
    Require.between("from", from, 0, samples.length - 1);
    Require.between("to", to, from + 1, samples.length);
    return to - from == samples.length
        ? this
        : withSamples(timeOf(from), sampleRateHz, to - from, out -> view().get(from, out))
            .withPadsOf(this, pads -> pads.from(from));
  }

  @Override
  public Figure plot() {
    return Recording.of(this).plot();
  }

  @Override
  public String toString() {
    return Text.format(
        "%s | %s to %s | %s Hz, %s, %s",
        id(),
        Times.text(start),
        Times.text(end()),
        Text.number(sampleRateHz, 8),
        Text.count(size(), "sample"),
        unit);
  }
}
