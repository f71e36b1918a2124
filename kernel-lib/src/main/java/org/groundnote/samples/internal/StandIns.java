package org.groundnote.samples.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.noise.Instruments;
import org.groundnote.noise.SelfNoise;
import org.groundnote.synthetic.NoiseSimulationSettings;
import org.groundnote.synthetic.NoiseSimulator;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;

/** Simulated records, in counts, that let a lesson go on without the open data. */
final class StandIns {
  static final String GROUND = "noise on 70 m of soil with Vs = 200 m/s";
  private static final LayeredModel MODEL =
      LayeredModel.of(List.of(new Layer(70, 600, 200, 1900), new Layer(0, 2000, 1000, 2300)));
  private static final double COUNTS_PER_M_S = 3e8;
  static final InstrumentResponse RESPONSE =
      InstrumentResponse.of(Unit.METRES_PER_SECOND, f -> new Complex(COUNTS_PER_M_S));
  private static final NoiseSimulationSettings BUSY =
      NoiseSimulationSettings.defaults().withTransientsPerHour(8);
  private static final Map<String, Supplier<Recording>> MAKERS =
      Map.of(
          "wellington-noise",
          () -> noise(BUSY),
          "wellington-noise-hour",
          () -> noise(BUSY.withDurationSeconds(3600)),
          "anmo-day",
          () ->
              noise(
                      NoiseSimulationSettings.defaults()
                          .withDurationSeconds(86400)
                          .withSampleRateHz(1))
                  .select("Z"),
          "colocated-sensors",
          StandIns::sideBySide);

  private StandIns() {}

  static boolean has(String name) {
    return MAKERS.containsKey(name);
  }

  static Recording recording(String name) {
    Recording motion = Objects.requireNonNull(MAKERS.get(name)).get();
    return Recording.of(motion.traces().stream().map(StandIns::inCounts).toList())
        .withProvenance(motion.provenance(), List.of());
  }

  private static Recording noise(NoiseSimulationSettings settings) {
    return NoiseSimulator.simulate(MODEL, settings).recording();
  }

  private static Recording sideBySide() {
    Recording ground =
        noise(NoiseSimulationSettings.defaults().withDurationSeconds(3600).withSampleRateHz(40))
            .select("Z");
    return SelfNoise.add(
        ground.withStation("A").and(ground.withStation("B")), Instruments.all().get(0), 1);
  }

  private static Trace inCounts(Trace velocity) {
    double[] samples = velocity.samples();
    return velocity
        .withSamples(
            velocity.start(),
            velocity.sampleRateHz(),
            samples.length,
            out -> Arrays.setAll(out, i -> COUNTS_PER_M_S * samples[i]))
        .withUnit(Unit.COUNTS);
  }
}
