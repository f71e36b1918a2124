package org.groundnote.notebook;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A page of help. It is made from the library's Javadoc, so the two cannot differ. */
public final class Help {
  private static final Pattern LINE_END = Pattern.compile("</(p|tr|h\\d|pre|li|summary)>|<br>|<p>");

  private static @Nullable HelpPages pages;

  private final String html;

  private Help(String html) {
    this.html = html;
  }

  /** Every function, by task. */
  public static synchronized Help overview() {
    return new Help(pages().overview());
  }

  /**
   * The page of a function ({@code "hvsr"}), a class ({@code "Curve"}) or a method ({@code "cut"},
   * {@code "Recording.cut"}). Any other word gives the names and descriptions that it is found in.
   */
  public static synchronized Help about(String name) {
    return new Help(pages().about(name.strip().replaceFirst("\\(.*", "")));
  }

  /** The page of a value's class, such as that of a result. */
  public static synchronized Help of(Object value) {
    return value instanceof String name
        ? about(name)
        : new Help(pages().about(value instanceof Class<?> type ? type : value.getClass()));
  }

  /** Reading and parsing the sources takes most of a page's time, so it is done once. */
  private static HelpPages pages() {
    if (pages == null) {
      pages = new HelpPages();
    }
    return pages;
  }

  /** The page as HTML that needs no script or network. */
  public String toHtml() {
    return html;
  }

  /** The page as plain text. */
  @Override
  public String toString() {
    return LINE_END
        .matcher(html.replace("</td><td", "  </td><td").replace("<h4", "\n<h4"))
        .replaceAll("\n")
        .replaceAll("<[^>]*>", "")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&#39;", "'")
        .replace("&amp;", "&")
        .replaceAll("\n\\s*\n", "\n\n")
        .strip();
  }
}
