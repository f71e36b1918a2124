package org.groundnote.inversion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Citation;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Work;
import org.groundnote.earth.Layer;

/** The genetic inversion of dispersion curves and H/V. */
public final class Inversion {
  private static final double GOOD = 1.1;

  /** A model this close is as good as any, since no measured curve is known better. */
  private static final double ALWAYS_GOOD = 0.01;

  private static final Citation PICOZZI =
      new Citation(
          "Picozzi, M., and Albarello, D.",
          2007,
          "Combining genetic and linearized algorithms for a two-step joint inversion of Rayleigh"
              + " wave dispersion and H/V spectral ratio curves",
          "Geophysical Journal International 169, 189-200");

  private Inversion() {}

  /** The misfit up to which a model is good, given the least. */
  static double goodLimit(double leastMisfit) {
    return Math.max(ALWAYS_GOOD, GOOD * leastMisfit);
  }

  /**
   * Minimises the misfit √(Σ wᵢ mᵢ² / Σ wᵢ). For a dispersion curve mᵢ is the RMS of predicted /
   * observed − 1, and for H/V that of their ln ratio.
   */
  public static InversionResult compute(List<Target> targets, InversionSettings settings) {
    Provenance provenance =
        Target.provenance(targets)
            .withSettings(settings.inWords())
            .withSeed(settings.seed)
            .withCitations(PICOZZI);
    List<ModelSpace> spaces = spaces(targets, settings);
    int screening = spaces.size() == 1 ? settings.searches : (settings.searches + 1) / 2;
    List<Search.Found> all = searched(targets, spaces, 0, screening, settings);
    int points = Parsimony.points(targets);
    List<Search.Trial> bests = all.stream().map(Search.Found::best).toList();
    int winner = bests.indexOf(Parsimony.chosen(bests, points)) / screening;
    ModelSpace chosen = spaces.get(winner);
    var kept = new ArrayList<>(all.subList(winner * screening, (winner + 1) * screening));
    kept.addAll(
        searched(targets, List.of(chosen), screening, settings.searches - screening, settings));

    var warnings = new ArrayList<>(settings.warnings());
    warnings.addAll(Parsimony.warnings(chosen, points));
    Search.Trial best =
        Collections.min(kept.stream().map(Search.Found::best).toList(), Search.BY_MISFIT);
    if (hasReversal(best) && spaces.stream().anyMatch(space -> !space.reversals)) {
      warnings.add(
          "Only a velocity reversal fits this well. Check that the curve is one mode;"
              + " withReversals(false) forbids it.");
    }
    double limit = goodLimit(best.misfit);
    List<Search.Trial> starts =
        kept.stream().map(Search.Found::best).map(own -> own.misfit <= limit ? own : best).toList();
    if (kept.size() > 2
        && kept.stream().filter(search -> search.best().misfit <= limit).count() == 1) {
      warnings.add(
          "Only one of "
              + kept.size()
              + " searches reached this misfit, so a better model may exist. Try withSearch(...).");
    }
    long[] draws = kept.stream().mapToLong(Search.Found::draws).toArray();
    List<Target> sent = List.copyOf(targets);
    List<Search.Found> walks =
        Work.map(
            "Exploring",
            kept.size(),
            i ->
                new Search(sent, chosen, settings.seed, i, draws[i])
                    .explore(starts.get(i), limit, settings.population * settings.generations / 4));
    return InversionResult.of(
        targets,
        IntStream.range(0, kept.size())
            .mapToObj(
                i ->
                    Stream.concat(kept.get(i).trials().stream(), walks.get(i).trials().stream())
                        .toList())
            .toList(),
        provenance,
        warnings);
  }

  /**
   * The parameterisations that the settings leave open and the data carry. H/V is too costly to try
   * more than one.
   */
  private static List<ModelSpace> spaces(List<Target> targets, InversionSettings settings) {
    boolean costly = targets.stream().anyMatch(Target::isHv);
    Reach reach = Reach.of(targets);
    IntStream counts =
        settings.layers > 0
            ? IntStream.of(settings.layers)
            : costly
                ? IntStream.rangeClosed(1, Math.min(4, reach.layers()))
                : Parsimony.layerCounts(reach);
    List<List<LayerBounds>> choices =
        settings.bounds.isEmpty()
            ? counts.mapToObj(count -> reach.bounds(count, settings.bedrockDepthM)).toList()
            : List.of(settings.bounds);
    Boolean asked = settings.reversals;
    List<ModelSpace> all =
        choices.stream()
            .flatMap(
                bounds ->
                    (asked != null
                            ? Stream.of(asked)
                            : ModelSpace.needReversal(bounds)
                                ? Stream.of(true)
                                : costly ? Stream.of(false) : Stream.of(false, true))
                        .map(
                            reversals -> new ModelSpace(bounds, reversals, settings.bedrockDepthM)))
            .toList();
    int points = Parsimony.points(targets);
    // The first is the simplest, and stays. One layer over a slower half-space guides no short
    // wave.
    List<ModelSpace> carried =
        IntStream.range(0, all.size())
            .filter(
                i ->
                    i == 0
                        || (Parsimony.isCarried(all.get(i), points)
                            && !(choices.size() > 1
                                && all.get(i).reversals
                                && all.get(i).bounds.size() == 2)))
            .mapToObj(all::get)
            .toList();
    return costly ? List.of(carried.get(carried.size() - 1)) : carried;
  }

  private static boolean hasReversal(Search.Trial trial) {
    List<Layer> layers = trial.space.layers(trial.genes);
    return IntStream.range(1, layers.size())
        .anyMatch(i -> layers.get(i).vsMPerS() < layers.get(i - 1).vsMPerS());
  }

  /** In each space in turn, {@code count} searches that are numbered from {@code first}. */
  private static List<Search.Found> searched(
      List<Target> targets,
      List<ModelSpace> spaces,
      int first,
      int count,
      InversionSettings settings) {
    List<Target> sent = List.copyOf(targets);
    int last = spaces.size() * count - 1;
    // The later spaces have more layers and take longer, so they start first.
    var found =
        new ArrayList<>(
            Work.map(
                "Genetic search",
                last + 1,
                i ->
                    new Search(
                            sent,
                            spaces.get((last - i) / count),
                            settings.seed,
                            first + (last - i) % count,
                            0)
                        .run(settings.population, settings.generations)));
    Collections.reverse(found);
    return found;
  }
}
