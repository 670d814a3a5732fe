package org.intarsia.server.core.closed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.files.LanguageFamily;
import org.intarsia.server.files.Range;

/**
 * A word in the embedded code of a page.
 *
 * @param span where it is in its document
 * @param tokens those of that document
 */
record Mention(View view, Span span, Place place, Tokens tokens) {
  /** Those in the languages of a family, apart from comments and copies. */
  static List<Mention> of(String word, Snapshot page, String family, PositionEncoding encoding) {
    List<Mention> found = new ArrayList<>();
    for (View view : page.virtualViews()) {
      String code = view.text().content();
      int at = LanguageFamily.of(view.language()).equals(family) ? next(code, word, 0) : -1;
      Tokens tokens = at < 0 ? null : Languages.profile(view.language()).tokens(code);
      for (; tokens != null && at >= 0; at = next(code, word, at + 1)) {
        Span span = new Span(at, at + word.length());
        if (view.document().partAt(span).own()
            && tokens.comments().stream().noneMatch(comment -> comment.contains(span))) {
          view.document()
              .toHost(span, Feature.NAVIGATION)
              .ifPresent(
                  inHost ->
                      found.add(
                          new Mention(
                              view,
                              span,
                              new Place(page.host().uri(), Range.of(inHost, page.text(), encoding)),
                              tokens)));
        }
      }
    }
    return found;
  }

  /** Where a text next has a word that is no part of a longer one, or -1. */
  static int next(String text, String word, int from) {
    int at = text.indexOf(word, from);
    while (at >= 0 && (isPartOfName(text, at - 1) || isPartOfName(text, at + word.length()))) {
      at = text.indexOf(word, at + 1);
    }
    return at;
  }

  static Span wordAround(String text, int offset) {
    return new Span(
        Skip.back(text, offset, Mention::isInName), Skip.over(text, offset, Mention::isInName));
  }

  /** The token that it is, or the string that it is in. */
  int index() {
    return tokens.indexAt(span.start() + 1) - 1;
  }

  boolean isName() {
    return tokens.get(index()).is(Token.Kind.WORD);
  }

  /** The name that an import gives it in its place, if any. */
  Optional<String> alias() {
    return Optional.of(tokens.get(index() + 2))
        .filter(name -> tokens.get(index() + 1).is("as") && name.is(Token.Kind.WORD))
        .map(Token::text);
  }

  /** Whether it is plainly neither a member nor a key. */
  boolean isVariable() {
    return !isShorthand()
        && !tokens.get(index() - 1).isAny(".", "?.")
        && !tokens.get(index() + 1).is(":");
  }

  /** In <code>{ a }</code> one word is both a key and a variable, unless it is being imported. */
  boolean isShorthand() {
    String family = LanguageFamily.of(view.language());
    int at = index();
    int open = tokens.parent(at);
    int after = tokens.after(open);
    int before = open - 1;
    while (tokens.get(before).isAny(",", "type") || tokens.get(before - 1).is("import")) {
      before--;
    }
    boolean isImport =
        tokens.get(before).isAny("import", "export")
            || tokens.are(after, "=", "require")
            || tokens.are(after, "=", "await", "import");
    boolean hasKeys =
        family.equals(LanguageFamily.SCRIPT)
            ? !isBlockOrJsx(tokens, open)
            : family.equals("rust") && tokens.get(before).text().matches("[A-Z]\\w*+");
    return hasKeys
        && !isImport
        && tokens.get(open).is("{")
        && tokens.get(at - 1).isAny("{", ",")
        && tokens.get(at + 1).isAny(",", "}");
  }

  private static boolean isBlockOrJsx(Tokens tokens, int open) {
    Token before = tokens.get(open - 1);
    boolean isAttribute =
        before.is("=")
            && before.start() == tokens.get(open - 2).end()
            && before.end() == tokens.get(open).start();
    return isAttribute || before.isAny("=>", ">", ")", "}") || before.is(Token.Kind.TEXT);
  }

  private static boolean isPartOfName(String text, int at) {
    return at >= 0 && at < text.length() && isInName(text.charAt(at));
  }

  private static boolean isInName(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }
}
