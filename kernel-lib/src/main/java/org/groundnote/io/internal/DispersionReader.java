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
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Text;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.CurveBounds.Band;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.Heading;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.io.internal.table.TypedTable.Row;
import org.groundnote.io.internal.table.Vocabulary;

/** Reads one mode's phase or group velocity, in m/s against frequency. */
public final class DispersionReader {
  /** Without a unit, values below the first are in s/m, and below the second in km/s or s/km. */
  private static final double LARGEST_S_PER_M = 0.05;

  private static final double LARGEST_IN_KM = 20;

  private DispersionReader() {}

  public static Curve read(Path path, TableSettings settings) {
    return read(
        new CurveTable(
            path, "readDispersion", settings, List.of(PHASE, VELOCITY, SLOWNESS, GROUP, HV)));
  }

  static Curve read(CurveTable file) {
    TypedTable table = file.table;
    Field value = file.columns.value;
    requireDispersion(file);
    file.selected.leaveOutAndSay(row -> row.number(value) == 0, "with a value of 0");
    var range =
        file.selected.rows.stream().collect(Collectors.summarizingDouble(row -> row.number(value)));
    if (range.getMin() < 0) {
      throw table.error("it holds values that are not positive, so it is no dispersion curve.");
    }
    boolean stated = table.statesUnit(value) && !value.equals(VALUE);
    boolean small = !stated && range.getMax() < LARGEST_S_PER_M;
    boolean slowness = value.equals(SLOWNESS) || (small && value.equals(VALUE));
    boolean inKm = !stated && !(small && slowness) && range.getMax() < LARGEST_IN_KM;
    DoubleUnaryOperator toVelocity = v -> (inKm ? 1000 : 1) * (slowness ? 1 / v : v);
    String unit = slowness ? inKm ? "s/km" : "s/m" : inKm ? "km/s" : "m/s";

    NavigableMap<Double, Row> points =
        file.points(row -> toVelocity.applyAsDouble(row.number(value)));
    List<Row> rows = List.copyOf(points.values());
    double[] typed = rows.stream().mapToDouble(row -> row.number(value)).toArray();
    double[] velocities = DoubleStream.of(typed).map(toVelocity).toArray();
    if (!stated && (slowness || inKm)) {
      table
          .source()
          .doubt("its values were taken as " + (slowness ? "slowness in " : "") + unit + ".");
    }
    if (!stated) {
      table.assume(value, unit);
    }
    question(file, velocities);
    return file.finish(
        Curve.of(
            Quantity.FREQUENCY,
            points.keySet().stream().mapToDouble(f -> f).toArray(),
            new Quantity(isGroup(file) ? "Group velocity" : "Phase velocity", "m/s", false),
            velocities),
        new CurveBounds(file.columns, unit, rows, typed)
            .find()
            .flatMap(band -> inVelocity(band, typed, toVelocity, slowness, table)),
        isLove(file));
  }

  private static void requireDispersion(CurveTable file) {
    TypedTable table = file.table;
    Field value = file.columns.value;
    if (file.columns.axis.equals(OTHER_AXIS)) {
      throw table.error(
          Text.format(
              "%s is no frequency, period or wavelength. If it is one, say so as in %s.",
              table.label(table.indexOf(OTHER_AXIS)), axisProposal(table)));
    }
    Heading heading = file.columns.valueHeading();
    boolean other =
        value.equals(VALUE)
            && (!heading.unit().isEmpty()
                || Vocabulary.isAmong("derived", heading.name())
                || Field.of("no-velocity").isMentionedIn(heading.name())
                || CurveFields.AXES.stream().anyMatch(axis -> axis.fits(heading.name())));
    if (other || value.equals(HV) || CurveReader.isHvExport(file)) {
      throw table.error(
          Text.format(
              "%s is no velocity or slowness in a known unit. If it is one, say so as in %s.",
              table.label(table.indexOf(value)),
              heading.symbol().isEmpty()
                      && value.equals(VALUE)
                      && !Vocabulary.isAmong("derived", heading.name())
                  ? table.callNaming(
                      value,
                      "phase velocity (" + (heading.unit().isEmpty() ? "m/s" : "its unit") + ")")
                  : table.call(s -> s.withColumn("its heading", "phase velocity (m/s)"))));
    }
    if (file.needsVelocity() && isGroup(file)) {
      throw table.error(
          "a frequency follows from a wavelength only with the phase velocity, and this is group"
              + " velocity.");
    }
  }

  /** Only what the heading's unit and words allow; else the column is left for the user to name. */
  private static String axisProposal(TypedTable table) {
    String heading = table.header(table.indexOf(OTHER_AXIS));
    String unit = Heading.of(heading).unit();
    return CurveFields.AXES.stream()
        .filter(axis -> !Double.isNaN(axis.factorOf(unit)))
        .filter(
            axis -> !OTHER_AXIS.isMentionedIn(heading) && !Vocabulary.isAmong("derived", heading))
        .findFirst()
        .map(axis -> table.callNaming(OTHER_AXIS, axis.name()))
        .orElseGet(() -> table.call(s -> s.withColumn("its heading", "frequency (Hz)")));
  }

  private static void question(CurveTable file, double[] velocities) {
    TypedTable table = file.table;
    Field value = file.columns.value;
    String heading = file.columns.valueHeading().name();
    // A line such as "Site 3;" may be a title, or a header that lacks a heading.
    boolean titled = !table.hasHeader() && title(file).matches(".*[;,\\t]");
    if ((table.hasHeader() || titled || !heading.isEmpty())
        && value.equals(VALUE)
        && !VALUE.fits(heading)
        && !CurveFields.MODE.isMentionedIn(heading)) {
      table.source().doubt(table.label(table.indexOf(value)) + " was taken as the phase velocity.");
    }
    if (table.header(table.indexOf(file.columns.axis)).isEmpty()
        && velocities[velocities.length - 1] > 1.1 * velocities[0]) {
      table
          .source()
          .doubt(
              "its velocity rises with the first column, which was taken as frequency. If that is"
                  + " a period or wavelength, say so as in "
                  + table.callNaming(file.columns.axis, "period (s)")
                  + ".");
    }
    if (DoubleStream.of(velocities).anyMatch(v -> v < LARGEST_IN_KM || v > 20_000)) {
      table
          .source()
          .doubt(
              "no ground has such velocities. If the unit is wrong, state it as in "
                  + table.callNaming(
                      value, "phase velocity (" + (velocities[0] < 20 ? "km/s)" : "m/s)"))
                  + ".");
    }
  }

  /** The bounds of a slowness change sides. Its σ becomes that of the velocity, σ c / s. */
  private static Optional<Band> inVelocity(
      Band band, double[] typed, DoubleUnaryOperator convert, boolean slowness, TypedTable table) {
    if (DoubleStream.of(band.lower()).anyMatch(bound -> bound < 0 || (slowness && bound == 0))) {
      table.source().doubt("its lower bounds are not positive, so the bounds were left out.");
      return Optional.empty();
    }
    if (slowness && band.kind().equals(BoundsKind.SIGMA)) {
      return Optional.of(
          new Band(
              shifted(typed, band.lower(), convert),
              shifted(typed, band.upper(), convert),
              band.kind()));
    }
    return Optional.of(
        new Band(
            DoubleStream.of(slowness ? band.upper() : band.lower()).map(convert).toArray(),
            DoubleStream.of(slowness ? band.lower() : band.upper()).map(convert).toArray(),
            band.kind()));
  }

  private static double[] shifted(double[] typed, double[] bound, DoubleUnaryOperator convert) {
    return IntStream.range(0, typed.length)
        .mapToDouble(i -> convert.applyAsDouble(typed[i]) * bound[i] / typed[i])
        .toArray();
  }

  /** By the heading; if that does not say, by the rows or the title. */
  static boolean isGroup(CurveTable file) {
    Field value = file.columns.value;
    String said = file.columns.valueHeading().name() + " " + file.selected.kind;
    String title = title(file);
    return value.equals(GROUP)
        || (!value.equals(PHASE)
            && (GROUP.isMentionedIn(said)
                || Field.squash(file.selected.kind).matches("(r|l|rayleigh|love)?[ug]")
                || (!PHASE.isMentionedIn(said)
                    && !PHASE.isMentionedIn(title)
                    && Field.of("group-title").isMentionedIn(title))));
  }

  static boolean isLove(CurveTable file) {
    if (file.selected.kind.isBlank() && file.columns.value.equals(HV)) {
      return false;
    }
    String heading = file.columns.valueHeading().name();
    List<String> said = Heading.words(file.selected.kind + " " + heading);
    List<String> words =
        said.contains("rayleigh") || said.contains("love") ? said : Heading.words(title(file));
    return (words.contains("love") && !words.contains("rayleigh"))
        || file.selected.kind.startsWith("L ")
        || heading.matches("L_?\\d");
  }

  /** The lines above the header, or above the rows if there is none. */
  private static String title(CurveTable file) {
    if (file.head.isEmpty()) {
      return String.join(" ", file.table.sheetTitles());
    }
    int above = file.table.rows().get(0).lineNumber() - (file.table.hasHeader() ? 2 : 1);
    return file.table
        .source()
        .text()
        .lines()
        .limit(Math.max(0, Math.min(above, 20)))
        .filter(line -> line.chars().anyMatch(Character::isLetter) && !line.matches("\\w*,.*\\d"))
        .collect(Collectors.joining(" "));
  }
}
