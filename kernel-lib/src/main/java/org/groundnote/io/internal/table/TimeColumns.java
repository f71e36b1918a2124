package org.groundnote.io.internal.table;

import static org.groundnote.io.internal.table.Moments.DATE;
import static org.groundnote.io.internal.table.Moments.TIME;
import static org.groundnote.io.internal.table.Moments.WITH_DATE;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundnote.core.internal.Text;

/** Chooses among the columns that are headed as a time or a date. */
final class TimeColumns {
  private final TypedTable table;

  TimeColumns(TypedTable table) {
    this.table = table;
  }

  private static boolean isUnderstood(String word) {
    return Qualifiers.isHarmless(word)
        || Vocabulary.is("time-format", word)
        || word.matches("[ydmhsfgat]+")
        || Qualifiers.names(TIME).contains(word)
        || Qualifiers.names(DATE).contains(word);
  }

  /** Of several columns for a time or a date, one in UTC is best, then one that names its zone. */
  void choose(Field field) {
    if (table.isNamed(field)) {
      return;
    }
    Stream<Integer> others =
        Qualifiers.naming(table, field, word -> true).stream()
            .filter(
                c ->
                    TimeZones.otherWords(field, table.header(c)).stream()
                        .allMatch(TimeColumns::isUnderstood))
            .filter(c -> field.equals(DATE) || !DATE.fits(table.header(c)))
            .filter(
                c ->
                    Qualifiers.cells(table, c)
                        .limit(1)
                        .allMatch(cell -> cell.matches(".*\\d.*\\d.*\\d.*")));
    List<Integer> columns =
        Stream.concat(Stream.of(table.indexOf(field)).filter(c -> c >= 0), others).toList();
    Optional<Integer> best =
        columns.stream()
            .filter(c -> zoneOf(c).filter(TimeZones::isUtc).isPresent())
            .findFirst()
            .or(() -> columns.stream().filter(c -> zoneOf(c).isPresent()).findFirst())
            .or(() -> columns.stream().filter(c -> !TimeZones.isLocal(table.header(c))).findFirst())
            .or(() -> columns.stream().findFirst());
    best.ifPresent(
        chosen -> {
          table.assign(field, chosen);
          List<Integer> elsewhere =
              columns.stream()
                  .filter(
                      c -> !zoneOf(c).equals(zoneOf(chosen)) || TimeZones.isLocal(table.header(c)))
                  .toList();
          Qualifiers.refuseTwins(table, field, c -> !elsewhere.contains(c));
          // A date that states no zone may be that of the other clock.
          boolean dated = WITH_DATE.matcher(table.rows().get(0).peek(field)).matches();
          if (field.equals(DATE)
              || dated
              || table.columnsOf(DATE).stream().anyMatch(c -> zoneOf(c).isPresent())) {
            elsewhere.forEach(table.unused()::excuse);
          }
        });
  }

  private Optional<ZoneId> zoneOf(int column) {
    return TimeZones.in(table.header(column));
  }

  /** Brackets may hold a zone that we do not know, or a unit such as seconds. */
  void requireUnderstood() {
    for (Field field : List.of(TIME, DATE)) {
      String heading = Qualifiers.heading(table, field);
      List<String> words = TimeZones.otherWords(field, Field.unitIn(heading));
      boolean unit = Vocabulary.unit(Field.unitIn(heading)).isPresent() && !words.isEmpty();
      if (unit && field.equals(TIME)) {
        throw table.error(
            Text.quoted(heading)
                + " is a duration and no time of day. To leave it out, call "
                + table.callNaming(TIME, ""));
      }
      if (!words.stream().allMatch(TimeColumns::isUnderstood)
          && table.settings().timeZone().isEmpty()
          && TimeZones.in(heading).isEmpty()) {
        String message =
            "the zone or unit in "
                + Text.quoted(heading)
                + " is unknown. Give the zone, as in "
                + TimeZones.advice(table.call(settings -> settings.withTimeZone("UTC")));
        if (field.equals(TIME)) {
          throw table.error(message);
        }
        table.source().doubt(message);
      }
    }
  }
}
