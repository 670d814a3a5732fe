package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Omission;

/** Finds the fences of a text that name a language and yet are no regions. */
final class Omissions {
  /** An opening fence behind the marks of containers that were read as text. */
  private static final Pattern BURIED_FENCE =
      Pattern.compile("(?m)^[ \\t>*+\\d.)-]*+(?:`{3,}+|~{3,}+) *+([^`\\s].*+)");

  private Omissions() {}

  static List<Omission> in(BlockTree tree, Host host) {
    List<Omission> found = new ArrayList<>();
    for (Node block : tree.blocks()) {
      if (block instanceof Fence fence) {
        InfoString info = InfoString.parse(fence.info());
        Optional<String> reason = FenceRegions.reasonToIgnore(fence, info);
        if (reason.isPresent() && !info.label().isEmpty()) {
          int start = fence.lines().isEmpty() ? fence.contentEnd() : fence.lines().get(0).start();
          Span code = new Span(start, fence.contentEnd());
          found.add(new Omission(code, host.languageOf(info.languageLabel()), reason.get()));
        }
      } else if (block instanceof Paragraph && BlockTree.isAtNestingLimit(block)) {
        Span span = tree.spanOf(block);
        Matcher fence = BURIED_FENCE.matcher(tree.text()).region(span.start(), span.end());
        while (fence.find()) {
          found.add(
              new Omission(
                  new Span(fence.start(1), fence.end(1)),
                  host.languageOf(InfoString.parse(fence.group(1)).label()),
                  "It is nested in too many lists and quotes."));
        }
      }
    }
    return found;
  }
}
