package org.groundnote.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;

/** A figure of converted series must be the very picture of series typed in its units. */
class FigureUnitsTest {
  private static final double[] PERIODS = {0.125, 0.5, 2};
  private static final double[] G = {0.21, 0.43, 0.11};
  private static final List<String> UNITS = List.of("m/s²", "gal", "cm/s²", "mg");
  private static final double[] PER_G = {9.80665, 980.665, 980.665, 1000};
  private static final Figure AXES =
      Figure.of(Axis.log("Period (s)").withRange(0.1, 3), Axis.linear("PSA (g)").withRange(0, 0.6))
          .withSize(240, 180);
  private static final Style RED = Style.plain().withColor(Palette.VERMILION);

  private static Curve spectrum(String unit, double perG) {
    return Curve.of(Quantity.PERIOD, PERIODS, new Quantity("PSA", unit, false), times(perG))
        .withBounds(times(perG / 1.3), times(perG * 1.3));
  }

  private static double[] times(double factor) {
    return Arrays.stream(G).map(g -> g * factor).toArray();
  }

  private static int[] pixels(Figure figure) {
    var image = figure.toImage(1);
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private static Figure everyLayer(Figure chart, double perG) {
    double[] y = times(perG);
    return chart
        .heatMap(
            PERIODS,
            new double[] {0.05 * perG, 0.08 * perG},
            new double[][] {{1, 2}, {3, 4}, {5, 6}},
            Axis.linear(""))
        .line(PERIODS, y, RED)
        .points(PERIODS, times(perG / 2), RED)
        .polygon(PERIODS, times(perG / 3), RED)
        .signal(0.2, 0.7, DoubleBuffer.wrap(y), RED)
        .horizontalLine(0.52 * perG, RED)
        .annotate(1, 0.31 * perG, "a");
  }

  @Property(tries = 4, seed = "1")
  void theUnitOfASeriesDoesNotMatter(@ForAll @IntRange(max = 3) int index) {
    Curve other = spectrum(UNITS.get(index), PER_G[index]);
    int[] expected = pixels(AXES.curve(spectrum("g", 1), RED));
    Figure own = Figure.of(Axis.of(Quantity.PERIOD), Axis.of(other.yQuantity()));
    assertThat(pixels(AXES.curve(other, RED))).isEqualTo(expected);
    assertThat(pixels(AXES.overlay(own.curve(other, RED)))).isEqualTo(expected);
    assertThat(
            pixels(
                own.curve(other, RED)
                    .withXAxis(AXES.xAxis)
                    .withYAxis(AXES.yAxis)
                    .withSize(240, 180)))
        .isEqualTo(expected);
    assertThat(pixels(AXES.overlay(everyLayer(own, PER_G[index]))))
        .isEqualTo(pixels(everyLayer(AXES, 1)));
    assertThat(pixels(Figure.of(spectrum("g", 1), other)))
        .isEqualTo(pixels(Figure.of(spectrum("g", 1), spectrum("g", 1))));
  }

  @Example
  void frequenciesAreDrawnAtTheirPeriods() {
    Quantity psa = new Quantity("PSA", "g", false);
    Curve byFrequency =
        Curve.of(
            Quantity.FREQUENCY, new double[] {0.5, 2, 8}, psa, new double[] {0.11, 0.43, 0.21});
    Figure points =
        Figure.of(Axis.of(Quantity.FREQUENCY), Axis.of(psa))
            .points(byFrequency.x(), byFrequency.y(), RED);
    Figure expected = AXES.points(PERIODS, G, RED);
    assertThat(pixels(AXES.overlay(points))).isEqualTo(pixels(expected));
    assertThat(pixels(Figure.stacked(points.withYAxis(AXES.yAxis), AXES)))
        .isEqualTo(pixels(Figure.stacked(expected, AXES)));
  }

  @Example
  void unlikeUnitsAreWarnedOfInThePictureAndRatiosMix() {
    Curve hv = Curve.of(Quantity.FREQUENCY, PERIODS, new Quantity("H/V", "", false), G);
    Curve ssr = Curve.of(Quantity.FREQUENCY, PERIODS, new Quantity("Ratio", "", true), G);
    assertThat(Figure.of(hv, ssr, Curve.of(PERIODS, G)).warnings()).isEmpty();
    assertThat(Figure.of(spectrum("g", 1), Curve.of(PERIODS, G)).warnings()).isEmpty();
    Figure mixed = Figure.panels(2, Figure.of(spectrum("g", 1), hv), Figure.of(hv));
    assertThat(mixed.warnings()).singleElement().asString().contains("H/V", "PSA (g)");
    assertThat(mixed.toHtml()).contains("unlike unit");
    assertThat(mixed.toImage(1).getRGB(1, mixed.height - 1)).isNotEqualTo(0xFFFFFFFF);
    assertThat(Figure.of(Axis.linear("Time (s)"), Axis.linear("H/V")).overlay(hv).warnings())
        .hasSize(1);
    assertThat(Figure.map().overlay(Figure.plan().points(G, G, RED)).warnings()).hasSize(2);
  }

  @Example
  void aSetHasOneUnit() {
    Curve inG = spectrum("g", 1).withLabel("A");
    CurveSet set =
        CurveSet.of("S", List.of(inG))
            .and(CurveSet.of("T", List.of(spectrum("gal", 980.665).withLabel("B"))));
    assertThat(set.table().doubleColumn("psa_g").get(4)).isCloseTo(0.43, within(1e-12));
    assertThat(set.table().doubleColumn("upper_g").get(4)).isCloseTo(1.3 * 0.43, within(1e-12));
    assertThat(set.warnings()).isEmpty();
    CurveSet inGal = CurveSet.of("T", List.of(spectrum("gal", 980.665).withLabel("A")));
    assertThat(pixels(set.plotWith(inGal)))
        .isEqualTo(pixels(set.plotWith(CurveSet.of("T", List.of(inG)))));
    assertThat(CurveSet.of("S", List.of(inG, spectrum("m/s", 1).withLabel("B"))).warnings())
        .singleElement()
        .asString()
        .contains("\"B\"", "m/s");
  }

  @Example
  void theLegendSaysWhatABandIs() {
    Curve plain = spectrum("g", 1).withLabel("A");
    Curve sigma = plain.withBounds(times(0.5), times(2), BoundsKind.LOG_SIGMA);
    Curve wide = plain.withBounds(times(0.5), times(2), BoundsKind.confidence(95)).withLabel("B");
    assertThat(Figure.of(plain).altText()).endsWith(": A.");
    assertThat(Figure.of(sigma).altText()).endsWith("A, Shaded: ±1σ lognormal.");
    assertThat(Figure.of(sigma, wide).altText()).endsWith("A, ±1σ lognormal, B, 95 % confidence.");
    assertThat(CurveSet.of("S", List.of(wide)).plot().altText())
        .startsWith("S (shaded: 95 % confidence)");
  }

  @Example
  void aFigureIsUnchangedAfterItsArraysAndBuffersChange() {
    double[] x = PERIODS.clone();
    double[] y = G.clone();
    Figure figure =
        AXES.heatMap(x, x, new double[][] {y, y, y}, Axis.linear(""))
            .signal(0.2, 0.7, DoubleBuffer.wrap(y), RED)
            .signal(0.3, 0.7, DoubleBuffer.wrap(y).asReadOnlyBuffer(), RED)
            .line(x, y, RED)
            .band(x, y, x, RED)
            .points(x, y, y, Axis.linear(""), RED)
            .polygon(x, y, RED);
    int[] before = pixels(figure);
    Arrays.fill(x, 1);
    Arrays.fill(y, 0.3);
    assertThat(pixels(figure)).isEqualTo(before);
  }
}
