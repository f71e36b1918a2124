package org.groundnote.geo;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.internal.Longitudes;
import org.groundnote.geo.internal.Maps;
import org.groundnote.geo.internal.Shapes;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The mean of a map over each of some areas. */
public final class AreaMeans extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  /** A mean, NaN if the map misses the area, and the share of the area that the map covers. */
  record Mean(String area, double value, double covered) implements Serializable {}

  private final Areas areas;
  private final Quantity quantity;
  private final Map<String, Mean> means;

  AreaMeans(
      Areas areas, Quantity quantity, List<Mean> means, Provenance provenance, List<String> ofMap) {
    super(
        quantity.name() + " by area",
        provenance,
        Stream.concat(
                ofMap.stream(),
                means.stream()
                    .filter(mean -> mean.covered < 0.5)
                    .map(
                        mean ->
                            Text.format(
                                "The map covers only %.0f %% of %s.",
                                100 * mean.covered, mean.area)))
            .toList());
    this.areas = areas;
    this.quantity = quantity;
    this.means = Require.byName("area", means, Mean::area);
  }

  static Mean mean(GridMap map, Area area) {
    double middle = area.shape.getEnvelopeInternal().centre().x;
    Geometry shape =
        AffineTransformation.translationInstance(
                Longitudes.near(middle, map.extent.centre().x) - middle, 0)
            .transform(area.shape);

    Envelope box = shape.getEnvelopeInternal();
    double sum = 0;
    double weights = 0;
    double covered = 0;
    for (int column = map.column(box.getMinX()); column <= map.column(box.getMaxX()); column++) {
      Parallel.checkInterrupt();
      // A long outline is cut once for each column, not once for each cell.
      Envelope strip = map.square(new GridMap.Cell(column, 0)).getEnvelopeInternal();
      strip.expandToInclude(strip.getMinX(), map.extent.getMaxY() + 1);
      Geometry slice = Shapes.clipped(shape, strip);
      PreparedGeometry prepared = PreparedGeometryFactory.prepare(slice);
      for (int row = map.row(box.getMinY()); row <= map.row(box.getMaxY()); row++) {
        Geometry cell = map.square(new GridMap.Cell(column, row));
        if (!Double.isNaN(map.values[column][row]) && prepared.intersects(cell)) {
          double part =
              (prepared.contains(cell) ? cell : Shapes.clipped(slice, cell.getEnvelopeInternal()))
                  .getArea();
          double weight = part * Math.cos(Math.toRadians(map.latitudes[row]));
          sum += weight * map.values[column][row];
          weights += weight;
          covered += part;
        }
      }
    }
    return new Mean(area.name(), sum / weights, Math.min(1, covered / shape.getArea()));
  }

  /** The mean over the part of an area that the map covers. */
  public double at(String area) {
    double value = Require.named("area", area, means).value;
    Require.that(!Double.isNaN(value), "The map does not reach " + Text.quoted(area) + ".");
    return value;
  }

  @Override
  public Figure plot() {
    return plot(Axis.of(quantity));
  }

  /** The map on another colour scale. */
  public Figure plot(Axis colours) {
    Figure map = Figure.map().withDataKind(provenance().dataKind());
    for (Mean mean : means.values()) {
      Area area = areas.get(mean.area);
      map =
          map.polygon(
              area.outline(c -> c.x), area.outline(c -> c.y), mean.value, colours, Areas.OUTLINE);
    }
    return areas.named(map);
  }

  @Override
  protected Columns columns() {
    List<Mean> all = List.copyOf(means.values());
    return new Columns()
        .text("name", all, Mean::area)
        .numbers(Columns.nameOf(quantity), all, Mean::value)
        .numbers("share_covered", all, Mean::covered);
  }

  /** Saves as {@code .geojson} or {@code .csv}. */
  @Override
  public void save(Path path) {
    areas.save(path, columns());
  }

  @Override
  public String toString() {
    return "Mean "
        + quantity
        + " of "
        + Text.count(means.size(), "area")
        + Maps.range(means.values().stream().mapToDouble(Mean::value));
  }
}
