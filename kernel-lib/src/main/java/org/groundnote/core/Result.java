package org.groundnote.core;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.groundnote.core.internal.UserFiles;

/** What every result offers. Results are immutable, and {@code toString()} is a short summary. */
public interface Result extends Tabular, Serializable {
  /** Version, settings, seed, input files and the works to cite. */
  Provenance provenance();

  /** The works to cite for this result, as text and as BibTeX. */
  default Citations citations() {
    return new Citations(provenance());
  }

  /** What the user should doubt, one sentence each. A notebook shows them under the figure. */
  List<String> warnings();

  /** Saves the data in the format that the extension names, replacing the file atomically. */
  void save(Path path);

  /** Saves the data in the format that the extension names, replacing the file atomically. */
  default void save(String path) {
    save(UserFiles.path(path));
  }
}
