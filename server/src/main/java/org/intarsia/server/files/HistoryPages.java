package org.intarsia.server.files;

import java.util.regex.Pattern;

/**
 * Tells the pages that show old code on purpose, such as changelogs and the docs of earlier
 * versions.
 */
public final class HistoryPages {
  private static final Pattern HISTORY =
      Pattern.compile(
          "(?i)(?:^|[/_. -])(?:change(?:log|s|set)s?|history|releases?|release-?notes|news|whats-?new|migrat\\w++|upgrad\\w++|breaking|deprecat\\w++|announce\\w++|blog|posts|versions|versioned_docs|archive|legacy|rfcs?|proposals?|adrs?|v\\d++(?:\\.[\\dx]++)*+)(?:[/_. -]|$)");

  private HistoryPages() {}

  /** The path starts at the top of the project, and has forward slashes. */
  public static boolean includes(String path) {
    return HISTORY.matcher(path).find();
  }
}
