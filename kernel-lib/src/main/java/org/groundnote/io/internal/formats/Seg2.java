package org.groundnote.io.internal.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.StatedUnit;

/**
 * SEG-2 (Pullan 1990). A trace starts at the trigger plus its delay, and is named by its number.
 */
final class Seg2 implements WaveformFormat {
  /** A trace in counts, and what one count is in its unit, or else in millivolts; 0 if unknown. */
  private record Stored(Trace trace, double gain, StatedUnit unit) {}

  private static final int FIXED_PART = 32;
  private static final int TRACE_MARK = 0x4422;
  private static final int TWENTY_BIT = 3;

  @Override
  public String name() {
    return "SEG-2";
  }

  @Override
  public boolean recognises(Source source) {
    return (source.startsWith("\125\72") || source.startsWith("\72\125"))
        && source.head().isEmpty();
  }

  @Override
  public List<Trace> read(Source source) {
    ByteBuffer file =
        source.buffer(source.bytes()[0] == 0x55 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int count = file.getChar(6);
    Map<String, String> general =
        strings(
            file, FIXED_PART + file.getChar(4), Math.min(file.limit(), file.getInt(FIXED_PART)));
    Instant trigger = trigger(source, general);
    var stored = new ArrayList<Stored>();
    long bytes = 0;
    for (int i = 0; i < count; i++) {
      int at = file.getInt(FIXED_PART + 4 * i);
      if (at < 0
          || at > file.limit() - FIXED_PART
          || file.getChar(at) != TRACE_MARK
          || at + file.getChar(at + 2) >= file.limit()) {
        source.warn("it is damaged or cut short after " + i + " of its " + count + " traces.");
        break;
      }
      Map<String, String> own = strings(file, at + FIXED_PART, at + file.getChar(at + 2));
      double[] samples = samples(source, file, at);
      bytes += 2L * samples.length;
      Require.that(bytes <= file.limit(), "Its traces claim more samples than it can hold.");
      double interval =
          Header.firstNumber(own.getOrDefault("SAMPLE_INTERVAL", ""))
              .orElseThrow(() -> Require.error("A trace gives no SAMPLE_INTERVAL."));
      String direction = own.getOrDefault("REGISTRATION_DIRECTION", "");
      String id =
          Codes.id(
              "", "", "", count == 3 && !direction.isEmpty() ? direction : Integer.toString(i + 1));
      Instant start =
          trigger.equals(Instant.EPOCH) ? trigger : Times.plus(trigger, number(own, "DELAY", 0));
      double gain = number(own, "DESCALING_FACTOR", 0) / Math.max(1, number(own, "STACK", 1));
      stored.add(
          new Stored(
              Trace.of(id, start, Rates.fromInterval(interval, Rates.FLOAT_TOLERANCE), samples),
              gain,
              StatedUnit.parse(own.getOrDefault("SCALE_UNIT", ""))));
      if (trigger.equals(Instant.EPOCH) && i == 0 && number(own, "DELAY", 0) != 0) {
        source.warn("its DELAY of " + own.get("DELAY") + " s is not in the start time.");
      }
    }
    return descaled(source, stored);
  }

  /** Counts stay counts where one gain serves all channels and no unit of motion is stated. */
  private static List<Trace> descaled(Source source, List<Stored> stored) {
    boolean alike = stored.stream().map(Stored::gain).distinct().count() <= 1;
    boolean known = stored.stream().allMatch(channel -> channel.gain != 0);
    boolean motion = stored.stream().allMatch(channel -> StatedUnit.isMotion(channel.unit.unit()));
    if (!alike && !(known && motion)) {
      source.warn(
          known
              ? "its channels have different gains, so each was multiplied by its DESCALING_FACTOR."
                  + " The samples are in millivolts."
              : "only some of its channels have a DESCALING_FACTOR, so none was applied. Their"
                  + " amplitudes cannot be compared.");
    }
    return stored.stream()
        .map(
            channel ->
                (!known || (alike && !motion)
                        ? new StatedUnit(Unit.COUNTS, 1)
                        : motion
                            ? channel.unit.times(channel.gain)
                            : StatedUnit.UNKNOWN.times(channel.gain))
                    .toSi(channel.trace))
        .toList();
  }

  /** The stated UTC if there is one, else the recorder's clock in its stated zone. */
  private static Instant trigger(Source source, Map<String, String> general) {
    String utc =
        general.containsKey("ACQUISITION_DATE_UTC") && general.containsKey("ACQUISITION_TIME_UTC")
            ? "_UTC"
            : "";
    String date = general.getOrDefault("ACQUISITION_DATE" + utc, "");
    String text =
        String.join(
            " ",
            date,
            general.getOrDefault("ACQUISITION_TIME" + utc, ""),
            utc.isEmpty() && !date.isEmpty() ? general.getOrDefault("TIME_ZONE", "") : "");
    if (Starts.hasEitherOrder(date)) {
      source.warn("its date " + Text.quoted(date) + " was read with the day first.");
    }
    Instant start = Starts.parse(source, text, Starts.dayFirstIfPossible(date));
    return start.equals(Instant.EPOCH)
        ? start
        : Times.plus(start, 1e-6 * number(general, "ACQUISITION_TIME_MICROSECONDS" + utc, 0));
  }

  private static double number(Map<String, String> strings, String keyword, double otherwise) {
    return Header.firstNumber(strings.getOrDefault(keyword, "")).orElse(otherwise);
  }

  private static double[] samples(Source source, ByteBuffer file, int at) {
    int format = file.get(at + 12);
    Require.that(
        format >= 1 && format <= 5, "A trace has the unknown sample format " + format + ".");
    int data = at + file.getChar(at + 2);
    int bytes = file.limit() - data;
    double[] samples =
        new double
            [Samples.available(
                source,
                file.getInt(at + 8),
                format == TWENTY_BIT
                    ? bytes / 10 * 4
                    : bytes / (format == 1 ? 2 : format == 5 ? 8 : 4))];
    Arrays.setAll(
        samples,
        i ->
            switch (format) {
              case 1 -> file.getShort(data + 2 * i);
              case 2 -> file.getInt(data + 4 * i);
              case TWENTY_BIT -> twentyBit(file, data + i / 4 * 10, i % 4);
              case 4 -> file.getFloat(data + 4 * i);
              default -> file.getDouble(data + 8 * i);
            });
    return samples;
  }

  /** A group is one word of four exponents, then four mantissas in one's complement. */
  private static double twentyBit(ByteBuffer file, int group, int index) {
    int mantissa = file.getShort(group + 2 + 2 * index);
    return Math.scalb(
        (double) (mantissa < 0 ? mantissa + 1 : mantissa), file.getChar(group) >> (4 * index) & 15);
  }

  /** Each string is its length in two bytes, a keyword and a value. */
  private static Map<String, String> strings(ByteBuffer file, int from, int to) {
    var strings = new HashMap<String, String>();
    for (int at = from;
        at + 2 <= to && file.getChar(at) > 2 && at + file.getChar(at) <= to;
        at += file.getChar(at)) {
      byte[] bytes = new byte[file.getChar(at) - 2];
      file.get(at + 2, bytes);
      String[] parts =
          new String(bytes, StandardCharsets.ISO_8859_1)
              .replace('\0', ' ')
              .strip()
              .split("\\s+", 2);
      strings.put(parts[0].toUpperCase(Locale.ROOT), parts.length > 1 ? parts[1] : "");
    }
    return strings;
  }
}
