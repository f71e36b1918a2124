package org.groundnote.hvsr;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.noise.Instrument;
import org.groundnote.signal.Detrend;
import org.groundnote.signal.Smoothing;
import org.groundnote.signal.Taper;
import org.jspecify.annotations.Nullable;

/** Settings for noise H/V. Start from a preset; each {@code with} gives a checked copy. */
public final class HvsrSettings implements Serializable {
  private static final long serialVersionUID = 1;

  private double windowSeconds = 60;
  private double overlap;
  private boolean endSample;
  private Detrend detrend = Detrend.LINEAR;
  private Taper taper = Taper.cosine(0.05);
  private double padding = 2;
  private int minimumFftSamples;
  private Smoothing smoothing = Smoothing.konnoOhmachi(40);
  private Horizontals horizontals = Horizontals.geometricMean();
  private double[] frequenciesHz = {};
  private double searchMinHz;
  private double searchMaxHz = Double.POSITIVE_INFINITY;
  private List<Rejection> rejections = List.of();
  private @Nullable Instrument instrument;

  private HvsrSettings() {}

  /**
   * Windows of 60 s without overlap or rejection, linear detrend, 5 % cosine taper, zero padding to
   * at least twice the window, geometric mean and Konno-Ohmachi smoothing with b = 40. Frequencies
   * follow the record: 400 from 0.2 Hz to 20 Hz or 0.8 of Nyquist. Above 20 Hz, a peak is more
   * often the sensor rocking than the soil.
   */
  public static HvsrSettings defaults() {
    return new HvsrSettings();
  }

  /** As Geopsy: mean removal, no padding, quadratic mean, 2048 frequencies from 0.3 to 40 Hz. */
  public static HvsrSettings geopsy() {
    return defaults()
        .withDetrend(Detrend.MEAN)
        .withoutZeroPadding()
        .withHorizontals(Horizontals.quadraticMean())
        .withFrequencies(Grids.logSpaced(0.3, 40, 2048));
  }

  /**
   * As hvsrpy: windows that include their end sample, an FFT of at least 32768 samples, and 200
   * frequencies from 0.2 to 20 Hz.
   */
  public static HvsrSettings hvsrpy() {
    return defaults()
        .withEndSample(true)
        .withZeroPadding(1, 32768)
        .withFrequencies(Grids.logSpaced(0.2, 20, 200));
  }

  /** The length of a window. SESAME asks for ten cycles of the lowest frequency of interest. */
  public HvsrSettings withWindowSeconds(double seconds) {
    return copy(s -> s.windowSeconds = Require.positive("windowSeconds", seconds));
  }

  /** The share of a window that the next one repeats, from 0 to 0.95. */
  public HvsrSettings withOverlap(double share) {
    return copy(s -> s.overlap = Require.between("The overlap (0.5 is 50 %)", share, 0, 0.95));
  }

  /** Whether a window also holds the sample at its end: 6001 for 60 s at 100 Hz, not 6000. */
  public HvsrSettings withEndSample(boolean included) {
    return copy(s -> s.endSample = included);
  }

  /** What is removed from each window before the taper. */
  public HvsrSettings withDetrend(Detrend detrend) {
    return copy(s -> s.detrend = Objects.requireNonNull(detrend));
  }

  /** The taper of each window. */
  public HvsrSettings withTaper(Taper taper) {
    return copy(s -> s.taper = Objects.requireNonNull(taper));
  }

  /**
   * Pads each window with zeros to the first power of two that is at least {@code factor} times its
   * length and at least {@code minimumSamples}.
   */
  public HvsrSettings withZeroPadding(double factor, int minimumSamples) {
    Require.between("The padding factor", factor, 1, 64);
    Require.between("minimumSamples", minimumSamples, 0, (double) Limits.FFT_SAMPLES);
    return copy(
        s -> {
          s.padding = factor;
          s.minimumFftSamples = minimumSamples;
        });
  }

  /** Transforms each window at its own length. */
  public HvsrSettings withoutZeroPadding() {
    return copy(
        s -> {
          s.padding = 0;
          s.minimumFftSamples = 0;
        });
  }

  /** The smoothing of the horizontal and the vertical spectrum, before they are divided. */
  public HvsrSettings withSmoothing(Smoothing smoothing) {
    return copy(s -> s.smoothing = Objects.requireNonNull(smoothing));
  }

  /** Short for {@code withSmoothing(Smoothing.konnoOhmachi(b))}. A smaller b smooths more. */
  public HvsrSettings withKonnoOhmachiB(double b) {
    return withSmoothing(Smoothing.konnoOhmachi(b));
  }

  /** How the two horizontals become one. */
  public HvsrSettings withHorizontals(Horizontals horizontals) {
    return copy(s -> s.horizontals = Objects.requireNonNull(horizontals));
  }

  /** The frequencies of the curve, in any order; at least three. */
  public HvsrSettings withFrequencies(double... frequenciesHz) {
    double[] sorted = Grids.frequencies(frequenciesHz);
    Require.that(
        sorted.length >= 3,
        "H/V needs at least three frequencies. For a range, use logSpaced(0.2, 20, 200).");

    return copy(s -> s.frequenciesHz = sorted);
  }

  /**
   * Looks for peaks only in this band. f0, the windows' peaks, rejection and SESAME all follow it.
   */
  public HvsrSettings withSearchBand(double lowHz, double highHz) {
    Require.below("lowHz", Require.nonNegative("lowHz", lowHz), "highHz", highHz);
    return copy(
        s -> {
          s.searchMinHz = lowHz;
          s.searchMaxHz = highHz;
        });
  }

  /** Adds rules that leave windows out. */
  public HvsrSettings withRejection(Rejection... rules) {
    return copy(
        s ->
            s.rejections =
                Stream.concat(rejections.stream(), List.of(rules).stream()).distinct().toList());
  }

  /** Drops every rule of rejection. */
  public HvsrSettings withoutRejection() {
    return copy(s -> s.rejections = List.of());
  }

  /**
   * What made the record. The curve stays the same, but the figure greys out the band in which the
   * ground is under three times the self-noise, and a peak there gets a warning. A record in counts
   * needs {@link Instrument#withCountsPerVolt}.
   */
  public HvsrSettings withInstrument(Instrument instrument) {
    return copy(s -> s.instrument = Objects.requireNonNull(instrument));
  }

  /** See {@link #withInstrument}. */
  public Optional<Instrument> instrument() {
    return Optional.ofNullable(instrument);
  }

  /** See {@link #withWindowSeconds}. */
  public double windowSeconds() {
    return windowSeconds;
  }

  /** See {@link #withOverlap}. */
  public double overlap() {
    return overlap;
  }

  /** See {@link #withDetrend}. */
  public Detrend detrend() {
    return detrend;
  }

  /** See {@link #withTaper}. */
  public Taper taper() {
    return taper;
  }

  /** See {@link #withSmoothing}. */
  public Smoothing smoothing() {
    return smoothing;
  }

  /** See {@link #withHorizontals}. */
  public Horizontals horizontals() {
    return horizontals;
  }

  /** See {@link #withRejection}. */
  public List<Rejection> rejections() {
    return rejections;
  }

  boolean endSample() {
    return endSample;
  }

  /** 0 without zero padding. */
  double padding() {
    return padding;
  }

  int minimumFftSamples() {
    return minimumFftSamples;
  }

  /** Empty where they follow the record. */
  double[] frequenciesHz() {
    return frequenciesHz;
  }

  double searchMinHz() {
    return searchMinHz;
  }

  double searchMaxHz() {
    return searchMaxHz;
  }

  boolean hasSearchBand() {
    return searchMinHz > 0 || Double.isFinite(searchMaxHz);
  }

  boolean searches(double frequencyHz) {
    return frequencyHz >= searchMinHz && frequencyHz <= searchMaxHz;
  }

  String searchBand() {
    return hasSearchBand()
        ? Text.number(searchMinHz) + " to " + Text.number(searchMaxHz) + " Hz"
        : "all frequencies";
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put(
        "window", Text.exact(windowSeconds) + " s" + (endSample ? ", with its end sample" : ""));
    words.put("overlap", Text.number(100 * overlap) + " %");
    words.put("detrend", detrend.name().toLowerCase(Locale.ROOT));
    words.put("taper", taper.toString());
    words.put(
        "zero padding",
        padding == 0
            ? "none"
            : "a power of two from "
                + Text.number(padding)
                + " × the window"
                + (minimumFftSamples > 0 ? " and from " + minimumFftSamples + " samples" : ""));
    words.put("horizontals", horizontals.toString());
    words.put("smoothing", smoothing.toString());
    int count = frequenciesHz.length;
    words.put(
        "frequencies",
        count == 0
            ? "chosen from the record"
            : count
                + " from "
                + Text.number(frequenciesHz[0])
                + " to "
                + Text.number(frequenciesHz[count - 1])
                + " Hz");
    words.put("search band", searchBand());
    words.put("rejection", rejections.isEmpty() ? "none" : Text.list(rejections, 99));
    instrument().ifPresent(known -> words.put("instrument", known.toString()));
    return words;
  }

  private HvsrSettings copy(Consumer<HvsrSettings> change) {
    var copy = new HvsrSettings();
    copy.windowSeconds = windowSeconds;
    copy.overlap = overlap;
    copy.endSample = endSample;
    copy.detrend = detrend;
    copy.taper = taper;
    copy.padding = padding;
    copy.minimumFftSamples = minimumFftSamples;
    copy.smoothing = smoothing;
    copy.horizontals = horizontals;
    copy.frequenciesHz = frequenciesHz;
    copy.searchMinHz = searchMinHz;
    copy.searchMaxHz = searchMaxHz;
    copy.rejections = rejections;
    copy.instrument = instrument;
    change.accept(copy);
    return copy;
  }

  private List<Object> values() {
    return List.of(
        windowSeconds,
        overlap,
        endSample,
        detrend,
        taper,
        padding,
        minimumFftSamples,
        smoothing,
        horizontals,
        DoubleBuffer.wrap(frequenciesHz),
        searchMinHz,
        searchMaxHz,
        rejections,
        instrument());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HvsrSettings settings && values().equals(settings.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
