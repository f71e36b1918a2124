package org.groundnote.notebook;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.SeeTree;
import com.sun.source.doctree.TextTree;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.internal.Text;
import org.jspecify.annotations.Nullable;

/** The parts of one Javadoc comment, as HTML. All are empty where there is no comment. */
final class Javadoc {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)<pre>\\s*<code>(.*?)</code>\\s*</pre>");
  private static final Pattern REFERENCES = Pattern.compile("(?s)<p>References: (.*)\\.\\s*$");

  private final String body;
  private final String summary;
  private final List<? extends DocTree> tags;

  Javadoc(@Nullable DocCommentTree comment) {
    body = comment == null ? "" : html(comment.getFullBody());
    summary = comment == null ? "" : html(comment.getFirstSentence());
    tags = comment == null ? List.of() : comment.getBlockTags();
  }

  /** The first sentence. */
  String summary() {
    return summary;
  }

  /** All of it, with the parameters. */
  String whole() {
    return body + parameters();
  }

  /** All but the example and the references. */
  String description() {
    return EXAMPLE.matcher(REFERENCES.matcher(body).replaceAll("")).replaceAll("").strip()
        + parameters();
  }

  String example() {
    Matcher example = EXAMPLE.matcher(body);
    return example.find() ? example.group(1).stripTrailing().stripIndent().strip() : "";
  }

  /** Each as it is written, such as "Cox et al. (2020)". */
  List<String> references() {
    Matcher references = REFERENCES.matcher(body);
    return references.find() ? List.of(references.group(1).split("(?<=\\)),\\s+", -1)) : List.of();
  }

  /** The simple names of the classes under {@code @see}. */
  List<String> seeAlso() {
    return tagsOf(SeeTree.class)
        .map(see -> see.getReference().get(0).toString().replaceFirst(".*\\.", ""))
        .toList();
  }

  /** What it says of one parameter, or of a record's component. */
  String parameter(String name) {
    return tagsOf(ParamTree.class)
        .filter(tag -> tag.getName().toString().equals(name))
        .map(tag -> html(tag.getDescription()))
        .collect(Collectors.joining());
  }

  private String parameters() {
    return tagsOf(ParamTree.class)
        .map(tag -> "<br><code>" + tag.getName() + "</code>: " + html(tag.getDescription()))
        .collect(Collectors.joining());
  }

  private <T> Stream<T> tagsOf(Class<T> kind) {
    return tags.stream().filter(kind::isInstance).map(kind::cast);
  }

  private static String html(List<? extends DocTree> parts) {
    var html = new StringBuilder();
    for (DocTree part : parts) {
      if (part instanceof LiteralTree code) {
        String text = Text.html(code.getBody().getBody());
        boolean block = html.toString().endsWith("<pre>");
        html.append("<code>").append(block ? text : oneLine(text)).append("</code>");
      } else if (part instanceof LinkTree link) {
        String name = link.getReference().getSignature().replaceFirst("^#", "").replace('#', '.');
        html.append("<code>").append(Text.html(oneLine(name))).append("</code>");
      } else {
        html.append(part instanceof TextTree text ? oneLine(text.getBody()) : part);
      }
    }
    return html.toString();
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }
}
