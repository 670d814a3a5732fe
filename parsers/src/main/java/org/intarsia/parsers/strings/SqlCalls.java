package org.intarsia.parsers.strings;

import java.util.regex.Pattern;
import org.intarsia.parsers.language.Literal;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Tokens;

/** Finds the strings that a program hands to its database. */
final class SqlCalls {
  /**
   * The names that drivers and their wrappers give such calls. JPA's {@code createQuery} takes no
   * SQL.
   */
  private static final Pattern CALL =
      Pattern.compile(
          "(?i)(?!createQuery$)(?:\\w*?(?:query|exec|prepare|sql)\\w*+|raw|statement|select\\w*+|get(?:context)?|insert|update|delete)");

  /** A string must also start like a statement, since many other calls have such names. */
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?is)\\s*+(?:select\\s.{1,2000}?\\sfrom\\s|(?-i:SELECT)\\s|(?:insert|replace)\\s++(?:\\w++\\s++){0,2}?into\\s|update\\s++\\S++\\s++set\\s|delete\\s++from\\s"
              + "|with\\s++(?:recursive\\s++)?\\w++\\s++as\\s*+\\(|(?:create|alter|drop)\\s++(?:unique\\s++)?(?:table|index|view)\\s)");

  private static final Pattern KEYWORD =
      Pattern.compile("(?i)select|insert|replace|update|delete|table|index|view");

  private SqlCalls() {}

  /** A quick look that spares many files the lexer. */
  static boolean mayBeIn(String text) {
    return KEYWORD.matcher(text).find();
  }

  /**
   * Whether the string at an index is an argument of such a call, or a here-document named for SQL.
   */
  static boolean isQuery(Tokens tokens, int index, Literal literal) {
    String text = tokens.source();
    int start = tokens.get(index).start();
    if (literal.closer().isEmpty()
        && text.substring(start, Lines.end(text, start)).matches("<<\\W++\\w*SQL\\b.*+")) {
      return true;
    }
    int list = tokens.parent(index);
    boolean isArgument = tokens.get(list).is("(") && tokens.get(index - 1).isAny("(", ",");
    return CALL.matcher(nameBefore(tokens, isArgument ? list : index)).matches()
        && STATEMENT
            .matcher(text)
            .region(literal.content().start(), literal.content().end())
            .lookingAt();
  }

  /** Passes over a macro's mark and type arguments. Ruby has no brackets around its arguments. */
  private static String nameBefore(Tokens tokens, int arguments) {
    int at = arguments - 1;
    for (int depth = 0;
        at > arguments - 32 && (depth > 0 || tokens.get(at).isAny(">", "!", ":"));
        at--) {
      depth += tokens.get(at).is(">") ? 1 : tokens.get(at).is("<") ? -1 : 0;
    }
    return tokens.get(at).text();
  }
}
