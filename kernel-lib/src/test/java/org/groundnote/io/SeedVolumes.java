package org.groundnote.io;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Text;

/**
 * A made-up dataless SEED volume. Its channel HHZ holds its own stages, and HH1 refers to the same
 * in the dictionary: a sensor, a digitiser and a decimating FIR filter.
 */
final class SeedVolumes {
  private static final int RECORD_BYTES = 256;
  private static final String SENSOR =
      "001002"
          + numbers(12, 1.2, 1)
          + "002"
          + numbers(12, 0, 0, 0, 0, 0, 0, 0, 0)
          + "002"
          + numbers(12, -0.6, 0.8, 0, 0, -0.6, -0.8, 0, 0);
  private static final String DIGITISER = "00200300000000";
  private static final String FIR = "B0030030003" + numbers(14, 0.1, 0.25, 0.3);

  private SeedVolumes() {}

  private static String numbers(int width, double... values) {
    String format = "%" + width + "." + (width - (width == 10 ? 6 : 7)) + "E";
    return DoubleStream.of(values)
        .mapToObj(v -> String.format(Locale.ROOT, format, v))
        .collect(Collectors.joining());
  }

  private static String blockette(int type, String content) {
    return Text.format("%03d%04d%s", type, content.length() + 7, content);
  }

  private static String gain(double value) {
    return numbers(12, value, 1) + "00";
  }

  private static String decimation(int factor) {
    return numbers(10, 200) + "0000" + factor + "00000" + numbers(11, 0, 0);
  }

  private static String channel(String code, String azimuthAndDip) {
    return blockette(
        52,
        "00"
            + code
            + "0000001~001002+40.500000+015.800000+0700.0012.5"
            + azimuthAndDip
            + "000109"
            + numbers(10, 100, 0)
            + "0000CG~2021,032,10~~N");
  }

  /** Blockettes run on from record to record. */
  private static String records(int first, char type, List<String> blockettes) {
    int room = RECORD_BYTES - 8;
    var content = new StringBuilder();
    for (String blockette : blockettes) {
      int left = room - content.length() % room;
      content.append(" ".repeat(left < 7 ? left : 0)).append(blockette);
    }
    content.append(" ".repeat(Math.floorMod(-content.length(), room)));
    var records = new StringBuilder();
    for (int i = 0; i * room < content.length(); i++) {
      records.append(Text.format("%06d%c%c", first + i, type, i == 0 ? ' ' : '*'));
      records.append(content, i * room, (i + 1) * room);
    }
    return records.toString();
  }

  static String text() {
    String volume =
        records(
            1,
            'V',
            List.of(
                blockette(10, "02.4082021,001~2030,001~2021,001~own~~"),
                blockette(11, "001P1   000006")));
    volume +=
        records(
            2,
            'A',
            List.of(
                blockette(30, "Made up~000105001F1~"),
                blockette(33, "001Made up~"),
                blockette(34, "001M/S~Velocity~"),
                blockette(34, "002V~Volts~"),
                blockette(34, "003COUNTS~Counts~"),
                blockette(41, "0001F~" + FIR),
                blockette(43, "0002S~B" + SENSOR),
                blockette(44, "0003D~D" + DIGITISER),
                blockette(47, "0004R~" + decimation(1)),
                blockette(47, "0005R~" + decimation(2)),
                blockette(48, "0006G~" + gain(200)),
                blockette(48, "0007G~" + gain(1e6)),
                blockette(48, "0008G~" + gain(1))));
    String overall = blockette(58, "00" + gain(2e8));
    return volume
        + records(
            volume.length() / RECORD_BYTES + 1,
            'S',
            List.of(
                blockette(50, "P1   +40.500000+015.800000+0700.00002000Own~0013210102021,001~~NXX"),
                channel("HHZ", "000.0-90.0"),
                blockette(53, "B01" + SENSOR),
                blockette(58, "01" + gain(200)),
                blockette(54, "D02" + DIGITISER),
                blockette(57, "02" + decimation(1)),
                blockette(58, "02" + gain(1e6)),
                blockette(61, "03F~" + FIR),
                blockette(57, "03" + decimation(2)),
                blockette(58, "03" + gain(1)),
                overall,
                channel("HH1", "035.0+00.0"),
                blockette(60, "03" + "010200020006" + "0203000300040007" + "0303000100050008"),
                overall));
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
