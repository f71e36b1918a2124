package org.groundnote.io.internal.archive;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Fingerprint;
import org.groundnote.core.internal.Times;
import org.groundnote.core.internal.Work;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.Seam;

/**
 * Joins the traces of a channel's files by the rule of {@code TraceJoiner}, without holding them.
 *
 * <p>Only an overlap needs samples. It is first taken to repeat them; then all overlaps are
 * compared as parts of stored work, and the joining is done again until it has assumed nothing.
 */
final class StretchJoiner {
  private record Overlap(Slice earlier, Slice later) implements Serializable {
    /** Short overlaps that make up this one, which may be a whole day that is there twice. */
    Stream<Overlap> inSteps() {
      return IntStream.iterate(0, at -> at < later.count(), at -> at + COMPARED_AT_ONCE)
          .mapToObj(
              at -> {
                int count = Math.min(COMPARED_AT_ONCE, later.count() - at);
                return new Overlap(earlier.part(at, count), later.part(at, count));
              });
    }
  }

  private record Compared(List<Boolean> same, List<String> failures) implements Serializable {}

  private static final int COMPARED_AT_ONCE = 1 << 18;

  private final Map<Overlap, Boolean> known = new HashMap<>();
  private final Set<Overlap> assumed = new LinkedHashSet<>();
  private final List<String> notes = new ArrayList<>();

  private StretchJoiner() {}

  /** The stretches of each channel, in the order of their starts. Each piece is one slice. */
  static Map<String, List<Stretch>> join(Map<String, List<Stretch>> pieces, Consumer<String> warn) {
    var joiner = new StretchJoiner();
    var joined = new LinkedHashMap<String, List<Stretch>>();
    do {
      joiner.compareAssumed(warn);
      joiner.notes.clear();
      pieces.forEach((id, channel) -> joined.put(id, joiner.join(channel)));
    } while (!joiner.assumed.isEmpty());
    joiner.notes.forEach(warn);
    return joined;
  }

  private List<Stretch> join(List<Stretch> pieces) {
    List<Stretch> sorted = pieces.stream().sorted(Comparator.comparing(Stretch::start)).toList();
    var joined = new ArrayList<Stretch>();
    Stretch first = sorted.get(0);
    Stretch last = first;
    var run = new ArrayList<>(first.slices());
    double drift = 0;
    for (Stretch piece : sorted.subList(1, sorted.size())) {
      long overlap = -Math.round(Times.secondsBetween(last.end(), piece.start()) * last.rateHz());
      boolean alike =
          Channel.sameRate(first.rateHz(), piece.rateHz())
              && last.head().unit() == piece.head().unit();
      boolean follows = alike && overlap >= 0 && repeats(run, piece.slices().get(0), overlap);
      if (alike && !follows && Seam.isLeapSecond(last.end(), piece.start(), last.rateHz())) {
        notes.add(Seam.leapNote(piece.head().id(), last.end()));
        follows = true;
        overlap = 0;
      }
      if (follows) {
        if (overlap < piece.size()) {
          drift += Seam.driftSeconds(piece.size() - overlap, piece.rateHz(), first.rateHz());
          run.add(piece.slices().get(0).part(overlap, piece.size() - overlap));
          last = piece;
        }
      } else {
        joined.add(close(first, run, drift));
        drift = 0;
        run = new ArrayList<>(piece.slices());
        first = piece;
        last = piece;
      }
    }
    joined.add(close(first, run, drift));
    return joined;
  }

  private Stretch close(Stretch first, List<Slice> run, double driftSeconds) {
    if (Math.abs(driftSeconds) * first.rateHz() >= 1) {
      notes.add(Seam.driftNote(first.head().id(), driftSeconds, first.rateHz()));
    }
    return new Stretch(first.head(), run);
  }

  /** Whether the piece, begun {@code overlap} samples before the run ends, has the run's values. */
  private boolean repeats(List<Slice> run, Slice piece, long overlap) {
    long end = overlap;
    for (int i = run.size() - 1; i >= 0 && end > 0; i--) {
      long begin = end - run.get(i).count();
      long from = Math.max(0, begin);
      long count = Math.min(end, piece.count()) - from;
      if (count > 0) {
        var both = new Overlap(run.get(i).part(from - begin, count), piece.part(from, count));
        Boolean same = known.get(both);
        if (same == null) {
          assumed.add(both);
        } else if (!same) {
          return false;
        }
      }
      end = begin;
    }
    return true;
  }

  private void compareAssumed(Consumer<String> warn) {
    List<List<Overlap>> byFile =
        List.copyOf(
            assumed.stream()
                .collect(
                    Collectors.groupingBy(
                        overlap -> overlap.later.file(), LinkedHashMap::new, Collectors.toList()))
                .values());
    assumed.clear();
    List<Compared> results =
        Work.resumed(
                "Comparing overlaps",
                byFile.stream()
                    .map(overlaps -> Fingerprint.of("archive overlaps", overlaps.toString()))
                    .toList(),
                Compared.class,
                0,
                result -> result.failures.isEmpty(),
                i -> compare(byFile.get(i)))
            .results();
    for (int i = 0; i < results.size(); i++) {
      results.get(i).failures.forEach(warn);
      for (int k = 0; k < byFile.get(i).size(); k++) {
        known.put(byFile.get(i).get(k), results.get(i).same.get(k));
      }
    }
  }

  private static Compared compare(List<Overlap> overlaps) {
    var reader =
        new SliceReader(
            overlaps.stream()
                .flatMap(Overlap::inSteps)
                .flatMap(step -> Stream.of(step.earlier, step.later)));
    var same = new ArrayList<Boolean>();
    for (Overlap overlap : overlaps) {
      boolean equal = true;
      for (Overlap step : overlap.inSteps().toList()) {
        double[] earlier = new double[step.later.count()];
        double[] later = new double[earlier.length];
        reader.read(List.of(step.earlier), earlier);
        reader.read(List.of(step.later), later);
        equal &= DoubleBuffer.wrap(earlier).equals(DoubleBuffer.wrap(later));
      }
      same.add(equal);
    }
    return new Compared(same, reader.failures());
  }
}
