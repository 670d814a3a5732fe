package org.intarsia.parsers.language;

import java.util.Optional;
import java.util.Set;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** The profiles of JSON and its dialects. Documentation puts comments into all of them. */
class Json extends Profile {
  /** Two slashes after a colon are an address that lacks its quotes. */
  private static final Syntax SYNTAX =
      new Syntax(
          Syntax.lineComment("(?<!:)//"),
          Syntax.BLOCK_COMMENT,
          Syntax.TEXT_BLOCK,
          Syntax.QUOTES,
          Syntax.APOSTROPHES,
          Syntax.string("`", "`"));

  private static final Trait[] TRAITS = {
    Trait.TEMPLATED, Trait.DIGIT_STAND_IN, Trait.SCHEMA_BY_FILE_NAME
  };

  static final Profile JSON =
      new Json("json | json webmanifest geojson", TRAITS) {
        @Override
        public Optional<String> dialect() {
          return Optional.of("jsonc");
        }

        /** The code is that of "Comments are not permitted in JSON". */
        @Override
        public void allowForDocumentation(Region.Builder region) {
          region.ignoringDiagnostics(Set.of("521"));
        }
      };

  static final Profile JSONC =
      new Json(
          "jsonc | jsonc code-workspace code-snippets | | .eslintrc .eslintrc.json .babelrc"
              + " .babelrc.json .swcrc .jshintrc devcontainer.json .devcontainer.json deno.json"
              + " typedoc.json",
          TRAITS) {
        @Override
        boolean ownsFile(String directory, String name) {
          boolean allowsComments =
              name.startsWith("tsconfig")
                  || name.startsWith("jsconfig")
                  || directory.equals(".vscode");
          return super.ownsFile(directory, name) || (allowsComments && name.endsWith(".json"));
        }
      };

  static final Profile JSON5 = new Json("json5 | json5", Trait.TEMPLATED);

  private Json(String names, Trait... traits) {
    super(names, SYNTAX, traits);
  }

  @Override
  void readLexemes(Lexemes into) {
    JavaScript.TYPESCRIPT.readLexemes(into);
  }

  @Override
  public Scan scan(String text) {
    Tokens tokens = tokens(text);
    Scan scan = new Scan(tokens);
    boolean severalValues =
        tokens.get(0).is(Kind.OPEN) && tokens.get(tokens.after(0)).is(Kind.OPEN);
    boolean isScript = tokens.get(0).is(Kind.WORD) && tokens.size() > 1;
    boolean holdsBlank = tokens.any(i -> tokens.get(i).isAny("...", "…", "<"));
    if (severalValues || isScript || holdsBlank) {
      scan.framedAs(Framing.SKETCH);
    } else if (tokens.get(0).is(Kind.STRING) && tokens.get(1).is(":")) {
      boolean continues = tokens.last().is(",");
      scan.framedAs(Framing.inside("{\n", continues ? "\"\": 0}\n" : "}\n"));
    }
    return scan;
  }
}
