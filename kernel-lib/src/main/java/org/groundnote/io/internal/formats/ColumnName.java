package org.groundnote.io.internal.formats;

import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.Heading;
import org.groundnote.io.internal.table.Vocabulary;
import org.groundnote.waveform.internal.ChannelCodes;
import org.groundnote.waveform.internal.StatedUnit;

/** The heading of a column in a waveform's text: a name, and a unit in brackets or as an ending. */
record ColumnName(String name, String unit) {
  private static final Map<String, Double> SECONDS =
      Map.of(
          "s|secs?|seconds?|sn|с|сек", 1.0,
          "ms|msec|millis(econds?)?|мс", 1e-3,
          "[uµμ]s(ec)?|micros(econds?)?", 1e-6,
          "ns|nanos(econds?)?", 1e-9,
          "min|minutes?", 60.0,
          "h|hours?", 3600.0);
  private static final Pattern TIME = Pattern.compile("(?i)t|secs?|seconds|utc");
  private static final Pattern NOT_TIME = Pattern.compile("(?i).*(zone|series|histor).*");
  private static final Field DATE = Field.named("date, data, day, tarih, дата");
  private static final Field INDEX =
      Field.named("index, sample, sample number, sample no, #, no, row, point, step");

  static ColumnName of(String text) {
    String name = text.replaceFirst("^'(?=[=+@-])", "");
    if (isId(name) && Field.unitIn(name).isEmpty()) {
      return new ColumnName(name, "");
    }
    Heading parted = Heading.of(name);
    // Any unit may stand in brackets, but the N of "acc N" and the S of "N S" are no units.
    if (!Field.unitIn(name).isEmpty()
        || (name.contains(parted.name() + " in ") && isMotion(parted.unit()))) {
      return new ColumnName(parted.name(), parted.unit());
    }
    for (int i = 1; i < name.length() - 1; i++) {
      var split = new ColumnName(name.substring(0, i), name.substring(i + 1).strip());
      if (" _,".indexOf(name.charAt(i)) >= 0
          && (split.namesTime()
              ? secondsIn(split.unit).isPresent()
              : !stated(split.unit).equals(StatedUnit.UNKNOWN))) {
        // Programs select by a label as it is headed, and acc_g may stand beside acc_cm_s2.
        boolean label = !split.namesTime() && !split.isOriented() && split.name.length() > 1;
        return label ? new ColumnName(name, split.unit) : split;
      }
    }
    return new ColumnName(name, "");
  }

  /** A unit of ground motion in any language of the vocabulary. */
  static StatedUnit stated(String unit) {
    StatedUnit plain = StatedUnit.parse(unit);
    return plain.equals(StatedUnit.UNKNOWN)
            && unit.chars().anyMatch(Character::isLetter)
            && unit.contains("/")
        ? Vocabulary.unit(unit).map(StatedUnit::parse).orElse(plain)
        : plain;
  }

  private static boolean isMotion(String unit) {
    return StatedUnit.isMotion(stated(unit).unit());
  }

  /** The seconds in a unit of time. */
  static OptionalDouble secondsIn(String unit) {
    return SECONDS.entrySet().stream()
        .filter(entry -> unit.toLowerCase(Locale.ROOT).matches(entry.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .findFirst();
  }

  private static boolean isId(String name) {
    return name.chars().filter(c -> c == '.').count() == 3;
  }

  private boolean namesTime() {
    return (TIME.matcher(name).matches()
            || Heading.words(name).stream().anyMatch(word -> Vocabulary.is("time", word)))
        && !NOT_TIME.matcher(name).matches()
        && !isId(name);
  }

  /** By its name or unit. A T in a unit of motion is the transverse component. */
  boolean isTime() {
    return namesTime() ? !isMotion(unit) : unit.matches("s|sec|seconds|ms");
  }

  boolean isDate() {
    return DATE.fits(name);
  }

  boolean isIndex() {
    return INDEX.fits(name);
  }

  /** A word for a direction becomes the code's last letter, so "NS acc" is {@code acc_N}. */
  String channel() {
    if (ChannelCodes.instrument(name).isEmpty()) {
      return ChannelCodes.fromLabel(name); // one word, such as NORTH SOUTH
    }
    var others = new ArrayList<String>();
    var letters = new ArrayList<String>();
    for (String word : name.split("[\\s_]+", -1)) {
      String letter = word.length() < 2 ? "" : letterOf(word);
      (letter.isEmpty() ? others : letters).add(letter.isEmpty() ? word : letter);
    }
    others.addAll(letters);
    return letters.size() == 1 ? String.join("_", others) : ChannelCodes.fromLabel(name);
  }

  private static String letterOf(String word) {
    if (Character.isLetter(word.charAt(0)) && ChannelCodes.instrument(word).isEmpty()) {
      return ChannelCodes.component(word);
    }
    String first = word.replaceFirst("-.*", "");
    if (first.length() <= 2) {
      // As in the Turkish K-G and D-B.
      String second = word.substring(word.indexOf('-') + 1);
      return Vocabulary.is("north", first) && Vocabulary.is("south", second)
          ? "N"
          : Vocabulary.is("east", first) && Vocabulary.is("west", second) ? "E" : "";
    }
    return Vocabulary.is("vertical", first) || Vocabulary.is("down", word)
        ? "Z"
        : Vocabulary.is("north", first) ? "N" : Vocabulary.is("east", first) ? "E" : "";
  }

  /** Whether it counts downwards, unlike "Up-Down". */
  boolean pointsDown() {
    return ChannelCodes.component(channel()).equals("Z")
        && Stream.of(name.split("[\\s_]+", -1)).anyMatch(word -> Vocabulary.is("down", word))
        && !Heading.words(name).contains("up");
  }

  boolean isOriented() {
    return ChannelCodes.orientation(channel()).isPresent();
  }

  /** A heading that is a whole id stays as it is. */
  String id(String station) {
    return isId(name) ? name : Codes.id("", station, "", channel());
  }
}
