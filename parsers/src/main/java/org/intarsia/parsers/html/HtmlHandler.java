package org.intarsia.parsers.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.EnumUtils;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.tags.Engine;
import org.intarsia.parsers.tags.Rendering;

/** Finds the scripts and styles of HTML, of SVG, and of Svelte, Vue and Astro components. */
public final class HtmlHandler implements RegionHandler {

  /** All that can make a region in plain markup. Most HTML in Markdown has none of it. */
  private static final Pattern CODE = Pattern.compile("(?i)script|style|[\\s\"'/]on[a-z]++\\s*+=");

  private static final String RULE = "---";

  @Override
  public Set<String> languages() {
    return Set.of("html", "xml", "svelte", "vue", "astro");
  }

  @Override
  public List<Region> regions(Host host) {
    return regions(
        host.text(),
        EnumUtils.getEnumIgnoreCase(Dialect.class, host.language(), Dialect.HTML),
        Engine.ANY,
        host);
  }

  /** Finds the regions of a page that a known template engine makes. */
  public static List<Region> regionsOfTemplate(String markup, Engine engine, Host host) {
    return regions(markup, Dialect.HTML, engine, host);
  }

  /** Finds the regions of Svelte markup that another host has made of its own text. */
  public static List<Region> regionsOfSvelte(String markup, Host host) {
    return regions(markup, Dialect.SVELTE, Engine.ANY, host);
  }

  private static List<Region> regions(String text, Dialect dialect, Engine engine, Host host) {
    boolean isOtherXml = dialect == Dialect.XML && !text.contains("<svg");
    if (isOtherXml || (!dialect.isComponent() && !CODE.matcher(text).find())) {
      return List.of();
    }
    List<Region> regions = new ArrayList<>();
    int start = dialect == Dialect.ASTRO ? readFrontMatter(text, regions) : 0;
    List<Element> elements =
        MarkupReader.read(
            dialect.isComponent() ? text : Rendering.ofMarkup(text, engine), start, dialect);
    List<String> loaded =
        host.isFile() && dialect == Dialect.HTML ? LoadedScripts.of(elements, text) : List.of();
    elements.forEach(new ElementRegions(host, text, dialect, engine, loaded, regions)::add);
    return regions;
  }

  /** Returns where the markup starts. */
  private static int readFrontMatter(String text, List<Region> regions) {
    int opening = Skip.over(text, text.startsWith("\uFEFF") ? 1 : 0, Character::isWhitespace);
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
