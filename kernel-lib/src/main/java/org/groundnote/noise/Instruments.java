package org.groundnote.noise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.TitledList;
import org.groundnote.io.internal.table.TypedTable;

/** Sensors and digitisers from tables: those of Strollo (2010), or the user's own. */
public final class Instruments {
  private static final Field NAME = Field.of("instrument");
  private static final Field FREQUENCY = Field.of("sensor-frequency").unit("Hz", 1);
  private static final Field CONSTANT =
      Field.of("sensor-constant")
          .unit("V/m/s Vs/m", 1)
          .unit("V/cm/s", 100)
          .unit("V/in/s", 1 / 0.0254);
  private static final Field DAMPING =
      Field.of("sensor-damping").unit("ratio", 1).unit("pct", 0.01);
  private static final Field MASS = Field.of("sensor-mass").unit("kg", 1).unit("g", 1e-3);
  private static final Field COIL = ohms("sensor-coil");
  private static final Field SHUNT = ohms("sensor-shunt");

  private static final Field GAIN = Field.of("digitiser-gain");
  private static final Field VOLTAGE = Field.of("digitiser-voltage").unit("V2/Hz", 1);
  private static final Field VOLTAGE_CORNER = Field.of("digitiser-voltage-corner").unit("Hz", 1);
  private static final Field CURRENT = Field.of("digitiser-current").unit("A2/Hz", 1);
  private static final Field CURRENT_CORNER = Field.of("digitiser-current-corner").unit("Hz", 1);
  private static final Field QUANTISATION = Field.of("digitiser-quantisation").unit("V2/Hz", 1);

  private Instruments() {}

  private static Field ohms(String key) {
    return Field.of(key).unit("ohm", 1).unit("kohm", 1000);
  }

  /** The three sensors of Strollo (2010), Table 2.1. */
  public static List<Sensor> sensors() {
    return List.copyOf(
        sensors(PublishedTables.open("strollo-2010/sensors"), TableSettings.defaults()));
  }

  /** The three digitisers of its Table 2.2, each at two gains, for 100 samples a second. */
  public static List<Digitiser> digitisers() {
    return List.copyOf(
        digitisers(PublishedTables.open("strollo-2010/digitisers"), TableSettings.defaults()));
  }

  /** The 18 combinations of those. */
  public static List<Instrument> all() {
    return Instrument.combinations(sensors(), digitisers());
  }

  /** Those of the 18 whose sensor or digitiser has these letters in its name. */
  public static List<Instrument> matching(String name) {
    return named(all(), Instrument::toString, name, "instrument");
  }

  /** The published sensor with these letters in its name, such as {@code "L4C"}. */
  public static Sensor sensor(String name) {
    return one(named(sensors(), Sensor::name, name, "sensor"), Sensor::name, name).get(0);
  }

  /** A published digitiser at any gain, scaled from the nearest gain in the table. */
  public static Digitiser digitiser(String name, double gain) {
    Require.positive("gain", gain);
    return Collections.min(
            one(named(digitisers(), Digitiser::name, name, "digitiser"), Digitiser::name, name),
            Comparator.comparingDouble(digitiser -> Math.abs(Math.log(digitiser.gain() / gain))))
        .withGain(gain);
  }

  /** Reads sensors, one to a row; {@code docs/instrument-noise.md} lists the columns. */
  public static List<Sensor> readSensors(Path path) {
    return readSensors(path, TableSettings.defaults());
  }

  /** The same, with what the file does not say itself. */
  public static List<Sensor> readSensors(Path path, TableSettings settings) {
    return sensors(TypedTable.open(path, "readSensors"), settings);
  }

  /** Reads digitisers, one row for each gain. */
  public static List<Digitiser> readDigitisers(Path path) {
    return readDigitisers(path, TableSettings.defaults());
  }

  /** The same, with what the file does not say itself. */
  public static List<Digitiser> readDigitisers(Path path, TableSettings settings) {
    return digitisers(TypedTable.open(path, "readDigitisers"), settings);
  }

  private static List<Sensor> sensors(Source source, TableSettings settings) {
    return rows(
        "Sensors",
        source,
        settings,
        List.of(FREQUENCY, CONSTANT, DAMPING, MASS, COIL, SHUNT),
        (name, v) -> new Sensor(name, v[0], v[1], v[2], v[3], v[4], v[5]));
  }

  private static List<Digitiser> digitisers(Source source, TableSettings settings) {
    return rows(
        "Digitisers",
        source,
        settings,
        List.of(GAIN, VOLTAGE, VOLTAGE_CORNER, CURRENT, CURRENT_CORNER, QUANTISATION),
        (name, v) -> new Digitiser(name, v[0], v[1], v[2], v[3], v[4], v[5]));
  }

  private static <T> List<T> rows(
      String kind,
      Source source,
      TableSettings settings,
      List<Field> numbers,
      BiFunction<String, double[], T> make) {
    List<Field> fields = Stream.concat(Stream.of(NAME), numbers.stream()).toList();
    TypedTable table = TypedTable.read(source, fields, settings);
    if (table.header(table.indexOf(GAIN)).contains("dB")) {
      throw table.error("its gain is in dB. Give it as a factor, such as 10 for 20 dB.");
    }
    table.require(fields.toArray(Field[]::new));
    var items = new ArrayList<T>();
    for (TypedTable.Row row : table.rows()) {
      String name = row.code(NAME);
      double[] values = numbers.stream().mapToDouble(row::number).toArray();
      try {
        items.add(make.apply(name, values));
      } catch (GroundnoteException e) {
        throw row.error(String.valueOf(e.getMessage()));
      }
    }
    table.unused().warnOfNumbers(Field.of("row-number"));
    source.warnings().forEach(Notices::show);
    return TitledList.of(items, table, kind);
  }

  private static <T> List<T> named(
      List<T> items, Function<T, String> nameOf, String typed, String noun) {
    List<T> found =
        items.stream()
            .filter(item -> Field.squash(nameOf.apply(item)).contains(Field.squash(typed)))
            .toList();
    if (found.isEmpty()) {
      throw Require.error(
          "There is no published %s %s. The sensors are %s, and the digitisers %s. Make your own"
              + " with new Sensor(...) or new Digitiser(...).",
          noun,
          Text.quoted(typed),
          Text.list(sensors(), 9),
          Text.list(digitisers().stream().map(Digitiser::name).distinct().toList(), 9));
    }
    return found;
  }

  private static <T> List<T> one(List<T> found, Function<T, String> nameOf, String typed) {
    List<String> names = found.stream().map(nameOf).distinct().toList();
    Require.that(
        names.size() == 1,
        Text.quoted(typed) + " fits " + Text.list(names, 9) + ". Name one of them.");
    return found;
  }
}
