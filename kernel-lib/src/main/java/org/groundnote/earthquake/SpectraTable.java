package org.groundnote.earthquake;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The table of earthquake spectra, a row for each record and frequency: written and read again. */
final class SpectraTable {
  private static final Map<Component, String> SUFFIXES =
      Collections.unmodifiableMap(
          new EnumMap<>(
              Map.of(
                  Component.HORIZONTAL,
                  "h",
                  Component.EAST,
                  "e",
                  Component.NORTH,
                  "n",
                  Component.RADIAL,
                  "r",
                  Component.TRANSVERSE,
                  "t",
                  Component.VERTICAL,
                  "z")));

  private SpectraTable() {}

  static double[] frequencies(Table table) {
    Require.columns("spectra", table, "event", "station", "hypocentral_km", "frequency_hz");
    return Grids.frequencies(
        table.stream()
            .mapToDouble(row -> Cells.number(row, "frequency_hz"))
            .distinct()
            .sorted()
            .toArray());
  }

  static List<RecordSpectra> records(Table table, double[] frequencies) {
    var records = new LinkedHashMap<List<String>, RecordSpectra>();
    var seen = new HashMap<List<String>, BitSet>();
    List<String> present =
        table.columnNames().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    for (Row row : table) {
      List<String> key = List.of(Cells.text(row, "event"), Cells.text(row, "station"));
      RecordSpectra record =
          records.computeIfAbsent(
              key,
              k ->
                  new RecordSpectra(
                      k.get(0),
                      k.get(1),
                      Require.positive("hypocentral_km", Cells.number(row, "hypocentral_km")),
                      Cells.number(row, "window_s"),
                      new EnumMap<>(Component.class),
                      new EnumMap<>(Component.class)));
      int k = Arrays.binarySearch(frequencies, Cells.number(row, "frequency_hz"));
      BitSet filled = seen.computeIfAbsent(key, unused -> new BitSet());
      if (filled.get(k)) {
        throw Require.error(
            "Event %s at %s has two rows for %s Hz.",
            key.get(0), key.get(1), Text.number(frequencies[k]));
      }
      filled.set(k);
      SUFFIXES.forEach(
          (component, suffix) ->
              Map.of("signal_" + suffix, record.signal(), "noise_" + suffix, record.noise())
                  .forEach(
                      (column, values) -> {
                        if (present.contains(column) && Cells.has(row, column)) {
                          values
                                  .computeIfAbsent(
                                      component,
                                      c ->
                                          Statistics.tabulate(frequencies.length, i -> Double.NaN))[
                                  k] =
                              Require.nonNegative(column, Cells.number(row, column));
                        }
                      }));
    }
    records.values().stream()
        .flatMap(record -> Stream.of(record.signal(), record.noise()))
        .forEach(
            values -> {
              double[] east = values.get(Component.EAST);
              double[] north = values.get(Component.NORTH);
              if (east != null && north != null) {
                values.putIfAbsent(Component.HORIZONTAL, RecordSpectra.quadraticMean(east, north));
              }
            });
    Require.that(
        records.values().stream().anyMatch(record -> !record.signal().isEmpty()),
        "The table of spectra needs amplitudes in signal_h, signal_e, signal_n or signal_z.");
    return List.copyOf(records.values());
  }

  static Columns columns(List<RecordSpectra> records, double[] frequenciesHz) {
    int count = frequenciesHz.length;
    List<RecordSpectra> rows =
        records.stream().flatMap(record -> Collections.nCopies(count, record).stream()).toList();
    var columns =
        new Columns()
            .text("event", rows, RecordSpectra::event)
            .text("station", rows, RecordSpectra::station)
            .numbers("hypocentral_km", rows, RecordSpectra::distanceKm)
            .numbers("window_s", rows, RecordSpectra::windowSeconds)
            .numbers(
                Quantity.FREQUENCY,
                Statistics.tabulate(rows.size(), i -> frequenciesHz[i % count]));
    for (String kind : List.of("signal", "noise")) {
      SUFFIXES.forEach(
          (direction, suffix) ->
              columns.numbers(
                  kind + "_" + suffix,
                  Statistics.tabulate(
                      rows.size(),
                      i -> {
                        double[] values =
                            (kind.equals("signal") ? rows.get(i).signal() : rows.get(i).noise())
                                .get(direction);
                        return values == null ? Double.NaN : values[i % count];
                      })));
    }
    return columns;
  }
}
