package org.groundnote.notebook.internal.cell;

import java.util.List;

/** Why a cell stopped, in the lines that the user reads. The first says the most. */
public final class CellFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String kind;

  CellFailure(String kind, String text) {
    super(text, null, false, false);
    this.kind = kind;
  }

  /** The failure that stands for anything thrown. */
  public static CellFailure of(Throwable thrown) {
    return thrown instanceof CellFailure failure ? failure : Explanation.of(thrown);
  }

  static CellFailure mistake(String text) {
    return new CellFailure("Mistake", text);
  }

  static CellFailure interrupted() {
    return new CellFailure("Interrupted", "Interrupted.");
  }

  /** Jupyter's name of the error. */
  public String kind() {
    return kind;
  }

  public List<String> lines() {
    return List.of(String.valueOf(getMessage()).split("\\R", -1));
  }

  /** A copy with a sentence at the end of its only line, or else on a line of its own. */
  CellFailure and(String sentence) {
    return new CellFailure(kind, getMessage() + (lines().size() == 1 ? " " : "\n") + sentence);
  }
}
