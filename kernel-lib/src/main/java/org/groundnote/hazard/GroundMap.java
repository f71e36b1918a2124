package org.groundnote.hazard;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.Result;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Units;
import org.groundnote.geo.Area;
import org.groundnote.geo.Areas;
import org.groundnote.geo.GridMap;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.internal.Screening;
import org.groundnote.zonation.Zones;
import org.jspecify.annotations.Nullable;

/** A site model as a rule that finds the ground of a place. */
final class GroundMap implements SiteModel {
  private static final long serialVersionUID = 1;

  /** The Vs30 that the ground-motion model is given, and what then multiplies its motion. */
  record Ground(double vs30, @Nullable Amplification amplification) implements Serializable {}

  interface Rule extends Serializable {
    Optional<Ground> at(Place place);
  }

  private final String description;
  final Rule rule;
  final Provenance provenance;
  final List<String> warnings;

  private GroundMap(String description, Rule rule, Provenance provenance, List<String> warnings) {
    this.description = description;
    this.rule = rule;
    this.provenance = provenance;
    this.warnings = List.copyOf(warnings);
  }

  static GroundMap of(SiteModel model) {
    if (model instanceof Amplification factor) {
      return new GroundMap(
          factor.toString(),
          place -> Optional.of(new Ground(factor.referenceVs30(), factor)),
          factor.provenance(),
          factor.warnings());
    }
    return (GroundMap) model;
  }

  static double checked(double vs30) {
    return Require.between("Vs30 in m/s", vs30, 30, 5000);
  }

  private static Optional<Ground> plain(double vs30) {
    return Optional.of(new Ground(vs30, null));
  }

  static GroundMap uniform(double vs30, Provenance provenance, List<String> warnings) {
    return new GroundMap(
        "Vs30 = " + Text.number(checked(vs30)) + " m/s",
        place -> plain(vs30),
        provenance,
        warnings);
  }

  static GroundMap of(PointValues given) {
    PointValues bySite = Screening.of(given);
    double[] values = MathArrays.scale(toMetresPerSecond(bySite.quantity()), bySite.values());
    requireVs30(DoubleStream.of(values));
    var byPosition = new HashMap<String, Double>();
    for (int i = 0; i < values.length; i++) {
      Place place = bySite.places().get(i);
      Double other = Double.isNaN(values[i]) ? null : byPosition.put(position(place), values[i]);
      Require.that(
          other == null || other == values[i], "There are two values of Vs30 at " + place + ".");
    }
    return new GroundMap(
        "Vs30 at " + Text.count(byPosition.size(), "site"),
        place -> Optional.ofNullable(byPosition.get(position(place))).flatMap(GroundMap::plain),
        bySite.provenance(),
        bySite.warnings());
  }

  /** To about a metre. */
  private static String position(Place place) {
    return Math.round(1e5 * place.latitude())
        + " "
        + Math.floorMod(Math.round(1e5 * place.longitude()), 36_000_000);
  }

  static GroundMap of(GridMap map) {
    double factor = toMetresPerSecond(map.quantity());
    requireVs30(
        Stream.of(map.values()).flatMapToDouble(DoubleStream::of).map(value -> factor * value));
    return new GroundMap(
        "Vs30 from a map",
        place -> map.covers(place) ? plain(factor * map.at(place)) : Optional.empty(),
        map.provenance(),
        map.warnings());
  }

  private static double toMetresPerSecond(Quantity quantity) {
    return quantity.unit().isEmpty()
        ? 1
        : Units.factor(quantity.unit(), "m/s")
            .orElseThrow(
                () ->
                    Require.error(
                        "A site model needs Vs30 in m/s, but these values are %s.", quantity));
  }

  private static void requireVs30(DoubleStream values) {
    values.filter(value -> !Double.isNaN(value)).forEach(GroundMap::checked);
  }

  static GroundMap of(Zones zones, List<SiteModel> models) {
    List<GroundMap> parts = parts(zones.count(), models);
    return joined(
        parts,
        place -> {
          OptionalInt zone = zones.zoneAt(place);
          return zone.isEmpty() ? Optional.empty() : parts.get(zone.getAsInt() - 1).rule.at(place);
        },
        zones);
  }

  static GroundMap of(Areas outlines, List<SiteModel> models) {
    List<Area> areas = outlines.list();
    List<GroundMap> parts = parts(areas.size(), models);
    return joined(
        parts,
        place ->
            Statistics.indices(areas.size()).stream()
                .filter(i -> areas.get(i).contains(place))
                .findFirst()
                .flatMap(i -> parts.get(i).rule.at(place)),
        outlines);
  }

  private static List<GroundMap> parts(int zones, List<SiteModel> models) {
    Require.that(
        models.size() == zones,
        "Give one value for each of the "
            + Text.count(zones, "zone")
            + ", not "
            + models.size()
            + ".");
    return models.stream().map(GroundMap::of).toList();
  }

  private static GroundMap joined(List<GroundMap> parts, Rule rule, Result zones) {
    return new GroundMap(
        "By zone: " + Text.list(parts, 6),
        rule,
        parts.stream().map(part -> part.provenance).reduce(zones.provenance(), Provenance::and),
        Stream.concat(
                zones.warnings().stream(), parts.stream().flatMap(part -> part.warnings.stream()))
            .distinct()
            .toList());
  }

  static GroundMap stacked(SiteModel top, SiteModel bottom) {
    GroundMap upper = of(top);
    GroundMap lower = of(bottom);
    return new GroundMap(
        upper + ", over " + lower,
        place ->
            upper
                .rule
                .at(place)
                .flatMap(soil -> lower.rule.at(place).map(rock -> stacked(soil, rock))),
        upper.provenance.and(lower.provenance),
        Stream.concat(upper.warnings.stream(), lower.warnings.stream()).toList());
  }

  private static Ground stacked(Ground soil, Ground rock) {
    Require.that(
        soil.amplification != null && rock.amplification == null,
        "over(...) puts an amplification on a Vs30. Two of one kind would count the site's response"
            + " twice.");
    return new Ground(rock.vs30, soil.amplification);
  }

  @Override
  public String toString() {
    return description;
  }
}
