package org.groundnote.io.internal.formats;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.core.internal.Text;
import org.groundnote.waveform.Orientation;
import org.groundnote.waveform.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Where an accelerometer points, and the channel code that says so: Z, N, E, or else the azimuth in
 * three digits. Horizontals of unknown azimuth are 1 and 2.
 */
record Direction(String channel, @Nullable Orientation orientation) {
  static final Direction UP = new Direction("Z", new Orientation(0, -90));
  static final Direction DOWN = new Direction("Z", new Orientation(0, 90));

  private static final Pattern DEGREES = Pattern.compile("(\\d{1,3})(DEG(REES)?)?");
  private static final Pattern BEARING = Pattern.compile("([NS])(\\d{1,2})([EW])");

  /** From a label such as {@code 360 Deg}, {@code S74E}, {@code Up}, {@code N-S} or {@code H1}. */
  static Direction of(String label) {
    String plain = label.toUpperCase(Locale.ROOT).replaceAll("[\\s-]", "");
    Matcher degrees = DEGREES.matcher(plain);
    if (degrees.matches() && Integer.parseInt(degrees.group(1)) <= 360) {
      return azimuth(Integer.parseInt(degrees.group(1)));
    }
    Matcher bearing = BEARING.matcher(plain);
    if (bearing.matches()) {
      int eastward = Integer.parseInt(bearing.group(2)) * (bearing.group(3).equals("E") ? 1 : -1);
      return azimuth(bearing.group(1).equals("N") ? eastward : 180 - eastward);
    }
    return switch (plain) {
      case "UP", "U", "UD", "V", "Z", "VERT", "VERTICAL" -> UP;
      case "DOWN", "DWN", "DN" -> DOWN;
      case "N", "NS", "NORTH" -> azimuth(0);
      case "E", "EW", "WE", "EAST" -> azimuth(90);
      case "S", "SOUTH" -> azimuth(180);
      case "W", "WEST" -> azimuth(270);
      case "H1", "L", "LONG" -> new Direction("1", null);
      case "H2", "T", "TRAN" -> new Direction("2", null);
      // The mark keeps a last letter from passing for a component.
      default -> new Direction(plain.isEmpty() ? "" : plain + "_", null);
    };
  }

  static Direction azimuth(double degrees) {
    int whole = Math.floorMod(Math.round(degrees), 360);
    return new Direction(
        whole == 0 ? "N" : whole == 90 ? "E" : Text.format("%03d", whole),
        new Orientation(degrees, 0));
  }

  Trace orient(Trace trace) {
    return orientation == null ? trace : trace.withOrientation(orientation);
  }
}
