package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.commonmark.node.Node;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Section;

/** Finds the front matter and the fenced code of Markdown, Quarto and R Markdown. */
public final class MarkdownHandler implements RegionHandler {
  @Override
  public Set<String> languages() {
    return Set.of("markdown", "quarto", "rmd");
  }

  @Override
  public List<Region> regions(Host host) {
    BlockTree tree = new BlockTree(host.text());
    List<Region> regions = new ArrayList<>();
    tree.frontMatter().ifPresent(found -> regions.add(found.region(host.text())));
    FenceRegions fences = new FenceRegions(host, tree);
    for (Node block : tree.blocks()) {
      if (block instanceof Fence fence) {
        fences.of(fence).ifPresent(regions::add);
      }
    }
    return regions;
  }

  @Override
  public List<Section> sections(Host host) {
    return Outline.of(new BlockTree(host.text()));
  }
}
