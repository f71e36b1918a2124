package org.groundnote.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.io.internal.table.Places;
import org.groundnote.io.internal.table.StationReader;
import tech.tablesaw.api.Table;

/** The sites of a survey that have one position, and why each of the others has not. */
final class SitePositions {
  /**
   * A site is questioned if the nearest other is this far, and so many times the survey's radius.
   */
  private static final double LONELY_KM = 50;

  private static final double LONELY_RADII = 20;

  final Map<String, List<String>> files;
  final Map<String, Place> places = new LinkedHashMap<>();
  final Map<String, String> unplaced = new LinkedHashMap<>();

  SitePositions(StationReader.Sites sites) {
    files = sites.files();
    List<Place> all = sites.places();
    boolean originMeansNone =
        Places.originMeansNone(all) && !all.stream().allMatch(Places::isOrigin);
    for (Place place : all) {
      if (originMeansNone && Places.isOrigin(place)) {
        unplaced.put(place.name(), "It lies at 0° 0°, which stands for no position.");
      } else if (!places.computeIfAbsent(place.name(), name -> place).equals(place)) {
        unplaced.put(place.name(), "It stands twice among the positions, at different places.");
      }
    }
    unplaced.putAll(sites.unplaced());
    places.keySet().removeAll(unplaced.keySet());
  }

  static SitePositions of(Table positions) {
    Place.of(positions.emptyCopy()); // which says what column is missing
    var places = new ArrayList<Place>();
    var unplaced = new LinkedHashMap<String, String>();
    var files = new LinkedHashMap<String, List<String>>();
    List<String> listing =
        positions.columnNames().stream().filter(StationReader.FILE::fits).toList();
    for (int row = 0; row < positions.rowCount(); row++) {
      String name = positions.getString(row, "station");
      for (String column : listing) {
        StationReader.addFile(files, name, positions.getString(row, column));
      }
      try {
        places.addAll(Place.of(positions.rows(row)));
      } catch (GroundnoteException e) {
        unplaced.put(name, "Its row has no position. " + e.getMessage());
      }
    }
    return new SitePositions(new StationReader.Sites(places, unplaced, files));
  }

  /** The sites that lie far from all others, or among them only with their angles swapped. */
  List<SurveyResult.Problem> outliers() {
    List<Place> all = List.copyOf(places.values());
    if (all.size() < 3) {
      return List.of();
    }
    var centre = new Place("", median(all, Place::latitude), median(all, Place::longitude));
    double farKm = Math.max(LONELY_KM, LONELY_RADII * median(all, centre::distanceKm));
    var problems = new ArrayList<SurveyResult.Problem>();
    for (Place site : all.stream().filter(each -> each.distanceKm(centre) > farKm).toList()) {
      boolean swapped =
          Math.abs(site.longitude()) <= 90
              && new Place("", /* latitude= */ site.longitude(), /* longitude= */ site.latitude())
                      .distanceKm(centre)
                  < farKm;
      if (swapped || all.stream().filter(other -> other.distanceKm(site) < farKm).count() == 1) {
        problems.add(
            new SurveyResult.Problem(
                site.name(),
                "",
                Text.format(
                    "It lies %.0f km from the middle of the survey, and was kept there. %s",
                    site.distanceKm(centre),
                    swapped
                        ? "Its latitude and longitude may be swapped."
                        : "Check its position.")));
      }
    }
    return problems;
  }

  private static double median(List<Place> all, ToDoubleFunction<Place> value) {
    return Statistics.median(all.stream().mapToDouble(value).toArray());
  }

  List<String> names() {
    return Stream.concat(places.keySet().stream(), unplaced.keySet().stream()).toList();
  }
}
