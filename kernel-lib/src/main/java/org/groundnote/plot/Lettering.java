package org.groundnote.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.plot.internal.Typeface;

/** Measures and draws one size of text, with subscripts and superscripts. */
final class Lettering {
  static final Lettering SMALL = new Lettering(11);
  static final Lettering TICK = new Lettering(12.5f);
  static final Lettering LABEL = new Lettering(14);
  static final Lettering TITLE = new Lettering(15);

  private static final String LEVEL = "0123456789−+";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₋₊";
  private static final Pattern RUN =
      Pattern.compile("([" + RAISED + "]+)|([" + LOWERED + "]+)|[^" + RAISED + LOWERED + "]+");
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

  private record Run(String text, Font font, double drop, double width) {}

  private final float size;

  private Lettering(float size) {
    this.size = size;
  }

  static String superscript(int number) {
    return translate(Integer.toString(number).replace('-', '−'), LEVEL, RAISED);
  }

  double width(String text) {
    return runs(text).stream().mapToDouble(Run::width).sum();
  }

  /** The text, cut short with an ellipsis if it is wider than {@code room}. */
  String fitted(String text, double room) {
    String shown = text;
    for (int length = Math.min(text.length() - 1, (int) room);
        length > 0 && width(shown) > room;
        length--) {
      shown = text.substring(0, length) + "…";
    }
    return shown;
  }

  /**
   * Draws with {@code middleY} at half height; {@code align} is 0 for left, 0.5 and 1 for right.
   */
  void draw(Graphics2D g, String text, double x, double middleY, double align) {
    double left = x - align * width(text);
    for (Run run : runs(text)) {
      g.setFont(run.font);
      g.drawString(run.text, (float) left, (float) (middleY + size * (0.35 + run.drop)));
      left += run.width;
    }
  }

  /** Draws centred on a point, reading upwards. */
  void drawUpright(Graphics2D g, String text, double x, double y) {
    var turned = (Graphics2D) g.create();
    turned.translate(x, y);
    turned.rotate(-Math.PI / 2);
    draw(turned, text, 0, 0, 0.5);
    turned.dispose();
  }

  /** Centred black text with a white edge, which can be read on any colour. */
  void drawWithHalo(Graphics2D g, String text, double x, double middleY) {
    g.setColor(Color.WHITE);
    g.setStroke(new BasicStroke(4.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    double left = x - width(text) / 2;
    for (Run run : runs(text)) {
      g.draw(
          run.font
              .createGlyphVector(METRICS, run.text)
              .getOutline((float) left, (float) (middleY + size * (0.35 + run.drop))));
      left += run.width;
    }
    g.setColor(Palette.BLACK);
    draw(g, text, x, middleY, 0.5);
  }

  private List<Run> runs(String text) {
    var runs = new ArrayList<Run>();
    for (Matcher match = RUN.matcher(text.replaceAll("\\p{Cntrl}", " ")); match.find(); ) {
      double drop = match.group(1) != null ? -0.36 : match.group(2) != null ? 0.2 : 0;
      String plain =
          drop == 0 ? match.group() : translate(match.group(), drop < 0 ? RAISED : LOWERED, LEVEL);
      Font font = Typeface.font().deriveFont(drop == 0 ? size : 0.72f * size);
      runs.add(new Run(plain, font, drop, font.getStringBounds(plain, METRICS).getWidth()));
    }
    return runs;
  }

  private static String translate(String text, String from, String to) {
    var translated = new StringBuilder();
    text.chars().forEach(c -> translated.append(to.charAt(from.indexOf(c))));
    return translated.toString();
  }
}
