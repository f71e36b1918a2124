package org.groundnote.synthetic;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.Completeness;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/** A simulated catalogue, and the truth that an analysis of it should find. */
public final class CatalogSimulation implements Plottable, Serializable {
  private static final long serialVersionUID = 1;
  private final Catalog catalog;
  private final Catalog mainshocks;
  private final CatalogSimulationSettings settings;

  CatalogSimulation(Catalog catalog, Catalog mainshocks, CatalogSimulationSettings settings) {
    this.catalog = catalog;
    this.mainshocks = mainshocks;
    this.settings = settings;
  }

  /** Simulates a catalogue. The same settings give the same events. */
  public static CatalogSimulation of(CatalogSimulationSettings settings) {
    return CatalogSimulator.simulate(settings);
  }

  /** All recorded events. */
  public Catalog catalog() {
    return catalog;
  }

  /** Those that are truly independent. */
  public Catalog mainshocks() {
    return mainshocks;
  }

  /** The true a of the mainshocks. */
  public double a() {
    return settings.a;
  }

  /** The true b. */
  public double b() {
    return settings.b;
  }

  /** The true years of completeness. */
  public Completeness completeness() {
    Completeness given = settings.completeness;
    if (given == null) {
      return Completeness.of(
          new double[] {settings.minMagnitude}, new int[] {settings.firstYear}, settings.lastYear);
    }
    double least = Math.max(settings.minMagnitude, given.minimumMagnitude());
    double[] edges =
        DoubleStream.of(given.magnitudes()).map(edge -> Math.max(edge, least)).distinct().toArray();
    return Completeness.of(
        edges,
        DoubleStream.of(edges)
            .mapToInt(edge -> Math.max(settings.firstYear, given.firstYear(edge)))
            .toArray(),
        settings.lastYear);
  }

  /** A map of the catalogue. */
  @Override
  public Figure plot() {
    return catalog.plot();
  }

  @Override
  public String toString() {
    return Text.format(
        "Simulated catalogue of %s; %d are mainshocks, with a = %s and b = %s",
        Text.count(catalog.size(), "event"), mainshocks.size(), Text.number(a()), Text.number(b()));
  }
}
