package org.groundnote.io.internal.metadata;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the agency's own id of an event within QuakeML's public id, which is a kind of URL. */
final class EventNames {
  private static final Pattern IN_QUERY =
      Pattern.compile("(?i)[?&;/](?:event_?id|evid|unid|id)=([^&;#]+)");
  private static final Pattern AFTER_THE_ID =
      Pattern.compile("(?i)(?:\\?format=.*|&.*|[/#]event|\\.(?:quakeml|qml|xml)|/)+$");

  private EventNames() {}

  /** A name for each id. Ids that would share a short name are kept whole. */
  static List<String> of(List<String> publicIds) {
    Map<String, Set<String>> byName =
        publicIds.stream()
            .collect(Collectors.groupingBy(EventNames::shortName, Collectors.toSet()));
    return publicIds.stream()
        .map(id -> byName.getOrDefault(shortName(id), Set.of()).size() > 1 ? id : shortName(id))
        .toList();
  }

  private static String shortName(String publicId) {
    Matcher query = IN_QUERY.matcher(publicId);
    return query.find()
        ? query.group(1)
        : AFTER_THE_ID.matcher(publicId).replaceFirst("").replaceFirst(".*[/=]", "");
  }
}
