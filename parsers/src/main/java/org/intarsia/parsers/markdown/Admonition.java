package org.intarsia.parsers.markdown;

import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * A MkDocs container: {@code !!! note}, {@code ??? note} or {@code === "Tab"}, and the indented
 * blocks below it.
 */
final class Admonition extends CustomBlock {
  private static final int INDENT = 4;
  private static final Pattern OPENING =
      Pattern.compile("(?:!!!|\\?\\?\\?\\+?) ?[\\w\"]|===[+!]{0,2} +\"");

  static @Nullable BlockStart tryStart(ParserState state) {
    CharSequence line = state.getLine().getContent();
    boolean opens =
        state.getIndent() < INDENT
            && OPENING
                .matcher(line)
                .region(state.getNextNonSpaceIndex(), line.length())
                .lookingAt();
    return opens ? BlockStart.of(new Reader()).atIndex(line.length()) : BlockStart.none();
  }

  private static final class Reader extends AbstractBlockParser {
    private final Admonition block = new Admonition();

    @Override
    public Block getBlock() {
      return block;
    }

    @Override
    public boolean isContainer() {
      return true;
    }

    @Override
    public boolean canContain(Block child) {
      return true;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
      if (state.getIndent() >= INDENT) {
        return BlockContinue.atColumn(state.getColumn() + INDENT);
      }
      return state.isBlank()
          ? BlockContinue.atIndex(state.getNextNonSpaceIndex())
          : BlockContinue.none();
    }
  }
}
