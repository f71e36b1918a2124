package org.groundnote.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.groundnote.Groundnote.readStations;
import static org.groundnote.Groundnote.saveTable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavesTest {
  private static final String TYPED = "Sito;Latitudine;Longitudine\nP1;40,5;15,8\n";

  @TempDir Path folder;

  @Test
  void aSaveOverAnInputKeepsEachOldFile() throws IOException {
    Path positions = Files.writeString(folder.resolve("sites.csv"), TYPED);
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), positions);
    saveTable(readStations(link), positions);
    assertThat(folder.resolve("sites.csv.before-save")).hasContent(TYPED);

    String saved = Files.readString(positions);
    saveTable(readStations(positions).emptyCopy(), positions);
    assertThat(folder.resolve("sites.csv.before-save")).hasContent(TYPED);
    assertThat(folder.resolve("sites.csv.2.before-save")).hasContent(saved);
  }

  @Test
  void aFileThatWasNotReadOrDoesNotChangeLeavesNoCopy() {
    Path file = folder.resolve("result.txt");
    UserFiles.write(file, "first");
    UserFiles.write(file, "second");
    assertThat(UserFiles.read(file, 100)).hasSize(6);
    UserFiles.write(file, "second");
    assertThat(folder.toFile().list()).containsExactly("result.txt");
  }

  @Test
  void aMissingFileNamesOneNearbyButNotAnotherSite() throws IOException {
    Path lessons = Files.createDirectories(folder.resolve("a/b/c/course/lessons"));
    Files.writeString(lessons.resolveSibling("Sites.csv"), TYPED);
    Files.writeString(lessons.resolve("P17-noise.mseed"), "");
    assertThatThrownBy(() -> readStations(lessons.resolve("sites.csv")))
        .hasMessageContaining("Did you mean")
        .hasMessageContaining("course/Sites.csv");
    assertThat(UserFiles.missing(lessons.resolve("P17-nosie.mseed")))
        .hasMessageContaining("P17-noise.mseed");
    assertThat(UserFiles.missing(lessons.resolve("P18-noise.mseed")))
        .hasMessageNotContaining("Did you mean");
  }
}
