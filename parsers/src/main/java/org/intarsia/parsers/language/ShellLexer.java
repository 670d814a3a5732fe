package org.intarsia.parsers.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.ShellScript.Command;
import org.intarsia.parsers.language.ShellScript.HereDocument;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Reads one shell script into a {@link ShellScript}, by following its quotes, substitutions and
 * compound commands.
 */
final class ShellLexer {
  private static final String ENDS_WORD = " \t\r\n;&|<>()'\"`$\\";
  private static final Map<String, String> COMPOUND =
      Map.of(
          "if", "fi", "case", "esac", "for", "done", "while", "done", "until", "done", "select",
          "done", "{", "}");
  private static final Set<String> BEFORE_COMMAND =
      Tokens.setOf(
          "if then else elif while until do { ! time for select function export local declare"
              + " readonly read");
  private static final String QUOTE = "\"";

  /** The closer of a parameter expansion. The space tells it from that of a group. */
  private static final String EXPANSION = "} ";

  private final String text;
  private final Deque<String> open = new ArrayDeque<>();
  private final List<Command> commands = new ArrayList<>();
  private final List<Span> variables = new ArrayList<>();
  private final List<Span> singleQuoted = new ArrayList<>();
  private final List<HereDocument> pending = new ArrayList<>();
  private final List<HereDocument> hereDocuments = new ArrayList<>();
  private int at;
  private boolean startsCommand = true;

  /** Whether an operator waits for the command that comes next. */
  private boolean chained;

  private boolean continued;

  ShellLexer(String text) {
    this.text = text;
  }

  ShellScript read() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '\\') {
        continued = at + 2 >= text.length() && Lines.end(text, at) == at + 1;
        at += text.startsWith("\r\n", at + 1) ? 3 : 2;
      } else if (c == '$') {
        readDollar();
      } else if (c == '`' || c == '"') {
        toggle(String.valueOf(c));
      } else if (isIn(QUOTE) || isIn(EXPANSION)) {
        closeIf(c == '}', EXPANSION);
        at++;
      } else {
        readCode(c);
      }
    }
    pending.forEach(each -> open.push(each.delimiter()));
    if (continued || (chained && startsCommand)) {
      open.push(":");
    }
    String closers = open.stream().map(closer -> closer + "\n").collect(Collectors.joining());
    return new ShellScript(commands, variables, singleQuoted, hereDocuments, closers);
  }

  private void readCode(char c) {
    switch (c) {
      case ' ', '\t', '\uFEFF' -> at++;
      case '\n', '\r' -> {
        at = Lines.next(text, at);
        startsCommand = true;
        pending.forEach(this::readBody);
        pending.clear();
      }
      case '\'' -> readSingleQuoted();
      case ';', '&', '|' -> {
        boolean redirects = text.startsWith(">&", at - 1) || text.startsWith("&>", at);
        startsCommand = !redirects;
        chained = c == '|' || text.startsWith("&&", at - 1);
        at++;
      }
      case '(' -> readParenthesis();
      case ')' -> {
        startsCommand = isIn("esac") || text.startsWith("()", at - 1);
        closeIf(true, ")");
        at++;
      }
      case '<', '>' -> readRedirection();
      default -> {
        if (c == '#' && startsWord()) {
          at = Lines.end(text, at);
        } else {
          readWord();
        }
      }
    }
  }

  private boolean startsWord() {
    return at == 0 || " \t\r\n;&|(\uFEFF".indexOf(text.charAt(at - 1)) >= 0;
  }

  private void readWord() {
    int start = at;
    at = Skip.over(text, at + 1, c -> ENDS_WORD.indexOf(c) < 0);
    if (!startsCommand) {
      return;
    }
    String word = text.substring(start, at);
    commands.add(new Command(new Span(start, at), open.isEmpty() && !chained));
    chained = false;
    closeIf(true, word);
    if (COMPOUND.containsKey(word)) {
      open.push(COMPOUND.get(word));
    }
    boolean namesFunction = text.startsWith("function ", start - "function ".length());
    startsCommand = BEFORE_COMMAND.contains(word) || namesFunction;
  }

  private void readSingleQuoted() {
    boolean escapes = text.startsWith("$", at - 1);
    int start = at++;
    while (at < text.length() && text.charAt(at) != '\'') {
      at += escapes && text.charAt(at) == '\\' ? 2 : 1;
    }
    singleQuoted.add(new Span(start, at));
    if (at++ >= text.length()) {
      open.push("'");
    }
    startsCommand = false;
  }

  private void readDollar() {
    at++;
    startsCommand = false;
    if (text.startsWith("(", at)) {
      readParenthesis();
      return;
    }
    if (text.startsWith("{", at)) {
      open.push(EXPANSION);
      at++;
    }
    int start = at;
    at = Skip.over(text, at, c -> Character.isLetterOrDigit(c) || c == '_');
    if (at > start) {
      variables.add(new Span(start, at));
    }
  }

  private void readParenthesis() {
    if (!text.startsWith("((", at)) {
      open.push(")");
      startsCommand = !text.startsWith("=", at - 1);
      at++;
      return;
    }
    // In arithmetic, two angle brackets are a shift.
    int depth = 0;
    do {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
      at++;
    } while (depth > 0 && at < text.length());
    if (depth > 0) {
      open.push(")".repeat(depth));
    }
    chained = false;
  }

  private void readRedirection() {
    if (text.startsWith("<<<", at) || !text.startsWith("<<", at)) {
      at += text.startsWith("<<<", at) ? 3 : 1;
      return;
    }
    boolean stripsTabs = text.startsWith("-", at + 2);
    int start = Lines.afterBlanks(text, at + (stripsTabs ? 3 : 2));
    at = Skip.over(text, start, c -> " \t\r\n;&|<>()".indexOf(c) < 0);
    String word = text.substring(start, at);
    String delimiter = StringUtils.replaceChars(word, "'\"\\", "");
    if (!delimiter.isEmpty()) {
      pending.add(new HereDocument(delimiter, delimiter.equals(word), stripsTabs, Span.at(at)));
    }
  }

  private void readBody(HereDocument announced) {
    int start = at;
    while (at < text.length() && !isLastLine(announced)) {
      at = Lines.next(text, at);
    }
    if (at == text.length()) {
      open.push(announced.delimiter());
    }
    hereDocuments.add(
        new HereDocument(
            announced.delimiter(),
            announced.expands(),
            announced.stripsTabs(),
            new Span(start, at)));
    at = Lines.next(text, at);
  }

  private boolean isLastLine(HereDocument document) {
    int start = document.stripsTabs() ? Skip.over(text, at, "\t") : at;
    return text.startsWith(document.delimiter(), start)
        && Lines.end(text, start) == start + document.delimiter().length();
  }

  private void toggle(String quote) {
    startsCommand = !isIn(quote) && !quote.equals(QUOTE);
    if (isIn(quote)) {
      open.pop();
    } else {
      open.push(quote);
    }
    at++;
  }

  private boolean isIn(String closer) {
    return closer.equals(open.peek());
  }

  private void closeIf(boolean condition, String closer) {
    if (condition && isIn(closer)) {
      open.pop();
    }
  }
}
