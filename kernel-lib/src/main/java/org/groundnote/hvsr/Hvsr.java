package org.groundnote.hvsr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.Citation;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Lognormal;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.hvsr.internal.HvsrOfSite;
import org.groundnote.signal.Smoothing;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.FiniteSamples;
import org.groundnote.waveform.internal.ThreeComponents;

/**
 * The horizontal-to-vertical spectral ratio of ambient noise (Nakamura 1989; SESAME 2004).
 *
 * <p>Each window of each channel is detrended, tapered, padded and transformed. The horizontal
 * amplitudes are combined into H, then H and V are smoothed apart and divided. Over the n kept
 * windows the curve is {@code exp(sum(ln(H/V)) / n)}, with the standard deviation of {@code
 * ln(H/V)}. The ratio has no unit. It assumes that all three channels have the same response.
 */
public final class Hvsr {
  private static final Citation NAKAMURA =
      new Citation(
          "Nakamura, Y.",
          1989,
          "A method for dynamic characteristics estimation of subsurface using microtremor on the"
              + " ground surface",
          "Quarterly Report of the Railway Technical Research Institute 30, 25-33");
  private static final Citation SESAME =
      new Citation(
          "SESAME",
          2004,
          "Guidelines for the implementation of the H/V spectral ratio technique on ambient"
              + " vibrations",
          "European research project SESAME, deliverable D23.12");
  private static final Citation KONNO_OHMACHI =
      new Citation(
          "Konno, K., and Ohmachi, T.",
          1998,
          "Ground-motion characteristics estimated from spectral ratio between horizontal and"
              + " vertical components of microtremor",
          "Bulletin of the Seismological Society of America 88, 228-241");
  private static final Citation COX =
      new Citation(
          "Cox, B. R., Cheng, T., Vantassel, J. P., and Manuel, L.",
          2020,
          "A statistical representation and frequency-domain window-rejection algorithm for"
              + " single-station HVSR measurements",
          "Geophysical Journal International 221, 2170-2183");
  private static final int AUTOMATIC_FREQUENCIES = 400;

  private final Recording recording;
  private final HvsrSettings settings;
  private final String name;
  private final List<String> warnings;
  private final ThreeComponents sensor;
  private final Windowing windowing;
  private final double[] frequenciesHz;
  private final WindowSpectra spectra;
  private final List<HvsrWindow> windows;
  private final List<Curve> componentSpectra;
  private final double[] linesHz;
  private final List<Fault> faults;

  /** The faults, with what the curve itself shows. */
  private final List<Fault> findings;

  /** Computes the spectra for each of {@code horizontals}; the first decides which windows stay. */
  private Hvsr(
      Recording recording,
      HvsrSettings settings,
      List<Horizontals> horizontals,
      boolean withComponents) {
    this.recording = recording;
    this.settings = settings;
    name = ThreeComponents.nameOf(recording);
    warnings = new ArrayList<>(recording.warnings());
    sensor = ThreeComponents.of(recording, "H/V");
    // Fails now, and not in the figure, if the size of a count is unknown.
    settings
        .instrument()
        .ifPresent(known -> known.selfNoisePower(1, sensor.channels().get(0).first().unit()));
    windowing = new Windowing(sensor, settings, name, warnings::add);
    frequenciesHz = frequencies(settings, windowing.rateHz, warnings::add);
    // Most records are sound, so the check runs beside the spectra, which a fault may make stale.
    CompletableFuture<List<Fault>> check = Parallel.meanwhile(() -> HvsrHealth.check(sensor));
    Map<Integer, Screening.Verdict> ifSound = Screening.run(windowing, settings, List.of());
    HvsrHealth.checkOffsets(windowing, settings, warnings::add);
    WindowSpectra first = spectra(horizontals, ifSound.keySet(), withComponents);
    faults = check.join();
    Map<Integer, Screening.Verdict> verdicts =
        faults.isEmpty() ? ifSound : Screening.run(windowing, settings, faults);
    spectra =
        verdicts.keySet().equals(ifSound.keySet())
            ? first
            : spectra(horizontals, verdicts.keySet(), withComponents);
    checkAzimuths(sensor, settings, warnings::add);
    windows = selectWindows(verdicts);
    findings = HvsrHealth.withImplausible(faults, windows, settings, sensor.vertical().id());
    componentSpectra =
        IntStream.range(0, withComponents ? 3 : 0).mapToObj(this::componentSpectrum).toList();
    linesHz =
        SpectralLines.find(spectra.horizontalPower, spectra.stepHz(), settings.windowSeconds());
  }

  private WindowSpectra spectra(
      List<Horizontals> horizontals, Set<Integer> screenedOut, boolean withComponents) {
    try {
      return new WindowSpectra(
          windowing,
          sensor.horizontals(),
          settings,
          horizontals,
          frequenciesHz,
          screenedOut,
          withComponents);
    } catch (FiniteSamples.Found bad) {
      throw bad.in(name);
    }
  }

  /** H/V of the one three-component sensor in a recording. */
  public static HvsrResult compute(Recording recording, HvsrSettings settings) {
    var hvsr = new Hvsr(recording, settings, List.of(settings.horizontals()), true);
    return hvsr.result(settings, hvsr.windows);
  }

  static final class OfSite implements HvsrOfSite {
    @Override
    public String searchBand(HvsrSettings settings) {
      return settings.hasSearchBand() ? settings.searchBand() : "";
    }

    @Override
    public HvsrResult compute(Recording recording, HvsrSettings settings) {
      boolean withComponents = settings.instrument().isPresent();
      var hvsr = new Hvsr(recording, settings, List.of(settings.horizontals()), withComponents);
      return hvsr.result(settings, hvsr.windows);
    }
  }

  /**
   * H/V along azimuths from 0 up to 180°. All use the windows that {@link #compute} keeps with the
   * same settings, so that a difference between azimuths is not one of selection.
   */
  public static HvsrAzimuthResult byAzimuth(
      Recording recording, double stepDegrees, HvsrSettings settings) {
    Require.between("stepDegrees", stepDegrees, 1, 90);
    var horizontals = new ArrayList<>(List.of(settings.horizontals()));
    for (int i = 0; i * stepDegrees < 180 - 1e-9; i++) {
      horizontals.add(Horizontals.azimuth(i * stepDegrees));
    }
    var hvsr = new Hvsr(recording, settings, horizontals, true);
    return new HvsrAzimuthResult(
        Parallel.map(
            "H/V by azimuth",
            horizontals.size() - 1,
            i -> hvsr.sameWindows(i + 1, horizontals.get(i + 1))));
  }

  /** Opens a result that was saved as {@code .json}. */
  public static HvsrResult read(Path path) {
    return HvsrJson.read(path);
  }

  /** The peaks of any H/V curve that stand out, highest first, by the rule for a mean curve. */
  public static List<Peak> peaks(Curve curve) {
    double[] x = curve.x();
    double[] y = curve.y();
    return PeakSearch.distinct(y, i -> 0).stream().map(i -> new Peak(x[i], y[i], false)).toList();
  }

  static double[] frequencies(HvsrSettings settings, double rateHz, Consumer<String> warn) {
    double seconds = settings.windowSeconds();
    double[] usable;
    if (settings.frequenciesHz().length == 0) {
      double highest = Math.min(20, 0.4 * rateHz);
      double lowest = Math.max(1 / seconds, Math.min(0.2, highest / 10));
      usable = Grids.logSpaced(lowest, Math.max(highest, 4 * lowest), AUTOMATIC_FREQUENCIES);
    } else {
      usable =
          DoubleStream.of(settings.frequenciesHz())
              .filter(f -> f * seconds >= 1 - 1e-9 && f <= rateHz / 2)
              .toArray();
      String limits =
          "Windows of "
              + Text.number(seconds)
              + " s at "
              + Text.number(rateHz)
              + " samples a second resolve "
              + Text.number(1 / seconds)
              + " to "
              + Text.number(rateHz / 2)
              + " Hz";
      Require.that(
          usable.length >= 3, limits + ", and fewer than three of the frequencies lie there.");
      if (usable.length < settings.frequenciesHz().length) {
        warn.accept(limits + "; the frequencies outside were left out.");
      }
    }
    if (DoubleStream.of(usable).noneMatch(settings::searches)) {
      throw Require.error(
          "The search band, %s, holds none of the curve's frequencies (%s to %s Hz).",
          settings.searchBand(), Text.number(usable[0]), Text.number(usable[usable.length - 1]));
    }
    return usable;
  }

  static void checkAzimuths(ThreeComponents sensor, HvsrSettings settings, Consumer<String> warn) {
    if (!sensor.horizontals().isOriented()
        && settings.horizontals().kind() == Horizontals.Kind.GEOMETRIC_MEAN) {
      warn.accept(
          "The azimuths of the horizontals are unknown, so their geometric mean is taken on the"
              + " sensor's own axes. The quadratic mean does not depend on them.");
    }
  }

  private List<HvsrWindow> selectWindows(Map<Integer, Screening.Verdict> verdicts) {
    var kept = new Screening.Verdict("", "");
    List<HvsrWindow> selected =
        Parallel.map(
            "H/V",
            windowing.slots.size(),
            w -> {
              Screening.Verdict verdict = verdicts.getOrDefault(w, kept);
              return window(w, 0, verdict.rule(), verdict.finding());
            });
    for (Rejection rule : settings.rejections()) {
      selected =
          rule.kind == Rejection.Kind.FREQUENCY_DOMAIN
              ? FrequencyRejection.apply(selected, rule, settings)
              : selected;
    }
    return requireSome(selected);
  }

  private List<HvsrWindow> requireSome(List<HvsrWindow> selected) {
    if (selected.stream().noneMatch(HvsrWindow::kept)) {
      boolean dead = selected.stream().allMatch(window -> window.rule.equals(Screening.FLAT));
      throw Require.error(
          "In %s, %s made and 0 kept. %s. %s",
          name,
          Text.count(selected.size(), "window"),
          String.join("; ", HvsrSummary.rejections(selected)),
          dead
              ? selected.get(0).finding + ": check that channel."
              : selected.stream()
                      .allMatch(window -> window.rule.equals(Rejection.faults().toString()))
                  ? String.join(" ", Fault.sentences(faults))
                  : "Loosen the rejection.");
    }
    return selected;
  }

  private HvsrWindow window(int index, int horizontal, String rule, String finding) {
    double[] ratio = rule.equals(Screening.FLAT) ? new double[0] : spectra.ratio(index, horizontal);
    var window =
        new HvsrWindow(index, windowing.slots.get(index).start(), frequenciesHz, ratio, settings);
    return ratio.length == 0 && rule.isEmpty()
        ? window.rejectedBy(Screening.FLAT, "a spectrum is zero")
        : window.rejectedBy(rule, finding);
  }

  private HvsrResult sameWindows(int horizontal, Horizontals rule) {
    return result(
        settings.withHorizontals(rule),
        requireSome(
            windows.stream().map(w -> window(w.index(), horizontal, w.rule, w.finding)).toList()));
  }

  private Curve componentSpectrum(int component) {
    Channel channel = sensor.channels().get(component);
    String unit = SelfNoiseCheck.spectralUnit(channel.first().unit());
    boolean named = sensor.horizontals().isOriented() || component == WindowSpectra.VERTICAL;
    List<double[]> logs =
        windows.stream()
            .filter(HvsrWindow::kept)
            .map(w -> spectra.lnComponent(w.index(), component))
            .toList();
    return new Lognormal(logs)
        .toCurve(frequenciesHz, new Quantity("Fourier amplitude", unit, true))
        .withLabel(
            named
                ? List.of("North", "East", "Vertical").get(component)
                : channel.first().channel());
  }

  private HvsrResult result(HvsrSettings used, List<HvsrWindow> curves) {
    Provenance provenance = provenance(recording.provenance(), used, frequenciesHz);
    return new HvsrResult(
        recording.stations().get(0),
        used,
        curves,
        componentSpectra,
        linesHz,
        findings,
        provenance,
        warnings);
  }

  static Provenance provenance(Provenance input, HvsrSettings used, double[] frequenciesHz) {
    Provenance provenance =
        input
            .withStep("H/V")
            .withSettings(used.withFrequencies(frequenciesHz).inWords())
            .withCitations(NAKAMURA, SESAME);
    if (used.smoothing().kind() == Smoothing.Kind.KONNO_OHMACHI) {
      provenance = provenance.withCitations(KONNO_OHMACHI);
    }
    if (used.rejections().stream().anyMatch(rule -> rule.kind == Rejection.Kind.FREQUENCY_DOMAIN)) {
      provenance = provenance.withCitations(COX);
    }
    return provenance;
  }
}
