package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.geo.Place;

/**
 * The ruptures that float on a fault. Each segment of the trace is swept down the dip, at right
 * angles to the line between the trace's ends, so that the surface has no tears.
 */
final class FaultRuptures {
  private static final long MOST_RUPTURES = 200_000_000;

  /**
   * Ruptures of one magnitude at one depth. Sizes are in km, and {@code top} is down the dip from
   * the trace.
   */
  private record Row(int mix, double length, double width, double top, int count, double rate) {}

  private final int source;
  private final List<Place> trace;

  /** The distance along the trace at each corner. */
  private final double[] along;

  private final double dip;
  private final Distance distance;
  private final double reachKm;
  private final double nearestKm;
  private final double bottomKm;
  private final double traceDepthKm;
  private final List<Row> rows = new ArrayList<>();

  FaultRuptures(SeismicSource fault, int source, Forecast forecast) {
    this.source = source;
    trace = fault.trace;
    traceDepthKm = fault.traceDepthKm();
    along = new double[trace.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + trace.get(i - 1).distanceKm(trace.get(i));
    }
    Mechanism mechanism = fault.style.mechanisms().get(0);
    dip = Math.toRadians(mechanism.dipDegrees());
    distance = forecast.model.distance();
    reachKm = forecast.settings.reachKm;
    nearestKm = forecast.settings.nearestKm;
    bottomKm = fault.style.bottomKm();
    double widest = fault.style.widestKm(mechanism);
    double step = forecast.settings.faultStepKm;
    long ruptures = 0;
    for (Magnitudes.Bin bin : fault.magnitudes().bins(forecast.settings)) {
      RuptureStyle.Size size = fault.style.size(bin.magnitude(), mechanism);
      double length = Math.min(size.length(), lengthKm());
      double width =
          length < size.length()
              ? Math.min(widest, size.length() * size.width() / length)
              : size.width();
      int columns = Math.max(1, (int) Math.ceil((lengthKm() - length) / step));
      int depths = Math.max(1, (int) Math.ceil((widest - width) / step));
      ruptures += (long) columns * depths;
      Limits.check("Ruptures on the fault " + fault.name(), ruptures, MOST_RUPTURES);
      for (int d = 0; d < depths; d++) {
        double top =
            (fault.style.topKm() - traceDepthKm) / Math.sin(dip)
                + (widest - width) * (d + 0.5) / depths;
        double middleKm =
            Math.max(0.5, Math.rint(2 * (traceDepthKm + (top + width / 2) * Math.sin(dip))) / 2);
        rows.add(
            new Row(
                forecast.indexOf(
                    forecast.kind(bin.magnitude(), mechanism.rakeDegrees(), middleKm, false)),
                length,
                width,
                top,
                columns,
                bin.rate() / columns / depths));
      }
    }
  }

  private double lengthKm() {
    return along[along.length - 1];
  }

  void visit(Place site, Forecast.Visitor visitor) {
    if (site.distanceKm(trace.get(0)) > reachKm + lengthKm() + bottomKm / Math.tan(dip)) {
      return;
    }
    Vector3D[] corners =
        trace.stream()
            .map(p -> p.seenFrom(site))
            .map(p -> new Vector3D(p.eastM() / 1000, p.northM() / 1000, 0))
            .toArray(Vector3D[]::new);
    Vector3D strike = corners[corners.length - 1].subtract(corners[0]).normalize();
    var flat = new Vector3D(strike.getY() * Math.cos(dip), -strike.getX() * Math.cos(dip), 0);
    var down = new Vector3D(flat.getX(), flat.getY(), Math.sin(dip));
    Vector3D[] atDepth =
        Stream.of(corners).map(p -> p.add(traceDepthKm, Vector3D.PLUS_K)).toArray(Vector3D[]::new);
    boolean toCentre = distance == Distance.EPICENTRAL || distance == Distance.HYPOCENTRAL;
    for (Row row : rows) {
      Parallel.checkInterrupt();
      for (int c = 0; c < row.count; c++) {
        double start = (lengthKm() - row.length) * (c + 0.5) / row.count;
        double length = toCentre ? 0 : row.length;
        double width = toCentre ? 0 : row.width;
        double from = start + (row.length - length) / 2;
        double top = row.top + (row.width - width) / 2;
        double horizontal = squaredKm(corners, flat, from, from + length, top, width);
        if (horizontal <= reachKm * reachKm && horizontal >= nearestKm * nearestKm) {
          visitor.add(
              source,
              row.mix,
              distance == Distance.RUPTURE || distance == Distance.HYPOCENTRAL
                  ? squaredKm(atDepth, down, from, from + length, top, width)
                  : horizontal,
              row.rate);
        }
      }
    }
  }

  /** From the site, at the origin, to the part of the surface between two distances along it. */
  private double squaredKm(
      Vector3D[] corners, Vector3D down, double from, double to, double top, double width) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i + 1 < corners.length; i++) {
      if (along[i] <= to && along[i + 1] >= from) {
        double span = along[i + 1] - along[i];
        double first = Math.max(0, (from - along[i]) / span);
        double last = Math.min(1, (to - along[i]) / span);
        Vector3D corner = new Vector3D(1 - first, corners[i], first, corners[i + 1], top, down);
        least =
            Math.min(
                least,
                toParallelogram(
                    corner,
                    new Vector3D(last - first, corners[i + 1], first - last, corners[i]),
                    down.scalarMultiply(width)));
      }
    }
    return least;
  }

  /** The least of |p + s u + t v|² for s and t in [0, 1]. */
  private static double toParallelogram(Vector3D p, Vector3D u, Vector3D v) {
    double pp = p.getNormSq();
    double uu = u.getNormSq();
    double vv = v.getNormSq();
    double uv = u.dotProduct(v);
    double pu = p.dotProduct(u);
    double pv = p.dotProduct(v);
    double determinant = uu * vv - uv * uv;
    double s = (pv * uv - pu * vv) / determinant;
    double t = (pu * uv - pv * uu) / determinant;
    if (determinant > 1e-12 * uu * vv && s >= 0 && s <= 1 && t >= 0 && t <= 1) {
      return Math.max(0, pp + s * pu + t * pv);
    }
    return Math.min(
        Math.min(toEdge(pp, pu, uu), toEdge(pp, pv, vv)),
        Math.min(toEdge(pp + 2 * pv + vv, pu + uv, uu), toEdge(pp + 2 * pu + uu, pv + uv, vv)));
  }

  private static double toEdge(double pp, double pu, double uu) {
    double s = uu > 0 ? Math.max(0, Math.min(1, -pu / uu)) : 0;
    return Math.max(0, pp + s * (2 * pu + s * uu));
  }
}
