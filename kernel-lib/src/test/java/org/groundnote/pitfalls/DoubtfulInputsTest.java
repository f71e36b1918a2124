package org.groundnote.pitfalls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.Groundnote.decluster;
import static org.groundnote.Groundnote.groundResponse;
import static org.groundnote.Groundnote.halfSpace;
import static org.groundnote.Groundnote.hazard;
import static org.groundnote.Groundnote.intensityMeasures;
import static org.groundnote.Groundnote.interpolate;
import static org.groundnote.Groundnote.layer;
import static org.groundnote.Groundnote.logSpaced;
import static org.groundnote.Groundnote.mergeDispersion;
import static org.groundnote.Groundnote.model;
import static org.groundnote.Groundnote.recurrence;
import static org.groundnote.Groundnote.responseSpectrum;
import static org.groundnote.Groundnote.rotD50;
import static org.groundnote.Groundnote.sources;
import static org.groundnote.testing.Quakes.warns;

import java.util.List;
import java.util.stream.DoubleStream;
import org.groundnote.Groundnote;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.Completeness;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Area;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.hazard.GroundMotionModels;
import org.groundnote.hazard.HazardResult;
import org.groundnote.hazard.LogicTree;
import org.groundnote.hazard.Magnitudes;
import org.groundnote.hazard.SeismicSource;
import org.groundnote.hazard.SourceModel;
import org.groundnote.samples.CentralAsia;
import org.groundnote.soil.SoilCurves;
import org.groundnote.testing.Quakes;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;

/** Inputs that can be computed with, but that cannot be what the user meant. */
class DoubtfulInputsTest {
  private static final Place TOWN = new Place("Town", 42.85, 74.6);
  private static final Magnitudes LAW = Magnitudes.gutenbergRichter(4, 1, 5, 7.5);
  private static final Recording QUAKE = Recording.of(Quakes.acceleration(1));

  @Test
  void aRateThatChangesWithinTheCompleteYearsIsWarnedOf() {
    Catalog mainshocks =
        decluster(CentralAsia.catalog().withMagnitudes(4, 9).withDepthsKm(0, 50)).mainshocks();
    double[] classes = {4, 5, 6};
    for (Completeness careless :
        List.of(
            Completeness.of(new double[] {4}, new int[] {1900}, 2009),
            Completeness.of(classes, new int[] {1930, 1930, 1890}, 2009),
            Completeness.of(classes, new int[] {1960, 1880, 1880}, 2009))) {
      warns(recurrence(mainshocks, careless), "counts as complete", "events a year before");
    }
    Completeness sound = Completeness.of(classes, new int[] {1960, 1930, 1890}, 2009);
    assertThat(recurrence(mainshocks, sound).warnings()).isEmpty();
    assertThat(recurrence(mainshocks, Groundnote.completeness(mainshocks)).warnings()).isEmpty();
    Catalog fading = mainshocks.where(e -> e.year() < 1985 || e.year() % 4 == 1);
    warns(recurrence(fading, sound), "M 4 counts as complete", "events a year before");
  }

  @Test
  void aRecordCutInStrongShakingIsWarnedOf() {
    warns(intensityMeasures(QUAKE.cut(0, 19).trace(0)), "ends in strong shaking");
    warns(responseSpectrum(QUAKE.cut(19, 40).highpass(0.1).trace(0)), "starts in strong shaking");
    Recording pair = QUAKE.and(Recording.of(Quakes.acceleration(2).withChannel("HNN")));
    warns(rotD50(pair.cut(0, 19)), "ends in strong shaking");
    assertThat(intensityMeasures(QUAKE.cut(9, 30).trace(0)).warnings()).isEmpty();
    Trace harmonic = Quakes.plus(QUAKE.scaled(0).trace(0), i -> Math.cos(Math.PI * i / 200));
    assertThat(responseSpectrum(harmonic).warnings()).noneMatch(w -> w.contains("strong shaking"));
  }

  private static Curve dispersion(double fromHz, double toHz) {
    double[] hz = logSpaced(fromHz, toHz, 8);
    return Curve.of(hz, DoubleStream.of(hz).map(f -> 200 + 600 / f).toArray());
  }

  @Test
  void aBandBetweenMergedCurvesIsNamed() {
    warns(mergeDispersion(dispersion(15, 30), dispersion(1, 2)), "from 2 to 15 Hz");
    assertThat(mergeDispersion(dispersion(1, 5), dispersion(6, 30)).warnings()).isEmpty();
    assertThat(mergeDispersion(dispersion(1, 20), dispersion(2, 3), dispersion(15, 30)).warnings())
        .isEmpty();
  }

  @Test
  void aTraceKeepsTheWarningsOfItsRecording() {
    var ground = model(layer(8, 400, 160, 1800), halfSpace(2000, 900, 2300));
    Recording surface =
        groundResponse(ground, SoilCurves.darendeli(20, 1), QUAKE.scaled(8)).surface();
    warns(responseSpectrum(surface.trace(0)), "The strain reaches");
    warns(intensityMeasures(surface.traces().get(0)), "The strain reaches");

    Trace north = Quakes.acceleration(2).withChannel("HNN");
    Recording pair =
        Recording.of(QUAKE.trace(0), north)
            .withProvenance(Provenance.empty(), List.of("Of both.", north.id() + " alone."));
    assertThat(intensityMeasures(pair.trace(0)).warnings()).containsExactly("Of both.");
    assertThat(intensityMeasures(pair.trace(1)).warnings()).hasSize(2);
  }

  private static PointValues five(Quantity quantity, double... values) {
    return PointValues.of(
        quantity,
        List.of(
            new Place("P1", 40.62, 15.78),
            new Place("P2", 40.62, 15.83),
            new Place("P3", 40.66, 15.82),
            new Place("P4", 40.65, 15.77),
            new Place("P5", 40.64, 15.80)),
        values);
  }

  @Test
  void aMapNamesValuesThatCannotBe() {
    warns(interpolate(five(Quantity.VS30, 520, 480, 560, 610, 0.33), 10), "0.33 at P5", "unit");
    warns(five(new Quantity("vs30_m_s", "", false), 520, 480, 560, 610, 33000), "at P5");
    warns(five(new Quantity("f0", "Hz", true), 4, 6, 5, 30, 99), "99 at P5");
    warns(five(Quantity.BEDROCK_DEPTH, 30, 250, 90, 120, -1), "-1 at P5", "negative");
    warns(five(new Quantity("A0", "", false), 4, 6, 5, 3, 99), "99 at P5", "code");
    assertThat(
            List.of(
                five(Quantity.VS30, 90, 99, 560, 2800, Double.NaN),
                five(new Quantity("Vs30", "km/s", false), 0.5, 0.4, 0.6, 0.7, 0.33),
                five(new Quantity("depth", "", false), -30, -250, -90, -120, -9),
                five(Quantity.BEDROCK_DEPTH, 0, 250, 99, 120, 9),
                five(Quantity.ELEVATION, -3, 25, 9, 12, -9)))
        .allSatisfy(points -> assertThat(points.warnings()).isEmpty());
  }

  @Test
  void aFaultTooSmallForItsEarthquakeIsWarnedOfUntilItIsMended() {
    List<Place> trace = List.of(new Place("", 42.7, 74.6), new Place("", 42.7, 74.63));
    SourceModel small =
        sources(SeismicSource.fault("F", trace, 90, 0, 0, 5, Magnitudes.single(8, 0.005)));
    // 2.45 km by 5 km, and 10^(−3.42 + 0.9 · 8) km².
    warns(hazard(small, GroundMotionModels.boore2014(), TOWN), "has 12 km²", "about 6000");
    Magnitudes fitting = Magnitudes.incremental(new double[] {5.5, 8}, new double[] {0.01, 0});
    assertThat(small.withEach(s -> s.withMagnitudes(fitting)).warnings()).isEmpty();
  }

  @Test
  void aSourceGivenTwiceIsWarnedOf() {
    var west = new Place("", 42, 73.5);
    var east = new Place("", 42, 76);
    var north = new Place("", 43.4, 74.8);
    SeismicSource area = SeismicSource.area(Area.of("A", List.of(west, east, north)), LAW);
    SeismicSource copy = area.withOutline(Area.of("B", List.of(north, east, west)));
    warns(hazard(sources(area, area), GroundMotionModels.boore2014(), TOWN), "count twice");
    warns(sources(area).and(sources(copy)), "count twice", "B");
    assertThat(
            sources(area, area.withDepthKm(25), area.withMagnitudes(LAW.withMaximum(6))).warnings())
        .isEmpty();
  }

  @Test
  void aQuantileNamesTheBranchThatHoldsItsWeight() {
    HazardResult tree =
        hazard(
            LogicTree.empty()
                .withSources(sources(SeismicSource.point(new Place("P", 42.6, 74.6), LAW)), 1)
                .withModel(GroundMotionModels.boore2014(), 0.9)
                .withModel(GroundMotionModels.akkar2014(), 0.1),
            TOWN);
    assertThat(tree.quantile(0.5).toString())
        .endsWith("this weight gives " + Text.number(tree.branch(0).level(0.1), 3) + ".");
    assertThat(tree.toString()).doesNotContain("interpolated");
  }
}
