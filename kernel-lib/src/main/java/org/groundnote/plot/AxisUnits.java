package org.groundnote.plot;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Conversion;
import org.groundnote.core.internal.Units;
import org.jspecify.annotations.Nullable;

/** Brings each series of a figure into the units of its axes, and names those that cannot be. */
final class AxisUnits {
  private static final Pattern NAME_AND_UNIT = Pattern.compile("(.*?) ?[(\\[]([^()\\[]+)[)\\]]");
  private static final Pattern DECIBELS = Pattern.compile("(.*?) \\((dB.*)\\)");
  private static final Pattern RATIO =
      Pattern.compile("(?i)H/V|HVSR|(.* )?ratio|amplification|gain|coheren.*|probability.*");

  private AxisUnits() {}

  /** What a label says that its axis measures; null if it names neither a unit nor a ratio. */
  static @Nullable Quantity statedBy(String label) {
    Matcher decibels = DECIBELS.matcher(label);
    if (decibels.matches()) {
      return new Quantity(decibels.group(1), decibels.group(2), false);
    }
    Matcher parts = NAME_AND_UNIT.matcher(label.strip());
    if (parts.matches() && Units.isKnown(parts.group(2))) {
      return new Quantity(parts.group(1), parts.group(2), false);
    }
    return RATIO.matcher(label).matches() ? new Quantity(label, "", false) : null;
  }

  /** The series of a chart in the units of its y axis and of the x axis that it is drawn on. */
  static List<Figure.Series> converted(Figure chart, @Nullable Quantity x) {
    Quantity y = shownOnY(chart);
    return chart.series.stream()
        .map(
            one -> {
              DoubleUnaryOperator toX = conversion(one.x(), x);
              DoubleUnaryOperator toY = conversion(one.y(), y);
              return toX.equals(Conversion.NONE) && toY.equals(Conversion.NONE)
                  ? one
                  : new Figure.Series(one.layer().mapped(toX, toY), one.style(), x, y);
            })
        .toList();
  }

  private static Conversion conversion(@Nullable Quantity from, @Nullable Quantity to) {
    return from == null || to == null
        ? Conversion.NONE
        : Conversion.between(from, to).orElse(Conversion.NONE);
  }

  /** What the x axis of one panel of a figure measures; stacked panels use that of the lowest. */
  static @Nullable Quantity shownOnX(Figure figure, Figure panel) {
    Figure owner = figure.sharedX ? figure.panels.get(figure.panels.size() - 1) : panel;
    return shown(owner.xAxis, owner, Figure.Series::x);
  }

  private static @Nullable Quantity shownOnY(Figure chart) {
    return shown(chart.yAxis, chart, Figure.Series::y);
  }

  /** An axis that does not say what it measures takes that from its first series that does. */
  private static @Nullable Quantity shown(
      Axis axis, Figure chart, Function<Figure.Series, @Nullable Quantity> side) {
    return Stream.concat(Stream.ofNullable(axis.quantity), chart.series.stream().map(side))
        .filter(quantity -> quantity != null && !Conversion.isUnnamed(quantity))
        .findFirst()
        .orElse(null);
  }

  /** A sentence for each quantity that is drawn on the axis of an unlike one. */
  static Stream<String> warnings(Figure figure) {
    return warnings(figure, figure).distinct();
  }

  private static Stream<String> warnings(Figure parent, Figure chart) {
    if (!chart.panels.isEmpty()) {
      return chart.panels.stream().flatMap(panel -> warnings(chart, panel));
    }
    Quantity x = shownOnX(parent, chart);
    Quantity y = shownOnY(chart);
    return Stream.concat(
        chart.series.stream()
            .flatMap(one -> Stream.of(unlike(one.x(), x), unlike(one.y(), y)))
            .flatMap(Optional::stream),
        unlikeColours(chart));
  }

  private static Optional<String> unlike(@Nullable Quantity drawn, @Nullable Quantity axis) {
    return drawn == null || axis == null || Conversion.between(drawn, axis).isPresent()
        ? Optional.empty()
        : Optional.of(
            drawn + " is drawn on an axis of " + axis + ", an unlike unit. Use panels(...).");
  }

  private static Stream<String> unlikeColours(Figure chart) {
    List<Quantity> scales =
        chart.series.stream()
            .flatMap(one -> one.layer().colourAxis().stream())
            .map(axis -> axis.quantity)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return scales.stream()
        .filter(own -> !Conversion.between(own, scales.get(0)).equals(Optional.of(Conversion.NONE)))
        .map(own -> own + " is coloured on the scale of " + scales.get(0) + ", another unit.");
  }
}
