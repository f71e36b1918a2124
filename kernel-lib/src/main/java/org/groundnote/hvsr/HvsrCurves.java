package org.groundnote.hvsr;

import java.util.List;
import java.util.function.Function;
import org.groundnote.core.GroundnoteException;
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

  /** A curve for each site, whose record is fetched when its turn comes and then let go. */
  public static CurveSet compute(
      List<String> sites, Function<String, Recording> noise, HvsrSettings settings) {
    return CurveSet.of(
        "Noise H/V",
        Parallel.map(
            "H/V",
            sites.size(),
            i -> {
              String site = sites.get(i);
              try {
                HvsrResult result = Hvsr.compute(noise.apply(site), settings);
                return result
                    .curve()
                    .withLabel(site)
                    .withProvenance(
                        result.provenance(),
                        result.warnings().stream().map(warning -> site + ": " + warning).toList());
              } catch (GroundnoteException e) {
                throw new GroundnoteException(site + ": " + e.getMessage(), e);
              }
            }));
  }
}
