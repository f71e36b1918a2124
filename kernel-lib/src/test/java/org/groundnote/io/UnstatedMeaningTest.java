package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.Groundnote.read;
import static org.groundnote.Groundnote.readCurve;
import static org.groundnote.Groundnote.readDispersion;

import java.nio.file.Path;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.waveform.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a reader has to choose, it says what it chose. */
class UnstatedMeaningTest {
  @TempDir Path folder;

  private Path typed(String lines) {
    return TypedFiles.typed(folder, lines);
  }

  @Test
  void aCurveWithoutAHeaderIsQuestionedAtOnce() {
    Path hazard = typed("0.01 0.048|0.1 0.004|1 0.00001");
    assertThat(Heard.from(() -> readCurve(hazard)).notices()).contains("no header", "frequency");
    assertThat(Heard.from(() -> readDispersion(typed("5 180|20 260"))).notices())
        .contains("no header");
    Curve named = readCurve(hazard, TableSettings.defaults().withColumns("PGA (g)", "rate"));
    assertThat(named.xQuantity().unit()).isEqualTo("g");
    assertThat(named.warnings()).isEmpty();
    assertThat(readCurve(hazard, TableSettings.defaults().withColumn(1, "frequency")).warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f,c,max,lower,upper|2,400,900,380,420|5,250,950,240,260",
        "f,c,max,min (m/s),max (m/s)|2,400,900,380,420|5,250,950,240,260",
        "f,c,min,upper,max|2,400,380,900,420|5,250,240,950,260"
      })
  void ofTwoUpperBoundsTheOneHeadedLikeTheLowerIsTaken(String table) {
    Curve curve = readDispersion(typed(table));
    assertThat(curve.upper().y()).containsExactly(420, 260);
    assertThat(curve.warnings()).singleElement().asString().contains("not used");
  }

  @Test
  void anyCurveAgainstWavelengthIsRead() {
    assertThat(readCurve(typed("wavelength [m],c_mean [m/s]|10,200|100,400")).x())
        .containsExactly(4, 20);
    Curve power = readCurve(typed("wavelength (m),power (dB)|10,-3|100,-9"));
    assertThat(power.x()).containsExactly(10, 100);
    assertThat(power.xQuantity()).isNotEqualTo(Quantity.FREQUENCY);
    assertThat(power.warnings()).singleElement().asString().contains("not frequency");
  }

  @Test
  void theRowOfASpectrumsPgaIsLeftOutWithAWord() {
    Curve spectrum = readCurve(typed("period (s),psa (g)|PGA,0.2|0.1,0.5|1,0.1|PGV,12"));
    assertThat(spectrum.y()).containsExactly(0.1, 0.5);
    assertThat(spectrum.warnings()).singleElement().asString().contains("2 rows");
  }

  @Test
  void aRecordingTellsWhatBecameOfItsColumns() {
    Recording record = read(typed("t (ms),NS (mm/s),aux,note|0,1,4,a|10,2,3,b|20,0,5,c"));
    assertThat(record.provenance().steps())
        .singleElement()
        .asString()
        .contains(
            "\"t (ms)\" as time in ms",
            "\"NS (mm/s)\" as channel ...N in mm/s",
            "(unit unknown)",
            "Not used: \"note\"");
  }

  @Test
  void aProgramMayDeclareTheUnitThatItsFileStates() {
    Recording columns = read(typed("time,acc_g|0,1|0.01,0|0.02,0"));
    assertThat(columns.withUnit("g").trace(0).view().get(0)).isCloseTo(9.80665, within(1e-9));
    assertThat(columns.withUnit("cm/s2").warnings()).isNotEmpty();
    Recording tromino = read(WaveformCases.file("tromino_plain.dat")).select("*N");
    assertThat(tromino.withUnit("mm/s").trace(0).view().get(0))
        .isCloseTo(3.27195e-6, within(1e-11));
  }

  @Test
  void aLabelKeepsTheUnitThatEndsIt() {
    Recording record = read(typed("time,accel_g,accel_cm_s2|0,1,980.665|0.01,0,0|0.02,0,0"));
    assertThat(record.ids()).containsExactlyInAnyOrder("...accel_g_", "...accel_cm_s2_");
    assertThat(record.traces())
        .allSatisfy(trace -> assertThat(trace.view().get(0)).isCloseTo(9.80665, within(1e-9)));
  }
}
