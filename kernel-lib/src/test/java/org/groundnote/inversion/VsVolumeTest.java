package org.groundnote.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.array.VelocityMap;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Position;
import org.groundnote.testing.Reference;
import org.groundnote.testing.Shuffled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VsVolumeTest {
  private static final Position CORNER = new Position("", 100, 200);
  private static final double NAN = Double.NaN;

  /** Rayleigh's root for a Poisson's ratio of 0.25. */
  private static final double ROOT = Math.sqrt(2 - 2 / Math.sqrt(3));

  private static final LinearSettings POISSON =
      LinearSettings.defaults()
          .withDamping(1e-4)
          .withStart(
              LayeredModel.of(
                  DoubleStream.of(2, 4, 8, 0)
                      .mapToObj(h -> new Layer(h, 300 * Math.sqrt(3), 300, 2000))
                      .toList()));

  /** Half-spaces in 3 × 2 cells. The last has no data, and the first none at 5 Hz. */
  private static List<VelocityMap> halfSpaces() {
    return DoubleStream.of(40, 5, 10, 20)
        .mapToObj(
            f ->
                VelocityMap.of(
                    VelocityMap.Kind.PHASE,
                    f,
                    CORNER,
                    10,
                    new double[][] {
                      {f == 5 ? NAN : 250 * ROOT, 270 * ROOT},
                      {290 * ROOT, 310 * ROOT},
                      {330 * ROOT, NAN}
                    }))
        .toList();
  }

  @Test
  void halfSpacesAreRecoveredInPlaceAndMaskedBelowHalfAWavelength() {
    VsVolume volume = CellInversion.compute(halfSpaces(), POISSON);
    assertThat(volume.slice(5)[0]).containsExactly(new double[] {250, 270}, within(1.0));
    assertThat(volume.slice(5)[1]).containsExactly(new double[] {290, 310}, within(1.0));
    assertThat(volume.slice(5)[2][1]).isNaN();
    assertThat(volume.profile(125, 205).vs30()).isCloseTo(330, within(1.0));
    assertThat(volume.misfit(125, 205)).isLessThan(1e-3);
    assertThat(volume.resolvedDepthM(105, 205)).isCloseTo(250 * ROOT / 10 / 2, within(0.05));
    assertThat(volume.slice(15)[0][0]).isNaN();
    assertThat(volume.slice(15)[0][1]).isCloseTo(270, within(1.0));
    assertThat(volume.warnings()).singleElement().asString().contains("1 of 6 cells");

    CrossSection westwards = volume.section(new Position("", 130, 215), new Position("", 100, 215));
    assertThat(westwards.values()[10][0]).isNaN();
    assertThat(westwards.values()[100][0]).isCloseTo(310, within(1.0));
    assertThat(westwards.values()[190][0]).isCloseTo(270, within(1.0));
    assertThat(westwards.table().numberColumn("distance_m").min()).isCloseTo(10, within(0.15));
    assertThat(volume.table().numberColumn("bottom_m").max())
        .isCloseTo(330 * ROOT / 5 / 2, within(0.1));
    assertThat(
            Stream.of(
                volume.plot(), volume.plotMisfit(), volume.plotFit(115, 205), westwards.plot()))
        .allMatch(figure -> figure.toImage(0.3).getWidth() > 100);
  }

  /** Each cell's curve, in a row from west to east. */
  private static List<VelocityMap> row(List<Curve> curves, Position corner, double cellM) {
    return DoubleStream.of(curves.get(0).x())
        .mapToObj(
            f ->
                VelocityMap.of(
                    VelocityMap.Kind.PHASE,
                    f,
                    corner,
                    cellM,
                    curves.stream().map(c -> new double[] {c.at(f)}).toArray(double[][]::new)))
        .toList();
  }

  @Property(tries = 3, seed = "1")
  void theOrderOfMapsAndCellsAndThePlaceOfTheGridDoNotMatter(@ForAll int seed) {
    List<Curve> curves =
        IntStream.range(0, 4).mapToObj(i -> ParsimonyTest.noisy(seed + i)).toList();
    List<Curve> moved = Shuffled.of(curves, seed);
    VsVolume first = CellInversion.compute(row(curves, CORNER, 10), LinearSettings.defaults());
    VsVolume second =
        CellInversion.compute(
            Shuffled.of(row(moved, new Position("", -5000, 0), 100), seed),
            LinearSettings.defaults());
    for (int i = 0; i < curves.size(); i++) {
      assertThat(second.profile(-4950 + 100 * moved.indexOf(curves.get(i)), 50).vs30())
          .isCloseTo(first.profile(105 + 10 * i, 205).vs30(), withinPercentage(0.01));
    }
    assertThat(second.warnings()).isEqualTo(first.warnings());
  }

  @Test
  void cellsThatStillMoveAtTheLastStepAreCounted() {
    List<VelocityMap> maps =
        row(IntStream.range(0, 12).mapToObj(ParsimonyTest::noisy).toList(), CORNER, 10);
    LinearSettings usual = LinearSettings.defaults();
    assertThat(CellInversion.compute(maps, usual.withSmoothing(0).withDamping(1e-4)).warnings())
        .anyMatch(warning -> warning.contains("bound on steps"));
    assertThat(CellInversion.compute(maps, usual).warnings()).isEmpty();
  }

  @Test
  void vtkRunsEastThenNorthThenUp(@TempDir Path folder) throws IOException {
    VsVolume volume = CellInversion.compute(halfSpaces(), POISSON);
    volume.save(folder.resolve("v.vtk"));
    byte[] bytes = Files.readAllBytes(folder.resolve("v.vtk"));
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    String heading = "X_COORDINATES 4 double\n";
    assertThat(text).contains("DIMENSIONS 4 3 ", heading);
    assertThat(ByteBuffer.wrap(bytes).getDouble(text.indexOf(heading) + heading.length()))
        .isEqualTo(100);
    double[] surface =
        Statistics.tabulate(
            6, i -> ByteBuffer.wrap(bytes).getDouble(bytes.length - 1 - 8 * (6 - i)));
    assertThat(Arrays.copyOf(surface, 5))
        .containsExactly(new double[] {250, 290, 330, 270, 310}, within(1.0));
    assertThat(surface[5]).isNaN();
    refused(() -> volume.save(folder.resolve("v.txt")), ".csv or .vtk");
  }

  /**
   * An independent solver's curve. Ground s times as fast has s c(f / s), so its log-spaced points
   * also give exact curves of a slower and a faster cell. The 5 % is what other inversions here are
   * held to. Group velocity is further off, since it leaves a constant of the wavenumber open, and
   * the result must say so.
   */
  @ParameterizedTest
  @EnumSource(VelocityMap.Kind.class)
  void independentCurvesGiveEachCellsVs30(VelocityMap.Kind kind) {
    var rows =
        Reference.rows("dispersion/gradient.curves.csv").stream()
            .filter(row -> row.get("wave").equals("rayleigh") && Reference.number(row, "mode") == 0)
            .toList();
    double[] f = rows.stream().mapToDouble(row -> Reference.number(row, "frequency_hz")).toArray();
    double[] c =
        rows.stream()
            .mapToDouble(
                row ->
                    Reference.number(
                        row, kind == VelocityMap.Kind.PHASE ? "phase_m_s" : "group_m_s"))
            .toArray();
    double s = f[3] / f[0];
    VsVolume volume =
        CellInversion.compute(
            IntStream.range(0, 10)
                .map(i -> 26 + 3 * i)
                .mapToObj(
                    k ->
                        VelocityMap.of(
                            kind,
                            f[k],
                            CORNER,
                            10,
                            new double[][] {{c[k + 3] / s, c[k], c[k - 3] * s}}))
                .toList(),
            LinearSettings.defaults());
    double truth = LayeredModel.read(Reference.file("dispersion/gradient.model.csv")).vs30();
    double[] vs30 = Statistics.tabulate(3, row -> volume.profile(105, 205 + 10 * row).vs30());
    assertThat(vs30).isSorted();
    assertThat(volume.table().numberColumn("misfit").max()).isLessThan(0.01);
    if (kind == VelocityMap.Kind.PHASE) {
      for (int row = 0; row < 3; row++) {
        assertThat(vs30[row]).isCloseTo(truth * Math.pow(s, row - 1), withinPercentage(5));
      }
    } else {
      assertThat(volume.warnings()).singleElement().asString().contains("Group velocity alone");
    }
  }

  @Test
  void derivativesFromModeShapesEqualFiniteDifferences() {
    List<Layer> layers =
        List.of(
            new Layer(5, 500, 200, 1800),
            new Layer(15, 900, 350, 1900),
            new Layer(0, 1500, 700, 2100));
    Curve curve = Curve.of(new double[] {4, 9, 20}, new double[] {500, 300, 200});
    List<Target> targets =
        List.of(Target.rayleigh(curve, 0), Target.group(curve), Target.love(curve, 1));
    double[][] slopes = Target.slopes(targets, layers);
    for (int i = 0; i < layers.size(); i++) {
      var up = new ArrayList<>(layers);
      var down = new ArrayList<>(layers);
      up.set(i, LinearInversion.faster(layers.get(i), Math.exp(1e-4)));
      down.set(i, LinearInversion.faster(layers.get(i), Math.exp(-1e-4)));
      assertThat(Statistics.column(List.of(slopes), i))
          .containsExactly(
              MathArrays.scale(
                  1 / 2e-4,
                  MathArrays.ebeSubtract(
                      Target.residuals(targets, up), Target.residuals(targets, down))),
              within(1e-4));
    }
  }

  @Test
  void badInputIsRefused() {
    List<VelocityMap> maps = halfSpaces();
    VelocityMap other =
        VelocityMap.of(VelocityMap.Kind.PHASE, 7, CORNER, 10, new double[][] {{200}});
    refused(() -> CellInversion.compute(maps.subList(0, 2), POISSON), "three frequencies");
    refused(
        () -> CellInversion.compute(List.of(maps.get(0), maps.get(1), other), POISSON),
        "one grid",
        "7 Hz");
    refused(
        () -> CellInversion.compute(List.of(maps.get(0), maps.get(1), maps.get(1)), POISSON),
        "Two maps",
        "5 Hz");
    VsVolume volume = CellInversion.compute(maps, POISSON);
    refused(() -> volume.profile(125, 215), "no inverted cell");
    refused(() -> volume.slice(100), "resolve");
    refused(() -> volume.section(new Position("", 0, 0), new Position("", 50, 0)), "100 to 130");
  }
}
