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

/**
 * Splits one SvelTeX or mdsvex text into the markup that Svelte's server sees, and the code and
 * math that are hidden from it.
 */
final class SveltexPage {
  private final Host host;
  private final String text;
  private final Map<String, LatexWrapper> texElements;
  private final BlockTree tree;
  private final List<Edit> blanks = new ArrayList<>();
  private final List<Region> regions = new ArrayList<>();

  SveltexPage(
      Host host, BlockTree tree, Map<String, LatexWrapper> texElements, LatexWrapper ofFences) {
    this.host = host;
    this.text = tree.text();
    this.texElements = texElements;
    this.tree = tree;
    tree.frontMatter().ifPresent(found -> add(found.span(), List.of(found.region(text))));
    FenceRegions fences = new FenceRegions(host, tree, ofFences);
    InlineScanner scanner = new InlineScanner(text, tree.flavor());
    for (Node block : tree.blocks()) {
      Span span = tree.spanOf(block);
      if (InlineScanner.mayBeIn(block)) {
        String prefix = tree.linePrefixOf(block);
        scanner
            .in(span)
            .forEach(inline -> add(inline.whole(), regionOf(inline, prefix).stream().toList()));
      } else if (block instanceof Fence fence && span.start() >= scanner.end()) {
        add(span, fences.of(fence));
      } else if (block instanceof LinkReferenceDefinition && span.start() >= scanner.end()) {
        add(span, List.of());
      }
    }
  }

  private Optional<Region> regionOf(InlineSpan inline, String linePrefix) {
    if (inline.isMath()) {
      return Optional.of(inline.formula(text, linePrefix));
    }
    Excerpt code = new Excerpt(text, inline.content().start(), inline.content().end());
    return Optional.ofNullable(texElements.get(inline.tag()))
        .map(frame -> frame.around(code.asBlockOrInline("latex")).delimitedBy("<").build());
  }

  private void add(Span written, List<Region> inside) {
    regions.addAll(inside);
    // A fence that is not closed takes the line breaks after it.
    Span inline =
        new Span(
            written.start(),
            Math.max(
                written.end(),
                inside.isEmpty() ? 0 : inside.get(inside.size() - 1).extent().end()));
    char[] blank = inline.in(text).toCharArray();
    for (int at = 0; at < blank.length; at++) {
      blank[at] = blank[at] == '\n' ? '\n' : ' ';
    }
    // Svelte would warn of a heading or a link without content.
    if (text.startsWith(">", inline.start() - 1)
        && text.startsWith("</", inline.end())
        && blank.length > 0) {
      blank[0] = '_';
    }
    blanks.add(new Edit(inline, new String(blank)));
  }

  /** Gives the Svelte region, whose text this is, its blanks and its inner regions. */
  void finish(Region.Builder svelte, List<String> components) {
    String markup = Edit.apply(text, blanks);
    // An element that is not closed would take the code and math below it.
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
