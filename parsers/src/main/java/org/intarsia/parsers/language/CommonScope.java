package org.intarsia.parsers.language;

import java.util.Set;
import org.intarsia.parsers.language.Scan.Declaration;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/**
 * The rules for scanning a block that do not depend on its language: common ways to declare a name,
 * and signs that code is only a {@linkplain Framing sketch}.
 */
final class CommonScope {
  private static final Set<String> DEFINES =
      Tokens.setOf("let var val const func struct enum data type my");
  private static final Set<String> ASSIGNS =
      Tokens.setOf("def defn defmodule function class module sub local set");
  private static final Set<String> IMPORTS =
      Tokens.setOf("import using use require library open include");

  private CommonScope() {}

  static Scan scan(Tokens tokens) {
    Scan scan = new Scan(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is(Kind.WORD) && !tokens.get(i - 1).is(".")) {
        scan.mention(token, "");
        if (tokens.isTopLevel(i)) {
          readTopLevel(tokens, i, scan);
        }
      }
    }

    return scan;
  }

  private static void readTopLevel(Tokens tokens, int index, Scan scan) {
    Token word = tokens.get(index);
    Token before = tokens.get(index - 1);
    Token after = tokens.get(index + 1);
    if (word.startsLine() && word.isIn(IMPORTS)) {
      scan.markAmbient();
    } else if (before.isIn(DEFINES) && before.startsLine() && tokens.column(index - 1) == 0) {
      scan.declare(word.text(), Declaration.DEFINED);
    } else if (before.isIn(ASSIGNS) || (word.startsLine() && after.isAny("=", "<", ":"))) {
      scan.declare(word.text(), Declaration.UPDATED);
    }
  }

  /**
   * Whether a token stands where code was left out: dots that are alone on a line, in braces or a
   * value, or a blank for a value.
   */
  static boolean isElision(Tokens tokens, int index) {
    Token token = tokens.get(index);
    Token after = tokens.get(index + 1);
    boolean opens = token.startsLine() || tokens.get(index - 1).isAny("{", "=", ":", ";");
    boolean closes = after.startsLine() || after.isAny("}", ";");
    return token.is("…")
        || (token.is("...") && opens && closes)
        || (token.is("<")
            && tokens.get(index - 1).isAny("=", ":")
            && !tokens.get(index - 2).is(":")
            && after.is(Kind.WORD));
  }

  /**
   * Whether a token starts a blank: an ellipsis character, or {@code <name>} where no operand could
   * be compared.
   */
  static boolean startsBlank(Tokens tokens, int index) {
    Token before = tokens.get(index - 1);
    return tokens.get(index).is("…")
        || (tokens.get(index).is("<")
            && tokens.get(index + 1).is(Kind.WORD)
            && (tokens.get(index).startsLine() || before.is(Kind.OPEN) || before.is(Kind.MARK)));
  }
}
