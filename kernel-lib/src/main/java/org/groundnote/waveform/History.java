package org.groundnote.waveform;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundnote.core.internal.Text;
import org.groundnote.waveform.internal.StatedUnit;
import org.jspecify.annotations.Nullable;

/**
 * What later steps must know of how a trace was made.
 *
 * @param declaredUnit the unit from which the samples were converted to SI; empty if none was
 * @param highpassHz the highest corner so far, or 0
 * @param raw what the samples showed before the first step; null until then
 * @param warnings those of the recordings that the trace was taken from
 */
record History(
    String declaredUnit,
    double highpassHz,
    @Nullable Padded padded,
    @Nullable RawFaults raw,
    List<String> warnings)
    implements Serializable {
  static final History NONE = new History("", 0, null, null, List.of());

  History declaredAs(String unit) {
    return new History(unit, highpassHz, padded, raw, warnings);
  }

  History highpassed(double cornerHz) {
    return new History(declaredUnit, Math.max(highpassHz, cornerHz), padded, raw, warnings);
  }

  History withRaw(@Nullable RawFaults raw) {
    return new History(declaredUnit, highpassHz, padded, raw, warnings);
  }

  History withPadded(@Nullable Padded padded) {
    return new History(declaredUnit, highpassHz, padded, raw, warnings);
  }

  History warned(List<String> more) {
    return new History(
        declaredUnit,
        highpassHz,
        padded,
        raw,
        Stream.concat(warnings.stream(), more.stream()).distinct().toList());
  }

  /** The warning for a second declaration of the same kind of motion, unless it is the same. */
  Optional<String> disagreement(Trace trace, String stated) {
    double factor = StatedUnit.parse(declaredUnit).factor();
    double ratio = StatedUnit.parse(stated).factor() / factor;
    return ratio == 1
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "%s is already in %s%s, so withUnit(%s) left its samples as they are. If you"
                    + " scaled it to convert it, remove that step. If it was really in %s, use"
                    + " scaled(%s) on the recording instead.",
                trace.id(),
                trace.unit(),
                factor == 1 ? "" : ", converted from " + declaredUnit,
                Text.quoted(stated),
                stated,
                Text.number(ratio, 6)));
  }
}
