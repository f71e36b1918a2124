package org.groundnote.io.internal.formats;

import edu.iris.dmc.seedcodec.Codec;
import edu.iris.dmc.seedcodec.CodecException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntToDoubleFunction;

/** Decodes the samples of a miniSEED record. */
final class SeedEncodings {
  static final int TEXT = 0;
  static final int INT_16 = 1;
  static final int INT_24 = 2;
  static final int INT_32 = 3;
  static final int FLOAT_32 = 4;
  static final int FLOAT_64 = 5;
  static final int STEIM_1 = 10;
  static final int STEIM_2 = 11;
  private static final int CDSN = 16;
  private static final int SRO = 30;
  private static final int DWWSSN = 32;

  private SeedEncodings() {}

  /** The most samples that so many bytes can hold; -1 for an encoding that we do not know. */
  static long capacity(int encoding, int bytes) {
    return switch (encoding) {
      case INT_16, CDSN, SRO, DWWSSN -> bytes / 2;
      case INT_24 -> bytes / 3;
      case INT_32, FLOAT_32 -> bytes / 4;
      case FLOAT_64 -> bytes / 8;
      case STEIM_1 -> bytes / Steim.FRAME_BYTES * 60L;
      case STEIM_2 -> bytes / Steim.FRAME_BYTES * 105L;
      default -> -1;
    };
  }

  /** Writes the record's samples from {@code out[at]} on, and tells whether they are sound. */
  static boolean decode(byte[] file, SeedRecord record, double[] out, int at) {
    if (record.encoding() == STEIM_1 || record.encoding() == STEIM_2) {
      return Steim.decode(file, record, out, at);
    }
    ByteBuffer data =
        ByteBuffer.wrap(file, record.dataOffset(), record.dataBytes())
            .slice()
            .order(record.order());
    int count = record.count();
    IntToDoubleFunction plain =
        switch (record.encoding()) {
          case INT_16, DWWSSN -> i -> data.getShort(2 * i);
          case INT_32 -> i -> data.getInt(4 * i);
          case FLOAT_32 -> i -> data.getFloat(4 * i);
          case FLOAT_64 -> i -> data.getDouble(8 * i);
          default -> null;
        };
    if (plain != null) {
      for (int i = 0; i < count; i++) {
        out[at + i] = plain.applyAsDouble(i);
      }
      return true;
    }
    byte[] packed = new byte[data.limit()];
    data.get(0, packed);
    try {
      int[] samples =
          new Codec()
              .decompress(
                  record.encoding(), packed, count, record.order() == ByteOrder.LITTLE_ENDIAN)
              .getAsInt();
      for (int i = 0; i < count; i++) {
        out[at + i] = samples[i];
      }
      return true;
    } catch (CodecException | IndexOutOfBoundsException damaged) {
      return false;
    }
  }
}
