package org.groundnote.io.internal.table;

import static org.groundnote.io.internal.table.StationReader.NETWORK;
import static org.groundnote.io.internal.table.StationReader.STATION;

import java.util.List;
import org.groundnote.core.internal.Columns;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.metadata.QuakeMl;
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
    table.require(station, PHASE);
    // Beside the event's origin time, a pick's time is its arrival.
    table.where(c -> !table.isNamed(Moments.TIME) && ARRIVAL.fits(table.header(c))).stream()
        .findFirst()
        .ifPresent(c -> table.assign(Moments.TIME, c));
    var moments = new Moments(table);
    List<TypedTable.Row> rows = table.rows();
    var out =
        new Columns()
            .text("event", rows, row -> row.text(event).isEmpty() ? "" : row.code(event))
            .text("network", rows, row -> row.text(NETWORK))
            .text("station", rows, row -> row.code(station))
            .text("channel", rows, row -> row.text(CHANNEL))
            .text("phase", rows, row -> row.code(PHASE))
            .times("time_utc", moments.read(rows))
            .numbers("uncertainty_s", rows, row -> row.measured(UNCERTAINTY));
    moments.warnOfUnused(rows.get(0));
    return TableReader.finish(table, rows, out, List.of(table.indexOf(TimeZones.ZONE)), "Picks");
  }
}
