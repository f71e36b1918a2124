package org.groundnote.notebook.internal.cell;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What some arrays, lists, sets and maps held before a statement, so that a loop that fails halfway
 * does not leave them half filled.
 */
final class Contents {
  /** Past this many elements, copying before each statement would be felt. */
  private static final int MOST_ELEMENTS = 2_000_000;

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Runnable> undoings = new ArrayList<>();
  private int elements;

  /** Remembers a value if it is such a container, with the containers in it. */
  void keep(@Nullable Object value) {
    if (value instanceof HashMap<?, ?> || value instanceof TreeMap<?, ?>) {
      keepMap((Map<?, ?>) value);
    } else if (value instanceof ArrayList<?>
        || value instanceof LinkedList<?>
        || value instanceof ArrayDeque<?>
        || value instanceof HashSet<?>
        || value instanceof TreeSet<?>) {
      keepCollection((Collection<?>) value);
    } else if (value != null && value.getClass().isArray()) {
      keepArray(value);
    }
  }

  void restore() {
    undoings.forEach(Runnable::run);
  }

  private boolean hasRoomFor(Object container, int size) {
    if (size > MOST_ELEMENTS - elements || !seen.add(container)) {
      return false;
    }
    elements += size;
    return true;
  }

  private void keepArray(Object array) {
    int length = Array.getLength(array);
    if (hasRoomFor(array, length)) {
      Object copy = Array.newInstance(array.getClass().getComponentType(), length);
      System.arraycopy(array, 0, copy, 0, length);
      undoings.add(() -> System.arraycopy(copy, 0, array, 0, length));
      if (copy instanceof Object[] items) {
        for (Object item : items) {
          keep(item);
        }
      }
    }
  }

  private <T> void keepCollection(Collection<T> items) {
    if (hasRoomFor(items, items.size())) {
      var copy = new ArrayList<>(items);
      undoings.add(
          () -> {
            if (!copy.equals(new ArrayList<>(items))) {
              items.clear();
              items.addAll(copy);
            }
          });
      copy.forEach(this::keep);
    }
  }

  private <K, V> void keepMap(Map<K, V> map) {
    if (hasRoomFor(map, map.size())) {
      var copy = new LinkedHashMap<>(map);
      undoings.add(
          () -> {
            if (!copy.equals(map)) {
              map.clear();
              map.putAll(copy);
            }
          });
      copy.values().forEach(this::keep);
    }
  }
}
