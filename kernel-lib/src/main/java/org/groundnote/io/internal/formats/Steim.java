package org.groundnote.io.internal.formats;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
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

  /**
   * Factors that bring a difference to the top of a word, faster than a variable shift does. After
   * its last difference, a word is zero.
   */
  private static final int[] TO_FIRST =
      IntStream.range(0, BITS.length)
          .map(kind -> (int) (1L << (32 - COUNTS[kind] * BITS[kind])))
          .toArray();

  private static final int[] TO_NEXT = IntStream.of(BITS).map(bits -> (int) (1L << bits)).toArray();

  private static final VarHandle BIG_END_FIRST =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
  private static final int WORDS = 16;
  private static final int MOST_IN_A_WORD = 7;

  private Steim() {}

  /**
   * Writes the record's samples from {@code out[at]} on, and tells whether they are sound: a record
   * repeats its last sample in its third word, which shows a changed byte.
   */
  static boolean decode(byte[] file, SeedRecord record, double[] out, int at) {
    boolean second = record.encoding() == SeedEncodings.STEIM_2;
    boolean little = record.order() == ByteOrder.LITTLE_ENDIAN;
    int start = record.dataOffset();
    int words = record.dataBytes() / FRAME_BYTES * WORDS;
    int end = at + record.count();
    int next = at;
    int value = word(file, start + 4, little);
    int codes = word(file, start, little) << 6;
    for (int w = 3; w < words && next < end; w++, codes <<= 2) {
      int word = word(file, start + 4 * w, little);
      if (w % WORDS == 0) {
        codes = word;
        continue;
      }
      int code = codes >>> 30;
      word = little ? inOrder(word, code, second) : word;
      int kind = (second ? WORDS : 0) + 4 * code + (word >>> 30);
      int packed = COUNTS[kind];
      if (packed < 0) {
        return false;
      }
      word *= TO_FIRST[kind];
      int toNext = TO_NEXT[kind];
      int drop = 32 - BITS[kind];
      if (next > at && next + MOST_IN_A_WORD <= end) {
        // Each word writes four, of which the next overwrites the surplus: a loop over the true
        // number would be mispredicted at most words.
        for (int i = 0; i < 4; i++, word *= toNext) {
          value += word >> drop;
          out[next + i] = value;
        }
        if (packed > 4) {
          for (int i = 4; i < MOST_IN_A_WORD; i++, word *= toNext) {
            value += word >> drop;
            out[next + i] = value;
          }
        }
      } else {
        for (int i = next; i < Math.min(end, next + packed); i++, word *= toNext) {
          value += i == at ? 0 : word >> drop; // the first difference is to the record before
          out[i] = value;
        }
      }
      next += packed;
    }
    return next >= end && value == word(file, start + 8, little);
  }

  private static int word(byte[] file, int offset, boolean little) {
    int word = (int) BIG_END_FIRST.get(file, offset);
    return little ? Integer.reverseBytes(word) : word;
  }

  /** Bytes and half words keep their order in memory, whatever the order of whole words. */
  private static int inOrder(int word, int code, boolean second) {
    return code == 1
        ? Integer.reverseBytes(word)
        : code == 2 && !second ? Integer.rotateLeft(word, 16) : word;
  }
}
