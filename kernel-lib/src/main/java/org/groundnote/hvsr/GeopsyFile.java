package org.groundnote.hvsr;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Text;

/** Writes H/V as Geopsy's {@code .hv}: the mean, and the mean divided and multiplied by σ. */
final class GeopsyFile {
  private GeopsyFile() {}

  static String text(HvsrResult hv) {
    var lines = new StringJoiner("\n", "", "\n");
    lines
        .add("# GEOPSY output version 1.1")
        .add("# Number of windows = " + hv.keptWindows().size());
    Optional<WindowPeaks> peaks = hv.peaksOfWindows().filter(p -> hv.hasPeak());
    if (hv.hasPeak()) {
      lines.add("# f0 from average\t" + row(hv.f0()));
    }
    lines.add("# Number of windows for f0 = " + peaks.map(WindowPeaks::count).orElse(0));
    peaks.ifPresent(
        p ->
            lines
                .add(
                    "# f0 from windows\t"
                        + row(p.meanHz(), p.meanHz() - p.stdHz(), p.meanHz() + p.stdHz()))
                .add("# Peak amplitude\t" + row(hv.a0())));
    lines.add("# Position\t0 0 0").add("# Category\tDefault");
    if (hv.settings().hasSearchBand()) {
      lines.add("# Search band\t" + hv.settings().searchBand());
    }
    hv.health.warnings().forEach(text -> lines.add("# Warning\t" + text.replaceAll("\\R", " ")));
    lines.add("# Frequency\tAverage\tMin\tMax");
    double[] mean = hv.statistics.median();
    double[] lower = hv.statistics.shifted(-1);
    double[] upper = hv.statistics.shifted(1);
    for (int i = 0; i < mean.length; i++) {
      lines.add(row(hv.frequenciesHz[i], mean[i], lower[i], upper[i]));
    }
    return lines.toString();
  }

  private static String row(double... values) {
    return DoubleStream.of(values)
        .mapToObj(value -> Text.number(value, 9))
        .collect(Collectors.joining("\t"));
  }
}
