package org.intarsia.parsers.lexing;

import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Token.Kind;

/** Finds comments such as {@code # language=sql}, which name the language of the next string. */
public final class LanguageComments {
  private static final Pattern HINT = Pattern.compile("[#/*\\s]++language=([\\w+#-]++)");
  private static final int MAX_TOKENS_BETWEEN = 40;

  private LanguageComments() {}

  public static boolean mayBeIn(String text) {
    return text.contains("language=");
  }

  /** The language of each string or template that has such a comment, by the index of its token. */
  public static NavigableMap<Integer, String> literalsIn(
      Tokens tokens, UnaryOperator<String> idOfLabel) {
    NavigableMap<Integer, String> languages = new TreeMap<>();
    for (Span comment : tokens.comments()) {
      Matcher hint = HINT.matcher(tokens.source()).region(comment.start(), comment.end());
      if (hint.lookingAt()) {
        literalFrom(tokens, tokens.indexAt(comment.end()))
            .ifPresent(index -> languages.put(index, idOfLabel.apply(hint.group(1))));
      }
    }
    return languages;
  }

  /** The first literal of the statement that starts at a token. */
  private static OptionalInt literalFrom(Tokens tokens, int first) {
    for (int i = first; i < first + MAX_TOKENS_BETWEEN; i++) {
      Token token = tokens.get(i);
      Token before = tokens.get(i - 1);
      boolean continues =
          i == first || before.is(Kind.MARK) || before.is(Kind.OPEN) || token.is(".");
      if (token.is(";") || (token.startsLine() && !continues)) {
        break;
      }
      if (token.is(Kind.STRING) || (token.is("`") && token.is(Kind.OPEN))) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }
}
