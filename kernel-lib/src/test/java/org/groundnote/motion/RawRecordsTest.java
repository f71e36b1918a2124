package org.groundnote.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.intensityMeasures;
import static org.groundnote.Groundnote.read;
import static org.groundnote.Groundnote.responseSpectrum;
import static org.groundnote.Groundnote.rotD50;
import static org.groundnote.testing.Checks.misfit;
import static org.groundnote.testing.Quakes.plus;
import static org.groundnote.testing.Quakes.warns;
import static org.groundnote.waveform.Unit.METRES;
import static org.groundnote.waveform.Unit.METRES_PER_SECOND;
import static org.groundnote.waveform.Unit.METRES_PER_SECOND_SQUARED;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Statistics;
import org.groundnote.testing.Quakes;
import org.groundnote.testing.Reference;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.junit.jupiter.api.Test;

class RawRecordsTest {
  private static final ResponseSpectrumSettings FEW =
      ResponseSpectrumSettings.defaults().withPeriodsSeconds(0.01, 0.1, 0.3, 1, 3, 10);

  private static double[] psa(Trace trace) {
    return responseSpectrum(trace, FEW).psa().y();
  }

  private static double[] measures(Trace trace) {
    IntensityMeasures found = intensityMeasures(trace);
    return new double[] {
      found.pga(),
      found.pgv(),
      found.ariasIntensity(),
      found.cav(),
      found.durationSeconds(),
      found.housnerIntensityM(0.5, 1)
    };
  }

  @Test
  void theOffsetOfAKnetRecordIsRemovedAndNamed() throws URISyntaxException {
    Recording record = read(Path.of(getClass().getResource("knet_offset.EW").toURI()).toString());
    assertThat(record.trace(0).samples()[0]).isCloseTo(0.08, within(1e-4));
    // pyrotd gives 0.00167, with its ringing wrapped around; the header gives the peak.
    assertThat(responseSpectrum(record).psa().at(1)).isCloseTo(0.00167, withinPercentage(1));
    assertThat(intensityMeasures(record).pga()).isCloseTo(0.03998, withinPercentage(0.1));
    warns(responseSpectrum(record), "offset of 0.08 m/s²", "removed");
    warns(intensityMeasures(record), "offset");
    assertThat(responseSpectrum(record.highpass(0.2)).warnings())
        .singleElement()
        .asString()
        .contains("high-passed at 0.2 Hz");
  }

  @Test
  void processedRecordsAreQuietAndAnOffsetOnThemIsRemovedOrWarnedOf() throws IOException {
    try (Stream<Path> files = Files.list(Reference.file("accelerograms/records"))) {
      List<Path> all = files.sorted().toList();
      assertThat(all).hasSize(70);
      for (Path file : all) {
        Recording record = read(file.toString());
        IntensityMeasures plain = intensityMeasures(record);
        assertThat(plain.warnings()).as(file.toString()).isEmpty();
        assertThat(responseSpectrum(record, FEW).warnings()).as(file.toString()).isEmpty();
        for (double ramp : new double[] {0.3, -3, 300}) {
          var raised =
              intensityMeasures(
                  plus(record.trace(0), i -> ramp * plain.pgv() / record.durationSeconds()));
          if (Math.abs(raised.pgv() / plain.pgv() - 1) > 0.02) {
            assertThat(ramp).as(file.toString()).isLessThan(300);
            warns(raised, "drifts");
          }
        }
      }
    }
  }

  @Test
  void periodsBeyondAHighPassAreWarnedOf() {
    Recording pair =
        Recording.of(
            List.of(Quakes.acceleration(1), Quakes.of(2, "HNN", METRES_PER_SECOND_SQUARED)));
    Recording filtered = pair.bandpass(0.5, 20).highpass(0.2).cut(1, 39).resample(50).rotate(30);
    assertThat(filtered.trace(0).highpassHz()).isEqualTo(0.5);
    warns(responseSpectrum(filtered.trace(0)), "high-passed at 0.5 Hz", "beyond 2 s");
    warns(rotD50(filtered, FEW.withPeriodsSeconds(1, 3)), "high-passed at 0.5 Hz");
    warns(intensityMeasures(filtered.trace(0)), "high-passed at 0.5 Hz");
    Trace gently = pair.highpass(0.1).trace(0);
    assertThat(responseSpectrum(gently).warnings()).isEmpty();
    assertThat(Quakes.notices(() -> intensityMeasures(gently).housnerIntensityM(1, 20)))
        .contains("high-passed at 0.1 Hz");
  }

  @Property(tries = 4, seed = "1")
  void anOffsetDoesNotMatter(@ForAll long seed, @ForAll @IntRange(min = -2, max = 2) int power) {
    for (Unit unit : List.of(METRES_PER_SECOND_SQUARED, METRES_PER_SECOND, METRES)) {
      Trace trace = Quakes.of(seed, "HNE", unit);
      Trace raised = plus(trace, i -> Math.pow(10, power));
      assertThat(misfit(psa(raised), psa(Quakes.acceleration(seed)), 100)).isLessThan(1e-4);
      assertThat(misfit(measures(raised), measures(trace), 100)).isLessThan(1e-6);
    }
  }

  @Property(tries = 4, seed = "2")
  void aGainAUnitASignAndASilentStartDoNotMatter(@ForAll long seed) {
    Trace trace = Quakes.acceleration(seed);
    Trace inGal = Recording.of(trace).scaled(-100).trace(0).withUnit(Unit.UNKNOWN).withUnit("gal");
    Trace later =
        inGal.withSamples(Instant.EPOCH, 100, 5000, out -> inGal.view().get(out, 1000, 4000));
    assertThat(misfit(psa(later), psa(trace), 100)).isLessThan(1e-9);
    assertThat(misfit(measures(later), measures(trace), 100)).isLessThan(1e-9);
    assertThat(
            misfit(
                MathArrays.scale(1e9, psa(Recording.of(trace).scaled(1e-9).trace(0))),
                psa(trace),
                100))
        .isLessThan(1e-9);
    assertThat(responseSpectrum(later, FEW).warnings()).isEmpty();
    assertThat(responseSpectrum(trace).psa().at(0.3))
        .isCloseTo(psa(trace)[2], withinPercentage(1e-6));
  }

  @Property(tries = 3, seed = "3")
  void rotDIgnoresOffsetsOrderAndTheSensorsAzimuth(
      @ForAll long seed, @ForAll @IntRange(max = 359) int degrees) {
    Trace north = Quakes.acceleration(seed).withChannel("HNN");
    Trace east = Quakes.acceleration(seed + 1);
    ResponseSpectrum other =
        rotD50(Recording.of(plus(east, i -> 2), plus(north, i -> -0.1)).rotate(degrees), FEW);
    assertThat(misfit(other.psa().y(), rotD50(Recording.of(north, east), FEW).psa().y(), 100))
        .isLessThan(1e-4);
    warns(other, "offset");
  }

  @Test
  void theVelocityOfAFilteredRecordNeedNotStartAtZero() {
    Recording part = Recording.of(Quakes.acceleration(3)).highpass(0.2).cut(18.1, 40);
    double exact =
        Statistics.peak(Quakes.of(3, "HNE", METRES_PER_SECOND).slice(1810, 4000).samples());
    assertThat(intensityMeasures(part).pgv()).isCloseTo(exact, withinPercentage(2));
    assertThat(intensityMeasures(part).warnings())
        .singleElement()
        .asString()
        .contains("starts in strong shaking");
  }

  @Test
  void faultsOfTheRecordAreNamed() {
    var dice = new Random(1);
    Trace trace = plus(Quakes.acceleration(1), i -> 1e-3 * dice.nextGaussian());
    Trace clipped =
        plus(trace, i -> Math.max(-0.4, Math.min(0.4, trace.view().get(i))) - trace.view().get(i));
    warns(responseSpectrum(clipped, FEW), "HNE", "clipped");
    warns(intensityMeasures(plus(trace, i -> i == 3500 ? 9 : 0)), "spike");
    warns(responseSpectrum(plus(trace, i -> i > 2000 ? 0.05 : 0), FEW), "drifts", "baseline");
    Trace dead = plus(trace, i -> -trace.view().get(i)).withChannel("HNN");
    warns(rotD50(Recording.of(trace, dead), FEW), "HNN", "dead");
    warns(
        rotD50(Recording.of(trace, trace.withChannel("HNN").withStart(trace.timeOf(2500))), FEW),
        "both cover");
  }

  @Test
  void periodsBeyondTheRecordAreWarnedOf() {
    Recording record = Recording.of(Quakes.acceleration(1));
    warns(responseSpectrum(record.resample(10), FEW), "10 samples a second");
    warns(intensityMeasures(record.resample(10)), "too low");
    warns(responseSpectrum(record, FEW.withPeriodsSeconds(1, 60)), "lasts only 40 s");
    assertThat(responseSpectrum(record, FEW.withPeriodsSeconds(3, 10)).toString())
        .contains("end of the periods");
    assertThat(Quakes.notices(() -> responseSpectrum(record, FEW).housnerIntensityM(0.1, 2.5)))
        .contains("too far apart");
    assertThat(Quakes.notices(() -> intensityMeasures(record).housnerIntensityM())).isEmpty();
  }
}
