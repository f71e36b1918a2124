package org.groundnote.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.love;
import static org.groundnote.Groundnote.rayleigh;
import static org.groundnote.Groundnote.readModel;
import static org.groundnote.Groundnote.shTransfer;
import static org.groundnote.testing.Checks.misfit;
import static org.groundnote.testing.Reference.column;
import static org.groundnote.testing.Reference.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundnote.Groundnote;
import org.groundnote.core.Curve;
import org.groundnote.io.internal.Json;
import org.groundnote.testing.Reference;
import org.json.JSONArray;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Independent results, with the tolerances of the reference folders. */
class EarthReferenceTest {
  private static LayeredModel model(String name) {
    return readModel(Reference.file("dispersion/" + name + ".model.csv"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "deep_basin",
        "gradient",
        "high_poisson",
        "low_velocity_layer",
        "soft_over_rock",
        "stiff_crust",
        "two_channels",
        "very_strong_contrast",
        "weak_contrast",
        "geopsy_0",
        "geopsy_1",
        "geopsy_2"
      })
  void noModeIsMissingExtraOrMisnumbered(String name) {
    String file = "dispersion/" + name + ".curves.csv";
    double[] frequencies = column(file, "frequency_hz");
    var curves =
        Reference.rows(file).stream()
            .collect(Collectors.groupingBy(row -> row.get("wave") + " " + row.get("mode")));
    boolean geopsy = name.startsWith("geopsy");
    for (String wave : geopsy ? List.of("rayleigh") : List.of("rayleigh", "love")) {
      DispersionResult result =
          wave.equals("love") ? love(model(name), frequencies) : rayleigh(model(name), frequencies);
      for (int mode = 0; mode < (geopsy ? curves.size() : 4); mode++) {
        List<Map<String, String>> rows = curves.getOrDefault(wave + " " + mode, List.of());
        Curve phase = result.phaseVelocity(mode);
        Curve group = result.groupVelocity(mode);
        if (!geopsy) {
          assertThat(phase.x())
              .as(wave + mode)
              .isEqualTo(rows.stream().mapToDouble(row -> number(row, "frequency_hz")).toArray());
        }
        for (Map<String, String> row : rows) {
          double f = number(row, "frequency_hz");
          assertThat(phase.at(f))
              .as("%s", row)
              .isCloseTo(
                  number(row, geopsy ? "geopsy_phase_m_s" : "phase_m_s"), withinPercentage(1e-3));
          if (!geopsy) {
            assertThat(group.at(f) / number(row, "group_m_s"))
                .as("%s", row)
                .isCloseTo(1, within(1e-3));
          }
          if (!row.getOrDefault("ellipticity", "").isEmpty()) {
            assertThat(result.ellipticity(mode).at(f) / number(row, "ellipticity"))
                .as("%s", row)
                .isCloseTo(1, within(1e-3));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"deep_basin", "gradient", "soft_over_rock", "weak_contrast"})
  void theDiffuseFieldMatchesAContourIntegral(String name) {
    String file = "dispersion/" + name + ".diffuse_hv.csv";
    var hv = Groundnote.theoreticalHvsr(model(name), column(file, "frequency_hz"));
    assertThat(misfit(hv.diffuseField().y(), column(file, "hv_contour"), 100)).isLessThan(0.01);
    // Two points lie within 3 % of the ellipticity's pole, where HV-DFA's own error is magnified.
    for (Map<String, String> row : Reference.rows(file)) {
      double expected = number(row, "hv_surface_waves_only");
      if (!(name.equals("deep_basin") && expected > 100)) {
        assertThat(hv.diffuseFieldWithoutBodyWaves().at(number(row, "frequency_hz")))
            .isCloseTo(expected, withinPercentage(0.1));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"deep_basin", "low_velocity_layer", "soft_over_rock"})
  void transferFunctionsMatchInSizeAndPhase(String name) {
    String file = "site-response/linear/" + name + ".sh_tf.csv";
    for (TransferSettings.Motion input : TransferSettings.Motion.values()) {
      Map.of(
              "1p2iD",
              TransferSettings.Modulus.SIMPLE,
              "dormieux",
              TransferSettings.Modulus.UNIT_SIZE)
          .forEach(
              (suffix, modulus) -> {
                var result =
                    shTransfer(
                        model(name).withDamping(0.02, 0.005),
                        column(file, "frequency_hz"),
                        TransferSettings.defaults().withInput(input).withModulus(modulus));
                String heading = input.name().toLowerCase(Locale.ROOT) + "_" + suffix;
                assertThat(misfit(result.curve().y(), column(file, heading), 100)).isLessThan(1e-5);
                assertThat(result.phase().y())
                    .containsExactly(column(file, heading + "_phase_rad"), within(1e-5));
              });
    }
  }

  @Test
  void fourHundredLayersMatchNrattle() {
    String file = "site-response/linear/nrattle.tf.csv";
    assertThat(
            misfit(
                shTransfer(
                        readModel(Reference.file("site-response/linear/nrattle.model.csv")),
                        column(file, "frequency_hz"))
                    .curve()
                    .y(),
                column(file, "nrattle"),
                100))
        .isLessThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.5", "1, 1", "2, 0.5"})
  void quarterWavelengthAmplificationMatchesPublishedProfiles(int index, double shareOfLowerValue) {
    JSONObject published =
        new JSONArray(
                String.join("", Reference.lines("site-response/linear/quarter_wavelength.json")))
            .getJSONObject(index);
    List<double[]> site =
        Stream.of("depth", "velocity", "density")
            .map(
                key ->
                    DoubleStream.of(Json.numbers(published.getJSONObject("site"), key))
                        .map(v -> 1000 * v)
                        .toArray())
            .toList();
    var layers = new ArrayList<Layer>();
    int last = site.get(0).length - 1;
    for (int i = 0; i < last; i++) {
      // Twenty steps stand for a linear gradient; one profile holds each value above its depth.
      for (int step = 0; step < 20 && site.get(0)[i + 1] > site.get(0)[i]; step++) {
        double share = shareOfLowerValue == 1 ? 1 : (step + 0.5) / 20;
        double vs = site.get(1)[i] + share * (site.get(1)[i + 1] - site.get(1)[i]);
        layers.add(
            new Layer(
                (site.get(0)[i + 1] - site.get(0)[i]) / 20,
                2 * vs,
                vs,
                site.get(2)[i] + share * (site.get(2)[i + 1] - site.get(2)[i])));
      }
    }
    layers.add(new Layer(0, 2 * site.get(1)[last], site.get(1)[last], site.get(2)[last]));
    double[] f = Json.numbers(published, "freqs");
    Curve curve = LayeredModel.of(layers).quarterWavelengthAmplification(f);
    assertThat(
            misfit(
                DoubleStream.of(f).map(curve::at).toArray(),
                Json.numbers(published, "crustal_amp"),
                100))
        .isLessThan(0.015);
  }
}
