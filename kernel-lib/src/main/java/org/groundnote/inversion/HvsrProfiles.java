package org.groundnote.inversion;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.Transect;
import org.groundnote.geo.internal.Maps;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/** A profile of Vs down to bedrock at each of some sites, from their H/V. */
public final class HvsrProfiles extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  private static final int COLUMNS = 200;
  private static final int ROWS = 150;

  record Site(
      Place place, double f0Hz, Target target, LayeredModel model, double misfit, boolean settled)
      implements Serializable {
    double depthM() {
      return model.halfSpaceDepthM();
    }

    boolean has(int sediment) {
      return sediment < model.layers().size() - 1;
    }

    double bottomM(int sediment) {
      return has(sediment) ? model.topsM()[sediment + 1] : depthM();
    }

    double vs(int sediment) {
      return model.layers().get(sediment).vsMPerS();
    }

    double meanVs() {
      return model.vsZ(depthM());
    }
  }

  private final List<Place> places;
  private final List<Site> sites;
  private final Map<String, Site> byName;

  HvsrProfiles(List<Place> places, List<Site> sites, Provenance provenance, List<String> warnings) {
    super("Profiles from H/V", provenance, warnings);
    this.places = places;
    this.sites = sites;
    byName = Require.byName("site", sites, site -> site.place.name());
  }

  private Site site(String name) {
    return Require.named("inverted site", name, byName);
  }

  /** The profile of a site. Its half-space is the bedrock. */
  public LayeredModel profile(String site) {
    return site(site).model.withProvenance(provenance(), List.of());
  }

  /** The RMS of ln(predicted / observed) at a site; without its mean where the depth was fitted. */
  public double misfit(String site) {
    return site(site).misfit;
  }

  /** The depths to bedrock, for {@code interpolate}. A site that was left out has NaN. */
  public PointValues depthsM() {
    return values(Quantity.BEDROCK_DEPTH, Site::depthM);
  }

  /** The depth to bedrock over the time that an S wave takes to reach it. */
  public PointValues meanVs() {
    return values(new Quantity("Mean Vs", "m/s", false), Site::meanVs);
  }

  private PointValues values(Quantity quantity, ToDoubleFunction<Site> value) {
    return PointValues.of(
            quantity,
            places,
            places.stream()
                .mapToDouble(
                    place ->
                        byName.containsKey(place.name())
                            ? value.applyAsDouble(site(place.name()))
                            : Double.NaN)
                .toArray())
        .withProvenance(provenance(), warnings());
  }

  /**
   * Vs of the sediments from the first site on a line to the last; the bedrock is blank. Between
   * two sites each layer's bottom and Vs are linear in distance, and a layer that one site lacks
   * thins out.
   */
  public CrossSection section(Transect line) {
    SitesOnLine on = SitesOnLine.of(sites.stream().map(Site::place).toList(), line);
    List<Site> used = on.places().stream().map(place -> site(place.name())).toList();
    double[] along = on.places().stream().mapToDouble(line::alongM).toArray();
    double[] distances = Grids.linearSpaced(along[0], along[along.length - 1], COLUMNS);
    double[] depths =
        CrossSection.middles(
            1.15 * used.stream().mapToDouble(Site::depthM).max().orElseThrow(), ROWS);
    IntFunction<double[]> column =
        i -> {
          int next =
              IntStream.range(1, along.length)
                  .filter(k -> along[k] >= distances[i])
                  .findFirst()
                  .orElse(along.length - 1);
          Site left = used.get(next - 1);
          Site right = used.get(next);
          double weight = (distances[i] - along[next - 1]) / (along[next] - along[next - 1]);
          int layers = Math.max(left.model.layers().size(), right.model.layers().size()) - 1;
          double[] bottoms =
              Statistics.tabulate(
                  layers, k -> (1 - weight) * left.bottomM(k) + weight * right.bottomM(k));
          return DoubleStream.of(depths)
              .map(
                  depth ->
                      IntStream.range(0, layers)
                          .filter(k -> depth < bottoms[k])
                          .mapToDouble(
                              k ->
                                  (left.has(k) && right.has(k))
                                      ? (1 - weight) * left.vs(k) + weight * right.vs(k)
                                      : (left.has(k) ? left : right).vs(k))
                          .findFirst()
                          .orElse(Double.NaN))
              .toArray();
        };
    return new CrossSection(
        new CrossSection.Mesh(distances, CrossSection.DEPTH, depths, CrossSection.VS, column),
        used.stream()
            .map(
                site ->
                    new CrossSection.Mark(
                        site.place.name(), line.alongM(site.place), site.depthM()))
            .toList(),
        "Bedrock",
        provenance().withStep(line.toString()),
        Stream.concat(warnings().stream(), on.warnings().stream()).toList());
  }

  /** The depths on a map. */
  @Override
  public Figure plot() {
    return depthsM().plot();
  }

  /** A site's profile beside the fit to its curve. */
  public Figure plotFit(String site) {
    Site own = site(site);
    return InversionFigures.beside(
            InversionFigures.profiles(List.of(), List.of(), own.model, Double.POSITIVE_INFINITY),
            List.of(own.target),
            List.of(),
            own.model)
        .withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    return Maps.columns("station", sites.stream().map(Site::place).toList())
        .numbers("f0_hz", sites, Site::f0Hz)
        .numbers(Columns.nameOf(Quantity.BEDROCK_DEPTH), sites, Site::depthM)
        .numbers("mean_vs_m_s", sites, Site::meanVs)
        .numbers("misfit", sites, Site::misfit);
  }

  @Override
  public String toString() {
    return depthsM()
        + ". Mean Vs (m/s)"
        + Maps.range(sites.stream().mapToDouble(Site::meanVs)).substring(1)
        + "; median misfit "
        + Text.number(Statistics.median(sites.stream().mapToDouble(Site::misfit).toArray()), 2)
        + ".";
  }
}
