package org.groundnote.array;

import org.groundnote.core.internal.Require;

/** The phase velocities that array methods search, in m/s. */
final class VelocityRange {
  static final double SLOWEST = 80;
  static final double FASTEST = 4000;

  private VelocityRange() {}

  static void check(double slowest, double fastest) {
    Require.below(
        "The slowest velocity",
        Require.between("The slowest velocity in m/s", slowest, 10, 2e4),
        "the fastest",
        Require.between("The fastest velocity in m/s", fastest, 10, 1e5));
  }
}
