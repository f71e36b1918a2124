package org.groundnote.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Graphics2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleUnaryOperator;
import org.groundnote.core.Curve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptedDrawingTest {
  private static final Curve CURVE = Curve.of(new double[] {1, 2}, new double[] {3, 4});

  /** Presses the interrupt button, and then stands for a call of Java2D that does not return. */
  private record Stuck(Thread cell, Semaphore release) implements ChartLayer {
    @Override
    public ChartLayer mapped(DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
      return this;
    }

    @Override
    public void paint(Graphics2D g, Frame frame, Style style) {
      assertThat(Thread.currentThread()).isNotSameAs(cell);
      cell.interrupt();
      release.acquireUninterruptibly();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "svg", "pdf"})
  void anInterruptedExportLeavesTheOldFileAndTheNextWorks(String type, @TempDir Path folder)
      throws Exception {
    Path file = Files.writeString(folder.resolve("f." + type), "old");
    Figure figure = Figure.of(CURVE).withSize(200, 150);
    var stuck = new Stuck(Thread.currentThread(), new Semaphore(0));
    Figure endless =
        figure.withSeries(List.of(new Figure.Series(stuck, Style.plain(), null, null)));
    assertThatThrownBy(() -> endless.save(file)).isInstanceOf(CancellationException.class);
    stuck.release.release();
    assertThat(file).hasContent("old");
    figure.save(file);
    assertThat(Files.size(file)).isGreaterThan(500);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void anInterruptedTableLeavesNoFile(@TempDir Path folder) {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> CURVE.save(folder.resolve("c.csv")))
        .isInstanceOf(CancellationException.class);
    assertThat(folder).isEmptyDirectory();
  }
}
