package org.groundnote.earth;

import static org.groundnote.earth.LayerDepths.BOTTOM;
import static org.groundnote.earth.LayerDepths.DEPTH;
import static org.groundnote.earth.LayerDepths.THICKNESS;
import static org.groundnote.earth.LayerDepths.TOP;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Text;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.TypedTable;

/** Reads a layered model from a typed table, Geopsy's format or MODEL96. */
final class ModelReader {
  private static final Field PROFILE = Field.of("profile").repeatable();
  private static final List<Field> FIELDS =
      Stream.of(List.of(THICKNESS, TOP, BOTTOM, DEPTH), LayerRows.FIELDS, IndirectDepths.FIELDS)
          .flatMap(List::stream)
          .toList();
  private static final List<Field> GEOPSY_ORDER =
      List.of(THICKNESS, LayerRows.VP, LayerRows.VS, LayerRows.DENSITY, LayerRows.QP, LayerRows.QS);

  private ModelReader() {}

  static LayeredModel read(Path path) {
    return read(path, TableSettings.defaults());
  }

  static LayeredModel read(Path path, TableSettings settings) {
    Source file = TypedTable.open(path, "readModel");
    TypedTable table = TypedTable.read(ModelFormats.asTable(file), FIELDS, settings);
    boolean byPosition = !table.hasHeader() && assignByPosition(table);
    var properties = new LayerRows(table);
    var depths = new LayerDepths(table);
    var layers = new ArrayList<Layer>();
    List<LayerDepths.Span> spans = depths.spans();
    for (LayerDepths.Span span : spans) {
      Layer layer = properties.layer(span);
      String fault = layer.fault(layers.size() == spans.size() - 1);
      if (!fault.isEmpty()) {
        String advice =
            byPosition
                ? " " + ColumnGuess.advice(table)
                : fault.contains("thickness") && !layers.isEmpty()
                    ? table
                        .unused()
                        .adviceToPart(table.rows().get(0), table.rows().get(spans.size() - 1))
                    : properties.advice(fault);
        throw span.top()
            .error(
                "layer "
                    + (layers.size() + 1)
                    + ": "
                    + fault
                    + (fault.endsWith("?") ? "" : ".")
                    + advice);
      }
      layers.add(layer);
    }
    questionLengths(table, depths.field, layers);
    questionProfiles(table);
    table.unused().warnOfNumbers(Field.of("row-number"));
    file.announce();
    return LayeredModel.of(layers).withProvenance(table.provenance(), file.warnings());
  }

  /** Four or six columns without headings are in Geopsy's order. */
  private static boolean assignByPosition(TypedTable table) {
    if (table.width() == 4 || table.width() == 6) {
      table.assignInOrder(GEOPSY_ORDER);
      table
          .source()
          .warn(
              "it has no header, so its columns were taken in Geopsy's order: thickness, Vp, Vs,"
                  + " density"
                  + (table.width() == 6 ? ", Qp, Qs." : "."));
      return true;
    }
    if (table.settings().meanings().isEmpty() && table.width() > 1) {
      throw table.error(
          "it has no header line, so there is no column for Vs. " + ColumnGuess.advice(table));
    }
    return false;
  }

  /** Lengths without a unit are in metres, unless the rest of the model speaks for km. */
  private static void questionLengths(TypedTable table, Field lengths, List<Layer> layers) {
    if (table.statesUnit(lengths) || layers.size() == 1) {
      return;
    }
    double thickest = layers.stream().mapToDouble(Layer::thicknessM).max().orElseThrow();
    var vs = layers.stream().mapToDouble(Layer::vsMPerS).summaryStatistics();
    boolean tooThin =
        thickest < 0.5 || (vs.getMin() > 2000 && vs.getMax() > 4000 && thickest < 300);
    boolean inKm = table.factorOf(LayerRows.VS) == 1000 || table.factorOf(LayerRows.VP) == 1000;
    if (!tooThin && !inKm) {
      return;
    }
    String question =
        Text.format(
            "%s states no unit, and in metres the thickest layer has %s m. Is it in km? State the"
                + " unit, as in %s.",
            table.label(table.indexOf(lengths)),
            Text.number(thickest),
            table.callNaming(lengths, lengths.name() + (tooThin ? " (km)" : " (m)")));
    if (tooThin && inKm) {
      throw table.error(question);
    }
    table.source().doubt(question + " It was read in metres.");
  }

  /** The layers of several sites, one below another, would pass for one deep model. */
  private static void questionProfiles(TypedTable table) {
    for (int column : table.columnsOf(PROFILE)) {
      List<String> names =
          table.rows().stream()
              .map(row -> row.peek(table.at(column)))
              .filter(name -> !name.isEmpty())
              .distinct()
              .toList();
      table.unused().excuse(column);
      if (names.size() > 1) {
        table
            .source()
            .doubt(
                Text.format(
                    "%s has several values, but all rows were read as one model. For one of them,"
                        + " call %s.",
                    table.label(column),
                    table.call(
                        settings -> settings.withRowsWhere(table.header(column), names.get(0)))));
      }
    }
  }

  static String geopsyText(LayeredModel model) {
    var lines = new StringJoiner("\n", "", "\n").add(Integer.toString(model.layers().size()));
    for (Layer layer : model.layers()) {
      lines.add(
          DoubleStream.of(
                  layer.thicknessM(),
                  layer.vpMPerS(),
                  layer.vsMPerS(),
                  layer.densityKgPerM3(),
                  Math.min(LayerRows.ELASTIC_Q, layer.qp()),
                  Math.min(LayerRows.ELASTIC_Q, layer.qs()))
              .limit(model.isDamped() ? 6 : 4)
              .mapToObj(Text::exact)
              .collect(Collectors.joining(" ")));
    }
    return lines.toString();
  }
}
