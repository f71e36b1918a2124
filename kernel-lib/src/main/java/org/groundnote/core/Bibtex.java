package org.groundnote.core;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a citation as BibTeX, in UTF-8. A source that it cannot take apart is kept whole. */
final class Bibtex {
  private static final Pattern ARTICLE =
      Pattern.compile("(?!.*(?:Conference|Monograph))(.+?) (\\d+)(?:\\((\\d+)\\))?, (\\d+)-(\\d+)");
  private static final Pattern THESIS = Pattern.compile("Doctoral thesis, (.+)");
  private static final Pattern DOI = Pattern.compile("doi:(\\S+)");

  /** After initials, a comma or an "and" ends a name. */
  private static final Pattern NEXT_AUTHOR = Pattern.compile("(?<=\\.), (?:and )?");

  private static final Pattern INITIAL = Pattern.compile("\\p{Lu}\\.");

  private Bibtex() {}

  static String key(Citation work) {
    String first = work.authors().replaceFirst("^The ", "").split("[, ]", -1)[0];
    String letters = Normalizer.normalize(first, Normalizer.Form.NFD).replaceAll("[^A-Za-z]", "");
    return letters.toLowerCase(Locale.ROOT) + work.year();
  }

  static String entry(String key, Citation work) {
    var fields = new LinkedHashMap<String, String>();
    fields.put("author", authors(escaped(work.authors())));
    fields.put("title", "{" + escaped(work.title()) + "}"); // the braces keep its capitals
    fields.put("year", Integer.toString(work.year()));
    String type = addSource(work.source(), fields);
    return fields.entrySet().stream()
        .map(field -> "  " + field.getKey() + " = {" + field.getValue() + "}")
        .collect(Collectors.joining(",\n", "@" + type + "{" + key + ",\n", "\n}\n"));
  }

  /** Adds the fields of a source, and gives the type of entry that they make. */
  private static String addSource(String source, Map<String, String> fields) {
    Matcher article = ARTICLE.matcher(source);
    if (article.matches()) {
      fields.put("journal", escaped(article.group(1)));
      fields.put("volume", article.group(2));
      if (article.group(3) != null) {
        fields.put("number", article.group(3));
      }
      fields.put("pages", article.group(4) + "--" + article.group(5));
      return "article";
    }
    Matcher thesis = THESIS.matcher(source);
    if (thesis.matches()) {
      fields.put("school", escaped(thesis.group(1)));
      return "phdthesis";
    }
    fields.put("howpublished", escaped(source));
    Matcher doi = DOI.matcher(source);
    if (doi.find()) {
      fields.put("doi", doi.group(1).replaceAll("[{}\\\\]", ""));
    }
    return "misc";
  }

  /** A name without initials is an organisation's, which braces keep in one piece. */
  private static String authors(String names) {
    return INITIAL.matcher(names).find()
        ? NEXT_AUTHOR.matcher(names).replaceAll(" and ").replace("et al.", "others")
        : "{" + names + "}";
  }

  private static String escaped(String text) {
    return text.replaceAll("[{}\\\\]", "")
        .replaceAll("[&%$#_]", "\\\\$0")
        .replaceAll("[~^]", "\\\\$0{}");
  }
}
