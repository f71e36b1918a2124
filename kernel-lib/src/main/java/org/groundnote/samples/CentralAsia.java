package org.groundnote.samples;

import java.util.List;
import java.util.stream.Stream;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.Completeness;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Area;
import org.groundnote.geo.Areas;
import org.groundnote.geo.Place;
import org.groundnote.geo.Sites;
import org.groundnote.hazard.Magnitudes;
import org.groundnote.hazard.Mechanism;
import org.groundnote.hazard.Scaling;
import org.groundnote.hazard.SeismicSource;
import org.groundnote.hazard.SourceModel;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.io.internal.table.TableReader;
import org.groundnote.samples.internal.DataSet;
import org.groundnote.samples.internal.SampleLibrary;
import org.groundnote.synthetic.CatalogSimulation;
import org.groundnote.synthetic.CatalogSimulationSettings;
import tech.tablesaw.api.Table;

/** The earthquakes of Central Asia, as in Ullah (2016), chapter 6. */
public final class CentralAsia {
  private static final String SAMPLE = "emca-catalogue";

  private CentralAsia() {}

  /**
   * The EMCA catalogue (Mikhailova et al. 2015): 33,620 events from 2000 BCE to 2009, in MLH. Where
   * it cannot be had, a simulated stand-in, which says so.
   */
  public static Catalog catalog() {
    return SampleLibrary.fromEnvironment()
        .folderIfAvailable(SAMPLE)
        .map(folder -> Catalog.read(folder.resolve("EMCA_SeismoCat_v1.0.csv")))
        .map(
            read ->
                read.withProvenance(
                    read.provenance()
                        .withDataKind(DataKind.OPEN_DATA)
                        .withCitations(DataSet.named(SAMPLE).credit()),
                    read.warnings()))
        .orElseGet(CentralAsia::standIn);
  }

  /** Belts that roughly follow the mountain ranges; from M 4 up, complete as in Table 6-1. */
  static Catalog standIn() {
    Notices.show(
        "The catalogue \""
            + SAMPLE
            + "\" is not on this computer. This is a SIMULATED stand-in, with invented events.");
    CatalogSimulationSettings settings =
        CatalogSimulationSettings.defaults()
            .withRecurrence(5.1, 0.8)
            .withMagnitudes(2, 8.3)
            .withYears(-2000, 2009)
            .withAftershocks(0.5)
            .withCompleteness(
                Completeness.of(
                    new double[] {2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7.5},
                    new int[] {2007, 2004, 1998, 1991, 1956, 1932, 1931, 1920, 1890, 1837, 1795},
                    2009))
            .withBelt(
                at(42.5, 73), at(43.2, 79.5), 40, 8, 5, 30) // northern Tien Shan: Bishkek, Almaty
            .withBelt(at(41.2, 68.8), at(41.3, 74), 55, 9, 5, 30) // Tashkent and Fergana
            .withBelt(
                at(38.3, 67.8), at(39.5, 74), 45, 17, 3, 35) // Dushanbe and the northern Pamir
            .withBelt(at(39.5, 74), at(42.2, 84), 55, 16, 5, 35) // southern Tien Shan
            .withBelt(at(36.3, 69), at(37.8, 76), 80, 11, 5, 50) // Pamir
            .withBelt(
                at(36.4, 70.3), at(38, 73.5), 35, 24, 70, 260) // the deep zone of the Hindu Kush
            .withBelt(at(40.3, 52), at(36.5, 60), 70, 8, 5, 40) // Kopet Dag
            .withBelt(at(40.5, 63), at(39.5, 67.5), 50, 2, 5, 30) // Kyzylkum
            .withBelt(at(44, 80), at(49, 86), 130, 4, 5, 35) // Dzungaria and the Altai
            .withBelt(at(46, 58), at(47, 76), 280, 1, 5, 30); // the stable north
    Catalog simulated = CatalogSimulation.of(settings).catalog();
    return Catalog.of(
            simulated.events().stream()
                .map(event -> event.withMagnitude(event.magnitude(), "MLH"))
                .toList())
        .withProvenance(
            simulated.provenance(),
            List.of("This is a simulated stand-in for \"" + SAMPLE + "\", not a real catalogue."));
  }

  /** Bishkek, Almaty, Dushanbe and Tashkent. */
  public static Sites cities() {
    return Sites.of(
        List.of(
            new Place("Bishkek", 42.87, 74.59),
            new Place("Almaty", 43.25, 76.91),
            new Place("Dushanbe", 38.56, 68.77),
            new Place("Tashkent", 41.31, 69.27)));
  }

  /** 22 simple source outlines. They are ours, and not the 63 of Ullah (2016). */
  public static Areas outlines() {
    return Areas.of(Outlines.ALL.stream().map(Outlines.Outline::area).toList());
  }

  /**
   * The ten super zones of Ullah (2016) on outlines of ours. Table 6-2 gives b, the largest MLH,
   * the depths and the rakes, and the sources of Table 6-3 add up to the rate from MLH 4. The
   * thesis gives no planes: ours strike east, and dip by 45° if they are not strike-slip.
   */
  public static SourceModel superZones() {
    Table sources = TableReader.any(PublishedTables.open("ullah-2016/area-sources"), "Sources");
    return SourceModel.of(
            TableReader.any(PublishedTables.open("ullah-2016/super-zones"), "Zones").stream()
                .map(
                    row -> {
                      String zone = row.getString("zone");
                      double rate =
                          sources.stream()
                              .filter(source -> source.getString("zone").equals(zone))
                              .mapToDouble(
                                  source ->
                                      Math.pow(
                                          10, source.getNumber("a") - 4 * source.getNumber("b")))
                              .sum();
                      List<double[]> depths = weighted(row.getString("depths_km_with_weights"));
                      return SeismicSource.area(
                              Outlines.superZone(zone),
                              Magnitudes.gutenbergRichter(
                                  Math.log10(rate) + 4 * row.getNumber("b"),
                                  row.getNumber("b"),
                                  4,
                                  row.getNumber("largest_magnitude")))
                          .withDepthsKm(Statistics.column(depths, 0), Statistics.column(depths, 1))
                          .withMechanisms(
                              weighted(row.getString("rakes_with_weights")).stream()
                                  .map(
                                      rake ->
                                          new Mechanism(
                                              90,
                                              Math.abs(Math.abs(rake[0]) - 90) < 45 ? 45 : 90,
                                              rake[0],
                                              rake[1]))
                                  .toArray(Mechanism[]::new));
                    })
                .toList())
        .withProvenance(
            Provenance.empty()
                .withDataKind(DataKind.PUBLISHED_INPUTS)
                .withCitations(PublishedTables.ULLAH_2016),
            List.of());
  }

  /** See {@link Bishkek#sources()}. */
  static SourceModel aroundBishkek() {
    SourceModel regions = superZones();
    return SourceModel.of(
            TableReader.any(PublishedTables.open("ullah-2016/bishkek-sources"), "Sources").stream()
                .map(
                    row ->
                        regions
                            .get(row.getString("zone"))
                            .withOutline(
                                Area.ofRings(
                                    Text.number(row.getNumber("source")),
                                    outlines().get(row.getString("outline")).rings()))
                            .withMagnitudes(
                                Magnitudes.gutenbergRichter(
                                    row.getNumber("a"),
                                    row.getNumber("b"),
                                    row.getNumber("least_magnitude"),
                                    row.getNumber("largest_magnitude")))
                            .withRuptures(Scaling.WELLS_COPPERSMITH, 2)
                            .withLayerKm(0, 50))
                .toList())
        .withProvenance(regions.provenance(), List.of());
  }

  /** Pairs such as 15@0.4. */
  private static List<double[]> weighted(String pairs) {
    return Stream.of(pairs.split(" ", -1))
        .map(pair -> Stream.of(pair.split("@", -1)).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static Place at(double latitude, double longitude) {
    return new Place("", latitude, longitude);
  }
}
