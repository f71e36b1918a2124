package org.groundnote.io.internal.metadata;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.ChannelEpoch;

/**
 * The control headers of dataless and full SEED volumes (SEED manual 2.4, chapters 4 to 6).
 * seisFile knows none of the response blockettes. Volumes may follow each other in one file.
 */
final class SeedVolume {
  private static final int RECORD_HEAD = 8;
  private static final int BLOCKETTE_HEAD = 7;
  private static final int UNIT = 34;
  private static final Pattern VOLUME = Pattern.compile("[ \\d]{6}V[ *]");
  private static final Pattern RECORD_LENGTH =
      Pattern.compile("[0 ](?:10|05|08)[ \\d]{4}[ 0][12]\\.\\d([ 01]\\d)");
  private static final Pattern TYPE_AND_LENGTH = Pattern.compile("(0\\d\\d| [1-9]\\d)( *\\d+)");

  /** The field of the input's unit, by type; that of the output follows it. */
  private static final Map<Integer, Integer> UNIT_FIELD =
      Map.of(53, 5, 54, 5, 55, 4, 56, 4, 61, 6, 62, 5);

  private final Source source;
  private final List<Blockette> plain = new ArrayList<>();
  private final Map<Integer, String> units = new HashMap<>();
  private final Map<Integer, List<Blockette>> dictionary = new HashMap<>();

  private SeedVolume(Source source) {
    this.source = source;
  }

  static boolean recognises(Source source) {
    return VOLUME.matcher(text(source, 0, RECORD_HEAD)).matches();
  }

  static List<ChannelEpoch> epochs(Source source) {
    var headers = new StringBuilder();
    var recordEnds = new TreeSet<Integer>();
    int length = 4096;
    for (long at = 0; at + RECORD_HEAD < source.bytes().length; at += length) {
      String head = text(source, at, RECORD_HEAD);
      if (VOLUME.matcher(head).matches()) {
        Matcher stated = RECORD_LENGTH.matcher(text(source, at, length));
        length =
            stated.find() ? 1 << Math.max(8, Integer.parseInt(stated.group(1).strip())) : length;
      }
      if (head.matches("[ \\d]{6}[VAS][ *]")) {
        headers.append(text(source, at + RECORD_HEAD, length - RECORD_HEAD));
        recordEnds.add(headers.length());
      }
    }
    var volume = new SeedVolume(source);
    volume.read(headers.toString(), recordEnds);
    List<ChannelEpoch> epochs = SeedChannels.epochs(volume.plain);
    Require.that(!epochs.isEmpty(), "Its headers describe no channel.");
    return epochs;
  }

  private static String text(Source source, long from, int length) {
    int count = (int) Math.min(length, source.bytes().length - from);
    return new String(source.bytes(), (int) from, count, StandardCharsets.ISO_8859_1);
  }

  /** A blockette may run on into the next record, and blanks fill the end of a record. */
  private void read(String headers, NavigableSet<Integer> recordEnds) {
    int at = 0;
    while (at < headers.length()) {
      Parallel.checkInterrupt();
      int recordEnd = Objects.requireNonNull(recordEnds.higher(at));
      int first = at;
      while (first < recordEnd && headers.charAt(first) <= ' ') {
        first++;
      }
      if (first == recordEnd) {
        at = recordEnd;
        continue;
      }
      // Some writers pad the type with a blank.
      at = first > at && headers.charAt(first) != '0' ? first - 1 : first;
      Matcher head =
          TYPE_AND_LENGTH
              .matcher(headers)
              .region(at, Math.min(headers.length(), at + BLOCKETTE_HEAD));
      int end = head.matches() ? at + Integer.parseInt(head.group(2).strip()) : at;
      if (end < at + BLOCKETTE_HEAD || end > headers.length()) {
        source.warn(
            "it is damaged or cut short in header record "
                + (recordEnds.headSet(recordEnd).size() + 1)
                + ", so any later channels are missing.");
        plain.add(new Blockette(SeedChannels.BROKEN));
        return;
      }
      take(Integer.parseInt(head.group(1).strip()), headers.substring(at + BLOCKETTE_HEAD, end));
      at = end;
    }
  }

  private void take(int type, String content) {
    Blockette blockette = SeedFields.parse(type, content);
    if (type == 10) {
      units.clear();
      dictionary.clear();
    } else if (type == UNIT) {
      units.put((int) blockette.number(3), blockette.text(4));
    } else if (blockette.isDictionaryResponse()) {
      dictionary
          .computeIfAbsent((int) blockette.number(3), key -> new ArrayList<>())
          .add(blockette);
    } else if (type == Blockette.REFERENCE) {
      SeedFields.references(content).forEach(this::refer);
    } else if (type >= Blockette.STATION) {
      add(blockette);
    }
  }

  private void refer(SeedFields.Reference reference) {
    List<Blockette> entries = dictionary.getOrDefault(reference.key(), List.of());
    if (entries.isEmpty()) {
      plain.add(new Blockette(SeedChannels.BROKEN));
    }
    entries.forEach(entry -> add(entry.atStage(reference.stage())));
  }

  private void add(Blockette blockette) {
    Integer input = UNIT_FIELD.get(blockette.type);
    if (input != null) {
      blockette.lookUp(input, units);
      blockette.lookUp(input + 1, units);
    }
    plain.add(blockette);
  }
}
