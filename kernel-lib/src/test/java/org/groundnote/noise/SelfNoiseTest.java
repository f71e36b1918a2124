package org.groundnote.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.addSelfNoise;
import static org.groundnote.Groundnote.instrument;
import static org.groundnote.Groundnote.planMeasurement;
import static org.groundnote.Groundnote.psd;
import static org.groundnote.Groundnote.read;
import static org.groundnote.Groundnote.readSensors;
import static org.groundnote.Groundnote.selfNoise;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.testing.Reference;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelfNoiseTest {
  private static final String SENSOR_HEADER =
      "name,natural_frequency_hz,generator_constant_v_m_s,damping,mass_kg,coil_resistance_ohm,damping_resistor_ohm\n";

  // By hand, at the natural frequency: |H| = G rd / (rc + rd) / (2 h w0) = 19.421 V/(m/s²), rp =
  // 3399.3.
  @Test
  void theModelMatchesItsEquations() {
    SelfNoiseModel model = SelfNoise.model(instrument("L4C", "EDL", 1), new double[] {1, 2});
    assertThat(model.quantisation().at(1))
        .isCloseTo(Statistics.decibels(7.22e-15 / 377.17), within(0.01));
    assertThat(model.electronic().at(1))
        .isCloseTo(Statistics.decibels((6.66e-17 + 2.607e-16 + 5.5e-17) / 377.17), within(0.01));
    assertThat(model.suspension().at(1)).isCloseTo(Statistics.decibels(1.4234e-19), within(0.01));
    assertThat(Digitiser.quantisationFromStep(1e-6, 100))
        .isCloseTo(1e-12 / 12 / 50, withinPercentage(1e-9));
  }

  // The statements of Strollo (2010) about figures 2.1 and A1.
  @Test
  void thePapersStatementsHold() {
    assertThat(Instruments.all()).hasSize(18);
    for (Instrument instrument : Instruments.all()) {
      double crossing = selfNoise(instrument).electronicBelowHz();
      if (instrument.digitiser().gain() == 1) {
        assertThat(crossing).as(instrument.toString()).isLessThan(0.07);
      }
    }
    Instruments.matching("EDL PR6-24 at gain 10")
        .forEach(
            instrument -> assertThat(selfNoise(instrument).electronicBelowHz()).isGreaterThan(1));
    assertThat(
            selfNoise(instrument("SM-6", "EDL", 1)).exceedsBelowHz(Peterson.high()).orElseThrow())
        .isCloseTo(0.15, within(0.02));
    assertThat(selfNoise(instrument("L4C", "EDL", 10)).exceedsBelowHz(Peterson.low()).orElseThrow())
        .isBetween(0.1, 0.2);
  }

  @Test
  void twoSensorsMatchScipyOnARealPair() {
    SelfNoiseResult pair =
        selfNoise(
            read(
                Reference.file("psd/colocated/CA.STS2.EHZ.mseed"),
                Reference.file("psd/colocated/CA.0438.EHZ.mseed")),
            SelfNoiseSettings.defaults().withSmoothingOctaves(0));
    assertThat(pair.ids().get(0)).contains("STS2");
    for (Map<String, String> row : Reference.rows("psd/colocated/coherence.csv")) {
      double f = Math.rint(Reference.number(row, "frequency_hz") * 81.92) / 81.92;
      assertThat(pair.recorded(0).at(f))
          .isCloseTo(Reference.number(row, "psd_sts2_db"), within(0.01));
      assertThat(pair.noise(0).at(f))
          .isCloseTo(Reference.number(row, "incoherent_sts2_db"), within(0.01));
      assertThat(pair.noise(1).at(f))
          .isCloseTo(Reference.number(row, "incoherent_0438_db"), within(0.01));
      assertThat(pair.coherence(1).at(f))
          .isCloseTo(Reference.number(row, "coherence_squared"), within(1e-4));
      assertThat(pair.relativeGain(1).at(f))
          .isCloseTo(Reference.number(row, "transfer_amp"), withinPercentage(0.01));
      assertThat(pair.relativePhase(1).at(f))
          .isCloseTo(Reference.number(row, "transfer_phase_deg"), within(0.01));
    }
  }

  private static Trace sensor(String name, double gain, double noise) {
    var random = new Random(name.hashCode());
    double[] own = DoubleStream.generate(random::nextGaussian).limit(720_000).toArray();
    return Trace.of(
        "XX." + name + "..HHZ",
        Signals.START,
        100,
        Signals.mix(30 * gain, Signals.white(3, own.length), noise, own));
  }

  @Test
  void bothEstimatorsRecoverInjectedNoiseWithinOneDecibel() {
    SelfNoiseResult two = selfNoise(Recording.of(sensor("A", 1, 1), sensor("B", 1, 1)));
    SelfNoiseResult three =
        selfNoise(Recording.of(sensor("A", 1, 1), sensor("B", 2, 3), sensor("C", 0.5, 0.4)));
    for (double f : Grids.logSpaced(1, 45, 20)) {
      assertThat(two.noise(1).at(f)).isCloseTo(Statistics.decibels(1 / 50.0), within(1.0));
      for (int i = 0; i < 3; i++) {
        assertThat(three.noise(i).at(f))
            .isCloseTo(Statistics.decibels(new double[] {1, 9, 0.16}[i] / 50), within(1.0));
      }
      assertThat(three.relativeGain(1).at(f)).isCloseTo(2, withinPercentage(2));
    }
  }

  @Test
  void addedNoiseHasTheModelsSpectrumInAnyUnit() {
    Instrument instrument = instrument("L-22", "PDAS", 1).withCountsPerVolt(1e6);
    Recording silence = Recording.of(Signals.trace("HHZ", new double[720_000]));
    PsdSettings narrow =
        PsdSettings.defaults().withSmoothingOctaves(0.25, 0.125).withMeanPower(true);
    for (PsdResult psd :
        List.of(
            psd(addSelfNoise(silence.withUnit("m/s2"), instrument), narrow),
            psd(
                addSelfNoise(silence.withUnit("counts"), instrument),
                instrument.response(),
                narrow))) {
      for (double f : new double[] {0.2, 1, 5, 30}) {
        assertThat(psd.mean().at(f)).isCloseTo(instrument.selfNoiseDb(f), within(0.7));
      }
    }
  }

  @Test
  void thePlanFollowsItsRules() {
    Instrument geophone = instrument("SM-6", "EDL", 1);
    MeasurementPlan plan =
        planMeasurement(0.2, Curve.of(new double[] {0.01, 10}, new double[] {-135, -135}));
    assertThat(plan.windowSeconds()).isEqualTo(75);
    assertThat(plan.durationSeconds()).isEqualTo(36 * 60);
    assertThat(plan.enough()).contains(instrument("L4C", "EDL", 10)).doesNotContain(geophone);
    assertThat(plan.marginDb(geophone))
        .isCloseTo(-135 - geophone.selfNoiseDb(0.2 / Math.sqrt(2)) - 9.542, within(0.01));
    assertThat(plan.plot().toImage(1).getWidth()).isEqualTo(760);
    refused(() -> planMeasurement(1, Curve.of(new double[] {0.1, 10}, new double[] {3, 3})), "dB");
  }

  @Test
  void aRowOfADataSheetGivesASensor(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.csv"),
            "Model;f0 (Hz);G (V/cm/s);Damping (%);Mass (g);Coil (ohm);Shunt (kohm)\n"
                + "I/O SM-6;4,5;0,285;69;11,1;375;10\n");
    assertThat(
            new Instrument(readSensors(file).get(0), Instruments.digitiser("EDL", 1))
                .selfNoiseDb(1))
        .isCloseTo(instrument("SM-6", "EDL", 1).selfNoiseDb(1), within(1e-9));
    Files.writeString(file, SENSOR_HEADER + "X,4.5,28.5,69,0.011,375,10000\n");
    refused(() -> readSensors(file), "line 2", "0.7 is 70 %");
  }

  @Test
  void impossibleInputSaysWhatToSupply() {
    refused(() -> new Sensor("X", 1, 276, 0.7, -1, 5500, 8900), "mass in kg");
    refused(() -> new Sensor("X", 1, 276, 0.7, 1, 5.5, 8.9), "resistors in ohms");
    refused(() -> new Digitiser("X", 1, 3e-9, 2.7, 1.6e-25, 140, 7e-15), "V²/Hz");
    refused(() -> instrument("STS-2", "EDL", 1), "new Sensor");
    refused(() -> addSelfNoise(Signals.site(), instrument("L4C", "EDL", 1)), "withCountsPerVolt");
    refused(() -> selfNoise(Signals.site()), "same component");
    refused(() -> selfNoise(Recording.of(sensor("A", 1, 0), sensor("B", 1, 0))), "copy");
  }
}
