package org.groundnote.core;

/** Where the data behind a result come from. Figures carry it as a small label. */
public enum DataKind {
  /** The user's own files; figures carry no label. */
  OWN(""),
  /** Computed from a paper's tables and equations. */
  PUBLISHED_INPUTS("Published inputs"),
  /** Real recordings that anyone can download. */
  OPEN_DATA("Open data"),
  /** A seeded simulation with a known truth. */
  SIMULATED("Simulated");

  private final String label;

  DataKind(String label) {
    this.label = label;
  }

  /** The words on the figure. */
  public String label() {
    return label;
  }

  /** The label for a mix of both kinds. Anything that includes simulated data says so. */
  public DataKind mixedWith(DataKind other) {
    if (this == other) {
      return this;
    }
    if (this == SIMULATED || other == SIMULATED) {
      return SIMULATED;
    }
    return this == OWN || other == OWN ? OWN : OPEN_DATA;
  }
}
