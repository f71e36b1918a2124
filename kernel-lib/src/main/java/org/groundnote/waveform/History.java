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
 * @param scale the factor by which they were multiplied since
 * @param highpassHz the highest corner so far, or 0
 * @param raw what the samples showed before the first step; null until then
 * @param warnings those of the recordings that the trace was taken from
 */
record History(
    String declaredUnit,
    double scale,
    double highpassHz,
    @Nullable Padded padded,
    @Nullable RawFaults raw,
    List<String> warnings)
    implements Serializable {
  static final History NONE = new History("", 1, 0, null, null, List.of());

  History declaredAs(String unit) {
    return new History(unit, 1, highpassHz, padded, raw, warnings);
  }

  History scaled(double factor) {
    return new History(declaredUnit, scale * factor, highpassHz, padded, raw, warnings);
  }

  History highpassed(double cornerHz) {
    return new History(declaredUnit, scale, Math.max(highpassHz, cornerHz), padded, raw, warnings);
  }

  History withRaw(@Nullable RawFaults raw) {
    return new History(declaredUnit, scale, highpassHz, padded, raw, warnings);
  }

  History withPadded(@Nullable Padded padded) {
    return new History(declaredUnit, scale, highpassHz, padded, raw, warnings);
  }

  History warned(List<String> more) {
    return new History(
        declaredUnit,
        scale,
        highpassHz,
        padded,
        raw,
        Stream.concat(warnings.stream(), more.stream()).distinct().toList());
  }

  /** The size of a unit in the one that the samples were converted from. */
  double inDeclaredUnit(String stated) {
    return StatedUnit.parse(stated).factor() / StatedUnit.parse(declaredUnit).factor();
  }

  /**
   * Whether the scaling was a conversion by hand to this unit, such as 9.81 or 9.8 from g to m/s²,
   * of samples that the reader had already converted.
   */
  boolean wasConvertedByHandTo(String stated) {
    double ratio = inDeclaredUnit(stated);
    return ratio != 1 && scale != 1 && Math.abs(scale * ratio - 1) < 0.03;
  }

  /** The warning for a second declaration of the same kind of motion, unless it is the same. */
  Optional<String> disagreement(Trace trace, String stated) {
    double factor = StatedUnit.parse(declaredUnit).factor();
    double ratio = inDeclaredUnit(stated);
    return ratio == 1
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "%s is already in %s%s, so withUnit(%s) left its samples as they are. If it was"
                    + " really in %s, use scaled(%s) on the recording instead.",
                trace.id(),
                trace.unit(),
                factor == 1 ? "" : ", converted from " + declaredUnit,
                Text.quoted(stated),
                stated,
                Text.number(ratio, 6)));
  }
}
