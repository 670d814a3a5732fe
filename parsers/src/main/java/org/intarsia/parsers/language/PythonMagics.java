package org.intarsia.parsers.language;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Hides what IPython adds to Python: {@code %magic}, {@code !command} and {@code name?}. The Python
 * inside them stays in view.
 */
final class PythonMagics {
  static final String ANY_VALUE = "eval(\"\")";

  private PythonMagics() {}

  /** Masks those lines in the text that a region has so far. */
  static void mask(Region.Builder region) {
    String text = region.text();
    if (!mayHoldAny(text)) {
      return;
    }
    Tokens tokens = Python.PROFILE.tokens(text);
    List<Edit> lines = new ArrayList<>();
    int statement = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      statement = tokens.startsLogicalLine(i) ? i : statement;
      if (token.is(Kind.DIRECTIVE)) {
        lines.add(
            new Edit(token.start(), token.end(), i == statement ? standIn(tokens, i) : ANY_VALUE));
      } else if (token.is("?") && tokens.get(i + 1).startsLine() && isName(tokens, statement, i)) {
        lines.add(new Edit(tokens.get(statement).start(), token.end(), standIn(tokens, statement)));
      }
    }
    for (Span comment : tokens.comments()) {
      if (text.startsWith("#|", comment.start())) {
        lines.add(new Edit(comment, "# option"));
      }
    }
    lines.sort(Edit.ORDER);
    for (Edit line : lines) {
      region.foreign(line.start(), line.end(), line.text());
      PythonMagicArguments.masks(text, line)
          .forEach(mask -> region.mask(mask.start(), mask.end(), mask.text()));
    }
  }

  private static boolean mayHoldAny(String text) {
    return text.contains("?\n")
        || text.contains("#|")
        || "%!?".chars().anyMatch(mark -> follows(text, mark));
  }

  /** Whether a character starts a line or follows an equals sign. */
  private static boolean follows(String text, int mark) {
    for (int at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
      int before = Skip.back(text, at, Lines::isBlank) - 1;
      if (before < 0 || text.charAt(before) == '\n' || text.charAt(before) == '=') {
        return true;
      }
    }
    return false;
  }

  private static boolean isName(Tokens tokens, int from, int to) {
    for (int i = from; i < to; i++) {
      Token token = tokens.get(i);
      boolean fits = token.is(Kind.WORD) || token.isAny(".", "?", "*");
      if (!fits || (i > from && token.start() != tokens.get(i - 1).end())) {
        return false;
      }
    }
    return true;
  }

  /** A comment keeps the imports below it at the top; an indented line has to be a statement. */
  private static String standIn(Tokens tokens, int index) {
    return tokens.column(index) == 0 ? "# magic" : "pass";
  }
}
