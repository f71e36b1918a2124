package org.groundnote.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.groundnote.Groundnote.comparison;
import static org.groundnote.core.DataKind.SIMULATED;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  @ParameterizedTest
  @CsvSource({
    "0.3, 0.34, Matches",
    "0.30, 0.32, Close",
    "0.30, 0.34, Misses",
    "about 100, 91, Close",
    "up to 5, 2.6, Misses",
    "2 to 5, 3, Matches",
    "2 to 5, 5.4, Close",
    "2 to 5, 1.7, Misses",
    "-150 to -160, -155, Matches",
    "2 to 5, NaN, Misses",
    "not given, 1, Ours alone"
  })
  void theVerdictFollowsThePrintedDigits(String published, double ours, String verdict) {
    assertThat(comparison().row("", published, ours, SIMULATED, "").table().getString(0, "Verdict"))
        .isEqualTo(verdict);
  }

  @Test
  void aToleranceHoldsForTheRowsAfterItAndWordsMustBeTheSame() {
    Comparison rows =
        comparison()
            .row("", "8", 7.4, SIMULATED, "")
            .withRelativeTolerance(0)
            .row("", "8", 7.4, SIMULATED, "")
            .row("", "north", "north", SIMULATED, "")
            .row("", "north", "south", SIMULATED, "");
    assertThat(rows.table().stringColumn("Verdict").asList())
        .containsExactly("Close", "Misses", "Matches", "Misses");
    assertThatThrownBy(() -> rows.row("", "1,5", 1.5, SIMULATED, "")).hasMessageContaining("1,5");
  }
}
