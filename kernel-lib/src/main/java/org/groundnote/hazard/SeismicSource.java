package org.groundnote.hazard;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Area;
import org.groundnote.geo.Place;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.jspecify.annotations.Nullable;

/**
 * A point, an area or a fault, with its earthquakes. Points and areas start with strike-slip point
 * ruptures at 10 km depth. Each {@code with} gives a checked copy.
 */
public final class SeismicSource implements Plottable, Serializable {
  private static final long serialVersionUID = 1;

  private final String name;

  /** One place for a point, the trace for a fault, and none for an area. */
  final List<Place> trace;

  final @Nullable Area area;
  private final Magnitudes magnitudes;
  final RuptureStyle style;
  private final boolean traceAtTopEdge;

  SeismicSource(
      String name,
      List<Place> trace,
      @Nullable Area area,
      Magnitudes magnitudes,
      RuptureStyle style) {
    this(name, trace, area, magnitudes, style, false);
  }

  private SeismicSource(
      String name,
      List<Place> trace,
      @Nullable Area area,
      Magnitudes magnitudes,
      RuptureStyle style,
      boolean traceAtTopEdge) {
    this.traceAtTopEdge = traceAtTopEdge;
    this.name = name;
    this.trace = trace;
    this.area = area;
    this.magnitudes = magnitudes;
    this.style = style;
    for (RuptureStyle.Depth depth : style.depths()) {
      if (depth.km() < style.topKm() || depth.km() > style.bottomKm()) {
        throw Require.error(
            "Source %s has hypocentres at %s km, outside its layer from %s to %s km.",
            Text.quoted(name),
            Text.number(depth.km()),
            Text.number(style.topKm()),
            Text.number(style.bottomKm()));
      }
    }
  }

  /** Earthquakes under one place, whose name the source takes. */
  public static SeismicSource point(Place epicentre, Magnitudes magnitudes) {
    return new SeismicSource(
        epicentre.name(), List.of(epicentre), null, magnitudes, RuptureStyle.USUAL);
  }

  /** Epicentres spread evenly over an area, whose name the source takes. Ruptures may leave it. */
  public static SeismicSource area(Area area, Magnitudes magnitudes) {
    return new SeismicSource(area.name(), List.of(), area, magnitudes, RuptureStyle.USUAL);
  }

  /**
   * A fault that dips to the right of its trace, and slips between two depths. The trace is where
   * its plane meets the surface, as in NRML, unless {@link #withTraceAtTopEdge} follows. Ruptures,
   * sized after Wells and Coppersmith (1994) and twice as long as wide, float evenly on it.
   */
  public static SeismicSource fault(
      String name,
      List<Place> trace,
      double dipDegrees,
      double rakeDegrees,
      double topKm,
      double bottomKm,
      Magnitudes magnitudes) {
    List<Place> corners =
        IntStream.range(0, trace.size())
            .filter(i -> i == 0 || trace.get(i).distanceKm(trace.get(i - 1)) > 1e-6)
            .mapToObj(trace::get)
            .toList();
    Require.that(
        corners.size() > 1 && corners.get(0).distanceKm(corners.get(corners.size() - 1)) > 1e-6,
        "The trace of " + Text.quoted(name) + " needs two different ends.");
    requireLayer(topKm, bottomKm);
    return new SeismicSource(
        name,
        corners,
        null,
        magnitudes,
        new RuptureStyle(
            List.of(),
            List.of(new Mechanism(0, dipDegrees, rakeDegrees, 1)),
            Scaling.WELLS_COPPERSMITH,
            2,
            topKm,
            bottomKm));
  }

  private static void requireLayer(double topKm, double bottomKm) {
    Require.below(
        "topKm",
        Require.between("topKm", topKm, 0, 800),
        "bottomKm",
        Require.between("bottomKm", bottomKm, 0, 800));
  }

  /** Its name. */
  public String name() {
    return name;
  }

  /** The outline of an area source. */
  public Area outline() {
    if (area == null) {
      throw Require.error("Source %s is a %s, and no area.", Text.quoted(name), kind());
    }
    return area;
  }

  /** Its rates. */
  public Magnitudes magnitudes() {
    return magnitudes;
  }

  boolean isFault() {
    return trace.size() > 1;
  }

  private SeismicSource with(RuptureStyle other) {
    return new SeismicSource(name, trace, area, magnitudes, other, traceAtTopEdge);
  }

  /** A copy of an area source on another outline, whose name it takes. Its total rate stays. */
  public SeismicSource withOutline(Area other) {
    outline(); // refuses points and faults
    return new SeismicSource(other.name(), trace, other, magnitudes, style);
  }

  /**
   * A copy of a fault whose trace lies straight above its top edge, as maps of blind faults draw
   * it. The plane moves by topKm / tan(dip), against the direction of dip.
   */
  public SeismicSource withTraceAtTopEdge() {
    requireFault();
    return new SeismicSource(name, trace, area, magnitudes, style, true);
  }

  /** The depth at which a fault's plane lies under its trace: 0, or that of its top edge. */
  public double traceDepthKm() {
    requireFault();
    return traceAtTopEdge ? style.topKm() : 0;
  }

  private void requireFault() {
    Require.that(isFault(), "Only a fault has a trace, and " + Text.quoted(name) + " is none.");
  }

  /** A copy with other rates. */
  public SeismicSource withMagnitudes(Magnitudes other) {
    return new SeismicSource(name, trace, area, other, style, traceAtTopEdge);
  }

  /** A copy with all hypocentres at one depth. */
  public SeismicSource withDepthKm(double km) {
    return withDepthsKm(new double[] {km}, new double[] {1});
  }

  /** A copy with hypocentres at several depths. The weights add up to 1. */
  public SeismicSource withDepthsKm(double[] km, double[] weights) {
    Require.that(!isFault(), "The ruptures of a fault take their depths from its plane.");
    Require.sameLength("km", km, "weights", weights);
    double[] shares = Weights.of("depths", weights);
    return with(
        new RuptureStyle(
            IntStream.range(0, km.length)
                .mapToObj(
                    i ->
                        new RuptureStyle.Depth(
                            Require.between("A depth in km", km[i], 0, 800), shares[i]))
                .toList(),
            style.mechanisms(),
            style.scaling(),
            style.aspectRatio(),
            style.topKm(),
            style.bottomKm()));
  }

  /** A copy with these ways of faulting. Their weights add up to 1. */
  public SeismicSource withMechanisms(Mechanism... mechanisms) {
    Require.that(!isFault(), "A fault has the dip and the rake that it was made with.");
    double[] shares =
        Weights.of("mechanisms", Stream.of(mechanisms).mapToDouble(Mechanism::weight).toArray());
    return with(
        new RuptureStyle(
            style.depths(),
            IntStream.range(0, shares.length)
                .mapToObj(
                    i ->
                        new Mechanism(
                            mechanisms[i].strikeDegrees(),
                            mechanisms[i].dipDegrees(),
                            mechanisms[i].rakeDegrees(),
                            shares[i]))
                .toList(),
            style.scaling(),
            style.aspectRatio(),
            style.topKm(),
            style.bottomKm()));
  }

  /** A copy with rectangular ruptures of this size and this ratio of length to width. */
  public SeismicSource withRuptures(Scaling scaling, double aspectRatio) {
    return with(
        new RuptureStyle(
            style.depths(),
            style.mechanisms(),
            scaling,
            Require.positive("aspectRatio", aspectRatio),
            style.topKm(),
            style.bottomKm()));
  }

  /** A copy whose ruptures stay between two depths. They are shifted down or up the dip to fit. */
  public SeismicSource withLayerKm(double topKm, double bottomKm) {
    requireLayer(topKm, bottomKm);
    return with(
        new RuptureStyle(
            style.depths(),
            style.mechanisms(),
            style.scaling(),
            style.aspectRatio(),
            topKm,
            bottomKm));
  }

  String kind() {
    return area != null ? "area" : isFault() ? "fault" : "point";
  }

  @Override
  public Figure plot() {
    return Figure.panels(2, SourceModel.of(List.of(this)), magnitudes).withSize(760, 360);
  }

  @Override
  public String toString() {
    String where = traceAtTopEdge ? ", trace above its top edge" : ", trace at the surface";
    return name + " (" + kind() + (isFault() ? where : "") + "): " + magnitudes;
  }
}
