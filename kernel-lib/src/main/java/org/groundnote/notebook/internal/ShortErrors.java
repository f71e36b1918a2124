package org.groundnote.notebook.internal;

import java.lang.reflect.Field;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.util.StringStyler;
import org.groundnote.core.GroundnoteException;

/**
 * Shows a user's mistake as its message alone. JJava prints the class before it, and older versions
 * their own stack frames after it. It has no hook for that, so its styler is replaced by
 * reflection.
 */
final class ShortErrors extends StringStyler {
  private static final Pattern OURS =
      Pattern.compile(
          Pattern.quote(GroundnoteException.class.getName()) + "[,:] (.*?)(?:\\R\\tat |\\z)",
          Pattern.DOTALL);

  private final StringStyler original;

  private ShortErrors(StringStyler original) {
    super("", "", "", line -> "");
    this.original = original;
  }

  static void install(BaseKernel kernel) {
    try {
      Field styler = BaseKernel.class.getDeclaredField("errorStyler");
      styler.setAccessible(true);
      styler.set(kernel, new ShortErrors((StringStyler) styler.get(kernel)));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError otherKernelVersion) {
      // Errors then keep their stack traces, which is no reason to stop the kernel.
    }
  }

  @Override
  public List<String> secondaryLines(String text) {
    Matcher ours = OURS.matcher(text);
    return ours.find() ? ours.group(1).strip().lines().toList() : original.secondaryLines(text);
  }

  @Override
  public String primary(String text) {
    return original.primary(text);
  }

  @Override
  public String secondary(String text) {
    return original.secondary(
        text.replace(GroundnoteException.class.getName() + ": ", "") + advice(text));
  }

  /** The compiler's commonest complaint says nothing of its usual causes in a notebook. */
  private static String advice(String line) {
    if (line.matches("\\s*symbol:\\s+variable .*")) {
      return ". Run the cells above first, or check the spelling. A method needs brackets.";
    }
    return line.matches("\\s*symbol:\\s+method .*")
        ? ". Tab completes a name, and help() lists them."
        : "";
  }

  @Override
  public String highlight(String text) {
    return original.highlight(text);
  }

  @Override
  public String highlightSubstring(String text, int start, int end) {
    return original.highlightSubstring(text, start, end);
  }

  @Override
  public String primaryLine(int number, String text) {
    return original.primaryLine(number, text);
  }

  @Override
  public String secondaryLine(int number, String text) {
    return original.secondaryLine(number, text);
  }

  @Override
  public String highlightLine(int number, String text) {
    return original.highlightLine(number, text);
  }

  @Override
  public List<String> primaryLines(String text) {
    return original.primaryLines(text);
  }

  @Override
  public List<String> highlightLines(String text) {
    return original.highlightLines(text);
  }

  @Override
  public List<String> highlightSubstringLines(String text, int start, int end) {
    return original.highlightSubstringLines(text, start, end);
  }
}
