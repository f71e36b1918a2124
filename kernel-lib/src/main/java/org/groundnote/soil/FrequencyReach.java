package org.groundnote.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Text;
import org.groundnote.signal.internal.Fft;
import org.groundnote.waveform.Trace;

/** Whether the record, the sublayers and the padding reach the frequencies that matter. */
final class FrequencyReach {
  /** The share of a record's energy that may lie beyond what is carried. */
  private static final double MOST_LOST = 0.1;

  /** Under 5 % damping, a fifth of the amplitude is left after so many periods. */
  private static final double FEWEST_RINGING_PERIODS = 5;

  private FrequencyReach() {}

  static List<String> doubts(List<Sublayer> column, Trace record, SoilSettings settings) {
    var doubts = new ArrayList<String>();
    double period = Sublayer.periodSeconds(column);
    double rate = record.sampleRateHz();
    String resonance = "The soil resonates near " + Text.number(1 / period, 2) + " Hz, ";
    if (1 / period > rate / 2) {
      doubts.add(
          resonance
              + "above the "
              + Text.number(rate / 2)
              + " Hz that the record can hold, so the result lacks its amplification.");
    }
    if (period > record.size() / rate) {
      doubts.add(resonance + "so the record ends before one period has passed. Use a longer one.");
    }
    double carriedHz = carriedHz(column, settings);
    if (carriedHz < rate / 2) {
      double lost = shareAbove(record, carriedHz);
      if (lost > MOST_LOST) {
        doubts.add(
            "This analysis carries motion up to "
                + Text.number(carriedHz)
                + " Hz, but "
                + Text.number(100 * lost, 2)
                + " % of the record's energy lies above that. "
                + (settings.sublayers
                    ? "Raise withMaximumFrequencyHz."
                    : "Leave out withoutSublayers, or raise withMaximumFrequencyHz."));
      }
    }
    if (settings.analysis == SoilSettings.Analysis.EQUIVALENT_LINEAR && isCoarse(column, period)) {
      doubts.add(
          "A sublayer takes up most of the soil, so one strain stands for all its depth. Leave out"
              + " withoutSublayers, or raise withMaximumFrequencyHz.");
    }
    if (settings.analysis != SoilSettings.Analysis.NONLINEAR
        && settings.fftLength > 0
        && wrapsAround(
            record, settings.fftLength, (int) (FEWEST_RINGING_PERIODS * period * rate))) {
      doubts.add(
          "The soil still rings at the end of the FFT, and that motion wraps around to the start."
              + " Leave out withFftLength, or raise it.");
    }
    return doubts;
  }

  /** Lumped masses follow a wave of four sublayers or more. Motion going down is tapered off. */
  private static double carriedHz(List<Sublayer> column, SoilSettings settings) {
    if (settings.analysis == SoilSettings.Analysis.NONLINEAR) {
      return column.stream()
          .mapToDouble(each -> each.vs() / (4 * each.thickness()))
          .min()
          .orElseThrow();
    }
    return settings.inputDepthM < column.get(column.size() - 1).top() - 1e-6
        ? settings.highestHz
        : Double.POSITIVE_INFINITY;
  }

  /** Soil too thin to be cut at the usual 25 Hz hardly strains. */
  private static boolean isCoarse(List<Sublayer> column, double period) {
    double usualSeconds = 0.2 / SoilSettings.defaults().highestHz;
    return column.stream()
        .filter(each -> !(each.material() instanceof Material.Elastic))
        .anyMatch(each -> each.thickness() / each.vs() > Math.max(period / 8, 2 * usualSeconds));
  }

  private static boolean wrapsAround(Trace record, int length, int ringing) {
    double[] samples = record.samples();
    double[] late =
        Arrays.copyOfRange(
            samples, Math.max(0, Math.min(samples.length, length - ringing)), samples.length);
    return StatUtils.sumSq(late) > MOST_LOST / 10 * StatUtils.sumSq(samples);
  }

  private static double shareAbove(Trace record, double frequencyHz) {
    int length = Fft.fastLength(record.size());
    double[] spectrum = Arrays.copyOf(record.samples(), 2 * Fft.bins(length));
    Fft.forward(spectrum, length);
    int first = 2 * (int) Math.ceil(frequencyHz * length / record.sampleRateHz());
    return StatUtils.sumSq(spectrum, first, spectrum.length - first) / StatUtils.sumSq(spectrum);
  }
}
