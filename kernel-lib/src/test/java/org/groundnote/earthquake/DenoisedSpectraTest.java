package org.groundnote.earthquake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Place;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;

/** A pulse whose horizontals are four times its vertical, in noise that is alike on all three. */
class DenoisedSpectraTest {
  private static final SpectraSettings LONG =
      SpectraSettings.defaults().withWindowSeconds(60).withFrequencies(4, 5, 6, 25);

  private static Trace component(String channel, double amplitude, long seed) {
    double[] noise = Signals.white(seed, 12_000);
    return Signals.trace(
        channel,
        Statistics.tabulate(
            noise.length,
            i ->
                noise[i]
                    + amplitude
                        * Math.cos(0.1 * Math.PI * i)
                        * Math.exp(-Math.pow((i - 5000) / 15.0, 2))));
  }

  private static EarthquakeSet set(double fromSeconds) {
    var place = new Place("P1", 46, 13);

    return EarthquakeSet.of(
            List.of(new Earthquake("A", Signals.START.plusSeconds(38), 46.2, 13, 10, 3)),
            List.of(place),
            Recording.of(component("HHN", 8, 11), component("HHE", 8, 22), component("HHZ", 2, 33))
                .cut(fromSeconds, 120))
        .withTravelTimes(LayeredModel.of(List.of(new Layer(0, 6000, 3500, 2700))));
  }

  private static Curve hv(EarthquakeSpectra spectra) {
    return SpectralRatios.ehv(spectra, RatioSettings.defaults().withMinimumEvents(1)).curve("P1");
  }

  @Test
  void denoisingRecoversTheRatioThatTheNoiseOfALongWindowHides() {
    var denoised = EarthquakeSpectra.of(set(0), LONG.withDenoising());
    double raw = hv(EarthquakeSpectra.of(set(0), LONG).withMinimumSignalToNoise(0)).at(5);
    Curve found = hv(denoised.withMinimumSignalToNoise(0.5));
    assertThat(Math.abs(found.at(5) - 4)).isLessThan((4 - raw) / 2);
    assertThat(found.x()).as("the pulse has nothing at 25 Hz").doesNotContain(25);
    assertThat(denoised.provenance().settings()).containsKey("de-noising");
  }

  @Test
  void theNoiseRemainsThatOfTheRawRecord() {
    Function<SpectraSettings, double[]> noise =
        settings ->
            EarthquakeSpectra.of(set(0), settings).records.get(0).noise().get(Component.VERTICAL);
    assertThat(noise.apply(LONG.withDenoising())).isNotNull().isEqualTo(noise.apply(LONG));
  }

  @Test
  void aRecordWithoutNoiseBeforePIsLeftOut() {
    Checks.refused(() -> EarthquakeSpectra.of(set(41), LONG.withDenoising()), "Too little noise");
  }
}
