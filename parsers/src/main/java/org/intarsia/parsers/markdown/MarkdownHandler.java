package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Section;
import org.intarsia.parsers.api.Settings;

/** Finds the front matter, fenced code, math and HTML of Markdown, MDX, Quarto and R Markdown. */
public final class MarkdownHandler implements RegionHandler {
  private final Settings handlers;

  public MarkdownHandler() {
    this(Settings.NONE);
  }

  private MarkdownHandler(Settings handlers) {
    this.handlers = handlers;
  }

  @Override
  public RegionHandler configuredBy(Settings settings) {
    return new MarkdownHandler(settings);
  }

  @Override
  public Set<String> languages() {
    return Set.of("markdown", "quarto", "rmd", "mdx");
  }

  @Override
  public List<Region> regions(Host host) {
    String text = host.text();
    BlockTree tree = treeOf(host);
    List<Region> regions = new ArrayList<>();
    tree.frontMatter().ifPresent(found -> regions.add(found.region(text)));
    FenceRegions fences =
        new FenceRegions(host, tree, TexFrame.ofFences(handlers, Optional.empty()));
    Islands islands = new Islands(text, tree.flavor());
    int dollar = text.indexOf('$');
    for (Node block : tree.blocks()) {
      Optional<Region> found = Optional.empty();
      if (block instanceof Fence fence) {
        found = fences.of(fence);
      } else if (block instanceof HtmlBlock html) {
        found = HtmlBlocks.of(html, tree, text);
      } else if (tree.flavor().has(Flavor.Trait.EXPRESSIONS)) {
        found = ModuleStatements.of(block, tree, text);
      }
      // What looks like a fence may be inside an MDX statement.
      int taken = regions.isEmpty() ? 0 : regions.get(regions.size() - 1).extent().end();
      found.filter(region -> region.extent().start() >= taken).ifPresent(regions::add);
      if (dollar >= 0 && found.isEmpty() && Islands.mayBeIn(block)) {
        Span span = tree.spanOf(block);
        dollar = dollar < span.start() ? text.indexOf('$', span.start()) : dollar;
        if (dollar >= 0 && dollar < span.end() && span.start() >= taken) {
          String prefix = tree.linePrefixOf(block);
          islands.in(span).forEach(island -> regions.add(island.formula(text, prefix)));
        }
      }
    }
    return regions;
  }

  @Override
  public List<Section> sections(Host host) {
    return Outline.of(treeOf(host));
  }

  private BlockTree treeOf(Host host) {
    return new BlockTree(host.text(), Flavor.markdown(host.language(), handlers));
  }
}
