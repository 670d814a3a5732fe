package org.intarsia.parsers.markdown;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Omission;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Section;
import org.intarsia.parsers.api.Settings;

/**
 * Reads SvelTeX and mdsvex. All of a file is one Svelte region, in which code, math, verbatim
 * elements and front matter are blank, and are regions of their own.
 */
public final class SveltexHandler implements RegionHandler {
  private static final String SVELTEX = "sveltex";
  private static final String MDSVEX = "mdsvex";
  private static final LatexWrapper STANDALONE =
      new LatexWrapper("standalone", "\\usepackage{microtype}");

  /** Markdown makes elements that Svelte does not get to see. */
  private static final Set<String> NOT_KNOWABLE =
      Set.of("css_unused_selector", "css-unused-selector");

  private final Settings handlers;
  private final Settings own;
  private final Map<String, LatexWrapper> texElements = new LinkedHashMap<>();
  private final Set<String> verbatim = new HashSet<>();

  public SveltexHandler() {
    this(Settings.NONE);
  }

  private SveltexHandler(Settings handlers) {
    this.handlers = handlers;
    this.own = handlers.get(SVELTEX);
    Settings elements = own.get("verbatim");
    for (String tag :
        elements.value() == null ? List.of("tex", "latex", "tikz") : elements.keys()) {
      String name = tag.toLowerCase(Locale.ROOT);
      verbatim.add(name);
      if (elements.get(tag).get("type").text("tex").equals("tex")) {
        texElements.put(name, STANDALONE.changedBy(elements.get(tag)));
      }
    }
  }

  @Override
  public RegionHandler configuredBy(Settings settings) {
    return new SveltexHandler(settings);
  }

  @Override
  public Set<String> languages() {
    return Set.of(SVELTEX, MDSVEX);
  }

  /** Editors are often told to take these files for Markdown. */
  @Override
  public boolean readsFile(String path) {
    return languageOfFile(path).isPresent();
  }

  private Optional<String> languageOfFile(String path) {
    String name = path.toLowerCase(Locale.ROOT);
    // A project that builds pages from .md files also has a README, which it does not build.
    Predicate<String> fits =
        ending ->
            name.endsWith(ending.toLowerCase(Locale.ROOT))
                && (!ending.equals(".md") || isInSources(path));
    if (name.endsWith(".sveltex") || own.get("extensions").texts().stream().anyMatch(fits)) {
      return Optional.of(SVELTEX);
    }
    return Optional.of(MDSVEX)
        .filter(
            id ->
                name.endsWith(".svx")
                    || own.get("mdsvex-extensions").texts().stream().anyMatch(fits));
  }

  private boolean isInSources(String path) {
    return path.startsWith(own.get("sources").text(""));
  }

  private Flavor flavorOf(Host host) {
    String language = languageOfFile(host.path()).orElse(host.language());
    return language.equals(MDSVEX) ? Flavor.mdsvex(handlers) : Flavor.sveltex(own, verbatim);
  }

  @Override
  public List<Region> regions(Host host) {
    int start = host.text().startsWith("\uFEFF") ? 1 : 0;
    Region.Builder svelte =
        Region.in(host.text(), "svelte", start).copy(start, host.text().length());
    Flavor flavor = flavorOf(host);
    Optional<LatexWrapper> usual =
        flavor.verbatim().isEmpty() ? Optional.empty() : texElements.values().stream().findFirst();
    new SveltexPage(
            host,
            new BlockTree(svelte.text(), flavor),
            texElements,
            LatexWrapper.ofFences(handlers, usual))
        .finish(svelte, own.get("components").texts());
    return List.of(
        svelte
            .without(Feature.FORMATTING)
            .ignoringDiagnostics(NOT_KNOWABLE)
            .scope(Scope.ISOLATED)
            .build());
  }

  @Override
  public List<Omission> omissions(Host host) {
    return MarkdownHandler.LANGUAGES.contains(host.language())
        ? List.of()
        : Omissions.in(new BlockTree(host.text(), flavorOf(host)), host);
  }

  @Override
  public List<Section> sections(Host host) {
    return MarkdownHandler.LANGUAGES.contains(host.language())
        ? List.of()
        : Outline.of(new BlockTree(host.text(), flavorOf(host)));
  }
}
