package org.groundnote.io.internal.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;
import org.jspecify.annotations.Nullable;

/**
 * miniSEED 2, and the data records of a full SEED volume (SEED manual 2.4, chapter 8).
 *
 * <p>seisFile's record reader is not used: it takes any year after 2055 for swapped bytes, ignores
 * time corrections, and prints to the console.
 */
final class MiniSeed2 implements WaveformFormat {
  private static final int FIXED_HEADER = 48;

  /** Every record starts at a multiple of this, which is where we look after damage. */
  private static final int ALIGNMENT = 64;

  private static final int SEARCHED_BYTES = 1 << 17;
  private static final int CORRECTION_APPLIED = 2;

  @Override
  public String name() {
    return "miniSEED 2";
  }

  @Override
  public boolean recognises(Source source) {
    byte[] bytes = source.bytes();
    int searched =
        bytes.length > 6 && bytes[6] == 'V' ? bytes.length : Math.min(bytes.length, SEARCHED_BYTES);
    for (int at = 0; at < searched; at += ALIGNMENT) {
      if (headerOrder(bytes, at) != null) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Trace> read(Source source) {
    return read(source, 0);
  }

  /** Reads a piece of a file. Messages count bytes from the file's start, {@code origin} before. */
  List<Trace> read(Source piece, long origin) {
    return SeedTraces.assemble(piece, new Scan(piece, origin).records(), origin);
  }

  @Override
  public List<PackedTrace> open(Source source, boolean knownSound) {
    return SeedTraces.open(source, new Scan(source, 0).records(), knownSound);
  }

  /** The byte order of the header that starts here, or null if none does. */
  static @Nullable ByteOrder headerOrder(byte[] bytes, int at) {
    if (at + FIXED_HEADER > bytes.length
        || "DRQM".indexOf(bytes[at + 6]) < 0
        || !isSequenceNumber(bytes, at)) {
      return null;
    }
    if ((bytes[at + 24] & 0xFF) > 23
        || (bytes[at + 25] & 0xFF) > 59
        || (bytes[at + 26] & 0xFF) > 60) {
      return null;
    }
    var header = ByteBuffer.wrap(bytes);
    char year = header.getChar(at + 20);
    char day = header.getChar(at + 22);
    boolean big = isDate(year, day);
    boolean little = isDate(Character.reverseBytes(year), Character.reverseBytes(day));
    if (big && little) {
      big = header.getChar(at + 46) < 256; // the first blockette is near the start
    }
    return big ? ByteOrder.BIG_ENDIAN : little ? ByteOrder.LITTLE_ENDIAN : null;
  }

  private static boolean isDate(int year, int day) {
    return year >= 1900 && year <= 2200 && day >= 1 && day <= 366;
  }

  private static boolean isSequenceNumber(byte[] bytes, int at) {
    for (int i = at; i < at + 6; i++) {
      if (bytes[i] != 0 && bytes[i] != ' ' && (bytes[i] < '0' || bytes[i] > '9')) {
        return false;
      }
    }
    return true;
  }

  /** One pass over the headers of a file. */
  private static final class Scan {
    private final Source source;
    private final long origin;
    private final byte[] bytes;
    private final ByteBuffer file;
    private final List<SeedRecord> records = new ArrayList<>();
    private int idOffset = -1;
    private String id = "";

    Scan(Source source, long origin) {
      this.source = source;
      this.origin = origin;
      bytes = source.bytes();
      file = ByteBuffer.wrap(bytes);
    }

    List<SeedRecord> records() {
      boolean volume = bytes[6] == 'V';
      long skipped = 0;
      int firstSkipped = 0;
      for (int at = 0; at < bytes.length; ) {
        ByteOrder order = headerOrder(bytes, at);
        int length = order == null ? 0 : readRecord(at, order);
        if (length == 0) {
          length = Math.min(ALIGNMENT, bytes.length - at);
          firstSkipped = skipped == 0 ? at : firstSkipped;
          skipped += (volume && records.isEmpty()) || isFiller(at, length) ? 0 : length;
        }
        at += length;
      }
      if (skipped > 0) {
        source.warn(
            Text.format(
                "skipped %s outside any whole record, from byte %d.",
                Text.count(skipped, "byte"), origin + firstSkipped));
      }
      return records;
    }

    private boolean isFiller(int at, int length) {
      int from = length > 6 && isSequenceNumber(bytes, at) ? at + 6 : at;
      return IntStream.range(from, at + length).allMatch(i -> bytes[i] == 0 || bytes[i] == ' ');
    }

    /**
     * Adds the record that starts here, and returns the bytes that it takes; 0 if it is damaged.
     */
    private int readRecord(int at, ByteOrder order) {
      file.order(order);
      int length = 0;
      int encoding = SeedEncodings.STEIM_1; // what old records without blockette 1000 hold
      ByteOrder dataOrder = order;
      double rate = nominalRate(file.getShort(at + 32), file.getShort(at + 34));
      long micros = 100L * file.getChar(at + 28);
      if ((bytes[at + 36] & CORRECTION_APPLIED) == 0) {
        micros += 100L * file.getInt(at + 40);
      }
      int previous = FIXED_HEADER - 1;
      for (int offset = file.getChar(at + 46);
          offset > previous && at + offset + 8 <= bytes.length;
          offset = file.getChar(at + offset + 2)) {
        int blockette = at + offset;
        int type = file.getChar(blockette);
        if (type == 1000) {
          encoding = bytes[blockette + 4];
          dataOrder = bytes[blockette + 5] == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
          length =
              bytes[blockette + 6] >= 6 && bytes[blockette + 6] <= 24
                  ? 1 << bytes[blockette + 6]
                  : -1;
        } else if (type == 1001) {
          micros += bytes[blockette + 5];
        } else if (type == 100
            && file.getFloat(blockette + 4) > 0
            && file.getFloat(blockette + 4) != (float) rate) {
          rate = file.getFloat(blockette + 4);
        }
        previous = offset;
      }
      length = length == 0 ? distanceToNext(at) : length;
      int count = file.getChar(at + 30);
      int dataOffset = file.getChar(at + 44);
      if (length < 0 || (count > 0 && (dataOffset < FIXED_HEADER || dataOffset >= length))) {
        return 0;
      }
      if (length > bytes.length - at) {
        if (at + distanceToNext(at) < bytes.length) {
          return 0;
        }
        source.warn(SeedRecord.cutOff(origin + at, bytes.length - at));
        return bytes.length - at;
      }
      Instant start =
          SeedRecord.time(
              file.getChar(at + 20),
              file.getChar(at + 22),
              bytes[at + 24],
              bytes[at + 25],
              bytes[at + 26],
              1000 * micros);
      records.add(
          new SeedRecord(
              id(at + 8),
              start,
              rate,
              count,
              encoding,
              dataOrder,
              at + dataOffset,
              length - dataOffset));
      return length;
    }

    private int distanceToNext(int at) {
      int next = at + ALIGNMENT;
      while (next < bytes.length && headerOrder(bytes, next) == null) {
        next += ALIGNMENT;
      }
      return Math.min(next, bytes.length) - at;
    }

    private String id(int offset) {
      if (idOffset < 0
          || !Arrays.equals(bytes, offset, offset + 12, bytes, idOffset, idOffset + 12)) {
        String codes = new String(bytes, offset, 12, StandardCharsets.ISO_8859_1);
        id =
            Codes.id(
                codes.substring(10),
                codes.substring(0, 5),
                codes.substring(5, 7),
                codes.substring(7, 10));
        idOffset = offset;
      }
      return id;
    }

    /** A negative factor is a period, and a negative multiplier is a divisor. */
    private static double nominalRate(int factor, int multiplier) {
      double above = (factor >= 0 ? factor : 1.0) * (multiplier > 0 ? multiplier : 1);
      double below = (factor < 0 ? -factor : 1.0) * (multiplier < 0 ? -multiplier : 1);
      return above / below;
    }
  }
}
