package org.groundnote.earthquake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.groundnote.core.Citation;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;

/** The generalized inversion of spectra for sources, path and sites. */
public final class Git {
  private static final Citation ANDREWS =
      new Citation(
          "Andrews, D. J.",
          1986,
          "Objective determination of source parameters and similarity of earthquakes of different"
              + " size",
          "Earthquake Source Mechanics, Geophysical Monograph 37, 259-267");
  private static final Citation CASTRO =
      new Citation(
          "Castro, R. R., Anderson, J. G., and Singh, S. K.",
          1990,
          "Site response, attenuation and source spectra of S waves along the Guerrero, Mexico,"
              + " subduction zone",
          "Bulletin of the Seismological Society of America 80, 1481-1503");

  private Git() {}

  /**
   * Solves ln U = ln source + ln site − n ln R − π f R / (Q β) by least squares at each frequency,
   * with R in km (Andrews 1986). The non-parametric forms replace the last term by a smooth
   * function of R.
   */
  public static GitResult compute(EarthquakeSpectra spectra, GitSettings settings) {
    settings.references.forEach(spectra::requireStation);
    var notes = new ArrayList<>(spectra.notesAcrossStations());
    Omissions omitted = spectra.omitted.copy();
    List<double[]> ln =
        spectra.records.stream()
            .map(record -> spectra.ln(record, spectra.component, omitted))
            .toList();
    double[] f = spectra.frequenciesHz;
    List<List<String>> troubles =
        DoubleStream.of(f).<List<String>>mapToObj(frequency -> new ArrayList<>()).toList();
    List<GitSolver.Solution> solutions =
        Parallel.map(
                "Inverting",
                f.length,
                k -> {
                  List<GitNetwork.Datum> data =
                      Statistics.indices(ln.size()).stream()
                          .filter(r -> Double.isFinite(ln.get(r)[k]))
                          .map(
                              r -> {
                                RecordSpectra record = spectra.records.get(r);
                                return new GitNetwork.Datum(
                                    record.event(),
                                    record.station(),
                                    record.distanceKm(),
                                    ln.get(r)[k]);
                              })
                          .toList();
                  return solve(
                      GitNetwork.wellRecorded(data, settings.minimumRecords),
                      f[k],
                      settings,
                      troubles.get(k));
                })
            .stream()
            .flatMap(Optional::stream)
            .toList();
    List<String> named =
        troubles.stream()
            .flatMap(List::stream)
            .distinct()
            .map(
                trouble -> trouble + " (" + bands(f, k -> troubles.get(k).contains(trouble)) + ").")
            .toList();
    Require.that(
        !solutions.isEmpty(),
        "Nothing could be inverted. " + String.join(" ", named.stream().limit(3).toList()));
    notes.addAll(named);
    notes.addAll(settings.unused());
    if (settings.references.isEmpty()) {
      notes.add(
          "The site terms are relative to the mean of all sites. Name rock stations with"
              + " withReference(...).");
    }
    Set<String> sites =
        solutions.stream()
            .flatMap(s -> s.sites().stream())
            .map(Terms.Value::name)
            .collect(Collectors.toSet());
    Set<String> sources =
        solutions.stream()
            .flatMap(s -> s.sources().stream())
            .map(Terms.Value::name)
            .collect(Collectors.toSet());
    for (RecordSpectra record : spectra.records) {
      if (!sites.contains(record.station())) {
        omitted.add("Stations not solved, for too few linked records", "", record.station());
      }
      if (!sources.contains(record.event())) {
        omitted.add("Events not solved, for too few linked records", record.event(), "");
      }
    }
    return new GitResult(
        solutions,
        settings,
        omitted,
        spectra
            .provenanceWith(settings.inWords())
            .withSeed(settings.seed)
            .withCitations(settings.isParametric() ? ANDREWS : CASTRO),
        StationLevels.after(
            notes, Terms.levels(solutions.stream().flatMap(s -> s.sites().stream()).toList())));
  }

  private static Optional<GitSolver.Solution> solve(
      List<GitNetwork.Datum> data,
      double frequencyHz,
      GitSettings settings,
      List<String> troubles) {
    List<Set<String>> parts = GitNetwork.parts(data);
    ToLongFunction<Set<String>> references =
        part -> settings.references.stream().filter(part::contains).count();
    Set<String> main =
        parts.stream()
            .max(Comparator.comparingLong(references).thenComparingInt(Set::size))
            .orElse(Set.of());
    if (main.isEmpty() || (!settings.references.isEmpty() && references.applyAsLong(main) == 0)) {
      troubles.add(
          main.isEmpty()
              ? "No solution, since no event and station keep "
                  + Text.count(settings.minimumRecords, "record")
                  + " above the noise"
              : "No solution, since the reference has too few records above the noise");
      return Optional.empty();
    }
    parts.stream()
        .filter(part -> !part.equals(main))
        .forEach(
            part ->
                troubles.add(
                    "The network falls apart: no event links "
                        + Text.list(part, 10)
                        + " to the rest, so that part is not solved"));
    if (!main.containsAll(settings.references)) {
      troubles.add("Some reference stations lack records, so the mean of the others is used");
    }
    try {
      GitSolver.Solution solution =
          new GitSolver(
                  data.stream().filter(d -> main.contains(d.station())).toList(),
                  frequencyHz,
                  settings)
              .solve();
      GitSolver.PathTerm path = solution.path();
      if (settings.path != GitSettings.Path.GIVEN_Q
          && !(path.inverseQ()
              > 2 * (Double.isNaN(path.inverseQSigma()) ? 0 : path.inverseQSigma()))) {
        troubles.add("Q is not resolved, as 1/Q is less than twice its error; consider withQ(...)");
      }
      return Optional.of(solution);
    } catch (NonPositiveDefiniteMatrixException unresolved) {
      troubles.add(
          "No solution, since the distances cannot tell the attenuation from the sites and sources;"
              + " give Q with withQ(...)");
      return Optional.empty();
    }
  }

  private static String bands(double[] f, IntPredicate test) {
    return Text.list(
            Statistics.runs(f.length, test).stream()
                .map(
                    run ->
                        Text.number(f[run[0]], 3)
                            + (run[0] == run[1] ? "" : " to " + Text.number(f[run[1]], 3)))
                .toList(),
            4)
        + " Hz";
  }
}
