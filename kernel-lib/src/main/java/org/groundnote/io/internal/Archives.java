package org.groundnote.io.internal;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** Opens gzip and zip files, nested too, after measuring what they expand to. */
public final class Archives {
  private static final int DEEPEST = 4;

  private interface Content {
    InputStream open() throws IOException;
  }

  /** A file in an archive; its CRC is -1 where the stream checks its own. */
  private record Member(String name, long crc, Content content) {}

  private final Source top;
  private final long limitBytes;
  private long expandedBytes;

  private Archives(Source top) {
    this.top = top;
    limitBytes =
        Math.min(
            Limits.FILE_BYTES,
            Math.max(Limits.FREE_EXPANSION_BYTES, Limits.EXPANSION_RATIO * top.bytes().length));
  }

  public static boolean isZip(Source source) {
    return source.startsWith("PK\3\4");
  }

  private static boolean isGzip(Source source) {
    return source.startsWith("\37\213");
  }

  /** A spreadsheet is a zip too, but it is one file to its user. */
  public static boolean isWorkbook(Source source) {
    return isZip(source)
        && new String(
                source.bytes(),
                Math.max(0, source.bytes().length - 65536),
                Math.min(source.bytes().length, 65536),
                StandardCharsets.ISO_8859_1)
            .contains("xl/workbook.xml");
  }

  /** The files inside; a file that is no archive stands for itself. They share its warnings. */
  public static List<Source> open(Source source) {
    return new Archives(source).expand(source, 0);
  }

  /** The file itself, or the one table that it holds. */
  public static Source only(Source file) {
    List<Source> members = open(file);
    if (members.size() != 1) {
      throw Require.error(
          "%s holds %s. Unpack it, and read one table.",
          file.name(), Text.count(members.size(), "file"));
    }
    return members.get(0);
  }

  /** Refuses a workbook that expands past the limit, before a library opens it. */
  public static void measure(Source workbook) {
    var archives = new Archives(workbook);
    members(workbook).forEach(member -> archives.size(workbook, member));
  }

  private List<Source> expand(Source source, int depth) {
    if (!(isZip(source) || isGzip(source)) || isWorkbook(source)) {
      return List.of(source);
    }
    Limits.check("Archives within archives in " + top.name(), depth + 1, DEEPEST);
    List<Member> members = members(source);
    List<Integer> sizes = members.stream().map(member -> size(source, member)).toList();
    Limits.checkMemory("Unpacking " + top.name(), expandedBytes);
    var files = new ArrayList<Source>();
    for (int i = 0; i < members.size(); i++) {
      byte[] bytes = new byte[sizes.get(i)];
      try (InputStream in = members.get(i).content.open()) {
        in.readNBytes(bytes, 0, bytes.length);
      } catch (IOException e) {
        throw damaged(source, e);
      }
      files.addAll(expand(source.member(members.get(i).name, bytes), depth + 1));
    }
    return files;
  }

  private static List<Member> members(Source source) {
    if (isGzip(source)) {
      return List.of(
          new Member(
              source.name(),
              -1,
              () -> new GZIPInputStream(new ByteArrayInputStream(source.bytes()), 1 << 16)));
    }
    try {
      // The JDK's stream reader refuses zips that were written as a stream, as many tools do.
      ZipFile zip =
          ZipFile.builder()
              .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes()))
              .get();
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      Limits.check("Files in " + source.name(), entries.size(), Limits.FILES);
      return entries.stream()
          .filter(entry -> !entry.isDirectory() && !FileSearch.isHidden(entry.getName()))
          .map(
              entry ->
                  new Member(
                      source.name() + "/" + entry.getName().replaceAll("\\p{Cntrl}", " "),
                      entry.getCrc(),
                      () -> zip.getInputStream(entry)))
          .toList();
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(source, e);
    }
  }

  /** Found by expanding into nothing, since stated sizes can lie. */
  private int size(Source source, Member member) {
    byte[] block = new byte[1 << 14];
    var crc = new CRC32();
    int size = 0;
    try (InputStream in = member.content.open()) {
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        size += count;
        expandedBytes += count;
        crc.update(block, 0, count);
        Parallel.checkInterrupt();
        if (expandedBytes > limitBytes) {
          throw Require.error(
              "%s expands past the limit of %,d MB. If it is sound, unpack it and read its files.",
              top.name(), limitBytes / 1_000_000);
        }
      }
      if (member.crc >= 0 && member.crc != crc.getValue()) {
        throw new IOException("a checksum fails");
      }
    } catch (EOFException cutShort) {
      if (size == 0 || !isGzip(source)) {
        throw damaged(source, cutShort);
      }
      source.warn("the archive is cut short; what it holds so far was read.");
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(source, e);
    }
    return size;
  }

  private static GroundnoteException damaged(Source source, Exception cause) {
    return new GroundnoteException(
        source.name() + " is an archive that is damaged, cut short or locked by a password.",
        cause);
  }
}
