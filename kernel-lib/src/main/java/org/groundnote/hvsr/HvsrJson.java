package org.groundnote.hvsr;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Require;
import org.groundnote.io.internal.Json;
import org.groundnote.signal.Detrend;
import org.groundnote.signal.Smoothing;
import org.groundnote.signal.Taper;
import org.groundnote.waveform.internal.Fault;
import org.json.JSONArray;
import org.json.JSONObject;

/** The saved form of a whole H/V result. {@code docs/hvsr.md} describes it. */
final class HvsrJson {
  private static final String FORMAT = "groundnote-hvsr";
  private static final int VERSION = 1;

  private HvsrJson() {}

  static String text(HvsrResult hv) {
    // For other programs: opening the file computes these again from the windows.
    var summary =
        new JSONObject()
            .put("hv", new JSONArray(hv.statistics.median()))
            .put("ln_std", new JSONArray(hv.statistics.lnStd()));
    if (hv.hasPeak()) {
      summary
          .put("f0_hz", hv.f0())
          .put("a0", hv.a0())
          .put("sesame_reliable", hv.sesame().reliable())
          .put("sesame_clear", hv.sesame().clear());
    }
    return Json.document(FORMAT, VERSION)
            .put("station", hv.station())
            .put("settings", of(hv.settings()))
            .put("provenance", Json.of(hv.provenance()))
            .put("input_warnings", hv.inputWarnings)
            .put("frequencies_hz", new JSONArray(hv.frequenciesHz))
            .put("spectral_lines_hz", new JSONArray(hv.linesHz))
            .put("spectra", hv.spectra().stream().map(HvsrJson::of).toList())
            .put("windows", hv.windows().stream().map(HvsrJson::of).toList())
            .putOpt(
                "faults",
                hv.health.faults().isEmpty()
                    ? null
                    : new JSONArray(hv.health.faults().stream().map(HvsrJson::of).toList()))
            .put("summary", summary)
        + "\n";
  }

  static HvsrResult read(Path path) {
    return Json.read(path, FORMAT, VERSION, HvsrJson::result);
  }

  private static HvsrResult result(JSONObject json) {
    HvsrSettings settings = settings(json.getJSONObject("settings"));
    double[] frequenciesHz = Json.numbers(json, "frequencies_hz");
    List<HvsrWindow> windows =
        Json.objects(json, "windows", window -> window(window, frequenciesHz, settings));
    List<Curve> spectra =
        Json.objects(json, "spectra", spectrum -> spectrum(spectrum, frequenciesHz));
    Require.that(
        spectra.size() == 3 && windows.stream().anyMatch(HvsrWindow::kept),
        "it lacks its spectra or its kept windows.");
    return new HvsrResult(
        json.getString("station"),
        settings,
        windows,
        spectra,
        Json.numbers(json, "spectral_lines_hz"),
        json.has("faults") ? Json.objects(json, "faults", HvsrJson::fault) : List.of(),
        Json.provenance(json.getJSONObject("provenance")),
        Json.strings(json, "input_warnings"));
  }

  private static JSONObject of(Fault fault) {
    return new JSONObject()
        .put("channel", fault.channel())
        .put("kind", fault.kind().name())
        .put("from", fault.from().toString())
        .put("to", fault.to().toString())
        .put("evidence", fault.evidence());
  }

  private static Fault fault(JSONObject json) {
    return new Fault(
        json.getString("channel"),
        json.getEnum(Fault.Kind.class, "kind"),
        Instant.parse(json.getString("from")),
        Instant.parse(json.getString("to")),
        json.getString("evidence"));
  }

  private static JSONObject of(HvsrWindow window) {
    return new JSONObject()
        .put("index", window.index())
        .put("start", window.start().toString())
        .put("rejected_by", window.rule)
        .put("finding", window.finding)
        .put("hv", new JSONArray(window.values));
  }

  private static HvsrWindow window(JSONObject json, double[] frequenciesHz, HvsrSettings settings) {
    double[] values = Json.numbers(json, "hv");
    String rule = json.getString("rejected_by");
    if (values.length > 0 || rule.isEmpty()) {
      Require.sameLength("a window", values, "frequencies_hz", frequenciesHz);
      DoubleStream.of(values).forEach(value -> Require.positive("a window's H/V", value));
    }
    return new HvsrWindow(
            json.getInt("index"),
            Instant.parse(json.getString("start")),
            frequenciesHz,
            values,
            settings)
        .rejectedBy(rule, json.getString("finding"));
  }

  private static JSONObject of(Curve spectrum) {
    return new JSONObject()
        .put("component", spectrum.label())
        .put("unit", spectrum.yQuantity().unit())
        .put("amplitude", new JSONArray(spectrum.y()))
        .put("lower", new JSONArray(spectrum.lower().y()))
        .put("upper", new JSONArray(spectrum.upper().y()));
  }

  private static Curve spectrum(JSONObject json, double[] frequenciesHz) {
    return Curve.of(
            Quantity.FREQUENCY,
            frequenciesHz,
            new Quantity("Fourier amplitude", json.getString("unit"), true),
            Json.numbers(json, "amplitude"))
        .withBounds(Json.numbers(json, "lower"), Json.numbers(json, "upper"), BoundsKind.LOG_SIGMA)
        .withLabel(json.getString("component"));
  }

  private static JSONObject of(HvsrSettings settings) {
    return new JSONObject()
        .put("window_seconds", settings.windowSeconds())
        .putOpt("instrument", settings.instrument().map(InstrumentJson::of).orElse(null))
        .put("overlap", settings.overlap())
        .put("end_sample", settings.endSample())
        .put("detrend", settings.detrend().name())
        .put("taper_share_at_each_end", settings.taper().shareAtEachEnd())
        .put("padding_factor", settings.padding())
        .put("minimum_fft_samples", settings.minimumFftSamples())
        .put("smoothing", settings.smoothing().kind().name())
        .put("smoothing_width", settings.smoothing().width())
        .put("horizontals", settings.horizontals().kind().name())
        .put("azimuth_degrees", settings.horizontals().azimuthDegrees())
        .put("frequencies_hz", new JSONArray(settings.frequenciesHz()))
        .put("search_min_hz", settings.searchMinHz())
        .put(
            "search_max_hz",
            Double.isFinite(settings.searchMaxHz()) ? settings.searchMaxHz() : JSONObject.NULL)
        .put(
            "rejections",
            settings.rejections().stream()
                .map(rule -> Map.of("rule", rule.kind.name(), "values", rule.values))
                .toList());
  }

  private static HvsrSettings settings(JSONObject json) {
    HvsrSettings settings =
        HvsrSettings.defaults()
            .withWindowSeconds(json.getDouble("window_seconds"))
            .withOverlap(json.getDouble("overlap"))
            .withEndSample(json.getBoolean("end_sample"))
            .withDetrend(json.getEnum(Detrend.class, "detrend"))
            .withTaper(Taper.cosine(json.getDouble("taper_share_at_each_end")))
            .withSmoothing(
                new Smoothing(
                    json.getEnum(Smoothing.Kind.class, "smoothing"),
                    json.getDouble("smoothing_width")))
            .withHorizontals(
                new Horizontals(
                    json.getEnum(Horizontals.Kind.class, "horizontals"),
                    json.getDouble("azimuth_degrees")))
            .withSearchBand(
                json.getDouble("search_min_hz"),
                json.optDouble("search_max_hz", Double.POSITIVE_INFINITY))
            .withRejection(
                Json.objects(json, "rejections", HvsrJson::rejection).toArray(Rejection[]::new));
    settings =
        json.has("instrument")
            ? settings.withInstrument(InstrumentJson.read(json.getJSONObject("instrument")))
            : settings;
    double padding = json.getDouble("padding_factor");
    settings =
        padding == 0
            ? settings.withoutZeroPadding()
            : settings.withZeroPadding(padding, json.getInt("minimum_fft_samples"));
    double[] frequenciesHz = Json.numbers(json, "frequencies_hz");
    return frequenciesHz.length == 0 ? settings : settings.withFrequencies(frequenciesHz);
  }

  private static Rejection rejection(JSONObject json) {
    double[] v = Json.numbers(json, "values");
    return switch (Rejection.Kind.valueOf(json.getString("rule"))) {
      case STA_LTA -> Rejection.staLta(v[0], v[1], v[2], v[3]);
      case AMPLITUDE -> Rejection.amplitude(v[0]);
      case CLIPPING -> v.length == 0 ? Rejection.clipping() : Rejection.clipping(v[0]);
      case FREQUENCY_DOMAIN -> Rejection.frequencyDomain(v[0]);
      case FAULTS -> Rejection.faults();
      case WINDOWS -> Rejection.windows(DoubleStream.of(v).mapToInt(i -> (int) i).toArray());
    };
  }
}
