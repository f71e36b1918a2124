package org.groundnote.io.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A heading that names a function of a quantity: its logarithm, a part of it, or a power of ten as
 * its unit.
 *
 * @param plain the heading of the quantity itself
 * @param lnBase of the logarithm; 0 if it is none
 * @param factor by which the cells give the quantity, if it is no logarithm
 */
record Rescaling(String plain, double lnBase, double factor) {
  private static final Pattern LOGARITHM =
      Pattern.compile("(?i)(log_?10|lg|ln|log)(?:\\s*\\((.+?)\\)(.*)|[\\s_]+(?:of )?(.+))");
  private static final Pattern PART = Pattern.compile("(.+?)\\s*/\\s*([234])");

  /** Without its caret, 10-4 is a power too, but 10-30 is a range. */
  private static final Pattern POWER_OF_TEN =
      Pattern.compile(
          "[x×*·]?\\s*(?:10\\s*\\^?\\s*|1[eE])\\(?(-\\d(?!\\d)|(?<=[\\^eE(])-?\\d\\d?)\\)?\\s*(.*)");

  /** Only where the plain heading names one of these fields, and the whole does not. */
  static Optional<Rescaling> of(String heading, List<Field> fields) {
    return powerOfTen(heading)
        .or(() -> logarithm(heading, fields))
        .or(() -> part(heading))
        .filter(found -> fields.stream().anyMatch(found::names));
  }

  /** Bounds and deviations have no units of their own; "ln std" is a kind of deviation. */
  private boolean names(Field field) {
    return (!field.units().isEmpty() || field.fits("H/V")) && field.match(plain).isPresent();
  }

  private static Optional<Rescaling> powerOfTen(String heading) {
    String unit = Normalizer.normalize(Field.unitIn(heading), Normalizer.Form.NFKC);
    Matcher power = POWER_OF_TEN.matcher(unit.replace('−', '-'));
    return power.matches()
        ? Optional.of(
            new Rescaling(
                withUnit(Field.nameIn(heading), power.group(2)),
                0,
                Double.parseDouble("1e" + power.group(1))))
        : Optional.empty();
  }

  private static Optional<Rescaling> logarithm(String heading, List<Field> fields) {
    Matcher log = LOGARITHM.matcher(heading);
    if (!log.matches()) {
      return Optional.empty();
    }
    String plain = log.group(2) == null ? log.group(4) : log.group(2) + log.group(3);
    // "Log depth" and "log Vs" may well be those of a borehole's log.
    boolean ofBorehole =
        log.group(2) == null
            && log.group(1).equalsIgnoreCase("log")
            && fields.stream()
                .anyMatch(
                    field ->
                        field.fits(plain)
                            && !field.fits("H/V")
                            && !field.fits("f")
                            && !field.fits("T"));
    return ofBorehole
        ? Optional.empty()
        : Optional.of(
            new Rescaling(plain, log.group(1).equalsIgnoreCase("ln") ? 1 : Math.log(10), 1));
  }

  private static Optional<Rescaling> part(String heading) {
    Heading parted = Heading.of(heading);
    Matcher part = PART.matcher(parted.name());
    if (part.matches()) {
      return Optional.of(
          new Rescaling(withUnit(part.group(1), parted.unit()), 0, Numbers.plain(part.group(2))));
    }
    String[] words = heading.split("[\\s_-]+", 2);
    return words.length == 2 && Vocabulary.is("half", words[0])
        ? Optional.of(new Rescaling(words[1], 0, 2))
        : Optional.empty();
  }

  private static String withUnit(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** The quantity, from a cell that was already multiplied by the factor of its unit. */
  double undo(double value, double unitFactor) {
    return lnBase == 0
        ? Cells.scaled(value, factor)
        : unitFactor * Math.exp(lnBase * value / unitFactor);
  }
}
