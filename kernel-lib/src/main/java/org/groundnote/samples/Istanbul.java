package org.groundnote.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.array.SensorArray;
import org.groundnote.core.Curve;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Lognormal;
import org.groundnote.core.internal.Require;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earthquake.EarthquakeSet;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.geo.internal.Maps;
import org.groundnote.hvsr.Horizontals;
import org.groundnote.hvsr.HvsrCurves;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.io.internal.table.TableReader;
import org.groundnote.plot.CurveSet;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.signal.Taper;
import org.groundnote.synthetic.EarthquakeSimulationSettings;
import org.groundnote.synthetic.PointSource;
import org.groundnote.synthetic.SeismogramSettings;
import org.groundnote.synthetic.Seismograms;
import org.groundnote.waveform.Recording;
import tech.tablesaw.api.Table;

/**
 * A simulated survey after Strollo (2010, ch. 4). The arrays' places and sizes, and a few depths
 * and velocities from the text, are published. The full profiles, the layouts and the 192 sites are
 * ours.
 */
public final class Istanbul {
  private static final Layer BEDROCK = new Layer(0, 3600, 2000, 2500);
  private static final Place CENTRE = new Place("", 41.03, 28.83);

  /** The thickness in m and Vs in m/s of each layer in turn. */
  private static final Map<String, List<Integer>> PROFILES =
      Map.of(
          "A1",
          List.of(15, 250, 65, 450, 250, 800),
          "A2",
          List.of(15, 260, 85, 450),
          "A3",
          List.of(35, 140, 65, 300),
          "A4",
          List.of(8, 1200),
          "A5",
          List.of(50, 380, 200, 900),
          "A6",
          List.of(20, 220, 80, 420, 230, 750),
          "A7",
          List.of(25, 280, 75, 600, 150, 1000),
          "A8",
          List.of(20, 170, 80, 450, 150, 950));

  private static final List<Place> POINTS =
      Campaign.survey(192, 26_000, 15_000).stream().map(CENTRE::offsetBy).toList();

  private Istanbul() {}

  /** The places of the eight arrays, from Table 4.2. */
  public static List<Place> arrays() {
    return Place.of(TableReader.any(PublishedTables.open("strollo-2010/arrays"), "Arrays"));
  }

  /** The arrays on a map, to overlay on another. */
  public static Figure plotArrays() {
    return Maps.named(
        Maps.marked(
            Figure.map(), arrays(), Maps.STATION.withLabel("Array").withColor(Palette.VERMILION)),
        arrays());
  }

  /** The position of each single-station site. */
  public static Table sites() {
    return Maps.columns("station", POINTS).toTable("Sites");
  }

  /** The names of the 192 sites. */
  public static List<String> points() {
    return POINTS.stream().map(Place::name).toList();
  }

  /**
   * The true ground of an array or a site. At the sites, sediments thicken from bedrock in the
   * north-east to 350 m in the south-west, under soft soil in valleys.
   */
  public static LayeredModel ground(String site) {
    List<Integer> profile = PROFILES.get(site);
    if (profile != null) {
      return over(profile.stream().mapToDouble(value -> value).toArray());
    }
    Position at =
        Require.named("site", site, Require.byName("site", POINTS, Place::name)).seenFrom(CENTRE);
    double seawards = 0.5 - at.eastM() / 40_000 - at.northM() / 30_000;
    double soft = 40 * Math.pow(Math.sin(at.eastM() / 2500), 2) * Math.max(0, seawards - 0.2);
    return seawards < 0.12 ? ground("A4") : over(1 + soft, 180, 390 * seawards * seawards, 600);
  }

  private static LayeredModel over(double... profile) {
    return LayeredModel.of(
            Stream.concat(
                    IntStream.range(0, profile.length / 2)
                        .mapToObj(i -> Grounds.soil(profile[2 * i], profile[2 * i + 1])),
                    Stream.of(BEDROCK))
                .toList())
        .withProvenance(Provenance.empty().withDataKind(DataKind.SIMULATED), List.of());
  }

  /** Twenty minutes of noise at a site, or at the centre of an array. */
  public static Recording noise(String site) {
    return Campaign.noise(site, ground(site), 1200, 25);
  }

  /** An hour of noise on an array of 13 sensors, from 5 to 150 m apart. */
  public static SensorArray array(String name) {
    Require.named("array", name, new TreeMap<>(PROFILES));
    return Campaign.array(name, ground(name), 5, 75, 3600, 32);
  }

  /** Two earthquakes of magnitude 4 at a site. */
  public static EarthquakeSet earthquakes(String site) {
    return Campaign.of(
        Campaign.scattered(2, CENTRE, "2006-10-01", 40, 70, 4, 4),
        List.of(new Place(site, CENTRE.latitude(), CENTRE.longitude())),
        place -> ground(site),
        (event, place) -> true,
        LayeredModel.of(List.of(new Layer(0, 6000, 3500, 2700))),
        EarthquakeSimulationSettings.defaults().withSampleRateHz(50));
  }

  /**
   * H/V of synthetic seismograms: a fault 5 km under a profile on a crust of ours, at 15 receivers
   * from 1 to 8 km.
   */
  public static Curve theoreticalHvsr(LayeredModel profile) {
    var layers =
        new ArrayList<>(
            profile.layers().stream().map(layer -> layer.withQ(layer.vsMPerS() / 10)).toList());
    Layer rock = layers.remove(layers.size() - 1);
    layers.add(rock.withThicknessM(1000));
    layers.add(
        new Layer(0, Math.max(5500, rock.vpMPerS()), Math.max(3200, rock.vsMPerS()), 2700)
            .withQ(300));
    List<Position> line =
        IntStream.range(0, 15).mapToObj(i -> new Position("R" + i, 1000 + 500 * i, 0)).toList();
    Recording motion =
        Seismograms.compute(
            LayeredModel.of(layers),
            PointSource.fault(5000, 1e15, 30, 60, 40),
            line,
            SeismogramSettings.defaults().withDurationSeconds(20).withSampleRateHz(18));
    double[] band = Grids.logSpaced(0.2, 6, 100);
    CurveSet each =
        HvsrCurves.compute(
            motion,
            HvsrSettings.defaults()
                .withWindowSeconds(19)
                .withoutRejection()
                .withTaper(Taper.cosine(0.02))
                .withHorizontals(Horizontals.quadraticMean())
                .withKonnoOhmachiB(20)
                .withFrequencies(band));
    return Curve.of(
            Quantity.FREQUENCY,
            band,
            new Quantity("H/V", "", false),
            new Lognormal(each.curves().stream().map(curve -> Lognormal.ln(curve.y())).toList())
                .median())
        .withLabel("Seismograms")
        .withProvenance(motion.provenance(), List.of());
  }
}
