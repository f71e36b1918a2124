package org.groundnote.survey;

import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.groundnote.core.internal.Text;
import org.groundnote.survey.FieldFiles.FieldFile;
import org.groundnote.waveform.Trace;

/**
 * The files that fit one site, sorted into takes. A take is one run of the recorder: its
 * components, and the pieces that follow each other. A second take may be of another place.
 */
final class Takes {
  /** A recorder closes one file and opens the next within this time. Moving it takes longer. */
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(60);

  /** When a channel of a file ran. */
  record Span(String station, String channel, Instant start, Instant end) implements Serializable {
    static Span of(Trace trace) {
      return new Span(trace.station(), trace.channel(), trace.start(), trace.end());
    }

    boolean goesWith(Span other) {
      return channel.equals(other.channel)
          ? isFollowedBy(other) || other.isFollowedBy(this)
          : start.isBefore(other.end) && other.start.isBefore(end);
    }

    private boolean isFollowedBy(Span next) {
      return start.isBefore(next.start)
          && Duration.between(end, next.start).abs().compareTo(LONGEST_PAUSE) <= 0;
    }
  }

  private final String site;
  private final List<FieldFile> files;
  private final Function<FieldFile, Path> relative;
  private final List<List<FieldFile>> takes = new ArrayList<>();

  Takes(
      String site,
      List<FieldFile> files,
      Function<FieldFile, List<Span>> spans,
      Function<FieldFile, Path> relative) {
    this.site = site;
    this.files = files;
    this.relative = relative;
    // A file that cannot be read is no take; the site's own reading reports it.
    for (FieldFile file : files.stream().filter(each -> !spans.apply(each).isEmpty()).toList()) {
      List<List<FieldFile>> joined =
          takes.stream()
              .filter(
                  take ->
                      take.stream()
                          .anyMatch(other -> oneRun(spans.apply(file), spans.apply(other))))
              .toList();
      takes.removeAll(joined);
      var take = new ArrayList<>(List.of(file));
      joined.forEach(take::addAll);
      take.sort(Comparator.comparing(FieldFile::path));
      takes.add(take);
    }
  }

  /** Files that both hold a channel must continue it; others must have run together. */
  private static boolean oneRun(List<Span> some, List<Span> others) {
    boolean share =
        some.stream().anyMatch(a -> others.stream().anyMatch(b -> a.channel.equals(b.channel)));
    return some.stream()
        .anyMatch(
            a ->
                others.stream()
                    .anyMatch(b -> share == a.channel.equals(b.channel) && a.goesWith(b)));
  }

  /**
   * The files to use: the takes that bear the site's bare name, or all if none does. Whatever is
   * left out or pooled is added to the problems.
   */
  List<FieldFile> chosen(Predicate<FieldFile> exact, List<SurveyResult.Problem> problems) {
    List<List<FieldFile>> named =
        takes.stream().filter(take -> take.stream().anyMatch(exact)).toList();
    List<List<FieldFile>> used = named.isEmpty() ? takes : named;
    var chosen = new ArrayList<>(files);
    for (List<FieldFile> take : takes) {
      if (!used.contains(take)) {
        chosen.removeAll(take);
        problems.add(
            new SurveyResult.Problem(
                site,
                shown(take),
                shown(take)
                    + " is another recording than "
                    + shown(used.get(0))
                    + ", and was not used. If it is a site of its own, give it a row among the"
                    + " positions."));
      }
    }
    if (used.size() > 1) {
      String all = shown(used.stream().map(take -> take.get(0)).toList());
      problems.add(
          new SurveyResult.Problem(
              site,
              all,
              used.size()
                  + " separate recordings fit this site, and their windows were pooled: "
                  + all
                  + ". If they are not of one place, give each a row among the positions."));
    }
    return chosen;
  }

  private String shown(List<FieldFile> some) {
    return Text.list(some.stream().map(relative).toList(), 4);
  }
}
