package org.intarsia.parsers.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.parsers.language.Syntax.Form;
import org.intarsia.parsers.language.Syntax.Option;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** Splits one text into tokens, by the {@link Syntax} of its language. */
class Lexer {
  /** The search for the end of an interpolation stops here, which keeps the time linear. */
  private static final int MAX_INTERPOLATION = 400;

  final String text;
  final Tokens.Builder tokens;
  private final Syntax syntax;

  /** The closers of the here-documents that the current line has announced. */
  private final Deque<String> hereDocuments = new ArrayDeque<>();

  Lexer(Syntax syntax, String text) {
    this.text = text;
    tokens = new Tokens.Builder(text);
    this.syntax = syntax;
  }

  Tokens read() {
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      if (Lines.isBreak(c) && !hereDocuments.isEmpty()) {
        at = readHereDocument(Lines.next(text, at), hereDocuments.remove());
      } else {
        at = Character.isWhitespace(c) || c == '\uFEFF' ? at + 1 : readToken(at);
      }
    }
    return tokens.build();
  }

  /** Returns where the token ends. */
  int readToken(int start) {
    for (Syntax.Opener each : syntax.openersAt(text.charAt(start))) {
      Optional<Matcher> opener = each.at(text, start);
      if (opener.isPresent()) {
        return readForm(each.form(), opener.get());
      }
    }
    int end = Skip.over(text, start, Character::isJavaIdentifierPart);
    if (end > start) {
      return tokens.add(
          Character.isDigit(text.charAt(start)) ? Kind.NUMBER : Kind.WORD, start, end);
    }
    if (text.startsWith("...", start)) {
      return tokens.add(Kind.MARK, start, start + 3);
    }
    tokens.punctuation(start);
    return start + 1;
  }

  private int readForm(Form form, Matcher opener) {
    String closer = form.closerAfter(opener);
    if (form.options().contains(Option.HERE_DOCUMENT)) {
      hereDocuments.add(closer);
      return tokens.add(Kind.STRING, opener.start(), opener.end());
    }
    int end = endOfBody(form, opener, closer);
    if (text.startsWith(closer, end)) {
      end += closer.length();
    } else {
      tokens.missing(end, closer);
    }
    if (form.options().contains(Option.COMMENT)) {
      tokens.comment(opener.start(), end);
      return end;
    }
    return tokens.add(Kind.STRING, opener.start(), end);
  }

  private int endOfBody(Form form, Matcher opener, String closer) {
    boolean escapes = form.options().contains(Option.ESCAPES);
    boolean oneLine = form.options().contains(Option.ONE_LINE);
    boolean nests = form.options().contains(Option.NESTS);
    String inner = nests ? StringUtils.right(opener.group(), closer.length()) : "";
    int depth = 0;
    int at = opener.end();
    while (at < text.length() && !(oneLine && Lines.isBreak(text.charAt(at)))) {
      if (text.startsWith(closer, at)) {
        if (depth-- == 0) {
          break;
        }
        at += closer.length();
      } else if (nests && text.startsWith(inner, at)) {
        depth++;
        at += inner.length();
      } else if (!form.interpolation().isEmpty() && text.startsWith(form.interpolation(), at)) {
        at = afterInterpolation(at + StringUtils.indexOfAny(form.interpolation(), "({"));
      } else {
        at += !escapes || text.charAt(at) != '\\' ? 1 : text.startsWith("\r\n", at + 1) ? 3 : 2;
      }
    }
    return Math.min(at, text.length());
  }

  /** Code in a string may hold quotes of its own. If it is not closed on its line, it is text. */
  private int afterInterpolation(int bracket) {
    int limit = Math.min(text.length(), bracket + MAX_INTERPOLATION);
    int end = Skip.brackets(text, bracket, limit);
    return end < limit && !text.substring(bracket, end).contains("\n") ? end : bracket + 1;
  }

  private int readHereDocument(int start, String closer) {
    for (int line = start; line < text.length(); line = Lines.next(text, line)) {
      if (text.substring(line, Lines.end(text, line)).strip().equals(closer)) {
        return tokens.add(Kind.STRING, start, Lines.end(text, line));
      }
    }
    tokens.missing(text.length(), closer);
    return tokens.add(Kind.STRING, start, text.length());
  }
}
