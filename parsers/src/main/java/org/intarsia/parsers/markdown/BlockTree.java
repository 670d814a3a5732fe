package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Document;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;

/**
 * The blocks of a Markdown text. Inline content is not parsed: a leaf holds it as one text node.
 */
final class BlockTree {
  /** Containers nest this deep. Deeper marks are read as text. */
  private static final int MAX_NESTING = 100;

  private static final int MAX_FENCE_INDENT = 3;

  /** MDX has JSX where Markdown has HTML, and lets anything be indented. */
  private static final Set<Class<? extends Block>> MDX_BLOCKS =
      Set.of(BlockQuote.class, Heading.class, ListBlock.class, ThematicBreak.class);

  private final String text;
  private final Flavor flavor;
  private final Optional<FrontMatter> frontMatter;
  private final int base;
  private final RawBlock.Finder opaque;
  private final List<Node> blocks = new ArrayList<>();

  BlockTree(String text, Flavor flavor) {
    this(text, new Span(0, text.length()), flavor);
  }

  /** The blocks of a stretch that starts with the text or at a {@linkplain #seamAfter seam}. */
  BlockTree(String text, Span stretch, Flavor flavor) {
    this.text = text;
    this.flavor = flavor;
    boolean isMdx = flavor.has(Flavor.Trait.EXPRESSIONS);
    int afterByteOrderMark = text.startsWith("\uFEFF") ? 1 : 0;
    frontMatter = FrontMatter.at(text, afterByteOrderMark);
    int body = frontMatter.map(found -> found.closing().end()).orElse(afterByteOrderMark);
    base = Math.max(body, stretch.start());
    opaque = new RawBlock.Finder(text, base, flavor);
    Parser parser =
        (isMdx ? Parser.builder().enabledBlockTypes(MDX_BLOCKS) : Parser.builder())
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .maxOpenBlockParsers(MAX_NESTING)
            .customBlockParserFactory(
                Fence.factory(text, base, isMdx ? Integer.MAX_VALUE : MAX_FENCE_INDENT))
            .customBlockParserFactory((state, matched) -> Admonition.tryStart(state))
            .customBlockParserFactory(opaque)
            .inlineParserFactory(
                context -> (lines, block) -> block.appendChild(new Text(lines.getContent())))
            .build();
    collect(parser.parse(text.substring(base, Math.max(base, stretch.end()))));
  }

  private void collect(Node parent) {
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      if (!child.getSourceSpans().isEmpty()) {
        blocks.add(child);
        collect(child);
      }
    }
  }

  /** Whether no further container could open where a block is. */
  static boolean isAtNestingLimit(Node block) {
    int depth = 0;
    for (Node around = block; around != null; around = around.getParent()) {
      depth++;
    }
    return depth > MAX_NESTING;
  }

  String text() {
    return text;
  }

  Flavor flavor() {
    return flavor;
  }

  /** What the containers around a block put before each of its lines. */
  String linePrefixOf(Node block) {
    if (block.getParent() instanceof Document) {
      return "";
    }
    int start = base + block.getSourceSpans().get(0).getInputIndex();
    return Fence.prefixAfter(text.substring(Math.max(base, Lines.start(text, start)), start));
  }

  Optional<FrontMatter> frontMatter() {
    return frontMatter;
  }

  /** Every block in source order, a container before what it holds. */
  List<Node> blocks() {
    return blocks;
  }

  /**
   * The start of the line after a block, if the parser is there as it is at the start of a text. It
   * is so after a closed fence or a {@code #} heading that no container holds, unless a search for
   * the end of something above has got to it.
   */
  OptionalInt seamAfter(Node block) {
    boolean isComplete =
        block instanceof Fence fence
            ? fence.isClosed()
            : block instanceof Heading && block.getSourceSpans().size() == 1;
    if (!isComplete || !(block.getParent() instanceof Document)) {
      return OptionalInt.empty();
    }
    Span span = spanOf(block);
    int lineEnd = Lines.end(text, span.end());
    return lineEnd == text.length() || opaque.hasLookedAt(Lines.start(text, span.start()))
        ? OptionalInt.empty()
        : OptionalInt.of(Lines.next(text, lineEnd));
  }

  /** Where a block is in the text, without the white space around it. */
  Span spanOf(Node block) {
    List<SourceSpan> lines = block.getSourceSpans();
    SourceSpan last = lines.get(lines.size() - 1);
    int start = base + lines.get(0).getInputIndex();
    int end =
        Math.max(
            start,
            Skip.back(
                text, base + last.getInputIndex() + last.getLength(), Character::isWhitespace));
    return new Span(Math.min(end, Skip.over(text, start, Character::isWhitespace)), end);
  }
}
