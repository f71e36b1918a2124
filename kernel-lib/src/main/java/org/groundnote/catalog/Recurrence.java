package org.groundnote.catalog;

import java.util.List;
import java.util.stream.DoubleStream;
import org.groundnote.core.Citation;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/**
 * The Gutenberg-Richter law of a catalogue: log10 N = a − b M, with N the events a year of
 * magnitude M or more. Magnitudes count as they are written, so that a bin from 4.0 starts with the
 * events of 4.0.
 */
public final class Recurrence extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final Citation WEICHERT =
      new Citation(
          "Weichert, D. H.",
          1980,
          "Estimation of the earthquake recurrence parameters for unequal observation periods for"
              + " different magnitudes",
          "Bulletin of the Seismological Society of America 70, 1337-1346");
  private static final Citation AKI =
      new Citation(
          "Aki, K.",
          1965,
          "Maximum likelihood estimate of b in the formula log N = a - bM and its confidence"
              + " limits",
          "Bulletin of the Earthquake Research Institute 43, 237-239");
  private static final int FEW_EVENTS = 50;
  private final Catalog catalog;
  private final Completeness completeness;
  private final RecurrenceSettings settings;
  private final BinCounts observed;
  private final RateFit fit;

  private Recurrence(
      Catalog catalog,
      Completeness completeness,
      RecurrenceSettings settings,
      BinCounts observed,
      RateFit fit,
      double rounding) {
    super(
        "Recurrence",
        catalog
            .provenance()
            .withStep("recurrence")
            .withSettings(settings.inWords())
            .withCitations(settings.weichert ? WEICHERT : AKI),
        warnings(catalog, completeness, settings, fit, rounding));
    this.catalog = catalog;
    this.completeness = completeness;
    this.settings = settings;
    this.observed = observed;
    this.fit = fit;
  }

  /** Fits the law to the complete part of a declustered catalogue. */
  public static Recurrence of(
      Catalog catalog, Completeness completeness, RecurrenceSettings settings) {
    double rounding =
        Double.isNaN(settings.fixedB)
            ? RateFit.rounding(
                catalog.where(completeness::includes).values(CatalogEvent::magnitude))
            : 0;
    // In bins finer than the rounding, every event would lie at the foot of its step.
    BinCounts observed =
        BinCounts.of(
            catalog,
            completeness,
            Math.max(settings.binWidth, rounding),
            settings.maximumMagnitude);
    RateFit fit;
    if (!Double.isNaN(settings.fixedB)) {
      fit =
          RateFit.withB(
              settings.fixedB, catalog.where(completeness::includes).size(), completeness);
    } else if (settings.weichert) {
      fit = RateFit.weichert(observed.bins, observed.counts, observed.years);
    } else {
      fit = RateFit.akiUtsu(catalog, completeness);
    }
    return new Recurrence(catalog, completeness, settings, observed, fit, rounding);
  }

  private static List<String> warnings(
      Catalog catalog,
      Completeness completeness,
      RecurrenceSettings settings,
      RateFit fit,
      double rounding) {
    List<String> warnings = catalog.warningsForStatistics();
    if (fit.events() == 0) {
      warnings.add("No event lies in the complete years, so the rate is zero.");
    } else if (fit.events() < FEW_EVENTS && fit.bError() > 0) {
      warnings.add(
          "b rests on only " + Text.count(fit.events(), "event") + ". Consider withFixedB.");
    }
    warnings.addAll(Coverage.warnings(catalog, completeness, fit.rate()));
    if (!settings.weichert && rounding > 0.2) {
      warnings.add(
          "The magnitudes are rounded to "
              + Text.number(rounding)
              + ", for which Aki-Utsu gives too low a b. Use Weichert's method.");
    } else if (settings.weichert
        && rounding >= 0.05
        && Math.abs(Math.IEEEremainder(settings.binWidth, rounding)) > Bins.SLACK) {
      warnings.add(
          "The magnitudes are rounded to "
              + Text.number(rounding)
              + (rounding > settings.binWidth
                  ? ", so the bins were widened to that."
                  : ", so the bins hold unequal numbers of steps, which biases b. Make their width"
                      + " a multiple."));
    }
    double maximum = settings.maximumMagnitude;
    if (Double.isFinite(maximum) && !settings.fitsBins()) {
      warnings.add(
          "withMaximumMagnitude changes neither a nor b. Only Weichert's estimate of b uses it.");
    } else if (Double.isFinite(maximum)
        && catalog.events().stream()
            .anyMatch(e -> completeness.includes(e) && e.magnitude() > maximum + Bins.SLACK)) {
      warnings.add(
          "Events lie above the maximum magnitude of "
              + Text.number(maximum)
              + ", and the fit counts them. Leave them out with withMagnitudes, or raise it.");
    }
    return warnings;
  }

  /** log10 of the yearly number of events of magnitude 0 or more; −∞ without events. */
  public double a() {
    return Math.log10(fit.rate()) + b() * completeness.minimumMagnitude();
  }

  /** The slope. */
  public double b() {
    return fit.b();
  }

  /** The standard error of b; 0 if it was fixed. */
  public double bError() {
    return fit.bError();
  }

  /** The events a year of this magnitude or more, 10^(a − b M), without an upper limit. */
  public double rateAbove(double magnitude) {
    return fit.rate()
        * Math.pow(
            10,
            -b() * (Require.finite("The magnitude", magnitude) - completeness.minimumMagnitude()));
  }

  /** The standard error of the rate at the lowest complete magnitude: that rate over √N. */
  public double rateError() {
    return fit.rate() / Math.sqrt(fit.events());
  }

  /** N, the number of events in the fit. */
  public int eventCount() {
    return fit.events();
  }

  /** The observed cumulative rates with their standard errors, and the law. */
  @Override
  public Figure plot() {
    Require.that(
        observed.bins.count() > 0,
        "No event lies in the complete years, so there is nothing to draw.");
    return RateFigures.recurrence(this, observed, settings.method(), catalog.magnitudeLabel());
  }

  /** The steps of completeness beside the recurrence. */
  public Figure plotWithCompleteness() {
    return Figure.panels(2, completeness.plot(catalog), plot())
        .withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    double[] edges = observed.bins.lowerEdges();
    return new Columns()
        .numbers("magnitude_from", edges)
        .numbers("years", observed.years)
        .numbers("events", observed.counts)
        .numbers("observed_rate_above", observed.ratesAbove())
        .numbers("fitted_rate_above", DoubleStream.of(edges).map(this::rateAbove).toArray());
  }

  @Override
  public String toString() {
    return Text.format(
        "a = %.3f, b = %.3f %s; %s ± %s events a year of M ≥ %s (%s, %s)",
        a(),
        b(),
        bError() == 0 ? "(fixed)" : Text.format("± %.3f", bError()),
        Text.number(fit.rate()),
        Text.number(fit.events() == 0 ? 0 : rateError(), 2),
        Text.number(completeness.minimumMagnitude()),
        settings.method(),
        Text.count(fit.events(), "event"));
  }
}
