package org.groundnote.io.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names texts by what their first lines hold. Each list is in order of trial. */
final class TextKinds {
  private static final String BULLETIN = "; export its events as QuakeML or CSV";
  private static final Pattern ROOT = Pattern.compile("<(?:\\w+:)?(\\w{1,40})");

  private static final List<Map.Entry<Pattern, String>> NO_TABLES =
      List.of(
          clue("FDSNStationXML", "StationXML, which readResponse and readStations open"),
          clue("(?i)<(\\w+:)?quakeml", "QuakeML, which readEvents and readPicks open"),
          clue("<nrml", "NRML, whose source models readSources opens"),
          clue("<seiscomp", "SeisComP XML; export it as QuakeML or StationXML"),
          clue("<gpx", "GPX, which readStations opens"),
          clue("<kml", "KML, which readStations opens"),
          clue("B050F03", "a RESP file, which readResponse opens"),
          clue("(?m)^\\s*(ZEROS|POLES)\\s+\\d", "SAC poles and zeros, which readResponse opens"),
          clue("^# GEOPSY", "a Geopsy curve, which readCurve opens"),
          clue("(?i)^ncols\\s+\\d", "an ESRI ASCII grid, which readElevation opens"),
          clue(
              "(?im)^DATA_TYPE +(BULLETIN|EVENT|ARRIVAL|ORIGIN)\\b|^ *Date +Time +Err +RMS"
                  + " +Latitude",
              "an IMS, ISF or GSE bulletin" + BULLETIN),
          clue("(?i)<!doctype html|<html", "a web page, perhaps from a failed download"),
          clue("^version https://git-lfs", "a Git LFS pointer, not the file itself"),
          clue("^\\{", "JSON"),
          clue("(?m)^WID1 ", "a GSE1 waveform"),
          clue("^CAL1 ", "GSE poles and zeros"),
          clue("^43981 +\\d+ +\\d+\\s+\\d\\d\\|", "the header of a Seismic Handler Q file"),
          clue("^Event ID +: .*\\RStation code +:", "a Seismic Handler event file"),
          clue("^station information\\Rcode:", "an AH record as text"),
          clue("^(\\S+ +){2}\\d+\\.\\d+ +(-?\\d+ +){2}\\d{7} .* [a-z]\\d ", "a CSS wfdisc index"),
          clue(
              "^(FILE +\\d+ OF UNCORRECTED ACCELEROGRAM|CORRECTED ACCELEROGRAM .* FILE +\\d+ )",
              "a USC or Caltech accelerogram"),
          clue("(?m)^CENTROID: ", "a Global CMT bulletin (NDK)" + BULLETIN),
          clue("(?m)^event name: .*\\R^time shift:", "a CMTSOLUTION file" + BULLETIN),
          clue(
              "^\\d{4} [ \\d]{4} [ \\d]{4} [ \\d.]{4}.[LRD].{57}[1 ]\\R",
              "a Nordic bulletin (SEISAN S-file)" + BULLETIN),
          clue("(?m)^NLLOC \"", "a NonLinLoc location" + BULLETIN),
          clue("^HY\\d{8} ", "an NEIC PDE bulletin (mchedr)" + BULLETIN),
          clue("^.* for program Focmec", "the output of FOCMEC"));

  /** Formats whose numbers a table reader may get at, though it cannot know what they mean. */
  private static final List<Map.Entry<Pattern, String>> WITH_COLUMNS =
      List.of(
          clue("ARCHIVO ESTANDAR DE ACELERACION", "a Mexican standard accelerogram (UNAM ASA)"),
          clue("^DELTA: .*\\RLENGTH: ", "a Seismic Handler ASCII waveform"),
          clue(
              "^(-?\\d{1,3}\\.\\d+\\s+){2}(19|20)\\d\\d(\\.\\d+)?\\s+([01]?\\d\\s+[0-3]?\\d)\\s",
              "a ZMAP catalogue"),
          clue("^# +\\d{4}( +\\d+){4}( +-?[\\d.]+){9}", "a hypoDD phase file"),
          clue("^#Network *\\| *Station", "an FDSN station list, which readStations opens"));

  private TextKinds() {}

  private static Map.Entry<Pattern, String> clue(String regex, String kind) {
    return Map.entry(Pattern.compile(regex), kind);
  }

  static Optional<String> noTable(String head) {
    return first(NO_TABLES, head).or(() -> xml(head));
  }

  static Optional<String> withColumns(String head) {
    return first(WITH_COLUMNS, head);
  }

  private static Optional<String> xml(String head) {
    Matcher root = ROOT.matcher(head);
    return !head.startsWith("<")
        ? Optional.empty()
        : Optional.of(root.find() ? "XML of the kind <" + root.group(1) + ">" : "XML");
  }

  private static Optional<String> first(List<Map.Entry<Pattern, String>> clues, String head) {
    return clues.stream()
        .filter(clue -> clue.getKey().matcher(head).find())
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
