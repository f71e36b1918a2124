package org.groundnote.samples.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.groundnote.testing.LoopbackServer.reply;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.samples.internal.DataSet.Entry;
import org.groundnote.testing.Checks;
import org.groundnote.testing.LoopbackServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownloadsTest {
  private static final List<Entry> MANY =
      IntStream.range(100, 200).mapToObj(i -> madeUp("f" + i, "owner/repo/c0ffee/f" + i)).toList();

  @TempDir Path cache;

  private static byte[] content(String origin) {
    return origin.getBytes(StandardCharsets.UTF_8);
  }

  private static Entry madeUp(String name, String origin) {
    return new Entry(name, content(origin).length, UserFiles.sha256(content(origin)), origin);
  }

  /** As git writes it: sorted by path, within one folder. */
  private static byte[] archive(List<Entry> entries, Map<String, byte[]> others)
      throws IOException {
    var files = new TreeMap<String, byte[]>();
    entries.forEach(entry -> files.put(entry.pathInCommit(), content(entry.origin())));
    files.putAll(others);
    var bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        var head = new TarArchiveEntry("repo-commit/" + file.getKey());
        head.setSize(file.getValue().length);
        tar.putArchiveEntry(head);
        tar.write(file.getValue());
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private static LoopbackServer host(byte[]... archivesInTurn) throws IOException {
    var turn = new AtomicInteger();
    return new LoopbackServer(
        exchange -> {
          String path = exchange.getRequestURI().getPath().substring(1);
          reply(
              exchange,
              200,
              path.matches("[^/]+/[^/]+/tar\\.gz/\\p{XDigit}+")
                  ? archivesInTurn[turn.getAndIncrement() % archivesInTurn.length]
                  : content(path));
        });
  }

  private void fetch(LoopbackServer server, String set, List<Entry> entries) {
    Path folder = new SampleStore(null, cache, server.uri()).folder(set, entries);
    assertThat(entries).allMatch(entry -> entry.isContentOf(folder.resolve(entry.name())));
  }

  @Test
  void noSampleTakesMoreThanFortyRequests() throws IOException {
    // The Friuli commit holds large files that we do not use between its records and its stations.
    Map<String, byte[]> large =
        Map.of(
            "spectral_modelling/data/OGS2019/sptdb/a.pkl",
            new byte[(int) Downloads.LARGE_FILE_BYTES]);
    for (DataSet set : DataSet.all()) {
      List<Entry> entries = set.entries().stream().map(e -> madeUp(e.name(), e.origin())).toList();
      try (var server = host(archive(entries, large))) {
        fetch(server, set.name(), entries);
        assertThat(server.requests).as(set.name()).hasSizeBetween(1, 40);
      }
    }
  }

  @Test
  void aCutArchiveIsAskedForAgainAndAChangedFileComesAlone() throws IOException {
    byte[] whole = archive(MANY, Map.of("f150", content("owner/repo/c0ffee/fXXX")));
    try (var server = host(Arrays.copyOf(whole, whole.length / 4), whole)) {
      fetch(server, "set", MANY);
      assertThat(server.requests)
          .map(uri -> uri.getPath().replace("/owner/repo/", ""))
          .containsExactly("tar.gz/c0ffee", "tar.gz/c0ffee", "c0ffee/f150");
    }
  }

  @Test
  void aLoginPageInPlaceOfAnArchiveIsNamedAndNoFloodOfRequestsFollows() throws IOException {
    try (var server = host(content("<html>Log in</html>"))) {
      assertThatThrownBy(() -> fetch(server, "set", MANY)).hasMessageContaining("log-in");
      assertThat(server.requests).hasSize(3);
      assertThat(cache).isEmptyDirectory();
    }
  }

  @Test
  void aLongWaitIsTheReasonGivenAndIsNotCutShort() throws IOException {
    try (var server =
        new LoopbackServer(
            exchange -> {
              exchange.getResponseHeaders().add("Retry-After", "600");
              reply(exchange, 429, new byte[0]);
            })) {
      var library = new SampleLibrary(new SampleStore(null, cache, server.uri()));
      Checks.refused(() -> library.folder("friuli-earthquakes"), "too many requests", "10 min");
      assertThat(server.requests).hasSize(1);
    }
  }
}
