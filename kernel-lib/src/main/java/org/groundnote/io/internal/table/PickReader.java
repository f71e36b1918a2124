package org.groundnote.io.internal.table;

import static org.groundnote.io.internal.table.StationReader.NETWORK;
import static org.groundnote.io.internal.table.StationReader.STATION;

import java.time.Instant;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import org.groundnote.core.internal.Columns;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.metadata.QuakeMl;
import org.groundnote.io.internal.table.PhaseColumns.Pick;
import tech.tablesaw.api.Table;

/** Reads the arrival times of phases. */
final class PickReader {
  static final Field PHASE = Field.of("phase");
  private static final Field ARRIVAL = Field.named("pick time, arrival time, arrival, phase time");
  private static final Field CHANNEL = Field.of("channel");
  private static final Field UNCERTAINTY =
      Field.of("pick-uncertainty").unit("s", 1).unit("ms", 1e-3);

  private PickReader() {}

  static Table picks(Source source, TableSettings settings) {
    if (QuakeMl.recognises(source)) {
      return QuakeMl.picks(source);
    }
    // Here a bare "id" could be the event's, the station's or the pick's own.
    Field event = TableReader.EVENT.without("id");
    Field station = STATION.without("id");
    TypedTable table =
        TypedTable.read(
            source,
            TableReader.with(Moments.FIELDS, event, NETWORK, station, CHANNEL, PHASE, UNCERTAINTY),
            settings);
    table.require(station);
    List<Pick> inColumns = table.has(PHASE) ? List.of() : PhaseColumns.read(table);
    List<Pick> picks = inColumns.isEmpty() ? inRows(table) : inColumns;
    table.unused().warnOf(TimeZones.ZONE);
    List<TypedTable.Row> rows = picks.stream().map(Pick::row).toList();
    if (!inColumns.isEmpty()) {
      var used = new HashSet<>(rows);
      table.leaveOut(table.rows().stream().filter(row -> !used.contains(row)).toList(), "no pick");
    }
    var out =
        new Columns()
            .text("event", rows, row -> row.text(event).isEmpty() ? "" : row.code(event))
            .text("network", rows, row -> row.text(NETWORK))
            .text("station", rows, row -> row.code(station))
            .text("channel", rows, row -> row.text(CHANNEL))
            .text("phase", picks, Pick::phase)
            .times("time_utc", picks.stream().map(Pick::time).toList())
            .numbers("uncertainty_s", rows, row -> row.measured(UNCERTAINTY));
    return TableReader.finish(table, rows, out, List.of(table.indexOf(TimeZones.ZONE)), "Picks");
  }

  private static List<Pick> inRows(TypedTable table) {
    table.require(PHASE);
    // Beside the event's origin time, a pick's time is its arrival.
    table.where(c -> !table.isNamed(Moments.TIME) && ARRIVAL.fits(table.header(c))).stream()
        .findFirst()
        .ifPresent(c -> table.assign(Moments.TIME, c));
    var moments = new Moments(table);
    Iterator<Instant> times = moments.read(table.rows()).iterator();
    moments.warnOfUnused(table.rows().get(0));
    return table.rows().stream().map(row -> new Pick(row, row.code(PHASE), times.next())).toList();
  }
}
