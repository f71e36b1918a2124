package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Sphere;
import org.groundnote.geo.Place;

/** The ruptures of point and area sources, in tiles so that far ones cost nothing. */
final class Epicentres {

  private static final double TILE_DEGREES = 0.5;

  /** With more different laws than this, sources share their bins instead. */
  private static final int MOST_LAWS = 256;

  /** A cell nearer than this many sides is split, or the grid would show in the hazard. */
  private static final double NEAR_SIDES = 3;

  private static final int SPLIT = 5;

  /** A rectangle, with its centre {@code across} km down-dip of the epicentre. */
  private record Plane(
      double sinStrike,
      double cosStrike,
      double sinDip,
      double cosDip,
      double halfLength,
      double halfWidth,
      double across,
      double depth,
      int mix) {}

  /** The ruptures of one law or one magnitude: a mix of points, or else planes. */
  private static final class Layer {
    int mix = -1;
    Plane[] planes = {};
    double[] shares = {};
    double radiusKm;
  }

  private record LayerKey(RuptureStyle style, List<Magnitudes.Bin> bins) {}

  private record Law(double b, double minimum, double maximum) {}

  @SuppressWarnings("ArrayRecordComponent") // read in place, and never compared
  private record Emitter(int source, Layer[] layers, double[] rates, double radiusKm) {}

  /** A position on the unit sphere. */
  private record Point(
      double x, double y, double z, double share, double sideKm, Emitter emitter) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Tile(Point centre, double squaredReach, Point[] points) {}

  private final Forecast forecast;
  private final double squaredReach;
  private final double squaredNearest;
  private final Map<LayerKey, Layer> layers = new HashMap<>();
  private final Map<Law, List<Magnitudes.Bin>> laws = new HashMap<>();
  private final Tile[] tiles;

  Epicentres(List<SeismicSource> sources, Forecast forecast) {
    this.forecast = forecast;
    squaredReach = Math.pow(forecast.settings.reachKm, 2);
    squaredNearest = Math.pow(forecast.settings.nearestKm, 2);
    List<Integer> areas =
        IntStream.range(0, sources.size())
            .filter(i -> sources.get(i).area != null)
            .boxed()
            .toList();
    Iterator<List<AreaCells.Cell>> cut =
        Parallel.map(
                "Cutting areas",
                areas.size(),
                i ->
                    AreaCells.of(
                        Objects.requireNonNull(sources.get(areas.get(i)).area), forecast.settings))
            .iterator();
    var byTile = new TreeMap<Long, List<Point>>();
    for (int i = 0; i < sources.size(); i++) {
      Parallel.checkInterrupt();
      SeismicSource source = sources.get(i);
      if (!source.isFault()) {
        Emitter emitter = emitter(source, i);
        for (AreaCells.Cell cell :
            source.area != null
                ? cut.next()
                : List.of(
                    new AreaCells.Cell(
                        source.trace.get(0).latitude(), source.trace.get(0).longitude(), 1, 0))) {
          long key =
              10_000 * (long) Math.floor(cell.latitude() / TILE_DEGREES)
                  + (long) Math.floor(cell.longitude() / TILE_DEGREES);
          UnitVector at = UnitVector.of(cell.latitude(), cell.longitude());
          byTile
              .computeIfAbsent(key, k -> new ArrayList<>())
              .add(new Point(at.x(), at.y(), at.z(), cell.share(), cell.sideKm(), emitter));
        }
      }
    }
    tiles = byTile.values().stream().map(this::tile).toArray(Tile[]::new);
  }

  private Tile tile(List<Point> points) {
    Point centre = points.get(points.size() / 2);
    var at = new UnitVector(centre.x, centre.y, centre.z);
    double radius =
        points.stream()
            .mapToDouble(p -> Math.sqrt(squaredKm(p, at)) + p.emitter.radiusKm + p.sideKm)
            .max()
            .orElseThrow();
    return new Tile(
        centre, Math.pow(radius + forecast.settings.reachKm + 1, 2), points.toArray(Point[]::new));
  }

  /** The arc from the chord, by the first two terms of its series: within 1e-4 up to 2,000 km. */
  private static double squaredKm(Point point, UnitVector site) {
    double dx = point.x - site.x();
    double dy = point.y - site.y();
    double dz = point.z - site.z();
    double chord = dx * dx + dy * dy + dz * dz;
    return Sphere.RADIUS_KM * Sphere.RADIUS_KM * chord * (1 + chord * (1.0 / 12));
  }

  private Emitter emitter(SeismicSource source, int index) {
    Magnitudes magnitudes = source.magnitudes();
    var law = new Law(magnitudes.b, magnitudes.minimum(), magnitudes.maximum());
    Layer[] own;
    double[] rates;
    if (magnitudes.isLaw() && (laws.containsKey(law) || laws.size() < MOST_LAWS)) {
      own =
          new Layer[] {
            layer(
                source.style,
                laws.computeIfAbsent(
                    law,
                    l ->
                        Magnitudes.gutenbergRichter(0, l.b, l.minimum, l.maximum)
                            .bins(forecast.settings)))
          };
      rates = new double[] {Math.pow(10, magnitudes.a)};
    } else {
      List<Magnitudes.Bin> bins = magnitudes.bins(forecast.settings);
      own =
          bins.stream()
              .map(bin -> layer(source.style, List.of(new Magnitudes.Bin(bin.magnitude(), 1))))
              .toArray(Layer[]::new);
      rates = bins.stream().mapToDouble(Magnitudes.Bin::rate).toArray();
    }
    return new Emitter(
        index, own, rates, Stream.of(own).mapToDouble(layer -> layer.radiusKm).max().orElse(0));
  }

  private Layer layer(RuptureStyle style, List<Magnitudes.Bin> bins) {
    return layers.computeIfAbsent(new LayerKey(style, bins), this::build);
  }

  private Layer build(LayerKey key) {
    RuptureStyle style = key.style;
    boolean finite = style.scaling() != Scaling.POINT && forecast.model.seesPlanes();
    boolean slanted =
        forecast.model.distance() == Distance.HYPOCENTRAL
            || forecast.model.distance() == Distance.RUPTURE;
    var kinds = new LinkedHashMap<Forecast.Kind, Double>();
    var planes = new LinkedHashMap<Plane, Double>();
    for (Magnitudes.Bin bin : key.bins) {
      for (Mechanism mechanism : style.mechanisms()) {
        for (RuptureStyle.Depth depth : style.depths()) {
          double share = bin.rate() * mechanism.weight() * depth.weight();
          Forecast.Kind kind =
              forecast.kind(
                  bin.magnitude(), mechanism.rakeDegrees(), depth.km(), slanted && !finite);
          if (finite) {
            planes.merge(plane(style, mechanism, depth.km(), kind), share, Double::sum);
          } else {
            kinds.merge(kind, share, Double::sum);
          }
        }
      }
    }
    var layer = new Layer();
    if (!kinds.isEmpty()) {
      layer.mix =
          forecast.indexOf(
              new Forecast.Mix(List.copyOf(kinds.keySet()), List.copyOf(kinds.values())));
    }
    layer.planes = planes.keySet().toArray(Plane[]::new);
    layer.shares = planes.values().stream().mapToDouble(share -> share).toArray();
    layer.radiusKm =
        planes.keySet().stream()
            .mapToDouble(p -> Math.hypot(p.halfLength, p.halfWidth * p.cosDip + Math.abs(p.across)))
            .max()
            .orElse(0);
    return layer;
  }

  private Plane plane(RuptureStyle style, Mechanism mechanism, double depthKm, Forecast.Kind kind) {
    RuptureStyle.Size size = style.size(kind.magnitude(), mechanism);
    double strike = Math.toRadians(mechanism.strikeDegrees());
    double sinDip = Math.sin(Math.toRadians(mechanism.dipDegrees()));
    double cosDip = Math.sqrt(1 - sinDip * sinDip);
    double halfHeight = size.width() * sinDip / 2;
    double centre =
        Math.max(style.topKm() + halfHeight, Math.min(style.bottomKm() - halfHeight, depthKm));
    // Without its depth, a plane often equals another, and the two are merged.
    return new Plane(
        Math.sin(strike),
        Math.cos(strike),
        sinDip,
        cosDip,
        size.length() / 2,
        size.width() / 2,
        (centre - depthKm) * cosDip / sinDip + 0.0,
        forecast.model.distance() == Distance.RUPTURE ? centre : 0,
        forecast.indexOf(kind));
  }

  void visit(Place place, Forecast.Visitor visitor) {
    UnitVector site = UnitVector.of(place);
    for (Tile tile : tiles) {
      if (squaredKm(tile.centre, site) <= tile.squaredReach) {
        visit(tile.points, site, visitor);
      }
    }
  }

  private void visit(Point[] points, UnitVector site, Forecast.Visitor visitor) {
    for (Point point : points) {
      double squared = squaredKm(point, site);
      Emitter emitter = point.emitter;
      if (emitter.radiusKm > 0 || squared < NEAR_SIDES * NEAR_SIDES * point.sideKm * point.sideKm) {
        visitWithDirection(point, site, squared, visitor);
      } else if (counts(squared)) {
        addPoints(emitter, squared, point.share, visitor);
      }
    }
  }

  private boolean counts(double squaredKm) {
    return squaredKm <= squaredReach && squaredKm >= squaredNearest;
  }

  private static void addPoints(
      Emitter emitter, double squared, double share, Forecast.Visitor visitor) {
    for (int k = 0; k < emitter.layers.length; k++) {
      if (emitter.layers[k].mix >= 0) {
        visitor.add(emitter.source, emitter.layers[k].mix, squared, share * emitter.rates[k]);
      }
    }
  }

  private void visitWithDirection(
      Point point, UnitVector site, double squared, Forecast.Visitor visitor) {
    double km = Math.sqrt(squared);
    if (km > forecast.settings.reachKm + point.emitter.radiusKm + point.sideKm) {
      return;
    }
    // The site's offset along the local east and north, both times the cosine of the latitude.
    double east = point.x * site.y() - point.y * site.x();
    double north =
        site.z() * (point.x * point.x + point.y * point.y)
            - point.z * (point.x * site.x() + point.y * site.y());
    double length = Math.sqrt(east * east + north * north);
    east = length > 0 ? east * km / length : km;
    north = length > 0 ? north * km / length : 0;
    int split = km < NEAR_SIDES * point.sideKm ? SPLIT : 1;
    for (int i = 0; i < split; i++) {
      for (int j = 0; j < split; j++) {
        add(
            point.emitter,
            east + point.sideKm * ((i + 0.5) / split - 0.5),
            north + point.sideKm * ((j + 0.5) / split - 0.5),
            point.share / (split * split),
            visitor);
      }
    }
  }

  private void add(
      Emitter emitter, double east, double north, double share, Forecast.Visitor visitor) {
    if (counts(east * east + north * north)) {
      addPoints(emitter, east * east + north * north, share, visitor);
    }
    boolean toRupture = forecast.model.distance() == Distance.RUPTURE;
    for (int k = 0; k < emitter.layers.length; k++) {
      Plane[] planes = emitter.layers[k].planes;
      double[] shares = emitter.layers[k].shares;
      double rate = share * emitter.rates[k];
      for (int p = 0; p < planes.length; p++) {
        Plane plane = planes[p];
        double along = beyond(east * plane.sinStrike + north * plane.cosStrike, plane.halfLength);
        double across = east * plane.cosStrike - north * plane.sinStrike - plane.across;
        double aside = beyond(across, plane.halfWidth * plane.cosDip);
        double squared = along * along + aside * aside;
        if (counts(squared)) {
          if (toRupture) {
            double downDip =
                beyond(across * plane.cosDip - plane.depth * plane.sinDip, plane.halfWidth);
            double normal = across * plane.sinDip + plane.depth * plane.cosDip;
            squared = along * along + downDip * downDip + normal * normal;
          }
          visitor.add(emitter.source, plane.mix, squared, rate * shares[p]);
        }
      }
    }
  }

  /** How far an offset lies outside ±half. */
  private static double beyond(double offset, double half) {
    double excess = Math.abs(offset) - half;
    return 0.5 * (excess + Math.abs(excess));
  }
}
