package org.intarsia.parsers.language;

import static org.intarsia.parsers.language.Profile.Trait.SHARED;
import static org.intarsia.parsers.language.Syntax.APOSTROPHES;
import static org.intarsia.parsers.language.Syntax.BLOCK_COMMENT;
import static org.intarsia.parsers.language.Syntax.HASH_COMMENT;
import static org.intarsia.parsers.language.Syntax.LINE_COMMENT;
import static org.intarsia.parsers.language.Syntax.NESTED_COMMENT;
import static org.intarsia.parsers.language.Syntax.Option.NESTS;
import static org.intarsia.parsers.language.Syntax.Option.ONE_LINE;
import static org.intarsia.parsers.language.Syntax.QUOTES;
import static org.intarsia.parsers.language.Syntax.TEXT_BLOCK;
import static org.intarsia.parsers.language.Syntax.comment;
import static org.intarsia.parsers.language.Syntax.lineComment;
import static org.intarsia.parsers.language.Syntax.raw;
import static org.intarsia.parsers.language.Syntax.string;

import java.util.List;
import org.intarsia.parsers.language.Profile.Trait;
import org.intarsia.parsers.language.Syntax.Form;

/**
 * The list of languages that are known without any config. A new language is one more entry here: a
 * {@link Profile} that is written in place, or that of a class of its own.
 */
final class BuiltInLanguages {
  /** One character, where an apostrophe may also be a prime, a lifetime or a symbol. */
  static final Form CHARACTER = raw("(?<![\\w')\\]])b?'(?:\\\\.[^'\\n]{0,9}+|[^\\\\'\\n])'", "");

  /** A regular expression between slashes, where no operand comes before to make it a division. */
  private static final Form SLASHES =
      raw("/(?!/)(?<=[=(,~!|&] ?/|(?:if|when|split|unless) /)(?:[^/\\\\\\n]|\\\\.)++/", "");

  /** More quotes may stand just before the three that close it. */
  private static final Form RAW_TEXT_BLOCK =
      raw("\"\"\"(?<body>)(?:[^\"]|\"(?!\"\"(?!\")))*+", "\"\"\"").interpolating("${");

  private static final Form TRIPLE_QUOTES = string("('''|\"\"\")", "$1");
  private static final Form HERE_DOCUMENT =
      raw("<<[~-]?['\"]?([A-Z_]\\w*+)['\"]?", "$1", Syntax.Option.HERE_DOCUMENT)
          .interpolating("#{");

  static final List<Profile> ALL =
      List.of(
          JavaScript.JAVASCRIPT,
          JavaScript.JSX,
          JavaScript.TYPESCRIPT,
          JavaScript.TSX,
          Python.PROFILE,
          new Shell(),
          new Sql(),
          new GraphQl(),
          new Yaml(),
          new Toml(),
          Json.JSON,
          Json.JSONC,
          Json.JSON5,
          Css.CSS,
          Css.SCSS,
          Css.LESS,
          Css.POSTCSS,
          CFamily.profile("c | c h"),
          CFamily.profile("cpp | cpp cc cxx hpp hh hxx | c++ rcpp"),
          Markup.profile("html | html htm xhtml", Trait.TEMPLATED),
          Markup.profile("svelte | svelte"),
          Markup.profile("vue | vue"),
          Markup.profile("astro | astro"),
          new R(),
          new Lua(),
          new Profile(
              "julia | jl",
              new Syntax(
                  comment("#=", "=#", NESTS),
                  HASH_COMMENT,
                  string("(\"\"\"|[\"`])", "$1").interpolating("$("),
                  CHARACTER),
              SHARED),
          new Profile(
              "ruby | rb rake gemspec | | gemfile rakefile",
              new Syntax(
                  comment("^=begin\\b", "\n=end"),
                  HASH_COMMENT,
                  HERE_DOCUMENT,
                  SLASHES,
                  string("%(?:[qQwWiIrx]|(?<=[=(,] ?%))([(\\[{<|!/])", "$1", NESTS),
                  string("(?<!\\$)([\"`])", "$1").interpolating("#{"),
                  string("(?<!\\$)'", "'")),
              SHARED),
          new Profile(
              "perl | pl pm",
              new Syntax(
                  comment("^=[a-z]", "\n=cut"),
                  lineComment("(?<!\\$)#"),
                  HERE_DOCUMENT,
                  SLASHES,
                  string("(?<![%@&>-])(?:q[qwr]?|m)([(\\[{<|!/])", "$1", NESTS),
                  string("(?<![%@&>-])(?:s|tr|y)/(?:[^/\\\\\\n]|\\\\.)*+/", "/"),
                  string("(?<!\\$)(['\"`])", "$1")),
              SHARED),
          new Profile(
              "powershell | ps1 psm1 | pwsh posh",
              new Syntax(
                  comment("<#", "#>"),
                  HASH_COMMENT,
                  raw("@(['\"])$", "\n$1@"),
                  raw("'(?:[^']|'')*+", "'"),
                  raw("\"(?:[^\"`]|`[\\s\\S]|\"\")*+", "\""),
                  raw("`\\S", "")),
              SHARED),
          new Profile(
              "fish | fish",
              new Syntax(lineComment("(?<![^\\s;])#"), string("(['\"])", "$1"), raw("\\\\\\S", "")),
              SHARED),
          new Profile(
              "elixir | exs ex",
              new Syntax(
                  HASH_COMMENT,
                  string("~(?:[a-z]|[A-Z]++)(\"\"\"|'''|[(\\[{<|/'\"])", "$1"),
                  string("(\"\"\"|'''|['\"])", "$1").interpolating("#{"),
                  raw("(?<!\\w)\\?\\\\?\\S", "")),
              SHARED),
          new Profile(
              "clojure | clj cljs cljc",
              new Syntax(lineComment(";"), string("\"", "\""), raw("\\\\\\S", "")),
              SHARED),
          new Profile(
              "haskell | hs",
              new Syntax(
                  comment("\\{-", "-}", NESTS),
                  lineComment("(?<![!#$%&*+./<=>?@^|~:-])--++(?![!#$%&*+./<=>?@^|~:])"),
                  QUOTES,
                  CHARACTER),
              SHARED),
          new Profile(
              "groovy | groovy gradle",
              new Syntax(
                  LINE_COMMENT,
                  BLOCK_COMMENT,
                  TRIPLE_QUOTES,
                  QUOTES.interpolating("${"),
                  string("'", "'", ONE_LINE),
                  raw("\\$/", "/$"),
                  SLASHES),
              SHARED),
          new Profile(
              "swift | swift",
              new Syntax(
                  LINE_COMMENT,
                  NESTED_COMMENT,
                  raw("(?<!#)(#++)(\"\"\"|\")", "$2$1"),
                  TEXT_BLOCK,
                  QUOTES.interpolating("\\(")),
              SHARED),
          new Profile(
              "coffeescript | coffee",
              new Syntax(
                  comment("###(?!#)", "###"),
                  HASH_COMMENT,
                  TRIPLE_QUOTES,
                  string("\"", "\"").interpolating("#{"),
                  string("(['`]|///)", "$1"),
                  SLASHES),
              SHARED),
          new Profile("ocaml | ml", SHARED),
          new Profile("fsharp | fsx fs | f#", SHARED),
          new Profile("math | math | katex mathjax", SHARED) {
            /** Dots on a line of their own leave nothing out of a formula. */
            @Override
            public Scan scan(String text) {
              return new Scan();
            }
          },
          // In these languages a block is usually a whole program, so it is not shared.
          new Go(),
          new Rust(),
          new Java(),
          new Profile(
              "kotlin | kt kts",
              new Syntax(
                  LINE_COMMENT,
                  NESTED_COMMENT,
                  RAW_TEXT_BLOCK,
                  QUOTES.interpolating("${"),
                  APOSTROPHES,
                  raw("`", "`", ONE_LINE))),
          new Profile(
              "scala | scala sc",
              new Syntax(
                  LINE_COMMENT,
                  NESTED_COMMENT,
                  RAW_TEXT_BLOCK,
                  string("[sf]\"(?!\"\")", "\"", ONE_LINE).interpolating("${"),
                  QUOTES,
                  CHARACTER,
                  raw("`", "`", ONE_LINE))),
          new Profile(
              "csharp | cs | c#",
              new Syntax(
                  LINE_COMMENT,
                  BLOCK_COMMENT,
                  raw("\\$\\$(\"{3,}+)", "$1").interpolating("{{"),
                  raw("\\$(\"{3,}+)", "$1").interpolating("{"),
                  raw("\\$*+(\"{3,}+)", "$1"),
                  raw("(?:\\$@|@\\$)\"(?<body>)(?:[^\"]|\"\")*+", "\"", Syntax.Option.DOUBLES)
                      .interpolating("{"),
                  raw("@\"(?<body>)(?:[^\"]|\"\")*+", "\"", Syntax.Option.DOUBLES),
                  string("\\$\"", "\"", ONE_LINE).interpolating("{"),
                  QUOTES,
                  APOSTROPHES)),
          new Profile(
              "dart | dart",
              new Syntax(
                  LINE_COMMENT,
                  NESTED_COMMENT,
                  raw("r(\"\"\"|'''|['\"])", "$1"),
                  TRIPLE_QUOTES,
                  string("(['\"])", "$1", ONE_LINE).interpolating("${"))),
          new Profile(
              "zig | zig", new Syntax(LINE_COMMENT, raw("\\\\\\\\.*+", ""), QUOTES, APOSTROPHES)),
          new Profile(
              "elm | elm",
              new Syntax(
                  comment("\\{-", "-}", NESTS), lineComment("--"), TEXT_BLOCK, QUOTES, CHARACTER)),
          new Php(),
          new Profile(
              "jinja | jinja j2 jinja2 njk | django htmldjango django-html jinja-html html+jinja html+django nunjucks"),
          new Profile("twig | twig"),
          new Profile("liquid | liquid"),
          new Profile("erb | erb | eruby html+erb"),
          new Profile("helm | helm"),
          new Profile("blade | blade") {
            @Override
            boolean ownsFile(String directory, String name) {
              return name.endsWith(".blade.php");
            }
          },
          new Profile("erlang | erl"),
          new Profile("objective-c | m | objc objectivec"),
          new Profile("bat | bat cmd | batch"),
          new Profile("sass | sass"),
          new Profile("xml | xml svg xsd xsl"),
          new Profile("jsonl | jsonl ndjson"),
          new Profile("ini | ini cfg | dosini"),
          new Profile("proto | proto | protobuf"),
          new Profile("terraform | tf tfvars"),
          new Profile("nix | nix"),
          new Profile(
              "dockerfile | dockerfile | docker containerfile | dockerfile containerfile",
              Trait.TEMPLATED) {
            @Override
            boolean ownsFile(String directory, String name) {
              return super.ownsFile(directory, name)
                  || (name.startsWith("dockerfile.") && !name.endsWith(".md"));
            }
          },
          new Profile("makefile | mk | make | makefile gnumakefile"),
          new Profile("cmake | cmake | | cmakelists.txt"),
          new Profile("diff | diff patch", Trait.NOT_CODE),
          new Profile("latex | tex"),
          new Profile("bibtex | bib"),
          new Profile("typst | typ"),
          new Profile(
              "markdown | md markdown mdown mkd | gfm commonmark myst",
              Trait.PROSE,
              Trait.SHOWS_EXAMPLES,
              Trait.NOT_CODE),
          new Profile(
              "restructuredtext | rst rest", Trait.PROSE, Trait.SHOWS_EXAMPLES, Trait.NOT_CODE),
          new Profile("jupyter | ipynb", Trait.NOT_CODE),
          new Profile(
              "asciidoc | adoc asciidoc", Trait.PROSE, Trait.SHOWS_EXAMPLES, Trait.NOT_CODE),
          new Profile("org | org", Trait.PROSE, Trait.SHOWS_EXAMPLES, Trait.NOT_CODE),
          new Profile("mdx | mdx", Trait.PROSE, Trait.SHOWS_EXAMPLES),
          new Profile("quarto | qmd", Trait.PROSE),
          new Profile("rmd | rmd | rmarkdown", Trait.PROSE),
          new Profile("sveltex | sveltex"),
          new Profile("mdsvex | svx"));

  private BuiltInLanguages() {}
}
