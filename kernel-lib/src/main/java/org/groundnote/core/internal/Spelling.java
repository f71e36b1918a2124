package org.groundnote.core.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Tells which name a mistyped one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The known name that is fewest edits away, if a slip of the hand could explain them. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    return known.stream()
        .filter(name -> !name.equals(typed) && isSlip(typed, name))
        .min(Comparator.comparingInt(name -> edits(typed, name)));
  }

  static boolean isSlip(String typed, String meant) {
    return edits(typed, meant) <= Math.min(2, typed.length() / 4);
  }

  /** Letters added, dropped, changed or swapped with a neighbour, without regard to case. */
  static int edits(String first, String second) {
    char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
    int[][] cost = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
        }
      }
    }
    return cost[a.length][b.length];
  }
}
