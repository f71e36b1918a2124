package org.groundnote.io.internal.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;

/** SEG-2 (Pullan 1990). Samples stay as stored, and each channel is named by its number. */
final class Seg2 implements WaveformFormat {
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
    Instant start =
        Starts.parse(
            source,
            (general.getOrDefault("ACQUISITION_DATE", "")
                    + " "
                    + general.getOrDefault("ACQUISITION_TIME", ""))
                .strip(),
            Dates.Order.DAY_FIRST);
    var traces = new ArrayList<Trace>();
    var factors = new HashSet<String>();
    var delays = new TreeSet<Double>();
    long stored = 0;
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
      stored += 2L * samples.length;
      Require.that(stored <= file.limit(), "Its traces claim more samples than it can hold.");
      double interval =
          Header.firstNumber(own.getOrDefault("SAMPLE_INTERVAL", ""))
              .orElseThrow(() -> Require.error("A trace gives no SAMPLE_INTERVAL."));
      String direction = own.getOrDefault("REGISTRATION_DIRECTION", "");
      String id =
          Codes.id(
              "", "", "", count == 3 && !direction.isEmpty() ? direction : Integer.toString(i + 1));
      traces.add(
          Trace.of(id, start, Rates.fromInterval(interval, Rates.FLOAT_TOLERANCE), samples)
              .withUnit(Unit.COUNTS));
      factors.add(own.getOrDefault("DESCALING_FACTOR", ""));
      Header.firstNumber(own.getOrDefault("DELAY", "")).stream()
          .filter(delay -> delay != 0)
          .forEach(delays::add);
    }
    if (factors.size() > 1) {
      source.warn(
          "its channels have different DESCALING_FACTORs, which are not applied. Their amplitudes"
              + " cannot be compared.");
    }
    if (!delays.isEmpty()) {
      source.warn(
          "its DELAY of "
              + Text.exact(delays.first())
              + " s from the trigger is not in the start time.");
    }
    return traces;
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
