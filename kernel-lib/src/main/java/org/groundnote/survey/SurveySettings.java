package org.groundnote.survey;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.groundnote.core.DataKind;
import org.groundnote.core.internal.Text;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.io.TableSettings;

/** The H/V settings of a survey, and of single sites in it. Each {@code with} gives a copy. */
public final class SurveySettings implements Serializable {
  private static final long serialVersionUID = 1;

  private final HvsrSettings usual;
  final Map<String, HvsrSettings> bySite;

  final DataKind kind;
  final TableSettings positions;

  private SurveySettings(
      HvsrSettings usual,
      Map<String, HvsrSettings> bySite,
      DataKind kind,
      TableSettings positions) {
    this.positions = positions;
    this.kind = kind;
    this.usual = usual;
    this.bySite = bySite;
  }

  /** The default H/V settings at every site. */
  public static SurveySettings defaults() {
    return new SurveySettings(
        HvsrSettings.defaults(), Map.of(), DataKind.OWN, TableSettings.defaults());
  }

  /** The settings of every site that has none of its own. */
  public SurveySettings withHvsr(HvsrSettings settings) {
    return new SurveySettings(Objects.requireNonNull(settings), bySite, kind, positions);
  }

  /** Other settings for one site. */
  public SurveySettings withSite(String site, HvsrSettings settings) {
    var more = new LinkedHashMap<>(bySite);
    more.put(site, Objects.requireNonNull(settings));
    return new SurveySettings(usual, more, kind, positions);
  }

  /** Labels the figures as open or simulated data, which the files do not say. */
  public SurveySettings withDataKind(DataKind other) {
    return new SurveySettings(usual, bySite, other, positions);
  }

  /** How to read the file of positions: its columns, its sheet or its coordinate system. */
  public SurveySettings withPositions(TableSettings settings) {
    return new SurveySettings(usual, bySite, kind, Objects.requireNonNull(settings));
  }

  HvsrSettings of(String site) {
    return bySite.getOrDefault(site, usual);
  }

  @Override
  public String toString() {
    return usual
        + (bySite.isEmpty() ? "" : "\nOther settings at " + Text.list(bySite.keySet(), 12));
  }
}
