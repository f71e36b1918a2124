package org.groundnote.earthquake;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.plot.CurveSet;

/**
 * A positive value at each frequency or period for each station or event, with its scatter and its
 * 95 % interval.
 */
final class Terms implements Serializable {
  private static final long serialVersionUID = 1;

  /** All but the position and the count are logarithms. */
  record Value(
      String name,
      double position,
      double mean,
      double sigma,
      double lower,
      double upper,
      int count)
      implements Serializable {}

  private final String noun;
  private final Quantity against;
  private final Quantity quantity;
  private final Map<String, List<Value>> byName;

  Terms(String noun, Quantity quantity, List<Value> values) {
    this(noun, Quantity.FREQUENCY, quantity, values);
  }

  Terms(String noun, Quantity against, Quantity quantity, List<Value> values) {
    this.against = against;
    this.noun = noun;
    this.quantity = quantity;
    byName =
        values.stream()
            .collect(Collectors.groupingBy(Value::name, TreeMap::new, Collectors.toList()));
  }

  List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** The median of each curve over its positions. */
  Map<String, Double> levels() {
    return levels(byName.values().stream().flatMap(List::stream).toList());
  }

  static Map<String, Double> levels(List<Value> values) {
    var levels = new TreeMap<String, Double>();
    values.stream()
        .collect(Collectors.groupingBy(Value::name))
        .forEach(
            (name, own) ->
                levels.put(
                    name,
                    Math.exp(Statistics.median(own.stream().mapToDouble(Value::mean).toArray()))));
    return levels;
  }

  Curve curve(String name, Provenance provenance) {
    Curve curve =
        curve(name, quantity, value -> Math.exp(value.mean)).withProvenance(provenance, List.of());
    List<Value> own = Require.named(noun, name, byName);
    return own.stream().allMatch(value -> Double.isNaN(value.sigma))
        ? curve
        : curve.withBounds(
            bound(own, Value::lower), bound(own, Value::upper), BoundsKind.confidence(95));
  }

  private static double[] bound(List<Value> values, ToDoubleFunction<Value> side) {
    return values.stream()
        .mapToDouble(
            value -> Math.exp(Double.isNaN(value.sigma) ? value.mean : side.applyAsDouble(value)))
        .toArray();
  }

  Curve curve(String name, Quantity of, ToDoubleFunction<Value> value) {
    List<Value> own = Require.named(noun, name, byName);
    return Curve.of(
            against,
            own.stream().mapToDouble(Value::position).toArray(),
            of,
            own.stream().mapToDouble(value).toArray())
        .withLabel(name);
  }

  CurveSet curves(String title, Provenance provenance) {
    return CurveSet.of(title, names().stream().map(name -> curve(name, provenance)).toList());
  }

  Columns columns(String heading, String counted) {
    List<Value> all = byName.values().stream().flatMap(List::stream).toList();
    return new Columns()
        .text(noun, all, Value::name)
        .numbers(Columns.nameOf(against), all, Value::position)
        .numbers(heading, all, v -> Math.exp(v.mean))
        .numbers("lower_95", all, v -> Math.exp(v.lower))
        .numbers("upper_95", all, v -> Math.exp(v.upper))
        .numbers("sigma_ln", all, Value::sigma)
        .integers(counted, all, Value::count);
  }
}
