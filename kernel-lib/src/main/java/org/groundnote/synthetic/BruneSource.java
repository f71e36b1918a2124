package org.groundnote.synthetic;

import java.io.Serializable;
import java.time.Instant;
import org.groundnote.core.internal.Require;
import org.groundnote.geo.Position;

/**
 * A point source with the spectrum of Brune (1970).
 *
 * @param momentMagnitude Mw
 * @param stressDropPa 3e6 is usual
 */
public record BruneSource(
    Instant origin, Position epicentre, double depthM, double momentMagnitude, double stressDropPa)
    implements Serializable {
  /** Checks the values. */
  public BruneSource {
    Require.between("depthM", depthM, 100, 7e5);
    Require.between("momentMagnitude", momentMagnitude, -2, 9.5);
    Require.between("stressDropPa (3 MPa is 3e6)", stressDropPa, 1e3, 1e9);
  }

  /** {@code M0 = 10^(1.5 Mw + 9.1)}, in N m. */
  public double momentNm() {
    return Math.pow(10, 1.5 * momentMagnitude + 9.1);
  }

  /**
   * The corner of the S spectrum, {@code 0.4906 Vs (stress drop / M0)^(1/3)}, for Vs at the source.
   */
  public double cornerHz(double vsMPerS) {
    return 0.4906 * Require.positive("vsMPerS", vsMPerS) * Math.cbrt(stressDropPa / momentNm());
  }
}
