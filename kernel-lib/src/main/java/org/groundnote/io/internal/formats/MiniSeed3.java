package org.groundnote.io.internal.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;

/**
 * miniSEED 3 (FDSN 2023). seisFile's reader is not used: it checks no CRC, and decodes Steim-2 and
 * 16-bit records wrongly.
 */
final class MiniSeed3 implements WaveformFormat {
  private static final int FIXED_HEADER = 40;
  private static final int CRC_OFFSET = 28;

  @Override
  public String name() {
    return "miniSEED 3";
  }

  @Override
  public boolean recognises(Source source) {
    return source.startsWith("MS\3");
  }

  @Override
  public List<Trace> read(Source source) {
    return SeedTraces.assemble(source, records(source), 0);
  }

  @Override
  public List<PackedTrace> open(Source source, boolean knownSound) {
    return SeedTraces.open(source, records(source), knownSound);
  }

  private List<SeedRecord> records(Source source) {
    byte[] bytes = source.bytes();
    ByteBuffer file = source.buffer(ByteOrder.LITTLE_ENDIAN);
    var records = new ArrayList<SeedRecord>();
    long skipped = 0;
    int firstSkipped = 0;
    for (int at = 0; at < bytes.length; ) {
      boolean header =
          at + FIXED_HEADER <= bytes.length
              && bytes[at] == 'M'
              && bytes[at + 1] == 'S'
              && bytes[at + 2] == 3;
      long length =
          header
              ? FIXED_HEADER
                  + (bytes[at + 33] & 0xFFL)
                  + file.getChar(at + 34)
                  + Integer.toUnsignedLong(file.getInt(at + 36))
              : 0;
      if (header
          && length <= bytes.length - at
          && crc(bytes, at, (int) length) == file.getInt(at + CRC_OFFSET)) {
        records.add(record(bytes, file, at, (int) length));
        at += (int) length;
      } else {
        firstSkipped = skipped == 0 ? at : firstSkipped;
        at++;
        skipped++;
      }
    }
    if (skipped > 0) {
      source.warn(
          "skipped "
              + Text.count(skipped, "byte")
              + " of records that are cut off or fail their checksum, from byte "
              + firstSkipped
              + ".");
    }
    return records;
  }

  private static int crc(byte[] bytes, int at, int length) {
    var crc = new CRC32C();
    crc.update(bytes, at, CRC_OFFSET);
    crc.update(new byte[4]);
    crc.update(bytes, at + CRC_OFFSET + 4, length - CRC_OFFSET - 4);
    return (int) crc.getValue();
  }

  private static SeedRecord record(byte[] bytes, ByteBuffer file, int at, int length) {
    Instant start =
        SeedRecord.time(
            file.getChar(at + 8),
            file.getChar(at + 10),
            bytes[at + 12],
            bytes[at + 13],
            bytes[at + 14],
            file.getInt(at + 4));
    double rate = file.getDouble(at + 16);
    int encoding = bytes[at + 15];
    boolean steim = encoding == SeedEncodings.STEIM_1 || encoding == SeedEncodings.STEIM_2;
    int dataBytes = file.getInt(at + 36);
    String id =
        id(new String(bytes, at + FIXED_HEADER, bytes[at + 33] & 0xFF, StandardCharsets.UTF_8));
    return new SeedRecord(
        id,
        start,
        rate < 0 ? -1 / rate : rate,
        file.getInt(at + 24),
        encoding,
        steim ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        at + length - dataBytes,
        dataBytes);
  }

  /** {@code FDSN:IU_COLA_00_L_H_Z} becomes {@code IU.COLA.00.LHZ}. */
  private static String id(String sourceId) {
    String[] codes = sourceId.replaceFirst("^X?FDSN:", "").split("_", 4);
    if (codes.length < 4) {
      return Codes.id("", sourceId, "", "");
    }
    return Codes.id(
        codes[0],
        codes[1],
        codes[2],
        codes[3].length() <= 5 ? codes[3].replace("_", "") : codes[3]);
  }
}
