package org.groundnote.io.internal.formats;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.waveform.Orientation;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.ChannelCodes;

/** GSE2 waveforms, as integers or in the six-bit compression CM6. Samples stay in counts. */
final class Gse2 implements WaveformFormat {
  private static final Pattern START = Pattern.compile("(?m)^(?=WID2 )");
  private static final Pattern DATA =
      Pattern.compile("(?ms)^DAT2 *\\n(.*?)(?:^CHK2 +(-?\\d+)\\s|\\z)");
  private static final String SIX_BITS =
      "+-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  private static final int CHECKSUM_MODULUS = 100_000_000;

  @Override
  public String name() {
    return "GSE2";
  }

  @Override
  public boolean recognises(Source source) {
    return START.matcher(source.head()).find();
  }

  @Override
  public List<Trace> read(Source source) {
    return START
        .splitAsStream(source.text())
        .filter(section -> section.startsWith("WID2 "))
        .map(section -> trace(source, section))
        .toList();
  }

  private static Trace trace(Source source, String section) {
    String wid = Text.format("%-105s", section.lines().findFirst().orElseThrow());
    Matcher data = DATA.matcher(section);
    Require.that(data.find(), "It has no DAT2 line.");
    String packing = wid.substring(44, 47);
    Require.that(
        packing.equals("CM6") || packing.equals("INT"),
        "Its samples are packed as " + Text.quoted(packing) + "; only CM6 and INT are read.");
    double[] values =
        packing.equals("CM6")
            ? unpack(data.group(1))
            : NumberText.scan(data.group(1), 0, data.group(1).length());
    double[] samples =
        Arrays.copyOf(
            values,
            Samples.available(
                source, Long.parseLong(wid.substring(48, 56).strip()), values.length));
    if (data.group(2) == null) {
      source.warn("it has no checksum, so its samples are unchecked.");
    } else {
      long sum =
          DoubleStream.of(samples)
              .mapToLong(v -> (long) v)
              .reduce(0, (total, v) -> (total + v % CHECKSUM_MODULUS) % CHECKSUM_MODULUS);
      Require.that(
          Math.abs(sum) == Math.abs(Long.parseLong(data.group(2))),
          "Its samples do not add up to its checksum, so it is damaged.");
    }
    String network =
        section
            .lines()
            .limit(3)
            .filter(line -> line.startsWith("STA2 "))
            .findFirst()
            .map(line -> line.substring(5, Math.min(14, line.length())))
            .orElse("");
    Instant start = Starts.parse(source, wid.substring(5, 28), Dates.Order.UNKNOWN);
    Trace trace =
        Trace.of(
                Codes.id(network, wid.substring(29, 34), "", wid.substring(35, 38)),
                start,
                Numbers.plain(wid.substring(57, 68).strip()),
                samples)
            .withUnit(Unit.COUNTS);
    // Both angles are -1 where they do not apply, and many writers leave them at zero.
    double azimuth = Numbers.plain(wid.substring(95, 100).strip());
    boolean level =
        Numbers.plain(wid.substring(101, 105).strip()) == 90
            && !ChannelCodes.component(trace.channel()).equals("Z");
    return level && azimuth >= 0 ? trace.withOrientation(new Orientation(azimuth, 0)) : trace;
  }

  /**
   * Second differences. In each character, bit 5 says that more follow; bit 4 of the first is a
   * sign.
   */
  private static double[] unpack(String text) {
    var samples = DoubleStream.builder();
    int slope = 0;
    int sample = 0;
    int size = 0;
    int sign = 0;
    for (int i = 0; i < text.length(); i++) {
      int bits = SIX_BITS.indexOf(text.charAt(i));
      if (bits < 0) {
        Require.that(text.charAt(i) <= ' ', "Its samples hold a character that CM6 does not use.");
        continue;
      }
      size = sign == 0 ? bits & 15 : (size << 5) | (bits & 31);
      sign = sign != 0 ? sign : (bits & 16) == 0 ? 1 : -1;
      if ((bits & 32) == 0) {
        slope += sign * size;
        sample += slope;
        samples.add(sample);
        sign = 0;
      }
    }
    return samples.build().toArray();
  }
}
