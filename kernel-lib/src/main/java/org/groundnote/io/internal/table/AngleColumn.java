package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Text;

/** A latitude or longitude, with whatever its heading and the columns beside it add. */
final class AngleColumn implements Angle {
  static final Field HEMISPHERE = Field.of("hemisphere").repeatable();

  private final TypedTable table;
  private final Field field;
  private final boolean latitude;
  private final List<Field> parts = new ArrayList<>();
  private final Field hemisphere;
  private final String stated;
  private final boolean bothSigns;
  private final double degreesPerUnit;
  private final Optional<PackedAngles> packed;

  /** Finds the column of degrees under a heading such as lat_deg or LatDef. */
  static void locate(TypedTable table, Field field) {
    if (!table.has(field)) {
      // Of lat_d, lat_m and lat_s, the first holds the degrees and the last is no southern
      // latitude.
      List<Integer> columns =
          Qualifiers.naming(table, field, word -> true).stream()
              .filter(c -> unknownWords(table.header(c), field).isEmpty())
              .toList();
      List<Integer> whole =
          columns.size() == 1
              ? columns
              : columns.stream().filter(c -> !isPartOf(field, table.header(c))).toList();
      if (whole.size() == 1) {
        table.assign(field, whole.get(0));
      }
    }
    Qualifiers.refuseTwins(table, field, c -> !isPartOf(field, table.header(c)));
  }

  private static boolean isPartOf(Field field, String heading) {
    return Qualifiers.beside(field, heading)
        .filter(words -> words.size() == 1 && isPart(words.get(0)))
        .isPresent();
  }

  private static boolean isPart(String word) {
    return Qualifiers.isAny(word, "arc-minute", "arc-second");
  }

  private static boolean isUnderstood(String word) {
    return Qualifiers.isHarmless(word)
        || Qualifiers.isAny(word, "angle-unit", "of-station", "greenwich")
        || !Hemispheres.letter(word).isEmpty();
  }

  private static List<String> unknownWords(String heading, Field field) {
    return Qualifiers.beside(field, Datums.withoutSystem(withoutNotation(heading)))
        .orElse(List.of())
        .stream()
        .filter(word -> !isUnderstood(word))
        .toList();
  }

  /** In "d m s" the s is no south. */
  private static String withoutNotation(String heading) {
    return PackedAngles.withoutNotation(heading)
        .replaceAll("(?i)\\bd+[.,]d+\\b", "deg")
        .replaceAll("(?i)\\b(d+|deg)[\\s:°]+(m+|min)[\\s:']+(s+|sec)\\b(\\.s+)?", "dms");
  }

  AngleColumn(TypedTable table, Field field) {
    this.table = table;
    this.field = field;
    latitude = field.equals(Places.LATITUDE);
    String heading = Qualifiers.heading(table, field);

    String own = Field.unitIn(heading);
    degreesPerUnit =
        own.matches("(?i)rad(ians?)?") ? 180 / Math.PI : own.matches("(?i)gons?") ? 0.9 : 1;
    if (degreesPerUnit == 1) {
      requireUnderstood(heading);
    }
    packed = PackedAngles.in(heading);
    stated = Hemispheres.among(Heading.words(withoutNotation(heading)), latitude);
    int last = table.indexOf(field);
    for (String unit : List.of("arc-minute", "arc-second")) {
      int column = part(unit, last);
      if (column < 0) {
        break;
      }
      parts.add(Field.named(field.name() + " " + unit.substring(4) + "s"));
      table.assign(parts.get(parts.size() - 1), column);
      last = column;
    }
    hemisphere = Field.named(field.name() + " hemisphere");
    int next = last + 1;
    IntStream.range(0, table.width())
        .filter(c -> HEMISPHERE.fits(table.header(c)) || (c == next && !table.isTaken(c)))
        .filter(c -> holdsOnly(c, cell -> !Hemispheres.inCell(cell, latitude).isEmpty()))
        .filter(c -> HEMISPHERE.fits(table.header(c)) || isUnderstoodAfter(table.header(c)))
        .findFirst()
        .ifPresent(c -> table.assign(hemisphere, c));
    bothSigns =
        Hemispheres.isNegative(stated)
            && !holdsOnly(table.indexOf(field), cell -> !(Numbers.plain(cell) < 0))
            && !holdsOnly(table.indexOf(field), cell -> !(Numbers.plain(cell) > 0));
    if (bothSigns) {
      table
          .source()
          .doubt(
              Text.quoted(heading)
                  + " has both signs. Its positive values were taken as "
                  + stated
                  + ".");
    }
  }

  private void requireUnderstood(String heading) {
    List<String> unknown = unknownWords(heading, field);
    if (unknown.stream().anyMatch(word -> Vocabulary.is("meridian", word))) {
      if (table.settings().epsg().isEmpty()
          && Heading.words(heading).stream().noneMatch(word -> Vocabulary.is("greenwich", word))) {
        throw table.error(
            Text.quoted(heading)
                + " is not counted from Greenwich. Give its system's EPSG code, which is 4806 for"
                + " Rome, as in "
                + Datums.advice(table));
      }
    } else if (unknown.stream().anyMatch(Heading.words(Field.unitIn(heading))::contains)) {
      String unit = Field.unitIn(heading);
      throw table.error(
          !Double.isNaN(Field.length("length").factorOf(unit))
              ? Text.quoted(heading)
                  + " is a length. Name the columns easting and northing: "
                  + renaming("northing", "easting")
              : "the unit in "
                  + Text.quoted(heading)
                  + " is unknown. If it holds degrees, say so: "
                  + table.callNaming(field, field.name() + " (deg)"));
    }
  }

  /** A column of B and D after the longitude may be a soil class, so its heading must agree. */
  private boolean isUnderstoodAfter(String heading) {
    return heading.isEmpty()
        || Qualifiers.beside(field, heading).isPresent()
        || (Vocabulary.is("direction", heading)
            && table.where(c -> Vocabulary.is("direction", table.header(c))).size() == 2);
  }

  /** The column of minutes or seconds: named for this angle, or bare and next after it. */
  private int part(String unit, int previous) {
    boolean whole =
        holdsOnly(previous, cell -> Numbers.plain(cell.replaceAll("[^\\d.,]", "")) % 1 == 0);
    return IntStream.range(0, table.width())
        .filter(c -> whole && c != table.indexOf(field))
        .filter(
            c -> {
              List<String> words =
                  Qualifiers.beside(field, table.header(c))
                      .orElse(c == previous + 1 ? Heading.words(table.header(c)) : List.of());
              return words.size() == 1
                  && Qualifiers.isAny(words.get(0), unit)
                  && (words.get(0).length() > 1
                      || Qualifiers.beside(field, table.header(c)).isPresent());
            })
        .findFirst()
        .orElse(-1);
  }

  private boolean holdsOnly(int column, Predicate<String> test) {
    return Qualifiers.cells(table, column).findAny().isPresent()
        && Qualifiers.cells(table, column).allMatch(test);
  }

  @Override
  public boolean isIn(TypedTable.Row row) {
    return row.has(field) && !row.peek(field).matches("-?999+([.,]\\d*)?");
  }

  @Override
  public double degrees(TypedTable.Row row) {
    var text =
        new StringBuilder(
            packed.map(kind -> kind.unpacked(row.text(field))).orElse(row.text(field)));
    parts.forEach(part -> text.append(row.has(part) ? " " + row.text(part) : " 0"));
    double degrees = degreesPerUnit * Numbers.plain(text.toString());
    boolean marked = Double.isNaN(degrees) && Angles.hasMark(text.toString());
    if (Double.isNaN(degrees)) {
      degrees =
          row.parse(
              field, row.has(field) ? text.toString() : "", cell -> Angles.parse(cell, latitude));
    }
    if (row.has(hemisphere)) {
      boolean negative = Hemispheres.isNegative(Hemispheres.inCell(row.text(hemisphere), latitude));
      if (degrees < 0 && !negative) {
        throw row.error(
            "the "
                + field.name()
                + " "
                + Text.quoted(text.toString())
                + " contradicts its hemisphere "
                + Text.quoted(row.text(hemisphere))
                + ".");
      }
      degrees = negative ? -Math.abs(degrees) : degrees;
    } else if (!marked && Hemispheres.isNegative(stated)) {
      degrees = bothSigns ? -degrees : -Math.abs(degrees);
    }
    if (Math.abs(degrees) > (latitude ? 90 : 360) || (degrees < -180 && stated.isEmpty())) {
      throw row.error(
          "the "
              + field.name()
              + " "
              + Text.quoted(text.toString())
              + " is out of range. "
              + (Math.abs(degrees) <= 180
                  ? "Latitude and longitude may be swapped: " + renaming("longitude", "latitude")
                  : Math.abs(degrees) < 18_000 && Math.abs(degrees) % 100 < 60 && packed.isEmpty()
                      ? "If it is degrees and minutes in one number, say so: "
                          + renaming("latitude (ddmm.mm)", "longitude (dddmm.mm)")
                      : "If it is in metres, name the columns easting and northing: "
                          + renaming("northing", "easting")));
    }
    return degrees > 180 ? degrees - 360 : degrees < -180 ? degrees + 360 : degrees;
  }

  private String renaming(String ofLatitude, String ofLongitude) {
    return table.call(
        settings ->
            settings
                .withColumn(table.indexOf(Places.LATITUDE) + 1, ofLatitude)
                .withColumn(table.indexOf(Places.LONGITUDE) + 1, ofLongitude));
  }
}
