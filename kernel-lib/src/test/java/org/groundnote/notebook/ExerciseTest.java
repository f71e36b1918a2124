package org.groundnote.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import org.groundnote.Groundnote;
import org.junit.jupiter.api.Test;

class ExerciseTest {
  @Test
  void checksWithinTheToleranceAndHintsWithoutTelling() {
    Exercise exercise = Groundnote.exercise(88, 0.05, "Use a quarter wavelength.");
    assertThat(exercise.check(92).correct()).isTrue();
    assertThat(exercise.check(93).message())
        .contains("too high", "quarter wavelength")
        .doesNotContain("88", "unit");
    assertThat(exercise.check(0.088).message()).contains("too low", "another unit");
    assertThat(exercise.hint()).isEqualTo("Use a quarter wavelength.");
    assertThat(exercise.check(Groundnote.YOUR_ANSWER).correct()).isFalse();
  }
}
