package org.groundnote.waveform;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.TimeAxis;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.ThreeComponents;

/** The figure of a recording. */
final class RecordingFigures {
  private static final int MOST_CHANNELS = 12;

  private RecordingFigures() {}

  static Figure traces(Recording recording) {
    return traces(recording, List.of());
  }

  /** The traces with their faults marked. If not all channels fit, the faulty ones come first. */
  static Figure traces(Recording recording, List<Fault> faults) {
    var time = TimeAxis.of(recording.start(), recording.durationSeconds());
    List<Channel> all =
        ThreeComponents.bySensor(Channel.of(recording.traces())).stream()
            .flatMap(
                sensor -> sensor.stream().sorted(Comparator.comparingInt(c -> rank(c.component()))))
            .toList();
    Set<String> faulty = faults.stream().map(Fault::channel).collect(Collectors.toSet());
    List<Channel> shown =
        all.stream()
            .sorted(
                Comparator.comparing(c -> all.size() > MOST_CHANNELS && !faulty.contains(c.id())))
            .limit(MOST_CHANNELS)
            .toList();
    boolean oneSensor = ThreeComponents.bySensor(all).size() == 1;
    var charts = new ArrayList<Figure>();
    for (Channel channel : shown) {
      Style style =
          Style.plain().withWidth(0.8).withColor(Palette.color(rank(channel.component())));
      String unit = channel.first().unit() == Unit.UNKNOWN ? "" : channel.first().unit().toString();
      String code = channel.first().channel();
      String label =
          !oneSensor || code.isEmpty() ? unit : unit.isEmpty() ? code : code + " (" + unit + ")";
      Figure chart =
          Figure.of(Axis.linear(time.label()), Axis.linear(label))
              .withTitle(oneSensor ? "" : channel.id());
      for (Trace trace : channel.traces()) {
        chart =
            chart.signal(
                time.at(trace.start()),
                1 / trace.sampleRateHz() / time.unitSeconds(),
                trace.view(),
                style);
      }
      charts.add(marked(chart, channel, faults, time, recording.durationSeconds()));
    }
    String title =
        shown.size() < all.size()
            ? (faults.isEmpty() ? "The first " : "")
                + shown.size()
                + " of "
                + all.size()
                + " channels; select(...) shows others"
            : Text.list(recording.stations(), 6);
    int panelHeight = oneSensor ? 115 : 95;
    return Figure.stacked(charts.toArray(Figure[]::new))
        .withSize(760, Math.max(260, 80 + panelHeight * charts.size()))
        .withTitle(title)
        .withDataKind(recording.provenance().dataKind())
        .withAltText(
            "Traces of "
                + Text.list(recording.ids(), MOST_CHANNELS)
                + " over "
                + Text.duration(recording.durationSeconds())
                + ".");
  }

  private static Figure marked(
      Figure traces, Channel channel, List<Fault> faults, TimeAxis time, double seconds) {
    Figure chart = traces;
    // A spike gets a width that shows, and marks that would touch are drawn as one.
    double margin = seconds / time.unitSeconds() / 400;
    for (Fault.Kind kind : Fault.Kind.values()) {
      var bands = new ArrayList<double[]>();
      for (Fault fault : faults) {
        if (fault.kind() == kind && fault.channel().equals(channel.id())) {
          double from = Math.max(0, time.at(fault.from()) - margin);
          if (bands.isEmpty() || from > bands.get(bands.size() - 1)[1]) {
            bands.add(new double[] {from, from});
          }
          bands.get(bands.size() - 1)[1] = time.at(fault.to()) + margin;
        }
      }
      for (double[] band : bands) {
        chart =
            chart.verticalBand(
                band[0], band[1], Style.labelled(kind.noun()).withColor(colour(kind)));
      }
    }
    return chart;
  }

  private static Color colour(Fault.Kind kind) {
    return switch (kind) {
      case DEAD, STUCK, NOT_A_NUMBER -> Palette.GREY;
      case CLIPPED -> Palette.VERMILION;
      case SPIKE -> Palette.PURPLE;
      case STEP -> Palette.BLACK;
      case OFFSET -> Palette.SKY;
      case UNLIKE -> Palette.ORANGE;
    };
  }

  private static int rank(String component) {
    return switch (component) {
      case "N", "1", "R", "Y" -> 1;
      case "E", "2", "T", "X" -> 2;
      default -> 0;
    };
  }
}
