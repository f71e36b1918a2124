package org.groundnote.notebook;

import static org.groundnote.notebook.HelpLayout.block;
import static org.groundnote.notebook.HelpLayout.folded;
import static org.groundnote.notebook.HelpLayout.heading;
import static org.groundnote.notebook.HelpLayout.table;

import com.sun.source.tree.MethodTree;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Spelling;
import org.groundnote.core.internal.Text;
import org.groundnote.notebook.LibrarySource.Member;
import tech.tablesaw.api.Table;

/** Lays out the pages of {@link Help} from the source of the class {@code Groundnote}. */
final class HelpPages {
  private static final String TASK = "// Task: ";
  private static final int MOST_FOUND = 60;

  private final LibraryIndex library = new LibraryIndex();
  private final LibrarySource facade;
  private final Map<String, List<MethodTree>> functions;

  HelpPages() {
    facade = library.publicClass("Groundnote").orElseThrow();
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
                + " function, a class or a method, <code>help(hv)</code> a value, and"
                + " <code>help(&quot;reject&quot;)</code> looks for a word. Tab completes a"
                + " name.</p>");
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
    return library
        .publicClass(name)
        .map(this::type)
        .or(() -> spelt(name, functions.keySet()).map(this::function))
        .or(() -> spelt(name, library.classNames()).flatMap(library::publicClass).map(this::type))
        .or(() -> member(name))
        .or(() -> word(name))
        .orElseThrow(() -> unknown(name));
  }

  /** The page of one class's method, or of a class or a function where the two names say so. */
  Optional<String> about(String owner, String name) {
    if (owner.equals("Groundnote") && functions.containsKey(name)) {
      return Optional.of(function(name));
    }
    return library
        .publicClass(owner)
        .map(source -> library.members(source).stream().filter(each -> each.name().equals(name)))
        .flatMap(found -> listing(name, found.toList()));
  }

  /** The page of the nearest of our classes that a value belongs to, or else its bare methods. */
  String about(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .flatMap(each -> Stream.concat(Stream.of(each), Stream.of(each.getInterfaces())))
        .filter(each -> each.getName().startsWith("org.groundnote."))
        .map(each -> each.isMemberClass() ? each.getNestHost() : each)
        .flatMap(each -> library.publicClass(each.getSimpleName()).stream())
        .findFirst()
        .map(this::type)
        .orElseGet(() -> foreign(type));
  }

  private static String foreign(Class<?> type) {
    List<String> names =
        Stream.of(type.getMethods())
            .filter(method -> method.getDeclaringClass() != Object.class)
            .map(Method::getName)
            .distinct()
            .sorted()
            .toList();
    return ("<h3>" + Text.html(type.getSimpleName()) + "</h3>")
        + (type == Table.class ? "<p><code>saveTable(table, path)</code> saves a table.</p>" : "")
        + (type.isArray()
            ? "<p>An array has <code>x.length</code> items, from <code>x[0]</code> on.</p>"
            : "<p>This class is not Groundnote's. Its methods are: "
                + String.join(", ", names)
                + ".</p>");
  }

  private static Optional<String> spelt(String name, Collection<String> known) {
    return known.stream().filter(name::equalsIgnoreCase).findFirst();
  }

  /** For {@code cut}, {@code Recording.cut} and {@code noise.cut}. */
  private Optional<String> member(String typed) {
    int dot = typed.lastIndexOf('.');
    String name = typed.substring(dot + 1);
    return about(typed.substring(0, Math.max(0, dot)), name)
        .or(() -> listing(name, library.named(name)));
  }

  private Optional<String> word(String word) {
    return listing("Where " + Text.quoted(word) + " is found", library.mentioning(word));
  }

  private static Optional<String> listing(String title, List<Member> members) {
    if (members.isEmpty()) {
      return Optional.empty();
    }
    int more = members.size() - MOST_FOUND;
    return Optional.of(
        ("<h3>" + Text.html(title) + "</h3>")
            + table(
                members.stream().limit(MOST_FOUND).toList(),
                each ->
                    (each.owner().equals("Groundnote") ? "" : each.owner() + ".")
                        + each.signature(),
                Member::description)
            + (more > 0 ? "<p>And " + more + " more.</p>" : ""));
  }

  private GroundnoteException unknown(String name) {
    String start = name.substring(0, Math.min(3, name.length())).toLowerCase(Locale.ROOT);
    List<String> near =
        Stream.concat(
                Spelling.nearest(name, functions.keySet()).stream(),
                functions.keySet().stream()
                    .filter(known -> known.toLowerCase(Locale.ROOT).startsWith(start)))
            .distinct()
            .toList();
    return Require.error(
        "There is no function or class %s. %shelp() lists all functions.",
        Text.quoted(name), near.isEmpty() ? "" : "Try " + Text.list(near, 8) + ". ");
  }

  private String methods(LibrarySource source) {
    String name = source.type.getSimpleName().toString();
    return table(
        library.members(source),
        each -> (each.owner().equals(name) ? "" : each.owner() + ".") + each.signature(),
        Member::description);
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
                form -> form.getReturnType() + " " + LibrarySource.signature(form),
                form -> facade.javadoc(form).description()))
        .append(heading("Example"))
        .append(block(first.example()));
    forms.stream()
        .flatMap(form -> form.getParameters().stream())
        .map(parameter -> parameter.getType().toString())
        .filter(type -> type.endsWith("Settings"))
        .distinct()
        .flatMap(type -> library.publicClass(type).stream())
        .forEach(
            settings ->
                html.append(heading(settings.type.getSimpleName().toString()))
                    .append(defaults(settings))
                    .append(folded("How to change them", methods(settings))));
    if (!first.seeAlso().isEmpty()) {
      html.append(heading("Method"));
    }
    for (String type : first.seeAlso()) {
      LibrarySource method = library.publicClass(type).orElseThrow();
      html.append("<p>").append(method.javadoc(method.type).whole()).append("</p>");
    }
    library
        .publicClass(forms.get(0).getReturnType().toString())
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
      Class<?> type = Class.forName(library.fullName(settings));
      return "<p>The defaults:</p>"
          + block(Text.html(String.valueOf(type.getMethod("defaults").invoke(null))));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(settings.type.getSimpleName() + " has no defaults.", e);
    }
  }

  /** "Cox et al. (2020)" as the results cite it. */
  private String inFull(String reference) {
    String surname = reference.split(" ", -1)[0];
    return library
        .texts()
        .filter(text -> text.contains("new Citation(") && text.contains("\"" + surname))
        .flatMap(text -> new LibrarySource(text).citations().stream())
        .filter(work -> work.authors().startsWith(surname))
        .filter(work -> reference.endsWith("(" + work.year() + ")"))
        .map(work -> Text.html(work.toString()))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("No result cites " + reference));
  }
}
