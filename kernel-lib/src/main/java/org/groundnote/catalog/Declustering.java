package org.groundnote.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.groundnote.core.Citation;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/** A catalogue parted into independent events and the foreshocks and aftershocks of these. */
public final class Declustering extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final Citation AFTERAN =
      new Citation(
          "Musson, R. M. W.",
          1999,
          "Probabilistic seismic hazard maps for the North Balkan region",
          "Annali di Geofisica 42, 1109-1124");
  private static final Citation GARDNER_KNOPOFF =
      new Citation(
          "Gardner, J. K., and L. Knopoff",
          1974,
          "Is the sequence of earthquakes in Southern California, with aftershocks removed,"
              + " Poissonian?",
          "Bulletin of the Seismological Society of America 64, 1363-1367");
  private final Catalog catalog;
  private final int[] mainshocks;

  private Declustering(Catalog catalog, int[] mainshocks, DeclusterSettings settings) {
    super(
        "Declustering",
        catalog
            .provenance()
            .withStep("declustered")
            .withSettings(settings.inWords())
            .withCitations(settings.afteran ? AFTERAN : GARDNER_KNOPOFF),
        warnings(catalog, mainshocks));
    this.catalog = catalog;
    this.mainshocks = mainshocks;
  }

  /** Declusters a catalogue. */
  public static Declustering of(Catalog catalog, DeclusterSettings settings) {
    return new Declustering(catalog, Clusterer.mainshocks(catalog, settings), settings);
  }

  private static List<String> warnings(Catalog catalog, int[] mainshocks) {
    var warnings = new ArrayList<>(catalog.warnings());
    List<CatalogEvent> events = catalog.events();
    long larger =
        IntStream.range(0, mainshocks.length)
            .filter(
                i ->
                    mainshocks[i] >= 0
                        && events.get(i).magnitude() > events.get(mainshocks[i]).magnitude())
            .count();
    if (larger > 0) {
      warnings.add(
          "These windows make " + Text.count(larger, "event") + " depend on a smaller one.");
    }
    return warnings;
  }

  /** The events that each algorithm keeps with each window, against its parameter. */
  public static Figure plotAll(Catalog catalog) {
    return DeclusterFigures.comparison(catalog);
  }

  /** The independent events: the mainshocks of the clusters, and the events in no cluster. */
  public Catalog mainshocks() {
    return part(role -> role == 0);
  }

  /** The dependent events before their mainshocks. */
  public Catalog foreshocks() {
    return part(role -> role < 0);
  }

  /** The dependent events after their mainshocks. */
  public Catalog aftershocks() {
    return part(role -> role > 0);
  }

  /** The number of clusters of two or more events. */
  public int clusterCount() {
    return (int) IntStream.range(0, mainshocks.length).filter(i -> mainshocks[i] == i).count();
  }

  /** -1 for a foreshock, 1 for an aftershock, and 0 for an event that is kept. */
  private int role(int index) {
    return mainshocks[index] < 0 ? 0 : Integer.compare(index, mainshocks[index]);
  }

  private Catalog part(IntPredicate roles) {
    return catalog.holding(
        IntStream.range(0, mainshocks.length)
            .filter(i -> roles.test(role(i)))
            .mapToObj(catalog.events()::get)
            .toList(),
        provenance());
  }

  /** A map of the events that are kept and removed. */
  @Override
  public Figure plot() {
    catalog.requireEvents("to draw");
    return DeclusterFigures.map(mainshocks(), part(role -> role != 0));
  }

  /** Histograms of the dependent events by magnitude and by year. */
  public Figure plotDependents() {
    return DeclusterFigures.histograms(part(role -> role != 0));
  }

  @Override
  protected Columns columns() {
    List<Integer> all = Statistics.indices(mainshocks.length);
    return catalog
        .columns()
        .text("role", all, i -> List.of("foreshock", "mainshock", "aftershock").get(role(i) + 1))
        .text(
            "cluster",
            all,
            i -> mainshocks[i] < 0 ? "" : catalog.events().get(mainshocks[i]).name());
  }

  @Override
  public String toString() {
    return Text.format(
        "%d of %s are independent; %s and %s in %s were removed",
        mainshocks().size(),
        Text.count(catalog.size(), "event"),
        Text.count(foreshocks().size(), "foreshock"),
        Text.count(aftershocks().size(), "aftershock"),
        Text.count(clusterCount(), "cluster"));
  }
}
