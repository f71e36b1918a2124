package org.groundnote.earthquake;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;

/** Finds a station whose gain is wrong on all components, which no check of one record can see. */
final class StationLevels {
  /** A site may amplify this much at its resonance, but not over a whole band. */
  private static final double IMPLAUSIBLE = 25;

  private StationLevels() {}

  /** The notes, then a warning for each station whose level is far from the others' median. */
  static List<String> after(List<String> notes, Map<String, Double> levels) {
    var all = new ArrayList<>(notes);
    new TreeMap<>(levels)
        .forEach(
            (station, level) -> {
              double[] others =
                  levels.entrySet().stream()
                      .filter(other -> !other.getKey().equals(station))
                      .mapToDouble(Map.Entry::getValue)
                      .toArray();
              double ratio = others.length == 0 ? 1 : level / Statistics.median(others);
              double factor = Math.max(ratio, 1 / ratio);
              if (factor > IMPLAUSIBLE) {
                all.add(
                    Text.format(
                        "%s is %s times %s than the median of the other stations, which the ground"
                            + " can hardly explain. Check its response and unit, or leave it out"
                            + " with without(\"%s\").",
                        station,
                        Text.number(factor, 2),
                        ratio < 1 ? "weaker" : "stronger",
                        station));
              }
            });
    return all;
  }
}
