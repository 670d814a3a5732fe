package org.intarsia.parsers.markdown;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.markdown.Flavor.Trait;
import org.jspecify.annotations.Nullable;

/**
 * A block whose lines are not read as Markdown: display math, a comment of MDX, or an element such
 * as a Svelte script.
 */
final class RawBlock extends CustomBlock {
  private final String comment;

  private RawBlock(String comment) {
    this.comment = comment;
  }

  /** The comment that it starts with, or nothing. */
  String comment() {
    return comment;
  }

  /** Finds them for a parser that is given {@code text} from {@code base} on. */
  static final class Finder implements BlockParserFactory {
    private final String text;
    private final int base;
    private final Flavor flavor;
    private final Lookahead ahead;

    /** By where a search started, how far it or one before it got. */
    private final NavigableMap<Integer, Integer> searches = new TreeMap<>();

    Finder(String text, int base, Flavor flavor) {
      this.text = text;
      this.base = base;
      this.flavor = flavor;
      this.ahead = new Lookahead(text);
    }

    /** Whether a search that started before an offset got as far as that. */
    boolean hasLookedAt(int offset) {
      Map.Entry<Integer, Integer> last = searches.lowerEntry(offset);
      return last != null && last.getValue() >= offset;
    }

    @Override
    public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
      int index = state.getNextNonSpaceIndex();
      int start = base + state.getLine().getSourceSpan().getInputIndex() + index;
      int end = afterComment(start, state.getIndent());
      boolean isComment = end != Lookahead.NONE;
      if (text.charAt(start) == '<'
          && !text.startsWith("</", start)
          && flavor.isOpaque(ahead.tagName(start))) {
        end = ahead.endTag(ahead.tagName(start), start + 1) + 1;
      } else if (text.startsWith("\\[", start) && flavor.has(Trait.BRACKETS)) {
        end = ahead.afterDisplay(start, "\\]");
      } else if (text.startsWith("$$", start)
          && flavor.has(Trait.DOUBLE_DOLLARS)
          && ahead.afterRun(start) == start + 2
          && (state.getIndent() < 4 || flavor.has(Trait.EXPRESSIONS))) {
        end = ahead.afterDisplay(start, "$$");
      }
      if (ahead.furthest() > start) {
        searches.put(start, ahead.furthest());
      }
      boolean isBlock =
          end > start
              && ((text.charAt(start) == '<' && !isComment)
                  || (end > Lines.end(text, start) && !closesMath(matched, ahead)));
      if (!isBlock) {
        return BlockStart.none();
      }
      RawBlock block = new RawBlock(isComment ? text.substring(start, end) : "");
      return BlockStart.of(new Reader(block, end - base)).atIndex(index);
    }

    /** Docusaurus reads {@code .md} files as MDX too, and allows HTML's comments in both. */
    private int afterComment(int start, int indent) {
      boolean isMdx = flavor.has(Trait.EXPRESSIONS);
      if (flavor.has(Trait.SVELTE) || (indent >= 4 && !isMdx)) {
        return Lookahead.NONE;
      }
      if (isMdx && text.startsWith("<!--", start)) {
        return ahead.after("-->", start + 2, text.length());
      }
      return text.charAt(start) == '{' ? ahead.afterBracedComment(start) : Lookahead.NONE;
    }
  }

  /** Whether the paragraph above has left a {@code $$} open. */
  private static boolean closesMath(MatchedBlockParser matched, Lookahead ahead) {
    String paragraphAbove = matched.getParagraphLines().getContent();
    ahead.charge(paragraphAbove.length());
    return StringUtils.countMatches(paragraphAbove, "$$") % 2 != 0;
  }

  private static final class Reader extends AbstractBlockParser {
    private final RawBlock block;
    private final int end;

    Reader(RawBlock block, int end) {
      this.block = block;
      this.end = end;
    }

    @Override
    public Block getBlock() {
      return block;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
      return state.getLine().getSourceSpan().getInputIndex() < end
          ? BlockContinue.atIndex(state.getIndex())
          : BlockContinue.none();
    }
  }
}
