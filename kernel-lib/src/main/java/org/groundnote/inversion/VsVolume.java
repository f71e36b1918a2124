package org.groundnote.inversion;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.array.VelocityMap;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Position;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/**
 * Vs under an array: a layered profile in each cell, all on the same layers. Positions are the
 * array's own metres. A cell is blank below half its longest wavelength.
 */
public final class VsVolume extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  private static final int SECTION_POINTS = 200;
  private static final int EXPORT_LEVELS = 40;

  /** Cells count column by column from the south-west. */
  record Cell(
      int index,
      List<Target> targets,
      LayeredModel model,
      double misfit,
      double resolvedM,
      boolean settled)
      implements Serializable {
    double vs(double depthM) {
      return depthM <= resolvedM ? model.layerAt(depthM).vsMPerS() : Double.NaN;
    }
  }

  private final double[] eastM;
  private final double[] northM;
  private final double sideM;
  private final LayeredModel mean;
  private final NavigableMap<Integer, Cell> cells = new TreeMap<>();
  private final double deepestM;

  VsVolume(
      VelocityMap grid,
      LayeredModel mean,
      List<Cell> cells,
      Provenance provenance,
      List<String> warnings) {
    super("Vs volume", provenance, warnings);
    eastM = grid.eastM();
    northM = grid.northM();
    sideM = grid.cellM();
    this.mean = mean.withProvenance(provenance, List.of());
    cells.forEach(cell -> this.cells.put(cell.index, cell));
    deepestM = cells.stream().mapToDouble(Cell::resolvedM).max().orElseThrow();
  }

  /** −1 outside the grid. */
  private int indexAt(double east, double north) {
    double column = Math.floor((east - eastM[0]) / sideM + 0.5);
    double row = Math.floor((north - northM[0]) / sideM + 0.5);
    return column >= 0 && column < eastM.length && row >= 0 && row < northM.length
        ? (int) (column * northM.length + row)
        : -1;
  }

  private Cell cellAt(double east, double north) {
    Cell cell = cells.get(indexAt(east, north));
    if (cell == null) {
      throw Require.error(
          "There is no inverted cell at %s m east and %s m north.",
          Text.exact(east), Text.exact(north));
    }
    return cell;
  }

  private double valueOf(int index, ToDoubleFunction<Cell> value) {
    Parallel.checkInterrupt();
    Cell cell = cells.get(index);
    return cell == null ? Double.NaN : value.applyAsDouble(cell);
  }

  private double[][] byColumn(ToDoubleFunction<Cell> value) {
    return IntStream.range(0, eastM.length)
        .mapToObj(
            column ->
                Statistics.tabulate(
                    northM.length, row -> valueOf(column * northM.length + row, value)))
        .toArray(double[][]::new);
  }

  /** The profile of the mean curve, from which every cell started. */
  public LayeredModel meanProfile() {
    return mean;
  }

  /**
   * The whole profile of the cell that holds a position. It warns of the depth that is resolved.
   */
  public LayeredModel profile(double eastM, double northM) {
    Cell cell = cellAt(eastM, northM);
    return cell.model.withProvenance(
        provenance(),
        List.of(
            "The data do not resolve this profile below " + Text.number(cell.resolvedM) + " m."));
  }

  /** The RMS of predicted / observed − 1 in that cell. */
  public double misfit(double eastM, double northM) {
    return cellAt(eastM, northM).misfit;
  }

  /** Half the longest wavelength in that cell. */
  public double resolvedDepthM(double eastM, double northM) {
    return cellAt(eastM, northM).resolvedM;
  }

  /** Vs in m/s at a depth, laid out as {@link VelocityMap#values()}. NaN is blank. */
  public double[][] slice(double depthM) {
    Require.between("Within what the waves resolve, the depth in m", depthM, 0, deepestM);
    return byColumn(cell -> cell.vs(depthM));
  }

  /** The cells under a straight line, not interpolated. */
  public CrossSection section(Position from, Position to) {
    double length = from.distanceM(to);
    Require.that(length > 0, "The ends of a section must differ.");
    double[] distances = CrossSection.middles(length, SECTION_POINTS);
    int[] crossed =
        DoubleStream.of(distances)
            .map(d -> d / length)
            .mapToInt(
                share ->
                    indexAt(
                        from.eastM() + share * (to.eastM() - from.eastM()),
                        from.northM() + share * (to.northM() - from.northM())))
            .toArray();
    double bottom =
        IntStream.of(crossed)
            .mapToDouble(index -> valueOf(index, Cell::resolvedM))
            .filter(Double::isFinite)
            .max()
            .orElseThrow(
                () ->
                    Require.error(
                        "This line crosses no inverted cell. The grid runs from %s to %s m east and"
                            + " from %s to %s m north.",
                        Text.exact(eastM[0] - sideM / 2),
                        Text.exact(eastM[eastM.length - 1] + sideM / 2),
                        Text.exact(northM[0] - sideM / 2),
                        Text.exact(northM[northM.length - 1] + sideM / 2)));
    double[] depths = CrossSection.middles(bottom, SECTION_POINTS);
    return new CrossSection(
        new CrossSection.Mesh(
            distances,
            CrossSection.DEPTH,
            depths,
            CrossSection.VS,
            i ->
                DoubleStream.of(depths)
                    .map(depth -> valueOf(crossed[i], cell -> cell.vs(depth)))
                    .toArray()),
        List.of(),
        "",
        provenance().withStep("section from " + from + " to " + to),
        warnings());
  }

  /** Slices at four depths, each on its own colour scale. */
  @Override
  public Figure plot() {
    double usual =
        Statistics.median(cells.values().stream().mapToDouble(Cell::resolvedM).toArray());
    return Figure.panels(
            2,
            DoubleStream.of(0.1, 0.25, 0.45, 0.7)
                .mapToObj(
                    share -> plotSlice(Double.parseDouble(Text.format("%.1e", share * usual))))
                .toArray(Figure[]::new))
        .withSize(760, 620)
        .withDataKind(provenance().dataKind());
  }

  /** A map of Vs at a depth. */
  public Figure plotSlice(double depthM) {
    return plotSlice(depthM, Axis.of(CrossSection.VS));
  }

  /** The same on another colour scale. */
  public Figure plotSlice(double depthM, Axis colours) {
    return map(slice(depthM), colours).withTitle(Text.number(depthM) + " m deep");
  }

  /** A map of the misfit. */
  public Figure plotMisfit() {
    return map(byColumn(cell -> 100 * cell.misfit), Axis.linear("Misfit (%)").from(0));
  }

  /** The profile of the cell that holds a position, beside the fit to its curve. */
  public Figure plotFit(double eastM, double northM) {
    Cell cell = cellAt(eastM, northM);
    return InversionFigures.beside(
            InversionFigures.profiles(List.of(), List.of(), cell.model, cell.resolvedM),
            cell.targets,
            List.of(),
            cell.model)
        .withDataKind(provenance().dataKind());
  }

  private Figure map(double[][] values, Axis colours) {
    return Figure.of(Axis.linear("East (m)"), Axis.linear("North (m)"))
        .heatMap(eastM, northM, values, colours)
        .withSize(520, 430)
        .withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    record Block(Cell cell, int layer) {}
    double[] tops = mean.topsM();
    List<Block> blocks =
        cells.values().stream()
            .flatMap(
                cell ->
                    IntStream.range(0, tops.length)
                        .filter(i -> tops[i] < cell.resolvedM)
                        .mapToObj(i -> new Block(cell, i)))
            .toList();
    return new Columns()
        .numbers("x_m", blocks, block -> eastM[block.cell.index / northM.length])
        .numbers("y_m", blocks, block -> northM[block.cell.index % northM.length])
        .numbers("top_m", blocks, block -> tops[block.layer])
        .numbers(
            "bottom_m",
            blocks,
            block ->
                Math.min(
                    block.cell.resolvedM,
                    block.layer + 1 < tops.length ? tops[block.layer + 1] : deepestM))
        .numbers("vs_m_s", blocks, block -> block.cell.model.layers().get(block.layer).vsMPerS())
        .numbers("misfit", blocks, block -> block.cell.misfit);
  }

  /**
   * Saves the table as {@code .csv}, or the grid as {@code .vtk} for ParaView, with x east, y north
   * and z up.
   */
  @Override
  public void save(Path path) {
    switch (UserFiles.extension(path)) {
      case "csv" -> super.save(path);
      case "vtk" -> saveVtk(path);
      default -> throw UserFiles.unknownExtension(path, "A Vs volume", ".csv or .vtk");
    }
  }

  private void saveVtk(Path path) {
    // The even levels let the mask cut through a thick layer.
    double[] tops = DoubleStream.of(mean.topsM()).filter(top -> top < deepestM).toArray();
    double[] z =
        DoubleStream.concat(
                DoubleStream.of(tops),
                DoubleStream.of(Grids.linearSpaced(0, deepestM, EXPORT_LEVELS + 1))
                    .filter(
                        level ->
                            DoubleStream.of(tops)
                                .allMatch(top -> Math.abs(top - level) > 1e-9 * deepestM)))
            .map(depth -> 0 - depth)
            .sorted()
            .toArray();
    int columns = eastM.length;
    int plane = columns * northM.length;
    double[] vs =
        Statistics.tabulate(
            plane * (z.length - 1),
            i ->
                valueOf(
                    i % columns * northM.length + i % plane / columns,
                    cell -> cell.vs(-(z[i / plane] + z[i / plane + 1]) / 2)));
    VtkFile.write(path, edges(eastM), edges(northM), z, "vs_m_s", vs);
  }

  private double[] edges(double[] middles) {
    return Statistics.tabulate(middles.length + 1, i -> middles[0] + (i - 0.5) * sideM);
  }

  @Override
  public String toString() {
    return Text.format(
        "Vs in %d of %d × %d cells, to a depth of %s m at most; median misfit %s.",
        cells.size(),
        eastM.length,
        northM.length,
        Text.number(deepestM),
        Text.number(
            Statistics.median(cells.values().stream().mapToDouble(Cell::misfit).toArray()), 2));
  }
}
