package org.groundnote.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Lists in another order, for properties of what must not matter. */
public final class Shuffled {
  private Shuffled() {}

  public static <T> List<T> of(List<T> items, long seed) {
    var copy = new ArrayList<>(items);
    Collections.shuffle(copy, new Random(seed));
    return copy;
  }
}
