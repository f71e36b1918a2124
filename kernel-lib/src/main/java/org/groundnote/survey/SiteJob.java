package org.groundnote.survey;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundnote.core.Curve;
import org.groundnote.core.DataKind;
import org.groundnote.core.internal.Fingerprint;
import org.groundnote.core.internal.Hidden;
import org.groundnote.hvsr.HvsrResult;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.hvsr.Sesame;
import org.groundnote.hvsr.internal.HvsrOfSite;
import org.groundnote.io.internal.FileSearch;
import org.groundnote.io.internal.RecordingReader;
import org.groundnote.survey.FieldFiles.FieldFile;
import org.groundnote.waveform.Recording;
import org.jspecify.annotations.Nullable;

/** All that H/V of one site needs, so that it can run anywhere. */
record SiteJob(String site, List<FieldFile> files, HvsrSettings settings, DataKind kind)
    implements Serializable {
  private static final HvsrOfSite HVSR =
      Hidden.instance(HvsrOfSite.class, "org.groundnote.hvsr.Hvsr$OfSite");

  /**
   * What a survey keeps of a site. The windows are dropped, or thousands of sites would not fit in
   * memory.
   *
   * @param searchBand empty where the peak was sought at all frequencies
   * @param failure what the health check found in the kept windows; empty if nothing
   */
  record Summary(
      Curve curve,
      double f0,
      double a0,
      double f0StdHz,
      int kept,
      int windows,
      boolean reliable,
      boolean clear,
      List<String> criteria,
      String searchBand,
      List<String> failure,
      List<String> stations)
      implements Serializable {}

  /** A summary, or else the reason for none. */
  record Outcome(@Nullable Summary summary, String failure, boolean repeatable)
      implements Serializable {}

  Optional<String> key() {
    return files.stream().allMatch(FieldFile::isHashed)
        ? Fingerprint.of("survey", this)
        : Optional.empty();
  }

  Recording recording() {
    Recording all =
        RecordingReader.read(
            files.stream()
                .map(FieldFile::path)
                .distinct()
                .map(path -> new FileSearch.Found(Path.of(path), false))
                .toList());
    // A file of a whole array may be matched by its header, or lie in a folder with a site's name.
    Set<String> wanted =
        files.stream().allMatch(file -> !file.station().isEmpty())
            ? files.stream().map(FieldFile::station).collect(Collectors.toSet())
            : all.stations().size() > 1 && all.stations().contains(site)
                ? Set.of(site)
                : Set.copyOf(all.stations());
    return Recording.of(
            all.traces().stream().filter(trace -> wanted.contains(trace.station())).toList())
        .withProvenance(all.provenance().withDataKind(kind), all.warnings());
  }

  Outcome run() {
    try {
      Recording recording = recording();
      HvsrResult result = HVSR.compute(recording, settings);
      Sesame sesame = result.hasPeak() ? result.sesame() : null;
      var summary =
          new Summary(
              result.curve().withLabel(site).withProvenance(result.provenance(), result.warnings()),
              sesame == null ? Double.NaN : result.f0(),
              sesame == null ? Double.NaN : result.a0(),
              sesame == null ? Double.NaN : result.windowPeaks().stdHz(),
              result.keptWindows().size(),
              result.windows().size(),
              sesame != null && sesame.reliable(),
              sesame != null && sesame.clear(),
              sesame == null
                  ? List.of()
                  : sesame.criteria().stream().map(Object::toString).toList(),
              HVSR.searchBand(settings),
              result.curve().warnings(),
              recording.stations());
      return new Outcome(
          summary,
          "",
          FieldFiles.isUnchanged(recording.provenance(), files)
              && recording.provenance().inputs().size()
                  == files.stream().map(FieldFile::path).distinct().count());
    } catch (RuntimeException e) {
      return new Outcome(null, FieldFiles.reason(e), false);
    }
  }
}
