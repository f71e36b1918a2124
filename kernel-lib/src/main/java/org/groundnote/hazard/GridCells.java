package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.List;
import org.groundnote.core.internal.Sphere;
import org.groundnote.core.internal.Statistics;
import org.groundnote.geo.Grid;
import org.groundnote.geo.Place;

/** The sizes of a grid's cells, and the distances between their centres. */
final class GridCells {
  /** A cell that lies some rows north and some columns east of another. */
  record Offset(int north, int east, double km) {}

  final Grid grid;
  final List<Place> centres;

  /** The side of each cell from south to north. */
  final double heightKm;

  private final double[] cosines;

  /** The haversine of each number of steps. */
  private final double[] haversines;

  GridCells(Grid grid) {
    this.grid = grid;
    centres = grid.places();
    double step = Math.toRadians(grid.stepDegrees());
    heightKm = Sphere.RADIUS_KM * step;
    cosines =
        Statistics.tabulate(
            grid.rows(),
            row -> Math.cos(Math.toRadians(centres.get(row * grid.columns()).latitude())));
    haversines =
        Statistics.tabulate(
            Math.max(grid.rows(), grid.columns()), i -> Math.pow(Math.sin(i * step / 2), 2));
  }

  int size() {
    return centres.size();
  }

  double widthKm(int cell) {
    return heightKm * cosines[cell / grid.columns()];
  }

  double areaKm2(int cell) {
    return heightKm * widthKm(cell);
  }

  /**
   * The offsets within a distance of a cell, itself included. They hold for its whole row, and
   * reach round the Earth if the grid does.
   */
  List<Offset> around(int cell, double radiusKm) {
    int row = cell / grid.columns();
    int rows = (int) Math.min(grid.rows(), radiusKm / heightKm);
    double limit = Math.pow(Math.sin(Math.min(Math.PI, radiusKm / Sphere.RADIUS_KM) / 2), 2);
    var offsets = new ArrayList<Offset>();
    for (int north = Math.max(-rows, -row); north <= rows && row + north < grid.rows(); north++) {
      for (int east = 1 - grid.columns(); east < grid.columns(); east++) {
        double haversine =
            haversines[Math.abs(north)]
                + cosines[row] * cosines[row + north] * haversines[Math.abs(east)];
        if (haversine <= limit) {
          offsets.add(
              new Offset(north, east, 2 * Sphere.RADIUS_KM * Math.asin(Math.sqrt(haversine))));
        }
      }
    }
    return offsets;
  }

  /** The cell at an offset from another, or −1 beyond the western or eastern edge. */
  int at(int cell, Offset offset) {
    int column = cell % grid.columns() + offset.east;
    return column < 0 || column >= grid.columns()
        ? -1
        : cell + offset.north * grid.columns() + offset.east;
  }
}
