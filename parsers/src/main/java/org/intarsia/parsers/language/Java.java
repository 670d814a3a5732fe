package org.intarsia.parsers.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** The profile of Java. Loose members get a class, and loose statements a method in it. */
final class Java extends CompiledProfile {
  private static final Set<String> TYPES = Tokens.setOf("class interface enum record");
  private static final Set<String> OF_MEMBERS =
      Tokens.setOf("private protected static default native transient volatile");
  private static final Set<String> BEFORE_VALUE =
      Tokens.setOf("return new throw else assert case yield do instanceof throws import package");
  private static final String CLASS = "class Example {\n";
  private static final List<Fragment> FRAGMENTS =
      List.of(
          Fragment.of("\\.\\w", CLASS + "Object example = x\n", "\n;}\n"),
          Fragment.of("(?:case|default)\\b", CLASS + "{ switch (x) {\n", "\n}}}\n"),
          Fragment.of("@", CLASS, "\nvoid example() {}}\n"),
          Fragment.of(CLASS + "Object example =\n", "\n;}\n"));

  Java() {
    super(
        "java | java",
        FRAGMENTS,
        new Syntax(
            Syntax.LINE_COMMENT,
            Syntax.BLOCK_COMMENT,
            Syntax.TEXT_BLOCK,
            Syntax.QUOTES,
            Syntax.APOSTROPHES),
        Trait.FOLDER_IS_PACKAGE,
        Trait.REPAIRABLE);
  }

  /** A module's declaration parses only in a file that is named for it. */
  @Override
  public boolean mayBeOtherText(String text) {
    Tokens tokens = tokens(text);
    return super.mayBeOtherText(text)
        || (tokens.get(0).isAny("module", "open", "requires", "opens", "exports", "provides")
            && tokens.get(1).is(Kind.WORD));
  }

  @Override
  Level levelOf(Tokens tokens, int first, int end) {
    if (tokens.get(first).isAny("package", "import")) {
      return Level.HEAD;
    }
    boolean needsClass = false;
    boolean isMember = false;
    for (int i = first; i < end && !tokens.get(i).isAny("=", "{"); i = tokens.after(i)) {
      Token token = tokens.get(i);
      if (token.isIn(TYPES) && tokens.get(i + 1).is(Kind.WORD)) {
        return needsClass ? Level.MEMBER : Level.TOP;
      }
      needsClass |= token.isIn(OF_MEMBERS);
      isMember |= token.isAny("public", "@") || (tokens.get(i + 1).is("(") && declares(tokens, i));
    }
    return needsClass || isMember ? Level.MEMBER : Level.STATEMENT;
  }

  /** The last semicolon may be left out, as in JShell. */
  @Override
  Framing frame(Tokens tokens, List<Piece> pieces) {
    if (!has(Level.MEMBER, pieces) && !has(Level.STATEMENT, pieces)) {
      return Framing.AS_WRITTEN;
    }
    boolean isTaken = tokens.any(i -> tokens.get(i).is("Example"));
    Framing methods =
        inFunctions(
            pieces, run -> "void example%s() throws Throwable {\n".formatted(run == 0 ? "" : run));
    int start = bodyStart(tokens, pieces);
    List<Edit> edits = new ArrayList<>(methods.edits());
    edits.add(0, new Edit(start, start, isTaken ? "class Example_ {\n" : CLASS));
    String end = tokens.last().isAny(";", "}", "...") ? "" : "\n;";
    return new Framing("", end + methods.after() + "\n}\n", edits);
  }

  @Override
  public Map<String, String> imports(Tokens tokens) {
    Map<String, String> imports = new LinkedHashMap<>();
    for (int i = 0; i < tokens.size(); i = tokens.after(i)) {
      if (tokens.get(i).is("import")) {
        int name = tokens.get(i + 1).is("static") ? i + 2 : i + 1;
        while (tokens.get(name + 1).is(".")) {
          name += 2;
        }
        if (tokens.get(name).is(Kind.WORD) && tokens.get(name + 1).is(";")) {
          imports.put(
              tokens.get(name).text(),
              tokens.source().substring(tokens.get(i).start(), tokens.get(name + 1).end()));
        }
      }
    }
    return imports;
  }

  /** A name follows its type. */
  @Override
  public boolean declares(Tokens tokens, int index) {
    Token before = tokens.get(index - 1);
    boolean endsTypeArguments =
        before.is(">")
            && !tokens.get(index - 2).is("-")
            && before.start() == tokens.get(index - 2).end()
            && before.end() < tokens.get(index).start();
    return tokens.get(index).is(Kind.WORD)
        && (before.isIn(TYPES)
            || (tokens.get(index + 1).isAny("(", "=", ";", ",", ")", ":")
                && !tokens.get(index).isAny("if", "while", "for", "switch")
                && ((before.is(Kind.WORD) && !before.isIn(BEFORE_VALUE))
                    || tokens.are(index - 2, "[", "]")
                    || endsTypeArguments)));
  }
}
