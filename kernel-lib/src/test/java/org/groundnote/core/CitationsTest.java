package org.groundnote.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CitationsTest {
  private static Citations of(Citation... works) {
    return Curve.of(new double[] {1, 2}, new double[] {1, 2})
        .withProvenance(Provenance.empty().withCitations(works), List.of())
        .citations();
  }

  @Test
  void anArticleIsTakenApart() {
    var work =
        new Citation(
            "İnce, J.-F., van Dam, A. B., and Öz, C.", 1993, "5% of H/V & Q", "Zisin 66(4), 8-21");
    assertThat(of(work).bibtex())
        .startsWith(
            """
            @article{ince1993,
              author = {İnce, J.-F. and van Dam, A. B. and Öz, C.},
              title = {{5\\% of H/V \\& Q}},
              year = {1993},
              journal = {Zisin},
              volume = {66},
              number = {4},
              pages = {8--21}
            }
            """);
  }

  @Test
  void otherSourcesAndNamesKeepTheirMeaning() {
    assertThat(
            of(
                    new Citation("Bell, G., et al.", 2007, "A {broken", "Doctoral thesis, Uni"),
                    new Citation("Bell, G., and L. Kno", 2007, "B", "Archive, doi:10.1/a_b"),
                    new Citation("Smith and Sons", 2004, "C", "Report 12"))
                .bibtex())
        .contains(
            "@phdthesis{bell2007,\n  author = {Bell, G. and others},\n  title = {{A broken}}",
            "school = {Uni}",
            "@misc{bell2007-2,\n  author = {Bell, G. and L. Kno}",
            "doi = {10.1/a_b}",
            "author = {{Smith and Sons}}");
  }

  @Test
  void theLibraryIsAlwaysCitedAndBothFormsAreSaved(@TempDir Path folder) throws IOException {
    Citations works = of();
    assertThat(works.toString()).contains("Groundnote", Provenance.empty().version());
    works.save(folder.resolve("refs.bib"));
    works.save(folder.resolve("refs.txt"));
    assertThat(Files.readString(folder.resolve("refs.bib"))).startsWith("@misc{groundnote20");
    assertThat(Files.readString(folder.resolve("refs.txt"))).startsWith("The Groundnote dev");
    refused(() -> works.save(folder.resolve("refs.docx")), ".bib or .txt");
  }
}
