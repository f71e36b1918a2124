package org.groundnote.survey;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.internal.table.Vocabulary;

/**
 * Finds sites in the names of files, folders and stations. A name is a row of words. Case,
 * punctuation and leading zeros do not count, so P-1 is p01, but P1 is not P10.
 */
final class SiteNames {
  private static final Pattern WORD = Pattern.compile("\\p{L}+|\\p{N}+");

  private static final Pattern COMPONENT =
      Pattern.compile("(?i)[-_. ]+([BEHS][HLNP][ZNE123]|[ZNEUV]|NS|EW|UD)(?=$|[-_. ])");

  private static final Pattern BETWEEN =
      Pattern.compile("(\\D*)(\\d{1,6})(?:[.,]\\d\\d?|[-+&](\\d{1,6}))(?:[-_ ]\\p{L}.*)?");

  private final Set<String> sites;
  private final Map<String, List<String>> byKey;

  SiteNames(Collection<String> sites) {
    this.sites = Set.copyOf(sites);
    byKey = sites.stream().collect(Collectors.groupingBy(SiteNames::key));
  }

  /** Letters and digits are words of their own. */
  private static String key(String text) {
    return WORD.matcher(Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
        .results()
        .map(word -> word.group().replaceFirst("^0+(?=.)", ""))
        .collect(Collectors.joining(" "));
  }

  /** The sites that a whole text names. Of several, the one that is spelt alike. */
  List<String> whole(String text) {
    return sites.contains(text)
        ? List.of(text)
        : key(text).isEmpty() ? List.of() : byKey.getOrDefault(key(text), List.of());
  }

  /**
   * The sites in the longest stretch of a name that is one, between punctuation. A bare number or
   * letter must come first, or dates and components would pass for sites.
   */
  List<String> within(String name) {
    List<String> pieces =
        List.of(Normalizer.normalize(name, Normalizer.Form.NFC).split("[^\\p{L}\\p{N}]+", -1));
    for (int length = pieces.size(); length > 0; length--) {
      var found = new LinkedHashSet<String>();
      for (int from = 0; from + length <= pieces.size(); from++) {
        String stretch = String.join(" ", pieces.subList(from, from + length));
        if (!isBare(stretch) || (from == 0 && !pieces.get(0).isEmpty())) {
          found.addAll(whole(stretch));
        }
      }
      if (!found.isEmpty()) {
        return List.copyOf(found);
      }
    }
    return List.of();
  }

  /**
   * The sites that a file's name and its folders stand for. A name with letters outranks a bare
   * number or letter, and among those a folder outranks the file, whose number may count takes.
   * More than one site is an ambiguity.
   */
  List<String> inPath(Path relative) {
    List<List<String>> byPart = parts(relative).stream().map(this::inPart).toList();
    List<String> all = byPart.stream().flatMap(List::stream).distinct().toList();
    List<String> spelt = all.stream().filter(site -> !isBare(key(site))).toList();
    List<String> folders =
        byPart.stream().limit(byPart.size() - 1L).flatMap(List::stream).distinct().toList();
    List<String> found = !spelt.isEmpty() ? spelt : !folders.isEmpty() ? folders : all;
    // In Old Mill/Old Mill 2.mseed, the longer name only says more.
    return found.stream()
        .filter(site -> found.stream().noneMatch(other -> key(other).startsWith(key(site) + " ")))
        .toList();
  }

  /** Whether the file's own name, and no folder, gives all these sites. */
  boolean areInFileName(Path relative, List<String> found) {
    return inPart(stem(relative)).containsAll(found)
        && parts(relative).stream()
            .limit(relative.getNameCount() - 1L)
            .allMatch(folder -> inPart(folder).isEmpty());
  }

  /** Whether every name on the path that gives the site is the site's name and nothing more. */
  boolean isExact(Path relative, String site) {
    List<String> naming =
        parts(relative).stream().filter(part -> inPart(part).contains(site)).toList();
    return !naming.isEmpty()
        && naming.stream().allMatch(part -> whole(withoutComponent(part)).contains(site));
  }

  /**
   * Whether a file's name goes on from the site's number to a place between two sites, as P7.5 and
   * P10-11 do.
   */
  boolean liesBetween(Path relative, String site) {
    Matcher name = BETWEEN.matcher(withoutComponent(stem(relative)));
    return name.matches()
        && whole(name.group()).isEmpty()
        && whole(name.group(1) + name.group(2)).contains(site)
        && (name.group(3) == null
            || (Integer.parseInt(name.group(3)) > Integer.parseInt(name.group(2))
                && !whole(name.group(1) + name.group(3)).isEmpty()));
  }

  /** Whether one of a file's folders is named for what was thrown out. */
  boolean isSetAside(Path relative) {
    return parts(relative).stream()
        .limit(relative.getNameCount() - 1L)
        .anyMatch(folder -> Vocabulary.is("set-aside", folder) && inPart(folder).isEmpty());
  }

  /** What the files of one recording's components have in common. */
  static String take(Path relative) {
    return relative.resolveSibling("-" + withoutComponent(stem(relative))).toString();
  }

  static String withoutComponent(String name) {
    return COMPONENT.matcher(name).replaceAll("");
  }

  private List<String> inPart(String name) {
    return sites.contains(name) ? List.of(name) : within(DatedNames.withoutDate(name));
  }

  private static boolean isBare(String stretch) {
    return stretch.strip().matches("[\\p{N} ]*|.");
  }

  private static List<String> parts(Path relative) {
    return IntStream.range(0, relative.getNameCount())
        .mapToObj(
            i -> i == relative.getNameCount() - 1 ? stem(relative) : relative.getName(i).toString())
        .toList();
  }

  static String stem(Path relative) {
    return UserFiles.name(relative).replaceFirst("\\.\\p{L}\\w*$", "");
  }
}
