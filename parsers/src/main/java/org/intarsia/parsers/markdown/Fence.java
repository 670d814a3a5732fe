package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParser;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.commonmark.text.Characters;
import org.intarsia.parsers.blocks.Line;

/**
 * A fenced code block with the place of each line.
 *
 * <p>It stands in for commonmark-java's own, which has no place for an empty line and keeps a tab
 * that a list item or the fence's indentation used only in part.
 */
final class Fence extends CustomBlock {
  private static final int MIN_LENGTH = 3;

  private final char mark;
  private final Line opening;
  private final String info;
  private final String linePrefix;
  private final List<Line> lines = new ArrayList<>();
  private boolean closed;

  private Fence(char mark, Line opening, String info, String linePrefix) {
    this.mark = mark;
    this.opening = opening;
    this.info = info;
    this.linePrefix = linePrefix;
  }

  /** Finds fences for a parser that is given {@code text} from {@code base} on. */
  static BlockParserFactory factory(String text, int base, int maxIndent) {
    return (state, matched) -> {
      CharSequence line = state.getLine().getContent();
      int start = state.getNextNonSpaceIndex();
      char mark = line.charAt(start);
      if (state.getIndent() > maxIndent || (mark != '`' && mark != '~' && mark != ':')) {
        return BlockStart.none();
      }
      int end = Characters.skip(mark, line, start, line.length());
      String info = line.subSequence(end, line.length()).toString();
      // Colons make a fence only for MyST's code directives. A Pandoc div is just text around
      // blocks.
      boolean isDiv = mark == ':' && !InfoString.startsWithCodeDirective(info);
      if (end - start < MIN_LENGTH || (mark == '`' && info.contains("`")) || isDiv) {
        return BlockStart.none();
      }
      Fence fence =
          new Fence(
              mark,
              lineOf(state, text, base),
              info.strip(),
              prefixAfter(line.subSequence(0, start)));
      return BlockStart.of(fence.reader(end - start, state.getIndent(), maxIndent, text, base))
          .atIndex(end);
    };
  }

  private BlockParser reader(int length, int indent, int maxIndent, String text, int base) {
    return new AbstractBlockParser() {
      @Override
      public Block getBlock() {
        return Fence.this;
      }

      @Override
      public BlockContinue tryContinue(ParserState state) {
        if (closes(state)) {
          closed = true;
          return BlockContinue.finished();
        }
        int column = state.getColumn() + Math.min(indent, state.getIndent());
        lines.add(lineOf(state, text, base).fromColumn(text, column));
        return BlockContinue.atIndex(state.getIndex());
      }

      private boolean closes(ParserState state) {
        CharSequence line = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        int end = Characters.skip(mark, line, start, line.length());
        return state.getIndent() <= maxIndent
            && end - start >= length
            && Characters.skipSpaceTab(line, end, line.length()) == line.length();
      }
    };
  }

  char mark() {
    return mark;
  }

  /** The info string as it is written. */
  String info() {
    return info;
  }

  /** What a new line of code has to start with. */
  String linePrefix() {
    return linePrefix;
  }

  List<Line> lines() {
    return lines;
  }

  /** Where the line after the last line of code starts. */
  int contentEnd() {
    return (lines.isEmpty() ? opening : lines.get(lines.size() - 1)).end();
  }

  boolean isClosed() {
    return closed;
  }

  /** Whether the empty line after the text's last line break would still be code. */
  boolean takesEmptyLastLine(String text) {
    return !closed
        && contentEnd() == text.length()
        && (text.endsWith("\n") || text.endsWith("\r"))
        && linePrefix.isBlank();
  }

  private static Line lineOf(ParserState state, String text, int base) {
    int start = base + state.getLine().getSourceSpan().getInputIndex();
    return Line.between(text, start, start + state.getLine().getContent().length());
  }

  /** What later lines start with, when a block's first line starts with these marks. */
  static String prefixAfter(CharSequence beforeFence) {
    StringBuilder prefix = new StringBuilder();
    for (int at = 0; at < beforeFence.length(); at++) {
      char c = beforeFence.charAt(at);
      prefix.append(c == '>' || c == '\t' ? c : ' ');
      // Without a space of its own, a quote mark would take the first one of the code.
      if (c == '>' && !Characters.isSpaceOrTab(beforeFence, at + 1)) {
        prefix.append(' ');
      }
    }
    return prefix.toString();
  }
}
