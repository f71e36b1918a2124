package org.groundnote.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.misfit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Grids;
import org.groundnote.io.internal.RecordingReader;
import org.groundnote.io.internal.table.TableReader;
import org.groundnote.testing.Reference;
import org.groundnote.waveform.Recording;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/** The real array, whole and with its transients, against the site's curve and ObsPy. */
class WellingtonTest {
  private static Recording noise;
  private static Table positions;
  private static SensorArray array;

  @BeforeAll
  static void read() {
    noise = RecordingReader.read(Reference.file("array") + "/*.miniseed");
    positions = TableReader.stations(Reference.file("array/coordinates.csv"));
    array = SensorArray.of(noise, positions);
  }

  @Test
  void everyMethodFollowsThePublishedCurveByDefault() {
    Curve site = DispersionCurves.read(Reference.file("array/nz_wghs_rayleigh_0.txt"));
    assertThat(
            misfit(
                site.y(), Reference.column("array/site_dispersion_curve.csv", "velocity_m_s"), 100))
        .isLessThan(1e-5);
    ArraySettings usual = ArraySettings.defaults();
    double[] band = Grids.logSpaced(3.9, 8.6, 40);
    for (ArrayDispersion result :
        List.of(
            SpacResult.esac(array, usual),
            SpacResult.spac(array, usual),
            FkResult.beamforming(array, usual),
            FkResult.capon(array, usual))) {
      double m =
          misfit(
              DoubleStream.of(band).map(result.curve()::at).toArray(),
              DoubleStream.of(band).map(site::at).toArray(),
              100);

      assertThat(m).as(result.method).isLessThan(0.1);
      assertThat(String.join(" ", result.warnings())).contains("transients", "STN14", "STN18");
    }
    assertThat(2 * array.resolutionLimitRadPerM())
        .as("Geopsy's kmin")
        .isCloseTo(0.103076, withinPercentage(1));
  }

  @Test
  void beamformingFollowsObsPy() {
    String file = "array/obspy_beamforming_quartiles.csv";
    Curve theirs =
        Curve.of(Reference.column(file, "frequency_hz"), Reference.column(file, "v50_m_s"))
            .between(3.89, 8.63);
    ArraySettings settings = ArraySettings.defaults().withFrequencies(theirs.x());
    for (ArraySettings each :
        List.of(
            settings, settings.withVelocitiesMPerS(125, 4000).withSlownessStepSecondsPerKm(0.1))) {
      double m = misfit(FkResult.beamforming(array, each).ofWindows().y(), theirs.y(), 100);

      assertThat(m).isLessThan(0.05);
    }
  }

  @Test
  void faultySensorsAreNamedAndTheCurveSurvives() {
    Recording spoilt =
        Recording.of(
            noise.select("Z").traces().stream()
                .map(
                    t ->
                        switch (t.station()) {
                          case "STN11" ->
                              t.withSamples(
                                  t.start(),
                                  100,
                                  t.size(),
                                  out -> Arrays.setAll(out, i -> -t.view().get(i)));
                          case "STN12" ->
                              t.withSamples(t.start(), 100, t.size(), out -> Arrays.fill(out, 7));
                          case "STN15" -> t.withStart(t.start().plusSeconds(86400));
                          default -> t;
                        })
                .toList());
    SpacResult result =
        SpacResult.esac(
            SensorArray.of(
                spoilt, positions.dropWhere(positions.stringColumn("station").isEqualTo("STN16"))),
            ArraySettings.defaults());
    assertThat(String.join(" ", result.warnings()))
        .contains(
            "STN11 is reversed",
            "STN12 is dead",
            "STN15 does not overlap",
            "STN16 has no position");
    assertThat(result.ofAverage().at(6)).isCloseTo(245, withinPercentage(10));
  }
}
