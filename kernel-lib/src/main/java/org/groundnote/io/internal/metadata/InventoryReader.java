package org.groundnote.io.internal.metadata;

import java.util.List;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Require;
import org.groundnote.io.internal.Batch;
import org.groundnote.io.internal.FileSearch;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.ChannelEpoch;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.internal.Stability;

/** Reads responses in any format, known by its content. */
public final class InventoryReader {
  private InventoryReader() {}

  public static Inventory read(List<FileSearch.Found> files) {
    return inventory(Batch.read(files, "response", InventoryReader::epochs));
  }

  public static Inventory read(Source source) {
    return inventory(
        Batch.read(source, InventoryReader::epochs).requireSome("response", source.name()));
  }

  private static Inventory inventory(Batch<ChannelEpoch> batch) {
    if (!batch.warnings().isEmpty()) {
      Notices.show(
          batch.warnings().get(0)
              + (batch.warnings().size() > 1
                  ? " And " + (batch.warnings().size() - 1) + " more."
                  : ""));
    }
    List<ChannelEpoch> unstable =
        batch.items().stream().filter(epoch -> epoch.doubt().contains(Stability.MARK)).toList();
    if (!unstable.isEmpty()) {
      Notices.show(
          unstable.get(0).id()
              + ": "
              + unstable.get(0).doubt()
              + (unstable.size() > 1
                  ? " The table lists " + (unstable.size() - 1) + " more."
                  : ""));
    }
    return new Inventory(batch.items(), batch.provenance());
  }

  private static List<ChannelEpoch> epochs(Source source) {
    if (SeedVolume.recognises(source)) {
      return Lookalike.guarded(source, "SEED", () -> SeedVolume.epochs(source));
    }
    if (StationXml.recognises(source)) {
      return Lookalike.guarded(source, "StationXML", () -> StationXml.epochs(source));
    }
    if (Resp.recognises(source)) {
      return Lookalike.guarded(source, "RESP", () -> Resp.epochs(source));
    }
    if (SacPolesZeros.recognises(source)) {
      return Lookalike.guarded(source, "SAC poles and zeros", () -> SacPolesZeros.epochs(source));
    }
    throw Require.error(
        "%s %s. Groundnote reads responses in StationXML, RESP, dataless or full SEED, and SAC"
            + " poles and zeros.",
        source.name(), Lookalike.describe(source));
  }
}
