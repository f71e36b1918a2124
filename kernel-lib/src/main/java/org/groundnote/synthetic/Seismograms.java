package org.groundnote.synthetic;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.groundnote.core.Citation;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Position;
import org.groundnote.signal.internal.Fft;
import org.groundnote.waveform.Recording;

/**
 * The complete wavefield of a point source in flat layers, by wavenumber integration.
 *
 * <p>At a distance r the displacement is a sum of terms {@code 1 / (2 pi) int F(k, s) Jm(k r) k dk}
 * for m from 0 to 3, where F is the response of the layers to the source. That holds body waves,
 * surface waves and the near field. The integral is a sum over evenly spaced k (Bouchon 1981), at
 * the complex frequency {@code s = sigma + i w}, which smooths the poles of F and damps what would
 * wrap around in time. F comes from a recursion on reflection matrices (Kennett 1983).
 *
 * <p>Q is constant and causal (Kjartansson 1979): a damped layer has its stated velocities at 1 Hz,
 * and they go as {@code f^g} with {@code g = atan(1 / Q) / pi}.
 */
public final class Seismograms {
  private static final Instant ORIGIN = Instant.parse("2020-01-01T00:00:00Z");
  private static final Position EPICENTRE = new Position("epicentre", 0, 0);

  /** Waves that come after the end of the transform wrap around this many times weaker. */
  private static final double WRAP_LOSS = 1e4;

  /** Room for the low-pass filter's ringing before time zero, which undamping would magnify. */
  private static final int GUARD_SAMPLES = 128;

  /** The rings of false sources lie this many times as far as P waves travel in the record. */
  private static final double RING_MARGIN = 2;

  private static final Citation[] CITATIONS = {
    new Citation(
        "Bouchon, M.",
        1981,
        "A simple method to calculate Green's functions for elastic layered media",
        "Bulletin of the Seismological Society of America 71, 959-971"),
    new Citation(
        "Kennett, B. L. N.",
        1983,
        "Seismic Wave Propagation in Stratified Media",
        "Cambridge University Press"),
    new Citation(
        "Kjartansson, E.",
        1979,
        "Constant Q-wave propagation and attenuation",
        "Journal of Geophysical Research 84, 4737-4748")
  };

  private Seismograms() {}

  /**
   * Ground velocity in m/s, east, north and up, at receivers on the free surface. The record starts
   * with the source, at 2020-01-01T00:00:00Z.
   */
  public static Recording compute(
      LayeredModel model,
      PointSource source,
      List<Position> receivers,
      SeismogramSettings settings) {
    Simulated.requireNames(receivers);
    long samples = Math.round(settings.seconds * settings.rateHz);
    Require.that(samples >= 2, "A record needs at least 2 samples; raise its length or its rate.");
    Limits.check("Frequencies", samples / 2, Limits.FREQUENCIES);
    int length = Fft.fastLength((int) (samples + samples / 8) + GUARD_SAMPLES);
    Limits.checkMemory("The record", 9L * Double.BYTES * length * receivers.size());
    double sigma = Math.log(WRAP_LOSS) * settings.rateHz / length;

    double[][] channels = spectra(model, source, receivers, settings, length, sigma);
    for (int c = 0; c < channels.length; c++) {
      Fft.inverse(channels[c], length);
      double[] velocity = new double[(int) samples];
      for (int i = 0; i < velocity.length; i++) {
        velocity[i] = channels[c][i] * settings.rateHz * Math.exp(sigma * i / settings.rateHz);
      }
      channels[c] = velocity;
    }
    Provenance provenance =
        Provenance.empty()
            .withStep("seismograms of " + source)
            .withSettings(settings.inWords())
            .withCitations(CITATIONS);
    Recording recording =
        Simulated.recording(receivers, channels, ORIGIN, settings.rateHz, provenance);
    return recording.withProvenance(
        recording.provenance(), warnings(model, source, receivers, settings));
  }

  /** The spectra of the velocity times {@code exp(-sigma t)}, three for each receiver. */
  private static double[][] spectra(
      LayeredModel model,
      PointSource source,
      List<Position> receivers,
      SeismogramSettings settings,
      int length,
      double sigma) {
    double nyquist = Math.PI * settings.rateHz;
    double[] distances = receivers.stream().mapToDouble(EPICENTRE::distanceM).toArray();
    double reach = 0;
    for (Layer layer : model.layers()) {
      reach =
          Math.max(
              reach, Stratum.dispersed(layer.vpMPerS(), layer.qp(), nyquist) * settings.seconds);
    }
    double farthest = receivers.stream().mapToDouble(EPICENTRE::distanceM).max().orElseThrow();
    var sides = SourceResponse.Sides.of(model, source.depthM);
    var sum =
        new WavenumberSum(sides.above(), RING_MARGIN * (reach + 2 * farthest), nyquist, distances);
    List<double[][]> radiation =
        receivers.stream()
            .map(
                at ->
                    SourceResponse.radiation(source, Math.toRadians(EPICENTRE.azimuthDegrees(at))))
            .toList();
    Layer host = model.layerAt(source.depthM);
    double[][] spectra = new double[3 * receivers.size()][2 * Fft.bins(length)];
    Parallel.forEach(
        "Seismograms",
        length / 2,
        bin -> {
          var s = new Phasor(sigma, 2 * nyquist * bin / length);
          double[][] integrals = sum.integrals(new SourceResponse(sides, host, source, s), s.im());
          Phasor shape = sourceRate(s, settings.riseSeconds).times(lowPass(s, nyquist));
          for (int c = 0; c < spectra.length; c++) {
            double[] weights = radiation.get(c / 3)[c % 3];
            for (int i = 0; i < weights.length; i++) {
              Phasor term =
                  new Phasor(integrals[c / 3][2 * i], integrals[c / 3][2 * i + 1]).times(shape);
              spectra[c][2 * bin] += weights[i] * term.re();
              spectra[c][2 * bin + 1] += weights[i] * term.im();
            }
          }
        });
    return spectra;
  }

  /** The Laplace transform of the slope of the step, {@code 2 sin^2(pi t / T) / T}. */
  private static Phasor sourceRate(Phasor s, double riseSeconds) {
    Phasor x = s.times(riseSeconds);
    return Phasor.ONE
        .minus(x.times(-1).exp())
        .over(x.times(x.times(x).times(1 / (4 * Math.PI * Math.PI)).plus(1)));
  }

  /**
   * The zero-phase filter {@code exp(-20 (f / Nyquist)^24)}. Unlike a cosine taper it is analytic,
   * so it holds at a complex frequency and its ringing dies before undamping can magnify it.
   */
  private static Phasor lowPass(Phasor s, double nyquist) {
    return s.times(1 / nyquist).pow(24).times(-20).exp();
  }

  private static List<String> warnings(
      LayeredModel model,
      PointSource source,
      List<Position> receivers,
      SeismogramSettings settings) {
    var warnings = new ArrayList<>(model.warnings());
    long late =
        receivers.stream()
            .filter(
                at ->
                    model.sTravelTimeSeconds(source.depthM, EPICENTRE.distanceM(at))
                        > settings.seconds)
            .count();
    if (late > 0) {
      warnings.add(
          "The record ends before the S wave reaches "
              + Text.count(late, "receiver")
              + ". Lengthen it with withDurationSeconds.");
    }
    return warnings;
  }
}
