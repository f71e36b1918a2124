package org.groundnote.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.internal.RecordingReader;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Recording;

/** Small made-up files in the layouts of real recorders and agencies. */
final class WaveformCases {
  private WaveformCases() {}

  static Path file(String name) {
    return Path.of("src/test/resources/org/groundnote/io/waveforms", name);
  }

  static byte[] bytes(String name) {
    return UserFiles.read(file(name), 1 << 20);
  }

  /** A file with some of its text replaced; the pairs are old and new. */
  static Recording changed(String name, String... pairs) {
    String text = new String(bytes(name), StandardCharsets.ISO_8859_1);
    for (int i = 0; i < pairs.length; i += 2) {
      if (!text.contains(pairs[i])) {
        throw new AssertionError(name + " does not hold " + pairs[i]);
      }
      text = text.replace(pairs[i], pairs[i + 1]);
    }
    return RecordingReader.read(new Source(name, text.getBytes(StandardCharsets.ISO_8859_1)));
  }

  static Recording open(String text) {
    return RecordingReader.read(new Source("own.txt", text.getBytes(StandardCharsets.UTF_8)));
  }

  static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }
}
