package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.Groundnote.readCurve;
import static org.groundnote.Groundnote.readDispersion;
import static org.groundnote.Groundnote.readModel;
import static org.groundnote.Groundnote.readSoilCurves;
import static org.groundnote.Groundnote.readStations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.groundnote.Groundnote;
import org.groundnote.core.Curve;
import org.groundnote.earth.LayeredModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A word in a heading that changes its quantity is converted or refused, and never dropped. */
class QualifiedHeadingsTest {
  /** 5 m at 180 m/s, 15 m at 300 m/s and 10 m at 800 m/s. */
  private static final double VS30 = 30 / (5 / 180.0 + 15 / 300.0 + 10 / 800.0);

  @TempDir Path folder;

  private Path typed(String lines) {
    return TypedFiles.typed(folder, lines);
  }

  private Path workbook(String lines) throws IOException {
    Path path = Files.createTempFile(folder, "t", ".xlsx");
    try (var out = Files.newOutputStream(path);
        var book = new Workbook(out, "test", "1.0")) {
      var sheet = book.newWorksheet("A");
      String[] rows = lines.split("\\|", -1);
      for (int r = 0; r < rows.length; r++) {
        String[] cells = rows[r].split(",", -1);
        for (int c = 0; c < cells.length; c++) {
          if (cells[c].matches("[\\d.]+")) {
            sheet.value(r, c, Double.parseDouble(cells[c]));
          } else if (!cells[c].isEmpty()) {
            sheet.value(r, c, cells[c]);
          }
        }
      }
    }
    return path;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Half wavelength (m),Vr (m/s)|20,400|5,200",
        "Mezza lunghezza d'onda (m);Velocità di fase (m/s)|20;400|5;200",
        "λ/4 (m),Phase velocity (m/s)|10,400|2.5,200",
        "log10(f),c|1,400|1.3010299956639813,200",
        "Периоды, с;Фазовая скорость, км/с|0,1;0,4|0,05;0,2",
        "f (Hz),Mode 0 (m/s),Mode 1 (m/s)|10,400,|20,200,390",
        "f (Hz);Fundamental (m/s);1st higher (m/s)|10;400;|20;200;390",
        "f (Hz),Love (m/s),Rayleigh (m/s)|10,380,400|20,190,200",
        "f (Hz),Theoretical velocity (m/s),Measured velocity (m/s)|10,380,400|20,190,200"
      })
  void eachGivesTheSameDispersion(String table) {
    Curve curve = readDispersion(typed(table));
    assertThat(curve.x()).containsExactly(new double[] {10, 20}, within(1e-9));
    assertThat(curve.y()).containsExactly(400, 200);
  }

  @Test
  void aLogarithmIsUndoneWithItsDeviation() {
    Curve curve = readCurve(typed("freq,log10(H/V),std|0.5,0,0.5|1,1,1"));
    assertThat(curve.y()).containsExactly(new double[] {1, 10}, within(1e-9));
    assertThat(curve.upper().y()).containsExactly(new double[] {Math.sqrt(10), 100}, within(1e-9));
    assertThat(curve.provenance().steps().toString()).contains("converted to H/V");
    assertThat(readCurve(typed("freq,ln H/V,lower,upper|0.5,0,-1,1|1,1,0,2")).lower().y())
        .containsExactly(new double[] {1 / Math.E, 1}, within(1e-9));
    assertThat(readCurve(typed("freq,log10(H/V),H/V|0.5,0,1|1,0.3,2")).y()).containsExactly(1, 2);
  }

  @Test
  void aPowerOfTenIsAUnit() {
    String rows = ",G/Gmax,Damping (%)|0.01,1,1|1,0.75,4|100,0.1,20";
    assertThat(
            readSoilCurves(typed("Shear strain (x10^-4)" + rows))
                .table()
                .removeColumns("soil")
                .printAll())
        .isEqualTo(
            readSoilCurves(typed("strain,G/Gmax,Damping (%)|1e-6,1,1|1e-4,0.75,4|1e-2,0.1,20"))
                .table()
                .removeColumns("soil")
                .printAll());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mid-depth (m),Vs (m/s)|2.5,180|12.5,300|25,800",
        "Elevation (m),Vs (m/s)|120,180|115,300|100,800",
        "Prof. da p.c. (m);Vsh (m/s)|5;180|20;300|30;800",
        "Depth (m),Average Vs (m/s),Interval Vs (m/s)|5,180,180|20,257,300|30,332,800",
        "Depth (m),Vs (m/s)|5,180|10,|20,300|30,800",
        "Layer,Thickness (m),Vs (m/s)|1,5,180|2,15,300|3,10,800|Weighted average,30,332",
        "Zemin;Kalınlık (m);Vs (m/s)|kil;5;180|kum;15;300|kaya;10;800|Ağırlıklı ortalama;30;332",
        "Слой;Мощность, м;Vs, м/с|1;5;180|2;15;300|3;10;800|Средневзвешенное;30;332"
      })
  void eachGivesTheSameModel(String table) {
    LayeredModel model = readModel(typed(table));
    assertThat(model.vs30()).isCloseTo(VS30, within(1e-9));
    assertThat(model.halfSpace().vsMPerS()).isEqualTo(800);
  }

  @Test
  void aNameThatIsWrittenOnceHoldsForTheRowsBelowIt() throws IOException {
    String table = "Borehole,Thickness (m),Vs (m/s)|BH1,5,180|,15,300|,20,800|BH2,3,150|,27,350";
    TableSettings first = TableSettings.defaults().withRowsWhere("Borehole", "BH1");
    assertThat(readModel(workbook(table), first).vs30()).isCloseTo(VS30, within(1e-9));
    assertThat(readModel(typed(table.replace("|,", "|〃,")), first).vs30())
        .isCloseTo(VS30, within(1e-9));
  }

  @Test
  void twoLinesAreNotOneCurve() {
    Path file = typed("Line,f (Hz),c (m/s)|L1,5,420|L1,20,210|L2,6,620|L2,21,410");
    TableSettings advised = TypedFiles.settingsIn(readDispersion(file).warnings().get(0));
    assertThat(readDispersion(file, advised).y()).containsExactly(420, 210);
  }

  @Test
  void aWorkbooksTitlesCountAsATextsDo() throws IOException {
    String sites = "Coordinate ED50||Punto,Lat,Lon|A,40.6393,15.8052|B,40.6421,15.808";
    assertThat(readStations(workbook(sites)).doubleColumn("latitude").get(0))
        .isEqualTo(readStations(typed(sites)).doubleColumn("latitude").get(0))
        .isLessThan(40.639);
    assertThat(readDispersion(workbook("Group velocity||f,v|1,400|2,300")).yQuantity().name())
        .isEqualTo("Group velocity");
  }

  @Test
  void anglesShowTheirFormatAndTheDecimalMark() throws IOException {
    Path text = typed("site;lat;lon;elevation|A;40°38'21,5\"N;15°48'18,7\"E;1.020");
    assertThat(readStations(text).doubleColumn("elevation_m").get(0)).isEqualTo(1020);
    Path path = folder.resolve("hours.xlsx");
    try (var out = Files.newOutputStream(path);
        var book = new Workbook(out, "test", "1.0")) {
      var sheet = book.newWorksheet("A");
      sheet.value(0, 0, "site");
      sheet.value(0, 1, "lat");
      sheet.value(0, 2, "lon");
      sheet.value(1, 0, "A");
      sheet.value(1, 1, 40.5 / 24);
      sheet.value(1, 2, 15.75);
      sheet.style(1, 1).format("[h]°mm'ss").set();
    }
    assertThat(readStations(path).doubleColumn("latitude").get(0)).isCloseTo(40.5, within(1e-9));
  }

  @Test
  void aProposalContradictsNoHeading() {
    assertThatThrownBy(() -> readModel(typed("Depth (m),Average Vs (m/s)|5,180|20,257")))
        .hasMessageContaining("withColumn(\"heading of the Vs\"");
    assertThatThrownBy(() -> readSoilCurves(typed("strain (%),G (MPa),D (%)|0.001,80,1|1,9,20")))
        .hasMessageContaining("withColumn(\"heading of the G/Gmax\"");
    assertThatThrownBy(() -> readDispersion(typed("Normalised frequency,c (m/s)|1,400|2,300")))
        .hasMessageContaining("its heading");
    assertThat(
            TypedFiles.asAdvised(Groundnote::readDispersion, typed("Dauer (s),c|0.1,400|0.05,200"))
                .x())
        .containsExactly(10, 20);
    Path feet = typed("Depth (ft),Vs (fps),Vp (fps)|0,600,\"1,300\"|15,\"1,000\",\"2,300\"");
    assertThat(TypedFiles.asAdvised(Groundnote::readModel, feet).halfSpace().vsMPerS())
        .isEqualTo(304.8);
  }

  @Test
  void whatIsNotUsedIsExplained() {
    assertThat(readDispersion(typed("f,c (m/s),std (m/s)|5,420,|10,300,15")).warnings())
        .singleElement()
        .asString()
        .contains("no value on line 2");
    assertThat(readModel(typed("№ ИГЭ;h;Vs|1;5;180|2;15;300|3;0;800")).warnings())
        .noneMatch(warning -> warning.contains("ИГЭ"));
    assertThat(readCurve(typed("frequency_hz,hv,warning|1,2,HHZ is dead|2,3,")).warnings())
        .containsExactly("HHZ is dead");
  }
}
