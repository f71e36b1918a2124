package org.groundnote.io.internal.metadata;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.ChannelEpoch;

/** SEED RESP text, whose lines are tagged by blockette and field, as in {@code B053F07}. */
final class Resp {
  private static final Pattern LINE =
      Pattern.compile("(?m)^[ \\t]*B(\\d{3})F(\\d\\d)(?:-\\d\\d)?[ \\t]+(.*)");

  private Resp() {}

  static boolean recognises(Source source) {
    return source.head().contains("B050F03");
  }

  static List<ChannelEpoch> epochs(Source source) {
    var plain = new ArrayList<Blockette>();
    // A dictionary blockette is printed in place, after the reference that names its stage.
    String stage = "";
    for (Blockette blockette : blockettes(source.text())) {
      if (blockette.type == Blockette.REFERENCE) {
        stage = blockette.rows(4).isEmpty() ? stage : blockette.word(4);
      } else {
        stage = blockette.type == Blockette.CHANNEL ? "" : stage;
        plain.add(blockette.isDictionaryResponse() ? blockette.atStage(stage) : blockette);
      }
    }
    return SeedChannels.epochs(plain);
  }

  /** A blockette ends where the type changes, or where a field with a label comes again. */
  private static List<Blockette> blockettes(String text) {
    var blockettes = new ArrayList<Blockette>();
    var open = new Blockette(-1);
    for (Matcher line = LINE.matcher(text); line.find(); ) {
      int type = Integer.parseInt(line.group(1));
      int field = Integer.parseInt(line.group(2));
      String rest = line.group(3).strip();
      boolean labelled = rest.contains(":") && Character.isLetter(rest.charAt(0));
      if (type != open.type || (labelled && !open.rows(field).isEmpty())) {
        open = new Blockette(type);
        blockettes.add(open);
      }
      // The row of a list begins with its index.
      open.add(
          field,
          labelled
              ? rest.substring(rest.indexOf(':') + 1)
              : rest.replaceFirst("^\\d+(\\s+|(?=-))", ""));
    }
    return blockettes;
  }
}
