package org.intarsia.parsers.language;

import org.intarsia.parsers.lexing.Tokens;

/** The profile of TOML. */
final class Toml extends Profile {
  Toml() {
    super(
        "toml | toml | | pipfile cargo.lock uv.lock",
        new Syntax(
            Syntax.HASH_COMMENT,
            Syntax.TEXT_BLOCK,
            Syntax.QUOTES,
            Syntax.raw("('{3})", "$1"),
            Syntax.raw("'", "'", Syntax.Option.ONE_LINE)),
        Trait.TEMPLATED,
        Trait.DIGIT_STAND_IN,
        Trait.SCHEMA_BY_FILE_NAME);
  }

  @Override
  public Scan scan(String text) {
    return CommonScope.scanText(text);
  }

  /** A line ends a value unless a bracket is open, and an array may end with a comma. */
  @Override
  void readLexemes(Lexemes into) {
    Tokens tokens = tokens(into.text());
    into.walk(
        tokens,
        i -> {
          if (!tokens.get(i).is(",") || !tokens.get(i + 1).is("]")) {
            into.add(tokens.get(i), tokens.startsLogicalLine(i) ? Lexeme.BREAK : Lexeme.FREE);
          }
        });
  }
}
