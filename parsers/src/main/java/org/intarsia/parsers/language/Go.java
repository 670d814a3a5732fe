package org.intarsia.parsers.language;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** The profile of Go. A fragment gets a package clause, and its statements a function. */
public final class Go extends CompiledProfile {
  private static final String PACKAGE = "package example\n";
  private static final Pattern VERSION = Pattern.compile("[/.]v\\d++$");
  private static final List<Fragment> FRAGMENTS =
      List.of(
          Fragment.of("(?:case|default)\\b", PACKAGE + "func _() { switch {\n", "\n}}\n"),
          Fragment.keepingComma("[\\w\"]++ *+:(?!=)", PACKAGE + "var _ = x{\n", "\n}\n"),
          Fragment.of("\\w++[ \\t]++[\\w*\\[]", PACKAGE + "type _ struct {\n", "\n}\n"),
          Fragment.of("\\w++\\(", PACKAGE + "type _ interface {\n", "\n}\n"),
          Fragment.of("func\\b", PACKAGE + "type _ ", "\n"),
          Fragment.keepingComma("[\\w.&]++[({]", PACKAGE + "var _ = []any{\n", "\n}\n"));

  Go() {
    super(
        "go | go | golang",
        FRAGMENTS,
        new Syntax(
            Syntax.LINE_COMMENT,
            Syntax.BLOCK_COMMENT,
            Syntax.QUOTES,
            Syntax.APOSTROPHES,
            Syntax.raw("`", "`")),
        Trait.FOLDER_IS_PACKAGE,
        Trait.REPAIRABLE);
  }

  /** The name that a package has by convention, as {@code yaml} for {@code gopkg.in/yaml.v3}. */
  public static String nameOf(String importPath) {
    String path = VERSION.matcher(importPath).replaceFirst("");
    return path.substring(path.lastIndexOf('/') + 1).replaceAll("^go-|[.-]go$", "");
  }

  /** The lines of a {@code go.mod} are often labelled as Go. */
  @Override
  public boolean mayBeOtherText(String text) {
    Tokens tokens = tokens(text);
    return super.mayBeOtherText(text)
        || (tokens.get(0).isAny("module", "require", "replace")
            && tokens.get(1).start() > tokens.get(0).end()
            && !tokens.get(1).is(Kind.MARK));
  }

  @Override
  boolean endsBefore(Tokens tokens, int index) {
    Token last = tokens.get(index - 1);
    boolean isIncrement = tokens.are(index - 2, "+", "+") || tokens.are(index - 2, "-", "-");
    return last.is(";") || (tokens.get(index).startsLine() && (!last.is(Kind.MARK) || isIncrement));
  }

  @Override
  Level levelOf(Tokens tokens, int first, int end) {
    return switch (tokens.get(first).text()) {
      case "package" -> Level.HEAD;
      case "import", "type" -> Level.TOP;
      case "var", "const" -> Level.ANY;
      case "func" -> declaresFunction(tokens, first) ? Level.TOP : Level.STATEMENT;
      default -> Level.STATEMENT;
    };
  }

  private static boolean declaresFunction(Tokens tokens, int func) {
    int name = tokens.get(func + 1).is("(") ? tokens.after(func + 1) : func + 1;
    return tokens.get(name).is(Kind.WORD)
        && !tokens.get(name).is("func")
        && (name == func + 1 || tokens.get(name + 1).is("("));
  }

  /** A type without methods can stay among the statements, which then keep their variables. */
  @Override
  Framing frame(Tokens tokens, List<Piece> pieces) {
    boolean hasFunction = pieces.stream().anyMatch(each -> tokens.get(each.first()).is("func"));
    Framing functions =
        inFunctions(
            pieces.stream()
                .filter(each -> hasFunction || !tokens.get(each.first()).is("type"))
                .toList(),
            run -> "func _() {\n");
    return new Framing(
        has(Level.HEAD, pieces) ? "" : PACKAGE, functions.after(), functions.edits());
  }

  @Override
  public Map<String, String> imports(Tokens tokens) {
    Map<String, String> imports = new LinkedHashMap<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token path = tokens.get(i);
      boolean hasAlias =
          !path.startsLine() && tokens.get(i - 1).is(Kind.WORD) && !tokens.get(i - 1).is("import");
      int before = tokens.isTopLevel(i) ? i - (hasAlias ? 2 : 1) : tokens.parent(i) - 1;
      if (path.is(Kind.STRING) && tokens.get(before).is("import")) {
        String quoted = tokens.source().substring(path.start(), path.end());
        String alias = hasAlias ? tokens.get(i - 1).text() : "";
        imports.put(
            hasAlias ? alias : nameOf(StringUtils.strip(quoted, "\"`")),
            "import " + (alias + " " + quoted).strip());
      }
    }
    return imports;
  }

  @Override
  public boolean declares(Tokens tokens, int index) {
    int last = index;
    while (tokens.get(last + 1).is(",") && tokens.get(last + 2).is(Kind.WORD)) {
      last += 2;
    }
    Token before = tokens.get(index - 1);
    boolean isParameter =
        before.isAny("(", ",")
            && tokens.get(tokens.parent(index)).is("(")
            && (tokens.get(index + 1).is(Kind.WORD) || tokens.get(index + 1).is("*"));
    boolean isMethod =
        before.is(")")
            && tokens.get(tokens.partner(index - 1) - 1).is("func")
            && tokens.get(index + 1).is("(");
    return before.isAny("func", "type", "var", "const")
        || tokens.are(last + 1, ":", "=")
        || isParameter
        || isMethod;
  }
}
