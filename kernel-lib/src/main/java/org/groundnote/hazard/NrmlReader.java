package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.XMLEvent;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Area;
import org.groundnote.geo.Place;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.metadata.Xml;
import org.groundnote.io.internal.table.Numbers;

/** Reads source models in NRML 0.4 and 0.5, one source at a time. */
final class NrmlReader {
  /** NRML's names of the scaling relations. */
  static final Map<Scaling, String> SCALINGS =
      Map.of(
          Scaling.POINT, "PointMSR", Scaling.WELLS_COPPERSMITH, "WC1994", Scaling.PEER, "PeerMSR");

  private static final String[] RATES = {
    "truncGutenbergRichterMFD", "incrementalMFD", "arbitraryMFD"
  };

  private final Source file;
  private final List<SeismicSource> sources = new ArrayList<>();
  private final Set<String> regions = new LinkedHashSet<>();
  private boolean ownSteps;

  private NrmlReader(Source file) {
    this.file = file;
  }

  static SourceModel read(Source file) {
    return Xml.parse(file, "NRML", new NrmlReader(file)::document);
  }

  private SourceModel document(XMLEventReader reader) throws XMLStreamException {
    String region = "";
    boolean opened = false;
    while (reader.hasNext()) {
      Parallel.checkInterrupt();
      XMLEvent event = reader.nextEvent();
      if (event.isStartElement()) {
        var element = new NrmlElement(event.asStartElement());
        if (!opened) {
          Require.that(
              element.name.equals("nrml"),
              "It starts with " + Text.quoted(element.name) + ", and not with nrml.");
          opened = true;
          continue;
        }
        switch (element.name) {
          case "sourceModel" -> region = "";
          case "sourceGroup" -> {
            requireIndependent(element);
            region = element.attribute("tectonicRegion");
          }
          case "pointSource", "areaSource", "simpleFaultSource" ->
              add(element.filled(reader), region);
          case "logicTree" ->
              throw Require.error(
                  "It holds a logicTree. Read the source files that its branches name.");
          default -> throw element.unsupported("pointSource", "areaSource", "simpleFaultSource");
        }
      }
    }
    Require.that(!sources.isEmpty(), "It holds no source.");
    if (regions.size() > 1) {
      file.warn(
          "its sources lie in "
              + regions.size()
              + " tectonic regions ("
              + Text.list(regions, 6)
              + "), but one ground-motion model serves them all.");
    }
    if (ownSteps) {
      file.warn("ignored the discretization of its areas. Set it with withAreaStepKm.");
    }
    return SourceModel.of(sources)
        .withProvenance(Provenance.empty().withInputs(List.of(file.asInput())), file.warnings());
  }

  private static void requireIndependent(NrmlElement group) {
    for (String key : List.of("src_interdep", "rup_interdep", "cluster", "grp_probability")) {
      String value = group.attribute(key).strip();
      boolean usual =
          key.equals("grp_probability")
              ? Numbers.plain(value) == 1
              : value.matches("(?i)indep|false");
      if (!value.isEmpty() && !usual) {
        throw Require.error(
            "The sourceGroup at line %d has %s=%s, which is not supported: sources act"
                + " independently.",
            group.line, key, Text.quoted(value));
      }
    }
  }

  private void add(NrmlElement element, String groupRegion) {
    String name = element.attribute(element.attribute("name").isBlank() ? "id" : "name");
    String own = element.attribute("tectonicRegion");
    String region = (own.isBlank() ? groupRegion : own).strip();
    if (!region.isEmpty()) {
      regions.add(region);
    }
    try {
      SeismicSource source =
          element.name.equals("simpleFaultSource")
              ? fault(name, element)
              : pointOrArea(name, element);
      sources.add(
          source.withRuptures(
              scaling(element.child("magScaleRel").text()),
              element.child("ruptAspectRatio").number()));
    } catch (GroundnoteException e) {
      throw new GroundnoteException(
          "Source " + Text.quoted(name) + " at line " + element.line + ": " + e.getMessage(), e);
    }
  }

  private static void requireParts(NrmlElement source, String... own) {
    source.only(
        Stream.of(own, new String[] {"magScaleRel", "ruptAspectRatio"}, RATES)
            .flatMap(Stream::of)
            .toArray(String[]::new));
  }

  private static SeismicSource fault(String name, NrmlElement source) {
    requireParts(source, "simpleFaultGeometry", "rake");
    NrmlElement geometry =
        source
            .child("simpleFaultGeometry")
            .only("LineString", "dip", "upperSeismoDepth", "lowerSeismoDepth");
    return SeismicSource.fault(
        name,
        places(name, geometry.child("LineString").sole("posList")),
        geometry.child("dip").number(),
        source.child("rake").number(),
        geometry.child("upperSeismoDepth").number(),
        geometry.child("lowerSeismoDepth").number(),
        magnitudes(source.child(RATES)));
  }

  private SeismicSource pointOrArea(String name, NrmlElement source) {
    boolean point = source.name.equals("pointSource");
    String kind = point ? "pointGeometry" : "areaGeometry";
    requireParts(source, kind, "nodalPlaneDist", "hypoDepthDist");
    NrmlElement geometry =
        source
            .child(kind)
            .only(point ? "Point" : "Polygon", "upperSeismoDepth", "lowerSeismoDepth");
    ownSteps |= !geometry.attribute("discretization").isEmpty();
    Magnitudes magnitudes = magnitudes(source.child(RATES));
    SeismicSource plain;
    if (point) {
      List<Place> at = places(name, geometry.child("Point").sole("pos"));
      Require.that(at.size() == 1, "pos needs one longitude and one latitude.");
      plain = SeismicSource.point(at.get(0), magnitudes);
    } else {
      NrmlElement ring = geometry.child("Polygon").sole("exterior").sole("LinearRing");
      plain = SeismicSource.area(Area.of(name, places(name, ring.sole("posList"))), magnitudes);
    }
    List<NrmlElement> depths = source.child("hypoDepthDist").all("hypoDepth");
    depths.forEach(depth -> depth.onlyAttributes("depth", "probability"));
    return plain
        .withDepthsKm(
            depths.stream().mapToDouble(d -> d.number("depth")).toArray(),
            depths.stream().mapToDouble(d -> d.number("probability")).toArray())
        .withLayerKm(
            geometry.child("upperSeismoDepth").number(),
            geometry.child("lowerSeismoDepth").number())
        .withMechanisms(
            source.child("nodalPlaneDist").all("nodalPlane").stream()
                .map(p -> p.onlyAttributes("strike", "dip", "rake", "probability"))
                .map(
                    p ->
                        new Mechanism(
                            p.number("strike"),
                            p.number("dip"),
                            p.number("rake"),
                            p.number("probability")))
                .toArray(Mechanism[]::new));
  }

  private static List<Place> places(String name, NrmlElement list) {
    Require.that(
        list.attribute("srsDimension").matches("2?"), "Only an srsDimension of 2 is supported.");
    double[] numbers = list.numbers();
    Require.that(numbers.length % 2 == 0, list.name + " needs pairs of longitude and latitude.");
    var places = new ArrayList<Place>();
    for (int i = 0; i < numbers.length; i += 2) {
      if (Math.abs(numbers[i + 1]) > 90 || Math.abs(numbers[i]) > 360) {
        throw Require.error(
            "%s holds %s %s. NRML takes degrees, longitude first.",
            list.name, Text.exact(numbers[i]), Text.exact(numbers[i + 1]));
      }
      places.add(new Place(name, numbers[i + 1], numbers[i]));
    }
    return places;
  }

  private static Scaling scaling(String name) {
    return Stream.of(Scaling.values())
        .filter(scaling -> name.equals(SCALINGS.get(scaling)))
        .findFirst()
        .orElseThrow(
            () ->
                Require.error(
                    "The magScaleRel %s is not supported. Groundnote has %s.",
                    Text.quoted(name), String.join(", ", new TreeSet<>(SCALINGS.values()))));
  }

  private static Magnitudes magnitudes(NrmlElement law) {
    if (law.name.equals("truncGutenbergRichterMFD")) {
      law.onlyAttributes("aValue", "bValue", "minMag", "maxMag");
      return Magnitudes.gutenbergRichter(
          law.number("aValue"), law.number("bValue"), law.number("minMag"), law.number("maxMag"));
    }
    if (law.name.equals("incrementalMFD")) {
      double[] rates = law.sole("occurRates").numbers();
      // Here minMag is the middle of the first bin.
      double first = law.number("minMag");
      double step = Require.positive("binWidth", law.number("binWidth"));
      return Magnitudes.incremental(
          IntStream.range(0, rates.length)
              .mapToDouble(i -> Math.rint(1e9 * (first + i * step)) / 1e9)
              .toArray(),
          rates);
    }
    double[] rates = law.only("occurRates", "magnitudes").child("occurRates").numbers();
    double[] magnitudes = law.child("magnitudes").numbers();
    Require.sameLength("magnitudes", magnitudes, "occurRates", rates);
    var sorted = new TreeMap<Double, Double>();
    for (int i = 0; i < rates.length; i++) {
      sorted.merge(magnitudes[i], Require.nonNegative("A yearly rate", rates[i]), Double::sum);
    }
    return Magnitudes.incremental(
        sorted.keySet().stream().mapToDouble(m -> m).toArray(),
        sorted.values().stream().mapToDouble(rate -> rate).toArray());
  }
}
