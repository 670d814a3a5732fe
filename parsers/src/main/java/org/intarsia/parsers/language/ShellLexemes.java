package org.intarsia.parsers.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Lexeme.Kind;
import org.intarsia.parsers.language.ShellScript.HereDocument;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lexemes of a shell script. A shell word is a run of lexemes with no space between. The
 * end of a command is a gap, whether a semicolon or a line break makes it.
 */
final class ShellLexemes {
  private static final Pattern OPERATOR =
      Pattern.compile(
          ";;&?|;&|&&|\\|\\||\\|&|&>>?|\\d*+(?:<<<|<<-?|>>|[<>]&|>\\||<>|[<>](?!\\())|[&|()]");
  private static final Pattern WORD =
      Pattern.compile("(?:[^\\s;&|<>()'\"`$\\\\]++|\\\\[^\\r\\n])++|\\S");
  private static final Pattern QUOTED_TEXT =
      Pattern.compile("(?:[^\"`$\\\\]++|\\\\[\\s\\S])++|[\\s\\S]");
  private static final Pattern SINGLE_QUOTED =
      Pattern.compile("'[^']*+'?|\\$'(?:[^'\\\\]++|\\\\[\\s\\S])*+'?");
  private static final Pattern IN_ARITHMETIC =
      Pattern.compile(
          "[\\w$#]++(?:\\[[^\\]]*+])?|\\+\\+|--|&&|\\|\\||\\*\\*|<<|>>|[<>=!+*/%-]=|\\S");
  private static final Pattern CONTINUATION = Pattern.compile("\\\\\\r?\\n");
  private static final Pattern LEADING_TABS = Pattern.compile("(?m)^\\t++");
  private static final Pattern BEFORE_ESAC = Pattern.compile(";;(?:\\s++|#.*+)*+esac\\b");
  private static final Set<String> BEFORE_COMMAND =
      Tokens.setOf("if then else elif while until do { !");
  private static final String SUBSTITUTION = "$(";

  /** What may follow the last lexeme. */
  private enum Next {
    COMMAND,
    /** A word that white space need not set off, as after a redirection. */
    OPERAND,
    ARGUMENT
  }

  /** What has been opened and not yet closed. */
  private enum Open {
    QUOTE,
    BACKTICK,
    SUBSTITUTION,
    PARENTHESIS,
    CASE
  }

  private final Lexemes into;
  private final String text;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Iterator<HereDocument> hereDocuments;
  private @Nullable HereDocument hereDocument;
  private Next next = Next.COMMAND;
  private boolean awaitsIn;
  private int at;

  ShellLexemes(Lexemes into) {
    this.into = into;
    this.text = into.text();
    this.hereDocuments = ShellScript.read(text).hereDocuments().iterator();
    this.hereDocument = hereDocuments.hasNext() ? hereDocuments.next() : null;
  }

  void read() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (hereDocument != null && at >= hereDocument.body().start()) {
        readBody(hereDocument);
        hereDocument = hereDocuments.hasNext() ? hereDocuments.next() : null;
      } else if (open.peek() == Open.QUOTE) {
        readPiece();
      } else if (lengthOf(CONTINUATION) > 0) {
        at += lengthOf(CONTINUATION);
      } else if (c == ';' && lengthOf(BEFORE_ESAC) > 0) {
        at += 2;
      } else if (Character.isWhitespace(c) || (c == ';' && lengthOf(OPERATOR) == 0)) {
        at++;
      } else if (c == '#' && (next != Next.ARGUMENT || !gap().equals(Lexeme.GLUED))) {
        into.comment(at, Lines.end(text, at));
        at = Lines.end(text, at);
      } else if (text.startsWith("((", at)) {
        readArithmetic(2);
      } else if (lengthOf(OPERATOR) > 0) {
        readOperator(text.substring(at, at + lengthOf(OPERATOR)));
      } else {
        readPiece();
      }
    }
  }

  private void readBody(HereDocument document) {
    Span body = document.body();
    if (at == body.start()) {
      int end = Lines.end(text, body.end());
      String written = text.substring(at, end);
      String key = document.stripsTabs() ? LEADING_TABS.matcher(written).replaceAll("") : written;
      into.add(Kind.STRING, at, end, key, Lexeme.FREE);
      at = end;
    }
  }

  private void readOperator(String operator) {
    if (operator.equals(")") && open.peek() == Open.SUBSTITUTION) {
      open.pop();
      take(Kind.CODE, 1, ")", Lexeme.FREE, Next.ARGUMENT);
      return;
    }
    boolean redirects = operator.contains("<") || operator.contains(">");
    boolean isInWord = operator.equals("(") && !text.startsWith("()", at);
    String gap = gap();
    // A redirection on a line of its own is a command, and `a=(` and `@(` are parts of a word.
    boolean gapCounts = isInWord || (redirects && gap.equals(Lexeme.BREAK));
    if (operator.equals("(")) {
      // A bracket that is glued to a word closes inside that word.
      open.push(isInWord && gap.equals(Lexeme.GLUED) ? Open.SUBSTITUTION : Open.PARENTHESIS);
    } else if (operator.equals(")") && open.peek() == Open.PARENTHESIS) {
      open.pop();
    }
    take(
        Kind.CODE,
        operator.length(),
        operator,
        gapCounts ? gap : Lexeme.FREE,
        redirects ? Next.OPERAND : Next.COMMAND);
  }

  /** Reads a part of a word. */
  private void readPiece() {
    boolean isQuoted = open.peek() == Open.QUOTE;
    if (text.startsWith("$((", at)) {
      readArithmetic(3);
    } else if (text.startsWith(SUBSTITUTION, at)
        || (!isQuoted && text.startsWith("(", at + 1) && "<>".indexOf(text.charAt(at)) >= 0)) {
      take(Kind.CODE, 2, text.substring(at, at + 2), gap(), Next.COMMAND);
      open.push(Open.SUBSTITUTION);
    } else if (text.startsWith("${", at)) {
      takeAsWritten(Kind.CODE, endOfExpansion() - at);
    } else if (text.charAt(at) == '`') {
      readBacktick();
    } else if (text.charAt(at) == '"') {
      takeAsWritten(Kind.CODE, 1);
      if (isQuoted) {
        open.pop();
      } else {
        open.push(Open.QUOTE);
      }
    } else if (isQuoted || lengthOf(SINGLE_QUOTED) > 0) {
      takeAsWritten(Kind.STRING, lengthOf(isQuoted ? QUOTED_TEXT : SINGLE_QUOTED));
    } else {
      readWord(text.substring(at, at + Math.max(1, lengthOf(WORD))));
    }
  }

  private void readWord(String word) {
    String gap = gap();
    boolean isCommand = next == Next.COMMAND || gap.equals(Lexeme.BREAK);
    boolean startsPatterns = awaitsIn && word.equals("in");
    awaitsIn &= !startsPatterns;
    if (isCommand && word.equals("case")) {
      open.push(Open.CASE);
      awaitsIn = true;
    } else if (isCommand && word.equals("esac") && open.peek() == Open.CASE) {
      open.pop();
    }
    boolean isKeyword = startsPatterns || (isCommand && BEFORE_COMMAND.contains(word));
    // The brace of `function f {` may stand on either line.
    boolean opensFunction =
        word.equals("{")
            && text.startsWith(
                "function ",
                Lines.afterBlanks(text, Lines.start(text, at - into.layoutBefore(at).length())));
    take(
        Kind.CODE,
        word.length(),
        word,
        opensFunction ? Lexeme.FREE : gap,
        isKeyword || opensFunction ? Next.COMMAND : Next.ARGUMENT);
  }

  /** Backticks are another spelling of a substitution, unless a backslash stands between them. */
  private void readBacktick() {
    int close = text.indexOf('`', at + 1);
    if (open.peek() == Open.BACKTICK) {
      open.pop();
      take(Kind.CODE, 1, ")", Lexeme.FREE, Next.ARGUMENT);
    } else if (close < 0 || text.substring(at, close).contains("\\")) {
      while (close > 0 && text.charAt(close - 1) == '\\') {
        close = text.indexOf('`', close + 1);
      }
      takeAsWritten(Kind.STRING, (close < 0 ? text.length() : close + 1) - at);
    } else {
      take(Kind.CODE, 1, SUBSTITUTION, gap(), Next.COMMAND);
      open.push(Open.BACKTICK);
    }
  }

  /** Layout is free here, but not in a subscript, which may be the key of a map. */
  private void readArithmetic(int opener) {
    takeAsWritten(Kind.CODE, opener);
    for (int depth = 2; depth > 0 && at < text.length(); ) {
      char c = text.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      int length = text.startsWith("${", at) ? endOfExpansion() - at : lengthOf(IN_ARITHMETIC);
      if (length == 0) {
        at++;
      } else {
        take(Kind.CODE, length, text.substring(at, at + length), Lexeme.FREE, Next.ARGUMENT);
      }
    }
  }

  private int endOfExpansion() {
    int end = at + 2;
    for (int depth = 1; depth > 0 && end < text.length(); end++) {
      char c = text.charAt(end);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      end += c == '\\' ? 1 : 0;
    }
    return Math.min(end, text.length());
  }

  private String gap() {
    if (next != Next.ARGUMENT) {
      return Lexeme.FREE;
    }
    String layout = CONTINUATION.matcher(into.layoutBefore(at)).replaceAll("");
    return layout.contains("\n") || layout.contains(";")
        ? Lexeme.BREAK
        : layout.isEmpty() ? Lexeme.GLUED : Lexeme.APART;
  }

  private void takeAsWritten(Kind kind, int length) {
    take(kind, length, text.substring(at, at + length), gap(), Next.ARGUMENT);
  }

  private void take(Kind kind, int length, String key, String gap, Next then) {
    into.add(kind, at, at + length, key, gap);
    at += length;
    next = then;
  }

  private int lengthOf(Pattern pattern) {
    Matcher match = pattern.matcher(text).region(at, text.length());
    return match.lookingAt() ? match.end() - at : 0;
  }
}
