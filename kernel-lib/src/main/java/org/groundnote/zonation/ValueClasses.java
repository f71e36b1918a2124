package org.groundnote.zonation;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.internal.Maps;
import org.groundnote.geo.internal.Screening;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/** Values at places, grouped by K-means. Classes are numbered from 1, the lowest. */
public final class ValueClasses extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  /** Restarts cost little in one dimension. */
  private static final int RESTARTS = 100;

  private final PointValues values;
  private final double[] means;

  private ValueClasses(PointValues values, double[] means) {
    super(
        "Classes",
        values.provenance().withStep("K-means, " + means.length + " classes"),
        values.warnings());
    this.values = values;
    this.means = means;
  }

  /** The k classes with the least sum of squares about their means. */
  public static ValueClasses of(PointValues given, int k) {
    PointValues values = Screening.of(given);
    double[][] points =
        DoubleStream.of(values.values())
            .filter(Double::isFinite)
            .sorted()
            .mapToObj(value -> new double[] {value})
            .toArray(double[][]::new);
    return new ValueClasses(
        values,
        Statistics.column(List.of(KMeans.fit(points, k, RESTARTS, 1, "value").centres()), 0));
  }

  /** The mean of each class, rising. */
  public double[] means() {
    return means.clone();
  }

  /** The values at which one class gives way to the next. */
  public double[] limits() {
    return Statistics.tabulate(means.length - 1, c -> (means[c] + means[c + 1]) / 2);
  }

  /** The class of a place; 0 if it has no value. */
  public int classOf(String place) {
    double value = values.at(place);
    return Double.isNaN(value)
        ? 0
        : 1 + (int) DoubleStream.of(limits()).filter(limit -> value > limit).count();
  }

  /** A colour for each class, for the {@code plot} of any map of this quantity. */
  public Axis colorAxis() {
    return means.length == 1
        ? Axis.of(values.quantity())
        : Axis.of(values.quantity()).withClasses(limits());
  }

  @Override
  public Figure plot() {
    return values.plot(colorAxis());
  }

  @Override
  protected Columns columns() {
    return Maps.columns("station", values.places())
        .numbers(values.quantity(), values.values())
        .integers("class", values.places(), place -> classOf(place.name()));
  }

  @Override
  public String toString() {
    return Statistics.indices(means.length).stream()
        .map(
            c ->
                "Class "
                    + (c + 1)
                    + ", near "
                    + Text.number(means[c], 3)
                    + ": "
                    + Text.list(
                        values.places().stream()
                            .map(Place::name)
                            .filter(name -> classOf(name) == c + 1)
                            .toList(),
                        10)
                    + ".")
        .collect(Collectors.joining(" "));
  }
}
