package org.intarsia.parsers.script;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.lexing.LanguageComments;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Tells the language of each template literal in one text, from its tag or from a comment before
 * it.
 */
final class TemplateTags {
  private static final Map<String, String> TAGS =
      Map.of(
          "css", "css",
          "keyframes", "css",
          "createGlobalStyle", "css",
          "injectGlobal", "css",
          "html", "html",
          "svg", "html",
          "sql", "sql",
          "SQL", "sql",
          "gql", "graphql",
          "graphql", "graphql");

  /** A bare word in a comment may as well name a parameter, so only these count. */
  private static final Set<String> HINTS =
      Tokens.setOf("css scss less html xml sql graphql json yaml markdown glsl wgsl");

  private static final Pattern WORD_COMMENT = Pattern.compile("/\\*\\s*+(\\w++)\\s*+\\*/");
  private static final Map<String, String> COMPONENT_OPTIONS =
      Map.of("template", "html", "styles", "scss");
  private static final int MAX_CHAIN = 64;

  private final Tokens tokens;
  private final Map<Integer, String> hinted = new HashMap<>();

  TemplateTags(Host host, Tokens tokens) {
    this.tokens = tokens;
    hinted.putAll(LanguageComments.literalsIn(tokens, host::languageOf));
    for (Span comment : tokens.comments()) {
      Matcher word = WORD_COMMENT.matcher(host.text()).region(comment.start(), comment.end());
      if (word.matches() && HINTS.contains(host.languageOf(word.group(1)))) {
        hinted.put(tokens.indexAt(comment.end()), host.languageOf(word.group(1)));
      }
    }
  }

  /** A quick look that spares most files the lexer. */
  static boolean mayBeIn(String text) {
    for (int at = text.indexOf('`'); at >= 0; at = text.indexOf('`', at + 1)) {
      int end = Skip.back(text, at, c -> Character.isWhitespace(c) || c == '(');
      int start = Skip.back(text, end, Character::isLetter);
      if (text.startsWith("*/", end - 2) || TAGS.containsKey(text.substring(start, end))) {
        return true;
      }
    }
    return text.indexOf('`') >= 0
        && (Stream.of("styled", "css<", "sql<", "@Component").anyMatch(text::contains)
            || LanguageComments.mayBeIn(text));
  }

  /** For the template that a token opens. */
  Optional<String> languageOf(int backtick) {
    if (hinted.containsKey(backtick)) {
      return Optional.of(hinted.get(backtick));
    }
    Token called = tokens.get(backtick - 2);
    if (tokens.get(backtick - 1).is("(") && called.isAny("graphql", "gql")) {
      return Optional.of("graphql");
    }
    int tag = beforeTypeArguments(backtick - 1);
    return isStyled(tag)
        ? Optional.of("css")
        : Optional.ofNullable(TAGS.get(tokens.get(tag).text()));
  }

  /** For a template among the options of Angular's {@code @Component}. Its styles may be SCSS. */
  Optional<String> languageInComponent(int backtick) {
    int value = tokens.get(tokens.parent(backtick)).is("[") ? tokens.parent(backtick) : backtick;
    return tokens.are(tokens.parent(value) - 3, "@", "Component", "(", "{")
            && tokens.get(value - 1).is(":")
        ? Optional.ofNullable(COMPONENT_OPTIONS.get(tokens.get(value - 2).text()))
        : Optional.empty();
  }

  /** As in {@code styled.a}, {@code styled(Link)} and {@code styled.a.attrs({})<Props>}. */
  private boolean isStyled(int last) {
    int at = last;
    for (int step = 0; step < MAX_CHAIN; step++) {
      if (tokens.get(at).is(")") && tokens.get(at).is(Kind.CLOSE)) {
        at = beforeTypeArguments(tokens.partner(at) - 1);
      } else if (tokens.get(at).is(Kind.WORD) && tokens.get(at - 1).is(".")) {
        at -= 2;
      } else {
        break;
      }
    }
    return at < last && tokens.get(at).is("styled");
  }

  private int beforeTypeArguments(int last) {
    int depth = 0;
    int at = last;
    for (int step = 0; step < MAX_CHAIN && (depth > 0 || tokens.get(at).is(">")); step++) {
      depth += tokens.get(at).is(">") ? 1 : tokens.get(at).is("<") ? -1 : 0;
      at = (tokens.get(at).is(Kind.CLOSE) ? tokens.partner(at) : at) - 1;
    }
    return depth == 0 ? at : Tokens.NONE;
  }
}
