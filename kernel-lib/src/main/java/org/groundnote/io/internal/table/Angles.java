package org.groundnote.io.internal.table;

import java.util.regex.Pattern;
import org.groundnote.core.internal.Require;

/** Reads a latitude or longitude in decimal degrees, or in degrees, minutes and seconds. */
final class Angles {
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:[.,]\\d*)?|[.,]\\d+");

  private static final Pattern MARK =
      Pattern.compile("(?!º)\\p{L}(?:[. ]*(?!º)\\p{L})*\\.?(?!\\d)|(?!º)\\p{L}+");

  private Angles() {}

  private static String letterOr(String mark) {
    String letter = Hemispheres.letter(mark);
    return letter.isEmpty() ? mark : letter;
  }

  /** Whether the text names its hemisphere. */
  static boolean hasMark(String text) {
    return MARK.matcher(text.replaceAll("(?<=\\d)(deg|[dms])", " "))
        .results()
        .anyMatch(mark -> !Hemispheres.letter(mark.group()).isEmpty());
  }

  /** Degrees. The message of a failure continues a sentence about the text. */
  static double parse(String text, boolean latitude) {
    String plain =
        // Where blanks part the columns, the comma of "40.6, 15.8" stays with the first.
        text.replaceFirst(",$", "")
            .replace('−', '-')
            .replace('–', '-')
            .replaceAll("(?<=\\d)(d|deg)\\s*([\\d.,]+)m\\s*([\\d.,]+)s", " $2 $3")
            .replaceAll("(?<=\\d)(deg|d|m|o(?=\\s*\\d))", " ")
            .replaceAll("(?<=\\d)-(?=\\d)", " ")
            // Surveyors write 21",5 for 21.5".
            .replaceAll("(\\d)([°'′\"″])([.,]\\d+)", "$1$3$2");
    plain = MARK.matcher(plain).replaceAll(mark -> letterOr(mark.group()));
    double[] parts =
        NUMBER
            .matcher(plain)
            .results()
            .mapToDouble(found -> Numbers.plain(found.group()))
            .toArray();
    String signs = NUMBER.matcher(plain).replaceAll("").replaceAll("[\\s°º˚'′’‘´`\"″”“:+]", "");
    Require.that(
        !signs.matches(latitude ? "[EW]" : "[NS]"),
        "has the letter " + signs + "; latitude and longitude may be swapped");
    Require.that(
        parts.length >= 1
            && parts.length <= 3
            && (signs.matches("[NSEW]?")
                || (signs.matches("-[SW]?") && plain.strip().startsWith("-"))),
        "is not an angle such as 40.6391 or 40°38'21\"N");
    double degrees = 0;
    for (int i = 0; i < parts.length; i++) {
      Require.that(
          (i == 0 || parts[i] < 60) && (i == parts.length - 1 || parts[i] % 1 == 0),
          "has minutes or seconds that are not from 0 to 60");
      degrees += parts[i] / Math.pow(60, i);
    }
    return signs.matches("[NE]?") ? degrees : -degrees;
  }
}
