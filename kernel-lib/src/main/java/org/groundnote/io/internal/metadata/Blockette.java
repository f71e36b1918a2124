package org.groundnote.io.internal.metadata;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.table.Numbers;

/**
 * One record of SEED metadata, from a RESP file or a SEED volume. Its fields have the numbers of
 * the SEED manual 2.4; a list, such as the poles, is a field with a row for each item.
 */
final class Blockette {
  static final int STATION = 50;
  static final int CHANNEL = 52;
  static final int POLES_AND_ZEROS = 53;
  static final int COEFFICIENTS = 54;
  static final int DECIMATION = 57;
  static final int GAIN = 58;
  static final int REFERENCE = 60;
  static final int FIR = 61;

  /** The field that gives the stage's number, by type. */
  private static final Map<Integer, Integer> STAGE_FIELD =
      Map.of(53, 4, 54, 4, 55, 3, 56, 3, 57, 3, 58, 3, 61, 3, 62, 4);

  /** The type that each dictionary blockette stands for. */
  private static final Map<Integer, Integer> PLAIN_TYPE =
      Map.of(41, 61, 42, 62, 43, 53, 44, 54, 45, 55, 46, 56, 47, 57, 48, 58);

  private static final Pattern TIME =
      Pattern.compile(
          "(\\d{4})(?:,(\\d{1,3})(?:,(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*)?))?)?)?)?[,:]?");

  final int type;
  private final Map<Integer, List<String>> fields = new HashMap<>();

  Blockette(int type) {
    this.type = type;
  }

  void add(int field, String value) {
    fields.computeIfAbsent(field, key -> new ArrayList<>()).add(value.strip());
  }

  List<String> rows(int field) {
    return fields.getOrDefault(field, List.of());
  }

  /** Empty if it is absent. */
  String text(int field) {
    return rows(field).isEmpty() ? "" : rows(field).get(0);
  }

  /** A code or a unit, without the explanation that RESP puts after it. */
  String word(int field) {
    return text(field).split("\\s", 2)[0];
  }

  double number(int field) {
    return number(text(field), 0);
  }

  double numberOr(int field, double fallback) {
    double value = Numbers.plain(word(field));
    return Double.isNaN(value) ? fallback : value;
  }

  static double number(String row, int position) {
    String[] words = row.split("\\s+", -1);
    double value = position < words.length ? Numbers.plain(words[position]) : Double.NaN;
    if (Double.isNaN(value)) {
      throw Require.error("It has %s where a number should be.", Text.quoted(row));
    }
    return value;
  }

  /** Year, day of the year and time, which may stop after any part. */
  Instant time(int field, Instant fallback) {
    Matcher parts = TIME.matcher(text(field));
    if (!parts.matches()) {
      return text(field).matches("\\d.*") ? Xml.time(text(field), fallback) : fallback;
    }
    double seconds = 0;
    for (int group = 3; group <= 5; group++) {
      seconds =
          60 * seconds + (parts.group(group) == null ? 0 : Double.parseDouble(parts.group(group)));
    }
    return LocalDate.of(Integer.parseInt(parts.group(1)), 1, 1)
        .plusDays(parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)) - 1)
        .atStartOfDay(ZoneOffset.UTC)
        .toInstant()
        .plusNanos(1000 * Math.round(seconds * 1e6));
  }

  boolean isOfAStage() {
    return STAGE_FIELD.containsKey(type);
  }

  int stage() {
    return (int) number(STAGE_FIELD.getOrDefault(type, 0));
  }

  boolean isDictionaryResponse() {
    return PLAIN_TYPE.containsKey(type);
  }

  /**
   * What this dictionary blockette stands for as part of a stage. Its key and name, fields 3 and 4,
   * give way to the stage's number, which moves the other fields.
   */
  Blockette atStage(String stage) {
    var plain = new Blockette(PLAIN_TYPE.getOrDefault(type, type));
    int stageField = STAGE_FIELD.getOrDefault(plain.type, 0);
    plain.add(stageField, stage);
    fields.forEach(
        (field, rows) -> {
          int moved = plain.type == FIR ? field : field == 5 && stageField == 4 ? 3 : field - 1;
          if (field > 4) {
            plain.fields.put(moved, new ArrayList<>(rows));
          }
        });
    return plain;
  }

  /** Replaces the key in a field by what it stands for. */
  void lookUp(int field, Map<Integer, String> names) {
    String name = names.getOrDefault((int) numberOr(field, -1), "");
    fields.put(field, List.of(name.replace(" ", "")));
  }
}
