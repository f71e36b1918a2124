package org.groundnote.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Seeds;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Position;
import org.groundnote.signal.internal.Fft;
import org.groundnote.synthetic.WaveCatalogue.Wave;
import org.groundnote.waveform.Recording;

/**
 * Ambient noise on an elastic layered model, as ground velocity in m/s.
 *
 * <p>At each frequency the field is a sum of plane waves with random amplitudes and directions:
 * Rayleigh and Love modes at their own velocity and polarisation, and body waves. Their powers are
 * those of a diffuse field, scaled so that bare rock would have the spectrum of microseisms plus
 * cultural noise. Blocks with independent waves overlap by half, under a window that keeps the
 * power.
 */
public final class NoiseSimulator {
  private static final double BLOCK_SECONDS = 80;
  private static final int DIRECTIONS_PER_WAVE = 3;
  private static final long WAVES = 1;
  private static final long TRANSIENTS = 2;

  private final NoiseSimulationSettings settings;
  private final Schedule schedule;
  private final int length;
  private final double stepHz;
  private final List<List<Wave>> waves;
  private final double[] window;
  private final double[][] channels;

  private NoiseSimulator(LayeredModel model, NoiseSimulationSettings settings) {
    this.settings = settings;
    schedule = new Schedule(settings);
    long count = schedule.samples();
    Limits.check("Samples in a simulated trace", count, Limits.TRACE_SAMPLES);
    Limits.checkMemory("This simulation", 48 * count * settings.stations.size());
    length = Fft.powerOfTwo((int) (BLOCK_SECONDS * settings.rateHz));
    stepHz = settings.rateHz / length;
    var catalogue = new WaveCatalogue(model, stepHz, settings.rateHz / 2);
    waves = IntStream.range(0, length / 2).mapToObj(k -> catalogue.at(k * stepHz)).toList();
    window =
        IntStream.range(0, length)
            .mapToDouble(i -> Math.sin(Math.PI * (i + 0.5) / length))
            .toArray();
    channels = new double[3 * settings.stations.size()][(int) count];
  }

  /** Simulates noise at the stations of the settings. */
  public static NoiseSimulation simulate(LayeredModel model, NoiseSimulationSettings settings) {
    var simulator = new NoiseSimulator(model, settings);
    int blocks = simulator.channels[0].length / (simulator.length / 2) + 2;
    // Neighbouring blocks overlap, so the even ones go first and the odd ones after.
    for (int parity = 0; parity < 2; parity++) {
      int first = parity;
      Parallel.forEach(
          "Simulating noise, pass " + (parity + 1) + " of 2",
          (blocks + 1 - parity) / 2,
          i -> simulator.addBlock(2 * i + first));
    }
    List<NoiseSimulation.Transient> transients = simulator.addTransients();
    Provenance provenance =
        model
            .provenance()
            .withStep("simulate noise on " + model.layers())
            .withSettings(settings.inWords())
            .withSeed(settings.seed);
    Recording recording =
        Simulated.recording(
            settings.stations, simulator.channels, settings.start, settings.rateHz, provenance);
    return new NoiseSimulation(
        simulator.schedule.cut(recording),
        model.withProvenance(model.provenance().withDataKind(DataKind.SIMULATED), model.warnings()),
        settings.stations,
        transients);
  }

  private void addBlock(int block) {
    RandomGenerator random = Seeds.random(settings.seed, WAVES, block);
    double seconds = block * (length / 2.0) / settings.rateHz;
    double cultural = schedule.culturalGain(seconds);
    double microseism = schedule.microseismGain(seconds);
    double[][] spectra = new double[channels.length][2 * Fft.bins(length)];
    for (int k = 1; k < length / 2; k++) {
      double f = k * stepHz;
      double power = Simulated.rockNoise(f, microseism, cultural);
      double size =
          length
              * Math.sqrt(power * stepHz / (4 * DIRECTIONS_PER_WAVE))
              * Simulated.antiAlias(f, settings.rateHz);
      for (Wave wave : waves.get(k)) {
        for (int direction = 0; direction < DIRECTIONS_PER_WAVE; direction++) {
          addWave(wave, k, size, random, spectra);
        }
      }
      if (k % 256 == 0) {
        Parallel.checkInterrupt();
      }
    }
    int offset = (block - 1) * (length / 2);
    for (int c = 0; c < channels.length; c++) {
      Fft.inverse(spectra[c], length);
      for (int i = Math.max(0, -offset); i < Math.min(length, channels[c].length - offset); i++) {
        channels[c][offset + i] += window[i] * spectra[c][i];
      }
    }
  }

  private void addWave(Wave wave, int k, double size, RandomGenerator random, double[][] spectra) {
    double heading =
        Math.toRadians(
            settings.backAzimuthDegrees
                + 180
                + settings.spreadDegrees * (random.nextDouble() - 0.5));
    double east = FastMath.sin(heading);
    double north = FastMath.cos(heading);
    boolean body =
        wave.kind() == WaveCatalogue.Kind.BODY_HORIZONTAL
            || wave.kind() == WaveCatalogue.Kind.BODY_VERTICAL;
    double wavenumber =
        2 * Math.PI * k * stepHz * wave.slowness() * (body ? Math.sqrt(random.nextDouble()) : 1);
    boolean transverse = wave.kind() == WaveCatalogue.Kind.LOVE || (body && random.nextBoolean());
    double toEast = wave.horizontal() * (transverse ? north : east);
    double toNorth = wave.horizontal() * (transverse ? -east : north);
    double re = size * random.nextGaussian();
    double im = size * random.nextGaussian();
    Position origin = settings.stations.get(0);
    for (int s = 0; s < settings.stations.size(); s++) {
      Position station = settings.stations.get(s);
      double delay =
          wavenumber
              * (east * (station.eastM() - origin.eastM())
                  + north * (station.northM() - origin.northM()));
      double cos = s == 0 ? 1 : FastMath.cos(delay);
      double sin = s == 0 ? 0 : FastMath.sin(delay);
      double x = re * cos + im * sin;
      double y = im * cos - re * sin;
      // A quarter cycle apart: in a retrograde wave, forward motion leads upward motion.
      spectra[3 * s][2 * k] += toEast * y;
      spectra[3 * s][2 * k + 1] -= toEast * x;
      spectra[3 * s + 1][2 * k] += toNorth * y;
      spectra[3 * s + 1][2 * k + 1] -= toNorth * x;
      spectra[3 * s + 2][2 * k] += wave.vertical() * x;
      spectra[3 * s + 2][2 * k + 1] += wave.vertical() * y;
    }
  }

  /** Ringing bursts of 10 to 40 times the noise, each at one station. They ignore the model. */
  private List<NoiseSimulation.Transient> addTransients() {
    var transients = new ArrayList<NoiseSimulation.Transient>();
    for (int s = 0; s < settings.stations.size() && settings.transientsPerHour > 0; s++) {
      RandomGenerator random = Seeds.random(settings.seed, TRANSIENTS, s);
      double level =
          Math.sqrt(
              (StatUtils.variance(channels[3 * s])
                      + StatUtils.variance(channels[3 * s + 1])
                      + StatUtils.variance(channels[3 * s + 2]))
                  / 3);
      double gap = 3600 / settings.transientsPerHour;
      for (double at = gap * random.nextExponential();
          at < (channels[0].length - 1) / settings.rateHz;
          at += gap * random.nextExponential()) {
        double f = Math.min(random.nextDouble(4, 18), 0.3 * settings.rateHz);
        double rise = random.nextDouble(0.3, 0.8);
        double peak = level * random.nextDouble(10, 40);
        for (int c = 3 * s; c < 3 * s + 3; c++) {
          double share = random.nextDouble(0.4, 1);
          double phase = random.nextDouble(2 * Math.PI);
          for (int i = (int) Math.ceil(at * settings.rateHz);
              i < Math.min(channels[c].length, (at + 12 * rise) * settings.rateHz);
              i++) {
            double t = i / settings.rateHz - at;
            channels[c][i] +=
                peak
                    * share
                    * t
                    / rise
                    * Math.exp(1 - t / rise)
                    * Math.sin(2 * Math.PI * f * t + phase);
          }
        }
        transients.add(
            new NoiseSimulation.Transient(
                settings.stations.get(s).name(), schedule.timeOf(at), 6 * rise));
      }
    }
    return transients;
  }
}
