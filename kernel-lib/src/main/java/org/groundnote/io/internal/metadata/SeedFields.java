package org.groundnote.io.internal.metadata;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Cuts the blockettes of a SEED volume into their fields, as far as a response needs them. */
final class SeedFields {
  /**
   * The widths of the fields from the third on. {@code ~} is a text that ends in that mark, and
   * {@code 4x12} is a list with four numbers of 12 characters in a row, whose length is the field
   * before it.
   */
  private static final Map<Integer, String> LAYOUTS =
      Map.ofEntries(
          entry(34, "3 ~"),
          entry(41, "4 ~ 1 3 3 4 1x14"),
          entry(42, "4 ~ 1 3 3"),
          entry(43, "4 ~ 1 3 3 12 12 3 4x12 3 4x12"),
          entry(44, "4 ~ 1 3 3 4 2x12 4 2x12"),
          entry(45, "4 ~ 3 3"),
          entry(46, "4 ~ 3 3"),
          entry(47, "4 ~ 10 5 5 11 11"),
          entry(48, "4 ~ 12 12"),
          entry(50, "5 10 11 7 4 3 ~ 3 4 2 ~ ~ 1 2"),
          entry(52, "2 3 4 3 ~ 3 3 10 11 7 5 5 5 4 2 10 10 4 ~ ~ ~"),
          entry(53, "1 2 3 3 12 12 3 4x12 3 4x12"),
          entry(54, "1 2 3 3 4 2x12 4 2x12"),
          entry(55, "2 3 3"),
          entry(56, "2 3 3"),
          entry(57, "2 10 5 5 11 11"),
          entry(58, "2 12 12"),
          entry(61, "2 ~ 1 3 3 4 1x14"),
          entry(62, "1 2 3 3"));

  /** A stage's use of a dictionary blockette. */
  record Reference(String stage, int key) {}

  private final String content;
  private int at;

  private SeedFields(String content) {
    this.content = content;
  }

  /** A type that is not needed has no fields. */
  static Blockette parse(int type, String content) {
    var blockette = new Blockette(type);
    if (!LAYOUTS.containsKey(type)) {
      return blockette;
    }
    var fields = new SeedFields(content);
    int field = 3;
    for (String width : LAYOUTS.get(type).split(" ", -1)) {
      if (width.contains("x")) {
        int numbers = width.charAt(0) - '0';
        fields.list(blockette, field, numbers, Integer.parseInt(width.substring(2)));
        field += numbers;
      } else {
        blockette.add(
            field++, width.equals("~") ? fields.text() : fields.next(Integer.parseInt(width)));
      }
    }
    return blockette;
  }

  /** Blockette 60: a count of stages, each with its number and a counted list of keys. */
  static List<Reference> references(String content) {
    var fields = new SeedFields(content);
    var references = new ArrayList<Reference>();
    for (int stages = fields.count(2); stages > 0; stages--) {
      String stage = fields.next(2);
      for (int keys = fields.count(2); keys > 0; keys--) {
        references.add(new Reference(stage, fields.count(4)));
      }
    }
    return references;
  }

  /** A long list stops with its blockette, and goes on in the next. */
  private void list(Blockette blockette, int field, int numbers, int width) {
    double rows = blockette.numberOr(field - 1, 0);
    for (int i = 0; i < rows && at + numbers * width <= content.length(); i++) {
      var row = new StringJoiner(" ");
      for (int k = 0; k < numbers; k++) {
        row.add(next(width));
      }
      blockette.add(field, row.toString());
    }
  }

  private int count(int width) {
    return (int) Blockette.number(next(width), 0);
  }

  private String next(int width) {
    int from = at;
    at = Math.min(content.length(), at + width);
    return content.substring(from, at).strip();
  }

  private String text() {
    int end = content.indexOf('~', at);
    return next(end < 0 ? content.length() : end + 1 - at).replace("~", "");
  }
}
