package org.groundnote.pitfalls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.Groundnote.array;
import static org.groundnote.Groundnote.capon;
import static org.groundnote.Groundnote.correlate;
import static org.groundnote.Groundnote.esac;
import static org.groundnote.Groundnote.fk;
import static org.groundnote.Groundnote.phaseVelocities;
import static org.groundnote.Groundnote.spac;
import static org.groundnote.pitfalls.Inputs.LAYOUT;
import static org.groundnote.pitfalls.Inputs.THREE_BANDS;
import static org.groundnote.pitfalls.Inputs.noise;
import static org.groundnote.pitfalls.Inputs.verticals;
import static org.groundnote.pitfalls.Inputs.warningsOf;
import static org.groundnote.testing.Checks.refused;

import java.util.List;
import org.groundnote.array.ArrayDispersion;
import org.groundnote.array.CorrelationSettings;
import org.groundnote.array.Correlations;
import org.groundnote.array.FkResult;
import org.groundnote.array.SensorArray;
import org.junit.jupiter.api.Test;

class DegenerateArraysTest {
  private static List<ArrayDispersion> everyMethod(SensorArray array) {
    return List.of(
        spac(array, THREE_BANDS),
        esac(array, THREE_BANDS),
        fk(array, THREE_BANDS),
        capon(array, THREE_BANDS));
  }

  @Test
  void theSameSignalEverywhereHasNoVelocityAndNoDirection() {
    SensorArray array = array(verticals(s -> noise(1)), LAYOUT);
    for (ArrayDispersion result : everyMethod(array)) {
      assertThat(result.toString()).contains("no valid band");
      assertThat(warningsOf(result)).contains("direction are undefined");
      refused(result::curve, "no frequency with a clear velocity");
      if (result instanceof FkResult waves) {
        refused(() -> waves.backAzimuthsDegrees(6), "direction is undefined");
        refused(waves::plotBackAzimuths, "direction is undefined");
      }
    }
    Correlations pairs = correlate(array, CorrelationSettings.defaults().withWindowSeconds(10));
    refused(() -> phaseVelocities(pairs, new double[] {4, 6, 9}).curve(), "No ");
  }

  @Test
  void unrelatedNoiseHasNoVelocity() {
    for (ArrayDispersion result : everyMethod(array(verticals(Inputs::noise), LAYOUT))) {
      assertThat(result.toString()).contains("no valid band");
      refused(result::curve, "no frequency with a clear velocity");
    }
  }
}
