package org.groundnote.hvsr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Outcomes;
import org.groundnote.core.internal.Parallel;
import org.groundnote.plot.CurveSet;
import org.groundnote.waveform.Recording;

/** The mean H/V curves of many sites. */
public final class HvsrCurves {
  private HvsrCurves() {}

  /** A curve for each station of a recording. */
  public static CurveSet compute(Recording noise, HvsrSettings settings) {
    return compute(
        noise.stations(),
        station ->
            Recording.of(
                    noise.traces().stream()
                        .filter(trace -> trace.station().equals(station))
                        .toList())
                .withProvenance(noise.provenance(), List.of()),
        settings);
  }

  /**
   * A curve for each site, whose record is fetched when its turn comes and then let go. A site that
   * fails is left out with a warning, unless all do.
   */
  public static CurveSet compute(
      List<String> sites, Function<String, Recording> noise, HvsrSettings settings) {
    Outcomes<Curve> done = new Outcomes<>();
    Parallel.map(
            "H/V",
            sites.size(),
            i -> Outcomes.of(sites.get(i), () -> curve(sites.get(i), noise, settings)))
        .forEach(done::addAll);
    var curves = new ArrayList<>(done.some());
    if (!done.warnings().isEmpty()) {
      // A set takes its warnings from its curves.
      Curve first = curves.get(0);
      curves.set(
          0,
          first.withProvenance(
              first.provenance(),
              Stream.concat(done.warnings().stream(), first.warnings().stream()).toList()));
    }
    return CurveSet.of("Noise H/V", curves);
  }

  private static Curve curve(
      String site, Function<String, Recording> noise, HvsrSettings settings) {
    HvsrResult result = Hvsr.compute(noise.apply(site), settings);
    return result
        .curve()
        .withLabel(site)
        .withProvenance(
            result.provenance(),
            result.warnings().stream().map(warning -> site + ": " + warning).toList());
  }
}
