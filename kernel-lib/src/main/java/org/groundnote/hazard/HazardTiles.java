package org.groundnote.hazard;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.groundnote.core.TaskRunner;
import org.groundnote.core.internal.Fingerprint;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Store;
import org.groundnote.core.internal.Work;
import org.groundnote.geo.Place;
import org.jspecify.annotations.Nullable;

/** One branch at many sites, in tiles that can run on a cluster and be resumed. */
final class HazardTiles implements TaskRunner.Task<HazardTiles.Tile> {
  private static final long serialVersionUID = 1;

  /** Fewer sites than this are one job on this computer's cores. */
  private static final int FEWEST_SITES = 1025;

  private static final int SITES_IN_A_TILE = 256;

  /** A quicker map is not worth its room on the disk. */
  static final double STORED_AFTER_SECONDS = 5;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Tile(double[][] rates, List<String> warnings) implements Serializable {}

  private final List<SeismicSource> sources;
  private final GroundMotionModel model;
  private final List<Place> places;
  private final SiteModel ground;
  private final HazardSettings settings;
  private final Levels levels;

  /** Null in a copy that was sent to another process. */
  private final transient @Nullable SiteGrounds grounds;

  /** Null in such a copy too. */
  private final transient @Nullable Supplier<Forecast> forecast;

  /** Made once in each process, and shared by its tiles. */
  private transient @Nullable SiteRates shared;

  HazardTiles(
      LogicTree.Branch branch,
      SiteGrounds grounds,
      SiteModel ground,
      HazardSettings settings,
      Levels levels,
      Forecasts forecasts) {
    forecast = () -> forecasts.of(branch);
    sources = branch.shifted();
    model = branch.model();
    places = grounds.places;
    this.ground = ground;
    this.settings = settings;
    this.levels = levels;
    this.grounds = grounds;
  }

  private synchronized SiteRates shared() {
    if (shared == null) {
      shared =
          new SiteRates(
              forecast == null ? new Forecast(sources, model, settings) : forecast.get(),
              grounds == null ? new SiteGrounds(ground, places) : grounds,
              levels);
    }
    return shared;
  }

  @Override
  public Tile run(int tile) {
    return shared()
        .at(tile * SITES_IN_A_TILE, Math.min(places.size(), (tile + 1) * SITES_IN_A_TILE));
  }

  Tile all(double storedAfterSeconds) {
    if (places.size() < FEWEST_SITES) {
      return shared().at(0, places.size());
    }
    Optional<String> job = Store.folder().flatMap(folder -> Fingerprint.of(this));
    List<Optional<String>> keys =
        Statistics.indices((places.size() + SITES_IN_A_TILE - 1) / SITES_IN_A_TILE).stream()
            .map(tile -> job.flatMap(key -> Fingerprint.of(key, tile)))
            .toList();
    // The ruptures are made before the first tile, on every core, and not at all for a stored map.
    List<Tile> tiles =
        Work.resumed(
                "Hazard", keys, Tile.class, storedAfterSeconds, tile -> true, this::shared, this)
            .results();
    return new Tile(
        tiles.stream().flatMap(tile -> Stream.of(tile.rates)).toArray(double[][]::new),
        tiles.stream().flatMap(tile -> tile.warnings.stream()).distinct().sorted().toList());
  }
}
