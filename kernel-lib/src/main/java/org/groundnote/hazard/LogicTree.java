package org.groundnote.hazard;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.groundnote.core.Tabular;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import tech.tablesaw.api.Table;

/**
 * Alternatives for the sources, their largest magnitudes and the ground-motion model. Every
 * combination is computed. The weights of each kind must add up to 1.
 */
public final class LogicTree implements Tabular, Serializable {
  private static final long serialVersionUID = 1;

  private record Choice<T extends Serializable>(T value, double weight) implements Serializable {}

  record Branch(
      String name, SourceModel sources, double shift, GroundMotionModel model, double weight)
      implements Serializable {
    boolean repeats(Branch other) {
      return shift == other.shift
          && model.isSameAs(other.model)
          && sources.sources().equals(other.sources.sources());
    }

    List<SeismicSource> shifted() {
      return shift == 0
          ? sources.sources()
          : sources.sources().stream()
              .map(
                  s ->
                      s.withMagnitudes(
                          s.magnitudes().withMaximum(s.magnitudes().maximum() + shift)))
              .toList();
    }
  }

  private final List<Choice<SourceModel>> sources;
  private final List<Choice<Double>> shifts;
  private final List<Choice<GroundMotionModel>> models;

  private LogicTree(
      List<Choice<SourceModel>> sources,
      List<Choice<Double>> shifts,
      List<Choice<GroundMotionModel>> models) {
    this.sources = sources;
    this.shifts = shifts;
    this.models = models;
  }

  /** A tree without branches. */
  public static LogicTree empty() {
    return new LogicTree(List.of(), List.of(), List.of());
  }

  private static <T extends Serializable> List<Choice<T>> plus(
      List<Choice<T>> choices, T value, double weight) {
    return Stream.concat(
            choices.stream(),
            Stream.of(new Choice<>(value, Require.between("A weight", weight, 0, 1))))
        .toList();
  }

  /** A copy with one more source model. */
  public LogicTree withSources(SourceModel model, double weight) {
    return new LogicTree(plus(sources, model, weight), shifts, models);
  }

  /** A copy with one more change to every source's largest magnitude; a and b stay. */
  public LogicTree withMaximumShift(double magnitudes, double weight) {
    return new LogicTree(
        sources, plus(shifts, Require.between("The shift", magnitudes, -3, 3), weight), models);
  }

  /** A copy with one more ground-motion model. */
  public LogicTree withModel(GroundMotionModel model, double weight) {
    return new LogicTree(sources, shifts, plus(models, model, weight));
  }

  private static <T extends Serializable> double[] weights(String what, List<Choice<T>> choices) {
    return Weights.of(what, choices.stream().mapToDouble(Choice::weight).toArray());
  }

  List<Branch> branches() {
    Require.that(
        !sources.isEmpty() && !models.isEmpty(),
        "A logic tree needs withSources(...) and withModel(...).");
    List<Choice<Double>> changes = shifts.isEmpty() ? List.of(new Choice<>(0.0, 1)) : shifts;
    double[] ofSources = weights("source models", sources);
    double[] ofChanges = weights("largest magnitudes", changes);
    double[] ofModels = weights("ground-motion models", models);
    var branches = new ArrayList<Branch>();
    for (int s = 0; s < ofSources.length; s++) {
      for (int c = 0; c < ofChanges.length; c++) {
        for (int m = 0; m < ofModels.length; m++) {
          double shift = changes.get(c).value;
          String name =
              models.get(m).value
                  + (ofSources.length > 1 ? ", sources " + (s + 1) : "")
                  + (shifts.isEmpty() ? "" : Text.format(", Mmax %+.2f", shift));
          branches.add(
              new Branch(
                  name,
                  sources.get(s).value,
                  shift,
                  models.get(m).value,
                  ofSources[s] * ofChanges[c] * ofModels[m]));
        }
      }
    }
    return branches;
  }

  /** The branches and their weights. */
  @Override
  public Table table() {
    List<Branch> all = sources.isEmpty() || models.isEmpty() ? List.of() : branches();
    return new Columns()
        .text("branch", all, Branch::name)
        .numbers("weight", all, Branch::weight)
        .toTable("Logic tree");
  }

  @Override
  public String toString() {
    return "A logic tree of "
        + Text.count(sources.size(), "source model")
        + ", "
        + Text.count(Math.max(1, shifts.size()), "largest magnitude")
        + " and "
        + Text.count(models.size(), "ground-motion model")
        + ".";
  }
}
