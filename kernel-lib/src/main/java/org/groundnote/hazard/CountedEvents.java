package org.groundnote.hazard;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.CatalogEvent;
import org.groundnote.catalog.Completeness;
import org.groundnote.catalog.Recurrence;
import org.groundnote.catalog.RecurrenceSettings;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Grid;

/** The complete events of a catalogue and their counts on a grid, where all smoothing starts. */
final class CountedEvents {
  private static final long BYTES_IN_A_CELL = 1000;

  final Catalog catalog;
  final Completeness completeness;
  final List<CatalogEvent> complete;
  final List<CatalogEvent> onGrid;
  final GridCells cells;
  final double[] counts;

  CountedEvents(Catalog catalog, Completeness completeness, Grid grid) {
    this.catalog = catalog;
    this.completeness = completeness;
    Require.between("The lowest complete magnitude", completeness.minimumMagnitude(), 0, 10);
    complete = catalog.events().stream().filter(completeness::includes).toList();
    Require.that(!complete.isEmpty(), "No event lies in the complete years. Widen the selection.");
    onGrid = complete.stream().filter(event -> grid.cellOf(event.epicentre()).isPresent()).toList();
    Require.that(
        !onGrid.isEmpty(),
        "No complete event lies on the grid. Grid.of takes south, north, west and east.");
    Limits.checkMemory("This grid of sources", BYTES_IN_A_CELL * grid.rows() * grid.columns());
    cells = new GridCells(grid);
    counts = new double[cells.size()];
    onGrid.forEach(event -> counts[grid.cellOf(event.epicentre()).orElseThrow()]++);
  }

  /** The law of the whole catalogue for a known b. */
  Recurrence withB(double b) {
    return Recurrence.of(catalog, completeness, RecurrenceSettings.defaults().withFixedB(b));
  }

  /** What to doubt in any rate from this catalogue, such as mixed scales. No b changes it. */
  List<String> warnings() {
    return withB(1).warnings();
  }

  /** The usual point ruptures, at the median depth of the events on the grid if any has one. */
  RuptureStyle style() {
    double[] depths =
        onGrid.stream().mapToDouble(CatalogEvent::depthKm).filter(Double::isFinite).toArray();
    return depths.length == 0
        ? RuptureStyle.USUAL
        : SeismicSource.point(
                cells.centres.get(0), Magnitudes.incremental(new double[] {0}, new double[] {0}))
            .withDepthKm(Math.max(0, Statistics.median(depths)))
            .style;
  }

  /** A warning if complete events on the grid lie above the largest magnitude of their cell. */
  Optional<String> above(IntToDoubleFunction maximum) {
    long count =
        onGrid.stream()
            .filter(
                e ->
                    e.magnitude()
                        > maximum.applyAsDouble(cells.grid.cellOf(e.epicentre()).orElseThrow())
                            + 1e-7)
            .count();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "The largest magnitude is below that of "
                + Text.count(count, "complete event")
                + ", whose rate goes to smaller ones.");
  }

  double checkedMaximum(double magnitude) {
    if (magnitude <= completeness.minimumMagnitude()) {
      throw Require.error(
          "The largest magnitude, %s, must be above the lowest complete one, %s.",
          Text.number(magnitude), Text.number(completeness.minimumMagnitude()));
    }
    return magnitude;
  }
}
