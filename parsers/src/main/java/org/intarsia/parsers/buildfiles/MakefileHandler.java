package org.intarsia.parsers.buildfiles;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Reading;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;

/**
 * Finds the recipes of a Makefile. Each line runs in a shell of its own, unless it has {@code
 * .ONESHELL}.
 */
public final class MakefileHandler implements RegionHandler {
  private static final Pattern DEFINE =
      Pattern.compile("\\s*+(?:(?:export|override|private) ++)*+define\\s");
  private static final Pattern END_OF_DEFINE = Pattern.compile("\\s*+endef\\b");

  /** These lines leave a rule open. */
  private static final Pattern PASSED_OVER =
      Pattern.compile("\\s*+(?:#|$|(?:ifn?eq|ifn?def|else|endif)(?![\\w:.-]))");

  /** A line that starts with one of these is none of those, and no recipe. */
  private static final Pattern STARTS_ANEW = Pattern.compile("[\\w&&[^ie]]");

  @Override
  public Set<String> languages() {
    return Set.of("makefile");
  }

  @Override
  public List<Region> regions(Host host) {
    return read(host, new Span(0, host.text().length())).regions();
  }

  @Override
  public Reading read(Host host, Span stretch) {
    String text = host.text();
    Recipes recipes = new Recipes(host);
    List<Integer> seams = new ArrayList<>();
    boolean isInRule = false;
    int openDefines = 0;
    int line = stretch.start();
    while (line < text.length()) {
      int end = endOfLine(text, line);
      if (openDefines == 0
          && line > stretch.start()
          && line <= stretch.end()
          && text.charAt(line) != recipes.prefix()
          && starts(STARTS_ANEW, text, line, end)) {
        seams.add(line);
      }
      if (line >= stretch.end()) {
        break;
      }
      if (openDefines == 0 && isInRule && text.charAt(line) == recipes.prefix()) {
        recipes.add(new Span(line + 1, end));
      } else if (starts(DEFINE, text, line, end)) {
        openDefines++;
        isInRule = false;
      } else if (openDefines > 0) {
        openDefines -= starts(END_OF_DEFINE, text, line, end) ? 1 : 0;
      } else if (!starts(PASSED_OVER, text, line, end)) {
        isInRule = readRule(text, new Span(line, end), recipes);
      }
      line = Lines.next(text, end);
    }
    return new Reading(recipes.regions(), seams, recipes.premise());
  }

  /**
   * Returns whether the line is a rule and not an assignment. A recipe may follow its semicolon.
   */
  private static boolean readRule(String text, Span line, Recipes recipes) {
    boolean hasColon = false;
    for (int at = line.start();
        at < line.end() && text.charAt(at) != '#';
        at = Recipes.afterReference(text, at, line.end())) {
      char c = text.charAt(at);
      if (c == '=') {
        return false;
      }
      if (c == ';' && hasColon) {
        recipes.add(new Span(at + 1, line.end()));
        break;
      }
      hasColon |= c == ':';
    }
    return hasColon;
  }

  /** An odd number of backslashes joins the next line to it. */
  private static int endOfLine(String text, int start) {
    int end = Lines.end(text, start);
    while (end < text.length() && (end - Skip.back(text, end, c -> c == '\\')) % 2 == 1) {
      end = Lines.end(text, Lines.next(text, end));
    }
    return end;
  }

  private static boolean starts(Pattern pattern, String text, int start, int end) {
    return pattern.matcher(text).region(start, end).lookingAt();
  }
}
