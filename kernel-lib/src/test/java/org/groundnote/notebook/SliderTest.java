package org.groundnote.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.halfSpace;
import static org.groundnote.Groundnote.layer;
import static org.groundnote.Groundnote.logSpaced;
import static org.groundnote.Groundnote.model;
import static org.groundnote.Groundnote.shTransfer;
import static org.groundnote.Groundnote.slider;
import static org.groundnote.testing.Checks.refused;

import org.groundnote.earth.TransferResult;
import org.junit.jupiter.api.Test;

class SliderTest {
  private static TransferResult response(double thicknessM) {
    var site = model(layer(thicknessM, 500, 200, 1900), halfSpace(2000, 1000, 2500));
    return shTransfer(site, logSpaced(0.5, 6, 400));
  }

  @Test
  void eachPositionHoldsTheResultOfItsValue() {
    Slider slider = slider("Thickness (m)", SliderTest::response, 25, 50);
    // f0 = Vs / 4H
    assertThat(((TransferResult) slider.frames().get(0)).f0()).isCloseTo(2, withinPercentage(1));
    assertThat(((TransferResult) slider.frames().get(1)).f0()).isCloseTo(1, withinPercentage(1));
    assertThat(slider.plot().altText()).contains("Thickness (m): 25.", "Thickness (m): 50.");
  }

  @Test
  void tooFewOrTooManyValuesAreRefused() {
    refused(() -> slider("H", SliderTest::response, 25), "values");
    refused(() -> slider("H", SliderTest::response, logSpaced(1, 9, 41)), "values");
    refused(() -> slider("H", SliderTest::response, 25, Double.NaN), "NaN");
  }
}
