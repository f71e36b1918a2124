package org.groundnote.samples;

import java.nio.file.Path;
import java.util.List;
import org.groundnote.array.SensorArray;
import org.groundnote.core.Curve;
import org.groundnote.core.DataKind;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Notices;
import org.groundnote.earth.Dispersion;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Position;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.DispersionReader;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.samples.internal.SampleLibrary;

/** The open nine-station array of Cox and Vantassel (2018). */
public final class Wellington {
  private static final String SAMPLE = "wellington-array";
  private static final LayeredModel STAND_IN =
      LayeredModel.of(List.of(Grounds.soil(20, 230), Grounds.soil(30, 350), Grounds.soil(0, 700)));

  private Wellington() {}

  /** The array. Where its records cannot be had, a simulated stand-in, which says so. */
  public static SensorArray array() {
    SampleLibrary library = SampleLibrary.fromEnvironment();
    return library
        .folderIfAvailable(SAMPLE)
        .map(
            folder ->
                SensorArray.of(
                    library.recording(SAMPLE), positions(folder.resolve("nz_wghs_c50.txt"))))
        .orElseGet(
            () -> {
              Notices.show(
                  "The records \""
                      + SAMPLE
                      + "\" are not on this computer. This is a SIMULATED stand-in.");
              return Campaign.array(SAMPLE, STAND_IN, 8, 25, 1800, 50);
            });
  }

  /** Name, east and north. The table reader would give a notice, since there is no header. */
  private static List<Position> positions(Path file) {
    return TypedTable.open(file)
        .text()
        .lines()
        .filter(line -> !line.isBlank())
        .map(line -> line.strip().split("\\s+", -1))
        .map(
            cells ->
                new Position(cells[0], Double.parseDouble(cells[1]), Double.parseDouble(cells[2])))
        .toList();
  }

  /** The site's published Rayleigh curve, or the true one of the stand-in. */
  public static Curve publishedCurve() {
    return SampleLibrary.fromEnvironment()
        .folderIfAvailable(SAMPLE)
        .map(
            folder ->
                DispersionReader.read(
                    folder.resolve("nz_wghs_rayleigh_0.txt"),
                    TableSettings.defaults().withColumns("frequency (Hz)", "slowness (s/m)")))
        .map(
            curve ->
                curve
                    .withLabel("Published")
                    .withProvenance(curve.provenance().withDataKind(DataKind.OPEN_DATA), List.of()))
        .orElseGet(
            () ->
                Dispersion.rayleigh(STAND_IN, Grids.logSpaced(2.5, 60, 30), 1)
                    .phaseVelocity(0)
                    .withLabel("Truth of the stand-in"));
  }
}
