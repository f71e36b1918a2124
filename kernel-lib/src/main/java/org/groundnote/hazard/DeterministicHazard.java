package org.groundnote.hazard;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.groundnote.core.Citation;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Grid;
import org.groundnote.geo.GridMap;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.Sites;
import org.groundnote.geo.internal.Maps;
import org.groundnote.hazard.WorstShaking.Worst;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/**
 * At each site, the strongest shaking from each source's largest earthquake at its least distance
 * (Reiter 1990). It says nothing of how often that happens.
 */
public final class DeterministicHazard extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  private final Sites sites;
  private final List<Place> places;
  private final Measure measure;
  private final List<Worst> worst;

  private DeterministicHazard(
      Sites sites,
      List<Place> places,
      Measure measure,
      List<Worst> worst,
      Provenance provenance,
      List<String> warnings) {
    super("Deterministic hazard", provenance, warnings);
    this.sites = sites;
    this.places = places;
    this.measure = measure;
    this.worst = worst;
  }

  /**
   * The level {@code sigmas} above the median: 0 for the median itself, 1 for the 84th percentile.
   * An amplification multiplies it by its median.
   */
  public static DeterministicHazard of(
      SourceModel sources,
      GroundMotionModel model,
      Sites sites,
      SiteModel ground,
      double sigmas,
      HazardSettings settings) {
    Require.between("sigmas", sigmas, -5, 5);
    Require.that(
        settings.measuresFor(model).size() == 1,
        "A deterministic hazard takes one measure at a time.");
    Measure measure = settings.measuresFor(model).get(0);
    List<Place> places = SiteGrounds.named(sites);
    var grounds = new SiteGrounds(ground, places);
    var search = new WorstShaking(sources, model, measure, sigmas, settings);
    List<Worst> worst =
        Parallel.map("Scenarios", places.size(), s -> search.at(places.get(s), grounds.at(s)));
    Set<String> warnings = new TreeSet<>(sources.warnings());
    warnings.addAll(grounds.warnings(model, List.of(measure)));
    warnings.addAll(search.warnings);
    warnings.addAll(SettingChecks.ofScenarios(sources.sources(), model, settings));
    ReachCheck.warning(
            settings,
            () -> {
              var far =
                  new WorstShaking(sources, model, measure, sigmas, ReachCheck.beyond(settings));
              return ReachCheck.sample(places, s -> worst.get(s).level(), settings).stream()
                  .map(
                      s ->
                          new ReachCheck.Rise(
                              measure,
                              places.get(s),
                              worst.get(s).level(),
                              far.at(places.get(s), grounds.at(s)).level(),
                              0))
                  .toList();
            })
        .ifPresent(warnings::add);
    long unreached =
        worst.stream()
            .filter(w -> Double.isNaN(w.level()) && !w.equals(WorstShaking.NO_GROUND))
            .count();
    if (unreached > 0) {
      warnings.add(
          "No source is within "
              + Text.number(settings.reachKm)
              + " km of "
              + Text.count(unreached, "site")
              + ". They are left blank.");
    }
    return new DeterministicHazard(
        sites,
        places,
        measure,
        worst,
        grounds
            .after(sources.provenance())
            .withStep(
                "largest earthquakes, " + model + ", " + Text.number(sigmas) + " sigma, " + ground)
            .withSettings(settings.inWords())
            .withCitations(model.citations().toArray(Citation[]::new)),
        List.copyOf(warnings));
  }

  /** The level at each site. */
  public PointValues values() {
    return PointValues.of(
            new Quantity(measure.quantity().name(), measure.quantity().unit(), false),
            places,
            worst.stream().mapToDouble(Worst::level).toArray())
        .withProvenance(provenance(), warnings());
  }

  /** The same as a map, if the sites are a {@link Grid}. */
  public GridMap map() {
    return HazardFigures.onGrid(sites, values());
  }

  @Override
  public Figure plot() {
    if (worst.size() > HazardFigures.MOST_CURVES) {
      return sites instanceof Grid ? map().plot() : values().plot();
    }
    return HazardFigures.bars(
            "Site",
            places.stream().map(Place::name).toList(),
            measure.quantity().toString(),
            values().values())
        .withSize(620, 130 + 35 * worst.size())
        .withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    return Maps.columns("site", places)
        .numbers(measure.quantity(), values().values())
        .text("source", worst, Worst::source)
        .numbers("magnitude", worst, Worst::magnitude)
        .numbers("distance_km", worst, Worst::distanceKm);
  }

  @Override
  public String toString() {
    Worst first = worst.get(0);
    return worst.size() > 1 || Double.isNaN(first.level())
        ? values().toString()
        : Text.format(
            "%s = %s, from M %s on %s at %.1f km.",
            measure.quantity(),
            Text.number(first.level(), 3),
            Text.number(first.magnitude()),
            first.source(),
            first.distanceKm());
  }
}
