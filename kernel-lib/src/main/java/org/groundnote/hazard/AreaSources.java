package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Area;
import org.groundnote.geo.Areas;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.Numbers;

/** Makes area sources of polygons whose properties hold a Gutenberg-Richter law. */
final class AreaSources {
  private static final Field A = Field.named("a, a value, a val, a gr, gr a");
  private static final Field B = Field.named("b, b value, b val, b gr, gr b");
  private static final Field LEAST =
      Field.named(
          "mmin, min mag, mag min, mw min, min mw, min magnitude, minimum magnitude, least"
              + " magnitude");
  private static final Field LARGEST =
      Field.named(
          "mmax, max mag, mag max, mw max, max mw, max magnitude, maximum magnitude, largest"
              + " magnitude");
  private static final Field DEPTH =
      Field.named("depth, hypo depth, focal depth, hypocentral depth").unit("km", 1);

  /** What a user could expect to shape the ruptures. */
  private static final Pattern UNREAD =
      Pattern.compile("(strike|dip|rake|hd)\\d*|msr|magscalerel|usd|lsd|.*depth.*");

  private AreaSources() {}

  static SourceModel of(Areas areas, String file) {
    var sources = new ArrayList<SeismicSource>();
    for (Area area : areas.list()) {
      Parallel.checkInterrupt();
      try {
        sources.add(source(area));
      } catch (GroundnoteException e) {
        throw new GroundnoteException(
            file + ", area " + Text.quoted(area.name()) + ": " + e.getMessage(), e);
      }
    }
    var warnings = new ArrayList<>(areas.warnings());
    List<String> shallow =
        areas.list().stream().filter(area -> value(area, DEPTH).isEmpty()).map(Area::name).toList();
    if (!shallow.isEmpty()) {
      warnings.add(
          file
              + ": took a depth of "
              + Text.number(RuptureStyle.USUAL.depths().get(0).km())
              + " km for "
              + Text.list(shallow, 6)
              + ", where none is given.");
    }
    List<String> unread =
        areas.list().stream()
            .flatMap(area -> area.properties().keySet().stream())
            .distinct()
            .filter(key -> !DEPTH.fits(key) && UNREAD.matcher(Field.squash(key)).matches())
            .toList();
    if (!unread.isEmpty()) {
      warnings.add(
          file
              + ": did not use "
              + Text.list(unread, 12)
              + ". The ruptures are strike-slip points; change them with withEach.");
    }
    return SourceModel.of(sources).withProvenance(areas.provenance(), warnings);
  }

  private static SeismicSource source(Area area) {
    List<String> missing =
        Stream.of(A, B, LEAST, LARGEST)
            .filter(field -> value(area, field).isEmpty())
            .map(Field::name)
            .toList();
    if (!missing.isEmpty()) {
      throw Require.error(
          "It has no value for %s. Its properties are: %s.",
          String.join(", ", missing),
          area.properties().isEmpty() ? "none" : Text.list(area.properties().keySet(), 20));
    }
    SeismicSource source =
        SeismicSource.area(
            area,
            Magnitudes.gutenbergRichter(
                value(area, A).orElseThrow(),
                value(area, B).orElseThrow(),
                value(area, LEAST).orElseThrow(),
                value(area, LARGEST).orElseThrow()));
    return value(area, DEPTH).map(source::withDepthKm).orElse(source);
  }

  private static Optional<Double> value(Area area, Field field) {
    Optional<Double> found = Optional.empty();
    for (Map.Entry<String, String> property : area.properties().entrySet()) {
      String key = property.getKey();
      String text = property.getValue().strip();
      if (field.fits(key) && !Numbers.isMissing(text)) {
        double number = Numbers.plain(text);
        Require.that(
            !Double.isNaN(number), key + " is " + Text.quoted(text) + ", which is not a number.");
        Require.that(
            !field.equals(DEPTH) || Field.unitIn(key).matches("(?i)(km)?"),
            "Give " + Text.quoted(key) + " in km.");
        Require.that(
            found.orElse(number) == number,
            "Two properties give different values for " + field.name() + ". Remove one.");
        found = Optional.of(number);
      }
    }
    return found;
  }
}
