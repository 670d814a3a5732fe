package org.intarsia.parsers.language;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The comments and strings of a language, as data for the {@link Lexer}. Where several forms could
 * start, the first counts.
 *
 * <p>An opener is a regular expression that starts at an ASCII character. It may demand text before
 * that character only after it has looked at the next one. A closer is plain text, in which {@code
 * $1} to {@code $3} stand for the opener's groups, with an opening bracket turned round. With an
 * empty closer, the opener is the whole comment or string.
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
    HERE_DOCUMENT
  }

  /**
   * One form of comment or string.
   *
   * @param interpolation what starts code inside it, up to the code's opening bracket; or empty
   */
  record Form(String opener, String closer, String interpolation, Set<Option> options) {
    Form interpolating(String mark) {
      return new Form(opener, closer, mark, options);
    }
  }

  /** A form with its opener compiled. */
  record Opener(Form form, Pattern pattern) {}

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

  private static boolean mayStartWith(Pattern opener, int first) {
    Matcher alone = opener.matcher(Character.toString(first));
    return alone.lookingAt() || alone.hitEnd();
  }
}
