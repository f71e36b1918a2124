package org.groundnote.io.internal.formats;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;

/** Picks the reader for a file by its content. */
public final class WaveformFormats {
  /** Formats with a signature whose samples are a table, which the table readers may open too. */
  private static final List<WaveformFormat> IN_COLUMNS =
      List.of(
          new Saf(),
          new MiniShark(),
          new CityShark(),
          new Tromino(),
          new Esm(),
          new Slist(),
          new Cwb(),
          new Afad());

  /** Those with the surest signature come first; GCF has none. */
  private static final List<WaveformFormat> NO_TABLES =
      List.of(
          new MiniSeed3(),
          new Seg2(),
          new Knet(),
          new Gse2(),
          new Peer(),
          new Csmip(),
          new GeoNet(),
          new Cosmos(),
          new Smc(),
          new Bhrc(),
          new ItacaExport(),
          new MiniSeed2(),
          new Sac(),
          new SacText(),
          new Gcf());

  private static final List<WaveformFormat> FORMATS =
      Stream.of(IN_COLUMNS, NO_TABLES, List.of(new ColumnText()))
          .<WaveformFormat>flatMap(List::stream)
          .toList();

  private WaveformFormats() {}

  public static List<Trace> read(Source source) {
    WaveformFormat format = formatOf(source);
    return Lookalike.guarded(source, format.name(), () -> format.read(source));
  }

  /** As {@link #read}, with the velocities and displacements that an agency's file also holds. */
  public static List<Trace> readEveryQuantity(Source source) {
    return formatOf(source) instanceof Accelerogram agency
        ? Lookalike.guarded(source, agency.name(), () -> agency.everyQuantity(source))
        : read(source);
  }

  /**
   * The traces of {@link #read}, left packed where the format allows it.
   *
   * @param knownSound these bytes were opened before without a warning, so no damage is looked for
   */
  public static List<PackedTrace> open(Source source, boolean knownSound) {
    WaveformFormat format = formatOf(source);
    return Lookalike.guarded(source, format.name(), () -> format.open(source, knownSound));
  }

  /** Reads miniSEED 2 records that begin {@code origin} bytes into their file. */
  public static List<Trace> readSeedPiece(Source piece, long origin) {
    var format = new MiniSeed2();
    return Lookalike.guarded(piece, format.name(), () -> format.read(piece, origin));
  }

  /** The name of the file's format, if {@link #read} opens it and no table reader could. */
  public static Optional<String> nameIfNoTable(Source source) {
    return NO_TABLES.stream()
        .filter(format -> format.recognises(source))
        .map(WaveformFormat::name)
        .findFirst();
  }

  private static WaveformFormat formatOf(Source source) {
    if (startsWithSeedRecord(source.bytes())) {
      return new MiniSeed2(); // the usual case, without first trying to read it as text
    }
    for (WaveformFormat format : FORMATS) {
      if (format.recognises(source)) {
        return format;
      }
    }
    List<String> names =
        FORMATS.stream().map(WaveformFormat::name).sorted(String.CASE_INSENSITIVE_ORDER).toList();
    String looks = Lookalike.describe(source);
    throw Require.error(
        "%s %s%s. Groundnote reads waveforms in %s, also inside gzip or zip.",
        source.name(),
        looks,
        looks.matches("is empty|.*(opens?|first|;.*)") ? "" : ", a format that read does not open",
        Text.list(names, 99));
  }

  /** Whether the bytes open with the header of a miniSEED 2 record. */
  public static boolean startsWithSeedRecord(byte[] bytes) {
    return MiniSeed2.headerOrder(bytes, 0) != null;
  }
}
