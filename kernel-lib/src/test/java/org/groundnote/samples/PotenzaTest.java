package org.groundnote.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earthquake.EarthquakeSet;
import org.groundnote.earthquake.EarthquakeSpectra;
import org.groundnote.earthquake.Git;
import org.groundnote.earthquake.GitResult;
import org.groundnote.earthquake.GitSettings;
import org.groundnote.earthquake.Locations;
import org.groundnote.earthquake.SpectraSettings;
import org.groundnote.plot.CurveSet;
import org.junit.jupiter.api.Test;

class PotenzaTest {
  @Test
  void theInversionRecoversTheSitesFromWaveformsAlone() {
    EarthquakeSet picked = Potenza.earthquakes().withoutPicks().withAutomaticPicks();
    EarthquakeSet town =
        picked
            .withLocations(Locations.of(picked, Potenza.crust()))
            .withStations(Potenza.stations());
    double[] band = Grids.logSpaced(1, 10, 50);
    GitResult found =
        Git.compute(
            EarthquakeSpectra.of(town, SpectraSettings.defaults().withFrequencies(band)),
            GitSettings.defaults().withReference("RS").withQ(32.1, 1.7));
    CurveSet truth = Potenza.trueSites(band);
    double[] errors =
        Potenza.stations().stream()
            .filter(site -> !site.equals("RS"))
            .flatMapToDouble(
                site ->
                    DoubleStream.of(band)
                        .map(f -> found.site(site).at(f) / truth.curve(site).at(f) - 1))
            .toArray();
    assertThat(Statistics.rms(errors)).isLessThan(0.15);
  }
}
