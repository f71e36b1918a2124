package org.groundnote.pitfalls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.Groundnote.array;
import static org.groundnote.Groundnote.correlate;
import static org.groundnote.Groundnote.ehv;
import static org.groundnote.Groundnote.esac;
import static org.groundnote.Groundnote.groundResponses;
import static org.groundnote.Groundnote.halfSpace;
import static org.groundnote.Groundnote.hvsr;
import static org.groundnote.Groundnote.hvsrCurves;
import static org.groundnote.Groundnote.model;
import static org.groundnote.Groundnote.psd;
import static org.groundnote.Groundnote.spectra;
import static org.groundnote.Groundnote.survey;
import static org.groundnote.pitfalls.Inputs.LAYOUT;
import static org.groundnote.pitfalls.Inputs.SOIL;
import static org.groundnote.pitfalls.Inputs.THREE_BANDS;
import static org.groundnote.pitfalls.Inputs.noise;
import static org.groundnote.pitfalls.Inputs.shaking;
import static org.groundnote.pitfalls.Inputs.verticals;
import static org.groundnote.pitfalls.Inputs.warningsOf;
import static org.groundnote.pitfalls.Inputs.withNaN;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groundnote.array.CorrelationSettings;
import org.groundnote.array.Correlations;
import org.groundnote.array.SensorArray;
import org.groundnote.earthquake.Earthquake;
import org.groundnote.earthquake.EarthquakeSet;
import org.groundnote.earthquake.RatioSettings;
import org.groundnote.earthquake.SpectraSettings;
import org.groundnote.earthquake.SpectralRatios;
import org.groundnote.geo.Place;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.noise.PsdResult;
import org.groundnote.noise.PsdSettings;
import org.groundnote.plot.CurveSet;
import org.groundnote.soil.SoilCurves;
import org.groundnote.soil.SoilSettings;
import org.groundnote.soil.SoilSuite;
import org.groundnote.soil.SuiteSettings;
import org.groundnote.survey.SurveyResult;
import org.groundnote.survey.SurveySettings;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One NaN or one constant channel is named, and costs a batch no more than its own part. */
class BatchesTest {
  private static final HvsrSettings SHORT = HvsrSettings.defaults().withWindowSeconds(10);
  private static final Recording SITE = Signals.site().cut(0, 119.99);

  private static Recording site(String name, double[] vertical) {
    return Signals.recording(SITE.trace(0).samples(), SITE.trace(1).samples(), vertical)
        .withStation(name);
  }

  private static final Recording SOUND = site("P1", noise(1));
  private static final Recording NAN = site("P2", withNaN(noise(2), 3500));
  private static final Recording CONSTANT = site("P3", new double[12_000]);

  @Test
  void aSurvey(@TempDir Path root) throws IOException {
    for (Recording site : List.of(SOUND, NAN, CONSTANT)) {
      site.save(root.resolve("field/" + site.stations().get(0) + ".mseed"));
    }
    Path sites =
        Files.writeString(
            root.resolve("sites.csv"), "site,lat,lon\nP1,42,74\nP2,42.1,74\nP3,42,74.1\n");
    SurveyResult result =
        survey(
            root.resolve("field").toString(),
            sites.toString(),
            SurveySettings.defaults().withHvsr(SHORT));
    assertThat(result.curves().sites()).containsExactly("P1");
    assertThat(warningsOf(result)).contains("P2.mseed", "NaN", "P3.mseed", "constant");
  }

  @Test
  void theCurvesOfManySites() {
    CurveSet curves = hvsrCurves(NAN.and(SOUND).and(CONSTANT), SHORT);
    assertThat(curves.sites()).containsExactly("P1");
    assertThat(curves.curve("P1").y()).isEqualTo(hvsr(SOUND, SHORT).curve().y());
    assertThat(warningsOf(curves)).contains("P2 is left out", "NaN", "P3 is left out", "constant");
    refused(() -> hvsrCurves(NAN.and(CONSTANT), SHORT), "P2", "NaN");
  }

  @Test
  void theSpectraOfManyChannels() {
    PsdResult result =
        psd(
            SOUND.and(NAN).and(CONSTANT).select("Z").withUnit("m/s"),
            PsdSettings.defaults().withSegmentSeconds(20));
    assertThat(result.ids()).containsExactly("XX.P1..HHZ", "XX.P2..HHZ");
    assertThat(warningsOf(result)).contains("XX.P2..HHZ", "XX.P3..HHZ");
  }

  @Test
  void anEarthquakeAtManyStations() {
    EarthquakeSet set =
        EarthquakeSet.of(
                List.of(new Earthquake("A", Signals.START.plusSeconds(25), 46.2, 13, 10, 3)),
                Stream.of("P1", "P2", "P3").map(name -> new Place(name, 46, 13)).toList(),
                SOUND.and(NAN).and(CONSTANT))
            .withTravelTimes(model(halfSpace(6000, 3500, 2700)));
    SpectralRatios ratios =
        ehv(
            spectra(set, SpectraSettings.defaults().withWindowSeconds(10))
                .withMinimumSignalToNoise(0),
            RatioSettings.defaults().withMinimumEvents(1));
    assertThat(ratios.table().stringColumn("station").asList()).containsOnly("P1");
    assertThat(warningsOf(ratios)).contains("A at P2", "A at P3");
  }

  @Test
  void theSensorsOfAnArray() {
    SensorArray array =
        array(
            verticals(
                s -> s == 1 ? withNaN(noise(s), 3500) : s == 2 ? new double[12_000] : noise(s)),
            LAYOUT);
    assertThat(warningsOf(array)).contains("S1 has 1 sample", "S2 is dead");
    assertThat(esac(array, THREE_BANDS).coefficient(0).size()).isEqualTo(3);
    assertThat(
            correlate(array, CorrelationSettings.defaults().withWindowSeconds(10))
                .curve("S0", "S1")
                .y())
        .doesNotContain(Double.NaN, 0);
  }

  @Test
  void theHoursOfACorrelation() {
    CorrelationSettings settings = CorrelationSettings.defaults().withWindowSeconds(10);
    Function<String, SensorArray> hour =
        name -> array(verticals(s -> name.equals("noon") ? noise(s) : new double[12_000]), LAYOUT);
    Correlations found = correlate(List.of("dawn", "noon", "dusk"), hour, settings);
    assertThat(found.curve("S0", "S1").y())
        .isEqualTo(correlate(hour.apply("noon"), settings).curve("S0", "S1").y());
    assertThat(warningsOf(found)).contains("Part 1 of 3 is left out", "Part 3 of 3", "dead");
    refused(() -> correlate(List.of("dawn", "dusk"), hour, settings), "dead");
  }

  @Test
  void theMotionsOfASuite() {
    Trace sound = shaking("R1", 0.1, "g");
    Trace nan =
        Signals.trace("HNE", withNaN(sound.samples(), 99)).withId("XX.R2..HNE").withUnit("m/s2");
    SuiteSettings once =
        SuiteSettings.defaults()
            .withProfiles(0)
            .withScales(1)
            .withPeriodsSeconds(0, 0.4)
            .withAnalysis(SoilSettings.defaults().linear());
    SoilCurves soil = SoilCurves.darendeli(15, 1);
    SoilSuite suite =
        groundResponses(SOIL, soil, Recording.of(nan, sound, shaking("R3", 0, "g")), once);
    assertThat(suite.table().rowCount()).isEqualTo(1);
    assertThat(warningsOf(suite)).contains("XX.R2..HNE", "NaN", "XX.R3..HNE", "zeros");
    refused(() -> groundResponses(SOIL, soil, Recording.of(nan), once), "XX.R2..HNE");
  }
}
