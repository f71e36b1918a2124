package org.groundnote.survey;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Hidden;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.hvsr.PeakHistory;
import org.groundnote.hvsr.internal.HvsrOfArchive;
import org.groundnote.io.internal.archive.ArchiveIndex;
import org.groundnote.io.internal.archive.FileScan;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.noise.Psd;
import org.groundnote.noise.PsdResult;
import org.groundnote.noise.PsdSettings;
import org.groundnote.noise.internal.PsdOfArchive;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.internal.ChannelCodes;
import org.jspecify.annotations.Nullable;

/**
 * A SeisComP SDS tree or any folder of day files, too long to hold in memory. It lists the files
 * that were there when it was opened; each calculation reads them as they are then.
 *
 * <p>A file with an SDS name is not opened until it is needed, and counts as its whole day in the
 * coverage. Calculations go day by day, and a day that was finished before comes from the store.
 */
public final class Archive extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  private final String folder;
  private final List<ArchiveFiles.Entry> entries;
  private final Instant from;
  private final Instant to;

  private Archive(
      String folder,
      List<ArchiveFiles.Entry> entries,
      Instant from,
      Instant to,
      Provenance provenance,
      List<String> warnings) {
    super("Coverage of " + folder, provenance, warnings);
    this.folder = folder;
    this.entries = List.copyOf(entries);
    this.from = from;
    this.to = to;
  }

  /** The waveform files in a folder and its subfolders. Others are skipped with a warning. */
  public static Archive open(Path folder) {
    var warnings = new ArrayList<String>();
    List<ArchiveFiles.Entry> entries = ArchiveFiles.find(folder, warnings::add);
    Require.that(
        !entries.isEmpty(),
        ("Found no waveform in "
                + folder
                + ". "
                + String.join(" ", warnings.stream().limit(2).toList()))
            .strip());
    return new Archive(
        folder.toString(), entries, Instant.MIN, Instant.MAX, Provenance.empty(), warnings);
  }

  /** The id of each channel, sorted. */
  public List<String> ids() {
    return coverage().ids();
  }

  /** The start of the coverage. */
  public Instant start() {
    return coverage().start;
  }

  /** The end of the coverage, which lies after the last sample. */
  public Instant end() {
    return coverage().end;
  }

  /** The channels that fit any of the patterns, as in {@link Recording#select}. */
  public Archive select(String... patterns) {
    Require.that(patterns.length > 0, "Name at least one channel to select.");
    Set<String> kept = Set.copyOf(ChannelCodes.selectIn("archive", ids(), patterns));
    return new Archive(
        folder,
        entries.stream().filter(entry -> kept.contains(entry.id())).toList(),
        from,
        to,
        provenance().withStep("select " + String.join(", ", patterns)),
        warnings());
  }

  /**
   * The samples from one time up to another, such as {@code "2024-03-01"} or {@code "2024-03-01
   * 12:00"}.
   */
  public Archive between(String fromUtc, String toUtc) {
    return between(
        Dates.parse(fromUtc, Dates.Order.UNKNOWN, "The start"),
        Dates.parse(toUtc, Dates.Order.UNKNOWN, "The end"));
  }

  /** The samples from one time up to, but not at, another. */
  public Archive between(Instant from, Instant to) {
    Instant first = ArchiveCoverage.later(from, this.from);
    Instant last = ArchiveCoverage.earlier(to, this.to);
    String span = spell(from) + " to " + spell(to);
    if (!first.isBefore(last) || entries.stream().noneMatch(entry -> entry.meets(first, last))) {
      throw Require.error(
          "The archive has nothing from %s. It runs from %s to %s.",
          span, Times.text(start()), Times.text(end()));
    }
    return new Archive(
        folder,
        entries.stream().filter(entry -> entry.mayHold(first, last)).toList(),
        first,
        last,
        provenance().withStep("keep " + span),
        warnings());
  }

  private static String spell(Instant time) {
    return time.equals(Instant.MAX)
        ? "the end"
        : time.equals(Instant.MIN) ? "the start" : Times.text(time);
  }

  /** The samples of {@link #between(String, String)}, in memory. */
  public Recording read(String fromUtc, String toUtc) {
    return between(fromUtc, toUtc).index().read();
  }

  /** The samples of {@link #between(Instant, Instant)}, in memory. */
  public Recording read(Instant from, Instant to) {
    return between(from, to).index().read();
  }

  /**
   * H/V of the one three-component sensor, as {@code hvsr(recording).peakHistory(intervalSeconds)}
   * would give it. Rules of rejection that compare a window with all others are refused.
   */
  public PeakHistory hvsr(double intervalSeconds, HvsrSettings settings) {
    return Hidden.instance(HvsrOfArchive.class, "org.groundnote.hvsr.ArchiveHvsr")
        .compute(this::index, settings, intervalSeconds);
  }

  /**
   * The noise spectra of every channel, as {@link Psd#compute} would give them. Channels and times
   * without a response are left out with a warning.
   *
   * @param responses null for files that state a unit of ground motion
   */
  public PsdResult psd(@Nullable Inventory responses, PsdSettings settings) {
    return Hidden.instance(PsdOfArchive.class, "org.groundnote.noise.ArchivePsd")
        .compute(index(), responses, settings);
  }

  private ArchiveIndex index() {
    var notes = new ArrayList<>(warnings());
    List<FileScan> files = ArchiveFiles.scan(entries, notes::add);
    List<String> ids = entries.stream().map(ArchiveFiles.Entry::id).distinct().toList();
    return ArchiveIndex.of(folder, files, ids, from, to, provenance(), notes);
  }

  private ArchiveCoverage coverage() {
    return new ArchiveCoverage(entries, from, to);
  }

  /** A bar for each channel, against time. */
  @Override
  public Figure plot() {
    return coverage().plot();
  }

  @Override
  protected Columns columns() {
    List<ArchiveCoverage.Span> spans = coverage().spans;
    return new Columns()
        .text("id", spans, ArchiveCoverage.Span::id)
        .times("start_utc", spans.stream().map(ArchiveCoverage.Span::from).toList())
        .times("end_utc", spans.stream().map(ArchiveCoverage.Span::to).toList());
  }

  @Override
  public String toString() {
    ArchiveCoverage coverage = coverage();
    List<ArchiveFiles.Entry> shown =
        entries.stream().filter(entry -> entry.meets(from, to)).toList();
    return Text.format(
        "%s in %s, from %s to %s; %s %% covered%s: %s.",
        Text.count(coverage.ids().size(), "channel"),
        Text.count(shown.stream().map(ArchiveFiles.Entry::path).distinct().count(), "file"),
        Times.text(coverage.start),
        Times.text(coverage.end),
        Text.number(100 * coverage.share()),
        shown.stream().anyMatch(ArchiveFiles.Entry::byName) ? ", by the days in the names" : "",
        Text.list(coverage.ids(), 6));
  }
}
