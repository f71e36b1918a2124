package org.groundnote.samples.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.groundnote.core.DataKind;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.internal.FileSearch;
import org.groundnote.io.internal.RecordingReader;
import org.groundnote.io.internal.metadata.InventoryReader;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Recording;
import tech.tablesaw.api.Table;

/** Opens the open data sets, labelled and credited. */
public final class SampleLibrary {

  private final SampleStore store;

  public SampleLibrary(SampleStore store) {
    this.store = store;
  }

  public static SampleLibrary fromEnvironment() {
    return new SampleLibrary(SampleStore.of(System.getenv()));
  }

  public Recording recording(String name) {
    DataSet set = DataSet.named(name);
    List<DataSet.Entry> waveforms =
        set.entries().stream()
            .filter(entry -> entry.name().matches(".*\\.(m(ini)?seed|AT2)"))
            .toList();
    Require.that(
        !waveforms.isEmpty(),
        "The sample "
            + set.name()
            + " holds no waveform. sampleFolder(\""
            + set.name()
            + "\") gives its files.");
    try {
      Recording recording =
          RecordingReader.read(store.locate(set.name(), waveforms).toArray(Path[]::new));
      return recording.withProvenance(
          recording.provenance().withDataKind(DataKind.OPEN_DATA).withCitations(set.credit()),
          recording.warnings());
    } catch (SampleStore.Unavailable e) {
      if (!StandIns.has(set.name())) {
        throw unavailable(set, e);
      }
      Notices.show(
          Text.format(
              "The record \"%s\" is not on this computer (%s). This is a SIMULATED stand-in: %s.",
              set.name(), e.reason, StandIns.GROUND));
      Recording standIn = StandIns.recording(set.name());
      return standIn.withProvenance(
          standIn.provenance(),
          List.of("This is a simulated stand-in for \"" + set.name() + "\", not a real record."));
    }
  }

  /** The responses of a set's StationXML, or else that of its stand-in. */
  public Inventory response(String name) {
    DataSet set = DataSet.named(name);
    Require.that(
        set.entries().stream().anyMatch(entry -> entry.name().endsWith(".xml")),
        "The sample " + set.name() + " comes without a response.");
    try {
      return InventoryReader.read(
          FileSearch.findAll(
              store
                  .locate(
                      set.name(),
                      set.entries().stream()
                          .filter(entry -> entry.name().matches(".*(\\.mseed|\\.xml)"))
                          .toList())
                  .stream()
                  .filter(path -> UserFiles.extension(path).equals("xml"))
                  .toArray(Path[]::new)));
    } catch (SampleStore.Unavailable e) {
      if (!StandIns.has(set.name())) {
        throw unavailable(set, e);
      }
      Notices.show(
          Text.format(
              "The response of \"%s\" is not on this computer (%s). This is that of its SIMULATED"
                  + " stand-in.",
              set.name(), e.reason));
      return Inventory.of(StandIns.RESPONSE);
    }
  }

  public Path folder(String name) {
    DataSet set = DataSet.named(name);
    try {
      return store.folder(set.name(), set.entries());
    } catch (SampleStore.Unavailable e) {
      throw unavailable(set, e);
    }
  }

  /**
   * The folder of a data set, if it is here or can be fetched. A notice says why a download failed.
   */
  public Optional<Path> folderIfAvailable(String name) {
    DataSet set = DataSet.named(name);
    try {
      return Optional.of(store.folder(set.name(), set.entries()));
    } catch (SampleStore.Unavailable e) {
      if (store.server() != null) {
        Notices.show("The sample \"" + set.name() + "\" could not be fetched: " + e.reason + ".");
      }
      return Optional.empty();
    }
  }

  public static Table list() {
    List<DataSet> sets = DataSet.all();
    return new Columns()
        .text("name", sets, DataSet::name)
        .text("content", sets, DataSet::content)
        .integers("files", sets, set -> set.entries().size())
        .numbers(
            "size_mb",
            sets,
            set ->
                Math.rint(
                        (double) set.entries().stream().mapToLong(DataSet.Entry::bytes).sum() / 1e5)
                    / 10)
        .text("credit", sets, set -> set.credit().toString())
        .text("licence", sets, DataSet::licence)
        .toTable("Open data sets");
  }

  private static GroundnoteException unavailable(DataSet set, SampleStore.Unavailable cause) {
    return Require.error(
        "The sample \"%s\" is not on this computer (%s). Mend that and try again, or point"
            + " GROUNDNOTE_DATA at a folder that holds it.",
        set.name(), cause.reason);
  }
}
