package org.groundnote.io.internal.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** North, south, east and west, as the languages of the vocabulary mark them. */
final class Hemispheres {
  private Hemispheres() {}

  /** N, S, E or W for a mark such as "Ovest" or "ю.ш."; empty for other text. */
  static String letter(String mark) {
    return Stream.of("north", "south", "east", "west")
        .filter(side -> Vocabulary.is(side, mark))
        .map(side -> String.valueOf(Character.toUpperCase(side.charAt(0))))
        .findFirst()
        .orElse("");
  }

  /** The letters of one axis in a cell such as "S", "South" or "SW". */
  static String inCell(String cell, boolean latitude) {
    List<String> marks =
        !letter(cell).isEmpty()
            ? List.of(cell)
            : cell.length() == 2 ? List.of(cell.split("", 2)) : Heading.words(cell);
    return marks.stream().anyMatch(mark -> letter(mark).isEmpty()) ? "" : among(marks, latitude);
  }

  /** The one letter of an axis among some words. "N/S" names both sides, and so neither. */
  static String among(List<String> words, boolean latitude) {
    String letters =
        words.stream()
            .map(Hemispheres::letter)
            .filter(letter -> letter.matches(latitude ? "[NS]" : "[EW]"))
            .distinct()
            .collect(Collectors.joining());
    return letters.length() == 1 ? letters : "";
  }

  static boolean isNegative(String letter) {
    return letter.equals("S") || letter.equals("W");
  }
}
