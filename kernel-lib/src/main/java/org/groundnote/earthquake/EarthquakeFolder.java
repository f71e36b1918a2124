package org.groundnote.earthquake;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.InputFile;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.FileSearch;
import org.groundnote.io.internal.RecordingReader;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.metadata.InventoryReader;
import org.groundnote.io.internal.metadata.QuakeMl;
import org.groundnote.io.internal.metadata.StationXml;
import org.groundnote.io.internal.table.TableReader;
import org.groundnote.waveform.Inventory;
import tech.tablesaw.api.Table;

/** Sorts the files of a folder into bulletin, stations, picks, responses and waveforms. */
final class EarthquakeFolder {
  private static final String TABLE = "\\.(csv|tsv|txt|dat|xlsx)";
  private static final String POINTS = "\\.(gpx|km[lz]|geojson)";

  private final Path folder;
  private final List<Path> left;

  private EarthquakeFolder(Path folder) {
    if (!Files.exists(folder)) {
      throw UserFiles.missing(folder);
    }
    Require.that(
        Files.isDirectory(folder),
        folder + " is a file. Name the folder that holds the bulletin and the waveforms.");
    this.folder = folder;
    left =
        new ArrayList<>(
            FileSearch.walk(folder, "**/*").stream().map(FileSearch.Found::path).toList());
  }

  static EarthquakeSet read(Path folder) {
    TableSettings usual = TableSettings.defaults();
    return read(folder, usual, usual, usual);
  }

  static EarthquakeSet read(
      Path folder, TableSettings events, TableSettings stations, TableSettings picks) {
    try {
      return new EarthquakeFolder(folder).read(events, stations, picks);
    } catch (GroundnoteException e) {
      throw String.valueOf(e.getMessage()).contains("TableSettings")
          ? new GroundnoteException(
              e.getMessage()
                  + " For the whole folder, give the settings of each table:"
                  + " readEarthquakes(folder, events, stations, picks).",
              e)
          : e;
    }
  }

  private EarthquakeSet read(
      TableSettings ofEvents, TableSettings ofStations, TableSettings ofPicks) {
    List<Path> bulletins = take(path -> isXml(path, QuakeMl::recognises));
    List<Path> metadata = take(path -> isXml(path, StationXml::recognises));
    List<Path> responses =
        Stream.concat(
                metadata.stream(),
                take(named("resp\\..*|sac_?pzs?[._].*|.*\\.(resp|pz|sacpz)")).stream())
            .toList();
    List<Path> eventFiles = either(bulletins, tablesOrPoints("events?|earthquakes|catalog(ue)?"));
    List<Path> stationFiles =
        Stream.concat(metadata.stream(), tablesOrPoints("stations?|sites").stream()).toList();
    List<Path> pickFiles = take(named("(picks?|arrivals|phases)" + TABLE));
    Require.that(
        !eventFiles.isEmpty(),
        "Found no events in " + folder + ". Add QuakeML, or a table named events.csv.");
    Require.that(
        !stationFiles.isEmpty(),
        "Found no stations in " + folder + ". Add StationXML, or a table named stations.csv.");
    Require.that(!left.isEmpty(), "Found no waveform in " + folder + ".");

    Table events =
        joined(
            eventFiles,
            file -> TableReader.events(file, ofEvents),
            "event",
            "time_utc",
            "latitude",
            "longitude",
            "depth_km",
            "magnitude");
    if (!bulletins.isEmpty()) {
      events.replaceColumn(
          "event", events.stringColumn("event").map(Pick::withoutZeros).setName("event"));
      events = events.sortOn("time_utc");
    }
    EarthquakeSet set =
        EarthquakeSet.of(
            events,
            joined(
                stationFiles,
                file -> TableReader.stations(file, ofStations),
                "station",
                "latitude",
                "longitude"),
            RecordingReader.read(
                left.stream().map(path -> new FileSearch.Found(path, false)).toList()));
    for (Path file : bulletins) {
      set = set.withPicks(TableReader.picks(file));
    }
    // A table corrects the bulletin. Where it only repeats it, the bulletin's weight stays.
    for (Path file : pickFiles) {
      set =
          set.withPicks(
              TableReader.picks(file, ofPicks),
              (earlier, added) -> earlier.time().equals(added.time()) ? earlier : added);
    }
    if (!responses.isEmpty()) {
      Inventory inventory =
          InventoryReader.read(FileSearch.findAll(responses.toArray(Path[]::new)));
      // StationXML at the level of stations holds no response.
      set =
          inventory.epochs().stream().anyMatch(epoch -> epoch.response().isPresent())
              ? set.withResponses(inventory)
              : set;
    }
    List<InputFile> tables =
        Stream.of(eventFiles, stationFiles, pickFiles)
            .flatMap(List::stream)
            .distinct()
            .map(path -> Source.of(path, Limits.FILE_BYTES).asInput())
            .toList();
    return set.withProvenance(set.provenance().withInputs(tables), List.of());
  }

  /** A map beside a table of the same name is only a picture of it. */
  private List<Path> tablesOrPoints(String names) {
    return either(take(named("(" + names + ")" + TABLE)), take(named("(" + names + ")" + POINTS)));
  }

  private List<Path> take(Predicate<Path> test) {
    List<Path> taken = left.stream().filter(test).toList();
    left.removeAll(Set.copyOf(taken));
    return taken;
  }

  private static List<Path> either(List<Path> preferred, List<Path> otherwise) {
    return preferred.isEmpty() ? otherwise : preferred;
  }

  private static Predicate<Path> named(String pattern) {
    return path -> UserFiles.name(path).matches("(?i)" + pattern);
  }

  private static boolean isXml(Path path, Predicate<Source> kind) {
    return named(".*\\.(xml|qml|quakeml|stationxml)").test(path)
        && path.toFile().length() > 0
        && kind.test(Source.of(path, Limits.FILE_BYTES));
  }

  private static Table joined(List<Path> files, Function<Path, Table> reader, String... columns) {
    return files.stream()
        .map(
            file -> {
              Table table = reader.apply(file);
              Require.columns(UserFiles.name(file), table, columns);
              return table.selectColumns(columns);
            })
        .reduce(Table::append)
        .orElseThrow();
  }
}
