package org.groundnote.soil;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.TransferSettings.Modulus;
import org.groundnote.earth.TransferSettings.Motion;

/** How the response of soil is computed. Each {@code with} gives a checked copy. */
public final class SoilSettings implements Serializable {
  private static final long serialVersionUID = 1;

  enum Analysis {
    LINEAR,
    EQUIVALENT_LINEAR,
    NONLINEAR
  }

  // Set only while a copy is made.
  Analysis analysis = Analysis.EQUIVALENT_LINEAR;
  SoilModel model = SoilModel.MKZ;
  Motion input = Motion.OUTCROP;

  /** NaN for the top of the half-space. */
  double inputDepthM = Double.NaN;

  double strainRatio = 0.65;
  double tolerance = 0.002;
  int mostIterations = 100;
  Modulus modulus = Modulus.SIMPLE;
  double highestHz = 25;
  boolean sublayers = true;
  double waterTableM = 0;

  /** 0 for one that fits the record and the column's ringing. */
  int fftLength = 0;

  private SoilSettings() {}

  /** The equivalent-linear method, for outcrop motion of the half-space. */
  public static SoilSettings defaults() {
    return new SoilSettings();
  }

  private SoilSettings with(Consumer<SoilSettings> change) {
    var copy = new SoilSettings();
    copy.analysis = analysis;
    copy.model = model;
    copy.input = input;
    copy.inputDepthM = inputDepthM;
    copy.strainRatio = strainRatio;
    copy.tolerance = tolerance;
    copy.mostIterations = mostIterations;
    copy.modulus = modulus;
    copy.highestHz = highestHz;
    copy.sublayers = sublayers;
    copy.waterTableM = waterTableM;
    copy.fftLength = fftLength;
    change.accept(copy);
    return copy;
  }

  /** The soil keeps its modulus and damping of small strain. */
  public SoilSettings linear() {
    return with(copy -> copy.analysis = Analysis.LINEAR);
  }

  /** The soil follows its loops of stress against strain, step by step in time. */
  public SoilSettings nonlinear(SoilModel soilModel) {
    return with(
        copy -> {
          copy.analysis = Analysis.NONLINEAR;
          copy.model = Objects.requireNonNull(soilModel);
        });
  }

  /** The record is the motion of an outcrop of the ground at this depth, or of the surface at 0. */
  public SoilSettings withOutcropAtM(double depthM) {
    return withInput(Motion.OUTCROP, depthM);
  }

  /** The record is the motion within the ground at this depth, as from a borehole. */
  public SoilSettings withWithinAtM(double depthM) {
    return withInput(Motion.WITHIN, depthM);
  }

  private SoilSettings withInput(Motion motion, double depthM) {
    return with(
        copy -> {
          copy.input = motion;
          copy.inputDepthM = Require.nonNegative("depthM", depthM);
        });
  }

  /** The effective strain over the peak strain; 0.65 by default. */
  public SoilSettings withStrainRatio(double ratio) {
    return with(copy -> copy.strainRatio = Require.between("The strain ratio", ratio, 0.1, 1));
  }

  /**
   * Iterations end when no modulus or damping changes by more than this fraction; 0.002 by default.
   */
  public SoilSettings withTolerance(double fraction) {
    return with(
        copy ->
            copy.tolerance = Require.between("The tolerance (0.01 is 1 %)", fraction, 1e-10, 0.2));
  }

  /** Iterations also end here, with a warning; 100 by default. */
  public SoilSettings withMaximumIterations(int count) {
    return with(
        copy ->
            copy.mostIterations =
                (int) Require.between("The number of iterations", count, 1, 10_000));
  }

  /** How damping enters the modulus, in frequency; G (1 + 2iD) by default. */
  public SoilSettings withModulus(Modulus form) {
    return with(copy -> copy.modulus = Objects.requireNonNull(form));
  }

  /**
   * Sublayers are a fifth of the wavelength at this frequency, and a tenth in time. Motion that is
   * carried downwards is tapered off above it. It is 25 Hz by default.
   */
  public SoilSettings withMaximumFrequencyHz(double frequency) {
    return with(
        copy -> copy.highestHz = Require.between("The highest frequency", frequency, 0.5, 500));
  }

  /** Takes the layers as they are, to compare with another program. */
  public SoilSettings withoutSublayers() {
    return with(copy -> copy.sublayers = false);
  }

  /**
   * For curves that depend on effective stress. It is at the surface by default; infinity is dry
   * ground.
   */
  public SoilSettings withWaterTableM(double depth) {
    return with(
        copy ->
            copy.waterTableM =
                Require.between("The water table", depth, 0, Double.POSITIVE_INFINITY));
  }

  /**
   * The even length to which the record is padded, to compare with another program. Results are
   * then that long.
   */
  public SoilSettings withFftLength(int samples) {
    Require.that(
        samples > 0 && samples % 2 == 0,
        "The length of the FFT must be even, not " + samples + ".");
    return with(copy -> copy.fftLength = samples);
  }

  String title() {
    return switch (analysis) {
      case LINEAR -> "Linear";
      case EQUIVALENT_LINEAR -> "Equivalent-linear";
      case NONLINEAR -> "Nonlinear (" + model + ")";
    };
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put("analysis", title());
    words.put(
        "input",
        input.name().toLowerCase(Locale.ROOT)
            + " motion at "
            + (Double.isNaN(inputDepthM) ? "the half-space" : Text.number(inputDepthM) + " m"));
    if (analysis == Analysis.EQUIVALENT_LINEAR) {
      words.put("strain ratio", Text.number(strainRatio));
      words.put(
          "tolerance",
          Text.number(100 * tolerance) + " % within " + Text.count(mostIterations, "iteration"));
    }
    if (analysis != Analysis.NONLINEAR) {
      words.put("modulus", modulus == Modulus.SIMPLE ? "G (1 + 2iD)" : "G (√(1 − 4D²) + 2iD)");
      words.put("FFT length", fftLength == 0 ? "automatic" : Integer.toString(fftLength));
    }
    words.put("sublayers", sublayers ? "for " + Text.number(highestHz) + " Hz" : "none");
    words.put(
        "water table", Double.isFinite(waterTableM) ? Text.number(waterTableM) + " m" : "none");
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
