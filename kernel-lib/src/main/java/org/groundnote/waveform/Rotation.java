package org.groundnote.waveform;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.ChannelCodes;
import org.groundnote.waveform.internal.CommonSpan;
import org.groundnote.waveform.internal.HorizontalPair;
import org.groundnote.waveform.internal.ThreeComponents;

/** Turns the horizontals of every sensor in a recording. */
final class Rotation {
  private Rotation() {}

  /** Replaces each pair by the motion along an azimuth and 90° clockwise from it. */
  static List<Trace> rotate(
      Recording recording, double azimuthDegrees, String letters, Consumer<String> warn) {
    return eachPair(
        recording,
        pair -> {
          List<Channel> both = List.of(pair.first(), pair.second());
          ThreeComponents.requireAlike(both, ThreeComponents.nameOf(recording));
          List<CommonSpan> spans = CommonSpan.of(both);
          Require.that(
              !spans.isEmpty(),
              pair.first().id() + " and " + pair.second().id() + " do not overlap in time.");
          long lost =
              both.stream().flatMap(c -> c.traces().stream()).mapToLong(Trace::size).sum()
                  - 2 * spans.stream().mapToLong(CommonSpan::size).sum();
          if (lost > 0) {
            warn.accept(
                "Rotating "
                    + pair.first().sensor()
                    + "? dropped "
                    + Text.duration((double) lost / pair.first().first().sampleRateHz())
                    + " that only one horizontal covers.");
          }
          var turned = new ArrayList<Trace>();
          for (int i = 0; i < 2; i++) {
            for (CommonSpan span : spans) {
              turned.add(along(pair, span, azimuthDegrees + 90 * i, letters.charAt(i)));
            }
          }
          return turned;
        });
  }

  /** The trace, with its sign changed if it points straight down. */
  static Trace upward(Trace trace) {
    boolean down = trace.orientation().filter(o -> o.dipDegrees() == 90).isPresent();
    return down ? Processing.scaled(trace, -1).withOrientation(new Orientation(0, -90)) : trace;
  }

  /** Declares where the first of each pair points; the second is 90° clockwise from it. */
  static List<Trace> orient(Recording recording, double azimuthDegrees) {
    return eachPair(
        recording,
        pair ->
            Stream.concat(
                    pair.first().traces().stream()
                        .map(t -> t.withOrientation(new Orientation(azimuthDegrees, 0))),
                    pair.second().traces().stream()
                        .map(t -> t.withOrientation(new Orientation(azimuthDegrees + 90, 0))))
                .toList());
  }

  private static Trace along(
      HorizontalPair pair, CommonSpan span, double azimuthDegrees, char letter) {
    double[] weights = pair.weightsAlong(azimuthDegrees);
    DoubleBuffer first = span.samples(0);
    DoubleBuffer second = span.samples(1);
    Trace model = span.trace(0);
    return model
        .withSamples(
            span.timeOf(0),
            model.sampleRateHz(),
            span.size(),
            out -> Arrays.setAll(out, i -> weights[0] * first.get(i) + weights[1] * second.get(i)))
        .withChannel(ChannelCodes.instrument(model.channel()) + letter)
        .withOrientation(new Orientation(azimuthDegrees, 0))
        .withPadded(
            pads(span, 0, weights[0])
                .flatMap(one -> pads(span, 1, weights[1]).map(one::plus))
                .orElse(null));
  }

  private static Optional<Padded> pads(CommonSpan span, int channel, double weight) {
    Trace trace = span.trace(channel);
    long first =
        Math.round(Times.secondsBetween(trace.start(), span.timeOf(0)) * trace.sampleRateHz());
    return trace.padded().map(pads -> pads.from((int) first).scaled(weight));
  }

  private static List<Trace> eachPair(
      Recording recording, Function<HorizontalPair, List<Trace>> change) {
    var traces = new ArrayList<Trace>();
    boolean found = false;
    for (List<Channel> sensor : ThreeComponents.bySensor(Channel.of(recording.traces()))) {
      var others = new ArrayList<>(sensor);
      Optional<HorizontalPair> pair = HorizontalPair.find(sensor);
      if (pair.isPresent()) {
        found = true;
        traces.addAll(change.apply(pair.get()));
        others.removeAll(List.of(pair.get().first(), pair.get().second()));
      }
      others.forEach(channel -> traces.addAll(channel.traces()));
    }
    Require.that(
        found, "There is no pair of horizontals among " + Text.list(recording.ids(), 8) + ".");
    return traces;
  }
}
