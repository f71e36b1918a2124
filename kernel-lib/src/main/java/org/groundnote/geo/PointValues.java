package org.groundnote.geo;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.internal.GeoJsonWriter;
import org.groundnote.geo.internal.Maps;
import org.groundnote.geo.internal.Screening;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/**
 * One value at each of some places, such as f0 at every site of a survey. NaN is a place without
 * one. A code such as −999, or a stray place at 0°, 0°, is warned of, and maps and statistics leave
 * it out.
 */
public final class PointValues extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final int MOST_LABELS = 40;

  private final Quantity quantity;
  private final List<Place> places;
  private final double[] values;
  private final Map<String, Integer> indices;

  private PointValues(
      Quantity quantity,
      List<Place> places,
      double[] values,
      Provenance provenance,
      List<String> warnings) {
    super(
        quantity.name(),
        provenance,
        Stream.concat(warnings.stream(), Screening.warnings(quantity, places, values).stream())
            .toList());
    this.quantity = quantity;
    this.places = List.copyOf(places);
    this.values = values.clone();
    indices = Require.byName("place", Statistics.indices(values.length), i -> places.get(i).name());
  }

  /** The values of a quantity, in the order of their places. */
  public static PointValues of(Quantity quantity, List<Place> places, double[] values) {
    Require.that(
        !places.isEmpty() && places.size() == values.length,
        "Give one value for each place; got " + values.length + " for " + places.size() + ".");
    Require.that(
        DoubleStream.of(values).noneMatch(Double::isInfinite),
        "A value is infinite. Use NaN for a place without one.");
    return new PointValues(quantity, places, values, Provenance.empty(), List.of());
  }

  /** A column of numbers in a table from {@code readStations}. */
  public static PointValues of(Table stations, String column) {
    Require.columns("stations", stations, column);
    Require.that(
        stations.column(column) instanceof NumericColumn,
        "The column " + Text.quoted(column) + " holds text, not numbers.");
    return of(
        new Quantity(column, "", false),
        Place.of(stations),
        stations.numberColumn(column).asDoubleArray());
  }

  /** A copy that records how it was made and what to doubt. */
  public PointValues withProvenance(Provenance provenance, List<String> warnings) {
    return new PointValues(quantity, places, values, provenance, warnings);
  }

  /** What the values measure. */
  public Quantity quantity() {
    return quantity;
  }

  /** The places, in order. */
  public List<Place> places() {
    return places;
  }

  /** The values, as a copy. */
  public double[] values() {
    return values.clone();
  }

  /** The value at the place of this name. */
  public double at(String place) {
    return values[Require.named("place", place, indices)];
  }

  /** The indices of the places that have a value. */
  int[] known() {
    return IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).toArray();
  }

  @Override
  public Figure plot() {
    return plot(Axis.of(quantity));
  }

  /** The map on another colour scale. Up to 40 places are named. */
  public Figure plot(Axis colours) {
    boolean few = places.size() <= MOST_LABELS;
    Figure map =
        Figure.map()
            .points(
                Maps.longitudes(places),
                Maps.latitudes(places),
                values,
                colours,
                Style.plain().withMarker(Style.Marker.CIRCLE, few ? 13 : 9));
    return (few ? Maps.named(map, places) : map).withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    return Maps.columns("station", places).numbers(quantity, values);
  }

  /** Saves as {@code .geojson} or {@code .csv}. */
  @Override
  public void save(Path path) {
    GeoJsonWriter.save(
        path,
        "A set of points",
        columns(),
        places.stream().map(p -> GeoJsonWriter.point(p.latitude(), p.longitude())).toList());
  }

  @Override
  public String toString() {
    return quantity
        + " at "
        + known().length
        + " of "
        + Text.count(places.size(), "place")
        + Maps.range(DoubleStream.of(values));
  }
}
