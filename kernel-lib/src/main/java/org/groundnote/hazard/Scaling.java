package org.groundnote.hazard;

/** The area of a rupture from its magnitude. */
public enum Scaling {
  /** No area: the rupture is its hypocentre. */
  POINT,
  /**
   * Wells and Coppersmith (1994): log₁₀ A is −3.42 + 0.90 M for strike-slip, −3.99 + 0.98 M for
   * reverse and −2.87 + 0.82 M for normal faulting, in km². A rake within 45° of level, the limit
   * included, is strike-slip, as in OpenQuake.
   */
  WELLS_COPPERSMITH,
  /** log₁₀ A = M − 4, as in the PEER tests (Hale et al. 2018). */
  PEER;

  double areaKm2(double magnitude, double rake) {
    boolean strikeSlip = Math.abs(rake) <= 45 || Math.abs(rake) >= 135;
    return switch (this) {
      case POINT -> 0;
      case PEER -> Math.pow(10, magnitude - 4);
      case WELLS_COPPERSMITH ->
          Math.pow(
              10,
              strikeSlip
                  ? -3.42 + 0.9 * magnitude
                  : rake > 0 ? -3.99 + 0.98 * magnitude : -2.87 + 0.82 * magnitude);
    };
  }
}
