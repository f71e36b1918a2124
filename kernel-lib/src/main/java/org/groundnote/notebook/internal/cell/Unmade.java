package org.groundnote.notebook.internal.cell;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The variables that have no value because their making failed, and why. */
final class Unmade {
  /** Loose enough for source that does not parse. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?m)(?:^|;)\\s*(?:final\\s+)?[\\w.]+(?:<[^=;()]*>)?(?:\\[])*\\s+"
              + "([\\p{L}_][\\p{L}\\d_]*)\\s*=(?!=)");

  private final Map<String, String> reasons = new HashMap<>();

  /** Declared without a value, and not assigned since. Java gives them null or 0. */
  private final Set<String> blank = new HashSet<>();

  void declared(String name, boolean withValue) {
    reasons.remove(name);
    var unused = withValue ? blank.remove(name) : blank.add(name);
  }

  void succeeded(Statement statement) {
    statement.changed.forEach(name -> declared(name, true));
  }

  /** Notes what a statement and the rest of its cell would have made, if it is not there yet. */
  void failed(Statement statement, String rest, CellFailure failure, Set<String> existing) {
    String cause = failure.lines().get(0);
    for (String name : declaredIn(rest)) {
      reasons.put(name, "its cell stopped before making it: " + cause);
    }
    var names = declaredIn(statement.source);
    statement.declarations.forEach(declaration -> names.add(declaration.name()));
    names.addAll(statement.assigned.stream().filter(blank::contains).toList());
    for (String name : names) {
      boolean alreadyExplained = cause.startsWith(name + " has no value");
      if (!alreadyExplained) {
        reasons.put(name, "making it failed: " + cause);
      }
    }
    reasons.keySet().removeIf(name -> existing.contains(name) && !blank.contains(name));
  }

  /** Refuses to read a null or 0 that stands where a failed assignment should have put a value. */
  void check(Statement statement) {
    for (String name : statement.read) {
      if (blank.contains(name) && !statement.assigned.contains(name)) {
        explain(name)
            .ifPresent(
                line -> {
                  throw CellFailure.mistake(line);
                });
      }
    }
  }

  Optional<String> explain(String name) {
    return Optional.ofNullable(reasons.get(name))
        .map(reason -> name + " has no value, because " + reason);
  }

  private static Set<String> declaredIn(String source) {
    var names = new HashSet<String>();
    for (Matcher found = DECLARATION.matcher(Code.of(source).masked()); found.find(); ) {
      names.add(found.group(1));
    }
    return names;
  }
}
