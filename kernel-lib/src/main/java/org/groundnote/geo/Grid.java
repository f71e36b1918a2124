package org.groundnote.geo;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.internal.Longitudes;

/**
 * Square cells of latitude and longitude. Its places are their centres, row by row from the
 * south-west.
 */
public final class Grid implements Sites {
  private static final long serialVersionUID = 1;
  private static final long MOST_CELLS = 4_000_000;
  private final double south;
  private final double west;
  private final double stepDegrees;
  private final int rows;
  private final int columns;

  private Grid(double south, double west, double stepDegrees, int rows, int columns) {
    this.south = south;
    this.west = west;
    this.stepDegrees = stepDegrees;
    this.rows = rows;
    this.columns = columns;
  }

  /** Cells that cover a box, from its south-west corner. The box may cross the date line. */
  public static Grid of(double south, double north, double west, double east, double stepDegrees) {
    Require.below(
        "south",
        Require.between("south", south, -90, 90),
        "north",
        Require.between("north", north, -90, 90));
    Require.positive("stepDegrees", stepDegrees);
    double width =
        Require.finite("east", east) - Require.finite("west", west) + (east < west ? 360 : 0);
    Require.that(width > 0 && width <= 360, "West and east must differ, by 360° at most.");
    double rows = Math.ceil((north - south) / stepDegrees * (1 - 1e-9));
    double columns = Math.ceil(width / stepDegrees * (1 - 1e-9));
    Require.that(
        rows * columns <= MOST_CELLS,
        "A step of "
            + Text.number(stepDegrees)
            + "° gives more than 4 million cells. Choose a larger one.");
    Require.that(south + rows * stepDegrees <= 90 + 1e-6, "The last row of cells passes the pole.");
    return new Grid(south, west, stepDegrees, (int) rows, (int) columns);
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number of columns. */
  public int columns() {
    return columns;
  }

  /** The side of a cell. */
  public double stepDegrees() {
    return stepDegrees;
  }

  @Override
  public List<Place> places() {
    return IntStream.range(0, rows * columns).mapToObj(this::centre).toList();
  }

  private Place centre(int cell) {
    Parallel.checkInterrupt();
    int row = cell / columns;
    return new Place(
        "cell " + cell,
        south + (row + 0.5) * stepDegrees,
        Longitudes.near(west + (cell % columns + 0.5) * stepDegrees, 0));
  }

  /** The index of the cell that holds a place, if any. An edge belongs to the north or east. */
  public OptionalInt cellOf(Place place) {
    double row = Math.floor((place.latitude() - south) / stepDegrees + 1e-9);
    double column =
        Math.floor(
            (Longitudes.near(place.longitude(), west + columns * stepDegrees / 2) - west)
                    / stepDegrees
                + 1e-9);
    return row >= 0 && row < rows && column >= 0 && column < columns
        ? OptionalInt.of((int) (row * columns + column))
        : OptionalInt.empty();
  }

  /** A map of one value for each cell, in the order of {@link #places()}. */
  public GridMap map(Quantity quantity, double[] values) {
    Require.that(
        values.length == rows * columns,
        "Give one value for each of the " + rows * columns + " cells, not " + values.length + ".");
    return GridMap.of(
        quantity,
        south,
        Math.min(90, south + rows * stepDegrees),
        west,
        west + columns * stepDegrees,
        IntStream.range(0, columns)
            .mapToObj(c -> Statistics.tabulate(rows, r -> values[r * columns + c]))
            .toArray(double[][]::new));
  }

  @Override
  public String toString() {
    return columns + " × " + rows + " cells of " + Text.number(stepDegrees) + "°";
  }
}
