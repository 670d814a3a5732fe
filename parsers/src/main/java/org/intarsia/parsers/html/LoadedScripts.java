package org.intarsia.parsers.html;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the local files that a page loads as classic scripts, and whose names are thus global. */
final class LoadedScripts {
  private static final int MOST_FILES = 64;

  /** The root of a site is not known, so a path from it is tried in these folders. */
  private static final List<String> ROOTS = List.of(".", "..", "../..", "../../..");

  /** No scheme, host or template tag. Minified files are slow to read, and show no names. */
  private static final Pattern LOCAL =
      Pattern.compile(
          "(?!//)([^:?#\"'<>{}$\\\\\\p{Cntrl}\\p{Zl}\\p{Zp}]+(?<!\\.min)\\.js)(?:[?#].*+)?");

  private LoadedScripts() {}

  static List<String> of(List<Element> elements, String text) {
    return elements.stream()
        .filter(
            each -> each.name().equals("script") && !each.keyword("type", text).equals("module"))
        .flatMap(each -> Stream.ofNullable(each.attributes().get("src")))
        .map(source -> LOCAL.matcher(source.span().in(text).strip().replace("%20", " ")))
        .filter(Matcher::matches)
        .limit(MOST_FILES)
        .map(source -> source.group(1))
        .flatMap(
            path ->
                path.startsWith("/") ? ROOTS.stream().map(root -> root + path) : Stream.of(path))
        .toList();
  }
}
