package org.groundnote.survey;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.io.internal.table.Field;

/** The dates and times that begin the names of files and folders. Their first number is no site. */
final class DatedNames {
  /** A site's number may stand before it. */
  private static final Pattern IN_FIGURES =
      Pattern.compile(
          "^(\\d\\d?([-_. ])\\d\\d?\\2((19|20)\\d\\d|\\d\\d(?!\\2\\d))"
              + "|(19|20)\\d\\d([-_. ])\\d\\d?\\6\\d\\d?)(?!\\d)");

  /** As in "1 marzo", "1-2 March" or "2. gün". */
  private static final Pattern BEFORE_WORD =
      Pattern.compile(
          "^(?:[0-2]?\\d|3[01])(?:-\\d\\d?(?= ))?(?:st|nd|rd|th)?[-_.°º ]*([\\p{L}\\p{M}]{3,})");

  /** Loaded only if a name asks for it. */
  private static final class Words {
    static final Set<String> MONTHS_AND_DAY = new HashSet<>();

    static {
      Field.of("day").names().forEach(name -> MONTHS_AND_DAY.add(Field.squash(name)));
      for (String language : List.of("en", "it", "tr", "ru")) {
        for (Month month : Month.values()) {
          for (TextStyle style : TextStyle.values()) {
            MONTHS_AND_DAY.add(
                Field.squash(month.getDisplayName(style, Locale.forLanguageTag(language))));
          }
        }
      }
    }
  }

  private DatedNames() {}

  /** The name with a mark in the place of its leading date. */
  static String withoutDate(String name) {
    Matcher day = BEFORE_WORD.matcher(name);
    return day.find() && Words.MONTHS_AND_DAY.contains(Field.squash(day.group(1)))
        ? "_" + name.substring(day.end())
        : IN_FIGURES.matcher(name).replaceFirst("_");
  }
}
