package org.groundnote.earthquake;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.geo.internal.Maps;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;

/**
 * A hypocentre with its errors. The table holds the residual of each pick, observed less computed.
 */
public final class Location extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  /**
   * The 95 % ellipse of the epicentre, by its half axes and the azimuth of the longer, and the 95 %
   * error of depth. NaN with only four picks.
   */
  public record Errors(double majorKm, double minorKm, double azimuthDegrees, double depthKm)
      implements Serializable {}

  private static final double SURFACE_KM = 0.05;

  private final Earthquake event;
  private final List<Pick> picks;
  private final List<Place> stations;
  private final double[] residuals;
  private final double rmsSeconds;
  private final Errors errors;

  Location(
      Earthquake event,
      List<Pick> picks,
      List<Place> stations,
      double[] residuals,
      double rmsSeconds,
      Errors errors,
      Provenance provenance) {
    super(
        "Residuals of event " + event.name(),
        provenance,
        doubts(event, stations).stream().map(doubt -> doubt + ".").toList());
    this.event = event;
    this.picks = picks;
    this.stations = stations;
    this.residuals = residuals;
    this.rmsSeconds = rmsSeconds;
    this.errors = errors;
  }

  /** What makes the solution less than it seems, each as a phrase. */
  List<String> doubts() {
    return doubts(event, stations);
  }

  private static List<String> doubts(Earthquake event, List<Place> stationOfEachPick) {
    var doubts = new ArrayList<String>();
    if (gapDegrees(event, stationOfEachPick) > 180) {
      doubts.add("Outside the network, so poorly located");
    }
    if (event.depthKm() < SURFACE_KM) {
      doubts.add("The depth ends at the surface, the bound of the search, so it is not resolved");
    }
    if (stationOfEachPick.size() == 4) {
      doubts.add("Only four picks, as many as unknowns, so the errors are unknown");
    }
    return doubts;
  }

  /** The event at its new place and time. */
  public Earthquake earthquake() {
    return event;
  }

  /** The weighted root mean square of the residuals. */
  public double rmsSeconds() {
    return rmsSeconds;
  }

  /** The errors that follow from the residuals. A wrong model adds to them. */
  public Errors errors() {
    return errors;
  }

  /** The widest sector around the epicentre that holds no station. */
  public double gapDegrees() {
    return gapDegrees(event, stations);
  }

  private static double gapDegrees(Earthquake event, List<Place> stations) {
    double[] azimuths =
        stations.stream().mapToDouble(event.epicentre()::azimuthDegrees).sorted().toArray();
    return StatUtils.max(
        Statistics.tabulate(
            azimuths.length,
            i -> (i + 1 < azimuths.length ? azimuths[i + 1] : azimuths[0] + 360) - azimuths[i]));
  }

  int pickCount() {
    return picks.size();
  }

  Figure drawnOn(Figure map) {
    Figure figure = map;
    if (errors.majorKm < 1000) {
      double turn = Math.toRadians(errors.azimuthDegrees);
      List<Place> outline =
          DoubleStream.of(Grids.linearSpaced(0, 2 * Math.PI, 73))
              .mapToObj(
                  angle -> {
                    double along = 1000 * errors.majorKm * Math.cos(angle);
                    double across = 1000 * errors.minorKm * Math.sin(angle);
                    return event
                        .epicentre()
                        .offsetBy(
                            new Position(
                                "",
                                along * Math.sin(turn) + across * Math.cos(turn),
                                along * Math.cos(turn) - across * Math.sin(turn)));
                  })
              .toList();
      figure =
          figure.line(
              Maps.longitudes(outline),
              Maps.latitudes(outline),
              Style.labelled("95 % ellipse").withColor(Palette.BLACK).withWidth(1.2));
    }
    return Maps.marked(
        figure,
        List.of(event.epicentre()),
        Style.labelled("Located").withColor(Palette.BLACK).withMarker(Style.Marker.CIRCLE, 7));
  }

  /** The epicentre in its ellipse, and the residuals against distance. */
  @Override
  public Figure plot() {
    Figure chart =
        Figure.of(Axis.linear("Epicentral distance (km)"), Axis.linear("Residual (s)"))
            .horizontalLine(0, Style.plain().withColor(Palette.GREY));
    for (Phase phase : Phase.values()) {
      double[] own =
          Statistics.tabulate(
              residuals.length, i -> picks.get(i).phase() == phase ? residuals[i] : Double.NaN);
      chart =
          chart.points(
              Curves.where(
                  own, stations.stream().mapToDouble(event.epicentre()::distanceKm).toArray()),
              Curves.where(own, own),
              Style.labelled(phase.name()));
    }
    return Figure.panels(2, drawnOn(Figure.map()), chart)
        .withOneLegend()
        .withSize(760, 400)
        .withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .text("station", picks, Pick::station)
        .text("phase", picks, pick -> pick.phase().name())
        .numbers("epicentral_km", stations, event.epicentre()::distanceKm)
        .numbers("weight", picks, Pick::weight)
        .numbers("residual_s", residuals);
  }

  @Override
  public String toString() {
    return Text.format(
            "%s. %d picks, RMS %.2f s, gap %.0f°.", event, picks.size(), rmsSeconds, gapDegrees())
        + (Double.isNaN(errors.majorKm)
            ? ""
            : Text.format(
                " 95 %% errors: %.2f by %.2f km, and %.2f km in depth.",
                errors.majorKm, errors.minorKm, errors.depthKm));
  }
}
