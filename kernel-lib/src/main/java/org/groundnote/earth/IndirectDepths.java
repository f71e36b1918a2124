package org.groundnote.earth;

import java.util.List;
import java.util.stream.IntStream;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.TypedTable;

/** The layers of a table that has only their mid-depths, or the elevations of their tops. */
final class IndirectDepths {
  /** Without units, so that one that we do not know stops no table that has thicknesses too. */
  static final List<Field> FIELDS =
      List.of(Field.of("layer-middle").repeatable(), Field.of("layer-elevation").repeatable());

  private static final Field MIDDLE = FIELDS.get(0).inMetres();
  private static final Field ELEVATION = FIELDS.get(1).inMetres().unit("masl mslm", 1);

  private IndirectDepths() {}

  /** The field that the table has. Without either, it is refused. */
  static Field locate(TypedTable table) {
    if (FIELDS.stream().noneMatch(table::has)) {
      table.require(LayerDepths.THICKNESS);
    }
    boolean middle = table.has(FIELDS.get(0));
    table.assign(middle ? MIDDLE : ELEVATION, table.indexOf(FIELDS.get(middle ? 0 : 1)));
    return middle ? MIDDLE : ELEVATION;
  }

  static boolean gives(Field field) {
    return field.equals(MIDDLE) || field.equals(ELEVATION);
  }

  /** Of all layers but the half-space. */
  static double[] thicknesses(TypedTable table, Field field) {
    double[] z = table.numbers(field);
    String label = table.label(table.indexOf(field));
    if (field.equals(ELEVATION)) {
      table
          .source()
          .doubt(label + " was taken as each layer's top, with the first at the surface.");
      return IntStream.range(1, z.length).mapToDouble(i -> z[i - 1] - z[i]).toArray();
    }
    double[] tops = new double[z.length];
    IntStream.range(1, z.length).forEach(i -> tops[i] = 2 * z[i - 1] - tops[i - 1]);
    if (IntStream.range(0, z.length).anyMatch(i -> tops[i] >= z[i])) {
      table
          .source()
          .doubt(
              "no layers from the surface down have the middles under "
                  + label
                  + ", so each boundary was put halfway between two rows.");
      IntStream.range(1, z.length).forEach(i -> tops[i] = (z[i - 1] + z[i]) / 2);
    }
    return IntStream.range(1, z.length).mapToDouble(i -> tops[i] - tops[i - 1]).toArray();
  }
}
