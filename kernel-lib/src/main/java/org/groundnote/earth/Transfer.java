package org.groundnote.earth;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.core.internal.Require;

/**
 * Transfer functions of plane body waves through damped layers (Kramer 1996, section 7.2).
 *
 * <p>In each layer the motion is {@code A exp(i w q z) + B exp(-i w q z)}, rising and falling, with
 * the vertical slowness {@code q = sqrt(rho / G - p^2)}. The free surface makes A = B, and motion
 * and stress carry across each interface. Signals go as {@code exp(+i w t)}, so a delay is a
 * negative phase. Damping is {@code D = 1 / (2 Q)} at all frequencies.
 */
public final class Transfer implements Serializable {
  private static final long serialVersionUID = 1;

  /** A complex number times {@code exp(growth)}, since damping over many wavelengths overflows. */
  private record Scaled(Complex value, double growth) {}

  final LayeredModel model;
  final TransferSettings settings;
  final String wave;
  private final boolean shear;
  private final Complex[] slowness;

  /** The impedance above each boundary over that below it. */
  private final Complex[] contrast;

  Transfer(LayeredModel model, TransferSettings settings, boolean shear) {
    this.model = model;
    this.settings = settings;
    this.shear = shear;
    wave = shear ? "SH" : "P";
    double p = Math.sin(Math.toRadians(settings.incidenceDegrees)) / model.halfSpace().vsMPerS();
    slowness = new Complex[model.layers().size()];
    var impedance = new Complex[slowness.length];
    for (int i = 0; i < slowness.length; i++) {
      Layer layer = model.layers().get(i);
      double velocity = shear ? layer.vsMPerS() : layer.vpMPerS();
      double loss = 1 / (shear ? layer.qs() : layer.qp());
      Complex squared =
          new Complex(
                  settings.modulus == TransferSettings.Modulus.SIMPLE
                      ? 1
                      : Math.sqrt(1 - loss * loss),
                  loss)
              .multiply(velocity * velocity);
      Complex q = squared.reciprocal().subtract(p * p).sqrt();
      // At grazing incidence the two waves are one; a hair off it, the limit is reached.
      q = q.abs() * velocity < 1e-7 ? new Complex(1e-7 / velocity) : q;
      slowness[i] = q.getImaginary() > 0 ? q.negate() : q;
      impedance[i] = squared.multiply(slowness[i]).multiply(layer.densityKgPerM3());
    }
    contrast =
        IntStream.range(1, impedance.length)
            .mapToObj(i -> impedance[i - 1].divide(impedance[i]))
            .toArray(Complex[]::new);
  }

  /** The transfer function of SH waves, at frequencies from zero up. */
  public static TransferResult sh(
      LayeredModel model, double[] frequenciesHz, TransferSettings settings) {
    return new TransferResult(new Transfer(model, settings, true), frequenciesHz);
  }

  /** The transfer function of vertically travelling P waves. */
  public static TransferResult p(
      LayeredModel model, double[] frequenciesHz, TransferSettings settings) {
    Require.that(
        settings.incidenceDegrees == 0,
        "An oblique P wave turns partly into S, which is not computed. Use an incidence of 0.");
    return new TransferResult(new Transfer(model, settings, false), frequenciesHz);
  }

  boolean isDamped() {
    return model.isDamped(shear ? Layer::qs : Layer::qp);
  }

  /**
   * No less than the time of a vertical wave from the deepest place that matters to the surface.
   */
  double travelSeconds() {
    double depth =
        Math.max(
            model.halfSpaceDepthM(),
            Math.max(
                settings.outputDepthM,
                Double.isNaN(settings.inputDepthM) ? 0 : settings.inputDepthM));
    return depth == 0 ? 0 : depth / model.vsZ(depth);
  }

  Complex at(double frequencyHz) {
    double w = 2 * Math.PI * frequencyHz;
    Scaled output = motion(w, settings.output, settings.outputDepthM);
    Scaled input =
        motion(
            w,
            settings.input,
            Double.isNaN(settings.inputDepthM) ? model.halfSpaceDepthM() : settings.inputDepthM);
    return output.value.divide(input.value).multiply(Math.exp(output.growth - input.growth));
  }

  private Scaled motion(double w, TransferSettings.Motion kind, double depthM) {
    // The rising and the falling wave, in parts: simulators call this millions of times.
    double riseRe = 1;
    double riseIm = 0;
    double fallRe = 1;
    double fallIm = 0;
    double growth = 0;
    double remaining = depthM;
    for (int i = 0; ; i++) {
      double thickness = model.layers().get(i).thicknessM();
      boolean inside = thickness == 0 || remaining < thickness - 1e-12 * depthM;
      double path = w * (inside ? remaining : thickness);
      double cos = Math.cos(slowness[i].getReal() * path);
      double sin = Math.sin(slowness[i].getReal() * path);
      double decay = Math.exp(2 * slowness[i].getImaginary() * path);
      growth -= slowness[i].getImaginary() * path;
      double upRe = riseRe * cos - riseIm * sin;
      double upIm = riseRe * sin + riseIm * cos;
      double downRe = (fallRe * cos + fallIm * sin) * decay;
      double downIm = (fallIm * cos - fallRe * sin) * decay;
      if (inside) {
        return new Scaled(
            kind == TransferSettings.Motion.OUTCROP
                ? new Complex(2 * upRe, 2 * upIm)
                : new Complex(upRe + downRe, upIm + downIm),
            growth);
      }
      double stressRe =
          (upRe - downRe) * contrast[i].getReal() - (upIm - downIm) * contrast[i].getImaginary();
      double stressIm =
          (upRe - downRe) * contrast[i].getImaginary() + (upIm - downIm) * contrast[i].getReal();
      riseRe = (upRe + downRe + stressRe) / 2;
      riseIm = (upIm + downIm + stressIm) / 2;
      fallRe = (upRe + downRe - stressRe) / 2;
      fallIm = (upIm + downIm - stressIm) / 2;
      remaining -= thickness;
    }
  }
}
