package org.intarsia.parsers.language;

import java.util.BitSet;
import java.util.Set;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.language.Scan.Declaration;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** Scans one block of JavaScript or TypeScript for the names that it declares and uses. */
final class JavaScriptScope {
  private static final Set<String> VARIABLES = Tokens.setOf("const let var using");
  private static final Set<String> BEFORE_DECLARATION =
      Tokens.setOf("; } export default declare async abstract const await");
  private static final Set<String> BEFORE_OBJECT =
      Tokens.setOf("= ( [ , : ? || && ?? | & < { ${ ... return default const let var as satisfies");
  private static final Set<String> BEFORE_MEMBER =
      Tokens.setOf(
          "{ } , ; * async get set static readonly public private protected abstract override");
  private static final Set<String> AFTER_KEY = Tokens.setOf(": ( ? <");
  private static final Set<String> AFTER_SHORTHAND = Tokens.setOf(", } =");
  private static final Set<String> AFTER_VARIABLE = Tokens.setOf("= , ; :");
  private static final Set<String> WITH_MEMBERS = Tokens.setOf("class interface enum");
  private static final Set<String> KEYWORDS =
      Tokens.setOf(
          "const let var function class return if else for while new this import export from await"
              + " async true false null typeof of in as");

  private final Tokens tokens;
  private final Scan scan;

  /** The braces of classes, interfaces and enums. */
  private final BitSet bodies = new BitSet();

  private JavaScriptScope(Tokens tokens) {
    this.tokens = tokens;
    scan = new Scan(tokens);
  }

  static Scan scan(Tokens tokens) {
    JavaScriptScope rules = new JavaScriptScope(tokens);
    rules.read();
    if (JavaScriptFragments.isSketch(tokens, rules.bodies)) {
      rules.scan.framedAs(Framing.SKETCH);
    }
    return rules.scan;
  }

  private void read() {
    int awaitsBody = Integer.MIN_VALUE;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is("{") && tokens.parent(i) == awaitsBody) {
        bodies.set(i);
        awaitsBody = Integer.MIN_VALUE;
      }
      if (!token.is(Kind.WORD) || tokens.get(i - 1).isAny(".", "?.")) {
        continue;
      }
      if (token.isIn(WITH_MEMBERS)
          && (tokens.get(i + 1).is(Kind.WORD) || tokens.get(i + 1).is("{"))) {
        awaitsBody = tokens.parent(i);
      }
      if (tokens.isTopLevel(i) && startsStatement(i)) {
        if (token.is("import") && !tokens.get(i + 1).isAny("(", ".")) {
          i = readImport(i + 1);
          continue;
        }
        readStatement(i);
      }
      if (!token.isIn(KEYWORDS)) {
        mention(i);
      }
    }
  }

  private boolean startsStatement(int index) {
    Token before = tokens.get(index - 1);
    return before.isIn(BEFORE_DECLARATION) || (tokens.get(index).startsLine() && !before.is("="));
  }

  private void readStatement(int index) {
    Token first = tokens.get(index);
    Token second = tokens.get(index + 1);
    Token third = tokens.get(index + 2);
    switch (first.text()) {
      case "function" -> declare(second.is("*") ? third : second, Declaration.DEFINED);
      case "class", "enum" -> declare(second, Declaration.LEXICAL);
      case "interface", "namespace", "type" -> {
        if (!second.startsLine()) {
          declare(second, Declaration.DEFINED);
        }
      }
      case "export" -> {
        if (second.is("default")) {
          readDefaultExport(index);
        }
      }
      case "throw", "return" -> scan.endFlow(new Edit(first.start(), first.end(), "void"));
      case "while" -> endFlowIf(third.is("true"), third);
      case "process" -> endFlowIf(third.is("exit"), third);
      default -> {
        if (first.isIn(VARIABLES) && !second.is("enum")) {
          readVariables(index + 1);
        }
      }
    }
  }

  private void endFlowIf(boolean ends, Token culprit) {
    if (ends) {
      scan.endFlow(new Edit(culprit.start(), culprit.end(), "isNaN"));
    }
  }

  private void readDefaultExport(int index) {
    int value = tokens.get(index + 2).is("async") ? index + 3 : index + 2;
    Token name = tokens.get(value + 1);
    boolean declares =
        tokens.get(value).is(Kind.WORD)
            && name.is(Kind.WORD)
            && !name.is("extends")
            && !tokens.get(value).is("new");
    scan.declare("default", Declaration.DEFINED);
    scan.editInContext(
        new Edit(tokens.get(index).start(), tokens.get(index + 1).end(), declares ? "" : "void"));
  }

  /** Returns the last token of the clause that names what is imported. */
  private int readImport(int start) {
    if (start == 1) {
      scan.markStartsWithImport();
    }
    int i = start;
    for (; isInImportClause(i); i++) {
      Token token = tokens.get(i);
      Token next = tokens.get(i + 1);
      boolean isModifier = token.is("type") && !next.isAny(",", "}", "from");
      if (token.is(Kind.WORD) && !token.is("as") && !next.is("as") && !isModifier) {
        boolean bare = !tokens.isTopLevel(i) && !tokens.get(i - 1).is("as");
        scan.mention(token, bare ? token.text() + " as " : "");
        scan.imports(token.text());
        declare(token, Declaration.LEXICAL);
      }
    }
    return i - 1;
  }

  private boolean isInImportClause(int index) {
    Token token = tokens.get(index);
    if (token.is(Kind.WORD)) {
      return !tokens.isTopLevel(index) || !(token.is("from") || token.startsLine());
    }
    return token.isAny("{", "}") || token.isAny(",", "*");
  }

  private void readVariables(int start) {
    readPattern(start);
    int angles = 0;
    for (int i = tokens.after(start); i < tokens.size(); i = tokens.after(i)) {
      Token token = tokens.get(i);
      boolean continues = token.is(Kind.MARK) || tokens.get(i - 1).is(Kind.MARK);
      if (token.is(";") || token.isIn(VARIABLES) || (token.startsLine() && !continues)) {
        return;
      }
      angles = Math.max(0, angles + (token.is("<") ? 1 : token.is(">") ? -1 : 0));
      Token afterName = tokens.get(tokens.after(i + 1));
      if (token.is(",")
          && angles == 0
          && (afterName.isIn(AFTER_VARIABLE) || afterName.startsLine())) {
        readPattern(i + 1);
      }
    }
  }

  private void readPattern(int start) {
    declare(tokens.get(start), Declaration.LEXICAL);
    int end = tokens.after(start);
    for (int i = start + 1; i < end; i++) {
      if (tokens.get(i).is("=")) {
        int pattern = tokens.parent(i);
        while (i < end && tokens.parent(i) == pattern && !tokens.get(i).is(",")) {
          i = tokens.after(i);
        }
      } else if (!tokens.get(i + 1).is(":")) {
        declare(tokens.get(i), Declaration.LEXICAL);
      }
    }
  }

  private void declare(Token name, Declaration how) {
    if (name.is(Kind.WORD) && !name.isIn(KEYWORDS) && !name.is("extends")) {
      scan.declare(name.text(), how);
    }
  }

  private void mention(int index) {
    Token name = tokens.get(index);
    Token before = tokens.get(index - 1);
    Token after = tokens.get(index + 1);
    int parent = tokens.parent(index);
    boolean startsMember =
        tokens.get(parent).is("{")
            && (before.isIn(BEFORE_MEMBER) || (name.startsLine() && !before.is(Kind.MARK)));
    if (startsMember && (bodies.get(parent) || after.is(":"))) {
      return;
    }
    boolean inObject = startsMember && isObject(parent);
    if (!inObject || !after.isIn(AFTER_KEY)) {
      scan.mention(name, inObject && after.isIn(AFTER_SHORTHAND) ? name.text() + ": " : "");
    }
  }

  private boolean isObject(int brace) {
    return tokens.get(brace - 1).isIn(BEFORE_OBJECT) && !tokens.get(tokens.parent(brace)).is("<");
  }
}
