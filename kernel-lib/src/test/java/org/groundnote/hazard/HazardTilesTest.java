package org.groundnote.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.groundnote.testing.Checks.serialised;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ObjIntConsumer;
import org.groundnote.core.TaskRunner;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Store;
import org.groundnote.core.internal.Work;
import org.groundnote.geo.Grid;
import org.groundnote.geo.Place;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HazardTilesTest {
  private static final Grid GRID = Grid.of(42, 43, 74, 75.2, 0.025);
  private int ran;

  @AfterEach
  void restore() {
    Store.use(null);
    Work.use(Work.THREADS);
  }

  /** Runs each tile on a copy of the task, as a cluster would, and stops after so many. */
  private void stopAfter(int tiles) {
    ran = 0;
    Work.use(
        new TaskRunner() {
          @Override
          public <T extends Serializable> void run(
              String label, int count, Task<T> task, ObjIntConsumer<T> finished) {
            for (int i = 0; i < count; i++, ran++) {
              if (i == tiles) {
                throw Parallel.interrupted();
              }
              try {
                finished.accept(serialised(task).run(i), i);
              } catch (IOException | ClassNotFoundException e) {
                throw new AssertionError(e);
              }
            }
          }
        });
  }

  private static SourceModel sources(double a) {
    return SourceModel.of(
        List.of(
            SeismicSource.point(
                new Place("Source", 42.4, 74.5), Magnitudes.gutenbergRichter(a, 1, 5, 7))));
  }

  private static double[][] rates(double a, GroundMotionModel model) {
    HazardSettings settings = HazardSettings.defaults();
    return new HazardTiles(
            new LogicTree.Branch("", sources(a), 0, model, 1),
            new SiteGrounds(Hazard.ROCK, GRID.places()),
            Hazard.ROCK,
            settings,
            new Levels(List.of(Measure.PGA), settings::levelsOf),
            new Forecasts(settings))
        .all(0)
        .rates();
  }

  @Test
  void anInterruptedMapDoesOnlyTheRest(@TempDir Path store) {
    GroundMotionModel model = GroundMotionModels.boore2014();
    double[][] whole = rates(4, model);
    assertThat(whole[1900])
        .containsExactly(
            Hazard.compute(
                    sources(4),
                    model,
                    GRID.places().get(1900),
                    Hazard.ROCK,
                    HazardSettings.defaults())
                .rateCurve(Measure.PGA)
                .y());
    Store.use(store);
    stopAfter(3);
    assertThatThrownBy(() -> rates(4, model)).isInstanceOf(CancellationException.class);
    stopAfter(99);
    assertThat(rates(4, model)).isDeepEqualTo(whole);
    assertThat(ran).isEqualTo(5);
    stopAfter(99);
    rates(4 + 1e-12, model);
    assertThat(ran).isEqualTo(8);
  }
}
