package org.groundnote.hazard;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.gis.AreaReader;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/** The sources of a region, which act independently. */
public final class SourceModel extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private final List<SeismicSource> sources;

  /** The warnings of how it was made, without those that changing its sources can mend. */
  private final List<String> given;

  private SourceModel(List<SeismicSource> sources, Provenance provenance, List<String> warnings) {
    super(
        "Sources",
        provenance,
        Stream.concat(warnings.stream(), SourceChecks.warnings(sources).stream())
            .distinct()
            .toList());
    given = List.copyOf(warnings);
    Require.that(!sources.isEmpty(), "Give at least one source.");
    this.sources = List.copyOf(sources);
  }

  /** A model of these sources. */
  public static SourceModel of(List<SeismicSource> sources) {
    return new SourceModel(sources, Provenance.empty(), List.of());
  }

  /**
   * Reads point, area and simple-fault sources from NRML 0.4 or 0.5, or areas from GeoJSON or a
   * shapefile whose properties give a, b, mmin, mmax and, if wished, the depth in km.
   */
  public static SourceModel read(Path path) {
    Source file = Source.of(path, Limits.TABLE_BYTES);
    if (file.head().startsWith("<")) {
      return NrmlReader.read(file);
    }
    if (List.of("xml", "nrml", "csv", "ini").contains(UserFiles.extension(path))) {
      throw Require.error(
          "%s %s. Groundnote reads sources from NRML, GeoJSON and shapefiles.",
          path, Lookalike.describe(file));
    }
    return AreaSources.of(AreaReader.read(path, ""), file.name());
  }

  /** A copy that records how it was made and what to doubt. */
  public SourceModel withProvenance(Provenance provenance, List<String> warnings) {
    return new SourceModel(sources, provenance, warnings);
  }

  /** The sources, in order. */
  public List<SeismicSource> sources() {
    return sources;
  }

  /** The source of this name. */
  public SeismicSource get(String name) {
    return Require.named(
        "source",
        name,
        sources.stream()
            .collect(
                Collectors.toMap(
                    SeismicSource::name,
                    source -> source,
                    (first, later) -> first,
                    LinkedHashMap::new)));
  }

  /** Both models' sources. */
  public SourceModel and(SourceModel other) {
    return new SourceModel(
        Stream.concat(sources.stream(), other.sources.stream()).toList(),
        provenance().and(other.provenance()),
        Stream.concat(given.stream(), other.given.stream()).toList());
  }

  /** A copy with each source changed, as in {@code withEach(s -> s.withDepthKm(15))}. */
  public SourceModel withEach(UnaryOperator<SeismicSource> change) {
    return new SourceModel(sources.stream().map(change).toList(), provenance(), given);
  }

  /** The yearly rate of this magnitude or more, over all sources. */
  public double rateAbove(double magnitude) {
    return sources.stream().mapToDouble(source -> source.magnitudes().rateAbove(magnitude)).sum();
  }

  /** A map with the areas coloured by a value, as in {@code plot("b", s -> s.magnitudes().b())}. */
  public Figure plot(String label, ToDoubleFunction<SeismicSource> value) {
    return SourceFigures.coloured(this, label, value);
  }

  /** A map of the sources. */
  @Override
  public Figure plot() {
    return SourceFigures.map(this);
  }

  /** Saves the sources as NRML 0.5 (.xml), which OpenQuake reads, or their table (.csv). */
  @Override
  public void save(Path path) {
    switch (UserFiles.extension(path)) {
      case "xml" -> UserFiles.write(path, NrmlWriter.text(this));
      case "csv" -> super.save(path);
      default -> throw UserFiles.unknownExtension(path, "A source model", ".xml or .csv");
    }
  }

  @Override
  protected Columns columns() {
    Columns columns =
        new Columns()
            .text("source", sources, SeismicSource::name)
            .text("kind", sources, SeismicSource::kind)
            .numbers("a", sources, s -> s.magnitudes().a)
            .numbers("b", sources, s -> s.magnitudes().b)
            .numbers("least_magnitude", sources, s -> s.magnitudes().minimum())
            .numbers("largest_magnitude", sources, s -> s.magnitudes().maximum())
            .numbers("rate_per_year", sources, s -> s.magnitudes().rateAbove(0));
    return sources.stream().anyMatch(s -> s.isFault() && s.traceDepthKm() > 0)
        ? columns.numbers(
            "trace_depth_km", sources, s -> s.isFault() ? s.traceDepthKm() : Double.NaN)
        : columns;
  }

  @Override
  public String toString() {
    double least =
        sources.stream().mapToDouble(source -> source.magnitudes().minimum()).min().orElseThrow();
    return Text.count(sources.size(), "source")
        + " with "
        + Text.number(rateAbove(least), 3)
        + " earthquakes a year from M "
        + Text.number(least)
        + ".";
  }
}
