package org.groundnote.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import org.groundnote.testing.Checks;
import org.junit.jupiter.api.Test;

class TrellisTest {
  @Test
  void oneModelHasAPanelForEachDepth() {
    assertThat(
            Trellis.of(GroundMotionModels.ullah2016())
                .withDepthsKm(10, 30)
                .withMagnitudes(6, 8)
                .plot()
                .altText())
        .contains(
            "10 km deep. Chart of Intensity against Epicentral distance (km): M 6",
            "30 km deep",
            "M 8")
        .doesNotContain("dashed");
  }

  @Test
  void severalModelsShareAPanelAndShowWhereTheyAreOutOfRange() {
    Trellis trellis = Trellis.of(GroundMotionModels.boore2014(), GroundMotionModels.sadigh1997());
    assertThat(trellis.plotAgainstMagnitude().altText())
        .contains("dashed", "30 km. Chart of PGA (g) against Magnitude: Boore", "Sadigh");
    assertThat(trellis.plotSpectra().altText())
        .contains("M 7, 100 km. Chart of SA (g)")
        .doesNotContain("dashed");
  }

  @Test
  void aModelOfOnesOwnGetsTheChosenInputs() {
    var seen = new HashSet<String>();
    GroundMotionModel own =
        GroundMotionModel.of(
            "Own",
            Distance.RUPTURE,
            (measure, s) -> {
              seen.add(
                  measure
                      + " "
                      + s.magnitude()
                      + " "
                      + s.depthKm()
                      + " "
                      + s.rakeDegrees()
                      + " "
                      + s.vs30());
              return new Prediction(1, 0.5);
            });
    Trellis.of(own)
        .withMeasure(Measure.PGV)
        .withMagnitudes(5.5)
        .withDepthsKm(7)
        .withRakeDegrees(90)
        .withVs30(300)
        .plot()
        .toImage(1);
    assertThat(seen).containsExactly("PGV 5.5 7.0 90.0 300.0");
  }

  @Test
  void badInputIsRefused() {
    Trellis trellis = Trellis.of(GroundMotionModels.ullah2016());
    Checks.refused(Trellis::of, "number of models");
    Checks.refused(trellis::withMagnitudes, "number of magnitudes");
    Checks.refused(() -> trellis.withDepthsKm(-1), "depth");
    Checks.refused(trellis::plotSpectra, "does not predict SA");
  }
}
