package org.groundnote.earthquake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Times;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.geo.internal.Maps;
import org.groundnote.testing.Faulty;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import tech.tablesaw.api.Table;

/** The picker and the locator under changes that must not matter. */
class ArrivalInvarianceTest {
  private static final LayeredModel CRUST =
      LayeredModel.of(List.of(new Layer(4000, 5200, 3000, 2500), new Layer(0, 6000, 3500, 2700)));

  /** Noise that grows 20 times at 25 s and again 6 times at 28.6 s. */
  private static final Recording SHAKING =
      Recording.of(
          Stream.of("HHN", "HHE", "HHZ")
              .map(
                  channel -> {
                    double[] noise = Signals.white(channel.hashCode(), 5000);
                    return Trace.of(
                        "XX.A.." + channel,
                        Signals.START,
                        100,
                        Statistics.tabulate(
                            5000, i -> noise[i] * (i < 2500 ? 1 : i < 2860 ? 20 : 120)));
                  })
              .toList());

  /** P and S in seconds from the record's start. */
  private static double[] picked(Recording record, double longitude) {
    var event = new Earthquake("E", record.start().plusSeconds(20), 40, longitude, 10, 3);
    Place station = event.epicentre().offsetBy(new Position("A", 28e3, 0));
    return EarthquakeSet.of(List.of(event), List.of(station), record)
        .withAutomaticPicks()
        .allPicks()
        .stream()
        .mapToDouble(pick -> Times.secondsBetween(record.start(), pick.time()))
        .toArray();
  }

  @Property(tries = 6, seed = "1", shrinking = ShrinkingMode.OFF)
  void picksIgnoreGainOffsetsUnitOrderTimeAndLongitude(@ForAll int seed) {
    double gain = Math.pow(10, new Random(seed).nextInt(16) - 12);
    double[] plain = picked(SHAKING, 13);
    assertThat(plain).containsExactly(new double[] {25, 28.6}, within(0.05));
    assertThat(picked(Faulty.disguised(SHAKING, seed, () -> gain).withUnit("nm/s"), 179.9))
        .containsExactly(plain, within(1e-6));
  }

  /** From P and S at six stations, with errors of 0.1 s and unequal weights. */
  private static Location located(double longitude, int seed, double weight) {
    var epicentre = new Place("", 40, longitude);
    List<Place> ring =
        Statistics.indices(6).stream()
            .map(
                s ->
                    epicentre.offsetBy(
                        new Position("S" + s, (8e3 + 4e3 * s) * Math.sin(s), 15e3 * Math.cos(s))))
            .toList();
    double[] errors = Signals.white(3, 12);
    Instant origin = Signals.START.plusSeconds(seed);
    List<Integer> rows = Faulty.shuffled(Statistics.indices(12), seed);
    Table picks =
        new Columns()
            .text("event", rows, i -> "E")
            .text("station", rows, i -> "S" + i % 6)
            .text("phase", rows, i -> (i < 6 ? Phase.P : Phase.S).name())
            .times(
                "time_utc",
                rows.stream()
                    .map(
                        i ->
                            Times.plus(
                                origin,
                                (i < 6 ? Phase.P : Phase.S)
                                        .travelSeconds(
                                            CRUST, 9, epicentre.distanceKm(ring.get(i % 6)))
                                    + 0.1 * errors[i]))
                    .toList())
            .numbers("weight", rows, i -> weight / (1 + i % 3))
            .toTable("");
    return Locations.of(
            picks, Maps.columns("station", Faulty.shuffled(ring, seed)).toTable(""), CRUST)
        .get("E");
  }

  private static double[] answers(double longitude, int seed, double weight) {
    Location found = located(longitude, seed, weight);
    Position offset = found.earthquake().epicentre().seenFrom(new Place("", 40, longitude));
    return new double[] {
      offset.eastM() / 1000,
      offset.northM() / 1000,
      found.earthquake().depthKm(),
      Times.secondsBetween(Signals.START.plusSeconds(seed), found.earthquake().origin()),
      found.errors().majorKm(),
      found.errors().depthKm(),
      found.gapDegrees()
    };
  }

  @Property(tries = 6, seed = "1", shrinking = ShrinkingMode.OFF)
  void aLocationIgnoresOrderTimeLongitudeAndTheScaleOfWeights(@ForAll int seed) {
    assertThat(answers(179.999, seed, 0.2)).containsExactly(answers(13, 0, 1), within(1e-3));
  }
}
