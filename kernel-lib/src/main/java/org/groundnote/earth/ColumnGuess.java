package org.groundnote.earth;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.io.internal.table.TypedTable;

/** Proposes names for the columns of a model without a header. The user must confirm them. */
final class ColumnGuess {
  private final TypedTable table;
  private final String[] names;

  private ColumnGuess(TypedTable table) {
    this.table = table;
    names = new String[table.width()];
    Arrays.fill(names, "");
  }

  /** A sentence with the call that names the columns by the sizes of their numbers. */
  static String advice(TypedTable table) {
    String[] names = new ColumnGuess(table).names();
    return "Name its columns in order, with \"\" for one to leave out. Check this guess: "
        + table.call(settings -> settings.withColumns(names))
        + ".";
  }

  private String[] names() {
    int last = table.rows().size() - 1;
    boolean inKm = free(v -> v >= 30 && v <= 9000).stream().noneMatch(c -> c < 3);
    String thickness = inKm ? "thickness (km)" : "thickness (m)";
    // The half-space has no thickness.
    boolean found =
        name(
            free(v -> v >= 0).stream()
                .filter(c -> last > 0 && values(c)[last] == 0 && values(c)[0] > 0)
                .toList(),
            thickness);
    if (!found && inKm) {
      found = name(List.of(0), values(0)[0] == 0 ? "top (km)" : thickness);
    }
    List<Integer> speeds = free(v -> inKm ? v >= 0.03 && v <= 14 : v >= 30 && v <= 14_000);
    if (speeds.size() > 1 && (speeds.size() > 2 || speeds.get(1) == speeds.get(0) + 1)) {
      boolean vpFirst = values(speeds.get(0))[0] > values(speeds.get(1))[0];
      name(List.of(speeds.get(vpFirst ? 0 : 1)), inKm ? "Vp (km/s)" : "Vp (m/s)");
      speeds = List.of(speeds.get(vpFirst ? 1 : 0));
    }
    name(speeds, inKm ? "Vs (km/s)" : "Vs (m/s)");
    if (!name(free(v -> v >= 1100 && v <= 6000), "density (kg/m3)")) {
      name(free(v -> v >= 1.1 && v <= 6), "density (g/cm3)");
    }
    if (!found) {
      name(free(v -> v >= 0), thickness);
    }
    return names;
  }

  private boolean name(List<Integer> candidates, String name) {
    candidates.stream().findFirst().ifPresent(column -> names[column] = name);
    return !candidates.isEmpty();
  }

  private List<Integer> free(DoublePredicate plausible) {
    return table.where(c -> names[c].isEmpty() && DoubleStream.of(values(c)).allMatch(plausible));
  }

  private double[] values(int column) {
    return table.rows().stream()
        .mapToDouble(r -> Numbers.plain(r.peek(table.at(column))))
        .toArray();
  }
}
