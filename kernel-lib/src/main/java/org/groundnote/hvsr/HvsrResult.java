package org.groundnote.hvsr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.Result;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Lognormal;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.noise.internal.NoiseCharts;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.waveform.internal.Fault;
import tech.tablesaw.api.Table;

/** H/V of one site: the mean curve, its peaks, every window, and how far to trust them. */
public final class HvsrResult implements Result, Plottable {
  static final Quantity HV = new Quantity("H/V", "", false);
  private static final long serialVersionUID = 1;

  final double[] frequenciesHz;
  final Lognormal statistics;
  final double[] linesHz;

  /** What reading and windowing found; the other warnings follow from the curves. */
  final List<String> inputWarnings;

  final HvsrHealth health;

  /** Where the peak of f0 lies; all frequencies without one. */
  final PeakBand band;

  private final String station;
  private final HvsrSettings settings;
  private final List<HvsrWindow> windows;
  private final List<Curve> spectra;
  private final Provenance provenance;
  private final List<Peak> peaks;

  HvsrResult(
      String station,
      HvsrSettings settings,
      List<HvsrWindow> windows,
      List<Curve> spectra,
      double[] linesHz,
      List<Fault> faults,
      Provenance provenance,
      List<String> inputWarnings) {
    this.station = station;
    this.settings = settings;
    this.windows = List.copyOf(windows);
    this.spectra =
        spectra.stream().map(curve -> curve.withProvenance(provenance, List.of())).toList();
    this.linesHz = linesHz;
    this.provenance = provenance;
    this.inputWarnings = List.copyOf(inputWarnings);
    frequenciesHz = windows.get(0).frequenciesHz;
    List<double[]> kept =
        windows.stream().filter(HvsrWindow::kept).map(window -> window.lnValues).toList();
    statistics = new Lognormal(kept);
    peaks =
        findPeaks(
            frequenciesHz, statistics.median(), statistics.lnStd(), kept.size(), settings, linesHz);
    band =
        peaks.isEmpty()
            ? PeakBand.whole(frequenciesHz)
            : PeakBand.around(peaks.get(0).frequencyHz(), frequenciesHz, statistics.median());
    health =
        HvsrHealth.of(
            faults,
            windows.stream().filter(HvsrWindow::kept).map(HvsrWindow::start).toList(),
            settings);
  }

  static List<Peak> findPeaks(
      double[] frequenciesHz,
      double[] mean,
      double[] lnStd,
      int kept,
      HvsrSettings settings,
      double[] linesHz) {
    // A few windows cannot measure their own scatter, so it is at least that of white noise, which
    // falls with the square root of the number of independent lines under the smoothing.
    double linesPerHz = settings.windowSeconds() * Math.log(settings.smoothing().reach());
    double independent = 1 + (kept - 1) * (1 - settings.overlap());
    IntToDoubleFunction lnError =
        i ->
            Math.max(lnStd[i], 0.8 / Math.sqrt(1 + linesPerHz * frequenciesHz[i]))
                / Math.sqrt(independent);
    double reach = Math.log(settings.smoothing().reach()) / 4;
    return PeakSearch.distinct(mean, lnError).stream()
        .filter(i -> settings.searches(frequenciesHz[i]))
        .map(
            i ->
                new Peak(
                    frequenciesHz[i],
                    mean[i],
                    DoubleStream.of(linesHz)
                        .anyMatch(
                            line ->
                                Math.abs(Math.log(line / frequenciesHz[i]))
                                    <= Math.max(
                                        reach, Math.log(frequenciesHz[i + 1] / frequenciesHz[i])))))
        .toList();
  }

  /**
   * The lognormal mean of the kept windows, with one standard deviation as its bounds. Its warnings
   * name a channel that failed.
   */
  public Curve curve() {
    return statistics
        .toCurve(frequenciesHz, HV)
        .withLabel(station)
        .withProvenance(provenance, health.warnings());
  }

  /** The standard deviation of {@code ln(H/V)} over the kept windows; 0 for one window. */
  public Curve lnStd() {
    return Curve.of(
            Quantity.FREQUENCY,
            frequenciesHz,
            new Quantity("Standard deviation of ln H/V", "", false),
            statistics.lnStd())
        .withLabel(station)
        .withProvenance(provenance, List.of());
  }

  /** Whether the mean curve has a peak in the search band. {@link #sesame} says if it is clear. */
  public boolean hasPeak() {
    return !peaks.isEmpty();
  }

  /**
   * The peaks of the mean curve in the search band, highest first. A peak reaches 1.5, and rises
   * above its troughs by 20 %. It is also three standard errors above both them and 1.
   */
  public List<Peak> peaks() {
    return peaks;
  }

  /** The frequency in Hz of the highest peak of the mean curve. It throws if there is none. */
  public double f0() {
    return mainPeak().frequencyHz();
  }

  /** The mean curve's amplitude at {@link #f0}. It throws if there is no peak. */
  public double a0() {
    return mainPeak().amplitude();
  }

  /** The statistics of the peak of f0 in the kept windows. It throws if none has a peak. */
  public WindowPeaks windowPeaks() {
    return peaksOfWindows()
        .orElseThrow(() -> Require.error("No window has a peak in %s.", settings.searchBand()));
  }

  Optional<WindowPeaks> peaksOfWindows() {
    return WindowPeaks.of(keptWindows().stream().mapToDouble(this::f0In));
  }

  /** The frequency at which a window has the peak of f0; NaN if it has none. */
  double f0In(HvsrWindow window) {
    int peak = band.highest(frequenciesHz, window.values, settings);
    return peak < 0 ? Double.NaN : frequenciesHz[peak];
  }

  /** The nine SESAME (2004) criteria for {@link #f0}. It throws if there is no peak. */
  public Sesame sesame() {
    return new Sesame(this, mainPeak());
  }

  /** Every window, kept or not, in time order. */
  public List<HvsrWindow> windows() {
    return windows;
  }

  /** The windows that count in the statistics. */
  public List<HvsrWindow> keptWindows() {
    return windows.stream().filter(HvsrWindow::kept).toList();
  }

  /** The windows that were left out; each says why. */
  public List<HvsrWindow> rejectedWindows() {
    return windows.stream().filter(window -> !window.kept()).toList();
  }

  /** The lognormal mean of the smoothed Fourier amplitudes of north, east and the vertical. */
  public List<Curve> spectra() {
    return spectra;
  }

  /**
   * The amplitude of the ground over that of the self-noise, on the weakest component: {@code
   * sqrt(P / N - 1)} for the recorded power P and the modelled N. It needs {@link
   * HvsrSettings#withInstrument}.
   */
  public Curve signalToSelfNoise() {
    SelfNoiseCheck check =
        selfNoise()
            .orElseThrow(
                () ->
                    Require.error(
                        "The instrument is unknown. Name it with HvsrSettings.withInstrument."));
    return Curve.of(
            Quantity.FREQUENCY,
            frequenciesHz,
            new Quantity("Signal over self-noise", "", true),
            check.ratio)
        .withLabel(station)
        .withProvenance(provenance, List.of());
  }

  /** Whether {@link #signalToSelfNoise} is below 3 at a frequency. */
  public boolean isInSelfNoise(double frequencyHz) {
    return signalToSelfNoise().at(frequencyHz) < NoiseCharts.LEAST_SIGNAL_TO_SELF_NOISE;
  }

  Optional<SelfNoiseCheck> selfNoise() {
    return settings.instrument().map(instrument -> new SelfNoiseCheck(this, instrument));
  }

  /** The peak of each interval of a long record; 86400 s gives each day's. */
  public PeakHistory peakHistory(double intervalSeconds) {
    return PeakHistory.of(this, intervalSeconds);
  }

  /** The station's code; may be empty. */
  public String station() {
    return station;
  }

  /** The settings that gave this result. */
  public HvsrSettings settings() {
    return settings;
  }

  @Override
  public Provenance provenance() {
    return provenance;
  }

  @Override
  public List<String> warnings() {
    return Stream.of(inputWarnings, health.warnings(), HvsrSummary.doubts(this))
        .flatMap(List::stream)
        .toList();
  }

  /** Every window, the mean curve with its scatter, and f0. */
  @Override
  public Figure plot() {
    return HvsrFigures.curve(this);
  }

  /** H/V against time and frequency, with each window's peak. */
  public Figure plotAgainstTime() {
    return HvsrFigures.againstTime(this);
  }

  /** The three component spectra. */
  public Figure plotSpectra() {
    return HvsrFigures.spectra(this);
  }

  /** The mean curve, its bounds and its scatter at each frequency. */
  @Override
  public Table table() {
    return columns().toTable("H/V " + station);
  }

  /**
   * One row for each window, with its highest peak, the reason for its rejection, and its own f0.
   */
  public Table windowTable() {
    return new Columns()
        .integers("window", windows, HvsrWindow::index)
        .text("start_utc", windows, window -> window.start().toString())
        .numbers("peak_frequency_hz", windows, HvsrWindow::peakHz)
        .numbers(
            "peak_amplitude",
            windows,
            window -> window.peak().map(Peak::amplitude).orElse(Double.NaN))
        .text("kept", windows, window -> window.kept() ? "yes" : "no")
        .text("reason", windows, HvsrWindow::reason)
        .numbers("f0_hz", windows, window -> hasPeak() ? f0In(window) : Double.NaN)
        .toTable("Windows " + station);
  }

  /** Saves the curve as {@code .csv} or Geopsy {@code .hv}, or everything as {@code .json}. */
  @Override
  public void save(Path path) {
    switch (UserFiles.extension(path)) {
      case "csv" -> columns().save(path, "H/V");
      case "hv" -> UserFiles.write(path, GeopsyFile.text(this));
      case "json" -> UserFiles.write(path, HvsrJson.text(this));
      default ->
          throw UserFiles.unknownExtension(
              path, "H/V", ".csv, .json or .hv; for its figure, use plot().save(...)");
    }
  }

  private Columns columns() {
    return health.marked(
        new Columns()
            .numbers(Quantity.FREQUENCY, frequenciesHz)
            .numbers(HV, statistics.median())
            .numbers("lower", statistics.shifted(-1))
            .numbers("upper", statistics.shifted(1))
            .numbers("ln_std", statistics.lnStd()),
        frequenciesHz.length);
  }

  private Peak mainPeak() {
    if (!hasPeak()) {
      throw Require.error("%s Test hasPeak() before asking for f0.", HvsrSummary.noPeak(this));
    }
    return peaks.get(0);
  }

  @Override
  public String toString() {
    return HvsrSummary.text(this);
  }
}
