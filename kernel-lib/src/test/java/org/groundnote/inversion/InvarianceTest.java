package org.groundnote.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.refused;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Grids;
import org.groundnote.earth.Dispersion;
import org.groundnote.earth.DispersionResult;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.Transect;
import org.groundnote.geo.internal.Maps;
import org.groundnote.plot.CurveSet;

/** What must not matter to an inversion, and what a curve says of itself, which must. */
class InvarianceTest {
  private static final double[] F = Grids.logSpaced(3, 30, 10);
  private static final InversionSettings QUICK = ParsimonyTest.QUICK.withLayers(1);

  private static LayeredModel ground(double thicknessM) {
    return LayeredModel.of(
        List.of(new Layer(thicknessM, 400, 200, 1920), new Layer(0, 1000, 500, 2150)));
  }

  private static double linear(Curve... curves) {
    return LinearInversion.of(Stream.of(curves).map(Target::of).toList(), LinearSettings.defaults())
        .model()
        .vs30();
  }

  @Property(tries = 3, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void unitsOrderAndFinerFrequenciesDoNotMatter(
      @ForAll @DoubleRange(min = 10, max = 25) double thicknessM) {
    LayeredModel truth = ground(thicknessM);
    Curve rayleigh = Dispersion.rayleigh(truth, F, 1).phaseVelocity(0);
    Curve love = Dispersion.love(truth, F, 1).phaseVelocity(0);
    Curve finer = Dispersion.rayleigh(truth, Grids.logSpaced(3, 30, 28), 1).phaseVelocity(0);
    assertThat(linear(rayleigh.inUnits("s", "km/s"))).isCloseTo(linear(rayleigh), within(1e-3));
    assertThat(linear(love, rayleigh)).isCloseTo(linear(rayleigh, love), within(1e-3));
    assertThat(linear(finer)).isCloseTo(linear(rayleigh), withinPercentage(2));
    double vs30 = genetic(rayleigh);
    assertThat(genetic(rayleigh.inUnits("ms", "ft/s"))).isCloseTo(vs30, within(1e-3));
    // A Rayleigh curve alone trades Vs against Vp, which moves its root by 4 %. Love waves end
    // that.
    assertThat(genetic(finer)).isCloseTo(vs30, withinPercentage(4));
    assertThat(genetic(love, rayleigh))
        .isCloseTo(genetic(rayleigh, love), within(1e-3))
        .isCloseTo(truth.vs30(), withinPercentage(1));
  }

  private static double genetic(Curve... curves) {
    return Inversion.compute(Stream.of(curves).map(Target::of).toList(), QUICK).vs30().best();
  }

  @Example
  void aCurveIsFittedAsTheWaveThatItIs() {
    LayeredModel truth = ground(20);
    DispersionResult rayleigh = Dispersion.rayleigh(truth, F, 2);
    DispersionResult love = Dispersion.love(truth, F, 2);
    for (Curve curve :
        List.of(
            rayleigh.groupVelocity(0),
            rayleigh.phaseVelocity(1),
            love.phaseVelocity(0),
            love.groupVelocity(1))) {
      assertThat(Target.of(curve).predicted(truth).y()).containsExactly(curve.y(), within(1e-3));
    }
    InversionResult group = ParsimonyTest.invert(rayleigh.groupVelocity(0), QUICK);
    assertThat(group.vs30().best()).isCloseTo(truth.vs30(), withinPercentage(1));
    assertThat(group.warnings()).contains(FitChecks.GROUP_ALONE);
  }

  @Example
  void aCurveThatIsFittedAsAnotherWaveIsWarnedOf() {
    Curve six = ParsimonyTest.SIX;
    for (Curve other : List.of(six.withMode(1), six.asLoveWave())) {
      assertThat(
              LinearInversion.of(List.of(Target.rayleigh(other, 0)), LinearSettings.defaults())
                  .warnings())
          .anyMatch(w -> w.contains("is fitted as Rayleigh mode 0"));
    }
    assertThat(ParsimonyTest.invert(six.withMode(9), QUICK).warnings())
        .anyMatch(w -> w.contains("has no Rayleigh mode 9"));
    refused(
        () ->
            Target.of(
                Curve.of(Quantity.PERIOD, six.x(), new Quantity("PSA", "gal", false), six.y())),
        "PSA (gal)");
  }

  @Example
  void anInterruptStopsALinearInversion() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> linear(ParsimonyTest.SIX)).isInstanceOf(CancellationException.class);
  }

  private static HvsrProfiles profiles(
      double longitude, String unit, double depth, boolean reversed) {
    double[] f = Grids.logSpaced(1, 12, 16);
    Curve hv =
        Curve.of(
            f,
            DoubleStream.of(f)
                .map(x -> 1 + 3 * Math.exp(-Math.pow(2 * Math.log(x / 2.5), 2)))
                .toArray());
    List<Place> places =
        List.of(
            new Place("A", 40, longitude),
            new Place("B", 40, Math.IEEEremainder(longitude + 0.01, 360)));
    CurveSet curves = CurveSet.of("H/V", List.of(hv.withLabel("A"), hv.withLabel("B")));
    return HvsrInversion.forVelocity(
        reversed ? curves.select("B", "A") : curves,
        PointValues.of(
            new Quantity("Depth", unit, false), places, new double[] {depth, 1.2 * depth}),
        ground(20));
  }

  private static double[] middleColumn(HvsrProfiles profiles) {
    var sites = Maps.columns("station", profiles.depthsM().places()).toTable("Sites");
    return DoubleStream.of(profiles.section(Transect.between(sites, "A", "B")).values()[100])
        .filter(Double::isFinite)
        .toArray();
  }

  @Example
  void profilesFromHvIgnoreLongitudeOrderAndTheUnitOfDepth() {
    assertThat(middleColumn(profiles(179.995, "km", 0.02, true)))
        .isNotEmpty()
        .containsExactly(middleColumn(profiles(10, "m", 20, false)), within(0.01));
  }
}
