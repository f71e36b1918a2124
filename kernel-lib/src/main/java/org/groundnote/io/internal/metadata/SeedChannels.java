package org.groundnote.io.internal.metadata;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Require;
import org.groundnote.waveform.ChannelEpoch;

/** Makes channels of SEED's blockettes, whether a RESP file or a volume held them. */
final class SeedChannels {
  /** Stands where blockettes are missing. */
  static final int BROKEN = 0;

  private static final Set<Integer> COMMENTS = Set.of(51, 59);
  private static final String CUT_SHORT = "Its description is cut short or lacks lines.";

  private SeedChannels() {}

  static List<ChannelEpoch> epochs(List<Blockette> blockettes) {
    var epochs = new ArrayList<ChannelEpoch>();
    var station = new Blockette(Blockette.STATION);
    for (int i = 0; i < blockettes.size(); i++) {
      Blockette head = blockettes.get(i);
      if (head.type == Blockette.STATION) {
        station = head;
      } else if (head.type == Blockette.CHANNEL) {
        List<Blockette> parts =
            blockettes.subList(i + 1, blockettes.size()).stream()
                .takeWhile(part -> part.type != Blockette.STATION && part.type != Blockette.CHANNEL)
                .filter(part -> !COMMENTS.contains(part.type))
                .toList();
        epochs.add(withResponse(epoch(station, head), parts));
      }
    }
    return epochs;
  }

  private static ChannelEpoch epoch(Blockette station, Blockette channel) {
    String id =
        Stream.of(station.text(16), station.text(3), channel.text(3), channel.text(4))
            .map(code -> code.replaceAll("^(\\?\\?|--)$", ""))
            .collect(Collectors.joining("."));
    return Responses.oriented(
            new ChannelEpoch(id, channel.time(22, Instant.MIN), channel.time(23, Instant.MAX)),
            channel.numberOr(14, Double.NaN),
            channel.numberOr(15, Double.NaN))
        .withElevationAndDepth(channel.numberOr(12, Double.NaN), channel.numberOr(13, Double.NaN));
  }

  private static ChannelEpoch withResponse(ChannelEpoch epoch, List<Blockette> parts) {
    try {
      NavigableMap<Integer, List<Blockette>> byStage = new TreeMap<>();
      for (Blockette part : parts) {
        Require.that(part.type != BROKEN, CUT_SHORT);
        Require.that(part.isOfAStage(), "It has blockette " + part.type + ", which is not known.");
        byStage.computeIfAbsent(part.stage(), number -> new ArrayList<>()).add(part);
      }
      var stages = new ArrayList<Stage>();
      byStage.tailMap(0, false).forEach((number, own) -> stages.add(stage(number, own)));
      // The overall sensitivity comes last, so without it stages may be missing.
      boolean whole = byStage.containsKey(0) || stages.isEmpty();
      Require.that(
          whole || stages.stream().allMatch(stage -> Double.isFinite(stage.gain)), CUT_SHORT);
      Stage overall = stage(0, byStage.getOrDefault(0, List.of()));
      if (!whole) {
        overall.doubt = "It states no overall sensitivity, so it may be cut short and lack stages.";
      }
      return Responses.complete(epoch, stages, overall);
    } catch (GroundnoteException e) {
      return epoch.withDoubt(String.valueOf(e.getMessage()));
    }
  }

  private static Stage stage(int number, List<Blockette> parts) {
    var stage = new Stage(number);
    Map<Integer, List<Blockette>> byType =
        parts.stream()
            .collect(Collectors.groupingBy(part -> part.type, TreeMap::new, Collectors.toList()));
    byType.forEach(
        (type, same) -> {
          Blockette last = same.get(same.size() - 1);
          if (type == Blockette.GAIN) {
            stage.gain = last.number(4);
            stage.gainHz = last.numberOr(5, 0);
            if (same.stream().anyMatch(other -> other.number(4) != stage.gain)) {
              stage.doubt = "Its stage " + number + " states different gains; the last was used.";
            }
          } else if (type == Blockette.DECIMATION) {
            stage.rateHz = last.number(4);
            stage.decimation = last.numberOr(5, Double.NaN);
            stage.correctionSeconds = last.numberOr(8, 0);
          } else if (type == Blockette.POLES_AND_ZEROS) {
            same.forEach(part -> stage.filters.add(polesAndZeros(part)));
          } else {
            stage.filters.add(filter(type, same));
          }
        });
    return stage;
  }

  private static Filter polesAndZeros(Blockette part) {
    Filter.Kind kind =
        Map.of("A", Filter.Kind.RADIANS, "B", Filter.Kind.HERTZ, "D", Filter.Kind.Z_TRANSFORM)
            .getOrDefault(part.word(3), Filter.Kind.UNKNOWN);
    var filter = new Filter(kind, part.word(5), part.word(6));
    filter.normalisation = part.number(7);
    filter.normalisationHz = part.numberOr(8, 0);
    filter.zeros = list(List.of(part), 10, 9).stream().map(SeedChannels::root).toList();
    filter.poles = list(List.of(part), 15, 14).stream().map(SeedChannels::root).toList();
    return filter;
  }

  /** A long filter is spread over several blockettes. */
  private static Filter filter(int type, List<Blockette> parts) {
    Blockette first = parts.get(0);
    if (type == Blockette.FIR) {
      var filter = new Filter(Filter.Kind.COEFFICIENTS, first.word(6), first.word(7));
      filter.numerators = numbers(list(parts, 9, 8));
      filter.mirrorSkips = List.of("C", "B").indexOf(first.word(5));
      return filter;
    }
    if (type == Blockette.COEFFICIENTS) {
      var filter =
          new Filter(
              first.word(3).equals("D")
                  ? Filter.Kind.COEFFICIENTS
                  : Filter.Kind.ANALOGUE_COEFFICIENTS,
              first.word(5),
              first.word(6));
      filter.numerators = numbers(list(parts, 8, 7));
      filter.denominators = numbers(list(parts, 11, 10));
      return filter;
    }
    return type == 62
        ? new Filter(Filter.Kind.POLYNOMIAL, first.word(5), first.word(6))
        : new Filter(Filter.Kind.LISTED, first.word(4), first.word(5));
  }

  /** The rows of a list. Each blockette counts either its own rows or those of all. */
  private static List<String> list(List<Blockette> parts, int field, int countField) {
    List<String> rows = parts.stream().flatMap(part -> part.rows(field).stream()).toList();
    Require.that(
        parts.stream()
                .allMatch(
                    part ->
                        part.numberOr(countField, part.rows(field).size())
                            == part.rows(field).size())
            || parts.get(0).numberOr(countField, -1) == rows.size(),
        CUT_SHORT);
    return rows;
  }

  private static Complex root(String row) {
    return new Complex(Blockette.number(row, 0), Blockette.number(row, 1));
  }

  private static double[] numbers(List<String> rows) {
    return rows.stream().mapToDouble(row -> Blockette.number(row, 0)).toArray();
  }
}
