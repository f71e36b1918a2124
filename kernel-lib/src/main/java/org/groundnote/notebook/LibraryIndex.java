package org.groundnote.notebook;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.notebook.LibrarySource.Member;

/** Finds the library's classes and their members. A source is parsed only if its text may fit. */
final class LibraryIndex {
  private final Map<String, String> texts = LibrarySource.all();
  private final Map<String, LibrarySource> parsed = new HashMap<>();

  /** Full names by simple names. Of two classes with one name, a cell sees the public one. */
  private final Map<String, String> classes = new TreeMap<>();

  LibraryIndex() {
    texts.keySet().stream()
        .filter(name -> !name.endsWith("package-info"))
        .forEach(
            name ->
                classes.merge(
                    name.replaceFirst(".*\\.", ""),
                    name,
                    (first, second) -> isApi(first) ? first : second));
  }

  Stream<String> texts() {
    return texts.values().stream();
  }

  Collection<String> classNames() {
    return classes.keySet();
  }

  String fullName(LibrarySource source) {
    return Objects.requireNonNull(classes.get(source.type.getSimpleName().toString()));
  }

  Optional<LibrarySource> publicClass(String simpleName) {
    return Optional.ofNullable(classes.get(simpleName)).filter(this::isApi).map(this::parse);
  }

  /** With those that it inherits. One without a description takes that of what it overrides. */
  List<Member> members(LibrarySource source) {
    String owner = source.type.getSimpleName().toString();
    var members = new ArrayList<>(source.members());
    source.supertypes().stream()
        .flatMap(name -> Stream.ofNullable(classes.get(name)))
        .flatMap(name -> members(parse(name)).stream())
        .filter(inherited -> !inherited.name().equals("<init>"))
        .map(each -> new Member(owner, each.name(), each.signature(), each.description()))
        .forEach(inherited -> inherit(inherited, members));
    members.removeIf(
        each -> each.description().isEmpty() && each.name().matches("toString|equals|hashCode"));
    return members;
  }

  private static void inherit(Member inherited, List<Member> members) {
    for (int i = 0; i < members.size(); i++) {
      Member own = members.get(i);
      if (own.owner().equals(inherited.owner()) && own.signature().equals(inherited.signature())) {
        members.set(i, own.description().isEmpty() ? inherited : own);
        return;
      }
    }
    members.add(inherited);
  }

  /** The members of that name, in every class that declares one. */
  List<Member> named(String name) {
    var declared = Pattern.compile("\\b" + Pattern.quote(name) + "\\b", Pattern.CASE_INSENSITIVE);
    List<Member> found =
        membersIn(declared).filter(each -> each.name().equalsIgnoreCase(name)).toList();
    // A word that is also a name is still worth looking for in other names.
    return found.isEmpty() || !name.matches("[a-z]{4,}")
        ? found
        : Stream.concat(
                found.stream(), mentioning(name).stream().filter(each -> hasInName(each, name)))
            .distinct()
            .toList();
  }

  /** The members whose name or description has a word; first those whose name has it. */
  List<Member> mentioning(String word) {
    if (word.length() < 2) {
      return List.of();
    }
    var anywhere = Pattern.compile(Pattern.quote(word), Pattern.CASE_INSENSITIVE);
    var atStart = Pattern.compile("(?<![\\w</])" + Pattern.quote(word), Pattern.CASE_INSENSITIVE);
    return membersIn(anywhere)
        .filter(each -> hasInName(each, word) || atStart.matcher(each.description()).find())
        .sorted(
            Comparator.comparing((Member each) -> !hasInName(each, word))
                .thenComparing(each -> !each.owner().equals("Groundnote")))
        .toList();
  }

  /** In a class's name it must lie within one word, or "hvsrr" would be found in HvsrResult. */
  private static boolean hasInName(Member member, String word) {
    String owner = member.owner().equals("Groundnote") ? "" : member.owner();
    String names = owner.replaceAll("(?=[A-Z])", " ") + " " + member.name();
    return names.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT));
  }

  private Stream<Member> membersIn(Pattern text) {
    return classes.values().stream()
        .filter(name -> !name.contains(".internal."))
        .filter(name -> text.matcher(texts.getOrDefault(name, "")).find() && isApi(name))
        .flatMap(
            name -> {
              LibrarySource source = parse(name);
              List<String> own = source.members().stream().map(Member::signature).toList();
              return members(source).stream().filter(each -> own.contains(each.signature()));
            });
  }

  private boolean isApi(String className) {
    return !className.contains(".internal.")
        && texts.getOrDefault(className, "").contains("\npublic ");
  }

  private LibrarySource parse(String className) {
    Parallel.checkInterrupt();
    return parsed.computeIfAbsent(
        className, name -> new LibrarySource(Objects.requireNonNull(texts.get(name))));
  }
}
