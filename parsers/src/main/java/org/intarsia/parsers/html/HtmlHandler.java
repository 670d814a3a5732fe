package org.intarsia.parsers.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.lexing.Lines;

/** Finds the scripts and styles of HTML, of SVG, and of Svelte, Vue and Astro components. */
public final class HtmlHandler implements RegionHandler {
  private static final Map<String, Dialect> DIALECTS =
      Map.of(
          "html",
          Dialect.HTML,
          "xml",
          Dialect.XML,
          "svelte",
          Dialect.SVELTE,
          "vue",
          Dialect.VUE,
          "astro",
          Dialect.ASTRO);

  /** All that can make a region in plain markup. Most HTML in Markdown has none of it. */
  private static final Pattern CODE = Pattern.compile("(?i)script|style|[\\s\"'/]on[a-z]++\\s*+=");

  private static final String RULE = "---";

  @Override
  public Set<String> languages() {
    return DIALECTS.keySet();
  }

  @Override
  public List<Region> regions(Host host) {
    String text = host.text();
    Dialect dialect = DIALECTS.getOrDefault(host.language(), Dialect.HTML);
    boolean isOtherXml = dialect == Dialect.XML && !text.contains("<svg");
    if (isOtherXml || (!dialect.isComponent() && !CODE.matcher(text).find())) {
      return List.of();
    }
    List<Region> regions = new ArrayList<>();
    int start = dialect == Dialect.ASTRO ? readFrontMatter(text, regions) : 0;
    MarkupReader.read(text, start, dialect)
        .forEach(new ElementRegions(host, dialect, regions)::add);
    return regions;
  }

  /** Returns where the markup starts. */
  private static int readFrontMatter(String text, List<Region> regions) {
    int opening = text.startsWith("\uFEFF") ? 1 : 0;
    while (opening < text.length() && Character.isWhitespace(text.charAt(opening))) {
      opening++;
    }
    if (!isRule(text, opening)) {
      return 0;
    }
    int start = Lines.next(text, opening);
    int end = start;
    while (end < text.length() && !isRule(text, end)) {
      end = Lines.next(text, end);
    }
    regions.add(
        new Excerpt(text, start, end)
            .asLines("typescript", "")
            .delimitedBy("-")
            .scope(Scope.ISOLATED)
            .build());
    return end;
  }

  private static boolean isRule(String text, int at) {
    return text.startsWith(RULE, at) && Lines.isBlankFrom(text, at + RULE.length());
  }
}
