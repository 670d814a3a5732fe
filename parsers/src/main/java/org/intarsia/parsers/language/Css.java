package org.intarsia.parsers.language;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** The profiles of CSS, SCSS, Less and PostCSS. */
final class Css extends Profile {
  /** Two slashes in an unquoted {@code url(https://…)} start no comment. */
  private static final Syntax SYNTAX =
      new Syntax(
          Syntax.lineComment("//(?<!://|url\\(//)"),
          Syntax.BLOCK_COMMENT,
          Syntax.QUOTES,
          Syntax.APOSTROPHES,
          Syntax.string("`", "`"));

  static final Profile CSS = new Css("css | css", Trait.TEMPLATED);
  static final Profile SCSS = new Css("scss | scss", Trait.TEMPLATED);
  static final Profile LESS = new Css("less | less", Trait.TEMPLATED);
  static final Profile POSTCSS = new Css("postcss | pcss");

  private static final Pattern PREPROCESSED = Pattern.compile("(?<!\\S)(?:\\$\\w|//)");

  private Css(String names, Trait... traits) {
    super(names, SYNTAX, traits);
  }

  @Override
  Function<Span, String> standIns(String code, Region.Builder region) {
    return equals(POSTCSS) ? super.standIns(code, region) : new CssStandIns(code, region)::of;
  }

  @Override
  void readLexemes(Lexemes into) {
    new CssLexemes(into, !equals(CSS)).read();
  }

  @Override
  public Scan scan(String text) {
    Tokens tokens = tokens(text);
    Scan scan = new Scan(tokens);

    if (startsWithDeclaration(tokens)) {
      scan.framedAs(Framing.inside("x {\n", "}\n"));
    }
    return scan;
  }

  /** Variables and line comments are those of a preprocessor. */
  @Override
  public boolean mayBeOtherText(String text) {
    return equals(CSS) && PREPROCESSED.matcher(text).find();
  }

  @Override
  public List<Fragment> fragments() {
    return List.of(
        Fragment.of("x {\n", "\n}"),
        Fragment.of("[^{]*+$", "", " {}"),
        Fragment.of("[^{]*+$", "x { y:\n", "\n}"));
  }

  @Override
  public List<Edit> placeholders(String text) {
    return Placeholders.in(tokens(text), "x", i -> false);
  }

  private static boolean startsWithDeclaration(Tokens tokens) {
    Token first = tokens.get(0);
    boolean hasColon = false;
    for (int i = 0; i < tokens.size() && !tokens.get(i).is(";"); i++) {
      if (tokens.get(i).is("{")) {
        return false;
      }
      hasColon |= tokens.get(i).is(":");
    }
    return hasColon && (first.is("-") || (first.is(Kind.WORD) && !first.text().startsWith("$")));
  }
}
