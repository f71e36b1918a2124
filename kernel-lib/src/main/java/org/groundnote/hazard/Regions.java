package org.groundnote.hazard;

import java.util.List;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.geo.Area;
import org.groundnote.geo.Place;
import org.groundnote.geo.internal.Longitudes;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** Area sources that lend their b, largest magnitude and ruptures to the places in them. */
final class Regions {
  private final List<SeismicSource> sources;
  private final List<Area> areas;
  private final List<List<List<Place>>> rings;

  Regions(SourceModel model) {
    check(model);
    sources = model.sources();
    areas = sources.stream().map(SeismicSource::outline).toList();
    rings = areas.stream().map(Area::rings).toList();
  }

  static void check(SourceModel model) {
    Require.that(
        model.sources().stream().allMatch(zone -> zone.area != null && zone.magnitudes().isLaw()),
        "The zones must be area sources with Gutenberg-Richter laws.");
  }

  /** The first that holds a place, or else the one with the nearest edge. */
  SeismicSource at(Place place) {
    Parallel.checkInterrupt();
    for (int i = 0; i < areas.size(); i++) {
      if (areas.get(i).contains(place)) {
        return sources.get(i);
      }
    }
    return sources.get(
        Statistics.indexOfMax(Statistics.tabulate(areas.size(), i -> -degreesTo(i, place))));
  }

  /** The distance to an outline, on a plane that is true to scale at the place. */
  private double degreesTo(int region, Place place) {
    double shrink = Math.cos(Math.toRadians(place.latitude()));
    double least = Double.POSITIVE_INFINITY;
    for (List<Place> ring : rings.get(region)) {
      var corners = new Coordinate[ring.size()];
      double east = 0;
      for (int i = 0; i < corners.length; i++) {
        east = Longitudes.near(ring.get(i).longitude() - place.longitude(), east);
        corners[i] = new Coordinate(east * shrink, ring.get(i).latitude() - place.latitude());
      }
      least = Math.min(least, Distance.pointToSegmentString(new Coordinate(), corners));
    }
    return least;
  }
}
