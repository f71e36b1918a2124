package org.groundnote.hvsr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Text;

/** Puts an H/V result, and the doubts about it, into words. */
final class HvsrSummary {
  /** SESAME's ten cycles in a window, and its advice on the number of windows. */
  private static final int FEWEST_CYCLES = 10;

  private static final int FEWEST_WINDOWS = 10;

  private HvsrSummary() {}

  static String text(HvsrResult hv) {
    var lines = new ArrayList<String>();
    if (hv.hasPeak()) {
      lines.add(
          "f₀ = "
              + Text.number(hv.f0())
              + " Hz, A₀ = "
              + Text.number(hv.a0())
              + " (peak of the mean curve)");
      lines.add(hv.sesame().verdict());
      hv.peaksOfWindows()
          .filter(peaks -> peaks.count() > 1)
          .ifPresent(peaks -> lines.add("Peaks of the windows: " + peaks));
      otherPeaks(hv).ifPresent(lines::add);
      if (hv.peaks().size() > 1) {
        lines.add("Other peaks: " + Text.list(hv.peaks().subList(1, hv.peaks().size()), 4));
      }
    } else {
      lines.add(noPeak(hv));
      if (hv.health.failed()) {
        lines.add(hv.health.failure());
      }
    }
    lines.add(method(hv) + "; " + hv.settings().horizontals() + " of the horizontals");
    lines.addAll(rejections(hv.windows()));
    hv.health.avoided().forEach(fault -> lines.add("Outside the kept windows: " + fault));
    hv.selfNoise().ifPresent(check -> lines.add(check.inWords()));
    return String.join("\n", lines);
  }

  /** Says so if a quarter of the kept windows have a peak that is higher than that of f0. */
  private static Optional<String> otherPeaks(HvsrResult hv) {
    List<HvsrWindow> kept = hv.keptWindows();
    double[] others =
        kept.stream()
            .filter(window -> Double.compare(window.peakHz(), hv.f0In(window)) != 0)
            .mapToDouble(HvsrWindow::peakHz)
            .sorted()
            .toArray();
    return 4 * others.length < kept.size()
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "In %d of %s another peak is higher, typically at %s Hz",
                others.length,
                Text.count(kept.size(), "kept window"),
                Text.number(others[others.length / 2], 2)));
  }

  static String method(HvsrResult hv) {
    HvsrSettings settings = hv.settings();
    return Text.format(
            "%d of %s of %s s kept; %s",
            hv.keptWindows().size(),
            Text.count(hv.windows().size(), "window"),
            Text.number(settings.windowSeconds(), 4),
            settings.smoothing())
        + (settings.hasSearchBand() ? "; search band " + settings.searchBand() : "");
  }

  static String noPeak(HvsrResult hv) {
    String where = hv.settings().hasSearchBand() ? " in " + hv.settings().searchBand() : "";
    return "No clear peak"
        + where
        + ": no maximum of the mean curve reaches "
        + Text.number(PeakSearch.LEAST_AMPLITUDE)
        + " and stands out from its surroundings.";
  }

  /** One line for each rule that rejected windows. */
  static List<String> rejections(List<HvsrWindow> windows) {
    var byRule = new LinkedHashMap<String, List<Integer>>();
    windows.stream()
        .filter(w -> !w.kept())
        .forEach(w -> byRule.computeIfAbsent(w.rule, rule -> new ArrayList<>()).add(w.index()));
    return byRule.entrySet().stream()
        .map(
            e ->
                "Rejected by "
                    + e.getKey()
                    + ": "
                    + (e.getValue().size() == 1 ? "window " : "windows ")
                    + Text.list(e.getValue(), 20))
        .toList();
  }

  static List<String> doubts(HvsrResult hv) {
    var doubts = new ArrayList<String>();
    hv.selfNoise().ifPresent(check -> doubts.addAll(check.doubts(hv)));
    int kept = hv.keptWindows().size();
    if (kept < FEWEST_WINDOWS) {
      doubts.add(
          "Only "
              + Text.count(kept, "window")
              + " kept of "
              + hv.windows().size()
              + " made, so the scatter is "
              + (kept == 1 ? "unknown" : "poorly known")
              + ". Record for longer, or shorten the windows.");
    }
    long flat = hv.windows().stream().filter(window -> window.rule.equals(Screening.FLAT)).count();
    if (flat > 0) {
      doubts.add(
          "A channel is flat in "
              + Text.count(flat, "window")
              + ", which may be a dropout or a filled gap.");
    }
    if (hv.hasPeak() && hv.f0() * hv.settings().windowSeconds() <= FEWEST_CYCLES) {
      doubts.add(
          "A window holds only "
              + Text.number(hv.f0() * hv.settings().windowSeconds(), 2)
              + " cycles of f₀. Use windows longer than "
              + Text.number(Math.ceil(FEWEST_CYCLES / hv.f0()))
              + " s.");
    }
    if (hv.settings().rejections().stream()
        .anyMatch(r -> r.kind == Rejection.Kind.FREQUENCY_DOMAIN)) {
      otherPeaks(hv)
          .ifPresent(
              other ->
                  doubts.add(
                      other
                          + ", and the rejection by peak frequency follows that one. Put"
                          + " withSearchBand around f₀."));
    }
    for (Peak peak : hv.peaks()) {
      if (peak.industrial()) {
        doubts.add(
            "The peak at "
                + Text.number(peak.frequencyHz())
                + " Hz stands on a narrow spectral line, so it is probably a machine. See"
                + " plotSpectra(), and avoid it with withSearchBand.");
      }
    }
    double[] mean = hv.statistics.median();
    int highest =
        IntStream.range(0, mean.length)
            .filter(i -> hv.settings().searches(hv.frequenciesHz[i]))
            .boxed()
            .max(Comparator.comparingDouble(i -> mean[i]))
            .orElse(0);
    if (mean[highest] > Math.max(2, hv.hasPeak() ? hv.a0() : 0)) {
      doubts.add(
          "The curve is highest ("
              + Text.number(mean[highest])
              + ") at "
              + Text.number(hv.frequenciesHz[highest])
              + " Hz, without a distinct peak there. A resonance may lie beyond the frequencies"
              + " searched, or the sensor may be tilting.");
    }
    return doubts;
  }
}
