package org.groundnote.io.internal.metadata;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.waveform.ChannelEpoch;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.StatedUnit;

/** SAC pole-zero files. seisFile's reader keeps neither their comments nor more than one epoch. */
final class SacPolesZeros {
  private static final Pattern KEYWORD = Pattern.compile("(?im)^\\s*(ZEROS|POLES)\\s+\\d");
  private static final Pattern COMMENT =
      Pattern.compile("\\*\\s*([A-Za-z ]+?)\\s*(\\(\\w+\\))?\\s*:(.*)");
  private static final Pattern FILE_NAME =
      Pattern.compile("SAC_PZs_([^_]*)_([^_]*)_([^_]*)_([^_]*)");
  private static final int MOST_ROOTS = 200;

  private final Map<String, String> comments = new HashMap<>();
  private final Map<String, double[][]> roots = new HashMap<>();
  private double constant = Double.NaN;
  private double[][] open = {};
  private int listed;

  private SacPolesZeros() {}

  static boolean recognises(Source source) {
    return KEYWORD.matcher(source.head()).find();
  }

  static List<ChannelEpoch> epochs(Source source) {
    var blocks = new ArrayList<>(List.of(new SacPolesZeros()));
    for (String line :
        source.text().lines().map(String::strip).filter(text -> !text.isEmpty()).toList()) {
      SacPolesZeros block = blocks.get(blocks.size() - 1);
      if (!Double.isNaN(block.constant)
          && block.roots.size() == 2
          && !Character.isDigit(line.replaceFirst("^[-+.]+", "0").charAt(0))) {
        block = new SacPolesZeros();
        blocks.add(block);
      }
      block.take(line);
    }
    return blocks.stream()
        .filter(block -> !block.roots.isEmpty())
        .map(block -> block.epoch(source))
        .toList();
  }

  private void take(String line) {
    Matcher comment = COMMENT.matcher(line);
    String[] words = line.toUpperCase(Locale.ROOT).split("\\s+", -1);
    if (comment.matches()) {
      comments.put(
          comment.group(1).toUpperCase(Locale.ROOT)
              + ("(SEED)".equals(comment.group(2)) ? " SEED" : ""),
          comment.group(3).strip());
    } else if (line.startsWith("*") || line.startsWith("#")) {
      return;
    } else if (words[0].equals("ZEROS") || words[0].equals("POLES")) {
      // Roots that are counted but not listed lie at the origin.
      open =
          new double
              [(int)
                  Require.between(
                      "The number of " + words[0], Numbers.plain(words[1]), 0, MOST_ROOTS)]
              [2];
      roots.put(words[0], open);
      listed = 0;
    } else if (words[0].equals("CONSTANT")) {
      constant = Require.finite("CONSTANT", Numbers.plain(words[1]));
    } else {
      Require.that(
          listed < open.length && words.length >= 2,
          "It has the stray line " + Text.quoted(line) + ".");
      open[listed++] = new double[] {Numbers.plain(words[0]), Numbers.plain(words[1])};
    }
  }

  private ChannelEpoch epoch(Source source) {
    Require.that(!Double.isNaN(constant), "It has no CONSTANT.");
    Matcher name = FILE_NAME.matcher(source.name());
    List<String> fromName =
        name.find()
            ? List.of(name.group(1), name.group(2), name.group(4), name.group(3))
            : List.of("*", "*", "*", "*");
    List<String> keys = List.of("NETWORK", "STATION", "LOCATION", "CHANNEL");
    String id =
        IntStream.range(0, 4)
            .mapToObj(i -> comments.getOrDefault(keys.get(i), fromName.get(i)).replace("--", ""))
            .collect(Collectors.joining("."));
    var epoch = new ChannelEpoch(id, time("START", Instant.MIN), time("END", Instant.MAX));
    // A plain DIP is measured from the vertical by some writers, so it serves only to rule one out.
    double azimuth = Numbers.plain(comments.getOrDefault("AZIMUTH", ""));
    double dip =
        Numbers.plain(
            comments.getOrDefault(
                "DIP SEED",
                id.endsWith("Z") || !comments.getOrDefault("DIP", "").matches("9?0(\\.0*)?")
                    ? ""
                    : "0"));
    epoch = Responses.oriented(epoch, azimuth, dip);
    String input = comments.getOrDefault("INPUT UNIT", "");
    StatedUnit unit = StatedUnit.parse(input.isEmpty() ? "m" : input);
    if (!StatedUnit.isMotion(unit.unit())) {
      return epoch.withDoubt("Its input, " + Text.quoted(input) + ", is not ground motion.");
    }
    var response =
        InstrumentResponse.polesAndZeros(
            unit.unit(),
            constant / unit.factor(),
            roots.getOrDefault("ZEROS", new double[0][]),
            roots.getOrDefault("POLES", new double[0][]));
    boolean usual = unit.unit() == Unit.METRES && !input.isEmpty();
    String doubt =
        "Its poles and zeros were taken per "
            + unit.unit()
            + (input.isEmpty() ? ", by SAC's convention" : ", as stated")
            + ", which makes the sensor flat in "
            + response.flatUnit(20)
            + ". Check that it is.";
    return epoch.withResponse(response).withDoubt(usual ? "" : doubt);
  }

  private Instant time(String key, Instant fallback) {
    String text = comments.getOrDefault(key, "");
    return text.matches("\\d.*") ? Xml.time(text, fallback) : fallback;
  }
}
