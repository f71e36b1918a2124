package org.groundnote.io.internal;

import static org.groundnote.io.internal.CurveFields.GROUP;
import static org.groundnote.io.internal.CurveFields.HV;
import static org.groundnote.io.internal.CurveFields.OTHER_AXIS;
import static org.groundnote.io.internal.CurveFields.PHASE;
import static org.groundnote.io.internal.CurveFields.SLOWNESS;
import static org.groundnote.io.internal.CurveFields.VALUE;
import static org.groundnote.io.internal.CurveFields.VELOCITY;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.io.internal.table.TypedTable.Row;

/** Reads a curve from a table, or from what Geopsy, hvsrpy or Grilla export. */
public final class CurveReader {
  private CurveReader() {}

  public static Curve read(Path path) {
    return read(path, TableSettings.defaults());
  }

  /** A period or wavelength becomes frequency. Any other abscissa stays what it is. */
  public static Curve read(Path path, TableSettings settings) {
    var file =
        new CurveTable(path, "readCurve", settings, List.of(HV, PHASE, VELOCITY, GROUP, SLOWNESS));
    if (file.needsVelocity()) {
      return DispersionReader.read(file);
    }
    TypedTable table = file.table;
    if (file.columns.axis.equals(OTHER_AXIS)) {
      questionAxis(table);
    }
    NavigableMap<Double, Row> points = file.points(row -> Double.NaN);
    List<Row> rows = List.copyOf(points.values());
    double[] y = rows.stream().mapToDouble(row -> row.number(file.columns.value)).toArray();
    Quantity quantity = quantity(file);
    return file.finish(
        Curve.of(
            file.abscissa(), points.keySet().stream().mapToDouble(x -> x).toArray(), quantity, y),
        new CurveBounds(file.columns, quantity.unit(), rows, y).find(),
        DispersionReader.isLove(file));
  }

  private static void questionAxis(TypedTable table) {
    int column = table.indexOf(OTHER_AXIS);
    if (Field.of("map-axis").fits(table.header(column))) {
      throw table.error(
          table.label(column)
              + " is a position, so its rows are places and no curve. Use readTable, or if it is"
              + " the abscissa, say which as in "
              + table.callNaming(OTHER_AXIS, "distance (km)")
              + ".");
    }
    // A heading of our own, such as pga_g, leaves no doubt.
    if (!table.isNamed(OTHER_AXIS) && !table.header(column).matches("[a-z\\d]+(_[a-z\\d]+)+")) {
      table.source().doubt("it is a curve against " + table.label(column) + ", not frequency.");
    }
  }

  /** Whether the file is some program's H/V, whose heading says only "Average" or the like. */
  static boolean isHvExport(CurveTable file) {
    TypedTable table = file.table;
    return file.columns.value.equals(VALUE)
        && (file.head.contains("GEOPSY")
            || file.head.startsWith("# hvsrpy")
            || !table.where(c -> table.header(c).endsWith("hvsr curve 1")).isEmpty());
  }

  private static Quantity quantity(CurveTable file) {
    Field value = file.columns.value;
    boolean stated = file.table.statesUnit(value);
    if (value.equals(HV) || isHvExport(file)) {
      return new Quantity("H/V", "", false);
    }
    if (value.equals(VALUE)) {
      return CurveTable.quantity(file.columns.valueHeading(), false);
    }
    if (value.equals(SLOWNESS)) {
      return new Quantity("Slowness", stated ? "s/m" : "", false);
    }
    String name =
        DispersionReader.isGroup(file)
            ? "Group velocity"
            : value.equals(PHASE) ? "Phase velocity" : "Velocity";
    return new Quantity(name, stated ? "m/s" : "", false);
  }
}
