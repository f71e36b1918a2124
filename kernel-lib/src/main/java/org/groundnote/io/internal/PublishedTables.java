package org.groundnote.io.internal;

import org.groundnote.core.Citation;
import org.groundnote.core.internal.Resources;

/** The tables typed from papers: the folder {@code data-samples}, which ships inside the jar. */
public final class PublishedTables {
  public static final Citation ULLAH_2016 =
      new Citation(
          "Ullah, S.",
          2016,
          "Seismic hazard assessment in Central Asia: combining site effects investigations and"
              + " probabilistic seismic hazard",
          "Doctoral thesis, Technische Universität Berlin");
  public static final Citation PAROLAI_2012 =
      new Citation(
          "Parolai, S.", 2012, "Chapter 14", "New Manual of Seismological Observatory Practice 2");

  public static final Citation STROLLO_2010 =
      new Citation(
          "Strollo, A.",
          2010,
          "Development of techniques for earthquake microzonation studies in different urban"
              + " environment",
          "Doctoral thesis, University of Potsdam");

  /** The study of Potenza. */
  public static final Citation STROLLO_2012 =
      new Citation(
          "Strollo, A., Parolai, S., Bindi, D., Chiauzzi, L., Pagliuca, R., Mucciarelli, M., and"
              + " Zschau, J.",
          2012,
          "Microzonation of Potenza (Southern Italy) in terms of spectral intensity ratio using"
              + " joint analysis of earthquakes and ambient noise",
          "Bulletin of Earthquake Engineering 10, 493-516");

  private PublishedTables() {}

  /** A table by its study and name, such as {@code strollo-2010/sensors}. */
  public static Source open(String name) {
    return new Source(
        name,
        Resources.bytes(PublishedTables.class, "/org/groundnote/data-samples/" + name + ".csv"));
  }
}
