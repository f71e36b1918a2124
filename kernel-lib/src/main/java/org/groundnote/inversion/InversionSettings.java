package org.groundnote.inversion;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.jspecify.annotations.Nullable;

/** Settings for the genetic inversion. Each {@code with} gives a checked copy. */
public final class InversionSettings implements Serializable {
  private static final long serialVersionUID = 1;

  /** Empty if they follow from the data. */
  List<LayerBounds> bounds = List.of();

  /** 0 if it follows from the data. */
  int layers;

  /** Whether a later call of {@link #withLayers} took the place of bounds. */
  private boolean boundsDropped;

  /** Null if the data decide. */
  @Nullable Boolean reversals;

  double bedrockDepthM = Double.NaN;
  int searches = 6;
  int population = 30;
  int generations = 30;
  long seed = 1;

  private InversionSettings() {}

  /** Bounds from the data, and six searches of 30 models over 30 generations. */
  public static InversionSettings defaults() {
    return new InversionSettings();
  }

  /** The bounds of each layer from the top, and last those of the half-space. */
  public InversionSettings withBounds(LayerBounds... bounds) {
    Require.that(
        bounds.length > 0
            && bounds[bounds.length - 1].thickestM() == 0
            && Stream.of(bounds).filter(one -> one.thickestM() == 0).count() == 1,
        "The bounds must end with one LayerBounds.halfSpace(...).");
    Require.between("The number of layers", bounds.length, 1, 30);
    return copy(
        s -> {
          s.bounds = List.of(bounds);
          s.boundsDropped = false;
        });
  }

  /**
   * The number of layers above the half-space, with bounds from the data. By default, Akaike's
   * criterion chooses among 1 to 6, with fewer unknowns than points.
   */
  public InversionSettings withLayers(int count) {
    return copy(
        s -> {
          s.layers = (int) Require.between("The number of layers", count, 1, 29);
          s.boundsDropped |= !bounds.isEmpty();
          s.bounds = List.of();
        });
  }

  /**
   * Whether a layer may be slower than the one above. By default reversals are kept only if they
   * cut the misfit of a dispersion curve by 15 %.
   */
  public InversionSettings withReversals(boolean allowed) {
    return copy(s -> s.reversals = allowed);
  }

  /** A known depth to the half-space, as from a borehole. */
  public InversionSettings withBedrockDepthM(double depthM) {
    return copy(s -> s.bedrockDepthM = Require.positive("depthM", depthM));
  }

  /** The effort: independent searches, the models in each, and their generations. */
  public InversionSettings withSearch(int searches, int population, int generations) {
    Limits.check("Models in an inversion", (long) searches * population * generations, 2_000_000);
    return copy(
        s -> {
          s.searches = (int) Require.between("searches", searches, 1, 1000);
          s.population = (int) Require.between("population", population, 6, 10_000);
          s.generations = (int) Require.between("generations", generations, 1, 10_000);
        });
  }

  /** The seed from which the searches take theirs. */
  public InversionSettings withSeed(long seed) {
    return copy(s -> s.seed = seed);
  }

  private InversionSettings copy(Consumer<InversionSettings> change) {
    var copy = new InversionSettings();
    copy.bounds = bounds;
    copy.layers = layers;
    copy.boundsDropped = boundsDropped;
    copy.reversals = reversals;
    copy.bedrockDepthM = bedrockDepthM;
    copy.searches = searches;
    copy.population = population;
    copy.generations = generations;
    copy.seed = seed;
    change.accept(copy);
    return copy;
  }

  /** The settings that others have overruled. */
  List<String> warnings() {
    if (boundsDropped) {
      return List.of(
          "Your bounds were not used: withLayers(...) came after them, and takes bounds from the"
              + " data.");
    }
    return layers > 0 && !bounds.isEmpty() && layers != bounds.size() - 1
        ? List.of(
            "withLayers("
                + layers
                + ") was not used: the bounds have "
                + Text.count(bounds.size() - 1, "layer")
                + ".")
        : List.of();
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put(
        "bounds",
        bounds.isEmpty()
            ? "from the data" + (layers > 0 ? ", " + Text.count(layers, "layer") : "")
            : bounds.toString());
    words.put("reversals", reversals == null ? "if needed" : reversals ? "allowed" : "none");
    words.put(
        "bedrock depth", Double.isNaN(bedrockDepthM) ? "free" : Text.number(bedrockDepthM) + " m");
    words.put(
        "search", searches + " × " + population + " models × " + generations + " generations");
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
