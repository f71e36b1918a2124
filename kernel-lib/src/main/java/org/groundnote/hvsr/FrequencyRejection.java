package org.groundnote.hvsr;

import java.util.ArrayList;
import java.util.List;
import org.groundnote.core.internal.Lognormal;
import org.groundnote.core.internal.Text;
import org.jspecify.annotations.Nullable;

/** The frequency-domain window rejection of Cox et al. (2020). A rejected window never returns. */
final class FrequencyRejection {
  private static final int MOST_ROUNDS = 50;

  /** It ends when a round changes the distance by under this share and ln sigma by under this. */
  private static final double SETTLED = 0.01;

  /** The windows' peaks, and the distance from their median to the peak of the mean curve. */
  private record State(WindowPeaks peaks, double distanceHz) {}

  private FrequencyRejection() {}

  static List<HvsrWindow> apply(List<HvsrWindow> all, Rejection rule, HvsrSettings settings) {
    List<HvsrWindow> windows = reject(all, rule, 0, Double.POSITIVE_INFINITY);
    State before = state(windows, settings);
    for (int round = 0;
        round < MOST_ROUNDS && before != null && before.peaks.lnStd() > 1e-12;
        round++) {
      double spread = Math.exp(rule.values.get(0) * before.peaks.lnStd());
      windows =
          reject(windows, rule, before.peaks.medianHz() / spread, before.peaks.medianHz() * spread);
      State after = state(windows, settings);
      if (after == null
          || before.distanceHz == 0
          || (Math.abs(after.distanceHz / before.distanceHz - 1) < SETTLED
              && Math.abs(after.peaks.lnStd() - before.peaks.lnStd()) < SETTLED)) {
        break;
      }
      before = after;
    }
    return windows;
  }

  private static List<HvsrWindow> reject(
      List<HvsrWindow> windows, Rejection rule, double lowHz, double highHz) {
    var screened = new ArrayList<HvsrWindow>();
    for (HvsrWindow window : windows) {
      double peakHz = window.peakHz();
      if (!window.kept() || (peakHz > lowHz && peakHz < highHz)) {
        screened.add(window);
      } else {
        String finding =
            Double.isNaN(peakHz)
                ? "no peak in the search band"
                : Text.number(peakHz)
                    + " Hz is outside "
                    + Text.number(lowHz)
                    + " to "
                    + Text.number(highHz)
                    + " Hz";
        screened.add(window.rejectedBy(rule.toString(), finding));
      }
    }
    return screened;
  }

  private static @Nullable State state(List<HvsrWindow> windows, HvsrSettings settings) {
    List<HvsrWindow> kept = windows.stream().filter(HvsrWindow::kept).toList();
    if (kept.isEmpty()) {
      return null;
    }
    WindowPeaks peaks = WindowPeaks.of(kept.stream().mapToDouble(HvsrWindow::peakHz)).orElseThrow();
    double[] frequenciesHz = kept.get(0).frequenciesHz;
    int top =
        PeakSearch.highest(
            frequenciesHz,
            new Lognormal(kept.stream().map(w -> w.lnValues).toList()).median(),
            settings);
    return new State(peaks, top < 0 ? 0 : Math.abs(peaks.medianHz() - frequenciesHz[top]));
  }
}
