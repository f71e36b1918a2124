package org.groundnote.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.groundnote.core.GroundnoteException;

/** The parts of a batch. One that is refused costs only itself, and leaves a warning. */
public final class Outcomes<T> {
  private record Failure(String name, GroundnoteException error) {}

  private final List<T> results = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();

  /** One part alone, for parts that run on several threads and are then joined in order. */
  public static <T> Outcomes<T> of(String name, Supplier<T> part) {
    var one = new Outcomes<T>();
    one.attempt(name, part);
    return one;
  }

  public void attempt(String name, Supplier<T> part) {
    try {
      results.add(part.get());
    } catch (GroundnoteException e) {
      failures.add(new Failure(name, e));
    }
  }

  public void addAll(Outcomes<T> other) {
    results.addAll(other.results);
    failures.addAll(other.failures);
  }

  /** The results in order. If every part failed, the first error is thrown. */
  public List<T> some() {
    if (results.isEmpty() && !failures.isEmpty()) {
      Failure first = failures.get(0);
      throw new GroundnoteException(first.name + ": " + first.error.getMessage(), first.error);
    }
    return List.copyOf(results);
  }

  public List<String> warnings() {
    return failures.stream()
        .map(each -> each.name + " is left out. " + each.error.getMessage())
        .toList();
  }
}
