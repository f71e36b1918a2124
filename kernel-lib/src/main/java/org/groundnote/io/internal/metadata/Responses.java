package org.groundnote.io.internal.metadata;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.waveform.ChannelEpoch;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.InstrumentResponse.Transfer;
import org.groundnote.waveform.Orientation;
import org.groundnote.waveform.internal.Stages;
import org.groundnote.waveform.internal.StatedUnit;

/** Multiplies a channel's stages, and says what is doubtful about them. */
final class Responses {
  private static final double SENSITIVITY_TOLERANCE = 0.05;

  private Responses() {}

  /** The epoch with this orientation, if it is one. */
  static ChannelEpoch oriented(ChannelEpoch epoch, double azimuth, double dip) {
    return Double.isFinite(azimuth) && Math.abs(dip) <= 90
        ? epoch.withOrientation(new Orientation(azimuth, dip))
        : epoch;
  }

  /**
   * The epoch with the product of its stages as its response, or with the reason why it has none.
   *
   * @param overall the stated sensitivity as a stage; its gain is NaN if none is stated
   */
  static ChannelEpoch complete(ChannelEpoch epoch, List<Stage> stages, Stage overall) {
    try {
      Require.that(
          !stages.isEmpty(), "They have no stages; ask the data centre for level=response.");
      String statedInput = units(List.of(overall), f -> f.inputUnit).findFirst().orElse("");
      String input = units(stages, f -> f.inputUnit).findFirst().orElse(statedInput);
      StatedUnit unit = StatedUnit.parse(input);
      Require.that(
          StatedUnit.isMotion(unit.unit()),
          "Its input, " + Text.quoted(input) + ", is not ground motion.");
      passRatesOn(stages);
      Transfer product =
          Stages.chain(
              stages.stream().map(stage -> stage.transfer(overall.gainHz)).toList(),
              1 / unit.factor());
      var response = InstrumentResponse.of(unit.unit(), product);
      Require.positive(
          "Its gain", response.amplitude(overall.gainHz > 0 ? overall.gainHz : 0.01, unit.unit()));
      StatedUnit stated = StatedUnit.parse(statedInput);
      return epoch
          .withResponse(response)
          .withDoubt(
              Stream.concat(
                      Stream.of(
                          overall.doubt,
                          gap(stages),
                          sensitivity(
                              response,
                              stages,
                              overall,
                              StatedUnit.isMotion(stated.unit()) ? stated : unit)),
                      stages.stream().map(stage -> stage.doubt))
                  .filter(doubt -> !doubt.isEmpty())
                  .collect(Collectors.joining(" ")));
    } catch (GroundnoteException e) {
      return epoch.withDoubt(String.valueOf(e.getMessage()));
    }
  }

  /** A digital stage that does not decimate may state no rate. */
  private static void passRatesOn(List<Stage> stages) {
    for (int i = 1; i < stages.size(); i++) {
      if (Double.isNaN(stages.get(i).rateHz)) {
        stages.get(i).rateHz = stages.get(i - 1).rateHz / stages.get(i - 1).decimation;
      }
    }
  }

  private static Stream<String> units(List<Stage> stages, Function<Filter, String> side) {
    return stages.stream()
        .flatMap(stage -> stage.filters.stream())
        .map(side)
        .filter(unit -> !unit.isEmpty());
  }

  private static String gap(List<Stage> stages) {
    return IntStream.range(1, stages.size())
        .filter(i -> stages.get(i).number > stages.get(i - 1).number + 1)
        .mapToObj(i -> "Its stage " + (stages.get(i - 1).number + 1) + " is missing.")
        .findFirst()
        .orElse("");
  }

  private static String sensitivity(
      InstrumentResponse response, List<Stage> stages, Stage overall, StatedUnit stated) {
    if (units(stages, f -> f.outputUnit).reduce((a, b) -> b).orElse("").matches("(?i)v|volts?")) {
      return "Its response ends in volts, so it lacks the digitiser.";
    }
    double ratio =
        response.amplitude(Math.max(1e-9, overall.gainHz), stated.unit())
            * stated.factor()
            / Math.abs(overall.gain);
    return Math.abs(ratio - 1) > SENSITIVITY_TOLERANCE
        ? "Its stages give "
            + Text.number(ratio)
            + " times its stated sensitivity; the stages were used."
        : "";
  }
}
