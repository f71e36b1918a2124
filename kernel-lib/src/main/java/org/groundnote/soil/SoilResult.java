package org.groundnote.soil;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Gravity;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.TransferSettings.Motion;
import org.groundnote.motion.ResponseSpectra;
import org.groundnote.motion.ResponseSpectrumSettings;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import org.groundnote.signal.Smoothing;
import org.groundnote.signal.internal.Fft;
import org.groundnote.signal.internal.Smoother;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;

/**
 * How a column of soil moved. Motions are accelerations in m/s². The table has a row for each
 * sublayer.
 */
public final class SoilResult extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final Quantity DEPTH = new Quantity("Depth", "m", false);
  private static final Quantity TIME = new Quantity("Time", "s", false);
  private static final Quantity STRAIN = new Quantity("Strain", "%", false);
  private static final Quantity STRESS = new Quantity("Stress", "kPa", false);
  private static final Quantity RATIO = new Quantity("Surface over input", "", false);

  private final Solution solution;
  private final Trace record;
  final SoilSettings settings;
  private final int iterations;
  private final boolean converged;

  SoilResult(
      Solution solution,
      Trace record,
      SoilSettings settings,
      int iterations,
      boolean converged,
      Provenance provenance,
      List<String> warnings) {
    super("Ground response", provenance, warnings);
    this.solution = solution;
    this.record = record;
    this.settings = settings;
    this.iterations = iterations;
    this.converged = converged;
  }

  /** False if the equivalent-linear iterations did not settle. */
  public boolean converged() {
    return converged;
  }

  /** The number of equivalent-linear iterations; 0 for the other analyses. */
  public int iterations() {
    return iterations;
  }

  private Recording recording(double[] samples, String step) {
    Recording motion =
        Recording.of(
                record.withSamples(
                    record.start(),
                    record.sampleRateHz(),
                    samples.length,
                    out -> System.arraycopy(samples, 0, out, 0, out.length)))
            .withProvenance(provenance().withStep(step), warnings());
    // The trace itself then holds the warnings, however it is taken out.
    return Recording.of(motion.trace(0)).withProvenance(motion.provenance(), warnings());
  }

  /** The record that was given, as acceleration and without a clear offset. */
  public Recording input() {
    return recording(record.samples(), "the input");
  }

  /** The motion at the surface. */
  public Recording surface() {
    return within(0);
  }

  /** The motion at a depth, as a borehole would record it. */
  public Recording within(double depthM) {
    return recording(
        solution.acceleration(Motion.WITHIN, depthM), "motion at " + Text.number(depthM) + " m");
  }

  /** The motion of an outcrop of the ground at a depth: twice the rising wave. */
  public Recording outcrop(double depthM) {
    return recording(
        solution.acceleration(Motion.OUTCROP, depthM),
        "outcrop motion at " + Text.number(depthM) + " m");
  }

  /**
   * The outcrop motion of the half-space. For a record of the surface, this is its deconvolution.
   */
  public Recording bedrock() {
    return outcrop(baseM());
  }

  double baseM() {
    return solution.column().get(solution.column().size() - 1).top();
  }

  /** Whether the record was taken at the surface. Figures then set it against the bedrock. */
  boolean isDownwards() {
    return settings.inputDepthM == 0;
  }

  Recording reference() {
    return isDownwards() ? bedrock() : input();
  }

  private Curve curve(Quantity x, double[] positions, Quantity y, double[] values) {
    return Curve.of(x, positions, y, values)
        .withLabel(settings.title())
        .withProvenance(provenance(), warnings());
  }

  private Curve history(Quantity quantity, double[] values, double factor) {
    return curve(
        TIME,
        Statistics.tabulate(values.length, i -> i / record.sampleRateHz()),
        quantity,
        MathArrays.scale(factor, values));
  }

  /** Shear strain against time, in per cent. In a nonlinear analysis it is that of the sublayer. */
  public Curve strain(double depthM) {
    return history(STRAIN, solution.strain(depthM), 100);
  }

  /**
   * Shear stress against time, in kPa. In a nonlinear analysis it is without the small viscous
   * part.
   */
  public Curve stress(double depthM) {
    return history(STRESS, solution.stress(depthM), 1e-3);
  }

  private List<Sublayer> sublayers() {
    return solution.column().subList(0, solution.column().size() - 1);
  }

  private double[] middles() {
    return sublayers().stream().mapToDouble(Sublayer::middle).toArray();
  }

  /** The peak strain at the middle of each sublayer, in per cent. */
  public Curve peakStrain() {
    return curve(DEPTH, middles(), STRAIN, MathArrays.scale(100, solution.peakStrains()));
  }

  /** The peak stress there, in kPa. */
  public Curve peakStress() {
    return peaks(middles(), STRESS, depth -> stress(depth).y());
  }

  /** The peak acceleration at the edges of the sublayers, in m/s². */
  public Curve peakAcceleration() {
    return peaks(
        solution.column().stream().mapToDouble(Sublayer::top).toArray(),
        new Quantity("Acceleration", "m/s²", false),
        depth -> solution.acceleration(Motion.WITHIN, depth));
  }

  private Curve peaks(double[] depths, Quantity quantity, DoubleFunction<double[]> history) {
    return curve(
        DEPTH,
        depths,
        quantity,
        Parallel.map("Peaks", depths.length, i -> Statistics.peak(history.apply(depths[i])))
            .stream()
            .mapToDouble(peak -> peak)
            .toArray());
  }

  /**
   * The peak acceleration at the surface over that of the input, or of the bedrock if the input is
   * the surface.
   */
  public double pgaRatio() {
    return Statistics.peak(surface().trace(0).samples())
        / Statistics.peak(reference().trace(0).samples());
  }

  static Curve psa(Recording motion) {
    return ResponseSpectra.compute(motion, ResponseSpectrumSettings.defaults()).psa();
  }

  /** The same ratio of response spectra, at 5 % damping. */
  public Curve responseRatio() {
    return ratio(psa(surface()), psa(reference()));
  }

  /** The same ratio of smoothed Fourier spectra. */
  public Curve fourierRatio() {
    return ratio(fourierSpectrum(surface()), fourierSpectrum(reference()));
  }

  private Curve ratio(Curve above, Curve below) {
    return curve(
        above.xQuantity(),
        above.x(),
        isDownwards() ? new Quantity("Surface over bedrock", "", false) : RATIO,
        MathArrays.ebeDivide(above.y(), below.y()));
  }

  /**
   * The Fourier amplitude of the motion at a depth, in m/s, smoothed after Konno and Ohmachi with b
   * = 60.
   */
  public Curve fourierSpectrum(double depthM) {
    return fourierSpectrum(within(depthM));
  }

  Curve fourierSpectrum(Recording motion) {
    double rate = record.sampleRateHz();
    int length = Fft.powerOfTwo(2 * Math.max(settings.fftLength, record.size()));
    double[] spectrum = Arrays.copyOf(motion.trace(0).samples(), 2 * Fft.bins(length));
    Fft.forward(spectrum, length);
    double highest = Math.min(settings.highestHz, 0.4 * rate);
    double belowResonance =
        Math.max(0.5 / Sublayer.periodSeconds(solution.column()), 2 * rate / length);
    double[] frequencies =
        Grids.logSpaced(Math.min(Math.min(0.1, highest / 10), belowResonance), highest, 250);
    double[] amplitudes =
        Statistics.tabulate(
            Fft.bins(length), k -> Math.hypot(spectrum[2 * k], spectrum[2 * k + 1]) / rate);
    return curve(
        Quantity.FREQUENCY,
        frequencies,
        new Quantity("Fourier amplitude", "m/s", true),
        Smoother.of(Smoothing.konnoOhmachi(60), frequencies, rate / length, amplitudes.length)
            .apply(amplitudes)[0]);
  }

  /** The two motions, their response spectra, and the peak strain. */
  @Override
  public Figure plot() {
    return SoilFigures.overview(this);
  }

  /** Peak strain, stress and acceleration against depth, with those of other results. */
  public Figure plotProfiles(SoilResult... others) {
    return SoilFigures.profiles(Stream.concat(Stream.of(this), Stream.of(others)).toList());
  }

  /** The Fourier and response spectra, and their ratios. */
  public Figure plotSpectra() {
    return SoilFigures.spectra(this);
  }

  /** Stress against strain at a depth. */
  public Figure plotLoops(double depthM) {
    return Figure.of(Axis.of(STRAIN), Axis.of(STRESS))
        .line(
            strain(depthM).y(),
            stress(depthM).y(),
            Style.plain().withColor(Palette.BLUE).withWidth(0.9))
        .withTitle(settings.title() + ", " + Text.number(depthM, 3) + " m")
        .withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    List<Sublayer> all = sublayers();
    return new Columns()
        .integers("layer", all, each -> each.layer() + 1)
        .numbers("top_m", all, Sublayer::top)
        .numbers("thickness_m", all, Sublayer::thickness)
        .numbers("vs_m_s", all, Sublayer::vs)
        .numbers("peak_strain_pct", peakStrain().y())
        .numbers("g_over_gmax", Statistics.tabulate(all.size(), solution::modulus))
        .numbers("damping_pct", Statistics.tabulate(all.size(), i -> 100 * solution.damping(i)));
  }

  @Override
  public String toString() {
    double[] strains = solution.peakStrains();
    int worst = Statistics.indexOfMax(strains);
    return Text.format(
        "%s%s: PGA %s g at the surface and %s g %s. The strain peaks at %s %% in %s.",
        settings.title(),
        iterations == 0
            ? ""
            : converged ? ", " + Text.count(iterations, "iteration") : ", NOT converged",
        Text.number(Statistics.peak(surface().trace(0).samples()) / Gravity.G, 3),
        Text.number(Statistics.peak(reference().trace(0).samples()) / Gravity.G, 3),
        isDownwards() ? "on bedrock" : "in the input",
        Text.number(100 * strains[worst], 2),
        solution.column().get(worst).place());
  }
}
