package org.groundnote.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.misfit;
import static org.groundnote.testing.Checks.onThreads;
import static org.groundnote.testing.Checks.refused;
import static org.groundnote.testing.Checks.serialised;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.array.PairVelocities.Ray;
import org.groundnote.array.VelocityMap.Kind;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Dispersion;
import org.groundnote.earth.DispersionResult;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Position;
import org.groundnote.samples.Wellington;
import org.groundnote.synthetic.BuriedBody;
import org.groundnote.testing.Reference;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class InterferometryTest {
  private static final List<Position> THREE =
      List.of(new Position("A", 0, 0), new Position("B", 20, 0), new Position("C", 0, 30));
  private static final CorrelationSettings USUAL = CorrelationSettings.defaults();
  private static final LayeredModel AROUND = ground(320);
  private static final Position CENTRE = new Position("", 58, 43);

  private static LayeredModel ground(double vs) {
    return LayeredModel.of(
        List.of(
            new Layer(6, 500, 220, 1800),
            new Layer(14, 700, vs, 1900),
            new Layer(0, 1200, 520, 2000)));
  }

  /** A wave that reaches B seven samples after A, under each sensor's own noise. */
  private static double[][] samples(int count, double own) {
    var random = new Random(1);
    double[] wave = Statistics.tabulate(count + 7, i -> random.nextGaussian());
    return Stream.of(7, 0, 4)
        .map(
            lead ->
                Statistics.tabulate(count, i -> 5 + wave[i + lead] + own * random.nextGaussian()))
        .toArray(double[][]::new);
  }

  private static SensorArray array(double[][] samples) {
    return SensorArray.of(
        Recording.of(
            IntStream.range(0, 3)
                .mapToObj(
                    s ->
                        Trace.of(
                            "XX." + THREE.get(s).name() + "..HHZ", Instant.EPOCH, 50, samples[s]))
                .toList()),
        THREE);
  }

  @ParameterizedTest
  @CsvSource({"-1", "0", "10"})
  void aStackIsTheDirectSumOfProducts(int reach) {
    double[][] raw = samples(1500, 1);
    CorrelationSettings plain = USUAL.asPrepared().withWindowSeconds(10).withMaximumLagSeconds(1);
    Correlations ours =
        Correlations.of(
            array(raw),
            reach < 0
                ? plain
                : reach == 0 ? plain.withOneBit() : plain.withRunningMeanSeconds(0.4));
    double[] sums = new double[101];
    double[] energies = new double[2];
    for (int from = 0; from < 1500; from += 500) {
      double[][] cut = new double[2][];
      for (int s = 0; s < 2; s++) {
        double mean = StatUtils.mean(raw[s], from, 500);
        double[] own =
            DoubleStream.of(Arrays.copyOfRange(raw[s], from, from + 500))
                .map(x -> x - mean)
                .toArray();
        cut[s] =
            Statistics.tabulate(
                500,
                i ->
                    own[i]
                        / (reach < 0
                            ? 1
                            : Arrays.stream(
                                    own, Math.max(0, i - reach), Math.min(500, i + reach + 1))
                                .map(Math::abs)
                                .average()
                                .orElseThrow()));
        energies[s] += StatUtils.sumSq(cut[s]);
      }
      for (int lag = -50; lag <= 50; lag++) {
        for (int i = Math.max(0, -lag); i < Math.min(500, 500 - lag); i++) {
          sums[lag + 50] += cut[0][i] * cut[1][i + lag];
        }
      }
    }
    double[] expected = MathArrays.scale(1 / Math.sqrt(energies[0] * energies[1]), sums);
    assertThat(ours.curve("A", "B").y()).containsExactly(expected, within(1e-12));
    assertThat(ours.curve("B", "A").at(-0.14)).isCloseTo(Statistics.peak(expected), within(1e-12));
    assertThat(ours.symmetric("A", "B").at(0.14))
        .isCloseTo((expected[57] + expected[43]) / 2, within(1e-12));
  }

  @Test
  void partsAddUpToTheWhole() {
    double[][] raw = samples(6000, 1);
    CorrelationSettings settings = USUAL.withWindowSeconds(20);
    Correlations parts =
        Correlations.of(
            List.of(0, 3000),
            from ->
                array(
                    Stream.of(raw)
                        .map(own -> Arrays.copyOfRange(own, from, from + 3000))
                        .toArray(double[][]::new)),
            settings);
    assertThat(parts.curve("B", "C").y())
        .containsExactly(Correlations.of(array(raw), settings).curve("B", "C").y(), within(1e-12));
  }

  @Test
  void whiteningTamesAJoltAndPhaseWeightsTheNoise() throws Exception {
    double[][] raw = samples(30_000, 3);
    Arrays.fill(raw[0], 9000, 9010, 1e5);
    SensorArray array = array(raw);
    Correlations whitened = serialised(Correlations.of(array, USUAL));
    double ratio = whitened.signalToNoise("A", "B");
    assertThat(whitened.curve("A", "B").at(0.14))
        .isEqualTo(Statistics.peak(whitened.curve("A", "B").y()));
    assertThat(Correlations.of(array, USUAL.withoutWhitening()).signalToNoise("A", "B"))
        .isLessThan(ratio / 2);
    assertThat(
            Correlations.of(array, USUAL.withoutWhitening().withOneBit()).signalToNoise("A", "B"))
        .isGreaterThan(ratio / 2);
    assertThat(Correlations.of(array, USUAL.withPhaseWeight(2)).signalToNoise("A", "B"))
        .isGreaterThan(2 * ratio);
    assertThat(onThreads(1, () -> Correlations.of(array, USUAL)).curve("A", "C").y())
        .containsExactly(whitened.curve("A", "C").y());
    refused(() -> whitened.curve("A", "D"), "A, B, C");
    refused(
        () -> PairVelocities.of(whitened, Kind.PHASE, new double[] {24}, PairSettings.defaults()),
        "withBand");
    refused(() -> Correlations.of(array, USUAL.withBand(1, 40)), "Nyquist");
  }

  @Test
  void theWellingtonPairsFollowThePublishedCurve() {
    Reference.file("array/nz_wghs_c50.txt");
    PairVelocities pairs =
        PairVelocities.of(
            Correlations.of(Wellington.array(), USUAL),
            Kind.PHASE,
            Grids.logSpaced(3.9, 8.6, 8),
            PairSettings.defaults());
    Curve published = Wellington.publishedCurve();
    assertThat(pairs.curve().size()).isEqualTo(8);
    assertThat(
            misfit(
                pairs.curve().y(),
                DoubleStream.of(pairs.curve().x()).map(published::at).toArray(),
                100))
        .isLessThan(0.1);
    assertThat(pairs.rejected().stringColumn("reason").asList())
        .contains("Under 0.5 wavelengths apart");
    assertThat(pairs.rejected().rowCount() + pairs.table().rowCount()).isEqualTo(36 * 8);
  }

  private static Correlations around(LayeredModel inside) {
    var random = new Random(5);
    List<Position> sensors =
        IntStream.range(0, 36)
            .mapToObj(
                i ->
                    new Position(
                        "S" + i,
                        20 * (i % 6) + 4 * random.nextGaussian(),
                        20 * Math.floorDiv(i, 6) + 4 * random.nextGaussian()))
            .toList();
    return Correlations.of(
        SensorArray.of(
            new BuriedBody(AROUND, inside, CENTRE, 24).noise(sensors, 1200, 40, 1), sensors),
        USUAL);
  }

  @Test
  void aUniformGroundGivesItsVelocitiesAndAUniformMap() {
    Correlations pairs = around(AROUND);
    double[] frequencies = {6, 9, 12};
    DispersionResult truth = Dispersion.rayleigh(AROUND, frequencies, 1);
    assertThat(
            misfit(
                PairVelocities.of(pairs, Kind.GROUP, frequencies, PairSettings.defaults())
                    .curve()
                    .y(),
                truth.groupVelocity(0).y(),
                100))
        .isLessThan(0.05);
    for (VelocityMap map :
        Tomography.of(
                PairVelocities.of(pairs, Kind.PHASE, frequencies, PairSettings.defaults()),
                TomographySettings.defaults())
            .maps()) {
      double[] values = map.table().doubleColumn(3).asDoubleArray();
      assertThat(
              misfit(
                  values,
                  Statistics.tabulate(
                      values.length, i -> truth.phaseVelocity(0).at(map.frequencyHz())),
                  100))
          .isLessThan(0.01);
    }
  }

  @Test
  void aSlowBodyIsFoundFromWaveforms() throws Exception {
    var body = new BuriedBody(AROUND, ground(235), CENTRE, 24);
    Tomography image =
        serialised(
            Tomography.of(
                PairVelocities.of(
                    around(body.inside()),
                    Kind.PHASE,
                    new double[] {5, 6, 7, 8, 10},
                    PairSettings.defaults()),
                TomographySettings.defaults()));
    VelocityMap map = image.map(8);
    double slow = body.phaseVelocity(58, 43, 8);
    double fast = body.phaseVelocity(0, 0, 8);
    Table inside = map.table().where(map.table().doubleColumn(3).isLessThan((slow + fast) / 2));
    assertThat(
            Math.hypot(
                inside.doubleColumn("x_m").mean() - 58, inside.doubleColumn("y_m").mean() - 43))
        .isLessThan(map.cellM() / 2);
    assertThat(Math.sqrt(inside.rowCount() / Math.PI) * map.cellM())
        .isCloseTo(24, within(map.cellM() / 2));
    assertThat(map.at(58, 43)).isCloseTo(slow, withinPercentage(8));
    assertThat(map.at(15, 80)).isCloseTo(fast, withinPercentage(5));
    assertThat(image.checkerboard(8, 35))
        .isGreaterThan(image.checkerboard(8, 1.01 * map.cellM()))
        .isBetween(0.5, 1.0);
    refused(() -> image.map(9), "only at 5, 6, 7, 8, 10");
  }

  @Test
  void raysHaveTheirLengthsAndParallelOnesResolveNothing() {
    var grid = new CellGrid(0, 0, 10, 3, 2);
    Ray diagonal = new Ray(new Position("", 0, 0), new Position("", 30, 15), 5, 200, 9, "");
    var system =
        new RaySystem(
            grid,
            List.of(
                diagonal, new Ray(new Position("", 5, 2), new Position("", 5, 18), 5, 200, 9, "")));
    // The diagonal runs √125 m in each of three cells, and the other ray 8 m in each of two.
    assertThat(system.delays(new double[] {1, 2, 4, 8, 16, 32}))
        .containsExactly(new double[] {37 * Math.sqrt(125), 24}, within(1e-9));
    assertThat(system.masked(new double[] {1, 1, 1, 1, 1, 1}, 1))
        .containsExactly(1, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }
}
