package org.intarsia.parsers.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The languages that are known without any config. */
final class BuiltInLanguages {
  // Each row is: id | extensions | other labels.
  private static final String SHARED =
      """
      javascript      | js mjs cjs            | node es6 ecmascript
      javascriptreact | jsx                   | javascript.jsx js-jsx
      typescript      | ts mts cts            |
      typescriptreact | tsx                   | typescript.tsx
      python          | py pyi pyw            | python3 py3 ipython ipython3 pyodide
      shellscript     | sh bash zsh ksh       | shell shell-script dash
      c               | c h                   |
      cpp             | cpp cc cxx hpp hh hxx | c++ rcpp
      r               | r                     | rscript webr
      julia           | jl                    |
      ruby            | rb rake gemspec       |
      lua             | lua                   |
      perl            | pl pm                 |
      powershell      | ps1 psm1              | pwsh posh
      fish            | fish                  |
      elixir          | exs ex                |
      clojure         | clj cljs cljc         |
      ocaml           | ml                    |
      fsharp          | fsx fs                | f#
      haskell         | hs                    |
      groovy          | groovy gradle         |
      swift           | swift                 |
      coffeescript    | coffee                |
      math            | math                  | katex mathjax
      """;

  // Data, and languages in which a block is usually a whole program.
  private static final String ISOLATED =
      """
      go          | go              | golang
      rust        | rs              |
      java        | java            |
      kotlin      | kt kts          |
      scala       | scala sc        |
      csharp      | cs              | c#
      dart        | dart            |
      zig         | zig             |
      php         | php             |
      erlang      | erl             |
      objective-c | m               | objc objectivec
      bat         | bat cmd         | batch
      css         | css             |
      scss        | scss            |
      sass        | sass            |
      less        | less            |
      postcss     | pcss            |
      html        | html htm xhtml  |
      xml         | xml svg xsd xsl |
      svelte      | svelte          |
      vue         | vue             |
      astro       | astro           |
      json        | json webmanifest geojson |
      jsonc       | jsonc code-workspace code-snippets |
      json5       | json5           |
      jsonl       | jsonl ndjson    |
      yaml        | yaml yml        | dockercompose yaml.docker-compose github-actions-workflow
      toml        | toml            |
      ini         | ini cfg         | dosini
      sql         | sql             | mysql postgresql postgres pgsql sqlite
      graphql     | graphql gql     |
      proto       | proto           | protobuf
      terraform   | tf tfvars       |
      nix         | nix             |
      dockerfile  | dockerfile      | docker containerfile
      makefile    | mk              | make
      cmake       | cmake           |
      diff        | diff patch      |
      latex       | tex             |
      bibtex      | bib             |
      typst       | typ             |
      markdown    | md markdown mdown mkd | gfm commonmark myst
      quarto      | qmd             |
      rmd         | rmd             | rmarkdown
      mdx         | mdx             |
      sveltex     | sveltex         |
      mdsvex      | svx             |
      """;

  private BuiltInLanguages() {}

  static List<Language> all() {
    List<Language> all = new ArrayList<>();
    read(SHARED, true, all);
    read(ISOLATED, false, all);
    return all;
  }

  /** The language of a file that is known by more than its extension. Both are in lower case. */
  static Optional<String> ofName(String directory, String name) {
    return Optional.ofNullable(
        switch (name) {
          case "dockerfile", "containerfile" -> "dockerfile";
          case "makefile", "gnumakefile" -> "makefile";
          case "cmakelists.txt" -> "cmake";
          case "gemfile", "rakefile" -> "ruby";
          case "pipfile", "cargo.lock", "uv.lock" -> "toml";
          case ".bashrc", ".bash_profile", ".profile", ".zshrc", ".envrc" -> "shellscript";
          case ".clang-format", ".clang-tidy", ".clangd" -> "yaml";
          case ".eslintrc",
              ".eslintrc.json",
              ".babelrc",
              ".babelrc.json",
              ".swcrc",
              ".jshintrc",
              "devcontainer.json",
              ".devcontainer.json",
              "deno.json",
              "typedoc.json" ->
              "jsonc";
          default -> ofPattern(directory, name);
        });
  }

  private static @Nullable String ofPattern(String directory, String name) {
    boolean allowsComments =
        name.startsWith("tsconfig") || name.startsWith("jsconfig") || directory.equals(".vscode");
    if (allowsComments && name.endsWith(".json")) {
      return "jsonc";
    }
    return name.startsWith("dockerfile.") && !name.endsWith(".md") ? "dockerfile" : null;
  }

  private static void read(String table, boolean shared, List<Language> into) {
    for (String row : table.split("\n", 0)) {
      String[] cells = row.split("\\|", -1);
      into.add(new Language(cells[0].strip(), words(cells[2]), words(cells[1]), shared, ""));
    }
  }

  private static List<String> words(String cell) {
    return cell.isBlank() ? List.of() : List.of(cell.strip().split(" ", 0));
  }
}
