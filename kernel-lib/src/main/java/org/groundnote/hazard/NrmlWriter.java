package org.groundnote.hazard;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Area;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.geo.internal.Longitudes;

/**
 * Writes source models in NRML 0.5. It writes the text itself, since the JDK's stream writer
 * neither indents nor keeps a line break in an attribute.
 */
final class NrmlWriter {
  private static final String REGION = "tectonicRegion=\"Active Shallow Crust\"";

  private final StringBuilder xml =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");
  private final Deque<String> opened = new ArrayDeque<>();
  private int written;

  private NrmlWriter() {}

  static String text(SourceModel model) {
    var writer = new NrmlWriter();
    writer.open(
        "nrml",
        "xmlns=\"http://openquake.org/xmlns/nrml/0.5\"",
        "xmlns:gml=\"http://www.opengis.net/gml\"");
    writer.open("sourceModel", "name=\"Sources\"");
    writer.open("sourceGroup", REGION);
    for (SeismicSource source : model.sources()) {
      Parallel.checkInterrupt();
      if (source.area != null) {
        writer.area(source, source.area);
      } else if (source.isFault()) {
        writer.fault(source);
      } else {
        writer.point(source);
      }
    }
    writer.close(3);
    return writer.xml.toString();
  }

  private void point(SeismicSource source) {
    openSource("pointSource", source);
    open("pointGeometry");
    open("gml:Point");
    leaf("gml:pos", positions(source.trace));
    close(1);
    layerAndRates(source, 1);
    distributions(source.style);
  }

  /** NRML's areas are single rings, so each part becomes a source with its share of the rates. */
  private void area(SeismicSource source, Area area) {
    List<Area> parts = area.rings().stream().map(ring -> Area.of(area.name(), ring)).toList();
    double sum = parts.size() == 1 ? 1 : parts.stream().mapToDouble(Area::areaKm2).sum();
    // A hole is a ring that takes away from the area.
    Require.that(
        parts.size() == 1 || sum < area.areaKm2() * (1 + 1e-6),
        "The area "
            + Text.quoted(area.name())
            + " has a hole, which NRML cannot hold. Cut the area in two through the hole.");
    for (Area part : parts) {
      List<Place> ring = part.rings().get(0);
      openSource("areaSource", source);
      List.of("areaGeometry", "gml:Polygon", "gml:exterior", "gml:LinearRing").forEach(this::open);
      leaf("gml:posList", positions(ring.subList(0, ring.size() - 1)));
      close(3);
      layerAndRates(source, parts.size() == 1 ? 1 : part.areaKm2() / sum);
      distributions(source.style);
    }
  }

  private void fault(SeismicSource source) {
    Mechanism mechanism = source.style.mechanisms().get(0);
    openSource("simpleFaultSource", source);
    open("simpleFaultGeometry");
    open("gml:LineString");
    leaf("gml:posList", positions(surfaceTrace(source)));
    close(1);
    leaf("dip", Text.exact(mechanism.dipDegrees()));
    layerAndRates(source, 1);
    leaf("rake", Text.exact(rake(mechanism)));
    close(1);
  }

  /** NRML's trace is where the plane, carried on up the dip, meets the surface. */
  private static List<Place> surfaceTrace(SeismicSource fault) {
    if (fault.traceDepthKm() == 0) {
      return fault.trace;
    }
    double metres =
        1000
            * fault.traceDepthKm()
            / Math.tan(Math.toRadians(fault.style.mechanisms().get(0).dipDegrees()));
    return fault.trace.stream()
        .map(
            corner -> {
              Position start = fault.trace.get(0).seenFrom(corner);
              Position end = fault.trace.get(fault.trace.size() - 1).seenFrom(corner);
              double strike = Math.toRadians(start.azimuthDegrees(end));
              return corner.offsetBy(
                  new Position("", -metres * Math.cos(strike), metres * Math.sin(strike)));
            })
        .toList();
  }

  /** The engine wants ids that are short, unique and of ASCII letters, digits, - and _. */
  private void openSource(String tag, SeismicSource source) {
    String plain =
        Normalizer.normalize(source.name(), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9]+", "_");
    written++;
    open(
        tag,
        "id=\"" + plain.substring(0, Math.min(40, plain.length())) + "-" + written + "\"",
        "name=\"" + escaped(source.name()) + "\"",
        REGION);
  }

  /** Ends the geometry. */
  private void layerAndRates(SeismicSource source, double share) {
    leaf("upperSeismoDepth", Text.exact(source.style.topKm()));
    leaf("lowerSeismoDepth", Text.exact(source.style.bottomKm()));
    close(1);
    leaf("magScaleRel", Objects.requireNonNull(NrmlReader.SCALINGS.get(source.style.scaling())));
    leaf("ruptAspectRatio", Text.exact(source.style.aspectRatio()));
    Magnitudes law = source.magnitudes();
    if (law.isLaw()) {
      empty(
          "truncGutenbergRichterMFD",
          pair("aValue", law.a + Math.log10(share)),
          pair("bValue", law.b),
          pair("minMag", law.minimum()),
          pair("maxMag", law.maximum()));
      return;
    }
    List<Magnitudes.Bin> bins = law.listed();
    Require.that(
        law.rateAbove(0) > 0,
        "All rates of "
            + Text.quoted(source.name())
            + " are zero, which NRML does not allow. Leave it out.");
    double step =
        Math.rint(1e9 * (law.maximum() - law.minimum()) / Math.max(1, bins.size() - 1)) / 1e9;
    boolean even =
        step > 0
            && IntStream.range(0, bins.size())
                .allMatch(
                    i -> Math.abs(bins.get(i).magnitude() - law.minimum() - i * step) < 1e-12);
    if (even) {
      open("incrementalMFD", pair("minMag", law.minimum()), pair("binWidth", step));
    } else {
      open("arbitraryMFD");
    }
    leaf("occurRates", joined(bins.stream().mapToDouble(bin -> share * bin.rate())));
    if (!even) {
      leaf("magnitudes", joined(bins.stream().mapToDouble(Magnitudes.Bin::magnitude)));
    }
    close(1);
  }

  /** Ends the source. */
  private void distributions(RuptureStyle style) {
    weighted(
        "nodalPlane",
        style.mechanisms(),
        Mechanism::weight,
        m ->
            String.join(
                " ",
                pair("strike", m.strikeDegrees() % 360),
                pair("dip", m.dipDegrees()),
                pair("rake", rake(m))));
    weighted("hypoDepth", style.depths(), RuptureStyle.Depth::weight, d -> pair("depth", d.km()));
    close(1);
  }

  /** The engine refuses a weight of zero and a repeated entry. */
  private <T> void weighted(
      String tag, List<T> entries, ToDoubleFunction<T> weight, Function<T, String> attributes) {
    open(tag + "Dist");
    entries.stream()
        .filter(entry -> weight.applyAsDouble(entry) > 0)
        .collect(
            Collectors.groupingBy(attributes, LinkedHashMap::new, Collectors.summingDouble(weight)))
        .forEach((entry, sum) -> empty(tag, pair("probability", Math.min(1, sum)), entry));
    close(1);
  }

  private static double rake(Mechanism mechanism) {
    return mechanism.rakeDegrees() == -180 ? 180 : mechanism.rakeDegrees();
  }

  private static String positions(List<Place> places) {
    return joined(
        places.stream()
            .flatMapToDouble(
                p -> DoubleStream.of(Longitudes.near(p.longitude(), 0), p.latitude())));
  }

  private static String joined(DoubleStream numbers) {
    return numbers.mapToObj(Text::exact).collect(Collectors.joining(" "));
  }

  private static String pair(String key, double value) {
    return key + "=\"" + Text.exact(value) + "\"";
  }

  /** What XML cannot hold at all becomes a space. */
  private static String escaped(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                "&<>\"\t\n\r\u00A0".indexOf(c) >= 0
                    ? "&#" + c + ";"
                    : c < ' ' || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF
                        ? " "
                        : Character.toString(c))
        .collect(Collectors.joining());
  }

  private void open(String tag, String... attributes) {
    line("<" + (tag + " " + String.join(" ", attributes)).strip() + ">");
    opened.push(tag);
  }

  private void close(int count) {
    for (int i = 0; i < count; i++) {
      line("</" + opened.pop() + ">");
    }
  }

  private void leaf(String tag, String text) {
    line("<" + tag + ">" + text + "</" + tag + ">");
  }

  private void empty(String tag, String... attributes) {
    line("<" + tag + " " + String.join(" ", attributes) + "/>");
  }

  private void line(String text) {
    xml.append("  ".repeat(opened.size())).append(text).append('\n');
  }
}
