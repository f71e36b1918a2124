package org.groundnote.notebook;

import com.sun.source.tree.MethodTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** Lays out the pages of {@link Help} from the source of the class {@code Groundnote}. */
final class HelpPages {
  private static final String TASK = "// Task: ";
  private static final String CELL = "<td style=\"text-align:left;vertical-align:top\">";

  private final Map<String, String> texts = LibrarySource.all();

  /** The full names of the classes outside internal packages, by their simple names. */
  private final Map<String, String> classes = new HashMap<>();

  private final LibrarySource facade;
  private final Map<String, List<MethodTree>> functions;

  HelpPages() {
    texts.keySet().stream()
        .filter(name -> !name.contains(".internal.") && !name.endsWith("package-info"))
        .forEach(
            name ->
                classes.merge(
                    name.replaceFirst(".*\\.", ""),
                    name,
                    (first, second) -> parse(first).isPublic() ? first : second));
    facade = parse("org.groundnote.Groundnote");
    functions =
        facade.methods().stream()
            .collect(
                Collectors.groupingBy(
                    method -> method.getName().toString(),
                    LinkedHashMap::new,
                    Collectors.toList()));
  }

  String overview() {
    var byTask = new LinkedHashMap<String, List<String>>();
    functions.forEach(
        (name, forms) -> {
          int at = facade.text.lastIndexOf(TASK, facade.position(forms.get(0))) + TASK.length();
          String task = facade.text.substring(at, facade.text.indexOf('\n', at)).strip();
          byTask.computeIfAbsent(task, key -> new ArrayList<>()).add(name);
        });
    var html =
        new StringBuilder(
            "<p>Open a task to see its functions. <code>help(&quot;hvsr&quot;)</code> explains a"
                + " function or a class, and Tab completes a name.</p>");
    byTask.forEach(
        (task, names) ->
            html.append(
                folded(
                    "<b>" + task + ":</b> " + String.join(", ", names),
                    table(names, name -> name, name -> firstForm(name).summary()))));
    return html.toString();
  }

  String about(String name) {
    if (functions.containsKey(name)) {
      return function(name);
    }
    return publicClass(name)
        .map(this::type)
        .or(() -> spelt(name, functions.keySet().stream()).map(this::function))
        .or(() -> spelt(name, classes.keySet().stream()).flatMap(this::publicClass).map(this::type))
        .orElseThrow(() -> unknown(name));
  }

  private static Optional<String> spelt(String name, Stream<String> known) {
    return known.filter(name::equalsIgnoreCase).findFirst();
  }

  private GroundnoteException unknown(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    String start = word.substring(0, Math.min(3, word.length()));
    List<String> near =
        functions.keySet().stream()
            .filter(
                known ->
                    known.toLowerCase(Locale.ROOT).startsWith(start)
                        || (known + firstForm(known).summary())
                            .toLowerCase(Locale.ROOT)
                            .contains(word))
            .toList();
    return Require.error(
        "There is no function or class %s. %shelp() lists all functions.",
        Text.quoted(name), near.isEmpty() ? "" : "Try " + Text.list(near, 8) + ". ");
  }

  private Javadoc firstForm(String name) {
    return facade.javadoc(Objects.requireNonNull(functions.get(name)).get(0));
  }

  private String function(String name) {
    List<MethodTree> forms = Objects.requireNonNull(functions.get(name));
    Javadoc first = firstForm(name);
    var html = new StringBuilder("<h3>" + name + "</h3>");
    html.append(
            table(
                forms,
                form -> form.getReturnType() + " " + signature(form),
                form -> facade.javadoc(form).description()))
        .append(heading("Example"))
        .append(block(first.example()));
    forms.stream()
        .flatMap(form -> form.getParameters().stream())
        .map(parameter -> parameter.getType().toString())
        .filter(type -> type.endsWith("Settings"))
        .distinct()
        .flatMap(type -> publicClass(type).stream())
        .forEach(
            settings ->
                html.append(heading(settings.type.getSimpleName().toString()))
                    .append(defaults(settings))
                    .append(folded("How to change them", methods(settings))));
    if (!first.seeAlso().isEmpty()) {
      html.append(heading("Method"));
    }
    for (String type : first.seeAlso()) {
      LibrarySource method = publicClass(type).orElseThrow();
      html.append("<p>").append(method.javadoc(method.type).whole()).append("</p>");
    }
    publicClass(forms.get(0).getReturnType().toString())
        .ifPresent(
            result ->
                html.append(heading("Result"))
                    .append(
                        folded("What " + result.type.getSimpleName() + " gives", methods(result))));
    if (!first.references().isEmpty()) {
      html.append(heading("References"));
    }
    first.references().forEach(work -> html.append("<p>").append(inFull(work)).append("</p>"));
    return html.toString();
  }

  private String type(LibrarySource source) {
    String name = source.type.getSimpleName().toString();
    return ("<h3>" + name + "</h3><p>" + source.javadoc(source.type).whole() + "</p>")
        + (name.endsWith("Settings") ? defaults(source) : "")
        + methods(source);
  }

  /** The values as the class itself puts them into words. */
  private String defaults(LibrarySource settings) {
    try {
      Class<?> type = Class.forName(classes.get(settings.type.getSimpleName().toString()));
      return "<p>The defaults:</p>"
          + block(Text.html(String.valueOf(type.getMethod("defaults").invoke(null))));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(settings.type.getSimpleName() + " has no defaults.", e);
    }
  }

  private static String methods(LibrarySource source) {
    List<MethodTree> described =
        source.methods().stream().filter(each -> !source.javadoc(each).whole().isEmpty()).toList();
    String name = source.type.getSimpleName().toString();
    return table(
        described,
        method -> signature(method).replace("<init>", "new " + name),
        method -> source.javadoc(method).whole());
  }

  /** "Cox et al. (2020)" as the results cite it. */
  private String inFull(String reference) {
    String surname = reference.split(" ", -1)[0];
    return texts.values().stream()
        .filter(text -> text.contains("new Citation(") && text.contains("\"" + surname))
        .flatMap(text -> new LibrarySource(text).citations().stream())
        .filter(work -> work.authors().startsWith(surname))
        .filter(work -> reference.endsWith("(" + work.year() + ")"))
        .map(work -> Text.html(work.toString()))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("No result cites " + reference));
  }

  private Optional<LibrarySource> publicClass(String simpleName) {
    return Optional.ofNullable(classes.get(simpleName))
        .map(this::parse)
        .filter(LibrarySource::isPublic);
  }

  private LibrarySource parse(String className) {
    return new LibrarySource(Objects.requireNonNull(texts.get(className)));
  }

  private static String signature(MethodTree method) {
    return method.getParameters().stream()
        .map(
            parameter ->
                parameter.toString().replaceAll("@Nullable\\s+|/\\*.*?\\*/\\s*|final\\s+", ""))
        .collect(Collectors.joining(", ", method.getName() + "(", ")"));
  }

  private static <T> String table(
      List<T> rows, Function<T, String> code, Function<T, String> html) {
    return rows.stream()
        .map(
            row ->
                ("<tr>" + CELL + "<code>" + Text.html(code.apply(row)) + "</code></td>")
                    + (CELL + html.apply(row) + "</td></tr>"))
        .collect(
            Collectors.joining(
                "", "<table style=\"margin:4px 0;width:100%;table-layout:auto\">", "</table>"));
  }

  private static String folded(String summary, String content) {
    return "<details><summary style=\"cursor:pointer\">"
        + summary
        + "</summary>"
        + content
        + "</details>";
  }

  private static String heading(String text) {
    return "<h4>" + text + "</h4>";
  }

  private static String block(String html) {
    return "<pre style=\"margin:4px"
        + " 0;padding:8px;white-space:pre-wrap;background:rgba(128,128,128,0.12)\">"
        + html
        + "</pre>";
  }
}
