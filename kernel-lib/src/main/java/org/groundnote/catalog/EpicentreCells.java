package org.groundnote.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the epicentres near another. They are points on the unit sphere, sorted into cubes, so the
 * poles and the 180th meridian need no care, and distances are chords, without trigonometry.
 */
final class EpicentreCells {
  /** About 6 m. The numbers of three such cubes still fit in a long. */
  private static final double SMALLEST_EDGE = 1e-6;

  /** The indices of the events in one cube, rising. */
  static final class Cell {
    int[] events = new int[4];
    int size;

    private void add(int event) {
      events = size < events.length ? events : Arrays.copyOf(events, 2 * size);
      events[size++] = event;
    }

    /** How many of its events come before this one. */
    int countBefore(int event) {
      int first = 0;
      // Halving without an early exit leaves the processor no branch to mispredict.
      for (int length = size; length > 1; length -= length / 2) {
        first += ((events[first + length / 2 - 1] - event) >> 31) & (length / 2);
      }
      return events[first] < event ? first + 1 : first;
    }
  }

  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final double cubesPerUnit;
  private final long cubesAcross;
  private final Map<Long, Cell> cells = new HashMap<>();

  /** Searches are fastest for chords near {@code usualChord}, and right for any. */
  EpicentreCells(double[] latitudes, double[] longitudes, double usualChord) {
    cubesPerUnit = 1 / Math.max(SMALLEST_EDGE, 8 * usualChord);
    cubesAcross = cube(1) + 1;
    x = new double[latitudes.length];
    y = new double[x.length];
    z = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double latitude = Math.toRadians(latitudes[i]);
      double longitude = Math.toRadians(longitudes[i]);
      double cosine = Math.cos(latitude);
      x[i] = cosine * Math.cos(longitude);
      y[i] = cosine * Math.sin(longitude);
      z[i] = Math.sin(latitude);
      cells.computeIfAbsent(key(cube(x[i]), cube(y[i]), cube(z[i])), key -> new Cell()).add(i);
    }
  }

  /** Cells that hold every event within a chord of this one, among others. */
  List<Cell> around(int event, double chord) {
    if (Math.pow(2 * chord * cubesPerUnit, 3) > cells.size()) {
      return List.copyOf(cells.values());
    }
    var near = new ArrayList<Cell>();
    for (long i = cube(x[event] - chord); i <= cube(x[event] + chord); i++) {
      for (long j = cube(y[event] - chord); j <= cube(y[event] + chord); j++) {
        for (long k = cube(z[event] - chord); k <= cube(z[event] + chord); k++) {
          Cell cell = cells.get(key(i, j, k));
          if (cell != null) {
            near.add(cell);
          }
        }
      }
    }
    return near;
  }

  boolean areWithin(int one, int other, double chord) {
    double alongX = x[one] - x[other];
    double alongY = y[one] - y[other];
    double alongZ = z[one] - z[other];
    return alongX * alongX + alongY * alongY + alongZ * alongZ <= chord * chord;
  }

  private long cube(double coordinate) {
    return (long) ((1 + (coordinate < -1 ? -1 : coordinate > 1 ? 1 : coordinate)) * cubesPerUnit);
  }

  private long key(long i, long j, long k) {
    return (i * cubesAcross + j) * cubesAcross + k;
  }
}
