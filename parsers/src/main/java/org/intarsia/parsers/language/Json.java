package org.intarsia.parsers.language;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.lexing.Token;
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
    Trait.TEMPLATED, Trait.DIGIT_STAND_IN, Trait.REPAIRABLE, Trait.SCHEMA_BY_FILE_NAME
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
    if (tokens.get(0).is(Kind.STRING) && tokens.get(1).is(":")) {
      boolean continues = tokens.last().is(",");
      scan.framedAs(Framing.inside("{\n", continues ? "\"\": 0}\n" : "}\n"));
    }
    return scan;
  }

  /** A script, or several values, as in a log. */
  @Override
  public boolean mayBeOtherText(String text) {
    Tokens tokens = tokens(text);
    return (tokens.get(0).is(Kind.OPEN) && tokens.get(tokens.after(0)).is(Kind.OPEN))
        || (tokens.size() > 0 && "{[\"".indexOf(text.charAt(tokens.get(0).start())) < 0);
  }

  @Override
  public List<Fragment> fragments() {
    return List.of(Fragment.of("\"", "{\n", "\n}"), Fragment.of("[\n", "\n]"));
  }

  /** JSON allows no last comma, so one before the dots goes with them. */
  @Override
  public List<Edit> placeholders(String text) {
    Tokens tokens = tokens(text);
    return Placeholders.in(tokens, "1", i -> false).stream()
        .map(
            each -> {
              Token before = tokens.get(tokens.indexAt(each.start()) - 1);
              boolean isLast =
                  each.text().isEmpty()
                      && before.is(",")
                      && tokens.get(tokens.indexAt(each.end())).is(Token.Kind.CLOSE)
                      && !text.startsWith(",", each.end() - 1);
              return isLast ? new Edit(before.start(), each.end(), "") : each;
            })
        .toList();
  }
}
