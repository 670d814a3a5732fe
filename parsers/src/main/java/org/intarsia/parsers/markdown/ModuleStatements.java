package org.intarsia.parsers.markdown;

import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.node.Document;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;

/** Makes regions of the {@code import} and {@code export} statements of one MDX text. */
final class ModuleStatements {
  static final String LANGUAGE = "javascriptreact";

  private static final Pattern STATEMENT = Pattern.compile("(?:import|export)[ {*]");

  private ModuleStatements() {}

  /** A quick test of a whole text, which a line of a fence can pass too. */
  static boolean mayBeIn(String text) {
    for (int at = text.indexOf("port"); at >= 0; at = text.indexOf("port", at + 1)) {
      int start = at - 2;
      boolean startsLine =
          start == 0 || (start > 0 && "\r\n\uFEFF".indexOf(text.charAt(start - 1)) >= 0);
      if (startsLine && STATEMENT.matcher(text).region(start, text.length()).lookingAt()) {
        return true;
      }
    }
    return false;
  }

  static Optional<Region> of(Node block, BlockTree tree, String text) {
    if (!(block instanceof Paragraph) || !(block.getParent() instanceof Document)) {
      return Optional.empty();
    }
    int start = tree.spanOf(block).start();
    boolean atMargin = start == 0 || !Character.isSpaceChar(text.charAt(start - 1));
    if (!atMargin || !STATEMENT.matcher(text).region(start, text.length()).lookingAt()) {
      return Optional.empty();
    }
    Excerpt code = new Excerpt(text, start, end(text, start));
    return Optional.of(code.asLines(LANGUAGE, "").scope(Scope.MODULE).delimitedBy("\n").build());
  }

  /** A blank line ends the statements, unless what follows it is plainly more of one. */
  private static int end(String text, int start) {
    int end = start;
    for (int line = start; line < text.length(); line = Lines.next(text, line)) {
      if (!Lines.isBlankFrom(text, line)) {
        boolean continues = " \t})]".indexOf(text.charAt(line)) >= 0 && !endsStatement(text, end);
        if (line > end && !continues) {
          break;
        }
        end = Lines.next(text, line);
      }
    }
    return end;
  }

  /** Whether the line before an offset is at the margin and opens nothing. */
  private static boolean endsStatement(String text, int nextLine) {
    int last = Skip.back(text, nextLine, Character::isWhitespace) - 1;
    return last < 0
        || ("{([,=".indexOf(text.charAt(last)) < 0
            && !Character.isWhitespace(text.charAt(Lines.start(text, last))));
  }
}
