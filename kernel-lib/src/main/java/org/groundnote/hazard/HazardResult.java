package org.groundnote.hazard;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Grid;
import org.groundnote.geo.GridMap;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.Sites;
import org.groundnote.geo.internal.Maps;
import org.groundnote.hazard.GroundMap.Ground;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.zonation.Zones;

/**
 * Hazard curves at sites. A probability is that of at least one exceedance in the time of the
 * settings: 1 − exp(−rate · years). Over a logic tree it is the weighted mean of the branches'
 * probabilities, as in OpenQuake, and levels, maps and spectra follow from that. Only {@link
 * #rateCurve} and the table's rates are the weighted mean of the branches' rates.
 */
public final class HazardResult extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  record Job(
      List<LogicTree.Branch> branches, SiteModel ground, HazardSettings settings, Levels levels)
      implements Serializable {
    double[] weights() {
      return branches.stream().mapToDouble(LogicTree.Branch::weight).toArray();
    }
  }

  final Job job;
  final Forecasts forecasts;
  final Sites sites;
  final List<Place> places;

  /** Yearly rates by branch, site and level. NaN is a site or measure without a result. */
  private final double[][][] branchRates;

  private final double[][] rates;

  /** The quantile of the branches, or NaN for their mean. */
  private final double share;

  /** By measure and probability, since finding them may take another calculation. */
  private final Map<List<Object>, double[]> levelsFound = new ConcurrentHashMap<>();

  HazardResult(
      Job job,
      Forecasts forecasts,
      Sites sites,
      List<Place> places,
      double[][][] branchRates,
      double[][] rates,
      double share,
      Provenance provenance,
      List<String> warnings) {
    super("Hazard", provenance, warnings);
    this.job = job;
    this.forecasts = forecasts;
    this.sites = sites;
    this.branchRates = branchRates;
    this.rates = rates;
    this.share = share;
    this.places = places;
  }

  /** Empty for the mean, and otherwise the name of the quantile. */
  String statistic() {
    return Double.isNaN(share) ? "" : Text.number(100 * share) + " % quantile";
  }

  /** This result's statistic of other rates of the same branches. */
  double[][] combined(double[][][] byBranch) {
    return Double.isNaN(share)
        ? BranchRates.mean(byBranch, job)
        : BranchRates.quantile(byBranch, job, share);
  }

  /**
   * A quantile of the branches in place of their mean, such as 0.84. It is interpolated in the
   * cumulative weight, as in OpenQuake, so it lies at or below the branch that holds that weight.
   */
  public HazardResult quantile(double share) {
    Require.between("The quantile (0.84 is 84 %)", share, 0, 1);

    return new HazardResult(
        job,
        forecasts,
        sites,
        places,
        branchRates,
        BranchRates.quantile(branchRates, job, share),
        share,
        provenance(),
        warnings());
  }

  /** One branch alone, by its row in the tree's table, from 0. */
  public HazardResult branch(int index) {
    LogicTree.Branch own = job.branches.get(Require.index("branch", index, branchRates.length));
    var alone =
        new Job(
            List.of(new LogicTree.Branch(own.name(), own.sources(), own.shift(), own.model(), 1)),
            job.ground,
            job.settings,
            job.levels);
    return new HazardResult(
        alone,
        forecasts,
        sites,
        places,
        new double[][][] {branchRates[index]},
        branchRates[index],
        Double.NaN,
        provenance(),
        warnings());
  }

  /** The site of this name alone. */
  public HazardResult at(String site) {
    return only(
        Require.named(
            "site",
            site,
            Require.byName("site", Statistics.indices(places.size()), i -> places.get(i).name())),
        site);
  }

  /** One of the sites alone, or the cell of a grid that holds a place. */
  public HazardResult at(Place place) {
    OptionalInt index =
        sites instanceof Grid grid
            ? grid.cellOf(place)
            : IntStream.range(0, places.size())
                .filter(i -> places.get(i).distanceKm(place) < 1e-3)
                .findFirst();
    return only(
        index.orElseThrow(() -> Require.error("The hazard was not computed at %s.", place)),
        place.name());
  }

  /** The sites of one zone. */
  public HazardResult inZone(Zones zones, int zone) {
    Require.between("The zone", zone, 1, zones.count());
    List<Integer> inside =
        Statistics.indices(places.size()).stream()
            .filter(s -> zones.zoneAt(places.get(s)).orElse(0) == zone)
            .toList();
    Require.that(!inside.isEmpty(), "No site of this hazard lies in zone " + zone + ".");
    return only(inside, Sites.of(inside.stream().map(places::get).toList()));
  }

  HazardResult only(int site, String name) {
    return only(
        List.of(site), new Place(name, places.get(site).latitude(), places.get(site).longitude()));
  }

  private HazardResult only(List<Integer> indices, Sites chosen) {
    UnaryOperator<double[][]> rows =
        all -> indices.stream().map(s -> all[s]).toArray(double[][]::new);
    return new HazardResult(
        job,
        forecasts,
        chosen,
        SiteGrounds.named(chosen),
        Stream.of(branchRates).map(rows).toArray(double[][][]::new),
        rows.apply(rates),
        share,
        provenance(),
        warnings());
  }

  /** The measures that were computed. */
  public List<Measure> measures() {
    return job.levels.measures;
  }

  /** The first that a site has a result for. */
  Measure firstMeasure() {
    return measures().stream()
        .filter(m -> IntStream.range(0, places.size()).anyMatch(s -> !Double.isNaN(rates(s, m)[0])))
        .findFirst()
        .orElse(measures().get(0));
  }

  private double probability(double rate) {
    return -Math.expm1(-rate * job.settings.years);
  }

  double[] rates(int site, Measure measure) {
    return job.levels.part(rates[site], job.levels.indexOf(measure));
  }

  double[] levels(Measure measure) {
    return job.levels.of(job.levels.indexOf(measure));
  }

  private Place site() {
    Require.that(
        places.size() == 1,
        "This hazard has " + places.size() + " sites. Choose one with at(...).");
    return places.get(0);
  }

  /** The values of a row at the levels that were asked for, without those computed between them. */
  private double[] asked(double[] row, Measure measure) {
    double[] all = levels(measure);
    int start = job.levels.start(job.levels.indexOf(measure));
    return DoubleStream.of(job.settings.levelsOf(measure))
        .map(level -> row[start + Arrays.binarySearch(all, level)])
        .toArray();
  }

  private DoubleStream asked(double[][] rows) {
    return Stream.of(rows)
        .flatMapToDouble(
            row -> {
              Parallel.checkInterrupt();
              return measures().stream().flatMapToDouble(m -> DoubleStream.of(asked(row, m)));
            });
  }

  /** The rates to report. Those behind a mean of probabilities are no mean rates. */
  private double[][] reportedRates() {
    return branchRates.length > 1 && Double.isNaN(share)
        ? BranchRates.meanRate(branchRates, job.weights())
        : rates;
  }

  private Curve curve(
      Measure measure, Quantity quantity, double[] row, DoubleUnaryOperator fromRate) {
    String name = site().name();
    double[] own = asked(row, measure);
    Require.that(
        !Double.isNaN(own[0]),
        "There is no " + measure + " at " + name + ". " + String.join(" ", warnings()));
    return Curve.of(
            measure.quantity(),
            job.settings.levelsOf(measure),
            quantity,
            DoubleStream.of(own).map(fromRate).toArray())
        .withLabel(name)
        .withProvenance(provenance(), warnings());
  }

  /** The probability of exceeding each level of the first measure, at the only site. */
  public Curve curve() {
    return curve(measures().get(0));
  }

  /** The probability of exceeding each level, at the only site. */
  public Curve curve(Measure measure) {
    return curve(
        measure, new Quantity("Probability in " + years(), "", true), rates[0], this::probability);
  }

  /**
   * The same as a yearly rate. Over a logic tree it is the weighted mean of the branches' rates.
   * The probability of that mean is never below {@link #curve}, the mean of their probabilities;
   * the two agree where probabilities are small.
   */
  public Curve rateCurve(Measure measure) {
    return curve(
        measure,
        new Quantity("Rate of exceedance", "1/year", true),
        reportedRates()[0],
        rate -> rate);
  }

  String years() {
    return job.settings.years == 1 ? "1 year" : Text.number(job.settings.years) + " years";
  }

  double rateOf(double probability) {
    Require.that(
        probability > 0 && probability < 1,
        "A probability lies between 0 and 1, not at "
            + Text.number(probability)
            + ". Write 10 % as 0.1.");
    return -Math.log1p(-probability) / job.settings.years;
  }

  /** At each site; NaN outside its curve. */
  private double[] levelsAt(Measure measure, double probability) {
    return levelsFound.computeIfAbsent(
        List.of(measure, probability),
        key -> Refinement.levels(this, measure, rateOf(probability)));
  }

  /** The level of the first measure that has this probability, at the only site. */
  public double level(double probability) {
    return level(measures().get(0), probability);
  }

  /** The level that has this probability, at the only site. Outside the curve it is an error. */
  public double level(Measure measure, double probability) {
    double[] y = curve(measure).y();
    double level = levelsAt(measure, probability)[0];
    if (Double.isNaN(level)) {
      throw Require.error(
          "The curve of %s at %s runs from a probability of %s down to %s, so it has no level for"
              + " %s. %s",
          measure,
          site().name(),
          Text.number(y[0], 3),
          Text.number(y[y.length - 1], 3),
          Text.number(probability),
          y[0] == 0
              ? "No source is in reach, or none shakes it that much."
              : "Widen it with HazardSettings.withLevels.");
    }
    return level;
  }

  /** The uniform-hazard spectrum at the only site, in g. PGA stands at 0.01 s. */
  public Curve spectrum(double probability) {
    return HazardSpectra.of(this, site().name(), m -> level(m, probability));
  }

  /** The median of the sites' uniform-hazard spectra, with the lowest and the highest as bounds. */
  public Curve spectrumRange(double probability) {
    return HazardSpectra.range(this, probability);
  }

  /**
   * The level that has this probability at each site. Outside its curve a site has none, with a
   * warning.
   */
  public PointValues values(Measure measure, double probability) {
    double[] values = levelsAt(measure, probability);
    var doubts = new ArrayList<>(warnings());
    List<double[]> missed =
        IntStream.range(0, values.length)
            .filter(s -> Double.isNaN(values[s]))
            .mapToObj(s -> rates(s, measure))
            .filter(own -> !Double.isNaN(own[0]))
            .toList();
    long low = missed.stream().filter(own -> probability(own[0]) < probability).count();
    double[] levels = levels(measure);
    if (low > 0) {
      doubts.add(
          "At "
              + Text.count(low, "site")
              + " the level is below the lowest computed, "
              + Text.number(levels[0])
              + ". They are left blank.");
    }
    if (missed.size() > low) {
      doubts.add(
          "At "
              + Text.count(missed.size() - low, "site")
              + " the level is above the highest computed, "
              + Text.number(levels[levels.length - 1])
              + ". They are left blank.");
    }
    Quantity quantity = measure.quantity();
    return PointValues.of(new Quantity(quantity.name(), quantity.unit(), false), places, values)
        .withProvenance(
            provenance()
                .withStep(
                    Text.number(100 * probability)
                        + " % in "
                        + years()
                        + (statistic().isEmpty() ? "" : ", " + statistic())),
            doubts);
  }

  /** The map of the first measure. */
  public GridMap map(double probability) {
    return map(measures().get(0), probability);
  }

  /** The same values as a map, if the sites are a {@link Grid}. */
  public GridMap map(Measure measure, double probability) {
    return HazardFigures.onGrid(sites, values(measure, probability));
  }

  /** Which earthquakes cause the first measure's level. */
  public Disaggregation disaggregate(double probability) {
    return disaggregate(measures().get(0), probability);
  }

  /**
   * Which earthquakes cause the level that has this probability, at the only site. Under an
   * amplification it is the level on rock with that probability.
   */
  public Disaggregation disaggregate(Measure measure, double probability) {
    Require.that(
        statistic().isEmpty(),
        "Disaggregate the mean or a branch. A quantile is no sum of earthquakes.");
    Ground ground = new SiteGrounds(job.ground, List.of(site())).at(0).orElseThrow();
    if (ground.amplification() != null) {
      curve(measure); // refuses a measure outside the band
      Place rock =
          new Place("the rock under " + site().name(), site().latitude(), site().longitude());
      HazardResult below =
          Hazard.compute(
              job.branches,
              rock,
              SiteModel.uniform(ground.vs30()),
              job.settings.withMeasures(measure).withUsualLevels());
      return Disaggregation.of(
          job,
          rock,
          ground.vs30(),
          measure,
          below.level(measure, probability),
          provenance(),
          warnings());
    }
    return Disaggregation.of(
        job, site(), ground.vs30(), measure, level(measure, probability), provenance(), warnings());
  }

  /** Curves for a few sites, and otherwise the map for a probability of 10 %. */
  @Override
  public Figure plot() {
    return HazardFigures.of(this);
  }

  @Override
  protected Columns columns() {
    double[] levels =
        measures().stream()
            .flatMapToDouble(m -> DoubleStream.of(job.settings.levelsOf(m)))
            .toArray();
    int width = levels.length;
    Limits.check(
        "Rows of hazard curves (save a map instead)",
        (long) width * places.size(),
        Limits.GRID_CELLS);
    List<Integer> rows = Statistics.indices(width * places.size());
    List<Measure> measures =
        measures().stream()
            .flatMap(m -> Collections.nCopies(job.settings.levelsOf(m).length, m).stream())
            .toList();

    return Maps.columns("site", rows.stream().map(r -> places.get(r / width)).toList())
        .text("measure", rows, r -> measures.get(r % width).quantity().toString())
        .numbers("level", rows, r -> levels[r % width])
        .numbers("rate_per_year", asked(reportedRates()).toArray())
        .numbers("probability", asked(rates).map(this::probability).toArray());
  }

  @Override
  public String toString() {
    Measure first = firstMeasure();
    DoubleSummaryStatistics found =
        DoubleStream.of(levelsAt(first, 0.1)).filter(Double::isFinite).summaryStatistics();
    String where = places.size() == 1 ? places.get(0).name() : Text.count(places.size(), "site");
    return "Hazard at "
        + where
        + (statistic().isEmpty() ? "" : ", " + statistic())
        + ". "
        + (found.getCount() == 0
            ? "No level of "
                + first
                + " has a probability of 10 % in "
                + years()
                + ". If sources should be near, check that latitude comes before longitude."
            : first
                + " with 10 % in "
                + years()
                + ": "
                + ((found.getCount() > 1 ? Text.number(found.getMin(), 3) + " to " : "")
                        + Text.number(found.getMax(), 3)
                        + " "
                        + first.quantity().unit())
                    .strip()
                + (found.getCount() < places.size()
                    ? "; "
                        + Text.count(places.size() - found.getCount(), "site")
                        + " without a value."
                    : ".")
                + interpolation(first));
  }

  /** A quantile of few or unequal branches lies well below the branch that holds its weight. */
  private String interpolation(Measure measure) {
    if (Double.isNaN(share) || branchRates.length == 1) {
      return "";
    }
    String note = " Quantiles are interpolated between branches, which lowers them";
    if (places.size() > 1) {
      return note + ".";
    }
    double[] levels =
        Statistics.tabulate(branchRates.length, b -> branch(b).levelsAt(measure, 0.1)[0]);
    return DoubleStream.of(levels).anyMatch(Double::isNaN)
        ? note + "."
        : note
            + "; the branch at this weight gives "
            + Text.number(Weights.reaching(levels, job.weights(), share), 3)
            + ".";
  }
}
