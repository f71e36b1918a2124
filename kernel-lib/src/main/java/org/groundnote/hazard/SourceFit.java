package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.List;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.Completeness;
import org.groundnote.catalog.Recurrence;
import org.groundnote.catalog.RecurrenceSettings;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Area;
import org.groundnote.geo.Areas;
import org.groundnote.io.internal.PublishedTables;

/** Area sources from outlines and a catalogue, as in section 6.2.4 of Ullah (2016). */
public final class SourceFit {
  private static final int EVENTS_FOR_OWN_B = 20;

  private SourceFit() {}

  /**
   * Fits a and b in each outline by Weichert's method. The region that holds its middle, or else
   * the nearest, lends the largest magnitude, the depths and the mechanisms, and also b where there
   * are fewer than 20 complete events.
   *
   * @param regions area sources, each with a Gutenberg-Richter law
   */
  public static SourceModel compute(
      Areas outlines, Catalog mainshocks, Completeness completeness, SourceModel regions) {
    var lenders = new Regions(regions);
    var sources = new ArrayList<SeismicSource>();
    var empty = new ArrayList<String>();
    var borrowed = new ArrayList<String>();
    var exceeded = new ArrayList<String>();
    for (Area outline : outlines.list()) {
      SeismicSource region = lenders.at(outline.middle());
      Catalog inside = mainshocks.within(outline);
      long complete = inside.events().stream().filter(completeness::includes).count();
      if (complete == 0) {
        empty.add(outline.name());
        continue;
      }
      RecurrenceSettings settings = RecurrenceSettings.defaults();
      if (complete < EVENTS_FOR_OWN_B) {
        borrowed.add(outline.name());
        settings = settings.withFixedB(region.magnitudes().b);
      }
      if (inside.events().stream()
          .anyMatch(event -> event.magnitude() > region.magnitudes().maximum())) {
        exceeded.add(outline.name());
      }
      Recurrence law = Recurrence.of(inside, completeness, settings);
      sources.add(
          new SeismicSource(
              outline.name(),
              List.of(),
              outline,
              Magnitudes.gutenbergRichter(
                  law.a(), law.b(), completeness.minimumMagnitude(), region.magnitudes().maximum()),
              region.style));
    }
    Require.that(!sources.isEmpty(), "No outline holds a complete event of the catalogue.");
    // What is doubtful in any rate from this catalogue. No b changes it.
    var warnings =
        new ArrayList<>(
            Recurrence.of(mainshocks, completeness, RecurrenceSettings.defaults().withFixedB(1))
                .warnings());
    note(warnings, "These outlines hold no complete event, and are left out", empty);
    note(
        warnings,
        "These have under " + EVENTS_FOR_OWN_B + " events, and take their region's b",
        borrowed);
    note(warnings, "These have had an event above their largest magnitude", exceeded);
    return SourceModel.of(sources)
        .withProvenance(
            mainshocks
                .provenance()
                .withStep("fit " + Text.count(sources.size(), "area source"))
                .withCitations(PublishedTables.ULLAH_2016),
            warnings);
  }

  private static void note(List<String> warnings, String text, List<String> names) {
    if (!names.isEmpty()) {
      warnings.add(text + ": " + Text.list(names, 8) + ".");
    }
  }
}
