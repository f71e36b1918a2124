package org.groundnote.io.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Archives;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;

/** The cells of an xlsx workbook as text, so that they take the same path as typed cells. */
final class Workbook {
  private static final String LITERALS = "\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.";

  private Workbook() {}

  /** A sheet, with its number counted from 1. */
  record Page(int number, String name, boolean hidden, List<Line> lines) {}

  /** The sheets that hold anything. */
  static List<Page> sheets(Source source) {
    Archives.measure(source);
    return Lookalike.guarded(
        source,
        "xlsx",
        () -> {
          var sheets = new ArrayList<Page>();
          try (var workbook =
              new ReadableWorkbook(
                  new ByteArrayInputStream(source.bytes()), new ReadingOptions(true, true))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
              try (Stream<Row> rows = sheet.openStream()) {
                sheets.add(
                    new Page(
                        sheet.getIndex() + 1,
                        sheet.getName(),
                        sheet.getVisibility() == SheetVisibility.HIDDEN
                            || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN,
                        rows.map(Workbook::line).filter(line -> line.width() > 0).toList()));
              }
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          sheets.removeIf(sheet -> sheet.lines().isEmpty());
          return sheets;
        });
  }

  private static Line line(Row row) {
    var cells = new ArrayList<String>();
    var formats = new ArrayList<String>();
    for (int i = 0; i < row.getCellCount(); i++) {
      formats.add(row.getOptionalCell(i).map(Workbook::format).orElse(""));
      cells.add(
          row.getOptionalCell(i).map(Workbook::text).orElse("").replace('\u00A0', ' ').strip());
    }
    boolean comment =
        !cells.isEmpty()
            && cells.get(0).startsWith("#")
            && cells.get(0).length() > 1
            && !Line.isSheetError(cells.get(0), 0);
    if (comment) {
      cells.set(0, cells.get(0).substring(1).strip());
    }
    return new Line(row.getRowNum(), cells, comment, formats);
  }

  /** What a number's format adds to its meaning; see {@link Line#formats}. */
  private static String format(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal)) {
      return "";
    }
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "").split(";", -1)[0];
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (builtIn == 9 || builtIn == 10 || format.replaceAll(LITERALS, "").contains("%")) {
      return Line.PER_CENT;
    }
    String suffix = format.replaceFirst("^[^\"\\\\]*", "").replaceAll("[\"\\\\]", "").strip();
    return Vocabulary.unit(suffix).isPresent() ? suffix : Line.NUMBER;
  }

  private static String text(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getType() == CellType.ERROR
          ? Objects.requireNonNullElse(cell.getRawValue(), "")
          : cell.getText();
    }
    String raw = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    // Spreadsheets show degrees, minutes and seconds by storing them as hours.
    if (raw.matches("(?i).*\\[h+\\].*[°º].*")) {
      return Text.number(24 * number.doubleValue(), 15);
    }
    String format = raw.replaceAll(LITERALS, "");
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (format.matches("(?i).*[dyhs].*")
        || (builtIn >= 14 && builtIn <= 22)
        || (builtIn >= 45 && builtIn <= 47)) {
      // A date is a number of days; below 1 it is a time of day.
      LocalDateTime time =
          LocalDateTime.of(1899, 12, 30, 0, 0)
              .plus(Math.round(number.doubleValue() * 86_400_000), ChronoUnit.MILLIS);
      LocalDate day = cell.asDate().plusNanos(500_000).toLocalDate();
      return number.doubleValue() < 1
          ? time.toLocalTime().toString()
          : day + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : "T" + time.toLocalTime());
    }
    // The format 000 is how a spreadsheet shows station 001.
    return format.matches("00+") && number.doubleValue() % 1 == 0
        ? new DecimalFormat(format, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(number)
        : Text.number(number.doubleValue(), 15);
  }
}
