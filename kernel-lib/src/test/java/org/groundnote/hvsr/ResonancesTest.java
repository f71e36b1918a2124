package org.groundnote.hvsr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.misfit;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Grids;
import org.groundnote.geo.Place;
import org.groundnote.geo.internal.Maps;
import org.groundnote.plot.CurveSet;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class ResonancesTest {
  @Test
  void thePreferredBandWinsOverTheFundamental() {
    double[] f = Grids.logSpaced(0.1, 20, 300);
    BiFunction<String, Double, Curve> site =
        (name, second) ->
            Curve.of(
                    f,
                    DoubleStream.of(f)
                        .map(
                            x ->
                                1
                                    + 5 * Math.exp(-Math.pow(5 * Math.log(x / 0.25), 2))
                                    + second * Math.exp(-Math.pow(5 * Math.log(x / 2), 2)))
                        .toArray())
                .withLabel(name);
    CurveSet curves = CurveSet.of("", List.of(site.apply("two", 2.0), site.apply("one", 0.5)));
    Table places =
        Maps.columns("station", List.of(new Place("one", 0, 0), new Place("two", 0, 1)))
            .toTable("");
    assertThat(
            misfit(
                Resonances.of(curves, places, 0.5, 10).values().values(),
                new double[] {2, 0.25},
                100))
        .isLessThan(0.01);
    assertThat(Resonances.of(curves, places, 0, 0).values().at("two"))
        .isCloseTo(0.25, withinPercentage(1));
    assertThat(Resonances.of(curves, places, 0, 0).sitesWithSeveralPeaks()).containsExactly("two");
  }
}
