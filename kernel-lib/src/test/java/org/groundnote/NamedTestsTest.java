package org.groundnote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual points at tests by name, so a test cannot go without its claim going too. */
class NamedTestsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern NAME = Pattern.compile("`(?:(\\w+Test)(?:\\.(\\w+))?|(test_\\w+))`");

  private static Map<String, String> sources(String folder, String ending) throws IOException {
    var texts = new HashMap<String, String>();
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      for (Path file : files.filter(path -> path.toString().endsWith(ending)).toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return texts;
  }

  @ParameterizedTest
  @ValueSource(strings = {"pitfalls.md", "checks.md"})
  void everyTestThatAPageNamesExists(String page) throws IOException {
    Map<String, String> java = sources("kernel-lib/src/test/java", "Test.java");
    String python = String.join("\n", sources("environment/tests", ".py").values());
    List<MatchResult> names =
        NAME.matcher(Files.readString(ROOT.resolve("docs").resolve(page))).results().toList();
    assertThat(names).hasSizeGreaterThan(20);
    assertThat(names)
        .filteredOn(
            name ->
                name.group(3) != null
                    ? !python.contains("def " + name.group(3) + "(")
                    : !java.getOrDefault(name.group(1) + ".java", "")
                        .contains(name.group(2) == null ? "class " : "void " + name.group(2) + "("))
        .extracting(MatchResult::group)
        .isEmpty();
  }
}
