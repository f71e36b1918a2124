package org.groundnote.synthetic;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.groundnote.catalog.Completeness;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.jspecify.annotations.Nullable;

/** The truth behind a simulated catalogue. Each {@code with} gives a checked copy. */
public final class CatalogSimulationSettings implements Serializable {
  /** A line along which earthquakes scatter. */
  record Belt(Place from, Place to, double widthKm, double weight, double topKm, double bottomKm)
      implements Serializable {}

  private static final long serialVersionUID = 1;
  double a = 5;
  double b = 1;
  double minMagnitude = 4;
  double maxMagnitude = 8;
  int firstYear = 1900;
  int lastYear = 2019;
  double productivity = 1;
  List<Belt> belts = List.of();
  @Nullable Completeness completeness;
  long seed = 1;

  private CatalogSimulationSettings() {}

  /**
   * Ten mainshocks a year of M 4 to 8 with b = 1 and their aftershocks, all recorded from 1900 to
   * 2019, in a belt 800 km long.
   */
  public static CatalogSimulationSettings defaults() {
    return new CatalogSimulationSettings();
  }

  private CatalogSimulationSettings copy(Consumer<CatalogSimulationSettings> change) {
    var copy = new CatalogSimulationSettings();
    copy.a = a;
    copy.b = b;
    copy.minMagnitude = minMagnitude;
    copy.maxMagnitude = maxMagnitude;
    copy.firstYear = firstYear;
    copy.lastYear = lastYear;
    copy.productivity = productivity;
    copy.belts = belts;
    copy.completeness = completeness;
    copy.seed = seed;
    change.accept(copy);
    return copy;
  }

  /** The law of the mainshocks: 10^(a − b M) a year of magnitude M or more. */
  public CatalogSimulationSettings withRecurrence(double a, double b) {
    return copy(
        s -> {
          s.a = Require.finite("a", a);
          s.b = Require.between("b", b, 0.1, 5);
        });
  }

  /** The least and the largest magnitude. Magnitudes go up from the least in steps of 0.1. */
  public CatalogSimulationSettings withMagnitudes(double min, double max) {
    Require.below(
        "min", Require.between("min", min, -3, 10), "max", Require.between("max", max, -3, 10));
    return copy(
        s -> {
          s.minMagnitude = min;
          s.maxMagnitude = max;
        });
  }

  /** From the start of one year to the end of another. */
  public CatalogSimulationSettings withYears(int first, int last) {
    Require.between("The last year", last, -99_000, 99_000);
    Require.between("The first year", first, -99_000, last);
    return copy(
        s -> {
          s.firstYear = first;
          s.lastYear = last;
        });
  }

  /**
   * The mean number of aftershocks within 1.2 units of their mainshock: 1 by Båth's law, 0 for
   * none.
   */
  public CatalogSimulationSettings withAftershocks(double productivity) {
    return copy(s -> s.productivity = Require.between("productivity", productivity, 0, 100));
  }

  /**
   * Records all events only in these years. If a class is complete for L years, an older event of
   * age t is recorded with probability 0.15 (L/t)², and none older than L²/10 years is.
   */
  public CatalogSimulationSettings withCompleteness(Completeness completeness) {
    return copy(s -> s.completeness = completeness);
  }

  /**
   * Adds a belt of mainshocks; the first replaces the default one.
   *
   * @param widthKm the standard deviation of the scatter about the line
   * @param weight its share of the mainshocks, against the weights of the other belts
   */
  public CatalogSimulationSettings withBelt(
      Place from, Place to, double widthKm, double weight, double topKm, double bottomKm) {
    var belt =
        new Belt(
            from,
            to,
            Require.between("widthKm", widthKm, 0, 2000),
            Require.positive("weight", weight),
            Require.between("topKm", topKm, 0, 800),
            Require.between("bottomKm", bottomKm, topKm, 800));
    return copy(s -> s.belts = Stream.concat(belts.stream(), Stream.of(belt)).toList());
  }

  /** The seed of the random numbers. */
  public CatalogSimulationSettings withSeed(long seed) {
    return copy(s -> s.seed = seed);
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put("true recurrence", "a = " + Text.number(a) + ", b = " + Text.number(b));
    words.put(
        "simulated magnitudes", Text.number(minMagnitude) + " to " + Text.number(maxMagnitude));
    words.put("simulated years", firstYear + " to " + lastYear);
    words.put("productivity of aftershocks", Text.number(productivity));
    words.put("belts", Integer.toString(Math.max(1, belts.size())));
    words.put("true completeness", completeness == null ? "all years" : completeness.toString());
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
