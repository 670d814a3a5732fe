package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Section;

/** Lists the sections of a Markdown text, for the outline, folds and selection ranges. */
final class Outline {
  private Outline() {}

  static List<Section> of(BlockTree tree) {
    List<Section> sections = new ArrayList<>();
    tree.frontMatter().ifPresent(found -> sections.add(new Section(found.span(), null)));
    HeadingNames names = new HeadingNames();
    for (Node block : tree.blocks()) {
      if (block instanceof Heading heading) {
        Span title = tree.spanOf(heading);
        String source = heading.getFirstChild() instanceof Text text ? text.getLiteral() : "";
        String name = names.of(source, heading.getLevel());
        Span whole = new Span(title.start(), tree.spanOf(lastUnder(heading)).end());
        sections.add(new Section(whole, new Section.Heading(name, title)));
      } else if (!(block instanceof ThematicBreak)) {
        sections.add(new Section(tree.spanOf(block), null));
      }
    }
    return sections;
  }

  /** A heading reaches to the next of its level or a higher one, within its own container. */
  private static Node lastUnder(Heading heading) {
    Node last = heading;
    for (Node next = heading.getNext(); next != null; next = next.getNext()) {
      if (next instanceof Heading other && other.getLevel() <= heading.getLevel()) {
        break;
      }
      last = next.getSourceSpans().isEmpty() ? last : next;
    }
    return last;
  }
}
