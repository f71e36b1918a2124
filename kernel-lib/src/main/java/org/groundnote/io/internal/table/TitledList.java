package org.groundnote.io.internal.table;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;

/**
 * What was read from the rows of a table. A list has no other place for the account than its text.
 */
public final class TitledList<T> extends AbstractList<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<T> items;
  private final String title;

  private TitledList(List<T> items, String title) {
    this.items = List.copyOf(items);
    this.title = title;
  }

  /** A list that cannot be changed. It is a plain one if the headings leave nothing to tell. */
  public static <T> List<T> of(List<T> items, TypedTable table, String kind) {
    String title = table.title(kind);
    return title.equals(kind) ? List.copyOf(items) : new TitledList<>(items, title);
  }

  @Override
  public T get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public String toString() {
    return title + "\n" + items;
  }
}
