package org.intarsia.parsers.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.language.Scan.Declaration;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Scans one block of Python for the names that it declares and uses, and for signs that it is
 * unfinished or a {@linkplain Framing sketch}.
 */
final class PythonScope {
  private static final Set<String> EXITS = Tokens.setOf("exit quit _exit abort");
  private static final Set<String> BEFORE_PARAMETER = Tokens.setOf("( , *");
  private static final Set<String> BEFORE_VALUE = Tokens.setOf("( [ , = :");

  /** These can make a statement with no mark in it. */
  private static final Set<String> WORDS_ONLY =
      Tokens.setOf("import del global raise assert await print in is not and or if");

  private static final Set<String> COMPOUND =
      Tokens.setOf("if elif else for while with try except finally def class");
  private static final Pattern FORMATTED = Pattern.compile("(?i)r?[ft]");
  private static final Pattern PRINTED_OBJECT =
      Pattern.compile("<(?:class '|[\\w. ]{1,200}+(?<= at 0x[0-9a-fA-F]{1,16})>)");
  private static final Pattern FIELD = Pattern.compile("\\{([^{}]*+)}");
  private static final Pattern NAME = Pattern.compile("(?<![\\w.!:'\"])[\\p{L}_]\\w*+");

  /** A function or a class that the current line is in. */
  private record Suite(int column, boolean isClass, Set<String> parameters) {}

  /** An open level of indentation, and by how much it is too far right. */
  private record Indent(int column, int excess) {}

  private final Tokens tokens;
  private final Scan scan;
  private final Deque<Suite> suites = new ArrayDeque<>();
  private final Set<String> read = new HashSet<>();
  private final Deque<Indent> indents = new ArrayDeque<>(List.of(new Indent(0, 0)));
  private boolean sketch;
  private boolean followsDecorator;

  private PythonScope(Tokens tokens) {
    this.tokens = tokens;
    scan = new Scan(tokens);
  }

  static Scan scan(Tokens tokens) {
    PythonScope rules = new PythonScope(tokens);
    int start = 0;
    for (int i = 1; i <= tokens.size(); i++) {
      if (tokens.startsLogicalLine(i) || (tokens.get(i - 1).is(";") && tokens.isTopLevel(i))) {
        rules.readStatement(start, i);
        start = i;
      }
    }
    rules.readEnd();
    return rules.scan;
  }

  private void readEnd() {
    Token last = tokens.last();
    if (tokens.isBalanced() && last.isAny(":", "\\")) {
      scan.leaveOpen(new Edit(last.is(":") ? last.end() : last.start(), last.end(), " ..."));
    }
    boolean isIndented = tokens.size() > 0 && tokens.column(0) > 0;
    if (isIndented) {
      scan.editInContext(new Edit(0, 0, "if True:\n"));
    }
    if (sketch || isIndented || CommonScope.isNotMeantToRun(tokens)) {
      scan.framedAs(Framing.SKETCH);
    }
  }

  private void readStatement(int start, int end) {
    int column = tokens.get(start).startsLine() ? tokens.column(start) : Integer.MAX_VALUE;
    while (!suites.isEmpty() && suites.getFirst().column >= column) {
      suites.pop();
    }
    int excess = tokens.get(start).startsLine() && tokens.isBalanced() ? excessAt(column) : 0;
    if (excess > 0) {
      int at = tokens.get(start).start();
      scan.leaveOpen(new Edit(at - excess, at, ""));
    }
    int first = tokens.get(start).is("async") ? start + 1 : start;
    Token keyword = tokens.get(first);
    sketch |= (tokens.isBalanced() && isSketch(first, end)) || isPrintedDictionary(first);
    followsDecorator = keyword.is("@");
    if (keyword.isAny("import", "from")) {
      readImport(first, end);
    } else if (keyword.isAny("def", "class")) {
      readDefinition(first, end, column);
    } else {
      readPlain(first, end);
    }
    if (keyword.isIn(COMPOUND) && tokens.isBalanced()) {
      readHeader(start, end);
    }
    if (column == 0) {
      readEndOfFlow(first);
    }
  }

  /**
   * Tells by how much a line goes back too little to reach an open level. Ruff never recovers from
   * such a line, and would blame every later block.
   */
  private int excessAt(int column) {
    boolean wentBack = false;
    while (indents.getFirst().column > column) {
      indents.pop();
      wentBack = true;
    }
    Indent outer = indents.getFirst();
    if (outer.column < column) {
      indents.push(new Indent(column, wentBack ? column - outer.column + outer.excess : 0));
    }
    return indents.getFirst().excess;
  }

  /** A header without its colon would have the next block blamed for a missing body. */
  private void readHeader(int start, int end) {
    if (IntStream.range(start, end).noneMatch(i -> tokens.get(i).is(":") && tokens.isTopLevel(i))
        && !tokens.get(end - 1).is("\\")) {
      boolean hasBody = end < tokens.size() && tokens.column(end) > tokens.column(start);
      int at = tokens.get(end - 1).end();
      scan.leaveOpen(new Edit(at, at, hasBody ? ":" : ": ..."));
    }
  }

  /** A signature, a prompt, a fragment of a function, or a statement with parts left out. */
  private boolean isSketch(int first, int end) {
    Token keyword = tokens.get(first);
    boolean hasColon = false;
    for (int i = first; i < end; i++) {
      Token token = tokens.get(i);
      Token before = tokens.get(i - 1);
      boolean nested = !tokens.isTopLevel(i);
      hasColon |= token.is(":") && !nested;
      boolean elides =
          token.is("...")
              && nested
              && (before.is(",")
                  || token.startsLine()
                  || tokens.get(tokens.parent(i) - 2).is("def"))
              && !tokens.get(tokens.parent(i)).is("[");
      boolean standsForItems =
          token.is("...") && nested && token.startsLine() && tokens.get(i + 1).startsLine();
      if (elides
          || standsForItems
          || token.is("…")
          || (token.is("@") && before.isIn(BEFORE_VALUE) && !token.startsLine())
          || (token.is("/") && before.is("="))
          || (token.startsLine() && isForeignComment(i))
          || CommonScope.isDrawn(token)
          || (token.is("etc") && tokens.get(i + 1).is(".") && !tokens.get(i + 2).is(Kind.WORD))
          || (token.is("<") && (i == first || before.isIn(BEFORE_VALUE) || isPrintedObject(i)))
          || (token.is("->") && !keyword.is("def"))
          || (token.is("[") && tokens.get(i + 1).is(","))) {
        return true;
      }
    }
    return keyword.is(">")
        || (keyword.is("=") && (first == 0 || tokens.get(first + 1).is(">")))
        || (keyword.is("...")
            && tokens.get(first + 1).start() == keyword.end()
            && tokens.get(first + 1).text().startsWith("."))
        || (first == 0 && !keyword.isIn(COMPOUND) && isRowOfWords(end))
        || (keyword.is("...") && (tokens.column(end) > tokens.column(first) && end < tokens.size()))
        || (keyword.is("@") && tokens.get(end).is("..."))
        || (keyword.isAny("class", "with")
            && tokens.get(end - 1).is(":")
            && tokens.column(end) <= tokens.column(first))
        || (keyword.is("...") && end > first + 1 && tokens.get(first + 1).is(Kind.WORD))
        || isLeftToTheReader(first, end)
        || (keyword.is("@") && end == tokens.size())
        || (keyword.is("def") && isSignature(end, hasColon))
        || (suites.isEmpty() && keyword.isAny("return", "yield"));
  }

  /** A header that is alone and has no colon, or whose docstring is not indented. */
  private boolean isSignature(int end, boolean hasColon) {
    if (hasColon) {
      return tokens.get(end - 1).is(":")
          && tokens.get(end).is(Kind.STRING)
          && tokens.column(end) == 0
          && end + 1 == tokens.size();
    }
    return end == tokens.size() && (tokens.get(0).isAny("def", "async") || followsDecorator);
  }

  /** Output below the code that printed it, which is often cut short. */
  private boolean isPrintedDictionary(int first) {
    return first > 0 && tokens.get(first).is("{") && tokens.get(first + 1).is(Kind.STRING);
  }

  /** Two slashes where no operand comes before them. */
  private boolean isForeignComment(int index) {
    return tokens.source().startsWith("//", tokens.get(index).start())
        && (tokens.isTopLevel(index) || tokens.get(index - 1).isIn(BEFORE_VALUE));
  }

  /** As the head of a printed table is. */
  private boolean isRowOfWords(int end) {
    return end > 1
        && IntStream.range(0, end)
            .allMatch(i -> tokens.get(i).is(Kind.WORD) && !tokens.get(i).isIn(WORDS_ONLY));
  }

  /** As in {@code <Item object at 0x10>}. */
  private boolean isPrintedObject(int index) {
    return PRINTED_OBJECT
        .matcher(tokens.source())
        .region(tokens.get(index).start(), tokens.source().length())
        .lookingAt();
  }

  /** A body or a value that is only a comment, or a last header that is alone or decorated. */
  private boolean isLeftToTheReader(int first, int end) {
    Token last = tokens.get(end - 1);
    boolean lacksBody =
        last.is(":") && (end == tokens.size() || tokens.column(end) <= tokens.column(first));
    return (lacksBody && (first == 0 || followsDecorator) && end == tokens.size())
        || ((lacksBody || last.is("=")) && CommonScope.hasCommentAfter(tokens, end - 1));
  }

  private void readImport(int first, int end) {
    if (tokens.get(first + 1).is("__future__")) {
      scan.mustComeFirst(new Edit(tokens.get(first).start(), tokens.get(end - 1).end(), "pass"));
    }
    if (first == 0) {
      scan.markStartsWithImport();
    }
    int names = first;
    while (names < end && !tokens.get(names).is("import")) {
      names++;
    }
    for (int i = names + 1; i < end; i++) {
      Token token = tokens.get(i);
      if (token.is("*")) {
        scan.markAmbient();
      } else if (isName(i) && !tokens.get(i + 1).is("as")) {
        boolean bare = !tokens.get(i - 1).is("as") && !tokens.get(i + 1).is(".");
        scan.mention(token, bare ? token.text() + " as " : "");
        scan.imports(token.text());
        declare(token, Declaration.ASSIGNED);
      }
    }
  }

  private void readDefinition(int first, int end, int column) {
    boolean isClass = tokens.get(first).is("class");
    if (isName(first + 1) && !isInClass()) {
      scan.mention(tokens.get(first + 1), "");
      declare(tokens.get(first + 1), Declaration.DEFINED);
    }
    Set<String> parameters = new HashSet<>();
    for (int i = first + 2; i < end; i++) {
      if (!isClass && tokens.parent(i) == first + 2 && tokens.get(i - 1).isIn(BEFORE_PARAMETER)) {
        parameters.add(tokens.get(i).text());
      } else if (!parameters.contains(tokens.get(i).text())) {
        mention(i);
      }
    }
    suites.push(new Suite(column, isClass, parameters));
  }

  private void readPlain(int first, int end) {
    Token keyword = tokens.get(first);
    boolean annotated = isName(first) && tokens.get(first + 1).is(":") && first + 2 < end;
    int targetsEnd = annotated ? first + 1 : first;
    for (int i = first; i < end && !annotated && !tokens.get(i).is("lambda"); i = tokens.after(i)) {
      if (tokens.get(i).is("=")
          || (keyword.is("for") && tokens.get(i).is("in") && targetsEnd == first)) {
        targetsEnd = i;
      }
    }
    List<Token> targets = new ArrayList<>();
    for (int i = first; i < end; i++) {
      Token next = tokens.get(i + 1);
      boolean isTarget =
          (i < targetsEnd && !next.is(".") && !next.is(Kind.OPEN) && !isSubscript(i))
              || tokens.get(i - 1).is("as")
              || next.is(":=");
      if (!isTarget || !isName(i)) {
        mention(i);
      } else if (!isInClass()) {
        targets.add(tokens.get(i));
      }
    }
    for (Token target : targets) {
      if (!isParameter(target.text())) {
        scan.mention(target, "");
      }
      boolean updates = read.contains(target.text());
      declare(
          target,
          updates ? Declaration.UPDATED : annotated ? Declaration.DEFINED : Declaration.ASSIGNED);
    }
  }

  private boolean isSubscript(int index) {
    int parent = tokens.parent(index);
    return parent != Tokens.NONE
        && !tokens.get(parent).startsLine()
        && (isName(parent - 1)
            || tokens.get(parent - 2).is(".")
            || tokens.get(parent - 1).is(Kind.CLOSE));
  }

  private void readEndOfFlow(int first) {
    Token keyword = tokens.get(first);
    Token second = tokens.get(first + 1);
    int called = second.is(".") && keyword.isAny("sys", "os") ? first + 2 : first;
    if (keyword.is("raise")) {
      scan.endFlow(new Edit(keyword.start(), keyword.end(), "_ ="));
    } else if ((keyword.is("while") && second.is("True"))
        || (keyword.is("assert") && second.is("False"))) {
      scan.endFlow(new Edit(second.start(), second.end(), "input()"));
    } else if (tokens.get(called).isIn(EXITS) && tokens.get(called + 1).is("(")) {
      scan.endFlow(new Edit(keyword.start(), tokens.get(called).end(), "print"));
    }
  }

  private void declare(Token name, Declaration how) {
    if (suites.isEmpty()) {
      scan.declare(name.text(), how);
    }
  }

  private void mention(int index) {
    Token token = tokens.get(index);
    boolean isKeywordArgument = tokens.get(index + 1).is("=") && !tokens.isTopLevel(index);
    if (token.is(Kind.STRING)) {
      mentionFields(token);
    } else if (isName(index) && !isKeywordArgument) {
      mention(token.text(), token.start());
    }
  }

  private void mention(String name, int start) {
    if (!isParameter(name)) {
      scan.mention(name, start, "");
      if (suites.isEmpty()) {
        read.add(name);
      }
    }
  }

  private void mentionFields(Token string) {
    String text = tokens.source();
    if (FORMATTED.matcher(text).region(string.start(), string.end()).lookingAt()) {
      Matcher field = FIELD.matcher(text).region(string.start(), string.end());
      while (field.find()) {
        Matcher name = NAME.matcher(text).region(field.start(1), field.end(1));
        while (name.find()) {
          mention(name.group(), name.start());
        }
      }
    }
  }

  private boolean isName(int index) {
    Token token = tokens.get(index);
    return token.is(Kind.WORD)
        && !token.isIn(PythonLexer.KEYWORDS)
        && !tokens.get(index - 1).is(".");
  }

  private boolean isParameter(String name) {
    return suites.stream().anyMatch(suite -> suite.parameters.contains(name));
  }

  private boolean isInClass() {
    return !suites.isEmpty() && suites.getFirst().isClass;
  }
}
