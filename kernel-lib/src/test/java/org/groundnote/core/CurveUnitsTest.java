package org.groundnote.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.refused;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundnote.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveUnitsTest {
  private static final double[] X = {1, 4};

  private static Curve in(String unit) {
    return Curve.of(Quantity.FREQUENCY, X, new Quantity("Y", unit, false), new double[] {1, 2});
  }

  // By the definitions of the units; standard gravity is 9.80665 m/s².
  @ParameterizedTest
  @CsvSource({
    "g, m/s2, 9.80665",
    "g, gal, 980.665",
    "m/s², cm/s^2, 100",
    "m/s², cm/s/s, 100",
    "km/s, m/s, 1000",
    "ft/s, m/s, 0.3048",
    "s/km, s/m, 0.001",
    "g·s, m/s, 9.80665",
    "g/cm³, kg/m3, 1000",
    "MPa, kPa, 1000",
    "1/day, 1/year, 365.25",
    "'', %, 100"
  })
  void unitsConvert(String from, String to, double factor) {
    assertThat(in(from).inUnit(to).at(1)).isCloseTo(factor, withinPercentage(1e-10));
  }

  @Test
  void unlikeUnitsAndCrossedBoundsAreRefused() {
    refused(() -> in("g").inUnit("m/s"), "Y (g)", "m/s");
    refused(() -> in("counts").inUnit("m/s"), "counts");
    refused(() -> in("").inUnit("g"), "no unit");
    refused(() -> in("g").withBounds(new double[] {0, 3}, new double[] {2, 1}), "4 Hz", "above");
    refused(() -> BoundsKind.confidence(0.95), "per cent");
  }

  @Property(tries = 30, seed = "1")
  void unitsChangeNothingElse(@ForAll long seed) throws Exception {
    var dice = new Random(seed);
    double[] y = dice.doubles(5, 1, 2).toArray();
    Curve curve =
        Curve.of(
                Quantity.FREQUENCY,
                new double[] {1, 2, 5, 9, 20},
                new Quantity("V", "m/s", false),
                y)
            .withBounds(
                dice.doubles(5, 0, 1).toArray(), dice.doubles(5, 2, 3).toArray(), BoundsKind.SIGMA)
            .withMode(2)
            .asLoveWave()
            .withLabel("A");
    Curve other = Checks.serialised(curve.inUnits("ms", "km/s"));
    double f = dice.nextDouble(1, 20);
    assertThat(other.xQuantity()).hasToString("Period (ms)");
    assertThat(1000 * other.at(1000 / f)).isCloseTo(curve.at(f), within(1e-12));
    assertThat(1000 * other.lower().at(1000 / f)).isCloseTo(curve.lower().at(f), within(1e-12));
    assertThat(other.between(100, 500).inUnits("Hz", "m/s"))
        .hasToString(curve.between(2, 10).toString());
  }

  @Test
  void aSavedCurveKeepsItsReleasedColumnsAndSaysWhatItsBoundsAre(@TempDir Path folder)
      throws Exception {
    Path file = folder.resolve("c.csv");
    for (BoundsKind kind :
        List.of(
            BoundsKind.SIGMA,
            BoundsKind.LOG_SIGMA,
            BoundsKind.RANGE,
            BoundsKind.confidence(95),
            BoundsKind.prediction(68.3),
            BoundsKind.percentiles(2.5, 100))) {
      in("m/s").withBounds(new double[] {0, 1}, X, kind).save(file);
      List<String> lines = Files.readAllLines(file);
      assertThat(lines.get(0)).isEqualTo("frequency_hz,y_m_s,lower_m_s,upper_m_s,bounds");
      assertThat(BoundsKind.parse(lines.get(1).substring("1,1,0,1,".length()))).contains(kind);
      assertThat(BoundsKind.parse(kind.toString())).contains(kind);
    }
    assertThat(in("m/s").withBounds(X, X).table().columnNames()).hasSize(4);
    assertThat(BoundsKind.confidence(95).sigmas()).isCloseTo(1.96, within(1e-3));
  }
}
