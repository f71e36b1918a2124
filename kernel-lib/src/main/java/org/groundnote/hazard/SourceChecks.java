package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;

/** What is doubtful in a list of sources, whatever is computed from it. */
final class SourceChecks {
  /** How much larger than its fault a rupture may be due: 0.7 to 0.85 units of magnitude. */
  private static final double OVERSIZE = 5;

  /** All that makes a source's hazard, which its name and the order of its corners do not. */
  private record Identity(
      Object where, List<Double> law, List<Magnitudes.Bin> rates, RuptureStyle style) {}

  private SourceChecks() {}

  static List<String> warnings(List<SeismicSource> sources) {
    var warnings = new ArrayList<String>();
    var seen = new HashSet<Identity>();
    var repeated = new ArrayList<String>();
    var small = new ArrayList<String>();
    for (SeismicSource source : sources) {
      if (!seen.add(identity(source))) {
        repeated.add(Text.quoted(source.name()));
      }
      if (source.isFault() && ruptureKm2(source) > OVERSIZE * planeKm2(source)) {
        small.add(
            Text.format(
                "%s has %s km², and M %s needs about %s",
                Text.quoted(source.name()),
                Text.number(planeKm2(source), 2),
                Text.number(largest(source.magnitudes())),
                Text.number(ruptureKm2(source), 2)));
      }
    }
    if (!repeated.isEmpty()) {
      warnings.add(
          "A source repeats another's place, ruptures and rates, so its earthquakes count twice: "
              + Text.list(repeated, 6)
              + ". Give each once, and alternatives as branches of a LogicTree.");
    }
    if (!small.isEmpty()) {
      warnings.add(
          "A fault is too small for its largest earthquake, whose rupture is cut to fit: "
              + Text.list(small, 3)
              + ". Check the trace, the depths and the magnitude.");
    }
    return warnings;
  }

  private static Identity identity(SeismicSource source) {
    Magnitudes m = source.magnitudes();
    // The direction of a trace says to which side the fault dips.
    Object where =
        source.area == null
            ? List.of(
                source.trace.stream().map(SourceChecks::position).toList(),
                source.isFault() ? source.traceDepthKm() : 0)
            : corners(source);
    return new Identity(
        where, List.of(m.a, m.b, m.minimum(), m.maximum()), m.listed(), source.style);
  }

  private static Set<List<Double>> corners(SeismicSource source) {
    return source.outline().rings().stream()
        .flatMap(List::stream)
        .map(SourceChecks::position)
        .collect(Collectors.toSet());
  }

  private static List<Double> position(Place place) {
    return List.of(place.latitude(), place.longitude());
  }

  private static double largest(Magnitudes magnitudes) {
    return magnitudes.isLaw()
        ? magnitudes.maximum()
        : magnitudes.listed().stream()
            .filter(bin -> bin.rate() > 0)
            .mapToDouble(Magnitudes.Bin::magnitude)
            .max()
            .orElse(0);
  }

  private static double ruptureKm2(SeismicSource fault) {
    return Scaling.WELLS_COPPERSMITH.areaKm2(
        largest(fault.magnitudes()), fault.style.mechanisms().get(0).rakeDegrees());
  }

  private static double planeKm2(SeismicSource fault) {
    return fault.style.widestKm(fault.style.mechanisms().get(0))
        * IntStream.range(1, fault.trace.size())
            .mapToDouble(i -> fault.trace.get(i - 1).distanceKm(fault.trace.get(i)))
            .sum();
  }
}
