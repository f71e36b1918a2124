package org.groundnote.samples;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Require;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Position;
import org.groundnote.samples.internal.SampleLibrary;
import org.groundnote.soil.SoilCurves;
import org.groundnote.synthetic.BruneSource;
import org.groundnote.synthetic.EarthquakeSimulationSettings;
import org.groundnote.synthetic.EarthquakeSimulator;
import org.groundnote.synthetic.SimulatedSite;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Unit;

/**
 * Stand-ins for the three sites in Catania and the site TST of Euroseistest in Condarelli et al.
 * (2009). The paper gives their profiles only in figures, so ours are made to fit its H/V peaks.
 */
public final class Catania {
  private static final String SAMPLE = "strong-motion";
  private static final Layer LAVA = new Layer(0, 2400, 1200, 2400).withQ(50);

  private record Site(Supplier<LayeredModel> ground, SoilCurves curves) {}

  private static final Map<String, Site> SITES = new LinkedHashMap<>();

  static {
    SITES.put(
        "Palestro",
        new Site(() -> Grounds.peakingAt(3, 30, LAVA), SoilCurves.named("Catania sandy clay")));
    SITES.put(
        "Monterosso",
        new Site(
            () ->
                LayeredModel.of(
                    List.of(
                        new Layer(3, 600, 280, 1800),
                        new Layer(25, 1700, 850, 2200).withQ(25),
                        LAVA)),
            SoilCurves.named("Catania volcanic sand", "Elastic")));
    SITES.put(
        "Playa",
        new Site(() -> Grounds.peakingAt(3, 24, LAVA), SoilCurves.named("Catania silica sand")));
    SITES.put(
        "TST",
        new Site(
            () -> Grounds.peakingAt(0.7, 200, new Layer(0, 4000, 2000, 2500).withQ(100)),
            SoilCurves.darendeli(15, 1)));
  }

  private Catania() {}

  /** The invented ground of Palestro, Monterosso, Playa or TST. */
  public static LayeredModel ground(String site) {
    return Require.named("site", site, SITES)
        .ground
        .get()
        .withProvenance(Provenance.empty().withDataKind(DataKind.SIMULATED), List.of());
  }

  /**
   * The curves of the paper's Table 1 that suit a site. TST has Darendeli's, since its own are not
   * printed.
   */
  public static SoilCurves curves(String site) {
    return Require.named("site", site, SITES).curves;
  }

  /** Twenty minutes of simulated noise at a site. */
  public static Recording noise(String site) {
    return Campaign.noise(site, ground(site), 1200, 32);
  }

  /** The first of {@link #rockMotions()}, of Loma Prieta (1989, M 6.9). It stands in for 1693. */
  public static Recording bedrockMotion() {
    Recording all = rockMotions();
    return Recording.of(all.trace(0)).withProvenance(all.provenance(), all.warnings());
  }

  /**
   * Five open accelerograms from rock and stiff sites. Where they cannot be had, they are
   * simulated, and say so.
   */
  public static Recording rockMotions() {
    SampleLibrary library = SampleLibrary.fromEnvironment();
    if (library.folderIfAvailable(SAMPLE).isEmpty()) {
      return simulatedMotions();
    }
    Recording all = library.recording(SAMPLE);
    return Recording.of(
            Stream.of("GILROY GAVILAN", "BAGNOLI", "GILROY ARRAY", "LAKE HUGHES", "LEONA")
                .flatMap(
                    name -> all.traces().stream().filter(trace -> trace.station().startsWith(name)))
                .toList())
        .withProvenance(all.provenance(), List.of());
  }

  private static Recording simulatedMotions() {
    Notices.show(
        "The records \"" + SAMPLE + "\" are not on this computer. These are SIMULATED stand-ins.");
    var crust = LayeredModel.of(List.of(new Layer(0, 6000, 3500, 2700)));
    var source =
        new BruneSource(
            Instant.EPOCH.plusSeconds(10), new Position("epicentre", 0, 0), 10_000, 6.9, 1e7);
    List<SimulatedSite> sites =
        IntStream.range(0, 5)
            .mapToObj(
                i ->
                    new SimulatedSite(
                        new Position("R" + (i + 1), 5000 + 8000 * i, 0),
                        LayeredModel.of(List.of(LAVA))))
            .toList();
    Recording all =
        EarthquakeSimulator.simulate(
                crust, source, sites, EarthquakeSimulationSettings.defaults().withSecondsBefore(2))
            .recording()
            .select("E")
            .convertTo(Unit.METRES_PER_SECOND_SQUARED);
    return all.withProvenance(
        all.provenance(),
        List.of("This is a simulated stand-in for \"" + SAMPLE + "\", not a real record."));
  }
}
