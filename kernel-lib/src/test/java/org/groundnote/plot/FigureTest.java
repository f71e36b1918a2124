package org.groundnote.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.groundnote.core.DataKind;
import org.groundnote.plot.internal.Typeface;
import org.groundnote.plot.internal.XCharts;
import org.groundnote.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knowm.xchart.XYChart;

class FigureTest {
  private static final Style RED = Style.plain().withColor(Color.RED);
  private static final Figure LOG_LOG = Figure.of(Axis.log("x"), Axis.log("y"));

  private static Scale scale(Axis axis, double min, double max) {
    return new Scale(new Extent(axis.withRange(min, max)));
  }

  /** The box around all pixels of nearly this colour. */
  private static Rectangle2D area(BufferedImage image, Color color) {
    Rectangle2D box = null;
    for (int x = 0; x < image.getWidth(); x++) {
      for (int y = 0; y < image.getHeight(); y++) {
        var pixel = new Color(image.getRGB(x, y));
        if (Math.abs(pixel.getRed() - color.getRed())
                + Math.abs(pixel.getGreen() - color.getGreen())
                + Math.abs(pixel.getBlue() - color.getBlue())
            < 40) {
          var cell = new Rectangle2D.Double(x, y, 1, 1);
          box = box == null ? cell : box.createUnion(cell);
        }
      }
    }
    assertThat(box).as("pixels of " + color).isNotNull();
    return box;
  }

  @ParameterizedTest
  @CsvSource({
    "0.3, 40, 0.5 1 2 5 10 20",
    "2, 8, 2 3 4 5 6 7 8",
    "1.1, 4.1, 1.5 2 3 4",
    "1e-4, 1, 0.0001 0.001 0.01 0.1 1",
    "1e-6, 1, 10⁻⁶ 10⁻⁵ 10⁻⁴ 10⁻³ 10⁻² 10⁻¹ 10⁰",
    "1.01, 1.05, 1.010 1.015 1.020 1.025 1.030 1.035 1.040 1.045 1.050"
  })
  void logAxesHaveRoundLabels(double min, double max, String labels) {
    assertThat(String.join(" ", Ticks.of(scale(Axis.log(""), min, max), 600, true).labels()))
        .isEqualTo(labels);
  }

  @Property(tries = 300, seed = "4")
  void anyRangeGetsDistinctLabels(
      @ForAll @IntRange(min = -30, max = 30) int exponent,
      @ForAll @DoubleRange(min = -5, max = 1.5) double spread,
      @ForAll boolean log) {
    double min = 1.37 * Math.pow(10, exponent);
    Ticks ticks =
        Ticks.of(
            scale(
                log ? Axis.log("") : Axis.linear(""),
                min,
                min * Math.pow(10, Math.pow(10, spread))),
            500,
            true);
    assertThat(ticks.labels()).hasSizeBetween(2, 16).doesNotHaveDuplicates();
  }

  @Test
  void markersBandsAndHeatCellsLandWhereLinesDoOnLogAxes() {
    Figure axes = LOG_LOG.withXRange(1, 100).withYRange(1, 100);
    Rectangle2D line =
        area(
            axes.line(new double[] {3, 3, 30}, new double[] {20, 5, 5}, RED.withWidth(1))
                .toImage(3),
            Color.RED);
    Rectangle2D markers =
        area(axes.points(new double[] {3, 30}, new double[] {20, 5}, RED).toImage(3), Color.RED);
    Rectangle2D band =
        area(
            axes.band(new double[] {3, 30}, new double[] {5, 5}, new double[] {20, 20}, RED)
                .toImage(3),
            new Color(255, 191, 191));
    for (Rectangle2D other : List.of(markers, band)) {
      assertThat(
              Point2D.distance(
                  other.getCenterX(), other.getCenterY(), line.getCenterX(), line.getCenterY()))
          .isLessThan(3);
    }
    // Centres at 1, 4 and 100 put the middle cell's borders at 2 and 20.
    double[] centres = {1, 4, 100};
    double none = Double.NaN;
    Figure heat =
        axes.heatMap(
            centres,
            centres,
            new double[][] {{none, none, none}, {none, 1, none}, {none, none, none}},
            Axis.linear("z").withRange(0, 1));
    BufferedImage image =
        heat.line(new double[] {2, 2, 20}, new double[] {20, 2, 2}, RED.withWidth(1)).toImage(3);
    Rectangle2D cell =
        area(image.getSubimage(0, 0, 1900, image.getHeight()), new Color(Palette.heat(1)));
    assertThat(cell.getMaxX()).isCloseTo(area(image, Color.RED).getMaxX(), within(3.0));
    assertThat(cell.getY()).isCloseTo(area(image, Color.RED).getY(), within(3.0));
  }

  @Test
  void zerosAndNegativesOnALogAxisLeaveTheRestDrawn() {
    double[] x = {0, 1, 2, 3};
    BufferedImage image =
        LOG_LOG
            .band(x, new double[] {-1, -1, 0, 0}, new double[] {2, 2, 1, 0}, Style.plain())
            .line(x, new double[] {1, 0.1, 0.01, 0}, RED)
            .points(x, x, Style.plain())
            .verticalLine(0, RED)
            .annotate(0, 0, "gone")
            .toImage(2);
    assertThat(area(image, Color.RED).getWidth()).isGreaterThan(400);
    assertThat(LOG_LOG.line(x, new double[4], RED).toHtml()).startsWith("<img");
    assertThat(
            area(LOG_LOG.line(new double[] {1}, new double[] {1}, RED).toImage(2), Color.RED)
                .getWidth())
        .isPositive();
  }

  @Test
  void thinningKeepsASingleSpike() {
    double[] samples = new double[2_000_000];
    samples[1_234_567] = 1;
    double[] x = IntStream.range(0, samples.length).asDoubleStream().toArray();
    Figure axes = Figure.of(Axis.linear("t"), Axis.linear("v"));
    for (Figure figure :
        List.of(axes.line(x, samples, RED), axes.signal(0, 1, DoubleBuffer.wrap(samples), RED))) {
      assertThat(area(figure.toImage(3), Color.RED).getHeight()).isGreaterThan(900);
    }
    var frame =
        new Frame(
            new Rectangle2D.Double(0, 0, 700, 400),
            scale(Axis.linear(""), 0, 2e6),
            scale(Axis.linear(""), 0, 1),
            null);
    assertThat(new LineLayer(x, samples).pieces(frame).get(0)).hasSizeLessThan(12_000);
  }

  @Test
  void theLegendTakesAFreeCornerOrLeavesTheFrame() {
    var box = new Rectangle2D.Double(0, 0, 600, 300);
    Function<Figure, Optional<Rectangle2D>> place =
        figure -> new Panel(figure, "", Panel.commonX(List.of(figure)), true).legendBox(box);
    Figure rising =
        LOG_LOG.line(new double[] {1, 10}, new double[] {1, 10}, Style.labelled("rising"));
    assertThat(place.apply(rising))
        .hasValueSatisfying(
            legend -> assertThat(legend.getMaxX() + legend.getMaxY()).isLessThan(200));
    assertThat(
            place.apply(
                rising.band(new double[] {1, 10}, new double[] {1, 1}, new double[] {10, 10}, RED)))
        .isEmpty();
  }

  @Test
  void everyFormatShowsThePictureAndKeepsMarkupAsText(@TempDir Path folder) throws Exception {
    String title = "<script>\"Çınar\" & Бишкек";
    Figure chart = LOG_LOG.line(new double[] {1, 10}, new double[] {1, 10}, RED.withWidth(4));
    Figure figure =
        Figure.panels(2, chart, Figure.stacked(chart, chart))
            .withTitle(title)
            .withDataKind(DataKind.SIMULATED);
    Stream.of("f.png", "f.svg", "f.pdf").forEach(name -> figure.save(folder.resolve(name)));
    assertThat(ImageIO.read(folder.resolve("f.png").toFile()).getWidth()).isEqualTo(760 * 300 / 96);
    var svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("f.svg").toFile());
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains(title, "Simulated");
    try (var pdf = Loader.loadPDF(folder.resolve("f.pdf").toFile())) {
      assertThat(area(new PDFRenderer(pdf).renderImageWithDPI(0, 96), Color.RED).getMaxX())
          .isCloseTo(area(figure.toImage(1), Color.RED).getMaxX(), within(2.0));
    }
    assertThat(figure.toHtml()).contains("&lt;script&gt;&quot;").doesNotContain("<script");
    Checks.refused(() -> figure.save(folder.resolve("f.jpg")), ".png, .svg or .pdf");
  }

  @Test
  void aMachineWithoutFontsDrawsTheSamePicture(@TempDir Path folder) throws Exception {
    var java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.awt.headless=true",
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            Draw.class.getName(),
            folder.resolve("bare.png").toString());
    java.environment()
        .put(
            "FONTCONFIG_FILE",
            Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>").toString());
    Process process = java.redirectErrorStream(true).start();
    assertThat(process.getInputStream()).hasContent("");
    assertThat(process.waitFor()).isZero();
    Draw.main(new String[] {folder.resolve("usual.png").toString()});
    assertThat(folder.resolve("bare.png")).hasSameBinaryContentAs(folder.resolve("usual.png"));
    assertThat(folder.resolve("bare.png.html"))
        .hasSameBinaryContentAs(folder.resolve("usual.png.html"));
  }

  /** Also a user's own XChart chart, and after an interrupt as the font is first loaded. */
  static final class Draw {
    public static void main(String[] arguments) throws IOException {
      Thread.currentThread().interrupt();
      Typeface.font();
      assertThat(Thread.interrupted()).isTrue();
      var chart = new XYChart(300, 200);
      chart.setTitle("Own");
      chart.addSeries("a", new double[] {1, 2}, new double[] {3, 5});
      Font before = chart.getStyler().getChartTitleFont();
      String html = XCharts.html(chart);
      assertThat(html).contains("width=\"300\" alt=\"Own\"");
      assertThat(chart.getStyler().getChartTitleFont()).isSameAs(before);
      Files.writeString(Path.of(arguments[0] + ".html"), html);
      LOG_LOG
          .points(new double[] {1, 2}, new double[] {1, 2}, Style.labelled("f₀"))
          .save(arguments[0]);
    }
  }
}
