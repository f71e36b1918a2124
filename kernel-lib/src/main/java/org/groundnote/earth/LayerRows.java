package org.groundnote.earth;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.groundnote.core.internal.Gravity;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.io.internal.table.TypedTable.Row;

/** Reads a layer's velocities, density and damping from whichever columns its row fills. */
final class LayerRows {
  private static final double POUND_PER_CUBIC_FOOT = 0.45359237 / Math.pow(0.3048, 3);

  static final Field VP = Field.of("vp").inMetresPerSecond();
  static final Field VS = Field.of("vs").inMetresPerSecond();
  private static final Field VP_OVER_VS = Field.of("vp-over-vs");
  private static final Field POISSON = Field.of("poisson");
  static final Field DENSITY =
      Field.of("density")
          .unit("kg/m3", 1)
          .unit("g/cm3", 1000)
          .unit("pcf", POUND_PER_CUBIC_FOOT)
          .unit("kN/m3", 1000 / Gravity.G);
  private static final Field UNIT_WEIGHT =
      Field.of("unit-weight")
          .unit("kN/m3", 1)
          .unit("pcf", POUND_PER_CUBIC_FOOT * Gravity.G / 1000)
          .unit("g/cm3", Gravity.G)
          .unit("kg/m3", Gravity.G / 1000);
  static final Field QP = Field.of("qp");
  static final Field QS = Field.of("qs");
  private static final Field DAMPING =
      Field.of("layer-damping").unit("pct", 0.01).unit("fraction", 1);
  static final List<Field> FIELDS =
      List.of(VP, VS, VP_OVER_VS, POISSON, DENSITY, UNIT_WEIGHT, QP, QS, DAMPING);

  /** Geopsy's format has no infinite Q; this one damps by less than its output shows. */
  static final double ELASTIC_Q = 1e9;

  private static final double ASSUMED_VP_OVER_VS = 2;
  private static final double ASSUMED_DENSITY = 2000;

  private final TypedTable table;
  private boolean gradient;

  LayerRows(TypedTable table) {
    this.table = table;
    boolean ratio = table.has(VP_OVER_VS) || table.has(POISSON);
    if (!(table.has(VP) && ratio)) {
      table.require(VS);
    }
    if (!table.has(VP) && !ratio) {
      table
          .source()
          .warn(
              "it gives no Vp, so twice Vs was assumed. Rayleigh waves, P waves and H/V depend on"
                  + " it.");
    }
    if (!table.has(DENSITY) && !table.has(UNIT_WEIGHT)) {
      table
          .source()
          .warn(
              "it gives no density, so "
                  + Text.exact(ASSUMED_DENSITY)
                  + " kg/m³ was assumed throughout. Amplitudes depend on it.");
    }
    // Where these are not needed, they repeat what other columns say.
    Stream.of(VP_OVER_VS, POISSON, UNIT_WEIGHT, DAMPING)
        .map(table::indexOf)
        .forEach(table.unused()::excuse);
  }

  /** The rows of a log against depth, without the few at which a velocity was not measured. */
  static List<Row> measured(TypedTable table) {
    List<Row> gaps = table.rows().stream().filter(row -> !isWhole(table, row)).toList();
    if (gaps.isEmpty() || 2 * gaps.size() >= table.rows().size()) {
      return table.rows();
    }
    table.leaveOut(gaps, "no velocity");
    table
        .source()
        .doubt(
            "line "
                + Text.list(gaps.stream().map(Row::lineNumber).toList(), 5)
                + " lacks a velocity and was left out, so a neighbouring layer takes its place.");
    return table.rows().stream().filter(row -> isWhole(table, row)).toList();
  }

  /** Any two of Vs, Vp and their ratio, or Vs alone where the table has no more. */
  private static boolean isWhole(TypedTable table, Row row) {
    boolean ratio = row.has(VP_OVER_VS) || row.has(POISSON);
    return row.has(VS) ? row.has(VP) || ratio || !table.has(VP) : row.has(VP) && ratio;
  }

  /** A layer whose top and bottom differ gets their mean. */
  Layer layer(LayerDepths.Span span) {
    Layer top = layer(span.top(), span.thicknessM());
    Layer bottom = layer(span.bottom(), span.thicknessM());
    if (top.equals(bottom)) {
      return top;
    }
    if (!gradient) {
      gradient = true;
      table
          .source()
          .doubt(
              "from line "
                  + span.top().lineNumber()
                  + " on, values change within a layer. Each such layer has the mean of its top and"
                  + " bottom.");
    }
    return new Layer(
        span.thicknessM(),
        (top.vpMPerS() + bottom.vpMPerS()) / 2,
        (top.vsMPerS() + bottom.vsMPerS()) / 2,
        (top.densityKgPerM3() + bottom.densityKgPerM3()) / 2,
        2 / (1 / top.qp() + 1 / bottom.qp()),
        2 / (1 / top.qs() + 1 / bottom.qs()));
  }

  private Layer layer(Row row, double thicknessM) {
    double vs =
        gives(row, VS) || !gives(row, VP) ? row.number(VS) : row.number(VP) / ratio(row, VS);

    double density =
        table.has(UNIT_WEIGHT) && !row.has(DENSITY)
            ? 1000 * row.number(UNIT_WEIGHT) / Gravity.G
            : table.has(DENSITY) ? row.number(DENSITY) : ASSUMED_DENSITY;
    double vp = gives(row, VP) ? row.number(VP) : vs * ratio(row, VP);
    double qs = row.has(QS) ? row.number(QS) : 0.5 / damping(row);
    DoubleUnaryOperator elastic = q -> q >= ELASTIC_Q ? Double.POSITIVE_INFINITY : q;
    return new Layer(
        thicknessM,
        vp,
        vs,
        density,
        elastic.applyAsDouble(table.has(QP) ? row.numberOr(QP, ELASTIC_Q) : qs),
        elastic.applyAsDouble(qs));
  }

  /** Beside a ratio, a velocity of 0 or -999 is one that is not known. */
  private static boolean gives(Row row, Field velocity) {
    boolean ratio = row.has(VP_OVER_VS) || row.has(POISSON);
    return row.has(velocity) && !(ratio && velocity.equals(VP) && !(row.measured(velocity) > 0));
  }

  /** Vp/Vs, which is √((2 − 2ν) / (1 − 2ν)) for Poisson's ratio ν. */
  private double ratio(Row row, Field wanted) {
    if (row.has(VP_OVER_VS)) {
      return row.number(VP_OVER_VS);
    }
    if (row.has(POISSON)) {
      double nu = row.number(POISSON);
      if (!(nu > -1 && nu < 0.5)) {
        throw row.error("Poisson's ratio must be below 0.5, got " + Text.exact(nu) + ".");
      }
      return Math.sqrt((2 - 2 * nu) / (1 - 2 * nu));
    }
    if (Stream.of(VP, VP_OVER_VS, POISSON).anyMatch(table::has)) {
      throw row.error("the " + wanted.name() + " is missing.");
    }
    return ASSUMED_VP_OVER_VS;
  }

  private double damping(Row row) {
    double damping = row.numberOr(DAMPING, 0);
    if (damping < 0 || damping >= 0.5) {
      throw row.error(
          "a damping of "
              + Text.exact(damping)
              + " is no ratio from 0 to 0.5. If it is in per cent, call "
              + table.callNaming(DAMPING, "damping (%)")
              + ".");
    }
    return Math.abs(damping);
  }

  /** For a fault that suggests a wrong unit, the call that states all such units at once. */
  String advice(String fault) {
    if (!fault.contains("is it in")) {
      return "";
    }
    var settings = table.settings();
    for (Field field : List.of(VP, VS, DENSITY, UNIT_WEIGHT)) {
      Row first = table.rows().get(0);
      double least = field.equals(UNIT_WEIGHT) ? 5 : 10;
      if (first.has(field) && first.number(field) < least) {
        String unit = field.units().containsKey("km/s") ? " (km/s)" : " (g/cm3)";
        settings = table.naming(settings, table.indexOf(field), field.name() + unit);
      } else if (field.equals(DENSITY) && first.has(field) && first.number(field) < 30) {
        settings = table.naming(settings, table.indexOf(field), "unit weight (kN/m3)");
      }
    }
    return " State the unit, as in " + table.source().call(settings) + ".";
  }
}
