package org.intarsia.parsers.language;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.language.Profile.Trait;
import org.intarsia.parsers.language.Scan.Declaration;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** The profiles of C and C++. An instance finds what one block declares and uses. */
final class CFamily {
  private static final Set<String> TAGS = Tokens.setOf("struct union enum class");
  private static final Set<String> AFTER_NAME = Tokens.setOf("( = ; , [ {");
  private static final Set<String> IN_TYPE = Tokens.setOf("* & > } ,");
  private static final Set<String> STATEMENTS =
      Tokens.setOf("if for while do switch return try delete throw");
  private static final Set<String> AFTER_OPERAND = Tokens.setOf("= . - + [");
  private static final Set<String> NOT_NAMES =
      Tokens.setOf("const override final noexcept operator namespace else");
  private static final Framing STATEMENTS_ONLY =
      Framing.inside("int " + Profile.MARK + "0(void) {\n", "}\n");

  private final Tokens tokens;
  private final Scan scan;
  private boolean hasStatement;
  private boolean needsTopLevel;

  private CFamily(Tokens tokens) {
    this.tokens = tokens;
    scan = new Scan(tokens);
  }

  static Profile profile(String names) {
    Syntax syntax =
        new Syntax(
            Syntax.LINE_COMMENT,
            Syntax.BLOCK_COMMENT,
            Syntax.raw("(?:u8|[LuU])?R\"([^\\s()\\\\]{0,16}+)\\(", ")$1\""),
            Syntax.QUOTES,
            Syntax.APOSTROPHES);
    return new Profile(names, syntax, Trait.SHARED) {
      @Override
      public Scan scan(String text) {
        return new CFamily(tokens(text)).read();
      }

      @Override
      public String referencesTo(List<String> files) {
        return files.stream()
            .map(file -> "#include \"" + file + "\"\n")
            .collect(Collectors.joining());
      }

      /** Statements stand beside what needs the top of a file. */
      @Override
      public boolean mayBeOtherText(String text) {
        CFamily block = new CFamily(tokens(text));
        block.read();
        return block.hasStatement && block.needsTopLevel;
      }
    };
  }

  private Scan read() {
    readTopLevel();
    readMentions();
    if (hasStatement && !needsTopLevel) {
      scan.framedAs(STATEMENTS_ONLY);
    }
    return scan;
  }

  private void readTopLevel() {
    boolean starts = true;
    boolean inValue = false;
    for (int i = 0; i < tokens.size(); i = tokens.after(i)) {
      Token token = tokens.get(i);
      if (token.is("#") && token.startsLine()) {
        i = readDirective(i);
        continue;
      }
      hasStatement |= starts && isStatement(i);
      needsTopLevel |= token.is("{") && tokens.get(i - 1).is(")") && !hasStatement;
      if (token.is("using") && tokens.get(i + 1).is("namespace")) {
        scan.markAmbient();
      } else if (token.is(Kind.WORD) && !starts && !inValue && isDeclared(i)) {
        scan.declare(token.text(), Declaration.LEXICAL);
      } else if (token.is("{") && (tokens.get(i - 1).is("enum") || tokens.get(i - 2).is("enum"))) {
        readEnumerators(i);
      }
      starts = token.is(";") || (token.is("{") && tokens.get(i - 1).is(")"));
      inValue = !starts && !token.is(",") && (inValue || token.is("="));
    }
    Token last = tokens.last();
    if (!starts && !last.is("}")) {
      scan.leaveOpen(new Edit(tokens.source().length(), tokens.source().length(), ";"));
    }
  }

  /** Returns the last token of the line. */
  private int readDirective(int start) {
    if (tokens.get(start + 1).is("define")) {
      scan.declare(tokens.get(start + 2).text(), Declaration.LEXICAL);
    } else if (tokens.get(start + 1).is("include")) {
      needsTopLevel = true;
      scan.markAmbient();
    }
    int last = start;
    while (last + 1 < tokens.size()
        && (!tokens.get(last + 1).startsLine() || tokens.get(last).is("\\"))) {
      last++;
    }
    return last;
  }

  private void readEnumerators(int brace) {
    for (int i = brace + 1; i < tokens.after(brace); i++) {
      if (tokens.get(i).is(Kind.WORD) && (i == brace + 1 || tokens.get(i - 1).is(","))) {
        scan.declare(tokens.get(i).text(), Declaration.LEXICAL);
      }
    }
  }

  private boolean isStatement(int start) {
    int name = start;
    while (tokens.are(name + 1, ":", ":")) {
      name += 3;
    }
    Token next = tokens.get(name + 1);
    boolean calls = next.is("(") && tokens.get(tokens.after(name + 1)).is(";");
    boolean streams = next.is("<") && tokens.get(name + 2).is("<");
    return tokens.get(start).isIn(STATEMENTS)
        || (tokens.get(name).is(Kind.WORD) && (calls || streams || next.isIn(AFTER_OPERAND)));
  }

  private boolean isDeclared(int index) {
    Token before = tokens.get(index - 1);
    Token after = tokens.get(index + 1);
    if (tokens.get(index).isIn(NOT_NAMES)
        || tokens.get(index).isIn(TAGS)
        || before.is("namespace")) {
      return false;
    }
    if (before.isIn(TAGS)) {
      if (after.is(";")) {
        scan.declare(tokens.get(index).text(), Declaration.PROMISED);
      }
      return after.isAny("{", ":");
    }
    // A prototype may be repeated, and its definition is the same function.
    boolean isPrototype =
        (after.is("(") && tokens.get(tokens.after(index + 1)).is(";"))
            || (after.is(";") && tokens.get(index - 2).is("extern"));
    boolean declares = (before.is(Kind.WORD) || before.isIn(IN_TYPE)) && after.isIn(AFTER_NAME);
    if (declares && isPrototype) {
      scan.declare(tokens.get(index).text(), Declaration.PROMISED);
    }
    return declares && !isPrototype;
  }

  private void readMentions() {
    for (int i = 0; i < tokens.size(); i++) {
      Token before = tokens.get(i - 1);
      int parent = tokens.parent(i);
      boolean isAccess = before.is(".") || (before.is(">") && tokens.get(i - 2).is("-"));
      boolean isField =
          (tokens.get(parent - 1).isIn(TAGS) || tokens.get(parent - 2).isIn(TAGS))
              && tokens.get(parent).is("{")
              && !tokens.get(parent - 1).is("enum")
              && !tokens.get(parent - 2).is("enum")
              && !tokens.get(i).is(tokens.get(parent - 1).text())
              && tokens.get(i + 1).isIn(AFTER_NAME);
      if (tokens.get(i).is(Kind.WORD) && !isAccess && !isField) {
        scan.mention(tokens.get(i), "");
      }
    }
  }
}
