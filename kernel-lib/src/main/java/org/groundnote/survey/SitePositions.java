package org.groundnote.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.geo.Place;
import org.groundnote.io.internal.table.Places;
import org.groundnote.io.internal.table.StationReader;
import tech.tablesaw.api.Table;

/** The sites of a survey that have one position, and why each of the others has not. */
final class SitePositions {
  final Map<String, Place> places = new LinkedHashMap<>();
  final Map<String, String> unplaced = new LinkedHashMap<>();

  SitePositions(StationReader.Sites sites) {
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
    for (int row = 0; row < positions.rowCount(); row++) {
      String name = positions.getString(row, "station");
      try {
        places.addAll(Place.of(positions.rows(row)));
      } catch (GroundnoteException e) {
        unplaced.put(name, "Its row has no position. " + e.getMessage());
      }
    }
    return new SitePositions(new StationReader.Sites(places, unplaced));
  }

  List<String> names() {
    return Stream.concat(places.keySet().stream(), unplaced.keySet().stream()).toList();
  }
}
