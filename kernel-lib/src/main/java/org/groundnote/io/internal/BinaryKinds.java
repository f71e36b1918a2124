package org.groundnote.io.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names binary files that no reader wants, by their first bytes or by their structure. */
final class BinaryKinds {
  private static final int SEARCHED_BYTES = 512;
  private static final int TRACE_HEADER = 240;
  private static final int SEGY_HEADERS = 3600;
  private static final String UNPACK = " archive, to be unpacked first";

  /** Sure signs, even where the bytes after them could pass for text. */
  private static final List<Map.Entry<Pattern, String>> MAGIC =
      List.of(
          sign("%PDF", "a PDF document"),
          sign("II\\*\0|MM\0\\*", "a TIFF image"),
          sign("\211PNG", "a PNG image"),
          sign("\377\330\377", "a JPEG image"),
          sign("\211HDF", "an HDF5 file, such as ASDF, NetCDF-4 or PH5"),
          sign("CDF[\1\2\5]", "a NetCDF file"),
          sign("MATLAB \\d\\.\\d MAT-file", "a MATLAB MAT file"),
          sign("\223NUMPY", "a NumPy array"),
          sign("SQLite format 3", "an SQLite database or a GeoPackage"),
          sign("RIFF....WAVE", "WAV sound"),
          sign("BZh[1-9]", "a bzip2" + UNPACK),
          sign("\3757zXZ", "an xz" + UNPACK),
          sign("7z\274\257", "a 7-Zip" + UNPACK),
          sign("Rar!", "a RAR" + UNPACK),
          sign(".{257}ustar", "a tar" + UNPACK),
          sign("\320\317\21\340", "an old Excel or Word file; save a table as .xlsx or .csv"),
          sign("\303[\100\360][\100\360\361]", "SEG-Y"),
          sign("(\357\273\277)?K[\0\1].{14}KMI", "a Kinemetrics EVT record"),
          sign("DATASET .*FILE_TYPE ", "a PDAS record"),
          sign("(P\0\0\0|\0\0\0P|P\0{7}|\0{7}P|KP) .{79}[P\0]", "a SEISAN waveform"),
          sign("000001V", "a dataless SEED volume, which readResponse opens"));

  /** Short signs, which count only in a file that is no text. */
  private static final List<Map.Entry<Pattern, String>> WEAK =
      List.of(
          sign("(AD|CD|DS|DT|EH|ET|FD|OM|SC|SH).{4}[\0-\231]{6}", "a Reftek 130 record"),
          sign("[IM]\37\0\0", "a Nanometrics Y record"),
          sign("\0\0\4L|\0\0\0\6.{8}\0\0\0\6", "an AH record"),
          sign("..\200[\25\42\44\66\70\102\104\110\130]", "SEG-D"),
          sign("S6.\0", "a SUDS or DMX record"),
          sign("12\\.10\0", "a CyberShake seismogram"),
          sign("TDSm", "a LabVIEW TDMS file"),
          sign("PAR1", "a Parquet table"),
          sign("\0\0\47\12", "a shapefile, which readAreas opens"),
          sign("\200[\2-\5][\225c(}\\]]", "a Python pickle"));

  private static final List<Map.Entry<Predicate<ByteBuffer>, String>> STRUCTURES =
      List.of(
          Map.entry(BinaryKinds::isSegY, "SEG-Y"),
          Map.entry(BinaryKinds::isSeismicUnix, "Seismic Unix (SU)"),
          Map.entry(BinaryKinds::isWin, "a WIN record"));

  private BinaryKinds() {}

  private static Map.Entry<Pattern, String> sign(String start, String kind) {
    return Map.entry(Pattern.compile(start, Pattern.DOTALL), kind);
  }

  static Optional<String> of(Source source) {
    byte[] bytes = source.bytes();
    var start =
        new String(bytes, 0, Math.min(bytes.length, SEARCHED_BYTES), StandardCharsets.ISO_8859_1);
    Stream<String> signed =
        Stream.concat(MAGIC.stream(), source.head().isEmpty() ? WEAK.stream() : Stream.empty())
            .filter(sign -> sign.getKey().matcher(start).lookingAt())
            .map(Map.Entry::getValue);
    Stream<String> built =
        STRUCTURES.stream()
            .filter(
                structure ->
                    Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
                        .map(source::buffer)
                        .anyMatch(structure.getKey()))
            .filter(structure -> source.head().isEmpty() || structure.getValue().equals("SEG-Y"))
            .map(Map.Entry::getValue);
    return Stream.concat(signed, built).findFirst();
  }

  /** The binary header's count of samples is the first trace's too. */
  private static boolean isSegY(ByteBuffer file) {
    return file.limit() >= SEGY_HEADERS + TRACE_HEADER
        && file.getChar(3224) >= 1
        && file.getChar(3224) <= 8
        && file.getChar(3220) > 0
        && file.getChar(3220) == file.getChar(SEGY_HEADERS + 114);
  }

  /** Traces of one length, each a header and floats, fill the file. */
  private static boolean isSeismicUnix(ByteBuffer file) {
    return file.limit() > TRACE_HEADER
        && file.getChar(114) > 0
        && file.getChar(116) > 0
        && file.limit() % (TRACE_HEADER + 4 * file.getChar(114)) == 0;
  }

  /** A block's size, then its date and time in binary-coded decimal. */
  private static boolean isWin(ByteBuffer file) {
    int[] most = {0x99, 0x12, 0x31, 0x23, 0x59, 0x60};
    return file.limit() > 10
        && file.getInt(0) > 10
        && file.getInt(0) <= file.limit()
        && file.get(5) > 0
        && file.get(6) > 0
        && IntStream.range(0, most.length)
            .allMatch(i -> (file.get(4 + i) & 0xFF) <= most[i] && (file.get(4 + i) & 15) <= 9);
  }
}
