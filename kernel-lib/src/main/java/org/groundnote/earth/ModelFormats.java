package org.groundnote.earth;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Numbers;

/**
 * Turns the models of other programs into plain tables. Each layer stays on its line, so that an
 * error names the right one.
 */
final class ModelFormats {
  private static final List<String> GEOPSY =
      List.of("thickness", "Vp", "Vs", "density", "Qp", "Qs");

  private ModelFormats() {}

  /** The file as a table; itself if it is in no such format. */
  static Source asTable(Source file) {
    if (file.head().isEmpty()) {
      return file;
    }
    return file.head().matches("(?s)MODEL(\\.\\d+)?\\s*\\n.*(?i:ISOTROPIC).*")
        ? model96(file)
        : geopsy(file);
  }

  /** Geopsy puts the number of layers on a line of its own, and may go on with more models. */
  private static Source geopsy(Source file) {
    List<String> lines = file.lines();
    lines.replaceAll(line -> line.strip().startsWith("#") ? "" : line.strip());
    int[] filled = IntStream.range(0, lines.size()).filter(i -> !lines.get(i).isEmpty()).toArray();
    if (filled.length < 2
        || !lines.get(filled[0]).matches("\\d{1,6}")
        || !lines.get(filled[1]).matches("[\\d.].*")) {
      return file;
    }
    int count = Integer.parseInt(lines.get(filled[0]));
    boolean more = filled.length > count + 1;
    if (filled.length <= count
        || count == 0
        || (more && !lines.get(filled[count + 1]).matches("\\d+"))) {
      throw Require.error(
          "%s, line %d: it announces %s, but %d follow.",
          file.name(), filled[0] + 1, Text.count(count, "layer"), filled.length - 1);
    }
    if (more) {
      file.doubt("it holds several models, and the first was read.");
    }
    String first = lines.get(filled[1]).replaceFirst("\\s+#.*", "");
    int width = first.split("\\s+", -1).length;
    String gap = first.contains("\t") ? "\t" : " ";
    lines.set(
        filled[0], width == 4 || width == 6 ? String.join(gap, GEOPSY.subList(0, width)) : "");
    return file.withLines(lines.subList(0, filled[count] + 1));
  }

  /**
   * Herrmann's MODEL96, in km, km/s and g/cm³. A Q of 0 is no damping, and one below 1 is 1/Q. Its
   * last four columns make Q depend on frequency.
   */
  private static Source model96(Source file) {
    List<String> lines = file.lines();
    Require.that(
        lines.stream().limit(8).anyMatch(line -> line.strip().equalsIgnoreCase("ISOTROPIC")),
        file.name() + " is an anisotropic MODEL96, and Groundnote's layers are isotropic.");
    if (lines.stream().limit(8).anyMatch(line -> line.strip().startsWith("SPHERICAL"))) {
      file.doubt("it is a model of a spherical earth, and its layers were taken as flat.");
    }
    int first =
        IntStream.range(7, lines.size())
            .filter(i -> Stream.of(cells(lines.get(i))).filter(Numbers::looksNumeric).count() >= 6)
            .findFirst()
            .orElseThrow(() -> Require.error("%s is a MODEL96 without layers.", file.name()));
    boolean exponents = false;
    for (int i = 0; i < lines.size(); i++) {
      String[] c = cells(lines.get(i));
      if (i >= first && c.length >= 6) {
        exponents |= Stream.of(c).skip(6).limit(2).anyMatch(eta -> Numbers.plain(eta) != 0);
        lines.set(i, String.join(" ", c[0], c[1], c[2], c[3], quality(c[4]), quality(c[5])));
      } else if (i < first) {
        lines.set(i, i < first - 1 ? "" : "H(km) Vp(km/s) Vs(km/s) rho(g/cm3) Qp Qs");
      }
    }
    file.note("ETAP, ETAS, FREFP, FREFS");
    if (exponents) {
      file.doubt("ETAP and ETAS were not used, so Q is the same at all frequencies.");
    }
    return file.withLines(lines);
  }

  private static String[] cells(String line) {
    return line.strip().split("\\s+", -1);
  }

  private static String quality(String cell) {
    double q = Numbers.plain(cell);
    return q == 0 ? "NA" : q > 0 && q < 1 ? Text.exact(1 / q) : cell;
  }
}
