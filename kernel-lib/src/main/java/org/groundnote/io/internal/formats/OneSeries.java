package org.groundnote.io.internal.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;

/**
 * One channel whose numbers are not one column: wrapped over lines, as pairs of time and value or
 * alone, or below a line with their count and time step.
 */
final class OneSeries {
  private static final Pattern ONLY_NUMBERS = Pattern.compile("[-+\\d.,eEdD\\s]*+");

  /** A step is clearly the smaller if its mean square is less than this share of the other's. */
  private static final double CLEARLY = 0.6;

  private static final int ROWS_TO_JUDGE = 12;

  private final Source source;
  private final ColumnHeader header;
  private final List<String> channels;
  private final double[] values;
  private final int[] widths;

  private OneSeries(Source source, ColumnHeader header, List<String> channels, String body) {
    this.source = source;
    this.header = header;
    this.channels = channels;
    List<double[]> rows = body.lines().map(NumberText::line).filter(row -> row.length > 0).toList();
    values = rows.stream().flatMapToDouble(DoubleStream::of).toArray();
    widths = rows.stream().mapToInt(row -> row.length).toArray();
  }

  /** The trace, if the file is laid out so. One name for several columns says that it is. */
  static Optional<Trace> read(
      Source source, ColumnHeader header, double rateHz, List<String> channels) {
    if (channels.size() > 1 || header.labels().size() > 1 || hasHeadings(header)) {
      return Optional.empty();
    }
    String body = source.text().substring(header.lines().length());
    // Without points, only the table reader can tell a decimal comma from a separator.
    if (!ONLY_NUMBERS.matcher(body).matches()
        || (body.contains(",") && !body.contains(".") && !body.contains(" "))) {
      return Optional.empty();
    }
    var series =
        new OneSeries(source, header, channels, body.contains(".") ? body.replace(',', ' ') : body);
    return series.widths.length < 2 || DoubleStream.of(series.values).anyMatch(Double::isNaN)
        ? Optional.empty()
        : series.belowItsCount(rateHz).or(series::asPairs).or(() -> series.wrapped(rateHz));
  }

  private static boolean hasHeadings(ColumnHeader header) {
    List<String> lines = header.lines().lines().filter(line -> !line.isBlank()).toList();
    return lines.subList(Math.max(0, lines.size() - 2), lines.size()).stream()
        .filter(line -> !line.contains("=") && !line.contains(":"))
        .anyMatch(
            line ->
                Stream.of(line.split("[#\"\\s,;]+", -1))
                        .filter(word -> ColumnName.of(word).isOriented())
                        .count()
                    > 1);
  }

  /** A first line of count and step, in either order, as eqsig and site-response programs write. */
  private Optional<Trace> belowItsCount(double rateHz) {
    int count = values.length - 2;
    if (widths[0] != 2 || count < 2) {
      return Optional.empty();
    }
    double step = Math.min(values[0], values[1]);
    double stated = Math.max(values[0], values[1]);
    boolean oneColumn = Arrays.stream(widths).skip(1).allMatch(width -> width == 1);
    if (!(step > 0 && step < 1 && stated % 1 == 0 && (stated == count || oneColumn))) {
      return Optional.empty();
    }
    double ownHz = Rates.fromInterval(step, Rates.FLOAT_TOLERANCE);
    Require.that(
        !(Math.abs(ownHz / rateHz - 1) > 0.01),
        Text.format(
            "Its first line gives %s samples a second, but the stated rate is %s.",
            Text.number(ownHz, 6), Text.number(rateHz, 6)));
    int kept = NumberText.counted(source, (long) stated, count);
    return Optional.of(trace(ownHz, Arrays.copyOfRange(values, 2, 2 + kept)));
  }

  private Optional<Trace> asPairs() {
    boolean pairs =
        widths[0] >= 4
            && values.length >= 2 * ROWS_TO_JUDGE
            && Arrays.stream(widths).allMatch(width -> width % 2 == 0)
            && IntStream.range(1, values.length / 2)
                .allMatch(i -> values[2 * i] > values[2 * i - 2])
            && IntStream.range(1, values.length).anyMatch(i -> values[i] < values[i - 1]);
    return pairs
        ? Optional.of(inUnit(Accelerogram.fromPairs(source, id(), header.start(), values)))
        : Optional.empty();
  }

  private Optional<Trace> wrapped(double rateHz) {
    int width = widths[0];
    int last = widths[widths.length - 1];
    if (width < 2
        || Double.isNaN(rateHz)
        || last > width
        || Arrays.stream(widths, 0, widths.length - 1).anyMatch(other -> other != width)
        || (IntStream.range(1, widths.length)
                .allMatch(r -> values[r * width] > values[(r - 1) * width])
            && header.count() != values.length
            && !runsAlongRows())) {
      return Optional.empty();
    }
    boolean stated = header.count() == values.length || (!channels.isEmpty() && !runsDownColumns());
    if (!stated) {
      if (channels.isEmpty() && !runsAlongRows() && (last == width || runsDownColumns())) {
        warnIfUndecided(width);
        return Optional.empty();
      }
      source.warn(
          Text.format(
              "its rows of %d numbers were read as one series. If they are %d channels, name each"
                  + " with readColumns(path, rateHz, channels...).",
              width, width));
    }
    header.checkLength(values.length, rateHz);
    return Optional.of(trace(rateHz, values));
  }

  /** Up to three columns are a sensor's components far more often than a wrapped series. */
  private void warnIfUndecided(int width) {
    if (width > 3 && !runsDownColumns() && header.count() != widths.length) {
      source.warn(
          Text.format(
              "its %d columns were read as channels. If they are one series, wrapped over lines,"
                  + " give one name: readColumns(path, rateHz, \"Z\").",
              width));
    }
  }

  /** In a wrapped series each number is nearest to the next, also from one line to the next. */
  private boolean runsAlongRows() {
    return widths.length >= ROWS_TO_JUDGE
        && IntStream.range(0, widths[0])
            .allMatch(c -> meanSquareStep(c, 1) < CLEARLY * meanSquareStep(c, widths[0]));
  }

  private boolean runsDownColumns() {
    return widths.length >= ROWS_TO_JUDGE
        && IntStream.range(0, widths[0]).mapToDouble(c -> meanSquareStep(c, widths[0])).sum()
            < CLEARLY * IntStream.range(0, widths[0]).mapToDouble(c -> meanSquareStep(c, 1)).sum();
  }

  private double meanSquareStep(int column, int ahead) {
    return IntStream.iterate(column, i -> i + ahead < values.length, i -> i + widths[0])
        .mapToDouble(i -> Math.pow(values[i + ahead] - values[i], 2))
        .average()
        .orElse(0);
  }

  private ColumnName heading() {
    return ColumnName.of(
        Stream.concat(channels.stream(), header.labels().stream()).findFirst().orElse(""));
  }

  private String id() {
    return heading().id(header.station());
  }

  private Trace trace(double rateHz, double[] samples) {
    return inUnit(Trace.of(id(), header.start(), rateHz, samples));
  }

  private Trace inUnit(Trace stored) {
    return Header.unit(source, heading().unit().isEmpty() ? header.unit() : heading().unit())
        .toSi(stored);
  }
}
