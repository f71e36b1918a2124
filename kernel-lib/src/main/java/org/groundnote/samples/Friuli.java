package org.groundnote.samples;

import java.util.List;
import org.groundnote.core.DataKind;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earthquake.Earthquake;
import org.groundnote.earthquake.EarthquakeSet;
import org.groundnote.geo.Place;
import org.groundnote.samples.internal.DataSet;
import org.groundnote.samples.internal.SampleLibrary;
import org.groundnote.synthetic.EarthquakeSimulationSettings;

/** Eight earthquakes of 2019 in north-eastern Italy (Cataldi et al. 2023). */
public final class Friuli {
  private static final String SAMPLE = "friuli-earthquakes";

  private Friuli() {}

  /**
   * The regional model of the bulletin: Vp of 5.85, 6.8 and 8 km/s below 0, 22 and 39.5 km, and
   * Vp/Vs = 1.78.
   */
  public static LayeredModel crust() {
    return LayeredModel.of(
        List.of(
            new Layer(22_000, 5850, 5850 / 1.78, 2700),
            new Layer(17_500, 6800, 6800 / 1.78, 2900),
            new Layer(0, 8000, 8000 / 1.78, 3300)));
  }

  /**
   * The records with their picks and responses. Where they cannot be had, a simulated stand-in,
   * which says so.
   */
  public static EarthquakeSet earthquakes() {
    DataSet sample = DataSet.named(SAMPLE);
    return SampleLibrary.fromEnvironment()
        .folderIfAvailable(SAMPLE)
        .map(EarthquakeSet::read)
        .map(
            set ->
                set.withProvenance(
                    set.provenance()
                        .withDataKind(DataKind.OPEN_DATA)
                        .withCitations(sample.credit()),
                    List.of()))
        .orElseGet(Friuli::standIn);
  }

  private static EarthquakeSet standIn() {
    Notices.show(
        "The records \""
            + SAMPLE
            + "\" are not on this computer. This is a SIMULATED stand-in, with invented events and"
            + " positions.");
    var centre = new Place("", 46.33, 13.0);
    List<String> names =
        List.of("BAD", "BOO", "BUA", "CLUD", "CSM", "FUSE", "GEPF", "MPRI", "PLRO", "ZOU2");
    List<Earthquake> events = Campaign.scattered(8, centre, "2019-06-14", 3, 20, 2.5, 3.9);
    var rock = new Layer(0, 3500, 2000, 2500);
    EarthquakeSet set =
        Campaign.of(
            events,
            Statistics.indices(names.size()).stream()
                .map(i -> Campaign.towards(centre, names.get(i), 12 + 3.0 * i, 137.5 * i))
                .toList(),
            place ->
                place.name().startsWith("B")
                    ? LayeredModel.of(List.of(rock))
                    : Grounds.sediment(5.0 * names.indexOf(place.name()), 800, rock),
            (event, place) -> true,
            crust(),
            EarthquakeSimulationSettings.defaults());
    return set.withProvenance(
        set.provenance(),
        List.of("This is a simulated stand-in for \"" + SAMPLE + "\", not real records."));
  }
}
