package org.groundnote.catalog;

import java.util.Arrays;
import java.util.List;
import org.groundnote.catalog.EpicentreCells.Cell;
import org.groundnote.core.internal.Parallel;

/**
 * Links events into clusters, the largest first. They are in the order of time, so each looks only
 * at its neighbours in that order, and only in the cells around its epicentre.
 */
final class Clusterer {
  // The radius and the lengths of the year are those of OpenQuake's toolkit, so that results agree.
  private static final double RADIUS_KM = 6371.227;
  private static final double AFTERAN_YEAR_DAYS = 365;
  private static final double WINDOW_YEAR_DAYS = 364.75;

  private final DeclusterSettings settings;
  private final double[] years;
  private final double[] magnitudes;
  private final long[] largestFirst;
  private final EpicentreCells epicentres;

  /** For each event the index of its cluster's mainshock, or -1 if it is in no cluster. */
  private final int[] mainshocks;

  private Clusterer(Catalog catalog, DeclusterSettings settings) {
    this.settings = settings;
    int count = catalog.size();
    years = new double[count];
    magnitudes = new double[count];
    mainshocks = new int[count];
    Arrays.fill(mainshocks, -1);
    double[] latitudes = new double[count];
    double[] longitudes = new double[count];
    List<CatalogEvent> events = catalog.events();
    // A short loop of its own lets the processor fetch many scattered events at once.
    for (int i = 0; i < count; i++) {
      latitudes[i] = events.get(i).latitude();
      longitudes[i] = events.get(i).longitude();
      magnitudes[i] = events.get(i).magnitude();
    }
    for (int i = 0; i < count; i++) {
      CatalogEvent event = events.get(i);
      years[i] =
          settings.timeOfDay
              ? event.decimalYear()
              : event.year() + event.row.date().daysIntoYear(false) / 365.0;
    }
    largestFirst = largestFirst();
    epicentres =
        new EpicentreCells(
            latitudes, longitudes, count == 0 ? 1 : chord((int) largestFirst[count / 2]));
  }

  /** For each event the index of its cluster's mainshock, or -1 if it is in no cluster. */
  static int[] mainshocks(Catalog catalog, DeclusterSettings settings) {
    var clusterer = new Clusterer(catalog, settings);
    for (long key : clusterer.largestFirst) {
      Parallel.checkInterrupt();
      clusterer.gather((int) key);
    }
    return clusterer.mainshocks;
  }

  /** Keys with the index in their low half. Of equal magnitudes, the earlier comes first. */
  private long[] largestFirst() {
    long[] keys = new long[years.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (Math.round(-1e6 * magnitudes[i]) << 32) | i;
    }
    Arrays.sort(keys);
    return keys;
  }

  /** The event's window of distance, as a chord of the unit sphere. */
  private double chord(int event) {
    double angle = settings.window.distanceKm(magnitudes[event]) / RADIUS_KM;
    return 2 * Math.sin(Math.min(Math.PI, angle) / 2);
  }

  private void gather(int main) {
    if (mainshocks[main] >= 0) {
      return;
    }
    double chord = chord(main);
    List<Cell> cells = epicentres.around(main, chord);
    if (settings.afteran) {
      int[] later = new int[cells.size()];
      int[] earlier = new int[later.length];
      for (int c = 0; c < later.length; c++) {
        later[c] = cells.get(c).countBefore(main);
        earlier[c] = later[c] - 1;
      }
      chain(main, 1, chord, cells, later);
      chain(main, -1, chord, cells, earlier);
    } else {
      double after = settings.window.days(magnitudes[main]) / WINDOW_YEAR_DAYS;
      for (Cell cell : cells) {
        int later = cell.countBefore(main);
        sweep(main, 1, chord, cell, later, after);
        sweep(main, -1, chord, cell, later - 1, after * settings.parameter);
      }
    }
  }

  private void sweep(int main, int step, double chord, Cell cell, int from, double spanYears) {
    for (int at = from;
        at >= 0 && at < cell.size && step * (years[cell.events[at]] - years[main]) <= spanYears;
        at += step) {
      link(main, cell.events[at], chord);
    }
  }

  /** A link in one cell can carry the sequence on in another, so they take turns until it ends. */
  private void chain(int main, int step, double chord, List<Cell> cells, int[] next) {
    double gapYears = settings.parameter / AFTERAN_YEAR_DAYS;
    double latest = years[main];
    for (double before = Double.NaN; before != latest; ) {
      before = latest;
      for (int c = 0; c < next.length; c++) {
        Cell cell = cells.get(c);
        int at = next[c];
        for (;
            at >= 0 && at < cell.size && step * (years[cell.events[at]] - latest) < gapYears;
            at += step) {
          int other = cell.events[at];
          if ((settings.timeOfDay || years[other] != years[main])
              && link(main, other, chord)
              && step * (years[other] - latest) > 0) {
            latest = years[other];
          }
        }
        next[c] = at;
      }
    }
  }

  private boolean link(int main, int other, double chord) {
    if (other == main || mainshocks[other] >= 0 || !epicentres.areWithin(main, other, chord)) {
      return false;
    }
    mainshocks[other] = main;
    mainshocks[main] = main;
    return true;
  }
}
