package org.intarsia.parsers.scope;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.intarsia.parsers.lexing.PlainLexer;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** The shapes in which documentation shows JSON and style sheets. */
final class DataRules {
  private static final Pattern INI_SECTION =
      Pattern.compile("(?m)^\\[[\\w.-]++][ \\t]*+(?:#.*+)?\\n\\s*+[\\w#]");

  private DataRules() {}

  /** Other formats of config files are often given its label. */
  static Scan yaml(String text) {
    Scan scan = GenericRules.scanWords(text);
    if (INI_SECTION.matcher(text).find()) {
      scan.framedAs(Framing.SKETCH);
    }
    return scan;
  }

  static Scan json(String text) {
    Tokens tokens = PlainLexer.C.read(text);
    Scan scan = new Scan(tokens);
    boolean severalValues =
        tokens.get(0).is(Kind.OPEN) && tokens.get(tokens.after(0)).is(Kind.OPEN);
    boolean isScript = tokens.get(0).is(Kind.WORD) && tokens.size() > 1;
    if (severalValues || isScript || holdsBlank(tokens)) {
      scan.framedAs(Framing.SKETCH);
    } else if (tokens.get(0).is(Kind.STRING) && tokens.get(1).is(":")) {
      boolean continues = tokens.get(tokens.size() - 1).is(",");
      scan.framedAs(Framing.inside("{\n", continues ? "\"\": 0}\n" : "}\n"));
    }
    return scan;
  }

  static Scan styleSheet(String text) {
    Tokens tokens = PlainLexer.C.read(text);
    Scan scan = new Scan(tokens);
    if (GenericRules.hasElision(tokens) || holdsTemplateMark(tokens)) {
      scan.framedAs(Framing.SKETCH);
    } else if (startsWithDeclaration(tokens)) {
      scan.framedAs(Framing.inside("x {\n", "}\n"));
    }
    return scan;
  }

  /** As in {@code %%name%%} and <code>{{name}}</code>, which another program fills in. */
  private static boolean holdsTemplateMark(Tokens tokens) {
    return IntStream.range(0, tokens.size())
        .map(i -> tokens.get(i).start())
        .anyMatch(
            at -> tokens.source().startsWith("%%", at) || tokens.source().startsWith("{{", at));
  }

  private static boolean holdsBlank(Tokens tokens) {
    return IntStream.range(0, tokens.size())
        .mapToObj(tokens::get)
        .anyMatch(token -> token.is("...") || token.is("…") || token.is("<"));
  }

  private static boolean startsWithDeclaration(Tokens tokens) {
    Token first = tokens.get(0);
    boolean hasColon = false;
    for (int i = 0; i < tokens.size() && !tokens.get(i).is(";"); i++) {
      if (tokens.get(i).is("{")) {
        return false;
      }
      hasColon |= tokens.get(i).is(":");
    }
    return hasColon && (first.is("-") || (first.is(Kind.WORD) && !first.text().startsWith("$")));
  }
}
