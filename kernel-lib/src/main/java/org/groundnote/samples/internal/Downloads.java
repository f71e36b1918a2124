package org.groundnote.samples.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Progress;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.internal.net.Http;
import org.groundnote.samples.internal.DataSet.Entry;
import org.groundnote.samples.internal.SampleStore.Unavailable;

/**
 * Downloads the files of one data set. A few come one by one. Many come from one archive of their
 * commit, since the host limits requests and a class shares one address. An archive's own bytes may
 * change, so each file in it is checked instead.
 */
final class Downloads {
  static final int MOST_SINGLE_FILES = 40;
  private static final int AT_A_TIME = 4;

  /** An archive is left at an unwanted file of this size, if few enough files are still lacking. */
  static final long LARGE_FILE_BYTES = 4 << 20;

  /** A Wi-Fi login page may come in place of a file. It should fail the checksum, not a limit. */
  private static final long LOGIN_PAGE_BYTES = 10_000_000;

  private static final int TRIES = 3;
  private static final long FIRST_PAUSE_MILLIS = 250;
  private static final String WRONG_BYTES =
      "it arrived with the wrong checksum; the network may want a log-in in the browser";

  private interface Attempt {
    Http.Reply run() throws IOException;
  }

  private final Http http = new Http(Duration.ofSeconds(20));
  private final URI files;
  private final URI archives;
  private final Path folder;
  private final String label;

  Downloads(URI files, URI archives, Path folder) {
    this.files = files;
    this.archives = archives;
    this.folder = folder;
    label = "Fetching " + UserFiles.name(folder);
  }

  /** Puts the entries into the folder. Those that did arrive stay there after a failure. */
  void fetch(List<Entry> entries) {
    List<Entry> singles =
        entries.stream().collect(Collectors.groupingBy(Entry::commit)).values().stream()
            .flatMap(same -> (same.size() > MOST_SINGLE_FILES ? unpack(same) : same).stream())
            .toList();
    Parallel.forEach(label, singles.size(), AT_A_TIME, i -> fetch(singles.get(i)));
  }

  private void fetch(Entry entry) {
    URI uri =
        files.resolve(
            URLEncoder.encode(entry.origin(), StandardCharsets.UTF_8)
                .replace("%2F", "/")
                .replace("+", "%20"));
    persist(
        entry.name(),
        uri,
        () -> {
          Http.Reply reply = http.get(uri, entry.bytes() + LOGIN_PAGE_BYTES);
          if (reply.status() == 200 && !landed(entry, reply.body())) {
            throw new IOException(WRONG_BYTES);
          }
          return reply;
        });
  }

  /** Takes entries of one commit from its archive, and returns the few that are left. */
  private List<Entry> unpack(List<Entry> entries) {
    Map<String, Entry> lacking = new ConcurrentHashMap<>();
    entries.forEach(entry -> lacking.put(entry.pathInCommit(), entry));
    URI uri = archives.resolve(entries.get(0).commit().replaceFirst("/(\\w+)$", "/tar.gz/$1"));
    Progress.Bar bar = Progress.open(label);
    try {
      persist(
          "its archive",
          uri,
          () ->
              http.get(
                  uri,
                  (in, length) -> unpack(in, lacking),
                  () -> bar.show(1 - lacking.size() / (double) entries.size())));
    } finally {
      bar.close();
    }
    return List.copyOf(lacking.values());
  }

  private byte[] unpack(InputStream in, Map<String, Entry> lacking) throws IOException {
    try {
      // Left open, since closing would read the rest; the request drops the connection.
      var tar = new TarArchiveInputStream(new GZIPInputStream(in, 1 << 16), "UTF-8");
      for (TarArchiveEntry file; !lacking.isEmpty() && (file = tar.getNextEntry()) != null; ) {
        Parallel.checkInterrupt();
        // The first folder is named after the repository and the commit.
        Entry entry = lacking.get(file.getName().substring(file.getName().indexOf('/') + 1));
        if (entry != null && file.getSize() == entry.bytes()) {
          if (landed(entry, tar.readAllBytes())) {
            lacking.remove(entry.pathInCommit());
          }
        } else if (file.getSize() >= LARGE_FILE_BYTES && lacking.size() <= MOST_SINGLE_FILES) {
          break;
        }
      }
    } catch (ZipException e) {
      throw new IOException(
          "what arrived is no archive; the network may want a log-in in the browser", e);
    }
    if (lacking.size() > MOST_SINGLE_FILES) {
      throw new IOException(lacking.size() + " files are not in it, or have the wrong checksum");
    }
    return new byte[0];
  }

  private boolean landed(Entry entry, byte[] content) {
    boolean right = UserFiles.sha256(content).equals(entry.sha256());
    if (right) {
      UserFiles.writeCached(folder.resolve(entry.name()), out -> out.write(content));
    }
    return right;
  }

  private static void persist(String what, URI uri, Attempt attempt) {
    String reason = "";
    boolean hopeful = true;
    for (int tries = 0; hopeful && tries < TRIES; tries++) {
      try {
        Thread.sleep(FIRST_PAUSE_MILLIS * tries * tries);
        int status = attempt.run().status();
        if (status == 200) {
          return;
        }
        reason =
            "the server answered "
                + status
                + (status == 429 ? ", too many requests from this address; try again later" : "");
        hopeful = status != 404;
      } catch (IOException e) {
        reason = String.valueOf(e.getMessage());
        hopeful = !(e instanceof Http.Refused);
      } catch (InterruptedException e) {
        throw Parallel.interrupted();
      }
    }
    throw new Unavailable(what + " did not download from " + uri.getHost() + ": " + reason);
  }
}
