package org.groundnote.notebook;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundnote.core.DataKind;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.Tabular;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import tech.tablesaw.api.Table;

/**
 * The table that ends a case study: published values beside ours. Each row gives a new one.
 *
 * <p>The verdict is computed. Our value matches if it rounds to the published one or lies in its
 * range, is close if it is within the tolerance of that, and else misses.
 */
public final class Comparison implements Tabular {
  private record Entry(
      String quantity,
      String published,
      String ours,
      DataKind kind,
      String verdict,
      String remark) {}

  private static final String NOT_GIVEN = "not given";
  private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?)";
  private static final Pattern PUBLISHED =
      Pattern.compile("(?:about |up to )?" + NUMBER + "(?: to " + NUMBER + ")?");

  private final List<Entry> rows;
  private final double tolerance;

  /** An empty table, with a tolerance of 10 %. */
  public Comparison() {
    this(List.of(), 0.1);
  }

  private Comparison(List<Entry> rows, double tolerance) {
    this.rows = rows;
    this.tolerance = tolerance;
  }

  /** The share within which the rows that follow are close; 0 suits years and intensities. */
  public Comparison withRelativeTolerance(double share) {
    return new Comparison(rows, Require.between("The tolerance", share, 0, 1));
  }

  /**
   * Adds a quantity, with its unit in its name, and says why the values differ if they do.
   *
   * @param published as printed: "0.30", "about 100", "2 to 6" or "not given"; "up to 5" is a
   *     highest value, which ours must reach
   */
  public Comparison row(
      String quantity, String published, double ours, DataKind kind, String remark) {
    String shown =
        published.matches(NUMBER) && new BigDecimal(published).precision() > 3
            ? Text.number(ours, new BigDecimal(published).precision())
            : Text.number(ours);
    return and(new Entry(quantity, published, shown, kind, verdict(published, ours), remark));
  }

  /** Adds a finding in words, such as "north". It matches if the words are the same. */
  public Comparison row(
      String quantity, String published, String ours, DataKind kind, String remark) {
    String verdict = published.equals(ours) ? "Matches" : "Misses";
    return and(new Entry(quantity, published, ours, kind, verdict, remark));
  }

  private Comparison and(Entry row) {
    return new Comparison(Stream.concat(rows.stream(), Stream.of(row)).toList(), tolerance);
  }

  private String verdict(String published, double ours) {
    if (published.equals(NOT_GIVEN)) {
      return "Ours alone";
    }
    Matcher parts = PUBLISHED.matcher(published);
    if (!parts.matches()) {
      throw new GroundnoteException(
          Text.format(
              "The published value \"%s\" cannot be read. Write it like \"0.30\", \"about 100\","
                  + " \"2 to 6\" or \"%s\".",
              published, NOT_GIVEN));
    }
    var first = new BigDecimal(parts.group(1));
    boolean range = parts.group(2) != null;
    double last = range ? Double.parseDouble(parts.group(2)) : first.doubleValue();
    double low = Math.min(first.doubleValue(), last);
    double high = Math.max(first.doubleValue(), last);
    double nearest = Math.max(low, Math.min(high, ours));
    double gap = Math.abs(ours - nearest);
    if (gap <= (range ? 0 : first.ulp().doubleValue() / 2)) {
      return "Matches";
    }
    return gap <= tolerance * Math.abs(nearest) ? "Close" : "Misses";
  }

  @Override
  public Table table() {
    return new Columns()
        .text("Quantity", rows, Entry::quantity)
        .text("Published", rows, Entry::published)
        .text("Ours", rows, Entry::ours)
        .text("Data", rows, row -> row.kind == DataKind.OWN ? "Own files" : row.kind.label())
        .text("Verdict", rows, Entry::verdict)
        .text("Remark", rows, Entry::remark)
        .toTable("Published values and ours");
  }

  @Override
  public String toString() {
    return Text.count(rows.size(), "published value") + " beside ours";
  }
}
