package org.groundnote.plot;

import java.util.ArrayList;
import java.util.List;
import org.groundnote.core.BoundsKind;

/** Words for a legend that say what the bands of its curves are. */
final class BandNames {
  private BandNames() {}

  /**
   * The series as a legend lists them. Bands of one kind share a last entry; of several kinds, each
   * is named beside its curve.
   */
  static List<Figure.Series> added(List<Figure.Series> series) {
    List<Figure.Series> bands =
        series.stream().filter(one -> one.layer().getClass() == BandLayer.class).toList();
    List<Figure.Series> unsaid = bands.stream().filter(band -> !isSaid(band.style())).toList();
    if (unsaid.isEmpty()) {
      return series;
    }
    var listed = new ArrayList<>(series);
    if (bands.stream().map(band -> band.style().bounds).distinct().count() == 1) {
      Figure.Series first = unsaid.get(0);
      Style key = bands.size() == 1 ? first.style() : Style.plain().withColor(Palette.GREY);
      listed.add(first.withStyle(key.withLabel("Shaded: " + first.style().bounds)));
      return listed;
    }
    for (Figure.Series band : unsaid) {
      String label = band.style().label;
      String named = (label.isEmpty() ? "Shaded: " : label + ", ") + band.style().bounds;
      listed.replaceAll(
          one ->
              (label.isEmpty() ? one.equals(band) : one.style().label.equals(label))
                  ? one.withStyle(one.style().withLabel(named))
                  : one);
    }
    return listed;
  }

  private static boolean isSaid(Style style) {
    String kind = style.bounds.toString();
    return style.bounds.equals(BoundsKind.UNSTATED)
        || style.label.contains(kind)
        || (kind.contains("σ") && style.label.contains("σ"))
        || (kind.startsWith("percentiles") && style.label.matches(".*(quart|percent)ile.*"));
  }
}
