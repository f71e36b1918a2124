package org.groundnote.geo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;

/** Finds the places and values that only stand in for missing ones, before they shape a map. */
public final class Screening {
  /** A place is a stray if it lies this many times further from the middle than most do. */
  private static final double STRAY_FACTOR = 20;

  private static final double STRAY_KM = 50;

  private Screening() {}

  /** The same places, with no value where it was a code or where the place was 0°, 0°. */
  public static PointValues of(PointValues points) {
    double[] values = new MissingCodes(points.quantity(), points.values()).blanked(points.values());
    unplaced(points.places()).forEach(i -> values[i] = Double.NaN);
    return Arrays.equals(values, points.values())
        ? points
        : PointValues.of(points.quantity(), points.places(), values)
            .withProvenance(points.provenance(), points.warnings());
  }

  /** What {@link #of} would leave out, and the values that it keeps in doubt, in words. */
  public static List<String> warnings(Quantity quantity, List<Place> places, double[] values) {
    var warnings = new ArrayList<String>();
    var codes = new MissingCodes(quantity, values);
    if (!codes.isEmpty()) {
      List<Integer> coded =
          Statistics.indices(values.length).stream()
              .filter(i -> codes.contains(values[i]))
              .toList();
      warnings.add(
          quantity.name()
              + " is "
              + codes
              + " at "
              + names(places, coded)
              + ", which looks like a code for a missing value. Maps and statistics leave it out."
              + " Write NaN for none.");
    }
    double[] kept = codes.blanked(values);
    Plausibility.of(quantity, kept)
        .ifPresent(doubt -> warnings.add(sentence(doubt, quantity, places, kept)));
    ofPlaces(places).ifPresent(text -> warnings.add(text + " Maps and statistics leave it out."));
    return warnings;
  }

  private static String sentence(
      Plausibility.Doubt doubt, Quantity quantity, List<Place> places, double[] values) {
    List<String> doubted =
        Statistics.indices(values.length).stream()
            .filter(i -> doubt.applies().test(values[i]))
            .map(i -> Text.number(values[i]) + " at " + places.get(i).name())
            .toList();
    return Text.format(
        "%s is %s, %s. Maps and statistics use it as it is.",
        quantity, Text.list(doubted, 6), doubt.reason());
  }

  /** A warning of places at 0°, 0°. */
  public static Optional<String> ofPlaces(List<Place> places) {
    List<Integer> unplaced = unplaced(places);
    return unplaced.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The position of "
                + names(places, unplaced)
                + " is 0°, 0°, far from the others, which looks like a missing one.");
  }

  /** The places at 0°, 0°, unless it lies among the others or beside them. */
  private static List<Integer> unplaced(List<Place> places) {
    Predicate<Place> atZero = place -> place.latitude() == 0 && place.longitude() == 0;
    if (places.stream().noneMatch(atZero)) {
      return List.of();
    }
    List<Place> others = places.stream().filter(atZero.negate()).toList();
    double nearestKm = others.stream().mapToDouble(new Place("", 0, 0)::distanceKm).min().orElse(0);
    double spreadKm = others.isEmpty() ? 0 : Statistics.median(distancesKm(others));
    return nearestKm > Math.max(STRAY_KM, 3 * spreadKm)
        ? Statistics.indices(places.size()).stream()
            .filter(i -> atZero.test(places.get(i)))
            .toList()
        : List.of();
  }

  /** A warning of places far from all the rest, as when a latitude and longitude are swapped. */
  public static Optional<String> strays(List<Place> places) {
    double[] km = distancesKm(places);
    double limit =
        Math.max(
            STRAY_KM,
            STRAY_FACTOR * DoubleStream.of(km).sorted().toArray()[(km.length - 1) * 3 / 4]);
    List<Integer> far = Statistics.indices(km.length).stream().filter(i -> km[i] > limit).toList();
    return far.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Most of this map rests on "
                + names(places, far)
                + ", "
                + Text.number(km[far.get(0)])
                + " km from the other places. Check the position; latitude comes first.");
  }

  /** From the median latitude and longitude. */
  private static double[] distancesKm(List<Place> places) {
    double first = places.get(0).longitude();
    double[] longitudes =
        places.stream().mapToDouble(p -> Longitudes.near(p.longitude(), first)).toArray();
    var middle =
        new Place(
            "",
            Statistics.median(Maps.latitudes(places)),
            Longitudes.near(Statistics.median(longitudes), 0));
    return places.stream().mapToDouble(middle::distanceKm).toArray();
  }

  private static String names(List<Place> places, List<Integer> indices) {
    return Text.list(indices.stream().map(i -> places.get(i).name()).toList(), 6);
  }
}
