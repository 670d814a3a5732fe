package org.intarsia.parsers.language;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.lexing.Token;

/**
 * The comments and strings of a language, as data for the {@link Lexer}. Where several forms could
 * start, the first counts.
 *
 * <p>An opener is a regular expression that starts at an ASCII character. It may demand text before
 * that character only after it has looked at the next one. A closer is plain text, in which {@code
 * $1} to {@code $3} stand for the opener's groups, with an opening bracket turned round. With an
 * empty closer, the opener is the whole comment or string. An opener that reads on into the content
 * marks where that starts with a last group named {@code body}.
 */
final class Syntax {
  /** A property of one form of comment or string. */
  enum Option {
    COMMENT,
    /** A backslash takes the next character along. */
    ESCAPES,
    /** It ends with its line at the latest. */
    ONE_LINE,
    /** Openers and closers pair up inside it. */
    NESTS,
    /** Its body starts on the next line, and ends with a line that holds only the closer. */
    HERE_DOCUMENT,
    /** Two closers in a row stand for one. */
    DOUBLES
  }

  /**
   * One form of comment or string.
   *
   * @param interpolation what starts code inside it, up to the code's opening bracket; or empty
   */
  record Form(String opener, String closer, String interpolation, Set<Option> options) {
    String closerAfter(Matcher opened) {
      String written = closer;
      for (int group = 1; group <= opened.groupCount(); group++) {
        written =
            written.replace(
                "$" + group, StringUtils.replaceChars(opened.group(group), "([{<", ")]}>"));
      }
      return written;
    }

    Form interpolating(String mark) {
      return new Form(opener, closer, mark, options);
    }
  }

  /** A form with its opener compiled. */
  record Opener(Form form, Pattern pattern) {
    /** Matches if the form starts at an offset. */
    Optional<Matcher> at(String text, int start) {
      return Optional.of(
              pattern
                  .matcher(text)
                  .useTransparentBounds(true)
                  .useAnchoringBounds(false)
                  .region(start, text.length()))
          .filter(Matcher::lookingAt);
    }
  }

  private static final int ASCII = 128;

  static final Form LINE_COMMENT = lineComment("//");
  static final Form HASH_COMMENT = lineComment("#");
  static final Form BLOCK_COMMENT = comment("/\\*", "*/");
  static final Form NESTED_COMMENT = comment("/\\*", "*/", Option.NESTS);
  static final Form TEXT_BLOCK = string("\"\"\"", "\"\"\"");
  static final Form QUOTES = string("\"", "\"", Option.ONE_LINE);

  /** An apostrophe opens this only if it follows no operand and another follows on its line. */
  static final Form APOSTROPHES =
      string("(?<![\\p{L}\\w$\"'`)\\]}])(?:u8|[LuU])?'(?=[^'\\r\\n]*+')", "'", Option.ONE_LINE);

  /** The guess for a language whose comments and strings are not known. */
  static final Syntax UNKNOWN =
      new Syntax(HASH_COMMENT, TEXT_BLOCK, QUOTES, APOSTROPHES, string("`", "`"));

  private final List<Form> forms;

  /** Compiled on first use, to spare the start. Threads that race only compile them twice. */
  private volatile List<List<Opener>> openers = List.of();

  Syntax(Form... forms) {
    this.forms = List.of(forms);
  }

  static Form lineComment(String opener) {
    return comment(opener + "[^\\r\\n]*+", "");
  }

  static Form comment(String opener, String closer, Option... options) {
    return raw(opener, closer, ArrayUtils.add(options, Option.COMMENT));
  }

  /** A string with backslash escapes. */
  static Form string(String opener, String closer, Option... options) {
    return raw(opener, closer, ArrayUtils.add(options, Option.ESCAPES));
  }

  /** A string in which a backslash is a character like any other. */
  static Form raw(String opener, String closer, Option... options) {
    return new Form(opener, closer, "", Set.of(options));
  }

  /** The forms that may start with a character. For most there is none, which keeps lexing fast. */
  List<Opener> openersAt(char first) {
    if (openers.isEmpty()) {
      List<Opener> all =
          forms.stream()
              .map(form -> new Opener(form, Pattern.compile(form.opener, Pattern.MULTILINE)))
              .toList();
      openers =
          IntStream.range(0, ASCII)
              .mapToObj(c -> all.stream().filter(each -> mayStartWith(each.pattern, c)).toList())
              .toList();
    }
    return first < ASCII ? openers.get(first) : List.of();
  }

  /** The string that a token is, unless it is left open. */
  Optional<Literal> literal(String text, Token token) {
    for (Opener each :
        token.is(Token.Kind.STRING) && token.start() < token.end()
            ? openersAt(text.charAt(token.start()))
            : List.<Opener>of()) {
      Optional<Matcher> opened = each.at(text, token.start());
      if (opened.isPresent()) {
        return literal(text, token, each.form, opened.get());
      }
    }
    return Optional.empty();
  }

  private static Optional<Literal> literal(String text, Token token, Form form, Matcher opened) {
    String closer = form.closerAfter(opened);
    int start = form.opener.contains("(?<body>") ? opened.start("body") : opened.end();
    int end = token.end() - closer.length();
    Literal.Escapes escapes =
        form.options.contains(Option.ESCAPES)
            ? Literal.Escapes.BACKSLASH
            : form.options.contains(Option.DOUBLES)
                ? Literal.Escapes.DOUBLING
                : Literal.Escapes.NONE;
    boolean isHereDocument = opened.group().startsWith("<<");
    if (isHereDocument) {
      start = Lines.next(text, token.start());
      end = start;
      while (end < text.length() && !isTerminator(text, Lines.afterBlanks(text, end), closer)) {
        end = Lines.next(text, end);
      }
    }
    boolean isClosed =
        !closer.isEmpty() && start <= end && text.startsWith(closer, Lines.afterBlanks(text, end));
    return isClosed
        ? Optional.of(
            new Literal(
                new Span(start, end), isHereDocument ? "" : closer, escapes, form.interpolation))
        : Optional.empty();
  }

  private static boolean isTerminator(String text, int at, String name) {
    return text.substring(at, Skip.over(text, at, Character::isJavaIdentifierPart)).equals(name);
  }

  private static boolean mayStartWith(Pattern opener, int first) {
    Matcher alone = opener.matcher(Character.toString(first));
    return alone.lookingAt() || alone.hitEnd();
  }
}
