package org.groundnote.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.halfSpace;
import static org.groundnote.Groundnote.hvsr;
import static org.groundnote.Groundnote.layer;
import static org.groundnote.Groundnote.logSpaced;
import static org.groundnote.Groundnote.model;
import static org.groundnote.Groundnote.simulateNoise;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.Groundnote;
import org.groundnote.core.Curve;
import org.groundnote.core.DataKind;
import org.groundnote.core.internal.Times;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.internal.Medium;
import org.groundnote.earth.internal.Wavefield;
import org.groundnote.geo.Position;
import org.groundnote.hvsr.Horizontals;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.hvsr.HvsrWindow;
import org.groundnote.hvsr.Rejection;
import org.groundnote.signal.Taper;
import org.groundnote.signal.internal.Fft;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulatorsTest {
  private static final LayeredModel SOIL =
      model(layer(25, 500, 200, 1900), halfSpace(2000, 1000, 2500));
  private static final LayeredModel ROCK = model(halfSpace(Math.sqrt(3) * 1000, 1000, 2500));
  private static final LayeredModel CRUST = model(halfSpace(6000, 3500, 2700));
  private static final NoiseSimulationSettings QUICK =
      NoiseSimulationSettings.defaults().withSampleRateHz(50);

  /** The one-sided cross-spectral density of two traces, averaged from 0.95 f to 1.05 f. */
  private static Complex cross(Trace first, Trace second, double f) {
    int length = first.size();
    double[] taper = Taper.cosine(0.005).weights(length);
    List<double[]> spectra =
        Stream.of(first, second)
            .map(
                t ->
                    Arrays.copyOf(
                        IntStream.range(0, length)
                            .mapToDouble(i -> taper[i] * t.view().get(i))
                            .toArray(),
                        2 * Fft.bins(length)))
            .toList();
    spectra.forEach(spectrum -> Fft.forward(spectrum, length));
    int from = (int) (0.95 * f * length / first.sampleRateHz());
    int to = (int) (1.05 * f * length / first.sampleRateHz()) + 1;
    BiFunction<Integer, Integer, Complex> line =
        (which, k) -> new Complex(spectra.get(which)[2 * k], spectra.get(which)[2 * k + 1]);
    return IntStream.range(from, to)
        .mapToObj(k -> line.apply(0, k).conjugate().multiply(line.apply(1, k)))
        .reduce(Complex.ZERO, Complex::add)
        .multiply(2 / first.sampleRateHz() / length / (to - from));
  }

  private static double power(Trace trace, double f) {
    return cross(trace, trace, f).getReal();
  }

  static Stream<LayeredModel> sites() {
    return Stream.of(
        SOIL,
        model(
            layer(8, 400, 160, 1700),
            layer(40, 1500, 320, 1900),
            layer(70, 1800, 520, 2000),
            halfSpace(3600, 1900, 2500)),
        model(layer(4, 900, 420, 2000), layer(22, 1400, 170, 1800), halfSpace(2400, 1100, 2300)));
  }

  @ParameterizedTest
  @MethodSource("sites")
  void twoHoursOfNoiseGiveTheTheoreticalHv(LayeredModel site) {
    double[] f = logSpaced(0.3, 20, 300);
    var measured =
        hvsr(
            simulateNoise(site, NoiseSimulationSettings.defaults().withDurationSeconds(7200))
                .recording(),
            HvsrSettings.defaults().withFrequencies(f).withHorizontals(Horizontals.total()));
    Curve theory = Groundnote.theoreticalHvsr(site, f).diffuseField();

    assertThat(Checks.misfit(measured.curve().y(), theory.y(), 50)).isLessThan(0.1);
    assertThat(measured.f0())
        .isCloseTo(Groundnote.peaks(theory).get(0).frequencyHz(), withinPercentage(5));
    assertThat(measured.provenance().dataKind()).isEqualTo(DataKind.SIMULATED);
  }

  @Test
  void coherenceOverAnArrayIsAkisBesselFunction() {

    var stations =
        List.of(
            new Position("A", 0, 0),
            new Position("B", 3, 0),
            new Position("C", 0, 6),
            new Position("D", 7, 7));
    LayeredModel deep = model(layer(60, 500, 200, 1900), halfSpace(700, 300, 2000));
    Recording vertical = simulateNoise(deep, QUICK.withStations(stations)).recording().select("Z");
    // Aki (1957): each mode adds J0(k r) by its share, and body waves their mean over a disc.
    var field = new Wavefield(new Medium(deep.layers()), 12);
    for (int i = 1; i < 4; i++) {
      double kr = 24 * Math.PI * stations.get(i).distanceM(stations.get(0));
      double expected =
          (field.rayleigh.stream()
                      .mapToDouble(
                          mode -> mode.vertical() * BesselJ.value(0, kr / mode.phaseVelocity()))
                      .sum()
                  + field.bodyVertical * 2 * BesselJ.value(1, kr / 300) / (kr / 300))
              / (field.modalVertical() + field.bodyVertical);
      assertThat(
              cross(vertical.trace(0), vertical.trace(i), 12).getReal()
                  / power(vertical.trace(0), 12))
          .isCloseTo(expected, within(0.05));
    }
  }

  @Test
  void wavesFromTheWestReachTheEastLaterAndRollBackwards() {
    Recording noise =
        simulateNoise(
                ROCK,
                QUICK
                    .withSources(270, 0)
                    .withStations(List.of(new Position("W", 0, 0), new Position("E", 10, 0))))
            .recording();
    // Rayleigh waves at 919 m/s lag by 0.34 rad at 5 Hz, and the faster body waves by less.
    assertThat(cross(noise.trace(2), noise.trace(5), 5).getArgument()).isBetween(-0.345, -0.25);
    // Retrograde: at the top of its path the ground moves back, so east leads up by a quarter
    // cycle.
    assertThat(cross(noise.trace(2), noise.trace(0), 5).getArgument())
        .isCloseTo(Math.PI / 2, within(0.15));
  }

  @Test
  void rockHasTheStatedSpectrumAndANight() {
    Trace noon = simulateNoise(ROCK, QUICK.withDurationSeconds(3600)).recording().trace(2);
    Trace night =
        simulateNoise(
                ROCK,
                QUICK
                    .withDurationSeconds(3600)
                    .withStart(Instant.parse("2020-01-01T23:30:00Z"))
                    .withMicroseismDb(15))
            .recording()
            .trace(2);
    assertThat(10 * Math.log10(power(noon, 0.2) * Math.pow(0.4 * Math.PI, 2)))
        .isCloseTo(-122, within(1.5));
    assertThat(10 * Math.log10(power(noon, 4) * Math.pow(8 * Math.PI, 2)))
        .isCloseTo(-128.5, within(0.5));
    assertThat(10 * Math.log10(power(night, 0.2) / power(noon, 0.2))).isCloseTo(15, within(0.5));
    assertThat(10 * Math.log10(power(night, 8) / power(noon, 8))).isCloseTo(-10, within(1.5));
  }

  @Test
  void transientsAreWhereTheTruthSaysAndASeedFixesTheRecord(@TempDir Path folder) {
    var settings = QUICK.withTransientsPerHour(10);
    NoiseSimulation noise = Checks.onThreads(1, () -> simulateNoise(SOIL, settings));
    Function<Instant, Integer> window =
        time -> (int) Duration.between(noise.recording().start(), time).toMinutes();
    List<Integer> onsets =
        noise.transients().stream().map(t -> window.apply(t.start().plusMillis(500))).toList();
    List<Integer> ends =
        noise.transients().stream()
            .map(t -> window.apply(Times.plus(t.start(), t.seconds())))
            .toList();
    assertThat(
            hvsr(noise.recording(), HvsrSettings.defaults().withRejection(Rejection.amplitude(1.8)))
                .rejectedWindows())
        .extracting(HvsrWindow::index)
        .isNotEmpty()
        .containsAll(onsets)
        .allMatch(index -> onsets.contains(index) || ends.contains(index));
    noise.recording().save(folder.resolve("a.mseed"));
    assertThat(Groundnote.read(folder).trace(1).samples())
        .isEqualTo(
            Checks.onThreads(3, () -> simulateNoise(SOIL, settings))
                .recording()
                .trace(1)
                .samples());
    assertThat(simulateNoise(SOIL, settings.withSeed(2)).recording().trace(1).samples())
        .isNotEqualTo(noise.recording().trace(1).samples());
  }

  @Test
  void anEarthquakeHasItsOnsetsItsBruneSpectrumAndItsSiteEffect() {
    LayeredModel soil = SOIL.withDamping(0.03, 0);
    var source = new BruneSource(Signals.START, new Position("focus", 0, 0), 30000, 4, 3e6);
    List<SimulatedSite> sites =
        IntStream.range(0, 120)
            .mapToObj(
                i -> new SimulatedSite(new Position("S" + i, 40000, 0), i % 2 == 0 ? CRUST : soil))
            .toList();
    var quake =
        Groundnote.simulateEarthquake(
            CRUST,
            source,
            sites,
            EarthquakeSimulationSettings.defaults()
                .withSampleRateHz(50)
                .withSecondsBefore(2)
                .withNoiseDb(-100));
    EarthquakeSimulation.Arrival first = quake.arrivals().get(0);
    assertThat(Times.secondsBetween(Signals.START, first.s()))
        .isCloseTo(50000 / 3500.0, within(1e-6));
    assertThat(first.backAzimuthDegrees()).isEqualTo(270);
    BiFunction<Instant, Instant, Double> size =
        (from, to) ->
            Math.sqrt(
                StatUtils.variance(
                    quake.recording().select("XX.S0..HHZ").cut(from, to).trace(0).samples()));
    assertThat(size.apply(first.p(), first.p().plusMillis(500)))
        .isGreaterThan(300 * size.apply(first.p().minusSeconds(2), first.p()));
    for (double f : new double[] {1, 2, 8}) {
      // Boore (2003), typed again: M0 = 1.259e15 N m and fc = 2.293 Hz. P adds under 1 % of the
      // power.
      double expected =
          2
              * Math.PI
              * f
              * 0.55
              * 2
              * 0.7071
              * 1.259e15
              / (4 * Math.PI * 2700 * Math.pow(3500, 3) * 50000)
              / (1 + Math.pow(f / 2.293, 2))
              * Math.exp(-Math.PI * f * (50000 / 3500.0 / (150 * Math.pow(f, 0.6)) + 0.02));
      for (int kind = 0; kind < 2; kind++) {
        int offset = 3 * kind;
        double meanSquare =
            IntStream.range(0, 120)
                .mapToObj(i -> quake.recording().trace(i / 2 * 6 + offset + i % 2))
                .mapToDouble(t -> power(t, f) * t.size() / 50 / 2)
                .average()
                .orElseThrow();
        double site =
            kind == 0
                ? 1
                : Math.sqrt(
                    DoubleStream.of(
                            Groundnote.shTransfer(soil, logSpaced(0.95 * f, 1.05 * f, 20))
                                .curve()
                                .y())
                        .map(a -> a * a)
                        .average()
                        .orElseThrow());
        // 120 random spectra leave a standard error of about 4.5 % in the amplitude.
        assertThat(Math.sqrt(meanSquare)).isCloseTo(expected * site, withinPercentage(14));
      }
    }
  }
}
