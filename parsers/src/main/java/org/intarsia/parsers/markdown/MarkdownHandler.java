package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Omission;
import org.intarsia.parsers.api.Reading;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Section;
import org.intarsia.parsers.api.Settings;
import org.intarsia.parsers.lexing.Tokens;

/** Finds the front matter, fenced code, math and HTML of Markdown, MDX, Quarto and R Markdown. */
public record MarkdownHandler(Settings handlers) implements RegionHandler {

  static final Set<String> LANGUAGES = Tokens.setOf("markdown quarto rmd mdx");

  public MarkdownHandler() {
    this(Settings.NONE);
  }

  @Override
  public RegionHandler configuredBy(Settings settings) {
    return new MarkdownHandler(settings);
  }

  @Override
  public Set<String> languages() {
    return LANGUAGES;
  }

  @Override
  public List<Region> regions(Host host) {
    return read(host, new Span(0, host.text().length())).regions();
  }

  @Override
  public Reading read(Host host, Span stretch) {
    String text = host.text();
    BlockTree tree = new BlockTree(text, stretch, flavorOf(host));
    List<Region> regions = new ArrayList<>();
    List<Integer> seams = new ArrayList<>();
    tree.frontMatter()
        .filter(found -> stretch.start() == 0)
        .ifPresent(found -> regions.add(found.region(text)));
    FenceRegions fences =
        new FenceRegions(host, tree, LatexWrapper.ofFences(handlers, Optional.empty()));
    InlineScanner scanner = new InlineScanner(text, tree.flavor());
    boolean mayImport =
        tree.flavor().has(Flavor.Trait.EXPRESSIONS) && ModuleStatements.mayBeIn(text);
    for (Node block : tree.blocks()) {
      List<Region> found = List.of();
      if (block instanceof Fence fence) {
        found = fences.of(fence);
      } else if (block instanceof HtmlBlock html) {
        found = HtmlBlocks.of(html, tree, text).stream().toList();
      } else if (tree.flavor().has(Flavor.Trait.EXPRESSIONS)) {
        found = ModuleStatements.of(block, tree, text).stream().toList();
      }
      // What looks like a fence may be inside an MDX statement.
      int taken = regions.isEmpty() ? 0 : regions.get(regions.size() - 1).extent().end();
      found.stream().filter(region -> region.extent().start() >= taken).forEach(regions::add);
      if (found.isEmpty() && InlineScanner.mayBeIn(block)) {
        Span span = tree.spanOf(block);
        if (span.start() >= taken && InlineScanner.mayBeIn(span.in(text), tree.flavor())) {
          String prefix = tree.linePrefixOf(block);
          for (InlineSpan inline : scanner.in(span)) {
            if (mayImport || !inline.tag().equals(ModuleStatements.LANGUAGE)) {
              regionOf(inline, host, prefix, fences.kernelLanguage()).ifPresent(regions::add);
            }
          }
        }
      }
      OptionalInt seam = tree.seamAfter(block);
      if (seam.isPresent() && Math.max(taken, scanner.furthest()) <= tree.spanOf(block).start()) {
        seams.add(seam.getAsInt());
      }
    }
    // A rule far below can close front matter, and its kernel is the language of cells. An
    // import anywhere gives the names in the prose a meaning.
    return new Reading(
        regions,
        seams,
        tree.frontMatter()
                .map(found -> "kernel " + fences.kernelLanguage() + " " + fences.pageOptions())
                .orElse("")
            + (mayImport ? " with imports" : ""));
  }

  private static Optional<Region> regionOf(
      InlineSpan inline, Host host, String linePrefix, String kernel) {
    if (inline.isMath()) {
      return Optional.of(inline.formula(host.text(), linePrefix));
    }
    String label = inline.tag().isEmpty() ? kernel : inline.tag();
    Scope scope = label.equals(ModuleStatements.LANGUAGE) ? Scope.MODULE : Scope.DEFAULT;
    return host.knownLanguage(label)
        .map(language -> inline.code(host.text(), language, linePrefix, scope));
  }

  @Override
  public List<Omission> omissions(Host host) {
    return Omissions.in(new BlockTree(host.text(), flavorOf(host)), host);
  }

  @Override
  public List<Section> sections(Host host) {
    return Outline.of(new BlockTree(host.text(), flavorOf(host)));
  }

  private Flavor flavorOf(Host host) {
    boolean showsMdx = !host.isFile() && host.path().endsWith(".mdx");
    return Flavor.markdown(showsMdx ? "mdx" : host.language(), handlers);
  }
}
