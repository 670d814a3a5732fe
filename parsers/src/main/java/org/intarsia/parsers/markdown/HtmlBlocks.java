package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commonmark.node.HtmlBlock;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.parsers.blocks.Line;
import org.intarsia.parsers.lexing.Lines;

/** Makes regions of the HTML that stands in Markdown. */
final class HtmlBlocks {
  private HtmlBlocks() {}

  /** Nothing for a comment, which is no reason to start a server. */
  static Optional<Region> of(HtmlBlock block, BlockTree tree, String text) {
    String html = block.getLiteral();
    if (html.stripLeading().startsWith("<!")
        || html.stripLeading().startsWith("<?")
        || FenceRegions.followsIgnoreComment(block)) {
      return Optional.empty();
    }
    int tag = tree.spanOf(block).start();
    int start = Math.max(Lines.start(text, tag), text.startsWith("\uFEFF") ? 1 : 0);
    List<Line> lines = new ArrayList<>();
    int next = start;
    for (String content : html.split("\n", -1)) {
      Line line = Line.at(text, next);
      lines.add(line.endingWith(content, text));
      next = line.end();
    }
    String prefix =
        Fence.prefixAfter(text.substring(start, Math.min(tag, lines.get(0).contentStart())));
    Region.Builder region = Region.in(text, "html", start).wholeLines(prefix);
    Line.addAll(lines, region);
    // A block often holds only the start or the end of an element, and a blank line would end it.
    return Optional.of(
        region.without(Feature.FORMATTING).delimitedBy("\n<>").scope(Scope.ISOLATED).build());
  }
}
