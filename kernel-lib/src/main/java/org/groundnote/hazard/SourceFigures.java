package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Require;
import org.groundnote.geo.Area;
import org.groundnote.geo.Place;
import org.groundnote.geo.internal.Maps;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;

/** The map of a source model. */
final class SourceFigures {
  private static final int MOST_NAMES = 70;

  private SourceFigures() {}

  static Figure coloured(SourceModel model, String label, ToDoubleFunction<SeismicSource> value) {
    Require.that(
        model.sources().stream().allMatch(source -> source.area != null),
        "Only a model of areas can be coloured.");
    Figure map = Figure.map();
    for (SeismicSource source : model.sources()) {
      List<List<Place>> rings = source.outline().rings();
      map =
          map.polygon(
              joined(rings, Place::longitude),
              joined(rings, Place::latitude),
              value.applyAsDouble(source),
              Axis.linear(label),
              Style.plain().withColor(Palette.BLACK).withWidth(0.6));
    }
    return map.withDataKind(model.provenance().dataKind());
  }

  private static double[] joined(List<List<Place>> rings, ToDoubleFunction<Place> coordinate) {
    return rings.stream()
        .flatMapToDouble(
            ring ->
                DoubleStream.concat(
                    ring.stream().mapToDouble(coordinate), DoubleStream.of(Double.NaN)))
        .toArray();
  }

  static Figure map(SourceModel model) {
    List<Area> areas = new ArrayList<>();
    var labels = new ArrayList<Place>();
    var points = new ArrayList<SeismicSource>();
    Figure map = Figure.map();
    for (SeismicSource source : model.sources()) {
      if (source.area != null) {
        areas.add(source.area);
        labels.add(
            new Place(
                source.name(), source.area.middle().latitude(), source.area.middle().longitude()));
        for (List<Place> ring : source.area.rings()) {
          map =
              map.line(
                  Maps.longitudes(ring),
                  Maps.latitudes(ring),
                  Style.labelled("Area").withColor(Palette.BLUE));
        }
      } else if (source.isFault()) {
        map =
            map.line(
                Maps.longitudes(source.trace),
                Maps.latitudes(source.trace),
                Style.labelled("Fault").withColor(Palette.VERMILION).withWidth(3));
      } else {
        points.add(source);
      }
    }
    List<Place> epicentres = points.stream().map(source -> source.trace.get(0)).toList();
    if (points.size() > MOST_NAMES) {
      map =
          map.points(
              Maps.longitudes(epicentres),
              Maps.latitudes(epicentres),
              points.stream().mapToDouble(s -> s.magnitudes().rateAbove(0)).toArray(),
              Axis.log("Yearly rate"),
              Style.plain().withMarker(Style.Marker.SQUARE, 4));
    } else {
      map = Maps.marked(map, epicentres, Style.labelled("Point").withColor(Palette.ORANGE));
    }
    if (model.sources().size() <= MOST_NAMES) {
      for (Place label : labels) {
        map = map.label(label.longitude(), label.latitude(), label.name());
      }
      map =
          Maps.named(
              map,
              model.sources().stream()
                  .filter(s -> s.area == null)
                  .map(
                      s ->
                          new Place(
                              s.name(), s.trace.get(0).latitude(), s.trace.get(0).longitude()))
                  .toList());
    }
    return (areas.size() == model.sources().size() ? map.withoutLegend() : map)
        .withDataKind(model.provenance().dataKind());
  }
}
