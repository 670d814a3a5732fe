package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.html.HtmlHandler;

/** Splits one text into what Svelte sees and what it must not. */
final class SveltexPage {
  private final Host host;
  private final String text;
  private final Map<String, TexFrame> texElements;
  private final BlockTree tree;
  private final List<Edit> blanks = new ArrayList<>();
  private final List<Region> regions = new ArrayList<>();

  SveltexPage(Host host, BlockTree tree, Map<String, TexFrame> texElements, TexFrame ofFences) {
    this.host = host;
    this.text = tree.text();
    this.texElements = texElements;
    this.tree = tree;
    tree.frontMatter().ifPresent(found -> add(found.span(), Optional.of(found.region(text))));
    FenceRegions fences = new FenceRegions(host, tree, ofFences);
    Islands islands = new Islands(text, tree.flavor());
    for (Node block : tree.blocks()) {
      Span span = tree.spanOf(block);
      if (Islands.mayBeIn(block)) {
        String prefix = tree.linePrefixOf(block);
        islands.in(span).forEach(island -> add(island.whole(), regionOf(island, prefix)));
      } else if (block instanceof Fence fence && span.start() >= islands.end()) {
        add(span, fences.of(fence));
      } else if (block instanceof LinkReferenceDefinition && span.start() >= islands.end()) {
        add(span, Optional.empty());
      }
    }
  }

  private Optional<Region> regionOf(Island island, String linePrefix) {
    if (island.isMath()) {
      return Optional.of(island.formula(text, linePrefix));
    }
    Excerpt code = new Excerpt(text, island.content().start(), island.content().end());
    return Optional.ofNullable(texElements.get(island.tag()))
        .map(frame -> frame.around(code.asBlockOrInline("latex")).delimitedBy("<").build());
  }

  private void add(Span written, Optional<Region> region) {
    region.ifPresent(regions::add);
    // A fence that is not closed takes the line breaks after it.
    Span island =
        new Span(
            written.start(),
            Math.max(written.end(), region.map(each -> each.extent().end()).orElse(0)));
    char[] blank = island.in(text).toCharArray();
    for (int at = 0; at < blank.length; at++) {
      blank[at] = blank[at] == '\n' ? '\n' : ' ';
    }
    // Svelte would warn of a heading or a link without content.
    if (text.startsWith(">", island.start() - 1)
        && text.startsWith("</", island.end())
        && blank.length > 0) {
      blank[0] = '_';
    }
    blanks.add(new Edit(island, new String(blank)));
  }

  /** Gives the Svelte region, whose text this is, its blanks and its inner regions. */
  void finish(Region.Builder svelte, List<String> components) {
    String markup = Edit.apply(text, blanks);
    // An element that is not closed would take the islands below it.
    List<Region> elements =
        HtmlHandler.regionsOfSvelte(markup, host).stream()
            .filter(each -> text.startsWith(each.extent().in(markup), each.extent().start()))
            .toList();
    regions.addAll(elements);
    List<Edit> masks = new ArrayList<>(blanks);
    String declaration =
        PageVariables.declaration(tree.frontMatter(), text, markup, elements, components);
    if (!declaration.isEmpty()) {
      PageVariables.endOfModuleScript(markup)
          .ifPresentOrElse(
              end -> masks.add(new Edit(end, end + 1, ";" + declaration + "<")),
              () ->
                  svelte.wrappedIn("<script context=\"module\">" + declaration + "</script>", ""));
    }
    masks.sort(Edit.ORDER);
    masks.forEach(mask -> svelte.mask(mask.start(), mask.end(), mask.text()));
    svelte.holding(regions);
  }
}
