package org.groundnote.soil;

import java.io.Serializable;
import org.groundnote.core.Curve;

/** One soil at one depth. Strain, damping and G/Gmax are fractions; stresses are over Gmax. */
interface Material extends Serializable {
  /** The secant modulus over Gmax, at a strain of zero or more. */
  double modulus(double strain);

  double damping(double strain);

  /** The largest strain that its data reach. */
  default double lastStrain() {
    return Double.POSITIVE_INFINITY;
  }

  /** The same for both curves, since the damping of a table may end before its modulus. */
  default double lastStrainOfBoth() {
    return lastStrain();
  }

  record Elastic(double ratio) implements Material {
    @Override
    public double modulus(double strain) {
      return 1;
    }

    @Override
    public double damping(double strain) {
      return ratio;
    }
  }

  /** Straight in log strain between its rows, and constant beyond them. */
  record Tabulated(Curve moduli, Curve dampings) implements Material {
    @Override
    public double modulus(double strain) {
      return held(moduli, strain);
    }

    @Override
    public double damping(double strain) {
      return held(dampings, strain);
    }

    @Override
    public double lastStrain() {
      return moduli.x()[moduli.size() - 1];
    }

    @Override
    public double lastStrainOfBoth() {
      return Math.min(lastStrain(), dampings.x()[dampings.size() - 1]);
    }

    private static double held(Curve curve, double strain) {
      double[] x = curve.x();
      return curve.at(Math.max(x[0], Math.min(x[x.length - 1], strain)));
    }
  }

  /**
   * Yokota et al. (1981): G/Gmax = 1 / (1 + α γ^β) and D = η exp(−λ G/Gmax), with γ and D in per
   * cent.
   */
  record Yokota(double alpha, double beta, double eta, double lambda) implements Material {
    @Override
    public double modulus(double strain) {
      return 1 / (1 + alpha * Math.pow(100 * strain, beta));
    }

    @Override
    public double damping(double strain) {
      return eta / 100 * Math.exp(-lambda * modulus(strain));
    }
  }

  /**
   * Darendeli (2001), for 10 cycles at 1 Hz: G/Gmax = 1 / (1 + (γ/γr)^a), and D = Dmin + b
   * (G/Gmax)^0.1 D_Masing.
   */
  record Darendeli(double reference, double least) implements Material {
    private static final double A = 0.919;
    private static final double B = 0.6329 - 0.00566 * Math.log(10);
    private static final double ATMOSPHERE_PA = 101_325;

    static Darendeli of(double plasticityIndex, double ocr, double meanStressPa) {
      double stress = meanStressPa / ATMOSPHERE_PA;
      return new Darendeli(
          (0.0352 + 0.001 * plasticityIndex * Math.pow(ocr, 0.3246))
              * Math.pow(stress, 0.3483)
              / 100,
          (0.8005 + 0.0129 * plasticityIndex * Math.pow(ocr, -0.1069))
              * Math.pow(stress, -0.2889)
              / 100);
    }

    @Override
    public double modulus(double strain) {
      return 1 / (1 + Math.pow(strain / reference, A));
    }

    @Override
    public double damping(double strain) {
      double x = strain / reference;
      // The hyperbola's Masing damping in per cent; its series where the closed form would cancel.
      double d =
          100 / Math.PI * (x < 1e-4 ? 2 * x / 3 : 4 * (1 + x) * (x - Math.log1p(x)) / (x * x) - 2);
      double masing =
          d
              * (-1.1143 * A * A
                  + 1.8618 * A
                  + 0.2523
                  + d
                      * (0.0805 * A * A
                          - 0.071 * A
                          - 0.0095
                          + d * (-0.0005 * A * A + 0.0002 * A + 0.0003)));
      return least + B * Math.pow(modulus(strain), 0.1) * masing / 100;
    }
  }

  /** The same curves, moved along the strain. */
  record Stretched(Material material, double factor) implements Material {
    @Override
    public double modulus(double strain) {
      return material.modulus(strain / factor);
    }

    @Override
    public double damping(double strain) {
      return material.damping(strain / factor);
    }

    @Override
    public double lastStrain() {
      return factor * material.lastStrain();
    }

    @Override
    public double lastStrainOfBoth() {
      return factor * material.lastStrainOfBoth();
    }
  }
}
