package org.groundnote.waveform.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Wildcards;
import org.groundnote.waveform.Orientation;

/** What a channel's code says about its direction. */
public final class ChannelCodes {
  private static final Map<String, String> WORDS = words();
  private static final Pattern DIGITS = Pattern.compile("\\d*");
  private static final Pattern PUNCTUATION = Pattern.compile("[^A-Z0-9]");

  private ChannelCodes() {}

  private static String plain(String channel) {
    return PUNCTUATION.matcher(channel.toUpperCase(Locale.ROOT)).replaceAll("");
  }

  private static Map<String, String> words() {
    var words = new HashMap<String, String>();
    Stream.of("V", "UD", "UP", "VER", "VERT", "VERTICAL", "VT", "UPDOWN", "DWN", "DOWN")
        .forEach(w -> words.put(w, "Z"));
    Stream.of("NS", "NORTH", "NORTHSOUTH").forEach(w -> words.put(w, "N"));
    Stream.of("EW", "EAST", "EASTWEST").forEach(w -> words.put(w, "E"));
    return Map.copyOf(words);
  }

  /**
   * The component's letter: the code's last character, a whole number, or Z, N or E for a word such
   * as U-D.
   */
  public static String component(String channel) {
    String code = plain(channel);
    return WORDS.getOrDefault(
        code,
        DIGITS.matcher(code).matches()
            ? code
            : channel.endsWith("_") ? "" : code.substring(code.length() - 1));
  }

  /** The code without its component, such as HH; it tells the sensors of one station apart. */
  public static String instrument(String channel) {
    return isOneWord(channel) ? "" : channel.substring(0, channel.length() - 1);
  }

  private static boolean isOneWord(String channel) {
    return DIGITS.matcher(channel).matches() || WORDS.containsKey(plain(channel));
  }

  /** A column's heading as a channel code. A word such as "value" must not pass for east. */
  public static String fromLabel(String label) {
    if (isOneWord(label)) {
      return component(label);
    }
    return label.length() <= 3
        ? label.toUpperCase(Locale.ROOT)
        : label.matches(".*[ _-][ZNEXYzne]") ? label : label + "_";
  }

  public static Optional<Orientation> orientation(String channel) {
    return switch (component(channel)) {
      case "Z" -> Optional.of(new Orientation(0, -90));
      case "N" -> Optional.of(new Orientation(0, 0));
      case "E" -> Optional.of(new Orientation(90, 0));
      default -> Optional.empty();
    };
  }

  /**
   * The ids that fit any of the patterns of {@code Recording.select}. Each pattern must fit one.
   */
  public static List<String> select(List<String> ids, String... patterns) {
    return selectIn("recording", ids, patterns);
  }

  /** The same, with an error that names what holds the channels. */
  public static List<String> selectIn(String holder, List<String> ids, String... patterns) {
    for (String pattern : patterns) {
      Require.that(
          ids.stream().anyMatch(id -> fits(id, pattern)),
          "No trace fits "
              + Text.quoted(pattern)
              + ". The "
              + holder
              + " has "
              + Text.list(ids, 12)
              + ".");
    }
    return ids.stream()
        .filter(id -> Stream.of(patterns).anyMatch(pattern -> fits(id, pattern)))
        .toList();
  }

  private static boolean fits(String id, String pattern) {
    String[] codes = id.split("\\.", -1);
    return pattern.equalsIgnoreCase(component(codes[3]))
        || Stream.of(id, codes[1], codes[3], codes[0] + "." + codes[1])
            .anyMatch(name -> Wildcards.matches(pattern, name));
  }
}
