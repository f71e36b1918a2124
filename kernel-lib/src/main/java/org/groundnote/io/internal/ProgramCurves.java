package org.groundnote.io.internal;

import java.util.HashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.table.Numbers;

/**
 * Turns the curves that other programs export into plain tables. Each row stays on its line, so
 * that an error names the right one.
 */
final class ProgramCurves {
  private static final Pattern MODE = Pattern.compile("(?m)^#\\s*Mode\\s+(\\d+)\\s*$");
  private static final Pattern WAVE = Pattern.compile("#.*(Rayleigh|Love) \\w+ mode\\(s\\)");
  private static final Pattern DINVER = Pattern.compile("(?m)^# \\| Frequency.*Slowness.*");
  private static final Pattern GRILLA = Pattern.compile("(?m)^freq\\.\\s+H/V\\s.*\\n\\s*\\[Hz\\]");
  private static final Pattern SURF96 = Pattern.compile("(?m)^\\s*SURF96\\s");

  private ProgramCurves() {}

  /** The file as a table; itself if it is no such export. */
  static Source asTable(Source file) {
    String head = file.head().replace("\r", "");
    if (MODE.matcher(head).find() && head.lines().allMatch(ProgramCurves::isPairOrComment)) {
      return geopsyModes(file);
    }
    if (DINVER.matcher(head).find()) {
      return dinverTarget(file);
    }
    if (GRILLA.matcher(head).find()) {
      return grilla(file);
    }
    return SURF96.matcher(head).lookingAt() ? surf96(file) : file;
  }

  private static boolean isPairOrComment(String line) {
    return line.startsWith("#") || line.matches("\\s*([-+.\\deE]+\\s*){0,2}+");
  }

  private static String[] cells(String line) {
    return line.strip().split("\\s+", -1);
  }

  /** Geopsy's gpdc and gpell write each mode under a comment, and may go on with more models. */
  private static Source geopsyModes(Source file) {
    List<String> lines = file.lines();
    var seen = new HashSet<String>();
    String wave = "";
    String mode = "";
    double largest = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      Matcher waveLine = WAVE.matcher(line);
      Matcher modeLine = MODE.matcher(line);
      wave = waveLine.matches() ? waveLine.group(1) : wave;
      mode = modeLine.matches() ? modeLine.group(1) : mode;
      if (modeLine.matches() && !seen.add(wave + mode)) {
        file.doubt("it holds the curves of several models, and those of the first were read.");
        lines = lines.subList(0, i);
      } else if (line.isEmpty() || line.startsWith("#")) {
        lines.set(i, "");
      } else {
        String[] pair = cells(line);
        largest = Math.max(largest, Numbers.plain(pair[pair.length - 1]));
        lines.set(i, wave + "," + mode + "," + String.join(",", pair));
      }
    }
    String value =
        file.head().contains("ellipticity mode")
            ? "Ellipticity"
            : largest < 0.1 && !wave.isEmpty() ? "slowness (s/m)" : "value";
    lines.set(0, "wave,mode,frequency (Hz)," + value);
    return file.withLines(lines);
  }

  /** Dinver's deviation is in s/m where it says so. Since Geopsy 3 it is a factor, with no unit. */
  private static Source dinverTarget(Source file) {
    List<String> lines = file.lines();
    int width =
        cells(lines.stream().filter(l -> l.matches("\\s*\\d.*")).findFirst().orElse("")).length;
    lines.replaceAll(
        line ->
            DINVER.matcher(line).matches()
                ? String.join(
                    ",",
                    List.of(
                            "frequency (Hz)",
                            "slowness (s/m)",
                            line.contains("Stddev (") ? "std (s/m)" : "spread factor",
                            "weight",
                            "valid")
                        .subList(0, Math.min(5, width)))
                : line.startsWith("#") ? "" : String.join(",", cells(line)));
    return file.withLines(lines);
  }

  /** Grilla follows H/V and its deviation with ten more columns, and writes 0 where it has none. */
  private static Source grilla(Source file) {
    List<String> lines = file.lines();
    int zeros = 0;
    boolean below = false;
    for (int i = 0; i < lines.size(); i++) {
      String[] cells = cells(lines.get(i));
      boolean header = !below && cells[0].equals("freq.");
      boolean row = below && cells.length > 2 && Numbers.looksNumeric(cells[0]);
      boolean zero = row && Numbers.plain(cells[1]) == 0;
      below |= header;
      zeros += zero ? 1 : 0;
      lines.set(
          i,
          header
              ? "frequency (Hz)\tH/V\tStd.Dev."
              : row && !zero ? String.join("\t", cells[0], cells[1], cells[2]) : "");
    }
    file.note(
        "Grilla's confidence interval and spectra"
            + (zeros == 0 ? "" : ", and " + Text.count(zeros, "row") + " with an H/V of 0"));
    return file.withLines(lines);
  }

  /** Herrmann's rows: SURF96, R or L, C or U, a flag, mode, period, velocity and error in km/s. */
  private static Source surf96(Source file) {
    List<String> lines = file.lines();
    lines.replaceAll(
        line -> {
          String[] c = cells(line);
          return c.length < 7
              ? line
              : String.join(
                  ",",
                  c[1].equalsIgnoreCase("L") ? "Love" : "Rayleigh",
                  c[2].equalsIgnoreCase("C")
                      ? "phase"
                      : c[2].equalsIgnoreCase("U") ? "group" : c[2],
                  c[4],
                  c[5],
                  c[6],
                  c.length > 7 ? c[7] : "");
        });
    // There is no line to spare for a header, so here the line numbers are one too high.
    lines.add(0, "wave,type,mode,period (s),velocity (km/s),error (km/s)");
    return file.withLines(lines);
  }
}
