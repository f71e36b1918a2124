package org.groundnote.io.internal.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The notations that pack degrees and minutes into one number, which only a heading can tell. */
enum PackedAngles {
  /** 40.3821 for 40°38'21", as calculators and total stations have it. */
  AFTER_THE_POINT("[dg]{1,3}[.,]mmss+", 4, true),
  /** 4038.35, as satellite receivers send it. */
  MINUTES("[dg]{1,3}mm[.,]m+|NMEA", 0, false),
  /** 403821.5. */
  SECONDS("[dg]{1,3}mmss([.,]s+)?", 0, true);

  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
  private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d*)?");

  @SuppressWarnings("ImmutableEnumChecker") // a pattern is immutable
  private final Pattern notation;

  private final int shift;
  private final boolean hasSeconds;

  PackedAngles(String notation, int shift, boolean hasSeconds) {
    this.notation = Pattern.compile("(?i)(?<!\\p{L})(" + notation + ")(?!\\p{L})");
    this.shift = shift;
    this.hasSeconds = hasSeconds;
  }

  static Optional<PackedAngles> in(String heading) {
    return Stream.of(values()).filter(kind -> kind.notation.matcher(heading).find()).findFirst();
  }

  static String withoutNotation(String heading) {
    return in(heading)
        .map(kind -> kind.notation.matcher(heading).replaceAll("dms"))
        .orElse(heading);
  }

  /** The cell with blanks between its degrees, minutes and seconds, unless they are apart. */
  String unpacked(String cell) {
    if (NUMBER.matcher(cell).results().count() != 1) {
      return cell;
    }
    return NUMBER
        .matcher(cell)
        .replaceFirst(
            number -> {
              BigDecimal[] parts =
                  new BigDecimal(number.group().replace(',', '.'))
                      .movePointRight(shift)
                      .divideAndRemainder(HUNDRED);
              long head = parts[0].longValue();
              return (hasSeconds ? head / 100 + " " + head % 100 : Long.toString(head))
                  + " "
                  + parts[1].toPlainString();
            });
  }
}
