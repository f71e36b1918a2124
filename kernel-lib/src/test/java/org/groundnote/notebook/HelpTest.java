package org.groundnote.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.Groundnote.help;
import static org.groundnote.testing.Checks.refused;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.groundnote.Groundnote;
import org.groundnote.hazard.GroundMotionModels;
import org.groundnote.noise.Peterson;
import org.junit.jupiter.api.Test;

/** The examples run in a real kernel, in {@code environment/tests/test_help.py}. */
class HelpTest {
  private static final List<String> FUNCTIONS =
      Stream.of(Groundnote.class.getDeclaredMethods())
          .filter(method -> java.lang.reflect.Modifier.isPublic(method.getModifiers()))
          .map(Method::getName)
          .distinct()
          .toList();

  @Test
  void theOverviewNamesEveryFunctionUnderItsTask() {
    String text = help().toString();
    assertThat(text).contains("Find the resonance of a site from noise: hvsr, ");
    assertThat(List.of(text.split("\\W+", -1))).containsAll(FUNCTIONS);
  }

  @Test
  void aPageHasFormsSettingsExampleMethodAndReferences() {
    assertThat(help("hvsr").toString())
        .contains(
            "HvsrResult hvsr(Recording noise, HvsrSettings settings)",
            "\nvar noise = sample(\"wellington-noise\");\nhvsr(noise, ",
            "window: 60 s",
            "withSearchBand(double lowHz, double highHz)",
            "exp(sum(ln(H/V)) / n)",
            "Nakamura, Y. (1989). A method for",
            "f0()")
        .doesNotContain("{@", "<p>", "&quot;");
  }

  @Test
  void everyFunctionHasAnExampleThatCallsItAndReferencesThatResolve() {
    var pages = new HelpPages();
    for (String name : FUNCTIONS) {
      assertThat(pages.about(name))
          .as(name)
          .containsPattern("Example</h4><pre[^>]*>[^<]*\\b" + name + "\\(");
    }
  }

  @Test
  void classesAndLooseSpellingsAreFoundAndOtherWordsGetAHint() {
    assertThat(help("Curve").toString()).contains("at(double position)");
    assertThat(help(" HVSR() ").toHtml()).isEqualTo(help("hvsr").toHtml());
    refused(() -> help("hvsrr"), "no function or class \"hvsrr\"", "Try hvsr,");
    assertThat(help("Stepp").toString()).contains("completeness(");
    refused(() -> help(""), "help() lists");
  }

  @Test
  void methodsValuesAndWordsAreFound() {
    assertThat(help("withSearchBand").toString()).contains("HvsrSettings.withSearchBand(", "peaks");
    assertThat(help("cut").toString()).contains("Recording.cut(", "VerticalArray.cut(");
    assertThat(help("Recording.cut").toString()).doesNotContain("VerticalArray");
    assertThat(help("reject").toString()).contains("withRejection(", "Rejection.staLta(");
    assertThat(help("latitude").toString()).contains("Place.latitude()");
    // The class of this model is hidden, and the curve inherits citations().
    assertThat(help(GroundMotionModels.boore2014()).toString()).startsWith("GroundMotionModel");
    assertThat(help(Peterson.low()).toString()).contains("at(double position)", "citations()");
  }

  @Test
  void allThatIsPublicHasJavadoc() {
    var bare = new ArrayList<String>();
    var sources = LibrarySource.all();
    assertThat(sources).hasSizeGreaterThan(300);
    sources.forEach(
        (name, text) -> {
          if (!name.contains(".internal.") && !name.endsWith("package-info")) {
            var source = new LibrarySource(text);
            findBare(source, source.type, false, name, bare);
          }
        });
    assertThat(bare).isEmpty();
  }

  private static void findBare(
      LibrarySource source, Tree member, boolean inInterface, String owner, List<String> bare) {
    ModifiersTree modifiers =
        member instanceof ClassTree type
            ? type.getModifiers()
            : member instanceof MethodTree method
                ? method.getModifiers()
                : member instanceof VariableTree field ? field.getModifiers() : null;
    if (modifiers == null
        || modifiers.getFlags().contains(Modifier.PRIVATE)
        || !(inInterface || modifiers.getFlags().contains(Modifier.PUBLIC))
        || modifiers.toString().contains("@Override")) {
      return;
    }
    if (source.javadoc(member).whole().isBlank()) {
      bare.add(owner + ": " + member.toString().strip().lines().findFirst().orElseThrow());
    }
    if (member instanceof ClassTree type) {
      boolean allPublic = type.getKind() == Tree.Kind.INTERFACE;
      type.getMembers().forEach(inner -> findBare(source, inner, allPublic, owner, bare));
    }
  }
}
