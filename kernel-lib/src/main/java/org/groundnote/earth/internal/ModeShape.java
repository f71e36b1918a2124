package org.groundnote.earth.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;

/**
 * The motion of one mode with depth, and what follows from its energy integrals (Aki and Richards
 * 2002, section 7.3). Lengths are in units of 1/k, and the motion is as in {@link Slab}.
 *
 * <p>The ground is cut into slices of about a radian. Its stiffness is condensed from above and
 * from below, the mode is taken where the two nearly cancel, and it is carried outwards from there.
 * That stays accurate for a mode in a buried layer, whose motion at the surface is minute.
 */
public final class ModeShape {
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(5);
  private static final double SLICE_RADIANS = 1.5;

  /** The motion is followed down until it has decayed by this many e-foldings. */
  private static final double DEPTH_DECAY = 25;

  private record Slice(
      int layer, double top, double half, Matrix2 upper, Matrix2 lower, Matrix2 coupling) {}

  private final Medium medium;
  private final boolean love;
  private final double c;
  private final double k;
  private final List<Slice> slices = new ArrayList<>();
  private int bottom;
  private double bottomDepth;

  /** The motion at the top of each slice and of the half-space. */
  private final double[][] nodes;

  /**
   * By layer: the integrals that density, lambda and mu multiply, and the conserved Hamiltonian.
   */
  private final double[] kinetic;

  private final double[] dilatation;
  private final double[] shear;
  private final double[] hamiltonian;
  private double flux;
  private double inertia;

  public ModeShape(Medium medium, boolean love, double frequencyHz, double phaseVelocity) {
    Parallel.checkInterrupt();
    this.medium = medium;
    this.love = love;
    c = phaseVelocity;
    k = 2 * Math.PI * frequencyHz / c;
    slice();
    nodes = solve();
    kinetic = new double[medium.last + 1];
    dilatation = kinetic.clone();
    shear = kinetic.clone();
    hamiltonian = kinetic.clone();
    for (int i = 0; i < slices.size(); i++) {
      Slice slice = slices.get(i);
      for (int g = 0; g < GAUSS.getNumberOfPoints(); g++) {
        double[] motion = inside(i, slice.half * GAUSS.getPoint(g));
        add(slice.layer, motion, motion, slice.half * GAUSS.getWeight(g));
      }
      hamiltonian[slice.layer] = hamiltonian(slice.layer, inside(i, 0));
    }
    double[][] waves = tails();
    for (double[] one : waves) {
      for (double[] other : waves) {
        add(bottom, one, other, 1 / (one[4] + other[4]));
      }
    }
  }

  private void slice() {
    var slab = new Slab();
    double decay = 0;
    for (bottom = 0; bottom < medium.last; bottom++) {
      double b2 = 1 - c * c * medium.perVs2[bottom];
      double thickness = k * medium.thickness[bottom];
      decay += c < medium.floor[bottom] ? thickness * Math.sqrt(b2) : 0;
      if (decay > DEPTH_DECAY) {
        break;
      }
      double count = Math.ceil(thickness * Math.sqrt(Math.max(1, -b2)) / SLICE_RADIANS);
      Limits.check("Slices of a mode's shape", slices.size() + (long) count, Limits.MODE_SLICES);
      double half = thickness / count / 2;
      slab.set(medium, bottom, c * c, half);
      // A Love wave is the x part alone; the z part is then a stiff spring that nothing moves.
      double symmetric = medium.mu[bottom] * b2 * slab.s.odd / slab.s.even;
      double antisymmetric = medium.mu[bottom] * slab.s.even / slab.s.odd;
      Matrix2 lower =
          love
              ? Matrix2.symmetric((symmetric + antisymmetric) / 2, 0, 1e6 * antisymmetric)
              : Matrix2.symmetric(slab.pxx, slab.pxz, slab.pzz);
      Matrix2 coupling =
          love
              ? Matrix2.symmetric((symmetric - antisymmetric) / 2, 0, 0)
              : new Matrix2(slab.qxx, -slab.qxz, slab.qxz, -slab.qzz);
      for (int i = 0; i < count; i++) {
        slices.add(
            new Slice(
                bottom,
                bottomDepth,
                half,
                Matrix2.symmetric(lower.xx(), -lower.xz(), lower.zz()),
                lower,
                coupling));
        bottomDepth += 2 * half;
      }
    }
  }

  private double decayRate(double perVelocity2) {
    return Math.sqrt(Math.max(1e-24, 1 - c * c * perVelocity2));
  }

  private double[][] solve() {
    int count = slices.size();
    double a = decayRate(medium.perVp2[bottom]);
    double b = decayRate(medium.perVs2[bottom]);
    double mass = medium.density[bottom] * c * c / (1 - a * b);
    var below = new Matrix2[count + 1];
    var down = new Matrix2[count];
    below[count] =
        love
            ? Matrix2.symmetric(medium.mu[bottom] * b, 0, 1e6 * medium.mu[bottom])
            : Matrix2.symmetric(mass * a, 2 * medium.mu[bottom] - mass, mass * b);
    for (int i = count - 1; i >= 0; i--) {
      Slice slice = slices.get(i);
      down[i] = slice.lower.plus(below[i + 1]).negatedInverse().times(slice.coupling);
      below[i] = slice.upper.plus(slice.coupling.transposed().times(down[i]));
    }
    var up = new Matrix2[count];
    Matrix2 above = Matrix2.ZERO;
    Matrix2 weakest = below[0];
    int anchor = 0;
    for (int i = 0; i < count; i++) {
      Slice slice = slices.get(i);
      up[i] = slice.upper.plus(above).negatedInverse().times(slice.coupling.transposed());
      above = slice.lower.plus(slice.coupling.times(up[i]));
      Matrix2 total = above.plus(below[i + 1]);
      if (Math.abs(total.determinant()) / total.size()
          < Math.abs(weakest.determinant()) / weakest.size()) {
        weakest = total;
        anchor = i + 1;
      }
    }
    double[][] motion = new double[count + 1][];
    double[] free =
        Math.abs(weakest.zz()) > Math.abs(weakest.xx())
            ? new double[] {weakest.zz(), -weakest.zx()}
            : new double[] {-weakest.xz(), weakest.xx()};
    motion[anchor] = new double[] {free[0] / weakest.size(), free[1] / weakest.size()};
    for (int i = anchor; i < count; i++) {
      motion[i + 1] = down[i].times(motion[i]);
    }
    // Under a thick fast lid the motion would underflow, and its direction at the surface be lost.
    for (int i = anchor - 1; i >= 0; i--) {
      double[] next = up[i].times(motion[i + 1]);
      double lift = Math.max(1, 1e-100 / Math.hypot(next[0], next[1]));
      motion[i] = new double[] {lift * next[0], lift * next[1]};
    }
    return motion;
  }

  /** r1, r2 and their derivatives at a distance z below the middle of a slice. */
  private double[] inside(int index, double z) {
    Slice slice = slices.get(index);
    double[] top = nodes[index];
    double[] base = nodes[index + 1];
    double a2 = 1 - c * c * medium.perVp2[slice.layer];
    double b2 = 1 - c * c * medium.perVs2[slice.layer];
    double d = slice.half;
    double cb = Slab.Profile.cosh(b2 * d * d);
    double sb = d * Slab.Profile.sinhOverX(b2 * d * d);
    double cbz = Slab.Profile.cosh(b2 * z * z);
    double sbz = z * Slab.Profile.sinhOverX(b2 * z * z);
    double evenX = (base[0] + top[0]) / 2;
    double oddX = (base[0] - top[0]) / 2;
    if (love) {
      return new double[] {
        evenX * cbz / cb + oddX * sbz / sb, 0, evenX * b2 * sbz / cb + oddX * cbz / sb, 0
      };
    }
    double ca = Slab.Profile.cosh(a2 * d * d);
    double sa = d * Slab.Profile.sinhOverX(a2 * d * d);
    double caz = Slab.Profile.cosh(a2 * z * z);
    double saz = z * Slab.Profile.sinhOverX(a2 * z * z);
    double oddZ = (base[1] - top[1]) / 2;
    double evenZ = (base[1] + top[1]) / 2;
    double symmetric = ca * sb - a2 * sa * cb;
    double antisymmetric = sa * cb - b2 * sb * ca;
    double pEven = (sb * evenX + cb * oddZ) / symmetric;
    double sOdd = (a2 * sa * evenX + ca * oddZ) / symmetric;
    double pOdd = (cb * oddX + b2 * sb * evenZ) / antisymmetric;
    double sEven = (ca * oddX + sa * evenZ) / antisymmetric;
    // The potentials give r1 = phi - psi' and r2 = psi - phi'.
    double phi = pEven * caz + pOdd * saz;
    double phiSlope = pEven * a2 * saz + pOdd * caz;
    double psi = sEven * cbz + sOdd * sbz;
    double psiSlope = sEven * b2 * sbz + sOdd * cbz;
    return new double[] {phi - psiSlope, psi - phiSlope, phiSlope - b2 * psi, psiSlope - a2 * phi};
  }

  /** The waves that decay into the half-space: r1, r2, their derivatives, and the rate of decay. */
  private double[][] tails() {
    double[] u = nodes[slices.size()];
    double a = decayRate(medium.perVp2[bottom]);
    double b = decayRate(medium.perVs2[bottom]);
    if (love) {
      return new double[][] {{u[0], 0, -b * u[0], 0, b}};
    }
    double p = (u[0] - b * u[1]) / (1 - a * b);
    double s = (u[1] - a * u[0]) / (1 - a * b);
    return new double[][] {{p, a * p, -a * p, -a * a * p, a}, {b * s, s, -b * b * s, -b * s, b}};
  }

  private double lambda(int layer) {
    return medium.density[layer] / medium.perVp2[layer] - 2 * medium.mu[layer];
  }

  private static double dilatation(double[] u) {
    return u[0] + u[3];
  }

  private static double shearStrain(double[] u) {
    return u[2] - u[1];
  }

  private double shearEnergy(double[] u, double[] v) {
    return (love ? 1 : 2) * (u[0] * v[0] + u[3] * v[3]) + shearStrain(u) * shearStrain(v);
  }

  private void add(int layer, double[] u, double[] v, double weight) {
    double squares = weight * (u[0] * v[0] + u[1] * v[1]);
    kinetic[layer] += squares;
    inertia += medium.density[layer] * squares;
    dilatation[layer] += love ? 0 : weight * dilatation(u) * dilatation(v);
    shear[layer] += weight * shearEnergy(u, v);
    flux +=
        weight
            * (love
                ? medium.mu[layer] * u[0] * v[0]
                : lambda(layer) * dilatation(u) * v[0]
                    + medium.mu[layer] * (2 * u[0] * v[0] - shearStrain(u) * v[1]));
  }

  private double hamiltonian(int layer, double[] u) {
    double pressure = love ? 0 : lambda(layer) * dilatation(u);
    double mu = medium.mu[layer];
    double lagrangian =
        pressure * dilatation(u)
            + mu * shearEnergy(u, u)
            - medium.density[layer] * c * c * (u[0] * u[0] + u[1] * u[1]);
    return lagrangian - 2 * (mu * shearStrain(u) * u[2] + (pressure + 2 * mu * u[3]) * u[3]);
  }

  /** The horizontal and vertical motion at a depth in metres, to an arbitrary common scale. */
  public double[] at(double depthM) {
    double z = k * depthM;
    if (z >= bottomDepth) {
      double[] sum = new double[2];
      for (double[] wave : tails()) {
        Arrays.setAll(sum, i -> sum[i] + wave[i] * Math.exp(-wave[4] * (z - bottomDepth)));
      }
      return sum;
    }
    int index = (int) slices.stream().takeWhile(slice -> slice.top <= z).count() - 1;
    return Arrays.copyOf(inside(index, z - slices.get(index).top - slices.get(index).half), 2);
  }

  public double phaseVelocity() {
    return c;
  }

  public double groupVelocity() {
    return flux / (c * inertia);
  }

  /** Horizontal over vertical motion at the surface; negative is retrograde. */
  public double ellipticity() {
    return nodes[0][0] / Slab.nonZero(nodes[0][1]);
  }

  /** {@code u(0)^2 / (2 c |U| integral(rho |u|^2 dz))} in m/N, for the horizontal motion u. */
  public double horizontalResponse() {
    return k * nodes[0][0] * nodes[0][0] / (2 * Math.abs(flux));
  }

  /** The same for the vertical motion. */
  public double verticalResponse() {
    return k * nodes[0][1] * nodes[0][1] / (2 * Math.abs(flux));
  }

  /** The derivatives of c, at fixed frequency, by a layer's thickness, Vp, Vs and density. */
  public double[] derivatives(int layer) {
    double vp = 1 / Math.sqrt(medium.perVp2[layer]);
    double rho = medium.density[layer];
    double byEnergy = c / (2 * flux);
    return new double[] {
      byEnergy * k * hamiltonian[layer],
      byEnergy * 2 * rho * vp * dilatation[layer],
      byEnergy * 2 * rho * medium.vs[layer] * (shear[layer] - 2 * dilatation[layer]),
      byEnergy
          * ((lambda(layer) * dilatation[layer] + medium.mu[layer] * shear[layer]) / rho
              - c * c * kinetic[layer])
    };
  }

  /**
   * The velocity that two sensors see of these modes together (Tokimatsu et al. 1992); NaN if they
   * are aliased.
   */
  public static double apparentVelocity(
      Medium medium, boolean love, double frequencyHz, double[] velocities, double spacingM) {
    double half = Math.PI * frequencyHz * Math.max(1e-9, spacingM);
    double power = 0;
    double sines = 0;
    for (double c : velocities) {
      var shape = new ModeShape(medium, love, frequencyHz, c);
      double weight =
          Math.pow(1e10 * (love ? shape.horizontalResponse() : shape.verticalResponse()), 2) * c;
      power += weight;
      sines += weight * Math.pow(Math.sin(half / c), 2);
    }
    return power > 0 && half / velocities[0] <= Math.PI / 2
        ? half / Math.asin(Math.sqrt(sines / power))
        : Double.NaN;
  }
}
