package org.groundnote.soil;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Curve;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Archives;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.TypedTable;

/** Checks and reads tables of soil curves. Most mistakes are per cent for a fraction. */
final class SoilTables {
  private static final Field STRAIN = inPerCent("strain").repeatable();
  private static final Field MODULUS = inPerCent("modulus");
  private static final Field DAMPING = inPerCent("damping");
  private static final Field SOIL = Field.of("soil").repeatable();

  /** Real soils keep 70 % of their modulus at the first strain, and less at the second. */
  private static final double SOFTEST = 5e-6;

  private static final double STIFFEST = 1e-2;

  private SoilTables() {}

  static double damping(double ratio) {
    if (!(ratio >= 0 && ratio < 0.5)) {
      throw Require.error(
          "Damping is a fraction from 0 to 0.5, not %s. Write 5 %% as 0.05, or head a column"
              + " damping (%%).",
          Text.number(ratio));
    }
    return ratio;
  }

  static Material checked(
      double[] strains, double[] moduli, double[] dampingStrains, double[] dampings) {
    Require.sameLength("strains", strains, "gOverGmax", moduli);
    Require.sameLength("strains", dampingStrains, "damping", dampings);
    if (moduli.length < 2 || dampings.length < 2) {
      throw Require.error(
          "Soil curves need at least two values each, but there are %d of G/Gmax and %d of"
              + " damping.",
          moduli.length, dampings.length);
    }
    for (double[] each : List.of(strains, dampingStrains)) {
      Require.rising("strains", each);
      Require.positive("The least strain", each[0]);
    }
    DoubleStream.of(moduli)
        .forEach(ratio -> Require.between("G/Gmax, as a fraction,", ratio, 1e-4, 1.05));
    Require.that(
        moduli[0] >= moduli[moduli.length - 1],
        "G/Gmax rises with strain. Are it and the damping swapped?");
    DoubleStream.of(dampings).forEach(SoilTables::damping);
    var table = new Material.Tabulated(curve(strains, moduli), curve(dampingStrains, dampings));
    Require.that(
        table.lastStrain() <= 0.3
            && (table.modulus(STIFFEST) < 0.7 || moduli[moduli.length - 1] >= 0.7),
        "These strains seem to be in per cent. Write 0.1 % as 0.001, or head a column strain (%).");
    Require.that(
        strains[0] > SOFTEST || table.modulus(SOFTEST) > 0.7,
        "No soil softens at such small strains. Were they divided by 100 twice?");
    return table;
  }

  private static Curve curve(double[] strains, double[] values) {
    return Curve.of(SoilCurves.STRAIN, strains, new Quantity("Ratio", "", false), values);
  }

  private static Field inPerCent(String key) {
    return Field.of(key).unit("pct", 0.01).unit("fraction", 1);
  }

  static SoilCurves read(Path path) {
    return read(path, TableSettings.defaults());
  }

  /** Each curve may have a strain column of its own, and a row may lack one of the two values. */
  static SoilCurves read(Path path, TableSettings settings) {
    Source file = TypedTable.open(path, "readSoilCurves");
    TypedTable table = TypedTable.read(file, List.of(STRAIN, MODULUS, DAMPING, SOIL), settings);
    if (!table.hasHeader() && settings.meanings().isEmpty() && table.width() % 4 == 0) {
      // Site-response programs give each curve its own strains, and each soil four columns.
      throw table.error(
          "it has no header line. Name its columns in order, as in "
              + table.call(s -> s.withColumns("strain (%)", "G/Gmax", "strain (%)", "damping (%)"))
              + ".");
    }
    table.require(STRAIN, MODULUS, DAMPING);
    requireOneSoil(table);
    List<Integer> strainColumns = table.columnsOf(STRAIN);
    Field dampingStrain =
        Field.named("strain of the damping").unit("pct", 0.01).unit("fraction", 1);
    boolean shared =
        strainColumns.size() == 1
            || strainColumns.stream().filter(c -> table.isNamed(table.at(c))).count() == 1;
    if (!shared) {
      table.assign(STRAIN, strainBefore(table, MODULUS));
      table.assign(dampingStrain, strainBefore(table, DAMPING));
    }
    double[][] moduli = points(table, STRAIN, MODULUS);
    double[][] dampings = points(table, shared ? STRAIN : dampingStrain, DAMPING);
    if (lostPerCentFormat(table, moduli[1], dampings[1])) {
      Arrays.setAll(dampings[1], i -> 100 * dampings[1][i]);
      table.assume(DAMPING, "fractions");
      file.doubt(
          "its damping is headed per cent, but would stay below 0.5 % while the soil softens. It"
              + " was taken as fractions that have lost their format. To read it as headed, call "
              + table.callNaming(DAMPING, "damping (%)")
              + ".");
    }
    Material soil;
    try {
      soil = checked(moduli[0], moduli[1], dampings[0], dampings[1]);
    } catch (GroundnoteException e) {
      throw table.error(e.getMessage() + perCentAdvice(table, moduli, dampings));
    }
    if (!table.statesUnit(STRAIN) && table.statesUnit(DAMPING) && moduli[0][0] >= 1e-4) {
      file.doubt(
          "its strains state no unit, and were taken as fractions. If they are in per cent, call "
              + table.callNaming(STRAIN, "strain (%)")
              + ".");
    }
    if (StatUtils.max(dampings[1]) < 0.01 && StatUtils.min(moduli[1]) < 0.5) {
      file.doubt(
          "its soil softens, but its damping stays below 1 %. If that is a fraction, call "
              + table.callNaming(DAMPING, "damping (fraction)")
              + ".");
    }
    if (table.rows().get(0).peek(SOIL).startsWith("Darendeli, PI")) {
      file.doubt(
          "it holds Darendeli's curves at one stress, so their dependence on stress is lost. For"
              + " that, use SoilCurves.darendeli(plasticityIndex, overconsolidation).");
    }
    table.unused().warnOfNumbers(Field.of("row-number"), SOIL);
    file.announce();
    return SoilCurves.one(
            String.valueOf(path.getFileName()).replaceFirst("\\.\\w+$", ""),
            setting -> soil,
            table.provenance())
        .withWarnings(file.warnings());
  }

  /**
   * A workbook holds 5 % as 0.05, and that is all that is left once the cell becomes text. No soil
   * loses half its modulus with a damping that rises, yet stays below 0.5 %.
   */
  private static boolean lostPerCentFormat(TypedTable table, double[] moduli, double[] dampings) {
    return Archives.isWorkbook(table.source())
        && !table.isNamed(DAMPING)
        && table.factorOf(DAMPING) != 1
        && !table.cellsStateUnit(DAMPING)
        && StatUtils.min(moduli) < 0.5
        && StatUtils.max(dampings) < 0.005
        && StatUtils.max(dampings) > 2 * StatUtils.min(dampings);
  }

  private static void requireOneSoil(TypedTable table) {
    List<String> soils =
        table.rows().stream()
            .map(row -> row.text(SOIL))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    if (soils.size() > 1 && soils.size() < table.rows().size()) {
      String heading = table.header(table.indexOf(SOIL));
      throw table.error(
          Text.format(
              "it holds the soils %s. Read one at a time, as in %s.",
              Text.list(soils.stream().map(Text::quoted).toList(), 6),
              table.call(settings -> settings.withRowsWhere(heading, soils.get(0)))));
    }
  }

  /** The strain column nearest to the left of a curve's values, or else the first. */
  private static int strainBefore(TypedTable table, Field values) {
    List<Integer> strains = table.columnsOf(STRAIN);
    int at = table.indexOf(values);
    boolean strainsFirst =
        strains.get(0) < Math.min(table.indexOf(MODULUS), table.indexOf(DAMPING));
    return strainsFirst
        ? strains.stream().filter(c -> c < at).reduce((a, b) -> b).orElseThrow()
        : strains.stream().filter(c -> c > at).findFirst().orElse(strains.get(strains.size() - 1));
  }

  /** The strains, rising, and their values. */
  private static double[][] points(TypedTable table, Field strain, Field values) {
    // A row at zero strain says no more than the next one, and has no logarithm.
    List<TypedTable.Row> rows =
        table.rows().stream()
            .filter(row -> !Double.isNaN(row.measured(values)) && row.number(strain) != 0)
            .sorted(Comparator.comparingDouble(row -> row.number(strain)))
            .toList();
    return new double[][] {
      rows.stream().mapToDouble(row -> row.number(strain)).toArray(),
      rows.stream().mapToDouble(row -> row.number(values)).toArray()
    };
  }

  /** The call that puts into per cent each column that is too large for a fraction. */
  private static String perCentAdvice(TypedTable table, double[][] moduli, double[][] dampings) {
    TableSettings settings = table.settings();
    if (!table.statesUnit(STRAIN) && StatUtils.max(moduli[0]) > 0.05) {
      for (int column : table.columnsOf(STRAIN)) {
        settings = table.naming(settings, column, "strain (%)");
      }
    }
    if (!table.statesUnit(MODULUS)
        && StatUtils.max(moduli[1]) > 50
        && StatUtils.max(moduli[1]) <= 105) {
      settings = table.naming(settings, table.indexOf(MODULUS), "G/Gmax (%)");
    }
    if (!table.statesUnit(DAMPING) && StatUtils.max(dampings[1]) >= 0.5) {
      settings = table.naming(settings, table.indexOf(DAMPING), "damping (%)");
    }
    return settings.toString().equals(table.settings().toString())
        ? ""
        : " For per cent, call " + table.source().call(settings) + ".";
  }
}
