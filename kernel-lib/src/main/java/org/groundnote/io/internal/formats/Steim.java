package org.groundnote.io.internal.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * Decodes Steim-1 and Steim-2 frames (SEED manual 2.4, appendix B) straight into a trace.
 * seisFile's codec allocates two arrays for each 64 bytes, which made it most of the time of
 * reading.
 */
final class Steim {
  static final int FRAME_BYTES = 64;

  /**
   * Differences in a word, and bits in each, by its two-bit code and its own top two bits: first
   * for Steim-1, then for Steim-2. A word that cannot occur has a negative count.
   */
  private static final int[] COUNTS = {
    0, 0, 0, 0, 4, 4, 4, 4, 2, 2, 2, 2, 1, 1, 1, 1, 0, 0, 0, 0, 4, 4, 4, 4, -1, 1, 2, 3, 5, 6, 7, -1
  };

  private static final int[] BITS = {
    0, 0, 0, 0, 8, 8, 8, 8, 16, 16, 16, 16, 32, 32, 32, 32, 0, 0, 0, 0, 8, 8, 8, 8, 0, 30, 15, 10,
    6, 5, 4, 0
  };

  /** Factors that bring a difference to the top of a word, faster than a variable shift does. */
  private static final int[] TO_FIRST =
      IntStream.range(0, BITS.length).map(kind -> 1 << (32 - COUNTS[kind] * BITS[kind])).toArray();

  private static final int[] TO_NEXT = IntStream.of(BITS).map(bits -> 1 << bits).toArray();

  private static final int WORDS = 16;
  private static final int MOST_IN_A_FRAME = 7 * WORDS;

  private Steim() {}

  /**
   * Writes {@code count} samples from {@code out[at]} on, and tells whether they are sound: a
   * record repeats its last sample in its third word, which shows a changed byte.
   */
  static boolean decode(ByteBuffer data, boolean second, int count, double[] out, int at) {
    int[] words = new int[data.limit() / FRAME_BYTES * WORDS];
    data.asIntBuffer().get(words);
    int[] differences = new int[count + MOST_IN_A_FRAME];
    int found = 0;
    for (int frame = 0; frame < words.length && found >= 0 && found < count; frame += WORDS) {
      if (data.order() == ByteOrder.LITTLE_ENDIAN) {
        restoreOrder(words, frame, second);
      }
      found = unpack(words, frame, second ? WORDS : 0, differences, found, count);
    }
    if (found < count) {
      return false;
    }
    int value = words[1] - differences[0]; // the first difference is to the record before
    for (int i = 0; i < count; i++) {
      value += differences[i];
      out[at + i] = value;
    }
    return value == words[2];
  }

  /** Bytes and half words keep their order in memory, whatever the order of whole words. */
  private static void restoreOrder(int[] words, int frame, boolean second) {
    for (int w = frame == 0 ? 3 : 1; w < WORDS; w++) {
      int code = words[frame] >>> (30 - 2 * w) & 3;
      if (code == 1) {
        words[frame + w] = Integer.reverseBytes(words[frame + w]);
      } else if (code == 2 && !second) {
        words[frame + w] = Integer.rotateLeft(words[frame + w], 16);
      }
    }
  }

  /**
   * Adds a frame's differences, and gives their new number, or -1 at an impossible word. Each word
   * writes four, of which the next overwrites the surplus: a loop over the true number would be
   * mispredicted at most words.
   */
  private static int unpack(int[] words, int frame, int table, int[] out, int found, int wanted) {
    int first = frame == 0 ? 3 : 1;
    int codes = words[frame] << (2 * first);
    int next = found;
    for (int w = first; w < WORDS; w++, codes <<= 2) {
      int kind = table + 4 * (codes >>> 30) + (words[frame + w] >>> 30);
      int packed = COUNTS[kind];
      if (packed < 0) {
        return next < wanted ? -1 : next;
      }
      int word = words[frame + w] * TO_FIRST[kind];
      int toNext = TO_NEXT[kind];
      int drop = 32 - BITS[kind];
      for (int i = 0; i < 4; i++, word *= toNext) {
        out[next + i] = word >> drop;
      }
      if (packed > 4) {
        for (int i = 4; i < 7; i++, word *= toNext) {
          out[next + i] = word >> drop;
        }
      }
      next += packed;
    }
    return next;
  }
}
