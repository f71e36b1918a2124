package org.groundnote.synthetic;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Seeds;
import org.groundnote.core.internal.Times;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.Transfer;
import org.groundnote.earth.TransferSettings;
import org.groundnote.geo.Position;
import org.groundnote.signal.internal.Fft;

/**
 * Earthquake records by the stochastic method (Boore 2003), as ground velocity in m/s.
 *
 * <p>Each phase is a burst of random noise that starts at its arrival. Its mean Fourier amplitude
 * is {@code 2 pi f C M0 / (1 + (f/fc)^2) G(R) exp(-pi f (t / Q(f) + kappa))} times the site's
 * transfer function, with {@code C = 2 r s / (4 pi rho v^3)} at the source. The mean radiation r is
 * 0.55 for S and 0.44 for P, and s is the share of a component. Horizontals take the SH transfer
 * function and the vertical takes that of P. The filter has minimum phase, so nothing comes before
 * an arrival. There are no surface waves, and no radiation pattern.
 */
public final class EarthquakeSimulator {
  private static final long PHASES = 3;
  private static final double DURATION_PER_M = 5e-5;
  private static final double TAIL_SECONDS = 40;
  private static final double P_CORNER_OVER_S = 1.5;

  /** The shares of each horizontal and of the vertical. */
  private static final double[] S_SHARES = {Math.sqrt(0.5), Math.sqrt(0.5), Math.sqrt(0.5)};

  private static final double[] P_SHARES = {0.3, 0.3, 0.9};

  private final LayeredModel crust;
  private final BruneSource source;
  private final EarthquakeSimulationSettings settings;
  private final Layer focus;
  private final List<EarthquakeSimulation.Arrival> arrivals;
  private final int count;
  private final int length;
  private final double[] frequenciesHz;

  private EarthquakeSimulator(
      LayeredModel crust,
      BruneSource source,
      List<SimulatedSite> sites,
      EarthquakeSimulationSettings settings) {
    this.crust = crust;
    this.source = source;
    this.settings = settings;
    focus = crust.layerAt(source.depthM());
    arrivals = sites.stream().map(this::arrival).toList();
    double seconds =
        arrivals.stream()
                .mapToDouble(a -> Times.secondsBetween(source.origin(), a.s()) + 4 * duration(a))
                .max()
                .orElseThrow()
            + settings.secondsBefore
            + TAIL_SECONDS;
    Limits.check(
        "Samples in a simulated record",
        (long) (2 * seconds * settings.rateHz),
        Limits.FFT_SAMPLES);
    count = (int) (Math.ceil(seconds) * settings.rateHz) + 1;
    Limits.checkMemory("This simulation", 48L * count * sites.size());
    length = Fft.fastLength(2 * count);
    frequenciesHz =
        IntStream.range(0, Fft.bins(length))
            .mapToDouble(k -> Math.max(k, 0.5) * settings.rateHz / length)
            .toArray();
  }

  /**
   * Simulates one earthquake at every site. {@code crust} gives travel times and the source's rock.
   */
  public static EarthquakeSimulation simulate(
      LayeredModel crust,
      BruneSource source,
      List<SimulatedSite> sites,
      EarthquakeSimulationSettings settings) {
    List<Position> stations = sites.stream().map(SimulatedSite::position).toList();
    Simulated.requireNames(stations);
    var simulator = new EarthquakeSimulator(crust, source, sites, settings);
    double[][] channels =
        Parallel.map(
                "Simulating the earthquake",
                sites.size(),
                i -> simulator.station(i, sites.get(i).ground()))
            .stream()
            .flatMap(Stream::of)
            .toArray(double[][]::new);
    Provenance provenance =
        Provenance.empty()
            .withStep("simulate " + source)
            .withSettings(settings.inWords())
            .withSeed(settings.seed);
    return new EarthquakeSimulation(
        Simulated.recording(
            stations,
            channels,
            Times.plus(source.origin(), -settings.secondsBefore),
            settings.rateHz,
            provenance),
        source,
        sites,
        simulator.arrivals);
  }

  /** The crust's travel time, and then the vertical time through the site's own layers. */
  private EarthquakeSimulation.Arrival arrival(SimulatedSite site) {
    double distance = site.position().distanceM(source.epicentre());
    List<Layer> soil = site.ground().layers();
    double p =
        crust.pTravelTimeSeconds(source.depthM(), distance)
            + soil.stream().mapToDouble(l -> l.thicknessM() / l.vpMPerS()).sum();
    double s =
        crust.sTravelTimeSeconds(source.depthM(), distance)
            + soil.stream().mapToDouble(l -> l.thicknessM() / l.vsMPerS()).sum();
    return new EarthquakeSimulation.Arrival(
        site.position().name(),
        Math.hypot(distance, source.depthM()),
        site.position().azimuthDegrees(source.epicentre()),
        Times.plus(source.origin(), p),
        Times.plus(source.origin(), s));
  }

  private double duration(EarthquakeSimulation.Arrival arrival) {
    return 1 / source.cornerHz(focus.vsMPerS()) + DURATION_PER_M * arrival.hypocentralDistanceM();
  }

  private double[][] station(int index, LayeredModel ground) {
    RandomGenerator random =
        Seeds.random(settings.seed, PHASES + source.origin().toEpochMilli(), index);
    double[] sh = Transfer.sh(ground, frequenciesHz, TransferSettings.defaults()).curve().y();
    double[] p = Transfer.p(ground, frequenciesHz, TransferSettings.defaults()).curve().y();
    double[][] channels = new double[3][];
    for (int c = 0; c < 3; c++) {
      double[] site = c < 2 ? sh : p;
      double[] spectrum = noise(site, random);
      addPhase(spectrum, arrivals.get(index), false, P_SHARES[c], site, random);
      addPhase(spectrum, arrivals.get(index), true, S_SHARES[c], site, random);
      Fft.inverse(spectrum, length);
      channels[c] = Arrays.copyOf(spectrum, count);
    }
    return channels;
  }

  private double[] noise(double[] site, RandomGenerator random) {
    double[] spectrum = Fft.buffer(length);
    for (int k = 1; k < length / 2; k++) {
      double f = frequenciesHz[k];
      double power = Math.pow(10, settings.noiseDb / 10) * Simulated.rockNoise(f, 1, 1);
      double size =
          Math.sqrt(power * settings.rateHz * length / 4)
              * site[k]
              * Simulated.antiAlias(f, settings.rateHz);
      spectrum[2 * k] = size * random.nextGaussian();
      spectrum[2 * k + 1] = size * random.nextGaussian();
    }
    return spectrum;
  }

  private void addPhase(
      double[] spectrum,
      EarthquakeSimulation.Arrival arrival,
      boolean shear,
      double share,
      double[] site,
      RandomGenerator random) {
    double travelSeconds = Times.secondsBetween(source.origin(), shear ? arrival.s() : arrival.p());
    double velocity = shear ? focus.vsMPerS() : focus.vpMPerS();
    double corner = source.cornerHz(focus.vsMPerS()) * (shear ? 1 : P_CORNER_OVER_S);
    double distance = arrival.hypocentralDistanceM();
    double spreading =
        Math.pow(1000 / distance, distance < 1000 ? 1 : settings.spreadingExponent) / 1000;
    double level =
        2
            * (shear ? 0.55 : 0.44)
            * share
            * source.momentNm()
            * spreading
            / (4 * Math.PI * focus.densityKgPerM3() * Math.pow(velocity, 3));
    double[] lnSize = new double[frequenciesHz.length];
    for (int k = 0; k < lnSize.length; k++) {
      double f = frequenciesHz[k];
      double loss =
          Math.PI
              * f
              * (travelSeconds / (settings.q0 * Math.pow(f, settings.qExponent))
                  + settings.kappaSeconds);
      lnSize[k] =
          Math.log(
                  2
                      * Math.PI
                      * f
                      * level
                      / (1 + Math.pow(f / corner, 2))
                      * settings.rateHz
                      * Math.max(1e-100, site[k]))
              - loss;
    }
    double[] phase = minimumPhase(lnSize);
    double[] burst = burst(settings.secondsBefore + travelSeconds, duration(arrival), random);
    for (int k = 1; k < length / 2; k++) {
      double size = Math.exp(lnSize[k]);
      double re = size * Math.cos(phase[k]);
      double im = size * Math.sin(phase[k]);
      spectrum[2 * k] += re * burst[2 * k] - im * burst[2 * k + 1];
      spectrum[2 * k + 1] += re * burst[2 * k + 1] + im * burst[2 * k];
    }
  }

  /** The spectrum of noise that rises fast and dies slowly, with a mean square amplitude of 1. */
  private double[] burst(double startSeconds, double durationSeconds, RandomGenerator random) {
    double[] burst = Fft.buffer(length);
    double decay = Math.max(durationSeconds / 2, 2 / settings.rateHz);
    double energy = 0;
    for (int i = (int) Math.floor(startSeconds * settings.rateHz) + 1; i < count; i++) {
      double t = (i / settings.rateHz - startSeconds) / decay;
      burst[i] = Math.sqrt(t) * Math.exp(-t) * random.nextGaussian();
      energy += burst[i] * burst[i];
    }
    for (int i = 0; i < count; i++) {
      burst[i] /= Math.sqrt(energy);
    }
    Fft.forward(burst, length);
    return burst;
  }

  /** The phase of the causal filter with these log amplitudes, by folding the cepstrum. */
  private double[] minimumPhase(double[] lnSize) {
    double[] cepstrum = Fft.buffer(length);
    IntStream.range(0, lnSize.length).forEach(k -> cepstrum[2 * k] = lnSize[k]);
    Fft.inverse(cepstrum, length);
    IntStream.range(1, length)
        .filter(i -> i != length / 2)
        .forEach(i -> cepstrum[i] *= i < length / 2 ? 2 : 0);
    Fft.forward(cepstrum, length);
    return IntStream.range(0, lnSize.length).mapToDouble(k -> cepstrum[2 * k + 1]).toArray();
  }
}
