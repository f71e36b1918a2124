package org.groundnote.notebook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/**
 * One figure for each value of a setting. A cell shows them under a slider, which needs no kernel,
 * extension or network.
 */
public final class Slider implements Plottable {
  /** Each figure adds some 100 kB to the notebook. */
  private static final int MOST_VALUES = 40;

  private final String label;
  private final double[] values;
  private final List<Plottable> frames;

  private Slider(String label, double[] values, List<Plottable> frames) {
    this.label = label;
    this.values = values;
    this.frames = frames;
  }

  /** Computes the figure of each value. Give the unit in the label. */
  public static Slider of(
      String label, DoubleFunction<? extends Plottable> figure, double... values) {
    Require.between("The number of a slider's values", values.length, 2, MOST_VALUES);
    var frames = new ArrayList<Plottable>();
    Parallel.inTurn(
        label, values.length, i -> frames.add(figure.apply(Require.finite(label, values[i]))));
    return new Slider(label, values.clone(), List.copyOf(frames));
  }

  /** The name of the setting. */
  public String label() {
    return label;
  }

  /** The slider's positions. */
  public double[] values() {
    return values.clone();
  }

  /** What each position shows. */
  public List<Plottable> frames() {
    return frames;
  }

  /** All the figures side by side, for print. */
  @Override
  public Figure plot() {
    return Figure.panels(
        2,
        IntStream.range(0, values.length)
            .mapToObj(i -> frames.get(i).plot().withTitle(label + ": " + Text.number(values[i], 4)))
            .toArray(Plottable[]::new));
  }

  @Override
  public String toString() {
    return "A slider over " + Text.count(values.length, "value") + " of " + label;
  }
}
