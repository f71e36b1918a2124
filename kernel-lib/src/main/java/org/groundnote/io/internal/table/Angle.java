package org.groundnote.io.internal.table;

/** Where the rows of a table hold their latitude or their longitude. */
interface Angle {
  /** Whether a row has a value here, and no mark such as -999 for none. */
  boolean isIn(TypedTable.Row row);

  /** Degrees north or east. */
  double degrees(TypedTable.Row row);
}
