package org.groundnote.pitfalls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.cluster;
import static org.groundnote.Groundnote.groundResponse;
import static org.groundnote.Groundnote.hvsr;
import static org.groundnote.Groundnote.intensityMeasures;
import static org.groundnote.Groundnote.peaks;
import static org.groundnote.Groundnote.readCurve;
import static org.groundnote.Groundnote.responseSpectrum;
import static org.groundnote.Groundnote.rotD50;
import static org.groundnote.Groundnote.sources;
import static org.groundnote.Groundnote.weightByHvsr;
import static org.groundnote.pitfalls.Inputs.SOIL;
import static org.groundnote.pitfalls.Inputs.shaking;
import static org.groundnote.pitfalls.Inputs.warningsOf;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Curve;
import org.groundnote.core.Result;
import org.groundnote.geo.Place;
import org.groundnote.hazard.Magnitudes;
import org.groundnote.hazard.SeismicSource;
import org.groundnote.hvsr.Horizontals;
import org.groundnote.hvsr.HvsrResult;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.plot.CurveSet;
import org.groundnote.soil.SoilCurves;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Units, definitions and locales. */
class ConventionsTest {
  @Test
  void centimetresTakenForGAreQuestionedByEveryMethod() {
    for (String unit : List.of("cm/s2", "g")) {
      Trace east = shaking("R1", 150, unit);
      for (Result result :
          List.of(
              responseSpectrum(east),
              intensityMeasures(east),
              rotD50(Recording.of(east, east.withChannel("HNN"))))) {
        assertThat(warningsOf(result).contains("Check its unit")).isEqualTo(unit.equals("g"));
      }
    }
    refused(
        () -> groundResponse(SOIL, SoilCurves.elastic(), shaking("R1", 150, "g")),
        "XX.R1..HNE",
        "Check its unit");
  }

  @Test
  void bothKindsOfF0AndTheHorizontalsAreLabelled() {
    for (Horizontals rule : List.of(Horizontals.geometricMean(), Horizontals.quadraticMean())) {
      HvsrResult hv = hvsr(Signals.site(), HvsrSettings.defaults().withHorizontals(rule));
      String word = rule.equals(Horizontals.geometricMean()) ? "geometric" : "quadratic";
      assertThat(hv.toString())
          .contains(
              "(peak of the mean curve)",
              "Peaks of the windows",
              word + " mean of the horizontals");
      assertThat(hv.provenance().toString()).contains(word + " mean");
    }
  }

  private static List<String> outputs(Locale locale, Path folder) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(locale);
    try {
      Recording site = Signals.site().cut(0, 120);
      HvsrResult hv = hvsr(site);
      Map<String, Consumer<Path>> writers = new TreeMap<>();
      Stream.of("hv.csv", "hv.hv", "hv.json").forEach(name -> writers.put(name, hv::save));
      Stream.of("site.csv", "site.saf").forEach(name -> writers.put(name, site.cut(0, 1)::save));
      Stream.of("soil.csv", "soil.model").forEach(name -> writers.put(name, SOIL::save));
      var source =
          SeismicSource.point(
              new Place("Izmit", 40.7, 29.9), Magnitudes.gutenbergRichter(3.5, 0.9, 5, 7.5));
      writers.put("sources.xml", sources(source)::save);
      var texts = new ArrayList<>(List.of(hv.toString(), hv.plot().altText(), SOIL.toString()));
      for (var writer : writers.entrySet()) {
        writer.getValue().accept(folder.resolve(writer.getKey()));
        texts.add(Files.readString(folder.resolve(writer.getKey())));
      }
      return texts;
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void outputIsTheSameInItalianAndTurkish(@TempDir Path folder) throws IOException {
    List<String> plain = outputs(Locale.ROOT, folder);
    assertThat(outputs(Locale.ITALY, folder)).isEqualTo(plain);
    assertThat(outputs(Locale.forLanguageTag("tr-TR"), folder)).isEqualTo(plain);
  }

  @Test
  void aPlainCurveOfAnotherProgramServesAsOurs(@TempDir Path folder) throws IOException {
    Curve ours = hvsr(Signals.site()).curve();
    String text =
        IntStream.range(0, ours.size())
            .mapToObj(i -> ours.x()[i] + " " + ours.y()[i] + "\n")
            .collect(Collectors.joining());
    Curve plain = readCurve(Files.writeString(folder.resolve("theirs.txt"), text));
    assertThat(peaks(plain).get(0).frequencyHz()).isEqualTo(peaks(ours).get(0).frequencyHz());
    Recording rock = Recording.of(shaking("R1", 0.1, "g"));
    assertThat(weightByHvsr(rock, plain).trace(0).samples())
        .isEqualTo(weightByHvsr(rock, ours).trace(0).samples());
    CurveSet mixed = CurveSet.of("H/V", List.of(ours.withLabel("A"), plain.withLabel("B")));
    assertThat(cluster(mixed, 1).mean(1).at(2)).isCloseTo(ours.at(2), withinPercentage(1));
  }
}
