package org.groundnote.io.internal.metadata;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.core.internal.Columns;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.waveform.ChannelEpoch;
import tech.tablesaw.api.Table;

/** FDSN StationXML 1.0 to 1.2. */
public final class StationXml {
  private static final Set<String> BESIDE_THE_FILTER = Set.of("Decimation", "StageGain");

  private record Position(String network, String station, double latitude, double longitude) {}

  private StationXml() {}

  public static boolean recognises(Source source) {
    return source.head().contains("FDSNStationXML");
  }

  /** Each station's position, once for each place at which it stood. */
  public static Table stations(Source source) {
    var elevations = new LinkedHashMap<Position, Double>();
    forEachStation(
        source,
        (network, station) ->
            elevations.putIfAbsent(
                new Position(
                    network,
                    station.attribute("code"),
                    station.number("Latitude"),
                    station.number("Longitude")),
                station.number("Elevation")));
    List<Position> positions = List.copyOf(elevations.keySet());
    return new Columns()
        .text("network", positions, Position::network)
        .text("station", positions, Position::station)
        .numbers("latitude", positions, Position::latitude)
        .numbers("longitude", positions, Position::longitude)
        .numbers("elevation_m", positions, at -> elevations.getOrDefault(at, Double.NaN))
        .toTable("Stations");
  }

  static List<ChannelEpoch> epochs(Source source) {
    var epochs = new ArrayList<ChannelEpoch>();
    forEachStation(
        source,
        (network, station) ->
            station
                .all("Channel")
                .forEach(
                    channel ->
                        epochs.add(epoch(network + "." + station.attribute("code"), channel))));
    return epochs;
  }

  private static void forEachStation(Source source, BiConsumer<String, XmlElement> action) {
    String[] network = {""};
    XmlElement.forEach(
        source,
        "StationXML",
        "Station",
        Set.of("Network"),
        element -> {
          if (element.name().equals("Network")) {
            network[0] = element.attribute("code");
          } else {
            action.accept(network[0], element);
          }
        });
  }

  private static ChannelEpoch epoch(String station, XmlElement channel) {
    var epoch =
        new ChannelEpoch(
                String.join(
                    ".",
                    station,
                    channel.attribute("locationCode").replace("--", ""),
                    channel.attribute("code")),
                Xml.time(channel.attribute("startDate"), Instant.MIN),
                Xml.time(channel.attribute("endDate"), Instant.MAX))
            .withElevationAndDepth(channel.number("Elevation"), channel.number("Depth"));
    XmlElement sensitivity = channel.child("Response", "InstrumentSensitivity");
    var overall = new Stage(0);
    gain(overall, sensitivity);
    overall.filters.add(withUnits(Filter.Kind.COEFFICIENTS, sensitivity));
    return Responses.complete(
        Responses.oriented(epoch, channel.number("Azimuth"), channel.number("Dip")),
        channel.child("Response").all("Stage").stream()
            .map(StationXml::stage)
            .sorted(Comparator.comparingInt(stage -> stage.number))
            .toList(),
        overall);
  }

  private static Stage stage(XmlElement xml) {
    var stage = new Stage((int) Numbers.plain(xml.attribute("number")));
    gain(stage, xml.child("StageGain"));
    stage.rateHz = xml.number("Decimation", "InputSampleRate");
    stage.decimation = or(xml.number("Decimation", "Factor"), 1);
    stage.correctionSeconds = or(xml.number("Decimation", "Correction"), 0);
    xml.children().stream()
        .filter(child -> !BESIDE_THE_FILTER.contains(child.name()))
        .forEach(child -> stage.filters.add(filter(child)));
    return stage;
  }

  private static Filter filter(XmlElement xml) {
    Filter filter = withUnits(kind(xml), xml);
    filter.normalisation = or(xml.number("NormalizationFactor"), 1);
    filter.normalisationHz = or(xml.number("NormalizationFrequency"), 0);
    filter.zeros = xml.all("Zero").stream().map(StationXml::root).toList();
    filter.poles = xml.all("Pole").stream().map(StationXml::root).toList();
    filter.numerators =
        numbers(xml, xml.name().equals("FIR") ? "NumeratorCoefficient" : "Numerator");
    filter.denominators = numbers(xml, "Denominator");
    filter.mirrorSkips = List.of("EVEN", "ODD").indexOf(xml.child("Symmetry").text());
    return filter;
  }

  private static Filter.Kind kind(XmlElement xml) {
    String roots = xml.child("PzTransferFunctionType").text();
    return switch (xml.name()) {
      case "PolesZeros" ->
          roots.contains("HERTZ")
              ? Filter.Kind.HERTZ
              : roots.contains("RADIANS")
                  ? Filter.Kind.RADIANS
                  : roots.contains("DIGITAL") ? Filter.Kind.Z_TRANSFORM : Filter.Kind.UNKNOWN;
      case "Coefficients" ->
          xml.child("CfTransferFunctionType").text().equals("DIGITAL")
              ? Filter.Kind.COEFFICIENTS
              : Filter.Kind.ANALOGUE_COEFFICIENTS;
      case "FIR" -> Filter.Kind.COEFFICIENTS;
      case "Polynomial" -> Filter.Kind.POLYNOMIAL;
      case "ResponseList" -> Filter.Kind.LISTED;
      default -> Filter.Kind.UNKNOWN;
    };
  }

  private static Filter withUnits(Filter.Kind kind, XmlElement xml) {
    return new Filter(
        kind, xml.child("InputUnits", "Name").text(), xml.child("OutputUnits", "Name").text());
  }

  private static void gain(Stage stage, XmlElement xml) {
    stage.gain = xml.number("Value");
    stage.gainHz = or(xml.number("Frequency"), 0);
  }

  private static Complex root(XmlElement xml) {
    return new Complex(xml.number("Real"), xml.number("Imaginary"));
  }

  private static double[] numbers(XmlElement xml, String name) {
    return xml.all(name).stream().mapToDouble(element -> element.number()).toArray();
  }

  private static double or(double value, double fallback) {
    return Double.isNaN(value) ? fallback : value;
  }
}
