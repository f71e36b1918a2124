package org.groundnote.io.internal.formats;

import java.util.List;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;

/** Picks the reader for a file by its content. */
public final class WaveformFormats {
  /** Those with a signature come first; GCF and plain columns have none. */
  private static final List<WaveformFormat> FORMATS =
      List.of(
          new MiniSeed3(),
          new Seg2(),
          new Saf(),
          new MiniShark(),
          new Knet(),
          new Esm(),
          new Slist(),
          new Gse2(),
          new Peer(),
          new Csmip(),
          new GeoNet(),
          new Cosmos(),
          new Smc(),
          new Bhrc(),
          new Cwb(),
          new Afad(),
          new ItacaExport(),
          new MiniSeed2(),
          new Sac(),
          new SacText(),
          new Gcf(),
          new PlainColumns.Format());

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
    throw Require.error(
        "%s %s. Groundnote reads waveforms in %s, also inside gzip or zip.",
        source.name(), Lookalike.describe(source), Text.list(names, 99));
  }

  /** Whether the bytes open with the header of a miniSEED 2 record. */
  public static boolean startsWithSeedRecord(byte[] bytes) {
    return MiniSeed2.headerOrder(bytes, 0) != null;
  }
}
