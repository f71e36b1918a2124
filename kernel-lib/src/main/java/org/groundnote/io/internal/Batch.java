package org.groundnote.io.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.InputFile;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/**
 * What several files gave. A file that the user named must be readable; one that came with a
 * folder, a pattern or an archive is skipped with a warning.
 */
public record Batch<T>(
    List<T> items, List<String> warnings, List<InputFile> inputs, List<String> accounts) {
  /** Reads files on all cores, and says which {@code what} is lacking if none gives any. */
  public static <T> Batch<T> read(
      List<FileSearch.Found> files, String what, Function<Source, List<T>> reader) {
    Require.that(!files.isEmpty(), "Name at least one file, folder or pattern to read.");
    long bytes = files.stream().mapToLong(f -> f.path().toFile().length()).sum();
    Limits.checkMemory("Reading " + Text.count(files.size(), "file"), bytes);
    Heap.tidyBeforeReading(bytes);
    List<Batch<T>> parts = Parallel.map("Reading", files.size(), i -> read(files.get(i), reader));
    var all =
        new Batch<>(
            parts.stream().flatMap(p -> p.items.stream()).toList(),
            parts.stream().flatMap(p -> p.warnings.stream()).toList(),
            parts.stream().flatMap(p -> p.inputs.stream()).toList(),
            parts.stream().flatMap(p -> p.accounts.stream()).toList());
    return all.requireSome(what, Text.list(files.stream().map(FileSearch.Found::path).toList(), 3));
  }

  /** Reads one file, or every file in it if it is an archive. */
  public static <T> Batch<T> read(Source source, Function<Source, List<T>> reader) {
    CompletableFuture<InputFile> input = Parallel.meanwhile(source::asInput);
    List<Source> members = Archives.open(source);
    var items = new ArrayList<T>();
    for (Source member : members) {
      try {
        items.addAll(reader.apply(member));
      } catch (GroundnoteException e) {
        if (members.size() == 1) {
          throw e;
        }
        source.skipped(e);
      }
    }
    return new Batch<>(items, source.warnings(), List.of(input.join()), source.accounts());
  }

  static <T> Batch<T> read(FileSearch.Found file, Function<Source, List<T>> reader) {
    try {
      return read(Source.of(file.path(), Limits.FILE_BYTES), reader);
    } catch (GroundnoteException e) {
      if (file.named()) {
        throw e;
      }
      return new Batch<>(List.of(), List.of(Source.skipNote(e)), List.of(), List.of());
    }
  }

  public Batch<T> requireSome(String what, String where) {
    Require.that(
        !items.isEmpty(),
        ("Found no "
                + what
                + " in "
                + where
                + ". "
                + String.join(" ", warnings.stream().limit(2).toList()))
            .strip());
    return this;
  }

  /** Files with the same columns share one step. */
  public Provenance provenance() {
    Provenance all = Provenance.empty().withInputs(inputs);
    for (String account : new LinkedHashSet<>(accounts)) {
      all = all.withStep("read " + account);
    }
    return all;
  }
}
