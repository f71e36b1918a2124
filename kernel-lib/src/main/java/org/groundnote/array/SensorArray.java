package org.groundnote.array;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.geo.internal.Maps;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.RecordCheck;
import tech.tablesaw.api.Table;

/**
 * Vertical sensors at known positions that recorded together. Faulty ones are named in the
 * warnings.
 */
public final class SensorArray extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  /** A sensor's traces in order of time, and −1 if it was wired the wrong way round. */
  record Sensor(Position position, List<Trace> traces, int polarity) implements Serializable {
    String name() {
      return position.name();
    }
  }

  final List<Sensor> sensors;
  final ArrayResponse response;
  private final List<Fault> faults;

  /** The warnings other than the faults. */
  private final List<String> notes;

  private SensorArray(
      List<Sensor> sensors,
      Provenance provenance,
      List<String> notes,
      List<Fault> faults,
      ArrayResponse response) {
    super(
        "Array",
        provenance,
        Stream.concat(notes.stream(), Fault.sentences(faults).stream()).toList());
    this.notes = List.copyOf(notes);
    this.faults = faults;
    this.sensors = sensors;
    this.response = response;
  }

  /** An array from a table of stations with x_m and y_m, or with latitude and longitude. */
  public static SensorArray of(Recording noise, Table positions) {
    if (positions.containsColumn("x_m") || !positions.containsColumn("latitude")) {
      return of(noise, Position.of(positions));
    }
    List<Place> places = Place.of(positions);
    return of(noise, places.stream().map(place -> place.seenFrom(places.get(0))).toList());
  }

  /** An array from positions in metres, named as the stations are. */
  public static SensorArray of(Recording noise, List<Position> positions) {
    var warnings = new ArrayList<>(noise.warnings());
    List<Sensor> sensors = ArrayChecks.sensors(noise, positions, warnings);
    var response = new ArrayResponse(sensors.stream().map(Sensor::position).toList());
    if (response.inLine) {
      warnings.add(
          "The sensors lie nearly in a line. Velocities hold only for waves along it, or for ESAC"
              + " in noise from all sides.");
    }
    List<Fault> faults =
        Fault.failing(
            RecordCheck.ofNoise(
                sensors.stream().flatMap(sensor -> sensor.traces().stream()).toList()));
    return new SensorArray(
        ArrayChecks.righted(sensors, response, warnings),
        noise.provenance(),
        warnings,
        faults,
        response);
  }

  /** The warnings for a method that used some windows; a fault outside them does not concern it. */
  List<String> warningsFor(Collection<Instant> starts, double seconds) {
    NavigableSet<Instant> used = new TreeSet<>(starts);
    List<Fault> touched = faults.stream().filter(fault -> fault.touches(used, seconds)).toList();
    return Stream.concat(notes.stream(), Fault.sentences(touched).stream()).toList();
  }

  /** The positions of the sensors in use. */
  public List<Position> positions() {
    return response.positions;
  }

  /**
   * The least wavenumber that the layout resolves, in rad/m: the half width of its central peak.
   */
  public double resolutionLimitRadPerM() {
    return response.kMin / 2;
  }

  /**
   * The greatest wavenumber that is free of aliases, in rad/m: half that of the first side peak
   * with half power.
   */
  public double aliasingLimitRadPerM() {
    return response.kMax;
  }

  /** The array's response at a wavenumber in rad/m, from 0 to 1. */
  public double responseAt(double kEast, double kNorth) {
    return response.at(kEast, kNorth);
  }

  /** The layout beside the response. */
  @Override
  public Figure plot() {
    return Figure.panels(2, plotLayout(), plotResponse())
        .withSize(760, 340)
        .withDataKind(provenance().dataKind());
  }

  /** The sensors, in metres from their centre. */
  public Figure plotLayout() {
    double[] east = positions().stream().mapToDouble(Position::eastM).toArray();
    double[] north = positions().stream().mapToDouble(Position::northM).toArray();
    for (double[] side : List.of(east, north)) {
      double middle = (StatUtils.min(side) + StatUtils.max(side)) / 2;
      Arrays.setAll(side, i -> side[i] - middle);
    }
    double reach = 0.7 * response.apertureM;
    Figure chart =
        Figure.of(
                Axis.linear("East (m)").withRange(-reach, reach),
                Axis.linear("North (m)").withRange(-reach, reach))
            .points(east, north, Maps.STATION.withLabel(""));
    for (int i = 0; i < east.length && east.length <= 25; i++) {
      Position here = positions().get(i);
      chart =
          positions().stream().filter(other -> other.distanceM(here) < reach / 6).count() > 1
              ? chart
              : chart.annotate(east[i], north[i], here.name());
    }
    return chart.withSize(420, 400).withDataKind(provenance().dataKind());
  }

  /** The response, with circles at the two limits. */
  public Figure plotResponse() {
    return response.plot().withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .text("station", sensors, Sensor::name)
        .numbers("x_m", positions(), Position::eastM)
        .numbers("y_m", positions(), Position::northM)
        .integers("polarity", sensors, Sensor::polarity);
  }

  @Override
  public String toString() {
    return Text.format(
        "%d sensors, %s to %s m apart. They resolve wavelengths from %s to %s m.",
        sensors.size(),
        Text.number(response.nearestM, 3),
        Text.number(response.apertureM, 3),
        Text.number(2 * Math.PI / aliasingLimitRadPerM(), 2),
        Text.number(2 * Math.PI / resolutionLimitRadPerM(), 2));
  }
}
