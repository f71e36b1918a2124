package org.groundnote.io.internal;

import java.util.List;
import org.groundnote.io.internal.table.Field;

/** The columns that a table of a curve may have. */
final class CurveFields {
  private static final double TURN = 2 * Math.PI;

  static final Field FREQUENCY =
      Field.of("frequency").unit("Hz", 1).unit("kHz", 1000).unit("rad/s", 1 / TURN);
  static final Field ANGULAR_FREQUENCY = Field.of("angular-frequency").unit("rad/s", 1);
  static final Field PERIOD = Field.of("period").unit("s", 1).unit("ms", 1e-3);
  static final Field WAVELENGTH = Field.of("wavelength").inMetres();
  static final Field WAVENUMBER = Field.of("wavenumber").unit("1/m", 1).unit("rad/m", 1 / TURN);
  static final Field LEVEL = Field.of("ground-motion-level");
  static final Field OTHER_AXIS = Field.of("other-axis");

  /** What can be turned into frequency, best first. */
  static final List<Field> AXES =
      List.of(FREQUENCY, PERIOD, ANGULAR_FREQUENCY, WAVELENGTH, WAVENUMBER);

  static final Field HV = Field.of("hv");
  static final Field PHASE = Field.of("phase-velocity").inMetresPerSecond();
  static final Field GROUP = Field.of("group-velocity").inMetresPerSecond();
  static final Field VELOCITY = Field.of("velocity").inMetresPerSecond();
  static final Field SLOWNESS = Field.of("slowness").unit("s/m", 1).unit("s/km", 1e-3);
  static final Field VALUE = Field.of("value");

  static final Field LOWER = Field.of("lower");
  static final Field UPPER = Field.of("upper");
  static final Field DEVIATION = Field.of("deviation");
  static final Field RELATIVE_DEVIATION = Field.of("deviation-relative");
  static final Field SPREAD_FACTOR = Field.of("deviation-factor");
  static final Field ERROR = Field.of("deviation-unstated");
  static final Field BOUNDS = Field.of("bounds");
  static final Field MODE = Field.of("mode");
  static final Field WAVE = Field.of("wave-type");
  static final Field VELOCITY_TYPE = Field.of("velocity-type");
  static final Field ROW_NUMBER = Field.of("row-number");

  /** The headings that show a line to be the header. */
  static final List<Field> CLUES =
      List.of(
          FREQUENCY,
          PERIOD,
          WAVELENGTH,
          WAVENUMBER,
          LEVEL,
          OTHER_AXIS,
          HV,
          PHASE,
          GROUP,
          VELOCITY,
          SLOWNESS,
          VALUE,
          LOWER,
          UPPER,
          DEVIATION,
          MODE);

  private CurveFields() {}
}
