package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Section;

/** Finds the front matter, fenced code and HTML of Markdown, MDX, Quarto and R Markdown. */
public final class MarkdownHandler implements RegionHandler {
  @Override
  public Set<String> languages() {
    return Set.of("markdown", "quarto", "rmd", "mdx");
  }

  @Override
  public List<Region> regions(Host host) {
    String text = host.text();
    BlockTree tree = new BlockTree(host);
    List<Region> regions = new ArrayList<>();
    tree.frontMatter().ifPresent(found -> regions.add(found.region(text)));
    FenceRegions fences = new FenceRegions(host, tree);
    for (Node block : tree.blocks()) {
      Optional<Region> found = Optional.empty();
      if (block instanceof Fence fence) {
        found = fences.of(fence);
      } else if (block instanceof HtmlBlock html) {
        found = HtmlBlocks.of(html, tree, text);
      } else if (tree.isMdx()) {
        found = ModuleStatements.of(block, tree, text);
      }
      // What looks like a fence may be inside an MDX statement.
      int taken = regions.isEmpty() ? 0 : regions.get(regions.size() - 1).extent().end();
      found.filter(region -> region.extent().start() >= taken).ifPresent(regions::add);
    }
    return regions;
  }

  @Override
  public List<Section> sections(Host host) {
    return Outline.of(new BlockTree(host));
  }
}
