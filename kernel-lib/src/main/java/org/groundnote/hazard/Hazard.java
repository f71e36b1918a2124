package org.groundnote.hazard;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.Citation;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.geo.Sites;

/** Classical probabilistic hazard (Cornell 1968), with earthquakes as a Poisson process. */
public final class Hazard {
  private static final Citation CORNELL =
      new Citation(
          "Cornell, C. A.",
          1968,
          "Engineering seismic risk analysis",
          "Bulletin of the Seismological Society of America 58, 1583-1606");

  /** The ground of a calculation that names none: 760 m/s. */
  public static final SiteModel ROCK = SiteModel.uniform(Scenario.ROCK_VS30);

  private Hazard() {}

  /** The hazard of one source model and one ground-motion model. */
  public static HazardResult compute(
      SourceModel sources,
      GroundMotionModel model,
      Sites sites,
      SiteModel ground,
      HazardSettings settings) {
    return compute(
        LogicTree.empty().withSources(sources, 1).withModel(model, 1), sites, ground, settings);
  }

  /** The hazard of every branch of a tree, and their mean. */
  public static HazardResult compute(
      LogicTree tree, Sites sites, SiteModel ground, HazardSettings settings) {
    return compute(tree.branches(), sites, ground, settings);
  }

  static HazardResult compute(
      List<LogicTree.Branch> branches, Sites sites, SiteModel ground, HazardSettings settings) {
    List<Place> places = SiteGrounds.named(sites);
    var levels =
        new Levels(
            settings.measuresFor(branches.get(0).model()),
            measure -> Levels.filled(measure, settings.levelsOf(measure)));
    Limits.checkMemory("This hazard", 8L * (branches.size() + 1) * places.size() * levels.size());
    var warnings = new LinkedHashSet<String>();
    var grounds = new SiteGrounds(ground, places);
    for (LogicTree.Branch branch : branches) {
      // A measure that a model lacks fails now, and not after the other branches.
      levels.measures.forEach(measure -> branch.model().predict(measure, Scenario.of(6, 20)));
      warnings.addAll(branch.sources().warnings());
      warnings.addAll(SettingChecks.ofCurves(branch.shifted(), branch.model(), settings));
      warnings.addAll(grounds.warnings(branch.model(), levels.measures));
    }
    var forecasts = new Forecasts(settings);
    double[][][] rates = new double[branches.size()][][];
    Parallel.inTurn(
        "Branches",
        rates.length,
        b -> {
          HazardTiles.Tile all =
              new HazardTiles(branches.get(b), grounds, ground, settings, levels, forecasts)
                  .all(HazardTiles.STORED_AFTER_SECONDS);
          rates[b] = all.rates();
          warnings.addAll(all.warnings());
        });
    var job = new HazardResult.Job(branches, ground, settings, levels);
    double[][] mean = BranchRates.mean(rates, job);
    ReachCheck.ofCurves(job, places, mean).ifPresent(warnings::add);
    return new HazardResult(
        job,
        forecasts,
        sites,
        places,
        rates,
        mean,
        Double.NaN,
        grounds.after(provenance(branches, ground, settings)),
        List.copyOf(warnings));
  }

  static Provenance provenance(
      List<LogicTree.Branch> branches, SiteModel ground, HazardSettings settings) {
    Map<String, String> words = settings.inWords();
    words.put("ground", ground.toString());
    words.put(
        "branches",
        branches.stream()
            .map(b -> b.name() + " (" + Text.number(b.weight()) + ")")
            .collect(Collectors.joining("; ")));
    return branches.stream()
        .map(b -> b.sources().provenance())
        .distinct()
        .reduce(Provenance::and)
        .orElseThrow()
        .withSettings(words)
        .withCitations(
            Stream.concat(
                    Stream.of(CORNELL),
                    branches.stream().flatMap(b -> b.model().citations().stream()))
                .distinct()
                .toArray(Citation[]::new));
  }
}
